"""The system's table of IPv4 routes, which tells the real network from virtual ones.

It is only read: nothing is sent, and no connection is opened.
"""

import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

_LINUX_TABLE = Path("/proc/net/route")
_UP, _GATEWAY, _REJECT = 0x1, 0x2, 0x200  # Linux's flags
_TOOL_SECONDS = 3
_ADDRESS = r"\d+\.\d+\.\d+\.\d+"
# Windows translates its headings and the gateway "On-link", so only a row's shape is relied on.
_WINDOWS_ROW = re.compile(
    rf"\s*{_ADDRESS}\s+(?P<mask>{_ADDRESS})\s+(?P<gateway>\S.*?)"
    rf"\s+(?P<interface>{_ADDRESS})\s+(?P<metric>\d+)\s*"
)


class NetworkRoute(NamedTuple):
    interface: str  # its name, but on Windows its address
    is_default: bool
    has_gateway: bool
    metric: int


def linux_routes(table: str) -> list[NetworkRoute]:
    """Read the text of /proc/net/route."""
    routes = []
    for line in table.splitlines()[1:]:
        interface, _, _, flags_text, _, _, metric, mask, *_ = line.split()
        flags = int(flags_text, 16)
        if flags & _UP and not flags & _REJECT:
            is_default, has_gateway = int(mask, 16) == 0, bool(flags & _GATEWAY)
            routes.append(NetworkRoute(interface, is_default, has_gateway, int(metric)))
    return routes


def macos_routes(table: str) -> list[NetworkRoute]:
    """Read what `netstat -rn -f inet` prints. It has no metrics, but lists the preferred first."""
    routes = []
    headings: list[str] = []
    for place, cells in enumerate(map(str.split, table.splitlines())):
        row = dict(zip(headings, cells, strict=False))
        if "Netif" in cells:
            headings = cells
        elif "Netif" in row and "U" in row["Flags"] and not {"R", "B"} & set(row["Flags"]):
            is_default = row["Destination"] == "default"
            routes.append(NetworkRoute(row["Netif"], is_default, "G" in row["Flags"], place))
    return routes


def windows_routes(table: str) -> list[NetworkRoute]:
    """Read what `route print -4` prints."""
    return [
        NetworkRoute(
            row["interface"],
            is_default=row["mask"] == "0.0.0.0",
            has_gateway=re.fullmatch(_ADDRESS, row["gateway"]) is not None,
            metric=int(row["metric"]),
        )
        for row in map(_WINDOWS_ROW.fullmatch, table.splitlines())
        if row
    ]


def _printed_by(*command: str) -> str:
    output = subprocess.check_output(
        command, stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL, timeout=_TOOL_SECONDS
    )
    return output.decode("ascii", "replace")  # what we read is ASCII in every code page


def system_routes() -> list[NetworkRoute]:
    """Return this machine's routes, or none if they cannot be read."""
    try:
        if sys.platform == "darwin":
            return macos_routes(_printed_by("/usr/sbin/netstat", "-rn", "-f", "inet"))
        if sys.platform == "win32":
            tool = Path(os.environ["SYSTEMROOT"], "System32", "route.exe")
            return windows_routes(_printed_by(str(tool), "print", "-4"))
        return linux_routes(_LINUX_TABLE.read_text(encoding="utf-8"))
    except (OSError, ValueError, KeyError, subprocess.SubprocessError):
        return []
