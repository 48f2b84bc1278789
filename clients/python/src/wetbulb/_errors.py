"""The exceptions, and how a gRPC status becomes one."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import grpc

from ._contract import Message, message_class


@dataclass(frozen=True)
class Fault:
    """What is wrong with one input."""

    field: str
    """Its path in the request, such as "air.dry_bulb_c", or "" if no one field is at fault."""
    keyword: str
    """The argument that sets it, such as "dry_bulb", or "" if none does."""
    message: str


class WetbulbError(Exception):
    """Any failure of a call.

    Attributes:
        faults: Every input that the error names.
    """

    def __init__(self, message: str, faults: Sequence[Fault] = ()) -> None:
        super().__init__(message)
        self.faults = tuple(faults)

    @property
    def field(self) -> str:
        """The path in the request of the first input at fault, or ""."""
        return self.faults[0].field if self.faults else ""

    @property
    def keyword(self) -> str:
        """The argument of the first input at fault, or ""."""
        return self.faults[0].keyword if self.faults else ""


class InvalidInputError(WetbulbError, ValueError):
    """An input is missing, unknown, unreadable or out of range."""


class UnreachableTargetError(WetbulbError):
    """The inputs are sound, and the target cannot be met.

    Attributes:
        limit: The best value of the field that can be reached, in the field's own unit, if there is one.
    """

    limit: float | None = None


class LimitError(WetbulbError):
    """The call is over one of the server's limits.

    Attributes:
        name: That of the limit, such as "max-calls", or "".
    """

    name = ""


class DeadlineError(WetbulbError, TimeoutError):
    """The call ran past its deadline, or past the server's limit on time."""


class UnavailableError(WetbulbError, ConnectionError):
    """The gateway or a service behind it could not be reached, or was lost during the call."""


class AuthenticationError(WetbulbError):
    """The gateway wants a good token."""


class UnsupportedError(WetbulbError):
    """The gateway does not have the call."""


class CancelledError(WetbulbError):
    """The call was ended before its answer."""


class LocalServerError(WetbulbError):
    """The wetbulb program could not be found or started."""


def refusal(keyword: str, problem: str, field: str = "") -> InvalidInputError:
    """Make the error for an argument that cannot be sent."""
    return InvalidInputError(f"{keyword}: {problem}", [Fault(field, keyword, problem)])


class Wording:
    """Puts the server's words in terms of one call's keywords."""

    def __init__(self, keywords: Mapping[str, str]) -> None:
        self.keywords = dict(keywords)  # by the paths of their fields
        self.first_rows: Mapping[str, int] = {}  # as in Uploads

    def keyword(self, field: str) -> str:
        """Give the argument that sets a field, or the list or the file that holds it."""
        path = field.partition("[")[0]
        while path and path not in self.keywords:
            path = path.rpartition(".")[0]
        return self.keywords.get(path, "")

    def about(self, field: str, message: str) -> str:
        """Word a sentence about a field, as in "air.dry_bulb_c (dry_bulb): is out of range"."""
        keyword = self.keyword(field)
        if keyword and not field.startswith(keyword):
            return f"{field} ({keyword}): {message}"
        return f"{field}: {message}" if field else message

    def renumber(self, message: str) -> str:
        """Count a DataFrame's rows from 0, as iloc does. A row in a message is one of the file last named before it."""
        if not any(self.first_rows.values()):
            return message
        names = "|".join(re.escape(name) for name in sorted(self.first_rows, key=len, reverse=True))
        parts = re.split(f"({names})", message)
        for at in range(1, len(parts), 2):
            parts[at + 1] = _lower_rows(parts[at + 1], self.first_rows[parts[at]])
        return "".join(parts)


def _lower_rows(text: str, by: int) -> str:
    def lower(rows: re.Match[str]) -> str:
        return re.sub(r"\d+", lambda number: str(int(number[0]) - by), rows[0])

    return re.sub(r"\brow \d+|\brows \d+ and \d+", lower, text)


def without_flags(text: str) -> str:
    """Spell the flags in a sentence of the command line's as keywords."""
    return re.sub(r"(?<![\w-])--([a-z][a-z0-9.-]*[a-z0-9])", lambda flag: _as_keyword(flag[1]), text)


def _as_keyword(flag: str) -> str:
    return re.sub(r"[-.]", "_", flag)


def from_status(error: Any, address: str, wording: Wording) -> WetbulbError:
    """Make the exception for a call that gRPC has ended with an error."""
    message = wording.renumber(error.details() or error.code().name)
    info = _detail(error, "google.rpc.ErrorInfo")
    match error.code():
        case grpc.StatusCode.INVALID_ARGUMENT:
            return _invalid(message, _detail(error, "google.rpc.BadRequest"), info, wording)
        case grpc.StatusCode.FAILED_PRECONDITION:
            return _unreachable(message, info, wording)
        case grpc.StatusCode.RESOURCE_EXHAUSTED:
            over = LimitError(message)
            over.name = info.metadata.get("limit", "")
            return over
        case grpc.StatusCode.DEADLINE_EXCEEDED:
            return DeadlineError(message if info.reason else "the call ran past its deadline")
        case grpc.StatusCode.UNAVAILABLE:
            return UnavailableError(f"{address}: {message}")
        case grpc.StatusCode.UNAUTHENTICATED:
            return AuthenticationError(f"{address} wants a good token; give token to connect, or set WETBULB_TOKEN")
        case grpc.StatusCode.UNIMPLEMENTED | grpc.StatusCode.NOT_FOUND:
            return UnsupportedError(f"{address}: {message}")
        case grpc.StatusCode.CANCELLED:
            return CancelledError("the call was cancelled before its end")
    return WetbulbError(f"{address}: {message}")


def _detail(error: Any, name: str) -> Message:
    """Give an error's detail of one type, which is empty if it has none."""
    detail = message_class(name)()
    for key, value in error.trailing_metadata() or ():
        if key == "grpc-status-details-bin":
            for packed in message_class("google.rpc.Status").FromString(value).details:
                if packed.type_url.endswith("/" + name):
                    detail.MergeFromString(packed.value)
    return detail


def _invalid(message: str, bad_request: Message, info: Message, wording: Wording) -> InvalidInputError:
    violations = bad_request.field_violations
    if not violations:
        return InvalidInputError(without_flags(message))
    if info.reason == "BAD_INPUT":  # The request could not be built, and the message names the input already.
        fault = Fault(violations[0].field, _as_keyword(info.metadata["input"]), without_flags(message))
        return InvalidInputError(fault.message, [fault])
    faults = [Fault(bad.field, wording.keyword(bad.field), wording.renumber(bad.description)) for bad in violations]
    return InvalidInputError("\n".join(wording.about(fault.field, fault.message) for fault in faults), faults)


def _unreachable(message: str, info: Message, wording: Wording) -> UnreachableTargetError:
    field = info.metadata.get("field", "")
    problem = message.removeprefix(f"{field}: ")
    error = UnreachableTargetError(wording.about(field, problem), [Fault(field, wording.keyword(field), problem)])
    if "limit" in info.metadata:
        error.limit = float(info.metadata["limit"])
    return error
