"""The files that go with a request. The gateway reads them, and this only fetches their bytes."""

from __future__ import annotations

import datetime
import io
import json
import os
import re
import sys
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import WetbulbError


def is_pandas(value: object, class_name: str) -> bool:
    """Tell whether a value is of one of pandas' classes, without importing pandas for a program that has not."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, getattr(pandas, class_name))


class Uploads:
    """Files, by the names that the gateway knows them by."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self.first_rows: dict[str, int] = {}  # the gateway's number for each file's row 0, or 0 if it is a real file

    def add_path(self, path: str | os.PathLike[str]) -> str:
        """Add a file or a folder, and give its name."""
        local = Path(path).expanduser()
        name = local.as_posix().replace("=", "_")  # "=" would make it an entry of a list.
        return self._add(name, _content(local), first_row=0)

    def add_frame(self, keyword: str, frame: Any, on_standard_time: bool) -> str:
        """Add a DataFrame as a CSV file, and give its name. An index that has a name, or is of times, is a column."""
        if is_pandas(frame.index, "DatetimeIndex") and frame.index.name is None:
            frame = frame.rename_axis("time")
        if any(frame.index.names):
            frame = frame.reset_index(allow_duplicates=True)
        return self._add_csv(keyword, frame.apply(_on_standard_time) if on_standard_time else frame, missing="")

    def add_rows(self, keyword: str, frame: Any) -> str:
        """Add a DataFrame whose rows are answered one by one. None is left blank, since a blank line is skipped."""
        is_infinite = frame.isin([np.inf, -np.inf]).to_numpy(dtype=bool)  # As text, it would spoil the whole table.
        return self._add_csv(keyword, frame.mask(is_infinite), missing="NaN")

    def add_from_case(self, case_name: str, case_folder: Path, path: str, name: str) -> None:
        """Add a file that the gateway says the case names. That is checked, so that it can ask for no other file."""
        if name in self.files or not _names_file(self.files.get(case_name, b""), path):
            raise WetbulbError(
                f"the gateway asked for the file {path!r}, which was not found as a value in the case, "
                "and so was not sent; give it as an argument if the call needs it"
            )
        self._add(name, _content(case_folder / path), first_row=0)

    def _add_csv(self, keyword: str, frame: Any, missing: str) -> str:
        heading_lines = frame.head(0).to_csv(index=False).count("\n")
        content = frame.to_csv(index=False, na_rep=missing).encode()
        return self._add(f"{keyword} DataFrame", content, first_row=heading_lines + 1)

    def _add(self, name: str, content: bytes, first_row: int) -> str:
        while self.files.setdefault(name, content) != content:
            name = f"{len(self.files)}/{name}"
        self.first_rows[name] = first_row
        return name


def _on_standard_time(column: Any) -> Any:
    """Take summer time out of a column of times with a zone. Their offsets alone may all be those of summer."""
    if getattr(column.dtype, "tz", None) is None or column.isna().all():
        return column
    first = column.min()
    least_offset = min((first + datetime.timedelta(days)).utcoffset() for days in range(0, 365, 14))
    return column.dt.tz_convert(datetime.timezone(least_offset))


def _names_file(case: bytes, path: str) -> bool:
    """Tell whether a path stands as a whole value in a case's YAML or JSON, outside its comments."""
    text = case.decode(json.detect_encoding(case), errors="replace")
    text = re.sub(r"""("[^"\n]*"|'[^'\n]*')|(?<!\S)#.*""", lambda found: found[1] or "", text)
    spellings = [path, f"'{path}'", json.dumps(path), json.dumps(path, ensure_ascii=False)]
    value = "|".join(re.escape(spelling) for spelling in spellings)
    return bool(path and re.search(rf"(?:[:\[,]|^\s*-\s)\s*(?:&\w+\s+)?(?:{value})\s*(?:[,\]}}]|$)", text, re.M))


def _content(path: Path) -> bytes:
    """Give a file's bytes, or a folder as a zip without its hidden files."""
    if not path.is_dir():
        return path.read_bytes()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in sorted(path.rglob("*")):
            name = file.relative_to(path)
            if file.is_file() and not any(part.startswith(".") for part in name.parts):
                archive.write(file, name)
    return packed.getvalue()
