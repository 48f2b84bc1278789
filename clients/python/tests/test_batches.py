import itertools
import threading
import types

import grpc
import numpy as np
import pytest

import wetbulb
from wetbulb._contract import CALLS

PATIENCE_S = 30  # This bounds every wait, and is no test of speed.
PART = CALLS["jet/rate-jets"].min_part_rows


@pytest.fixture
def jets(nozzle):
    rows = 4 * PART + 3
    return nozzle | {"dry_bulb": np.linspace(35, 45, rows), "relative_humidity": np.full(rows, 0.3)}


def test_split_jets_are_those_of_one_call(client, relay, jets):
    jets["dry_bulb"][[5, 3 * PART]] = 500
    jets["dry_bulb"][2 * PART + 9] = 70
    jets["relative_humidity"][-1] = 1  # This spray alone goes as far as the default limit, which is then assumed.
    jets["nozzle_columns_cone_angle"] = np.linspace(40, 80, len(jets["dry_bulb"]))
    jets["altitude"] = "1000 ft"
    jets["water"] = 70  # which draws a warning on the whole request
    calls = []

    def count(request, onward, _):
        calls.append(request)
        return onward(request)

    with pytest.warns(wetbulb.WetbulbWarning) as of_split:
        split = relay(RateJets=count).jet.rate_jets(**jets)
    with pytest.warns(wetbulb.WetbulbWarning) as of_whole:
        whole = wetbulb.connect(client.address, calls_at_once=1).jet.rate_jets(**jets)
    assert len(calls) == 4
    assert split.to_dict() == whole.to_dict()
    assert [str(one.message) for one in of_split] == [str(one.message) for one in of_whole]
    assert [error.row for error in split.row_errors] == [5, 3 * PART]
    assert 2 * PART + 9 in [warning.row for warning in split.row_warnings]
    assert len(split.warnings) == 1


def test_split_states_are_those_of_one_call(client):
    rows = 2 * CALLS["psychro/states"].min_part_rows + 1
    air = {"dry_bulb": np.linspace(35, -20, rows), "relative_humidity": np.random.default_rng(1).uniform(0, 1, rows)}
    air["relative_humidity"][[7, rows - 2]] = 0
    split = client.psychro.states(**air)
    whole = wetbulb.connect(client.address, calls_at_once=1).psychro.states(**air)
    assert split.to_frame().equals(whole.to_frame())
    assert split.assumptions == whole.assumptions
    assert np.array_equal(split.states.dry_bulb_c, air["dry_bulb"])


def test_parts_are_under_way_together_and_may_end_in_any_order(client, relay, jets):
    together = threading.Barrier(4, timeout=PATIENCE_S)
    arrivals = itertools.count()
    has_ended = [threading.Event() for _ in range(5)]
    has_ended[4].set()

    def in_reverse(request, onward, _):
        turn = next(arrivals)
        together.wait()
        has_ended[turn + 1].wait(PATIENCE_S)
        yield from onward(request)
        has_ended[turn].set()

    assert relay(RateJets=in_reverse).jet.rate_jets(**jets) == client.jet.rate_jets(**jets)


@pytest.mark.parametrize("length", [1, 4 * PART])
def test_unequal_columns_are_refused_in_the_whole_batchs_terms(client, jets, length):
    with pytest.raises(wetbulb.InvalidInputError, match=f"has {length} rows and the batch has {4 * PART + 3}"):
        client.jet.rate_jets(**jets | {"relative_humidity": np.full(length, 0.3)})


def test_a_failing_part_cancels_the_others(relay, jets):
    together = threading.Barrier(4, timeout=PATIENCE_S)
    cancelled = threading.Semaphore(0)

    def one_fails(request, onward, context):
        ended = threading.Event()
        context.add_callback(ended.set)
        if together.wait() == 0:
            context.abort(grpc.StatusCode.UNAVAILABLE, "the replica has gone")
        if ended.wait(PATIENCE_S):
            cancelled.release()
        return iter(())

    with pytest.raises(wetbulb.UnavailableError, match="the replica has gone"):
        relay(RateJets=one_fails).jet.rate_jets(**jets)
    assert all(cancelled.acquire(timeout=PATIENCE_S) for _ in range(3))


def test_the_parts_share_one_deadline(relay, jets, monkeypatch):
    clock = types.SimpleNamespace(monotonic=lambda: 0)
    monkeypatch.setattr("wetbulb._connection.time", clock)

    def take_an_hour(request, onward, _):
        clock.monotonic = lambda: 3600
        return onward(request)

    client = wetbulb.connect(relay(RateJets=take_an_hour).address, calls_at_once=2)
    with pytest.raises(wetbulb.DeadlineError):
        client.jet.rate_jets(**jets, deadline=600)


@pytest.mark.parametrize("limit", [["--max-calls", 1], ["--max-rate", 3]])
def test_a_batch_backs_off_from_a_busy_gateway(client, serve, jets, limit):
    assert wetbulb.connect(serve(*limit)).jet.rate_jets(**jets) == client.jet.rate_jets(**jets)


def test_a_gateway_that_stays_busy_is_an_error(serve, jets, monkeypatch):
    monkeypatch.setattr("wetbulb._connection._PAUSES_S", [0, 0])
    with pytest.raises(wetbulb.LimitError) as raised:
        wetbulb.connect(serve("--max-rate", 1e-6)).jet.rate_jets(**jets)
    assert raised.value.name == "max-rate"
