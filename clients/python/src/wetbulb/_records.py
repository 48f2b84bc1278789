"""Answers as plain Python values, and as DataFrames."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from . import _columns
from ._contract import FIELDS, Field, Message

if TYPE_CHECKING:
    import pandas

MaybeNone: TypeAlias = Any
"""Stands for None beside a part of an answer that is seldom absent, so that a type checker asks for no test."""

Labels: TypeAlias = "pandas.Index | None"
"""The index of the Series or the DataFrame that a request's rows came from."""

_CLASSES: dict[str, type[Record]] = {}


class Record:
    """An answer, or a part of one. Its fields are attributes.

    A field that the answer leaves unset is None. A list of numbers is a numpy array, and a list of records is a
    Table. A date and time is a numpy.datetime64 on the site's standard-time clock, and a choice is its word.
    """

    __slots__ = ("_labels", "__dict__")
    _fields: ClassVar[Sequence[Field]]

    def __init_subclass__(cls, message: str) -> None:
        cls._fields = tuple(FIELDS[message].values())
        _CLASSES[message] = cls

    def __init__(self, values: Mapping[str, Any], labels: Labels = None) -> None:
        vars(self).update(values)
        self._labels = labels

    def to_dict(self) -> dict[str, Any]:
        """Give the fields as dicts, lists, numbers and text that json can write. NaN becomes None."""
        return {field.name: _plain(value) for field, value in self._items()}

    def to_frame(self) -> pandas.DataFrame:
        """Give the record's columns as a DataFrame or, if it has only single values, one row of those.

        Where the rows answer those of a Series or a DataFrame, they have its index. Otherwise the hours of a
        weather record are indexed by their times, since some of a file's rows may have been left out or merged.
        """
        columns = dict(self._columns())
        if not columns:
            return Table([self]).to_frame()
        length = max(len(column) for column in columns.values())
        columns = {name: column[0] if len(column) == 1 else column for name, column in columns.items()}
        if self._labels is None and "time_s" in columns and columns["time_s"].dtype.kind == "M":
            index = _pandas().DatetimeIndex(np.atleast_1d(columns.pop("time_s")), name="time_s")
        else:
            rows = self._rows()
            index = _index(np.arange(length) if rows is None else rows, self._labels)
        return _pandas().DataFrame(columns, index=index)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and isinstance(other, Record) and self.to_dict() == other.to_dict()

    def __repr__(self) -> str:
        shown = [f"{field.attribute}={_brief(value)}" for field, value in self._items() if not _is_empty(value)]
        if len(line := ", ".join(shown)) <= 80 and "\n" not in line:
            return f"{type(self).__name__}({line})"
        lines = textwrap.indent(",\n".join(shown), "    ")
        return f"{type(self).__name__}(\n{lines},\n)"

    def _items(self) -> Iterator[tuple[Field, Any]]:
        return ((field, getattr(self, field.attribute)) for field in self._fields)

    def _rows(self) -> Any:
        """Give the row or the rows of the request that this record answers, or None."""
        return next((value for field, value in self._items() if field.is_row_index), None)

    def _columns(self) -> Iterator[tuple[str, NDArray[Any]]]:
        """Give the record's own columns, and those of any record in it that is a table of several."""
        for field, value in self._items():
            if isinstance(value, np.ndarray) and len(value) and not field.is_row_index:
                yield field.attribute, value
            elif isinstance(value, Record) and len(inner := list(value._columns())) > 1:
                yield from inner

    def _cells(self, prefix: str = "") -> Iterator[tuple[str, Any]]:
        """Give the fields as one row, with headings such as "air.dry_bulb_c"."""
        for field, value in self._items():
            if isinstance(value, Record):
                yield from value._cells(f"{prefix}{field.attribute}.")
            elif value is None and not field.message:
                yield prefix + field.attribute, np.nan if field.is_float else None
            elif value is not None and not _is_empty(value):
                yield prefix + field.attribute, value

    def _cells_with_each(self, inner: str) -> Iterator[dict[str, Any]]:
        """Give a row for each entry of one of the record's tables."""
        entries = getattr(self, inner, None)
        if not isinstance(entries, Table):
            raise ValueError(f"a {type(self).__name__} holds no table named {inner!r}")
        own = {heading: value for heading, value in self._cells() if heading != inner}
        return (own | dict(entry._cells(f"{inner}.")) for entry in entries)


RecordT = TypeVar("RecordT", bound=Record, covariant=True)


class Table(Sequence[RecordT]):
    """A list of records of one kind, such as the months of a year."""

    def __init__(self, records: Iterable[RecordT]) -> None:
        self._records = tuple(records)

    def to_frame(self, inner: str = "") -> pandas.DataFrame:
        """Give a row for each record. The fields of a record within it have headings such as "air.dry_bulb_c".

        Args:
            inner: The name of a table within each record, such as "profile". There is then a row for each entry of
                those tables, with headings such as "profile.radius_m" beside the record's own.
        """
        if inner:
            return _pandas().DataFrame([row for record in self for row in record._cells_with_each(inner)])
        rows = [record._rows() for record in self]
        index = _index(rows, self[0]._labels) if rows and isinstance(rows[0], int) else None
        return _pandas().DataFrame([dict(record._cells()) for record in self], index=index)

    @overload
    def __getitem__(self, at: int) -> RecordT: ...

    @overload
    def __getitem__(self, at: slice) -> Table[RecordT]: ...

    def __getitem__(self, at: int | slice) -> RecordT | Table[RecordT]:
        return Table(self._records[at]) if isinstance(at, slice) else self._records[at]

    def __iter__(self) -> Iterator[RecordT]:
        return iter(self._records)

    def __len__(self) -> int:
        return len(self._records)

    if not TYPE_CHECKING:  # A type checker would take this to allow any attribute.

        def __getattr__(self, name):
            raise AttributeError(f"a Table has no attribute {name!r}; to make a DataFrame of it, call its to_frame()")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Table) and self._records == other._records

    def __repr__(self) -> str:
        most = 20
        shown = [repr(record) for record in self[:most]]
        if len(self) > most:
            shown.append(f"... {len(self) - most} more")
        return "Table([\n" + textwrap.indent(",\n".join(shown), "    ") + ",\n])" if shown else "Table([])"


def new_record(message: str, values: Mapping[str, Any], labels: Labels) -> Record:
    """Make a record of the class for the message with a full name."""
    return _CLASSES[message](values, labels)


def decode(message: Message, labels: Labels = None) -> Record:
    """Make a record of a message."""
    name = message.DESCRIPTOR.full_name
    values = {field.attribute: _value(message, field, labels) for field in FIELDS[name].values()}
    has_rows = any(field.is_row_index for field in FIELDS[name].values())
    return new_record(name, values, labels if has_rows else None)


def _value(message: Message, field: Field, labels: Labels) -> Any:
    value = getattr(message, field.name)
    if field.is_list and field.message:
        return Table(decode(entry, labels) for entry in value)
    if field.is_list:
        return tuple(value) if field.is_text else _columns.read(message, field)
    if field.may_be_unset and not message.HasField(field.name):
        return None
    if field.message:
        return decode(value, labels)
    if field.words is not None:
        return _columns.word(field, value)
    return np.datetime64(value, "s") if field.is_time else value


def _index(rows: Any, labels: Labels) -> pandas.Index:
    return _pandas().Index(rows) if labels is None else labels[rows]


def _pandas() -> Any:
    try:
        import pandas
    except ImportError as error:
        raise ImportError("to_frame needs pandas, which is not installed") from error
    return pandas


def _plain(value: Any) -> Any:
    if isinstance(value, Record):
        return value.to_dict()
    if isinstance(value, np.ndarray) and value.dtype.kind != "M":
        value = value.tolist()
    if isinstance(value, (Table, np.ndarray, list, tuple)):
        return [_plain(entry) for entry in value]
    if isinstance(value, np.datetime64):
        return str(value)
    return None if isinstance(value, float) and np.isnan(value) else value


def _is_empty(value: Any) -> bool:
    return isinstance(value, (Table, np.ndarray, tuple)) and len(value) == 0


def _brief(value: Any) -> str:
    if isinstance(value, Table):
        return f"<table of {len(value)} {type(value[0]).__name__}>"
    if isinstance(value, np.ndarray):
        first = ", ".join(_brief(entry) for entry in value[:4])
        return f"[{first}, ... {len(value)} in all]" if len(value) > 4 else f"[{first}]"
    if isinstance(value, float):
        return f"{value:.6g}"
    return str(value) if isinstance(value, np.generic) else repr(value)
