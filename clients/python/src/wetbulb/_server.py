"""The wetbulb program, serving this process alone."""

from __future__ import annotations

import json
import logging
import os
import queue
import shutil
import subprocess
import threading

from ._errors import LocalServerError

# Port 0 is any that is free. When the program is stopped, nobody is waiting for its answers.
_FLAGS = ("--grpc-listen", "127.0.0.1:0", "--http-listen", "127.0.0.1:0", "--stop-timeout", "0s")
_START_S = 60
_STOP_S = 10

_log = logging.getLogger("wetbulb.server")


class Server:
    """A running "wetbulb serve". Its log goes to the logger "wetbulb.server", at the level DEBUG."""

    def __init__(self, binary: str | os.PathLike[str] | None) -> None:
        self._program = _find(binary)
        self._owner = os.getpid()
        self._announced: queue.SimpleQueue[str | LocalServerError] = queue.SimpleQueue()
        try:
            self._process = subprocess.Popen(
                [self._program, "serve", *_FLAGS],
                env={name: value for name, value in os.environ.items() if not name.startswith("WETBULB_")},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
                start_new_session=True,  # so that Ctrl-C interrupts a call, and does not stop the server
            )
        except OSError as error:
            raise LocalServerError(f"{self._program} could not be run: {error}") from error
        threading.Thread(target=self._read_log, name="wetbulb log", daemon=True).start()
        try:
            self.address = self._await_address()
        except BaseException:
            self.stop()
            raise

    def stop(self) -> None:
        """End the program, and wait until it has gone."""
        if os.getpid() != self._owner:  # A fork leaves it to its parent.
            return
        self._process.terminate()
        try:
            self._process.wait(_STOP_S)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def _await_address(self) -> str:
        try:
            announced = self._announced.get(timeout=_START_S)
        except queue.Empty:
            raise LocalServerError(f"{self._program} did not begin to serve within {_START_S} s") from None
        if isinstance(announced, LocalServerError):
            raise announced
        return announced

    def _read_log(self) -> None:
        """Announce the address in the log's first line. The rest is read too, or the program would block on it."""
        assert self._process.stderr is not None
        with self._process.stderr as log:
            first = log.readline()
            try:
                self._announced.put(json.loads(first)["grpc"])
            except (ValueError, LookupError, TypeError):
                said = first.strip() or "it ended without a word"
                self._announced.put(LocalServerError(f"{self._program} did not begin to serve: {said}"))
            for line in log:
                _log.debug("%s", line.rstrip())


def _find(binary: str | os.PathLike[str] | None) -> str:
    name = os.fspath(binary or os.environ.get("WETBULB_BINARY") or "wetbulb")
    if program := shutil.which(os.path.expanduser(name)):
        return program
    raise LocalServerError(
        f"the program {name} was not found; put wetbulb on the PATH with 'go install ./cmd/wetbulb', "
        "or name it with the argument binary or the variable WETBULB_BINARY"
    )
