"""This is for mypy, and is never run. With --strict, a wrong use that the types let pass fails as an unused ignore."""

from pathlib import Path

import numpy as np

import wetbulb


def right_uses(client: wetbulb.Client) -> list[float]:
    state = client.psychro.state(dry_bulb="95 F", relative_humidity=(30, "%"), altitude_m=100, deadline=5).state
    states = client.psychro.states(dry_bulb=(np.ones(2), "F"), relative_humidity=[0.3, 0.4]).states
    mixed = client.psychro.mix_air(streams=[{"dry_bulb": 30}])
    year = client.canal.rate_weather(Path("canal.yaml"), weather=["2024.epw", "2025.epw"], time_zone="Europe/Madrid")
    distances_m = [point.z_m for point in client.jet.simulate("jet.yaml", model="paper")]
    return [
        state.wet_bulb_c,
        states.wet_bulb_c.max(),
        mixed.mixture.state.dry_bulb_c,
        year.summary.months[0].evaporated_kg,
        *distances_m,
    ]


def wrong_uses(client: wetbulb.Client) -> None:
    client.psychro.stat()  # type: ignore[attr-defined]
    client.psychro.state(dry_blub=35)  # type: ignore[call-arg]
    client.psychro.state(dry_bulb=[30, 35])  # type: ignore[arg-type]
    client.psychro.state(dry_bulb=np.ones(2))  # type: ignore[arg-type]
    client.jet.simulate(model="papre")  # type: ignore[arg-type]
    client.canal.rate_weather(weather=35)  # type: ignore[arg-type]
    client.psychro.state().state.wet_bulb_f  # type: ignore[union-attr]
    client.psychro.state().state.dew_point_c + 1  # type: ignore[operator]
    client.jet.simulate().summary.z_m  # type: ignore[attr-defined]
