"""Keeps our loopback default from locking out a host that runs `streamlit run app.py`.

Streamlit lets a flag or a variable override our config.toml, but not the host's own config.toml.
"""

import os
import sys
from contextlib import suppress
from pathlib import Path

import streamlit as st

from eag.folders import bundled
from eag.ui.private_streamlit import config_files, file_that_sets, option_in

_OPTION, _VARIABLE = "server.address", "STREAMLIT_SERVER_ADDRESS"
_LOOPBACK, _ALL_INTERFACES = "127.0.0.1", "0.0.0.0"
_CLOUD_CHECKOUTS = Path("/mount/src")  # where Community Cloud puts a repository
_STANDARD_STREAMS = (0, 1, 2)


def _hosts_address() -> str | None:
    """Where the host expects us, if only our default stands in its way."""
    ours = (bundled(".streamlit") / "config.toml").resolve()
    source = file_that_sets(_OPTION)
    if source is None or source.resolve() != ours or st.get_option(_OPTION) != _LOOPBACK:
        return None
    for file in reversed(config_files()):
        if file.resolve() != ours and (address := option_in(file, _OPTION)):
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
