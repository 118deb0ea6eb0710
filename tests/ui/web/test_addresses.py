import socket
from types import SimpleNamespace

import pytest

from eag.ui.web import addresses


@pytest.mark.parametrize(
    ("host", "expected"),
    [("0.0.0.0", ["http://192.0.2.7:8600/eag/", "http://172.17.0.1:8600/eag/"]), ("127.0.0.1", [])],
)
def test_the_class_is_given_the_addresses_of_live_interfaces(monkeypatch, host, expected):
    interfaces = {"lo": "127.0.0.1", "box": "172.17.0.1", "wifi": "192.0.2.7", "off": "192.0.2.8"}
    listed = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in interfaces.items()
    }
    states = {name: SimpleNamespace(isup=name != "off") for name in interfaces}
    options = {"server.address": host, "server.port": 8600, "server.baseUrlPath": "eag"}
    monkeypatch.setattr(addresses.psutil, "net_if_addrs", lambda: listed)
    monkeypatch.setattr(addresses.psutil, "net_if_stats", lambda: states)
    monkeypatch.setattr(addresses.st, "get_option", options.get)
    assert addresses.class_urls() == expected
