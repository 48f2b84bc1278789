import gc
import os
import socket
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import wetbulb

TOKEN = "a-token-that-must-stay-secret"


def is_listening(address):
    host, _, port = address.rpartition(":")
    with socket.socket() as probe:
        return probe.connect_ex((host, int(port))) == 0


def test_tls_and_a_token(serve, air, tmp_path, monkeypatch):
    if "WETBULB_TEST_IDENTITY" not in os.environ:
        pytest.skip("this needs the certificate that 'go test ./e2e -run TestPython' makes")
    identity = Path(os.environ["WETBULB_TEST_IDENTITY"])
    (tmp_path / "tokens").write_text(TOKEN)
    address = serve(
        "--tls-cert", identity / "tls.crt", "--tls-key", identity / "tls.key", "--token-file", tmp_path / "tokens"
    )
    trusting = {"ca_file": identity / "ca.crt"}
    assert wetbulb.connect(address, **trusting, token=TOKEN).psychro.state(**air).state.dry_bulb_c == 35
    for token in (None, TOKEN + "2"):
        with pytest.raises(wetbulb.AuthenticationError):
            wetbulb.connect(address, **trusting, token=token).psychro.state(**air)
    for tls in (True, False):  # The usual authorities have not signed its certificate.
        with pytest.raises(wetbulb.UnavailableError):
            wetbulb.connect(address, tls=tls, token=TOKEN).psychro.state(**air)
    monkeypatch.setenv("WETBULB_TOKEN", TOKEN + "\n")
    assert wetbulb.connect(address, **trusting).psychro.state(**air).state.dry_bulb_c == 35


@pytest.mark.parametrize("address", ["gateway.invalid:50051", "127.0.0.1.invalid:50051", "192.0.2.1:50051"])
def test_a_token_does_not_leave_the_machine_in_the_clear(address, monkeypatch):
    monkeypatch.setattr("grpc.insecure_channel", lambda *_: pytest.fail("a channel was opened"))
    with pytest.raises(ValueError, match="only over TLS"):
        wetbulb.connect(address, token=TOKEN)


@pytest.mark.parametrize("settings", [{"token": "a\nb"}, {"calls_at_once": 0}, {"ca_file": __file__}])
def test_a_bad_setting_is_named(client, settings):
    with pytest.raises(ValueError, match=f"^{next(iter(settings))}: "):
        wetbulb.connect(client.address, **settings)


def test_a_deadline_is_the_clients_or_the_calls(client, relay, air):
    def never_answer(request, onward, context):
        ended = threading.Event()
        if context.add_callback(ended.set):
            ended.wait(30)
        return iter(())

    stalled = relay(ComputeState=never_answer)
    with pytest.raises(wetbulb.DeadlineError):
        stalled.psychro.state(**air, deadline=0.05)
    with pytest.raises(TimeoutError):
        wetbulb.connect(stalled.address, deadline=0.05).psychro.state(**air)
    hasty = wetbulb.connect(client.address, deadline=1e-9)
    assert hasty.psychro.state(**air, deadline=float("inf")).state.dry_bulb_c == 35


def test_a_local_server_stops_when_it_is_closed(air, monkeypatch):
    monkeypatch.setenv("WETBULB_TOKEN_FILE", "no such file")
    monkeypatch.setenv("WETBULB_LOG_LEVEL", "error")
    with wetbulb.local() as client:
        assert client.psychro.state(**air).state.dry_bulb_c == 35
    assert not is_listening(client.address)
    client.close()
    with pytest.raises(wetbulb.WetbulbError, match="closed"):
        client.psychro.state(**air)
    with pytest.raises(wetbulb.UnavailableError, match=client.address):
        wetbulb.connect(client.address).psychro.state(**air)


def test_a_local_server_lasts_for_as_long_as_it_is_used(air):
    client = wetbulb.local()
    address, psychro = client.address, client.psychro
    del client
    gc.collect()
    assert psychro.state(**air).state.dry_bulb_c == 35
    del psychro
    gc.collect()
    assert not is_listening(address)


def test_a_local_server_stops_when_python_exits():
    program = "import wetbulb; client = wetbulb.local(); print(client.address); raise SystemExit(3)"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (3, "")
    assert not is_listening(done.stdout.strip())


def test_a_local_servers_log_is_drained(tmp_path):
    chatty = tmp_path / "chatty"
    chatty.write_text(f"""#!/bin/sh
echo '{{"grpc": "127.0.0.1:0"}}' >&2
yes 'a line of the log' | head -n 20000 >&2
echo done > "{tmp_path}/pipe"
""")
    chatty.chmod(0o755)
    os.mkfifo(tmp_path / "pipe")
    with wetbulb.local(chatty):
        assert subprocess.run(["cat", tmp_path / "pipe"], capture_output=True, timeout=30).stdout == b"done\n"


def test_a_program_that_is_missing_or_fails_is_a_clear_error(tmp_path):
    with pytest.raises(wetbulb.LocalServerError, match="was not found.*WETBULB_BINARY"):
        wetbulb.local(tmp_path / "wetbulb")
    (tmp_path / "wetbulb").write_text("#!/bin/sh\necho 'error: no port is free' >&2\nexit 1\n")
    (tmp_path / "wetbulb").chmod(0o755)
    with pytest.raises(wetbulb.LocalServerError, match="did not begin to serve: error: no port is free"):
        wetbulb.local(tmp_path / "wetbulb")
