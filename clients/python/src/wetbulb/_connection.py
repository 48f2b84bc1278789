"""The way to a gateway, and the gRPC calls that one method makes on it."""

from __future__ import annotations

import ipaddress
import itertools
import numbers
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import grpc

from ._contract import Call
from ._errors import CancelledError, LimitError, WetbulbError, Wording, from_status, refusal

T = TypeVar("T")

# The limits that other calls use up, so that a refused call may pass when it is made again.
_SHARED_LIMITS = ("max-calls", "max-rate", "held-bytes", "slow-uploads")
# A gateway's allowance of calls refills in a second.
_PAUSES_S = (0.05, 0.25, 1.0, 2.0)


def is_busy(error: BaseException) -> bool:
    """Tell whether a call was refused only because of others."""
    return isinstance(error, LimitError) and error.name in _SHARED_LIMITS


def _is_loopback(address: str) -> bool:
    host = address.rpartition(":")[0].strip("[]")
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


class Connection:
    """A channel, and the settings of the calls on it."""

    def __init__(
        self, address: str, credentials: Any, token: str, deadline: float | None, calls_at_once: int
    ) -> None:
        if token and credentials is None and not _is_loopback(address):
            raise ValueError("a token goes beyond this machine only over TLS; give tls=True or ca_file")
        if not (token.isascii() and token.isprintable()):
            raise ValueError("token: holds a character that is not printable ASCII")
        if calls_at_once < 1:
            raise ValueError("calls_at_once: must be 1 or more")
        self.address = address
        self.deadline = deadline
        self.calls_at_once = calls_at_once
        self.is_closed = False
        self._metadata = [("authorization", f"Bearer {token}")] if token else []
        options = [
            ("grpc.lb_policy_name", "round_robin"),  # over the gateways that the name stands for
            ("grpc.max_metadata_size", 1 << 20),  # An error that names many fields is over the default.
            ("grpc.enable_http_proxy", int(not _is_loopback(address))),
            ("grpc.use_local_subchannel_pool", 1),  # so that a new client does not inherit an old one's failure
        ]
        if credentials is None:
            self._channel = grpc.insecure_channel(address, options)
        else:
            self._channel = grpc.secure_channel(address, credentials, options)

    def start(self, route: str, request: bytes, timeout: float | None) -> Any:
        """Start a call. On the wire, a single answer is a stream of one."""
        if self.is_closed:
            raise WetbulbError("the client is closed")
        return self._channel.unary_stream(route)(request, timeout=timeout, metadata=self._metadata)

    def close(self) -> None:
        """Cancel the calls under way, and take no more."""
        self.is_closed = True
        self._channel.close()


class Exchange:
    """The gRPC calls that one method makes. They share a deadline, and are cancelled together."""

    def __init__(self, connection: Connection, call: Call, deadline: float | None) -> None:
        self.connection = connection
        self.call = call
        self.wording = Wording(call.keywords)
        seconds = connection.deadline if deadline is None else deadline
        if seconds is not None and not (isinstance(seconds, (float, numbers.Real)) and seconds > 0):
            raise refusal("deadline", f"{seconds!r} is not a positive number of seconds")
        # gRPC takes a deadline that is centuries away to have passed.
        self._ends = None if seconds is None or seconds > 1e9 else time.monotonic() + seconds
        self._lock = threading.RLock()  # The collector may cancel a stream from a thread that holds it.
        self._under_way: set[Any] = set()
        self._cancelled = threading.Event()

    def branch(self) -> Exchange:
        """Give an exchange with the same deadline, which is cancelled apart from this one."""
        other = Exchange(self.connection, self.call, None)
        other.wording = self.wording
        other._ends = self._ends
        return other

    def fetch(self, route: str, request: bytes) -> list[bytes]:
        """Give all the messages of an answer."""
        return self.patiently(lambda: list(self.receive(route, request)))

    def open(self, route: str, request: bytes) -> Iterator[bytes]:
        """Wait for the first message of an answer, so that a refusal is raised here, and give them all as they come."""

        def attempt() -> Iterator[bytes]:
            messages = self.receive(route, request)
            return itertools.chain(list(itertools.islice(messages, 1)), messages)

        return self.patiently(attempt)

    def receive(self, route: str, request: bytes) -> Iterator[bytes]:
        """Make a call once, and give its messages as they come."""
        with self._lock:
            if self._cancelled.is_set():
                raise CancelledError("the call was cancelled before its end")
            rpc = self.connection.start(route, request, self._time_left())
            self._under_way.add(rpc)
        try:
            yield from rpc
        except grpc.RpcError as error:
            raise from_status(error, self.connection.address, self.wording) from None
        finally:
            rpc.cancel()
            with self._lock:
                self._under_way.discard(rpc)

    def patiently(self, attempt: Callable[[], T]) -> T:
        """Make an attempt, and a few more after pauses while the server is busy."""
        for pause in _PAUSES_S:
            try:
                return attempt()
            except LimitError as error:
                left = self._time_left()
                if not is_busy(error) or (left is not None and left < pause):
                    raise
            self._cancelled.wait(pause)
        return attempt()

    def cancel(self) -> None:
        """End the calls under way, and start no more."""
        with self._lock:
            self._cancelled.set()
            under_way = list(self._under_way)
        for rpc in under_way:
            rpc.cancel()

    def _time_left(self) -> float | None:
        return None if self._ends is None else max(self._ends - time.monotonic(), 0)
