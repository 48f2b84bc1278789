"""The files that go with a request. The gateway reads them, and this only fetches their bytes."""

from __future__ import annotations

import io
import json
import os
import re
import sys
import zipfile
from pathlib import Path
from typing import Any

from ._errors import WetbulbError


def is_pandas(value: object, class_name: str) -> bool:
    """Tell whether a value is of one of pandas' classes, without importing pandas for a program that has not."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, getattr(pandas, class_name))


class Uploads:
    """Files, by the names that the gateway knows them by."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def add_path(self, path: str | os.PathLike[str]) -> str:
        """Add a file or a folder, and give its name."""
        local = Path(path).expanduser()
        return self._add(local.as_posix().replace("=", "_"), _content(local))  # "=" would make it an entry of a list.

    def add_frame(self, keyword: str, frame: Any) -> str:
        """Add a DataFrame as a CSV file, and give its name. An index that has a name, or is of times, is a column."""
        if is_pandas(frame.index, "DatetimeIndex") and frame.index.name is None:
            frame = frame.rename_axis("time")
        return self._add(f"{keyword}.csv", frame.to_csv(index=any(frame.index.names)).encode())

    def add_rows(self, keyword: str, frame: Any) -> str:
        """Add a DataFrame whose rows are answered one by one. None is left blank, since a blank line is skipped."""
        return self._add(f"{keyword}.csv", frame.to_csv(index=False, na_rep="NaN").encode())

    def add_from_case(self, case_name: str, case_folder: Path, path: str, name: str) -> None:
        """Add a file that the gateway says the case names. That is checked, so that it can ask for no other file."""
        if name in self.files or not _names_file(self.files.get(case_name, b""), path):
            raise WetbulbError(
                f"the gateway asked for the file {path!r}, which was not found as a value in the case, "
                "and so was not sent; give it as an argument if the call needs it"
            )
        self.files[name] = _content(case_folder / path)

    def _add(self, name: str, content: bytes) -> str:
        while self.files.setdefault(name, content) != content:
            name = f"{len(self.files)}/{name}"
        return name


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
