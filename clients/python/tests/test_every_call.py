"""The command line is the other program that each call is held to."""

import json
import subprocess
import warnings

import numpy as np
import pytest

import wetbulb
from wetbulb._contract import CALLS


def method_of(client, name):
    group, verb = name.split("/")
    return getattr(getattr(client, group), verb.replace("-", "_"))


def assert_same(ours, theirs, path):
    if isinstance(ours, wetbulb.Record):
        fields = {name.removesuffix("_"): value for name, value in vars(ours).items()}
        assert set(theirs) <= set(fields), path
        for name, value in fields.items():
            assert_same(value, theirs.get(name), f"{path}.{name}")
    elif isinstance(ours, np.ndarray) and ours.dtype == float and not theirs:
        assert np.isnan(ours).all(), path
    elif isinstance(ours, (wetbulb.Table, np.ndarray, tuple, list)):
        assert len(ours) == len(theirs or []), path
        for one, other in zip(ours, theirs or []):
            assert_same(one, other, path)
    elif isinstance(ours, np.datetime64):
        assert ours == np.datetime64(theirs, "s"), path
    elif isinstance(theirs, str) and theirs != ours:  # The JSON has an enum's whole name.
        assert theirs.endswith("_" + (ours or "unspecified").upper().replace("-", "_")), path
    else:
        assert ours == theirs, path


def assert_same_as_the_command_line(client, binary, name, case):
    done = subprocess.run([binary, *name.split("/"), case, "--format", "json"], capture_output=True, check=True)
    theirs = json.loads(done.stdout)
    with warnings.catch_warnings(record=True) as issued:
        warnings.simplefilter("always")
        answer = method_of(client, name)(case)
        if isinstance(answer, wetbulb.Stream):
            assert_same(answer.summary, theirs["summary"], "summary")
            frame = answer.to_frame()
            if "points" in theirs:
                assert_same(list(answer), theirs["points"], "points")
                assert len(frame) == len(theirs["points"])
            for heading, column in theirs.get("hours", {}).items():
                if heading == "rows":
                    assert_same([row for hours in answer for row in hours.rows], column, heading)
                elif column:
                    assert_same(frame.reset_index()[heading].to_numpy(), column, heading)
            answer = answer.summary
        else:
            assert_same(answer, theirs, name)
    assert {warning.message.code for warning in issued} >= {one.code for one in getattr(answer, "warnings", [])}
    assert bool(issued) == (b"warning: " in done.stderr)

    assert type(answer).__name__ in repr(answer)
    json.dumps(answer.to_dict(), allow_nan=False)
    assert len(answer.to_frame()) > 0
    for value in vars(answer).values():
        if isinstance(value, wetbulb.Table):
            assert len(value.to_frame()) == len(value)


@pytest.mark.parametrize("name", CALLS)
def test_the_example_gives_the_command_lines_answer(client, binary, tmp_path, name):
    case = tmp_path / "case.yaml"
    subprocess.run([binary, *name.split("/"), "--example", "--output", case], check=True)
    assert_same_as_the_command_line(client, binary, name, case)


@pytest.mark.parametrize("case", ["canal", "drift", "heat-sink", "jet", "mist", "psychro", "tower"])
def test_a_case_with_files_gives_the_command_lines_answer(client, binary, cases, case):
    path = cases / f"{case}.yaml"
    _, _, group, verb, *_ = path.read_text().split()  # Its first line is its command.
    assert_same_as_the_command_line(client, binary, f"{group}/{verb}", path)


def test_help_gives_the_question_and_each_inputs_unit_range_and_default(client):
    text = " ".join(client.psychro.states.__doc__.split())
    assert text.startswith("What is the state of the air in each row?")
    assert "pressure or pressure_pa (Pa): Absolute pressure at the site" in text
    assert "from 50000 to 130000 Pa; default 101325 Pa" in text
