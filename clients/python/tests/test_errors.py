import inspect
import pickle
import re

import grpc
import pandas as pd
import pytest

import wetbulb


def test_every_bad_field_is_named(client):
    with pytest.raises(wetbulb.InvalidInputError) as raised:
        client.psychro.state(dry_bulb_c=200, relative_humidity=30)
    error = pickle.loads(pickle.dumps(raised.value))
    assert isinstance(error, ValueError)
    assert [(fault.field, fault.keyword) for fault in error.faults] == [
        ("air.dry_bulb_c", "dry_bulb_c"),
        ("air.relative_humidity", "relative_humidity"),
    ]
    assert "air.relative_humidity (relative_humidity): 30 is out of range" in str(error)


def test_a_missing_input_is_named_by_its_keyword(client, air, nozzle):
    with pytest.raises(wetbulb.InvalidInputError) as raised:
        client.jet.simulate(**air, **nozzle | {"cone_angle": None})
    assert (raised.value.field, raised.value.keyword) == ("nozzle.cone_angle_deg", "cone_angle")


@pytest.mark.parametrize("value", ["95 gpm", "warm", float("nan"), [30, 35]])
def test_a_value_that_cannot_be_read_is_named(client, value):
    with pytest.raises(wetbulb.InvalidInputError, match="^dry_bulb: ") as raised:
        client.psychro.state(dry_bulb=value, relative_humidity=0.3)
    assert (raised.value.field, raised.value.keyword) == ("air.dry_bulb_c", "dry_bulb")


def test_a_fault_in_a_case_is_named(client, tmp_path):
    (tmp_path / "case.yaml").write_text("air:\n  dry_bulb: 95 gpm\n")
    with pytest.raises(wetbulb.InvalidInputError, match="case.yaml, line 2") as raised:
        client.psychro.state(tmp_path / "case.yaml")
    assert raised.value.field == "air.dry_bulb_c"


@pytest.mark.parametrize("typed, meant", [("dry_blub", "dry_bulb"), ("rh", "relative_humidity")])
def test_a_misspelt_keyword_suggests_the_nearest(client, typed, meant):
    with pytest.raises(wetbulb.InvalidInputError, match=f"{typed} is not an input.*did you mean {meant}"):
        client.psychro.state(**{typed: 1})


def test_an_unreachable_target_carries_its_limit(client):
    with pytest.raises(wetbulb.UnreachableTargetError) as raised:
        client.canal.size(dry_bulb=32, wet_bulb=24, hot_water=46, cold_water=20, flow=63000, catalogue="ceramic")
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.field, error.keyword) == ("cold_water_c", "cold_water")
    assert error.limit == pytest.approx(24)  # Water can only approach the wet bulb.


def test_a_warning_has_its_code_and_points_at_the_callers_line(client):
    with pytest.warns(wetbulb.WetbulbWarning, match=r"\[HOTTER_THAN_WEATHER\]") as issued:
        line = inspect.currentframe().f_lineno + 1
        client.psychro.state(dry_bulb=90, relative_humidity=0.3)
    [warning] = issued
    assert (warning.filename, warning.lineno) == (__file__, line)
    assert (warning.message.code, warning.message.field) == ("HOTTER_THAN_WEATHER", "air")


def test_rows_that_share_a_warning_are_counted_together(client):
    with pytest.warns(wetbulb.WetbulbWarning, match="in 2 rows, first row 1") as issued:
        client.psychro.states(dry_bulb=[30, 80, 90], relative_humidity=[0.3] * 3)
    assert [warning.message.rows for warning in issued] == [(1, 2)]


def test_a_readers_note_is_a_warning(client):
    frame = pd.DataFrame({"dry_bulb_c": [35], "dew_point_c": [10], "Baro": [990]})
    with pytest.warns(wetbulb.WetbulbWarning, match=r"not used in the calculation: Baro \[FILE_NOTE\]"):
        client.psychro.states(table=frame)


@pytest.mark.parametrize("heading", ["Dry bulb (C)", "Dry bulb\n(C)"])
def test_an_error_counts_a_frames_rows_from_0(client, heading):
    frame = pd.DataFrame({heading: [30, 31, "warm"], "dew_point_c": 10})
    with pytest.raises(wetbulb.InvalidInputError, match="table DataFrame, row 2, column A"):
        client.psychro.states(frame)


@pytest.mark.filterwarnings("ignore::wetbulb.WetbulbWarning")
def test_a_warning_counts_a_frames_rows_from_0_and_a_files_by_its_lines(client, cases, tmp_path):
    times = pd.date_range("2025-07-01", periods=6, freq="60min", name="time")
    frame = pd.DataFrame({"dry_bulb_c": [20, None, 22, 23, 300, 25], "dew_point_c": 10}, times)
    frame[3:].to_csv(tmp_path / "rest.csv")
    weather = [frame[:3], tmp_path / "rest.csv"]
    for run in (
        lambda: client.canal.rate_weather(cases / "canal.yaml", weather=weather),
        lambda: client.psychro.read_weather(files=weather),
    ):
        with pytest.warns(wetbulb.WetbulbWarning) as issued:
            run().to_frame()
        said = "\n".join(str(warning.message) for warning in issued)
        assert re.search(r"DataFrame.* left out, first row 1 ", said)
        assert "rest.csv, row 3, column B" in said


def test_a_deadline_is_a_number(client, air):
    with pytest.raises(wetbulb.InvalidInputError, match="deadline: '5 s' is not a positive number of seconds"):
        client.psychro.state(**air, deadline="5 s")


def test_an_old_gateway_is_told_from_a_fault(relay, air):
    def unknown(request, onward, context):
        context.abort(grpc.StatusCode.UNIMPLEMENTED, "unknown method")

    with pytest.raises(wetbulb.UnsupportedError, match="older than this package"):
        relay(BuildRequest=unknown).psychro.state(**air)
