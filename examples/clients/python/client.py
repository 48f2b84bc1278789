"""Streams a fog nozzle's spray from a gateway.

    pip install ./clients/python
    python3 examples/clients/python/client.py 127.0.0.1:50051
"""

import sys

import wetbulb

with wetbulb.connect(sys.argv[1]) as client:
    spray = client.jet.simulate(
        dry_bulb="95 F",
        relative_humidity="30 %",
        water_flow="1.567 g/s",
        sauter_diameter="11 um",
        exit_speed="83 m/s",
        cone_angle="60 deg",
        water="30 C",
    )
    for point in spray:
        print(f"{point.z_m:.3f} m: {point.air.dry_bulb_c:.2f} °C")
    print(f"reach {spray.summary.reach_m:.2f} m")
