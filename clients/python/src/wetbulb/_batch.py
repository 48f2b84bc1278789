"""A batch of independent rows, split over concurrent calls and put together again."""

from __future__ import annotations

import collections
import contextlib
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _columns
from ._connection import Exchange, is_busy
from ._contract import FIELDS, Field, Message, message_class
from ._errors import InvalidInputError, LimitError, WetbulbError
from ._records import Labels, Record, Table, decode, new_record
from ._request import Request


class _Chunk(NamedTuple):
    """One message of an answer, or a message within it."""

    message: Message
    first_row: int  # of its part, in the whole batch
    rows: NDArray[np.int64]  # that its columns answer, in the whole batch


def solve(exchange: Exchange, request: Request) -> Record:
    """Give an answer whose columns have a row for each of the request's. A row that was refused is NaN."""
    call = exchange.call
    columns, row_count = _columns.read_rows(call, request.message)
    long_columns = {path: column for path, column in columns.items() if len(column) > 1}
    is_even = all(len(column) == row_count for column in long_columns.values())
    part_count = row_count // call.min_part_rows
    whole = request.message.SerializeToString()

    answers = None
    if part_count > 1 and is_even and exchange.connection.calls_at_once > 1:
        bounds = [row_count * part // part_count for part in range(part_count + 1)]
        parts = {start: _part(request.message, long_columns, start, end) for start, end in zip(bounds, bounds[1:])}
        # The refusal of a part would count that part's rows, so the whole is sent for a refusal of its own.
        with contextlib.suppress(InvalidInputError):
            answers = _Fetcher(exchange.branch(), parts).fetch()
    if answers is None:
        answers = {0: exchange.fetch(call.route, whole)}

    chunks = []
    for first_row in sorted(answers):
        for encoded in answers.pop(first_row):
            message = message_class(call.response).FromString(encoded)
            chunks.append(_Chunk(message, first_row, first_row + _columns.read(*_columns.locate(message, "rows"))))
    return _join(call.response, chunks, row_count, request.labels)


def _part(request: Message, columns: dict[str, NDArray[Any]], start: int, end: int) -> bytes:
    """Encode the request with only some rows of its columns, which it is left with."""
    for path, column in columns.items():
        _columns.write(*_columns.locate(request, path), column[start:end])
    return bytes(request.SerializeToString())


class _Fetcher:
    """Makes the parts' calls from several threads. Each but the last retires if it finds the server busy."""

    def __init__(self, exchange: Exchange, parts: dict[int, bytes]) -> None:
        self._exchange = exchange
        self._waiting = collections.deque(parts.items())
        self._answers: dict[int, list[bytes]] = {}
        self._lock = threading.Lock()
        self._workers = min(exchange.connection.calls_at_once, len(parts))

    def fetch(self) -> dict[int, list[bytes]]:
        """Give each part's messages, by its first row. The first failure cancels the other parts."""
        workers = self._workers
        with ThreadPoolExecutor(workers, "wetbulb batch") as pool:
            try:
                for worker in as_completed([pool.submit(self._work) for _ in range(workers)]):
                    worker.result()
            finally:
                self._exchange.cancel()
        return self._answers

    def _work(self) -> None:
        route = self._exchange.call.route
        while part := self._take():
            first_row, request = part
            try:
                self._answers[first_row] = list(self._exchange.receive(route, request))
            except LimitError as error:
                if not is_busy(error):
                    raise
                if self._retire(part):
                    return
                self._answers[first_row] = self._exchange.fetch(route, request)

    def _take(self) -> tuple[int, bytes] | None:
        with self._lock:
            if self._waiting:
                return self._waiting.popleft()
            self._workers -= 1
            return None

    def _retire(self, part: tuple[int, bytes]) -> bool:
        """Leave a part to the other threads, if there are any."""
        with self._lock:
            if self._workers == 1:
                return False
            self._workers -= 1
            self._waiting.appendleft(part)
            return True


def _join(message: str, chunks: Sequence[_Chunk], row_count: int, labels: Labels) -> Record:
    values: dict[str, Any] = {}
    for field in FIELDS[message].values():
        if field.is_row_index:
            values[field.attribute] = np.arange(row_count)
        elif field.is_list and field.message:
            values[field.attribute] = _join_remarks(field, chunks)
        elif field.is_list:
            values[field.attribute] = _join_column(field, chunks, row_count)
        elif field.message:
            inner = [chunk._replace(message=getattr(chunk.message, field.name)) for chunk in chunks]
            values[field.attribute] = _join(field.message, inner, row_count, labels)
        else:
            raise WetbulbError(f"{message}.{field.name} is one value, and so cannot be joined from a batch's parts")
    return new_record(message, values, labels)


def _join_column(field: Field, chunks: Sequence[_Chunk], row_count: int) -> NDArray[Any]:
    column: NDArray[Any] = np.full(row_count, np.nan if field.is_float else None)
    for chunk in chunks:
        values = _columns.read(chunk.message, field)
        if len(values):  # It is empty where these rows have none, as bone-dry air has no dew point.
            column[chunk.rows] = values
    return column


def _join_remarks(field: Field, chunks: Sequence[_Chunk]) -> Table[Record]:
    """Renumber the remarks on rows. Those on the whole request are kept once each, in the order that they came in."""
    is_of_rows = "row" in FIELDS[field.message]
    joined: list[Message] = []
    for chunk in chunks:
        remarks = list(getattr(chunk.message, field.name))
        for at, remark in enumerate(remarks):
            if is_of_rows:
                remark.row += chunk.first_row
                joined.append(remark)
            elif remark not in joined:
                later = (joined.index(other) for other in remarks[at:] if other in joined)
                joined.insert(next(later, len(joined)), remark)
    return Table(decode(remark) for remark in joined)
