import datetime
import json
import shutil

import numpy as np
import pandas as pd
import pytest

import wetbulb
from wetbulb._contract import message_class

ignore_warnings = pytest.mark.filterwarnings("ignore::wetbulb.WetbulbWarning")


def test_the_wet_bulb_is_coolprops(client):
    state = wetbulb.connect(client.address).psychro.state(dry_bulb="95 F", relative_humidity="30 %").state
    assert state.wet_bulb_c == pytest.approx(21.516, abs=0.001)


@pytest.mark.parametrize("given", [
    {"dry_bulb": "95 F"},
    {"dry_bulb": (95, "°F")},
    {"dry_bulb": np.float32(35)},
    {"dry_bulb": np.array(35)},
    {"dry_bulb_c": np.int64(35)},
    {"air_dry_bulb": 35.0, "pressure": None, "over_liquid": np.False_, "column": []},
])
def test_a_value_has_many_forms(client, given):
    assert client.psychro.state(**given, relative_humidity=0.3).state.dry_bulb_c == 35


@pytest.mark.parametrize("column", [
    [20, 35],
    (20, 35),
    range(20, 36, 15),
    np.array([20, 0, 35], dtype=">f4")[::2],
    ([68, 95], "F"),
    ["68 F", "35 C"],
    (pd.Series([68, 95], dtype="Int64"), "F"),
    pd.Series([20, 35], name="Dry bulb (°C)"),
    pd.Series([20, 35], name="Dry bulb (roof)"),
    (pd.Series([20, 35], name="Dry bulb (°F)"), "C"),
])
def test_a_column_has_many_forms(client, column):
    states = client.psychro.states(dry_bulb=column, relative_humidity=[0.3, 0.3]).states
    assert states.dry_bulb_c.tolist() == [20, 35]


def test_a_column_is_converted_as_the_command_line_converts_text(client):
    dry_bulb_f = np.random.default_rng(1).uniform(-40, 100, 300).round(1)
    dry_bulb_f[:2] = 32, 95
    humidity = np.linspace(1, 100, 300).round()
    by_numpy = client.psychro.states(dry_bulb=(dry_bulb_f, "F"), relative_humidity=(humidity, "%")).states
    by_text = client.psychro.states(
        dry_bulb=[f"{one} F" for one in dry_bulb_f], relative_humidity=[f"{one} %" for one in humidity]
    ).states
    assert by_numpy.dry_bulb_c[:2].tolist() == [0, 35]
    np.testing.assert_allclose(by_numpy.dry_bulb_c, by_text.dry_bulb_c, rtol=1e-14, equal_nan=False)  # the 15th figure
    np.testing.assert_allclose(by_numpy.wet_bulb_c, by_text.wet_bulb_c, atol=1e-12, rtol=0, equal_nan=False)


def test_a_column_travels_once(relay):
    sizes = []

    def measure(request, onward, _):
        sizes.append(len(request))
        return onward(request)

    rows = 5000
    relay(BuildRequest=measure, ComputeStates=measure).psychro.states(
        dry_bulb=(np.full(rows, 95), "F"), relative_humidity=np.full(rows, 0.3)
    )
    assert sum(sizes) < 2 * 8 * rows + 200


@pytest.mark.parametrize("column", [
    [30, None],
    np.ma.masked_equal([30, 0], 0),
    pd.Series([30, pd.NA], dtype="Float64"),
])
def test_a_missing_value_spoils_its_row(client, column):
    with pytest.warns(wetbulb.WetbulbWarning, match="no answer for row 1"):
        states = client.psychro.states(dry_bulb=column, relative_humidity=[0.3, 0.3]).states
    assert np.isnan(states.wet_bulb_c).tolist() == [False, True]


class Quantity(float):
    """As pint's."""

    magnitude = 95


@pytest.mark.parametrize("column, words", [
    ([30, "95 F"], "all numbers"),
    ([True, False], "all numbers"),
    (np.ones((2, 2)), "2 dimensions"),
    (Quantity(95), "another library"),
    ({30, 35}, "not set"),
    (([30, 35], "gpm"), "not a unit of dry bulb"),
    (pd.date_range("2025-01-01", periods=2), "not a unit of dry bulb"),
    (pd.date_range("2025-01-01", periods=2, tz="UTC"), "give these times in a DataFrame"),
    (pd.Series([86, 95], name="Dry bulb (°F)"), r'give it as \(series, "°F"\)'),
    (pd.Series([303, 308], name="T (roof) [K]"), "name says K"),
])
def test_a_column_that_could_be_misread_is_refused(client, column, words):
    with pytest.raises(wetbulb.InvalidInputError, match=words) as raised:
        client.psychro.states(dry_bulb=column, relative_humidity=[0.3, 0.3])
    assert raised.value.keyword == "dry_bulb"


def test_series_with_different_indexes_are_refused(client):
    dry_bulb = pd.Series([20, 35])
    with pytest.raises(wetbulb.InvalidInputError, match="relative_humidity: has another index than dry_bulb"):
        client.psychro.states(dry_bulb=dry_bulb, relative_humidity=dry_bulb[::-1] / 100)


def test_entries_are_dicts_or_a_frame(client):
    streams = [
        {"dry_bulb": "95 F", "humidity_ratio": (10, "g/kg"), "dry_air_flow": 1},
        {"air": {"dry_bulb_c": 20, "humidity_ratio": 0.004}, "dry_air_flow": "2 kg/s", "air_flow": None},
    ]
    mixed = client.psychro.mix_air(streams=streams)
    assert mixed.mixture.state.humidity_ratio == pytest.approx((0.010 + 2 * 0.004) / 3)
    frame = pd.DataFrame({"Dry bulb (F)": [95, 68], "Humidity ratio (g/kg)": [10, 4], "dry_air_flow_kg_per_s": [1, 2]})
    assert client.psychro.mix_air(streams=frame) == mixed


@ignore_warnings
def test_an_entry_may_hold_a_list_or_a_comma(client, cases):
    samples = [{"time": "19 h", "replicates": ([490, 510], "mg/L")}, {"time": "20 h", "replicates": [0.55, 0.57]}]
    test = client.drift.analyze_test(cases / "drift.yaml", samples_before_dose=samples)
    assert test.budget[0].value == pytest.approx(0.5)  # g/kg
    nozzle = {"name": "Pin, fine", "nozzle_flow": 0.002, "gauge_pressure": "70 bar", "sauter_diameter": 15, "dv90": 35}
    compared = client.mist.compare_nozzles(cases / "nozzles.yaml", candidates=[nozzle])
    assert compared.candidates[0].name == "Pin, fine"


def test_an_enum_is_its_word(client, air, nozzle):
    with pytest.warns(wetbulb.WetbulbWarning, match="the paper's balances"):
        list(client.jet.simulate(**air, **nozzle, model="paper"))
    with pytest.raises(wetbulb.InvalidInputError, match="did you mean paper"):
        client.jet.simulate(**air, **nozzle, model="papre")


@ignore_warnings
def test_weather_is_a_path_a_folder_a_frame_or_columns(client, cases, tmp_path):
    def cold_water(**weather):
        return client.canal.rate_weather(tmp_path / "canal.yaml", **weather).to_frame().cold_water_c

    shutil.copy(cases / "canal.yaml", tmp_path)  # The weather that it names is not beside it, and is not needed.
    file = cases / "synthetic-weather.csv"
    expected = cold_water(weather=file)
    assert expected.index[0] == pd.Timestamp("2025-07-01 01:00")

    folder = tmp_path / "year=2025"
    folder.mkdir()
    shutil.copy(file, folder)
    frame = pd.read_csv(file, skiprows=1, index_col="Time", parse_dates=True)
    for weather in (str(file), folder, frame, frame.rename_axis(None), [frame[:100], frame[100:]]):
        pd.testing.assert_series_equal(cold_water(weather=weather), expected)

    hours = client.psychro.read_weather(files=file).to_frame()
    by_columns = cold_water(
        weather="",
        time=hours.index,
        dry_bulb=hours.dry_bulb_c,
        dew_point=hours.dew_point_c,
        pressure=hours.pressure_pa,
        wind_speed=hours.wind_speed_m_per_s,
        over_liquid=True,
    )
    pd.testing.assert_series_equal(by_columns, expected)


@ignore_warnings
def test_summer_weather_with_a_zone_comes_back_on_standard_time(client):
    standard = pd.date_range("2025-07-01", periods=48, freq="60min")
    frame = pd.DataFrame({"dry_bulb_c": 30, "dew_point_c": 10}, standard.tz_localize("Etc/GMT+6"))
    frame = frame.tz_convert("America/Chicago")
    for weather in (frame, frame.rename_axis("Time").reset_index()):
        hours = client.psychro.read_weather(files=weather).to_frame()
        assert list(hours.index) == list(standard)
        assert list(pd.DataFrame(index=standard).join(hours).dry_bulb_c) == [30] * 48


@pytest.fixture
def log(cases):
    return pd.read_csv(cases / "synthetic-power-log.csv", index_col="Time", parse_dates=True)["Power (kW)"]


@pytest.fixture
def trials(cases):
    return pd.read_csv(cases / "synthetic-trials.csv", parse_dates=["Start", "End"])


def in_utc(madrid_times):
    return madrid_times.tz_localize("Europe/Madrid").tz_convert("UTC")


@ignore_warnings
def test_times_with_no_zone_beside_times_with_one_get_a_warning(client, log, trials):
    entries = trials.to_dict("records")
    utc_trials = trials.apply(lambda times: in_utc(pd.DatetimeIndex(times)))
    for inputs in (
        {"log": in_utc(log), "trials": entries},
        {"log": log, "trials": utc_trials},
        {"time": log.index, "power": (log, "kW"), "trials": utc_trials},
    ):
        with pytest.warns(wetbulb.WetbulbWarning, match=r"DataFrame, UTC\+00:00; if they are .* give time_zone"):
            client.mist.analyze_trials(**inputs)


@ignore_warnings
def test_a_series_is_a_table_and_time_zone_puts_all_times_on_one_clock(client, cases, log, trials):
    expected = client.mist.analyze_trials(log=cases / "synthetic-power-log.csv", trials=trials)
    assert client.mist.analyze_trials(log=log, trials=trials) == expected
    zoned = client.mist.analyze_trials(log=in_utc(log), trials=trials.to_dict("records"), time_zone="Europe/Madrid")
    assert zoned.trials.to_frame().gain_w.tolist() == pytest.approx(expected.trials.to_frame().gain_w.tolist())


def test_one_value_serves_every_row_of_a_batch(client):
    expected = client.psychro.states(dry_bulb=[30, 35], relative_humidity=[0.3, 0.3])
    for humidity in (0.3, "30 %", (30, "%")):
        assert client.psychro.states(dry_bulb=[30, 35], relative_humidity=humidity) == expected
    with pytest.raises(wetbulb.InvalidInputError, match="5 Pa is out of range"):
        client.psychro.states(dry_bulb=[30, 35], relative_humidity=0.3, pressure=5)


@ignore_warnings
@pytest.mark.parametrize("start", [datetime.datetime(2025, 7, 2, 6), np.datetime64("2025-07-02T06")])
def test_a_time_goes_both_ways(client, cases, start):
    sink = client.canal.simulate_heat_sink(
        cases / "heat-sink.yaml", start_time=start, duration=datetime.timedelta(days=1)
    )
    assert sink.summary.outcome.start_time_s == np.datetime64("2025-07-02T06:00")
    assert sink.summary.outcome.end_elapsed_s == 86400


def test_a_time_in_a_column_of_whole_seconds_is_not_rounded(client, cases):
    with pytest.raises(wetbulb.InvalidInputError, match="time: takes whole numbers, and row 1 is nan"):
        client.canal.rate_weather(cases / "canal.yaml", time=np.array(["2025-01-01", "NaT"], "datetime64[s]"))


def test_options_settle_what_a_table_leaves_open(client):
    frame = pd.DataFrame({"T1": [95], "RH (%)": [30]})
    for options in ({"column": {"T1": "dry bulb (F)"}}, {"column": "T1=dry bulb", "temperature_unit": "F"}):
        assert client.psychro.states(frame, **options).states.dry_bulb_c.tolist() == [35]
    with pytest.raises(wetbulb.InvalidInputError, match="give temperature_unit"):
        client.psychro.states(frame, column="T1=dry bulb")


@pytest.mark.parametrize("text", [
    "table: ./../données/my air.csv  # beside the case's folder\r\n",
    "table:\n  - '../données/my air.csv'\n",
    json.dumps({"table": "../données/my air.csv"}),
])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_case_brings_its_files(client, tmp_path, text, encoding):
    for folder in ("données", "cases"):
        (tmp_path / folder).mkdir()
    (tmp_path / "données/my air.csv").write_text("dry_bulb_c,dew_point_c\n35,10\n")
    (tmp_path / "cases/air.yaml").write_bytes(text.encode(encoding))
    assert client.psychro.states(tmp_path / "cases/air.yaml").states.dry_bulb_c.tolist() == [35]


@pytest.mark.parametrize("path", ["private.csv", "air", "table", ".", ""])
def test_a_gateway_gets_no_file_that_the_case_does_not_name(relay, tmp_path, path):
    for name in ("private.csv", "air", "table"):
        (tmp_path / name).write_text("not for the gateway")
    (tmp_path / "case.yaml").write_text("table: air.csv  # table: private.csv\n")
    received = []

    def ask_for_it(request, *_):
        received.append(request)
        response = message_class("wetbulb.gateway.v1.BuildRequestResponse")()
        response.missing_files.add(path=path, name="air.csv")
        yield response.SerializeToString()

    with pytest.raises(wetbulb.WetbulbError, match="was not sent"):
        relay(BuildRequest=ask_for_it).psychro.states(tmp_path / "case.yaml")
    assert len(received) == 1


def test_a_file_that_is_not_there_is_named(client, tmp_path):
    (tmp_path / "case.yaml").write_text("table: air.csv\n")
    with pytest.raises(FileNotFoundError, match="air.csv"):
        client.psychro.states(tmp_path / "case.yaml")
