"""What an answer warns of, as Python's warnings."""

from __future__ import annotations

import inspect
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence

from . import answers
from ._errors import Wording
from ._records import Record, Table


class WetbulbWarning(UserWarning):
    """An answer was computed, and needs a second look.

    Attributes:
        code: A stable name for programs to match, such as "OUTSIDE_USUAL_RANGE".
        field: The path in the request of the input concerned, or "".
        keyword: The argument that sets that input, or "".
        rows: The rows of a batch that it is about, from 0.
    """

    def __init__(
        self, message: str, code: str = "", field: str = "", keyword: str = "", rows: Sequence[int] = ()
    ) -> None:
        super().__init__(message)
        self.code = code
        self.field = field
        self.keyword = keyword
        self.rows = tuple(rows)


def warn(wording: Wording, code: str, field: str, message: str, rows: Sequence[int] = ()) -> None:
    """Issue a warning from the line of the user's program that led to it."""
    text = f"{wording.about(field, wording.renumber(message))} [{code}]"
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(WetbulbWarning(text, code, field, wording.keyword(field), rows), stacklevel=level)


def warn_of(answer: Record, wording: Wording) -> None:
    """Issue an answer's warnings. Rows that share one are counted together."""
    general = {}
    left_out = []
    by_rows = defaultdict(list)
    for remark in _records_in(answer):
        if isinstance(remark, answers.AnswerWarning):
            general[remark.code, remark.field, remark.message] = remark  # A part of an answer may repeat the whole's.
        elif isinstance(remark, answers.RowWarning):
            by_rows[remark.warning.code, remark.warning.field].append(remark)
        elif isinstance(remark, answers.RowError):
            left_out.append(remark)

    bad_rows = [error.row for error in left_out]
    for code, field, message in general:
        warn(wording, code, field, message, bad_rows if code == "BAD_ROWS" else ())
    for (code, field), remarks in by_rows.items():
        rows = [remark.row for remark in remarks]
        warn(wording, code, field, f"in {_count(rows)}: {remarks[0].warning.message}", rows)
    if left_out and not any(code == "BAD_ROWS" for code, _, _ in general):
        first = left_out[0]
        warn(wording, "BAD_ROWS", first.field, f"no answer for {_count(bad_rows)}: {first.message}", bad_rows)


def _count(rows: Sequence[int]) -> str:
    return f"row {rows[0]}" if len(rows) == 1 else f"{len(rows)} rows, first row {rows[0]}"


def _records_in(record: Record) -> Iterator[Record]:
    yield record
    if isinstance(record, answers.RowWarning):  # Its warning is about that row alone.
        return
    for value in vars(record).values():
        for inner in value if isinstance(value, Table) else [value]:
            if isinstance(inner, Record):
                yield from _records_in(inner)
