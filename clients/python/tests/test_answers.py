import pickle
import subprocess
import sys
from importlib import resources

import numpy as np
import pandas as pd
import pytest

import wetbulb


def test_an_unset_field_is_none(client):
    state = client.psychro.state(dry_bulb=20, relative_humidity=0).state
    assert state.dew_point_c is None
    assert state.humidity_ratio == 0
    assert np.isnan(state.to_frame().dew_point_c[0])


def test_a_batch_has_a_row_for_each_of_the_requests(client):
    dry_bulb = pd.Series([20, 200, 25, 30], index=list("abcd"))
    with pytest.warns(wetbulb.WetbulbWarning) as issued:
        answer = client.psychro.states(dry_bulb=dry_bulb, relative_humidity=[0.5, 0.5, 0, 1])
    [warning] = [one.message for one in issued]
    assert (warning.code, warning.keyword, warning.rows) == ("BAD_ROWS", "dry_bulb", (1,))
    assert answer.row_errors[0].field == "air.dry_bulb_c"
    for frame in (answer.to_frame(), answer.states.to_frame()):
        assert frame.index.tolist() == list("abcd")
        assert frame.loc["b"].isna().all()
        assert frame.dew_point_c.isna().tolist() == [False, True, True, False]
        assert frame.dew_point_c["d"] == pytest.approx(30)  # as the air is saturated


@pytest.mark.parametrize("blank", [np.nan, np.inf, -np.inf])
def test_a_frames_blank_row_keeps_its_place(client, blank):
    frame = pd.DataFrame(
        {"Dry bulb (F)": [68, blank, 95], "RH (%)": [30, np.nan, 30]}, index=pd.date_range("2025-07-01", periods=3)
    )
    with pytest.warns(wetbulb.WetbulbWarning, match="row 1"):
        states = client.psychro.states(frame).to_frame()
    expected = pd.Series([20, np.nan, 35], frame.index, name="dry_bulb_c")
    pd.testing.assert_series_equal(states.dry_bulb_c, expected, check_freq=False)


def test_a_fit_keeps_the_labels_of_the_rows_that_it_used(client, cases):
    readings = pd.read_csv(cases / "synthetic-tower-test.csv").rename(index="run {}".format)
    readings.loc["run 1", "Hot water (C)"] = 400
    with pytest.warns(wetbulb.WetbulbWarning) as issued:
        fit = client.drift.fit_tower(readings)
    used = fit.readings.to_frame().row
    assert used.to_dict() == {"run 0": 0, "run 2": 2, "run 3": 3, "run 4": 4}
    assert [one.message.rows for one in issued if one.message.code == "BAD_ROWS"] == [(1,)]


def test_an_enum_is_a_word_and_none_in_a_bad_row(client, nozzle):
    with pytest.warns(wetbulb.WetbulbWarning, match="BAD_ROWS"):
        jets = client.jet.rate_jets(dry_bulb=[35, 35], relative_humidity=[0.3, 3], **nozzle)
    assert jets.end_reason.tolist() == ["evaporated", None]
    assert np.isnan(jets.pump_power_w).all()  # The nozzle has no pressure.


def test_a_table_is_a_sequence_and_a_frame(client):
    modules = client.canal.list_modules().entries
    assert isinstance(modules[1:], wetbulb.Table)
    assert modules[1:][0] == modules[1]
    assert modules.to_frame()["module.ntu"].tolist() == [entry.module.ntu for entry in modules]
    with pytest.raises(AttributeError, match="call its to_frame"):
        pd.DataFrame(modules)


def test_an_answer_shows_its_values_and_can_be_pickled(client, air):
    answer = client.psychro.state(**air)
    assert "wet_bulb_c=21.5158," in repr(answer)
    assert "wet_bulb_c" in dir(answer.state)
    assert pickle.loads(pickle.dumps(answer)) == answer
    assert answer != client.psychro.state(**air, altitude=100)


def test_pandas_is_needed_only_for_frames(client):
    program = f"""
import sys
sys.modules["pandas"] = None
import wetbulb
states = wetbulb.connect("{client.address}").psychro.states(dry_bulb=[35], relative_humidity=[1]).states
print(states.wet_bulb_c.round(6))
states.to_frame()
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout == "[35.]\n"
    assert "to_frame needs pandas" in done.stderr


def test_the_package_has_its_types():
    assert {"py.typed", "calls.pyi"} <= {file.name for file in resources.files("wetbulb").iterdir()}
