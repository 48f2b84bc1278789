"""The types of a call's arguments. None leaves an argument out, and "" unsets what the case gives."""

from __future__ import annotations

import datetime
import os
from collections.abc import Mapping, Sequence
from typing import Any, Protocol, TypeAlias, Union

import numpy as np


class Array(Protocol):
    """A numpy array, a pandas Series, or the like."""

    def __array__(self) -> Any: ...

    def __len__(self) -> int: ...


class Frame(Protocol):
    """A pandas DataFrame or Series. It is read as a CSV file with the same headings would be."""

    @property
    def index(self) -> Any: ...

    def to_csv(self) -> Any: ...


Number: TypeAlias = Union[float, "np.floating[Any]", "np.integer[Any]"]
Time: TypeAlias = Union[datetime.date, datetime.timedelta, np.datetime64, np.timedelta64]

Value: TypeAlias = Union[Number, str, tuple[Number, str], Time, None]
"""A number in the field's own unit, or one with its unit, as "95 F" or (95, "F"), or a time."""

Numbers: TypeAlias = Union[Array, Sequence[Union[Number, None]]]

Column: TypeAlias = Union[Numbers, tuple[Numbers, str], Sequence[str], Sequence[Time], Value]
"""Numbers in the field's own unit, or (numbers, "F"), or a list of values with their units."""

File: TypeAlias = Union[str, "os.PathLike[str]", Frame]
"""The path of a file or a folder on this machine, or a DataFrame."""

Files: TypeAlias = Union[File, Sequence[File], None]

Entries: TypeAlias = Union[File, Sequence[Mapping[str, Any]], None]
"""A dict of inputs for each entry of a list, or a table with a row for each."""

Texts: TypeAlias = Union[str, Sequence[str], Mapping[str, str], None]
"""One text or several. In a dict, {"T1": "dry bulb"} stands for "T1=dry bulb"."""
