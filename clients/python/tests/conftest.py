"""Every test calls a real gateway: the wetbulb in WETBULB_BINARY, or on the PATH."""

import json
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import grpc
import pytest

import wetbulb


@pytest.fixture(scope="session")
def binary():
    return os.environ.get("WETBULB_BINARY", "wetbulb")


@pytest.fixture(scope="session")
def client():
    with wetbulb.local() as client:
        yield client


@pytest.fixture(scope="session")
def cases():
    return Path(os.environ.get("WETBULB_TEST_EXAMPLES") or Path(__file__).parents[3] / "examples") / "cases"


@pytest.fixture
def air():
    return {"dry_bulb": 35, "relative_humidity": 0.3}


@pytest.fixture
def nozzle():
    return {"water_flow": "1.5 gph", "sauter_diameter": 30, "exit_speed": 83, "cone_angle": 60, "water": 30}


@pytest.fixture
def serve(binary):
    """Start a server with some flags, and give its address."""
    processes = []

    def start(*flags):
        ports = ["--grpc-listen", "127.0.0.1:0", "--http-listen", "127.0.0.1:0"]
        command = [binary, "serve", *ports, *map(str, flags)]
        processes.append(subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE))
        return json.loads(processes[-1].stderr.readline())["grpc"]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


@pytest.fixture
def relay(client):
    """Give a client whose calls pass through functions of the test's, named for the RPCs, on their way to the gateway.

    Each takes the encoded request, a function that passes a request on, and the call's context.
    """
    channel = grpc.insecure_channel(client.address, [("grpc.enable_http_proxy", 0)])
    servers = []

    def start(**hooks):
        class Handler(grpc.GenericRpcHandler):
            def service(self, details):
                hook = hooks.get(details.method.rpartition("/")[2], lambda request, onward, _: onward(request))
                onward = channel.unary_stream(details.method)
                return grpc.unary_stream_rpc_method_handler(lambda request, context: hook(request, onward, context))

        servers.append(grpc.server(ThreadPoolExecutor(16), [Handler()]))
        port = servers[-1].add_insecure_port("127.0.0.1:0")
        servers[-1].start()
        return wetbulb.connect(f"127.0.0.1:{port}")

    yield start
    for server in servers:
        server.stop(0).wait()
    channel.close()
