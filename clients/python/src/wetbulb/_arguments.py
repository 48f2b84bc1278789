"""A method's arguments, sorted into what the gateway reads and the columns that stay here.

Nothing here knows a unit, a range or what a name means.
"""

from __future__ import annotations

import datetime
import numbers
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ._columns import Floats
from ._contract import Call, answers_rows
from ._errors import refusal
from ._records import Labels
from ._uploads import Uploads, is_pandas

_ZONE_OF_COLUMN = "a column of times takes no zone and no time_zone; give these times in a DataFrame"
_ZONE_OF_VALUE = (
    "a time with a zone is read only from a DataFrame; give one, or give the site's local time with no zone, "
    "and name the site's zone with time_zone"
)
_WEATHER_KEYWORDS = ("weather", "files")


@dataclass(frozen=True)
class Column:
    """Numbers that travel only in the call itself."""

    numbers: Floats
    unit: str
    labels: Labels
    unit_in_name: str  # what a Series' name ends with in brackets, if it was given with no unit


class Arguments:
    """One call's arguments."""

    def __init__(self, call: Call, case: Any, inputs: Mapping[str, Any]) -> None:
        self._call = call
        self._has_zone = bool(inputs.get("time_zone"))
        self.texts: dict[str, list[str]] = {}
        self.columns: dict[str, Column] = {}
        self.scalars: set[str] = set()  # the keywords that were given one value, and not a list
        self.uploads = Uploads()
        self.table_labels: Labels = None
        self.case_name = ""
        self.case_folder = Path()
        if is_pandas(case, "DataFrame"):
            if inputs.get("table") is not None:
                raise refusal("table", "is given twice, as the first argument is a table too")
            inputs = {**inputs, "table": case}
        elif case is not None:
            self.case_name = self.uploads.add_path(case)
            self.case_folder = Path(case).expanduser().parent
        for keyword, value in inputs.items():
            if value is not None:
                self._add(keyword.removesuffix("_"), value)

    def _add(self, keyword: str, value: Any) -> None:
        if keyword in self._call.files:
            several = value if isinstance(value, (list, tuple)) else [value]
            self.texts[keyword] = [self._file_or_entry(keyword, one) for one in several]
        elif isinstance(value, Mapping):
            self.texts[keyword] = [f"{name}={text}" for name, text in value.items()]
        elif (column := self._column(keyword, value)) is not None:
            self.columns[keyword] = column
        else:
            self.texts[keyword] = _texts(keyword, value)
            if not _is_list(_split_unit(keyword, value)[0]):
                self.scalars.add(keyword)

    def _file_or_entry(self, keyword: str, value: Any) -> str:
        if isinstance(value, Mapping):
            entry = ",".join(_entry_parts(keyword, value))
            if not entry:
                raise refusal(keyword, "has an entry that is empty")
            return entry
        if is_pandas(value, "Series"):
            value = value.to_frame()
        if is_pandas(value, "DataFrame"):
            if keyword == "table" and answers_rows(self._call.response):
                self.table_labels = value.index
                return self.uploads.add_rows(keyword, value)
            return self.uploads.add_frame(keyword, value, on_standard_time=keyword in _WEATHER_KEYWORDS)
        if isinstance(value, (str, os.PathLike)):
            return self.uploads.add_path(value) if value != "" else ""
        raise refusal(keyword, f"takes a path, a DataFrame or entries as dicts, and not {type(value).__name__}")

    def _column(self, keyword: str, value: Any) -> Column | None:
        """Give a list of numbers or of times as a column, and None for any other value."""
        values, unit = _split_unit(keyword, value)
        if not _is_list(values) or all(isinstance(one, str) for one in values):
            return None
        array = _as_array(keyword, values)
        if array.dtype.kind in "Mm":
            if unit or (self._has_zone and array.dtype.kind == "M"):
                raise refusal(keyword, "is of times, which take no unit" if unit else _ZONE_OF_COLUMN)
            since = array - np.datetime64(0, "s") if array.dtype.kind == "M" else array
            array, unit = since / np.timedelta64(1, "s"), "s"
        labels, name = (values.index, str(values.name)) if is_pandas(values, "Series") else (None, "")
        bracketed = None if unit else re.search(r"[(\[]((?:[^()[\]]|\([^()]*\))+)[)\]]\s*$", name)
        return Column(array.astype(np.float64, copy=False), unit, labels, bracketed[1] if bracketed else "")


def _entry_parts(keyword: str, entry: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    """Write an entry of a list as the command line does, in parts of NAME=VALUE."""
    for name, value in entry.items():
        if isinstance(value, Mapping):
            yield from _entry_parts(keyword, value, f"{prefix}{name}.")
        elif value is not None:
            yield f"{prefix}{name}={','.join(_texts(keyword, value))}"


def _split_unit(keyword: str, value: Any) -> tuple[Any, str]:
    """Split (95, "F") into its number and its unit. Any other value has the unit ""."""
    unit = ""
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str) and not isinstance(value[0], str):
        value, unit = value
    if hasattr(value, "magnitude") or (isinstance(value, np.ndarray) and hasattr(value, "unit")):
        raise refusal(keyword, 'has a unit of another library, which would be lost; give it as (numbers, "unit")')
    return value, unit


def _is_list(value: Any) -> bool:
    return not isinstance(value, (str, bytes)) and (isinstance(value, Sequence) or getattr(value, "ndim", 0) > 0)


def _as_array(keyword: str, values: Any) -> Any:
    """Give one dimension of numbers or of times. Whatever marks a value as missing becomes NaN."""
    if isinstance(values, np.ma.MaskedArray):
        values = np.where(values.mask, np.nan, np.asarray(values))
    elif is_pandas(values, "Series") and values.dtype.kind in "iuf":
        values = values.to_numpy(dtype=np.float64, na_value=np.nan)
    array = np.asarray(values, dtype=object if isinstance(values, Sequence) else None)
    if array.ndim != 1:
        raise refusal(keyword, f"has {array.ndim} dimensions, and a column has one")
    if array.dtype.kind in "iufMm":
        return array
    if any(getattr(one, "tzinfo", None) for one in array):
        raise refusal(keyword, _ZONE_OF_COLUMN)
    for types, dtype in (
        ((datetime.timedelta, np.timedelta64), "timedelta64[us]"),
        ((datetime.date, np.datetime64), "datetime64[us]"),
        ((numbers.Real, type(None)), "float64"),
    ):
        if all(isinstance(one, types) and not isinstance(one, bool) for one in array):
            return array.astype(dtype)
    raise refusal(keyword, 'must be all numbers, all times or all text; for numbers in a unit, give (numbers, "unit")')


def _texts(keyword: str, value: Any) -> list[str]:
    """Write a value, or each of a list, as it would be typed on the command line."""
    values, unit = _split_unit(keyword, value)
    return [f"{_text(keyword, one)} {unit}" if unit else _text(keyword, one) for one in _listed(values)]


def _listed(value: Any) -> Any:
    return value if _is_list(value) else [value]


def _text(keyword: str, value: Any) -> str:
    if isinstance(value, np.ndarray):
        value = value[()]
    if isinstance(value, str):
        return value
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, (datetime.timedelta, np.timedelta64)):
        return f"{np.timedelta64(value) / np.timedelta64(1, 's')} s"
    if isinstance(value, (datetime.date, np.datetime64)):
        if getattr(value, "tzinfo", None):
            raise refusal(keyword, _ZONE_OF_VALUE)
        return str(np.array(value, dtype="datetime64[s]"))
    if isinstance(value, numbers.Integral):
        return str(value)
    if isinstance(value, numbers.Real):
        return repr(float(value))
    raise refusal(keyword, f"takes a number, text or a time, and not {type(value).__name__}")
