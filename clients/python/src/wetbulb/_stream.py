"""An answer that arrives piece by piece, and ends in a summary."""

from __future__ import annotations

import queue
import threading
import weakref
from collections.abc import Iterator
from typing import TYPE_CHECKING, Generic, TypeVar, cast

from . import answers
from ._connection import Exchange
from ._contract import FIELDS, Message, message_class
from ._errors import CancelledError, UnavailableError
from ._records import Record, Table, decode
from ._request import Request
from ._warnings import warn, warn_of

if TYPE_CHECKING:
    import pandas

Item = TypeVar("Item", bound=Record)
Summary = TypeVar("Summary", bound=Record)


class _Reader:
    """Takes a stream's messages as they come, since a server ends a call whose answer is left waiting."""

    def __init__(self, exchange: Exchange, messages: Iterator[bytes]) -> None:
        self.exchange = exchange
        self.inbox: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()  # None ends it
        self.failure: Exception | None = None
        self.is_reported = False
        threading.Thread(target=self._read, args=[messages], name="wetbulb stream", daemon=True).start()

    def _read(self, messages: Iterator[bytes]) -> None:
        try:
            for message in messages:
                self.inbox.put(message)
        except Exception as error:
            self.failure = error
        finally:
            self.inbox.put(None)

    def abandon(self) -> None:
        """Cancel the call. If it has failed and nobody has been told, warn of that."""
        failure = self.failure
        self.exchange.cancel()
        if failure is not None and not self.is_reported and not isinstance(failure, CancelledError):
            warn(self.exchange.wording, "UNREAD_ERROR", "", f"a stream that was not read to its end failed: {failure}")


class Stream(Generic[Item, Summary]):
    """A trajectory's points, or a record's hours, as the server computes them.

    Iterate over it, or call to_frame for all of it, and then read summary. Leaving a loop early cancels the call, and
    so does close or the end of a with block. A stream that is cut short raises an error, and never just ends.

    Attributes:
        progress: How far a long call had got at the last message read, if it says.
    """

    def __init__(self, exchange: Exchange, request: Request) -> None:
        self.progress: answers.Progress | None = None
        self._call = exchange.call
        self._labels = request.labels
        self._items: list[Message] = []
        self._summary: Record | None = None
        self._has_ended = False
        self._reader = _Reader(exchange, exchange.open(self._call.route, request.message.SerializeToString()))
        self._abandon = weakref.finalize(self, self._reader.abandon)

    def __iter__(self) -> Iterator[Item]:
        given = 0
        try:
            while given < len(self._items) or self._advance():
                if given < len(self._items):
                    given += 1
                    yield cast(Item, decode(self._items[given - 1], self._labels))
        except (GeneratorExit, KeyboardInterrupt):
            self.close()
            raise

    @property
    def summary(self) -> Summary:
        """The outcome. Reading it waits for the end of the stream, and issues its warnings."""
        self._finish()
        return cast(Summary, self._summary)

    def to_frame(self, inner: str = "") -> pandas.DataFrame:
        """Wait for the end of the stream, and give all of it, with a row for each point or hour.

        Args:
            inner: The name of a table within each point, such as "profile", to give a row for each of its entries.
        """
        self._finish()
        item = FIELDS[self._call.response][self._call.item].message
        if inner or not any(field.is_list and field.is_float for field in FIELDS[item].values()):
            return Table(self).to_frame(inner)
        joined = message_class(item)()
        for columns in self._items:
            joined.MergeFrom(columns)
        return decode(joined, self._labels).to_frame()

    def close(self) -> None:
        """Cancel the call, if it has not been read to its end."""
        self._abandon()

    def __enter__(self) -> Stream[Item, Summary]:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        state = "complete" if self._summary else "under way" if self._abandon.alive else "ended early"
        return f"<wetbulb.Stream of {self._call.name}: {len(self._items)} read, {state}>"

    def _finish(self) -> None:
        try:
            while self._advance():
                pass
        except KeyboardInterrupt:
            self.close()
            raise

    def _advance(self) -> bool:
        """Take one message, and tell whether there may be more."""
        if self._summary is not None:
            return False
        if not self._has_ended and not self._abandon.alive:
            raise CancelledError("the stream was left before its end, which cancelled it")
        encoded = None if self._has_ended else self._reader.inbox.get()
        if encoded is None:
            self._has_ended = self._reader.is_reported = True
            self.close()
            raise self._reader.failure or UnavailableError("the stream ended without its summary")
        message = message_class(self._call.response).FromString(encoded)
        carried = {field.name for field, _ in message.ListFields()}
        if self._call.item in carried:
            self._items.append(getattr(message, self._call.item))
        if "progress" in carried:
            self.progress = cast(answers.Progress, decode(message.progress))
        if "summary" in carried:
            self._summary = decode(message.summary, self._labels)
            self._abandon.detach()  # The server ends the call itself, and counts it as answered.
            warn_of(self._summary, self._reader.exchange.wording)
        return self._summary is None
