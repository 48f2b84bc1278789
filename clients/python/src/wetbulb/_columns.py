"""Lists of numbers in messages, as numpy arrays."""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._contract import Call, Field, Message, fields_of

Floats: TypeAlias = NDArray[np.float64]

_ON_THE_WIRE = "<f8"


def read(message: Message, field: Field) -> NDArray[Any]:
    """Give a list of numbers, times or an enum's words."""
    values = getattr(message, field.name)
    if field.is_float:
        return np.frombuffer(bytearray().join(values), _ON_THE_WIRE)
    if field.words is not None:
        return np.array([word(field, number) for number in values], dtype=object)
    whole = np.fromiter(values, np.int64, len(values))
    return whole.astype("datetime64[s]") if field.is_time else whole


def word(field: Field, number: int) -> str | None:
    """Give an enum's value as the command line writes it. One that only a later release knows is its number."""
    return (field.words or {}).get(str(number), str(number)) if number else None


def locate(request: Message, path: str) -> tuple[Message, Field]:
    """Give the field at a path such as "air.dry_bulb_c", and the message that holds it."""
    *parents, name = path.split(".")
    for parent in parents:
        request = getattr(request, parent)
    return request, fields_of(request)[name]


def read_rows(call: Call, request: Message) -> tuple[dict[str, NDArray[Any]], int]:
    """Give a request's columns by their paths, and its number of rows, which is the length of the longest."""
    columns = {path: read(*locate(request, path)) for path in call.columns}
    return columns, max(len(column) for column in columns.values())


def write(message: Message, field: Field, numbers: NDArray[Any]) -> None:
    """Put numbers in place of those that a list has."""
    message.ClearField(field.name)
    values = getattr(message, field.name)
    if field.is_float:
        values.append(numbers.astype(_ON_THE_WIRE, copy=False).tobytes())
    else:
        values.extend(numbers.astype(np.int64).tolist())


def convert(numbers: Floats, zero: float, scale: float) -> Floats:
    """Apply the gateway's conversion of a unit, and drop its round-off, which could put 100 % out of range."""
    if zero == 0 and scale == 1:
        return numbers
    with np.errstate(all="ignore"):
        converted = (numbers - zero) * scale
        shift = 10.0 ** (14 - np.floor(np.log10(np.abs(converted))))
        rounded = np.rint(converted * shift) / shift
    return np.where(np.isfinite(rounded), rounded, converted)
