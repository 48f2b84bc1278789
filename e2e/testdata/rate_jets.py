"""Rates a batch of sprays, and prints the seconds that it took. Give it ADDRESS ROWS CALLS_AT_ONCE."""

import sys
import time
import warnings

import numpy as np

import wetbulb


def rate(client: wetbulb.Client, rows: int) -> None:
    jets = client.jet.rate_jets(
        dry_bulb=np.linspace(25, 45, rows),
        relative_humidity=np.full(rows, 0.3),
        water_flow="1.5 gph",
        gauge_pressure="1000 psi",
        cone_angle=60,
        water=30,
        sauter_diameter=15,
        dv90=35,
    )
    assert np.isfinite(jets.end_z_m).all(), "some rows have no answer"


warnings.filterwarnings("ignore", r".*\[FOG\]")
with wetbulb.connect(sys.argv[1], calls_at_once=int(sys.argv[3])) as connected:
    rate(connected, 2)  # This opens the connection.
    start = time.perf_counter()
    rate(connected, int(sys.argv[2]))
    print(time.perf_counter() - start)
