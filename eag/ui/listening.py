"""Keeps our loopback default from locking out a host that runs `streamlit run app.py`.

Streamlit lets a flag or a variable override our config.toml, but not the host's own config.toml.
"""

import os
import sys
import tomllib
from contextlib import suppress
from pathlib import Path

from streamlit import config

from eag.folders import bundled

_OPTION, _VARIABLE = "server.address", "STREAMLIT_SERVER_ADDRESS"
_LOOPBACK, _ALL_INTERFACES = "127.0.0.1", "0.0.0.0"
_CLOUD_CHECKOUTS = Path("/mount/src")  # where Community Cloud puts a repository
_STANDARD_STREAMS = (0, 1, 2)


def _address_in(file: Path) -> str | None:
    try:
        return tomllib.loads(file.read_text(encoding="utf-8"))["server"]["address"]
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _hosts_address() -> str | None:
    """Where the host expects us, if only our default stands in its way."""
    ours = (bundled(".streamlit") / "config.toml").resolve()
    is_from_us = Path(config.get_where_defined(_OPTION)).resolve() == ours
    if not is_from_us or config.get_option(_OPTION) != _LOOPBACK:
        return None
    for name in reversed(config.get_config_files("config.toml")):
        if Path(name).resolve() != ours and (address := _address_in(Path(name))):
            return None if address == _LOOPBACK else address
    return _ALL_INTERFACES if ours.is_relative_to(_CLOUD_CHECKOUTS) else None


def _release_socket_at_restart() -> None:
    """Streamlit makes it inheritable, so it would keep the port from the new start."""
    for descriptor in (int(each.name) for each in Path("/dev/fd").iterdir()):
        if descriptor not in _STANDARD_STREAMS:
            with suppress(OSError):  # the listing's own is closed by now
                os.set_inheritable(descriptor, False)


def give_way_to_host() -> None:
    """Streamlit opens its socket before it reads app.py, so another address takes a new start."""
    can_restart = os.name == "posix" and not os.environ.get(_VARIABLE)
    if can_restart and (address := _hosts_address()):
        print(f"Starting again on {address}, where this host expects the app.", flush=True)
        _release_socket_at_restart()
        command = [sys.executable, *sys.orig_argv[1:]]
        os.execve(sys.executable, command, os.environ | {_VARIABLE: address})
