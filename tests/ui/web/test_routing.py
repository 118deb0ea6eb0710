"""Each system's table, from its text to the order of the class's addresses."""

import socket
import subprocess
from types import SimpleNamespace

import pytest

from eag.ui.web import addresses, routing

WIFI, CABLE, BOX, VPN = "172.20.3.7", "10.1.0.5", "192.168.56.1", "10.8.0.6"
# The system lists them in the worst order.
INTERFACES = {
    "linux": {"corp0": VPN, "vboxnet0": BOX, "wlan0": WIFI, "eth0": CABLE},
    "darwin": {"ipsec0": VPN, "bridge100": BOX, "en0": WIFI, "en7": CABLE},
    "win32": {"Ethernet 3": VPN, "Ethernet 2": BOX, "WLAN": WIFI, "Ethernet": CABLE},
}
LINUX = """Iface\tDestination\tGateway \tFlags\tRefCnt\tUse\tMetric\tMask\t\tMTU\tWindow\tIRTT
corp0\t00000000\t0100080A\t0003\t0\t0\t50\t00000000\t0\t0\t0
wlan0\t00000000\t010014AC\t0003\t0\t0\t600\t00000000\t0\t0\t0
eth0\t00000000\t0100010A\t0003\t0\t0\t1000\t00000000\t0\t0\t0
eth0\t0000000A\t0100010A\t0003\t0\t0\t0\t000000FF\t0\t0\t0
wlan0\t000014AC\t00000000\t0001\t0\t0\t600\t0000FFFF\t0\t0\t0
vboxnet0\t0038A8C0\t00000000\t0001\t0\t0\t0\t00FFFFFF\t0\t0\t0
"""
MACOS = """Routing tables

Internet:
Destination        Gateway            Flags               Netif Expire
default            link#22            UCSg               ipsec0
default            172.20.0.1         UGScIg                en0
default            10.1.0.1           UGScIg                en7
127                127.0.0.1          UCS                   lo0
172.20.0.1         a0:b1:c2:d3:e4:f5  UHLWIir               en0   1180
192.168.56         link#20            UC              bridge100      !
"""
OLD_MACOS = """Routing tables

Internet:
Destination        Gateway            Flags        Refs      Use   Netif Expire
0/1                10.8.0.5           UGSc           12        0  ipsec0
default            172.20.0.1         UGSc           85        0     en0
default            10.1.0.1           UGScI           2        0     en7
192.168.56         link#20            UC              1        0 bridge100
"""
WINDOWS = """===========================================================================
Schnittstellenliste
 12...0a 00 27 00 00 0c ......VirtualBox Host-Only Ethernet Adapter
===========================================================================

IPv4-Routentabelle
===========================================================================
Aktive Routen:
     Netzwerkziel    Netzwerkmaske          Gateway    Schnittstelle Metrik
          0.0.0.0          0.0.0.0         10.1.0.1         10.1.0.5    281
          0.0.0.0          0.0.0.0       172.20.0.1       172.20.3.7     35
          0.0.0.0          0.0.0.0   Auf Verbindung         10.8.0.6      5
     192.168.56.0    255.255.255.0   Auf Verbindung     192.168.56.1     25
===========================================================================
Ständige Routen:
  Netzwerkadresse          Netzmaske  Gatewayadresse  Metrik
          0.0.0.0          0.0.0.0     192.168.56.1       1
""".replace("\n", "\r\n")


@pytest.fixture
def order(monkeypatch, tmp_path):
    """A table of None cannot be read."""

    def ordered(system, table, interfaces=None):
        def print_table(command, **_):
            if table is None:
                raise subprocess.TimeoutExpired(command, 3)
            return table.encode("cp850")

        interfaces = interfaces or INTERFACES[system]
        listed = {
            name: [SimpleNamespace(family=socket.AF_INET, address=address)]
            for name, address in interfaces.items()
        }
        flags = {"corp0": "up,pointopoint", "ipsec0": "up,pointopoint"}
        states = {name: SimpleNamespace(isup=True, flags=flags.get(name, "")) for name in listed}
        if table is not None:
            (tmp_path / "route").write_text(table, encoding="utf-8")
        monkeypatch.setenv("SYSTEMROOT", str(tmp_path))
        monkeypatch.setattr(routing, "sys", SimpleNamespace(platform=system))
        monkeypatch.setattr(routing, "_LINUX_TABLE", tmp_path / "route")
        monkeypatch.setattr(routing.subprocess, "check_output", print_table)
        monkeypatch.setattr(addresses.psutil, "net_if_addrs", lambda: listed)
        monkeypatch.setattr(addresses.psutil, "net_if_stats", lambda: states)
        return list(addresses._network_addresses.__wrapped__())

    return ordered


@pytest.mark.parametrize(
    ("system", "table"),
    [("linux", LINUX), ("darwin", MACOS), ("darwin", OLD_MACOS), ("win32", WINDOWS)],
    ids=["Linux", "macOS", "old macOS", "German Windows"],
)
def test_the_cheapest_default_route_comes_before_virtualbox_and_a_vpn(order, system, table):
    assert order(system, table) == [WIFI, CABLE, BOX, VPN]


def test_a_vpn_that_poses_as_ethernet_is_known_by_its_name(order):
    table = WINDOWS.replace("Auf Verbindung         10.8.0.6", "10.8.0.5         10.8.0.6")
    assert order("win32", table, {"OpenVPN TAP-Windows6": VPN, "WLAN": WIFI}) == [WIFI, VPN]


def test_where_a_vpn_took_the_only_default_route_a_gateway_shows_the_real_network(order):
    way_to_the_vpn = "wlan0\t076433C6\t010014AC\t0007\t0\t0\t0\tFFFFFFFF\t0\t0\t0"
    table = "\n".join([*LINUX.splitlines()[:2], way_to_the_vpn])
    assert order("linux", table) == [WIFI, BOX, CABLE, VPN]


@pytest.mark.parametrize("flags", ["0002", "0203"], ids=["down", "rejecting"])
def test_a_route_that_carries_nothing_does_not_count(order, flags):
    assert order("linux", LINUX.replace("010014AC\t0003", f"010014AC\t{flags}"))[0] == CABLE


@pytest.mark.parametrize("system", INTERFACES)
@pytest.mark.parametrize("table", [None, "", "Netif Iface\nnot a table\n"])
def test_without_routes_the_systems_order_stays_but_for_172(order, system, table):
    interfaces = {"first": WIFI, "second": BOX, "third": CABLE}
    assert order(system, table, interfaces) == [BOX, CABLE, WIFI]
