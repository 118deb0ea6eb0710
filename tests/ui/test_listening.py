import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace
from urllib.request import ProxyHandler, build_opener

import psutil
import pytest

from benchmarks.serving import APP, ROOT, free_port
from eag.ui import listening, private_streamlit

OURS = str(ROOT / ".streamlit" / "config.toml")
LAUNCHER = [sys.executable, "-m", "streamlit", "run", "app.py", "--server.headless", "true"]


def host_config(home, address):
    file = home / ".streamlit" / "config.toml"
    file.parent.mkdir()
    file.write_text(f'[server]\naddress = "{address}"\n' if address else "[server]\n")
    return file


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="needs all of 127/8 to be loopback")
@pytest.mark.parametrize(
    ("command", "variables", "in_hosts_config", "expected"),
    [
        ([*LAUNCHER, "--server.port"], {}, None, "127.0.0.1"),
        ([*LAUNCHER, "--server.port"], {}, "127.0.0.2", "127.0.0.2"),
        (
            [*LAUNCHER, "--server.port"],
            {"STREAMLIT_SERVER_ADDRESS": "127.0.0.3"},
            None,
            "127.0.0.3",
        ),
        ([*LAUNCHER, "--server.address=127.0.0.4", "--server.port"], {}, "127.0.0.2", "127.0.0.4"),
        (APP, {}, "127.0.0.2", "127.0.0.1"),
    ],
    ids=["default", "host's config", "variable", "flag", "eag app"],
)
def test_the_app_listens_on_loopback_unless_told_otherwise(
    tmp_path, command, variables, in_hosts_config, expected
):
    host_config(tmp_path, in_hosts_config)
    port = free_port()
    # The compiled kernels stay where they are, though the home folder moves.
    cache = os.environ.get("XDG_CACHE_HOME", str(Path.home() / ".cache"))
    environment = os.environ | variables | {"HOME": str(tmp_path), "XDG_CACHE_HOME": cache}
    with subprocess.Popen(
        [*command, str(port)], cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True
    ) as started:
        server = psutil.Process(started.pid)
        try:
            greeting = next(line for line in started.stdout if "Explorer is at" in line)
            assert f"http://{expected}:{port}/" in greeting
            with build_opener(ProxyHandler({})).open(f"http://{expected}:{port}/") as reply:
                assert reply.status == 200
            sockets = server.net_connections()
            assert [it.laddr.ip for it in sockets if it.status == psutil.CONN_LISTEN] == [expected]
        finally:
            for process in (*server.children(), server):
                with suppress(psutil.NoSuchProcess):
                    process.kill()


@pytest.mark.parametrize(
    ("defined_in", "address", "in_hosts_config", "expected"),
    [
        (OURS, "127.0.0.1", None, ["0.0.0.0"]),
        (OURS, "127.0.0.1", "127.0.0.1", []),
        (OURS, "127.0.0.1", "127.0.0.2", ["127.0.0.2"]),
        (OURS, "127.0.0.2", None, []),
        ("command-line argument or environment variable", "127.0.0.1", None, []),
    ],
    ids=["default", "host's loopback", "host's address", "our config, edited", "flag"],
)
@pytest.mark.parametrize("private_names", ["there", "gone", "raising"])
def test_community_cloud_gets_every_interface_unless_told_otherwise(
    monkeypatch, tmp_path, defined_in, address, in_hosts_config, expected, private_names
):
    restarts, files = [], [str(host_config(tmp_path, in_hosts_config)), OURS]
    config = {
        "there": SimpleNamespace(
            get_where_defined=lambda _: defined_in, get_config_files=lambda _: files
        ),
        "gone": SimpleNamespace(),
        "raising": SimpleNamespace(get_where_defined=lambda: 0, get_config_files=lambda: 0),
    }[private_names]
    monkeypatch.setattr(private_streamlit, "_private", lambda _: config)
    monkeypatch.setattr("streamlit.get_option", lambda _: address)
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    flags = [] if defined_in == OURS else [f"--server.address={address}"]
    monkeypatch.setattr(sys, "orig_argv", [*LAUNCHER, *flags])
    monkeypatch.setattr(listening, "_CLOUD_CHECKOUTS", ROOT.parent)
    monkeypatch.setattr(os, "set_inheritable", lambda *_: None)
    monkeypatch.setattr(os, "execve", lambda _path, _command, variables: restarts.append(variables))
    monkeypatch.delenv("STREAMLIT_SERVER_ADDRESS", raising=False)
    listening.give_way_to_host()
    assert [each["STREAMLIT_SERVER_ADDRESS"] for each in restarts] == expected
