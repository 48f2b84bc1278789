"""What every generated method does."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from . import _batch, _request
from ._arguments import Arguments
from ._connection import Connection, Exchange
from ._contract import CALLS, message_class
from ._records import decode
from ._stream import Stream
from ._warnings import warn_of


class Group:
    """The calls of one service."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def __repr__(self) -> str:
        methods = ", ".join(name for name in dir(self) if not name.startswith("_"))
        return f"<wetbulb calls: {methods}>"

    def _call(self, name: str, case: Any, deadline: float | None, inputs: Mapping[str, Any]) -> Any:
        call = CALLS[name]
        exchange = Exchange(self._connection, call, deadline)
        request = _request.build(exchange, Arguments(call, case, inputs))
        if call.item:
            return Stream(exchange, request)
        if call.min_part_rows:
            answer = _batch.solve(exchange, request)
        else:
            [encoded] = exchange.fetch(call.route, request.message.SerializeToString())
            answer = decode(message_class(call.response).FromString(encoded), request.labels)
        warn_of(answer, exchange.wording)
        return answer
