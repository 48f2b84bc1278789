"""A call's request, which the gateway builds and this fills with the columns."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from . import _columns
from ._arguments import Arguments, Column
from ._connection import Exchange
from ._contract import Call, Message, message_class
from ._errors import InvalidInputError, UnsupportedError, refusal, without_flags
from ._records import Labels
from ._warnings import warn

_ROUTE = "/wetbulb.gateway.v1.GatewayService/BuildRequest"
_QUESTION = "wetbulb.gateway.v1.BuildRequestRequest"
# The services take one of these for a whole batch, and so reject a bad one once and not in every row.
_SERVE_EVERY_ROW = ("air.pressure_pa", "air.altitude_m")


@dataclass(frozen=True)
class Request:
    """A request, and what its rows were called."""

    message: Message
    labels: Labels


def build(exchange: Exchange, arguments: Arguments) -> Request:
    """Have the gateway read the arguments, and pass on its notes as warnings."""
    exchange.wording.first_rows = arguments.uploads.first_rows
    for keyword, named in arguments.columns.items():
        if named.unit_in_name:
            _check_unit_in_name(exchange, keyword, named.unit_in_name)
    built = _ask(exchange, arguments)
    if built.missing_files:
        for file in built.missing_files:
            arguments.uploads.add_from_case(arguments.case_name, arguments.case_folder, file.path, file.name)
        built = _ask(exchange, arguments)
    for note in built.notes:
        warn(exchange.wording, "FILE_NOTE", "", without_flags(note))

    message = message_class(exchange.call.request).FromString(b"".join(built.request_pieces))
    row_columns = {}
    for binding in built.bindings:
        if binding.field:
            exchange.wording.keywords[binding.field] = binding.name
        if column := arguments.columns.get(binding.name):
            _fill(message, binding, column)
            if binding.field in exchange.call.columns:
                row_columns[binding.name] = column
    scalars = [binding.field for binding in built.bindings if binding.name in arguments.scalars]
    if scalars and exchange.call.min_part_rows:
        _broadcast(exchange.call, message, scalars)
    return Request(message, _labels(exchange.call, message, row_columns, arguments.table_labels))


def _check_unit_in_name(exchange: Exchange, keyword: str, unit: str) -> None:
    """Refuse a Series whose name has another unit than its field. Arithmetic keeps a name, so it may be stale."""
    asked = message_class(_QUESTION)(call=exchange.call.name)
    asked.inputs.add(name=keyword, column_unit=unit)
    try:
        [binding] = _send(exchange, asked).bindings
    except InvalidInputError:  # The brackets hold no unit of this input.
        return
    if (binding.zero, binding.scale) != (0, 1):
        problem = f'is a Series whose name says {unit}; give it as (series, "{unit}"), or with the unit that it is in'
        raise refusal(keyword, problem, binding.field)


def _ask(exchange: Exchange, arguments: Arguments) -> Message:
    asked = message_class(_QUESTION)(call=exchange.call.name, case_name=arguments.case_name)
    for name, texts in arguments.texts.items():
        asked.inputs.add(name=name, values=texts)
    for name, column in arguments.columns.items():
        asked.inputs.add(name=name, column_unit=column.unit)
    for name, content in arguments.uploads.files.items():
        asked.files.add(name=name, content=content)
    return _send(exchange, asked)


def _send(exchange: Exchange, asked: Message) -> Message:
    try:
        pieces = exchange.fetch(_ROUTE, asked.SerializeToString())
    except UnsupportedError as error:
        raise UnsupportedError(f"the gateway is older than this package, and needs an upgrade ({error})") from None
    return message_class("wetbulb.gateway.v1.BuildRequestResponse").FromString(b"".join(pieces))


def _fill(request: Message, binding: Message, column: Column) -> None:
    numbers = _columns.convert(column.numbers, binding.zero, binding.scale)
    holder, field = _columns.locate(request, binding.field)
    if not field.is_float:
        is_whole = (np.abs(numbers) < 2**53) & (numbers == np.rint(numbers))
        if not is_whole.all():
            row = int(np.argmin(is_whole))
            raise refusal(binding.name, f"takes whole numbers, and row {row} is {numbers[row]}", binding.field)
    _columns.write(holder, field, numbers)


def _broadcast(call: Call, request: Message, scalars: list[str]) -> None:
    """Repeat the one value at each of some paths for every row of a batch."""
    columns, rows = _columns.read_rows(call, request)
    for path in scalars:
        if len(columns.get(path, ())) == 1 and path not in _SERVE_EVERY_ROW:
            _columns.write(*_columns.locate(request, path), columns[path].repeat(rows))


def _labels(call: Call, request: Message, columns: dict[str, Column], table_labels: Labels) -> Labels:
    """Give the index that the request's rows have in pandas. Rows are paired by position, so it must be one index."""
    indexes = {"table": table_labels} | {keyword: column.labels for keyword, column in columns.items()}
    indexes = {keyword: index for keyword, index in indexes.items() if index is not None}
    if not indexes:
        return None
    _, rows = _columns.read_rows(call, request)
    whole = [(keyword, index) for keyword, index in indexes.items() if index is not None and len(index) == rows]
    for keyword, index in whole[1:]:
        if not index.equals(whole[0][1]):
            raise refusal(keyword, f"has another index than {whole[0][0]}; align them, or give their values alone")
    return whole[0][1] if whole else None
