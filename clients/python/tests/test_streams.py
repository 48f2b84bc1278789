import itertools
import threading

import grpc
import pandas as pd
import pytest

import wetbulb

PATIENCE_S = 30  # This bounds every wait, and is no test of speed.


@pytest.fixture
def spray(air, nozzle):
    return air | nozzle | {"point_count": 5}


def test_points_arrive_before_the_stream_ends(relay, spray):
    first_was_read = threading.Event()

    def hold_back(request, onward, _):
        first, *rest = onward(request)
        yield first
        if first_was_read.wait(PATIENCE_S):
            yield from rest

    stream = relay(SimulateJet=hold_back).jet.simulate(**spray)
    z_m = []
    for point in stream:
        first_was_read.set()
        z_m.append(point.z_m)
    assert stream.summary.end_reason == "evaporated"
    assert z_m[-1] == pytest.approx(stream.summary.reach_m)
    assert stream.to_frame().z_m.tolist() == z_m == [point.z_m for point in stream]
    assert "5 read, complete" in repr(stream)


def leave_a_loop(stream):
    for _ in stream:
        break


def leave_a_block(stream):
    with stream:
        pass


@pytest.mark.parametrize("leave", [leave_a_loop, leave_a_block, wetbulb.Stream.close, None])
def test_leaving_early_cancels_the_call(relay, spray, leave):
    cancelled = threading.Event()

    def never_end(request, onward, context):
        context.add_callback(cancelled.set)
        yield next(onward(request))
        cancelled.wait(2 * PATIENCE_S)

    client = relay(SimulateJet=never_end)
    stream = client.jet.simulate(**spray)
    if leave:
        leave(stream)
        with pytest.raises(wetbulb.CancelledError):
            stream.summary
    else:
        del stream
    assert cancelled.wait(PATIENCE_S)


def cut(request, onward, context):
    yield from itertools.islice(onward(request), 2)
    context.abort(grpc.StatusCode.UNAVAILABLE, "the replica has gone")


def end_early(request, onward, _):
    yield from itertools.islice(onward(request), 2)


@pytest.mark.parametrize("hook", [cut, end_early])
def test_a_cut_stream_raises_after_its_points_and_ever_after(relay, spray, hook):
    stream = relay(SimulateJet=hook).jet.simulate(**spray)
    points = []
    with pytest.raises(wetbulb.UnavailableError):
        points.extend(stream)
    assert len(points) == 2
    with pytest.raises(wetbulb.UnavailableError):
        stream.to_frame()


def test_a_refusal_needs_no_iterating(client, spray):
    with pytest.raises(wetbulb.InvalidInputError, match="cone_angle"):
        client.jet.simulate(**spray | {"cone_angle": 400})


def test_a_failure_that_nobody_read_is_a_warning(relay, spray):
    before = set(threading.enumerate())
    stream = relay(SimulateJet=cut).jet.simulate(**spray)
    for thread in set(threading.enumerate()) - before:
        if thread.name == "wetbulb stream":
            thread.join(PATIENCE_S)
    with pytest.warns(wetbulb.WetbulbWarning, match="the replica has gone"):
        stream.close()


def test_a_year_comes_in_columns(client, cases):
    stream = client.canal.rate_weather(cases / "canal.yaml", weather=cases / "synthetic-year.csv", altitude=0)
    assert sum(len(hours.cold_water_c) for hours in stream) == 8760
    frame = stream.to_frame()
    hottest = frame.loc[frame.cold_water_c.idxmax()]
    assert (hottest.cold_water_c, hottest.name) == (stream.summary.max_cold_water_c, stream.summary.max_time_s)
    assert len(stream.summary.months.to_frame()) == 12


@pytest.mark.filterwarnings("ignore::wetbulb.WetbulbWarning")
def test_a_long_record_is_joined_from_its_pieces(client):
    times = pd.date_range("2001-01-01 01:00", "2009-01-01", freq="60min")
    record = pd.DataFrame({"dry_bulb_c": 20 + times.hour, "dew_point_c": 10, "Elevation (m)": 300}, times)
    stream = client.psychro.read_weather(files=record)
    frame = stream.to_frame()
    assert len(list(stream)) > 1
    assert frame.index.tolist() == times.tolist()
    assert frame.dry_bulb_c.tolist() == record.dry_bulb_c.tolist()


@pytest.mark.filterwarnings("ignore::wetbulb.WetbulbWarning")
def test_hours_join_their_weather_across_a_bad_row(client, cases):
    times = pd.date_range("2025-07-01", periods=4, freq="60min")
    weather = pd.DataFrame({"dry_bulb_c": [20, None, 22, 23], "relative_humidity": 1.0}, times)
    hours = client.canal.rate_weather(cases / "canal.yaml", weather=weather, altitude=0).to_frame()
    joined = weather.join(hours)
    pd.testing.assert_series_equal(joined.wet_bulb_c, weather.dry_bulb_c, check_names=False)  # The air is saturated.


def test_a_table_within_a_point_is_a_frame_too(client, spray):
    stream = client.jet.simulate(**spray, profile_radius=([0, 4], "cm"))
    assert stream.to_frame().profile[2].to_frame().radius_m.tolist() == [0, 0.04]
    expected = [[point.z_m, at.radius_m, at.air_speed_m_per_s] for point in stream for at in point.profile]
    assert len(expected) == 10
    profiles = stream.to_frame("profile")
    assert profiles[["z_m", "profile.radius_m", "profile.air_speed_m_per_s"]].values.tolist() == expected
    with pytest.raises(ValueError, match="no table named 'profiles'"):
        stream.to_frame("profiles")
