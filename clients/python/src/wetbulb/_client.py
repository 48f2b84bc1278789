"""The client, and the two ways to get one."""

from __future__ import annotations

import os
import weakref
from collections.abc import Callable
from pathlib import Path

import grpc

from ._connection import Connection
from ._server import Server
from .calls import Groups


class Client(Groups):
    """The calls of one gateway, in groups such as client.psychro and client.canal. Threads may share it.

    wetbulb.connect and wetbulb.local make one. It closes at the end of a with block, or when it is no longer used.
    """

    def __init__(self, connection: Connection, stop_server: Callable[[], object] = lambda: None) -> None:
        super().__init__(connection)
        self._connection = connection
        self._stop_server = stop_server

    @property
    def address(self) -> str:
        """The gateway's HOST:PORT for gRPC."""
        return self._connection.address

    def close(self) -> None:
        """Cancel the calls under way, and stop the server if wetbulb.local started it."""
        self._connection.close()
        self._stop_server()

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<wetbulb.Client of {self.address}{', closed' if self._connection.is_closed else ''}>"


def connect(
    address: str = "127.0.0.1:50051",
    *,
    tls: bool = False,
    ca_file: str | os.PathLike[str] | None = None,
    token: str | None = None,
    deadline: float | None = None,
    calls_at_once: int = 8,
) -> Client:
    """Give a client of a running gateway. It connects at its first call.

    Args:
        address: The gateway's HOST:PORT for gRPC.
        tls: Call over TLS, and trust the usual authorities.
        ca_file: Call over TLS, and trust the authorities in this PEM file.
        token: A bearer token, by default that in WETBULB_TOKEN. It goes beyond this machine only over TLS.
        deadline: The most seconds that a call may take, unless it gives its own deadline.
        calls_at_once: How many parts of a long batch may be under way together. With 1, a batch is not split.
    """
    if address.startswith(("http://", "https://")):
        raise ValueError(f"address: {address} is a URL; give the gateway's HOST:PORT for gRPC, such as 127.0.0.1:50051")
    credentials = None
    if ca_file is not None:
        authorities = Path(ca_file).expanduser().read_bytes()
        if b"-----BEGIN CERTIFICATE-----" not in authorities:
            raise ValueError(f"ca_file: {ca_file} holds no PEM certificate")
        credentials = grpc.ssl_channel_credentials(authorities)
    elif tls:
        credentials = grpc.ssl_channel_credentials()
    if token is None:
        token = os.environ.get("WETBULB_TOKEN", "")
    return Client(Connection(address, credentials, token.strip(), deadline, calls_at_once))


def local(
    binary: str | os.PathLike[str] | None = None, *, deadline: float | None = None, calls_at_once: int = 8
) -> Client:
    """Start the wetbulb program on a free port of this machine, and give a client of it.

    The program stops when the client is closed or no longer used, or when Python exits. It takes no setting from
    the WETBULB_ variables.

    Args:
        binary: The program, by default that in WETBULB_BINARY, or else the wetbulb on the PATH.
        deadline: As for connect.
        calls_at_once: As for connect.
    """
    server = Server(binary)
    try:
        connection = Connection(server.address, None, "", deadline, calls_at_once)
    except BaseException:
        server.stop()
        raise
    # A group or a stream may outlive its client, and each of them keeps the connection.
    return Client(connection, weakref.finalize(connection, server.stop))
