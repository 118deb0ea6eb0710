import runpy
import socket
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from benchmarks.serving import ROOT
from eag.errors import InputError
from eag.ui.web import addresses

WIFI, BOX = "http://192.0.2.7:8600/eag/", "http://172.17.0.1:8600/eag/"


@pytest.fixture
def options(monkeypatch):
    """The options of a server on a laptop whose routes cannot be read."""
    interfaces = {"lo": "127.0.0.1", "box": "172.17.0.1", "wifi": "192.0.2.7", "off": "192.0.2.8"}
    listed = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in interfaces.items()
    }
    states = {name: SimpleNamespace(isup=name != "off", flags="") for name in interfaces}
    chosen = {"server.address": "0.0.0.0", "server.port": 8600, "server.baseUrlPath": "eag"}
    monkeypatch.delenv("EAG_PUBLIC_URL", raising=False)
    monkeypatch.setattr(addresses.psutil, "net_if_addrs", lambda: listed)
    monkeypatch.setattr(addresses.psutil, "net_if_stats", lambda: states)
    monkeypatch.setattr(addresses.routing, "system_routes", Mock(return_value=[]))
    monkeypatch.setattr(addresses.st, "get_option", chosen.get)
    addresses._network_addresses.cache_clear()
    yield chosen
    addresses._network_addresses.cache_clear()


@pytest.mark.parametrize(
    ("host", "public", "expected"),
    [
        ("0.0.0.0", "", [WIFI, BOX]),
        ("127.0.0.1", "", []),
        ("192.0.2.7", "", [WIFI]),
        ("0.0.0.0", "https://host.example", ["https://host.example/", WIFI, BOX]),
        ("127.0.0.1", "https://host.example", ["https://host.example/"]),
        ("0.0.0.0", "172.17.0.1:8600/eag", [BOX, WIFI]),
    ],
)
def test_the_class_is_given_the_public_address_and_those_of_live_interfaces(
    options, monkeypatch, host, public, expected
):
    options["server.address"] = host
    monkeypatch.setenv("EAG_PUBLIC_URL", public)
    assert addresses.class_urls() == expected


def test_a_rerun_does_not_read_the_routes_again(options):
    addresses.class_urls().clear()
    assert addresses.class_urls() == [WIFI, BOX]
    addresses.routing.system_routes.assert_called_once()


@pytest.mark.parametrize(
    ("public", "visited", "expected"),
    [
        ("", "http://localhost:8600/eag/class", f"{WIFI}class"),
        ("", "https://other.example/eag/class", "https://other.example/eag/class"),
        ("host.example", "http://localhost:8600/eag/class", "http://host.example/class"),
        ("host.example/a/b", "http://192.0.2.7:8600/eag/class", "http://host.example/a/b/class"),
        ("host.example/a", "http://localhost:8600/eag", "http://host.example/a/"),
        ("host.example/a", None, "http://host.example/a/"),
        ("host.example/a", "http://host.example/a", "http://host.example/a/"),
        ("host.example/a", "http://host.example/a/class", "http://host.example/a/class"),
        ("host.example/a", "http://alias.example/a/class", "http://host.example/a/class"),
        ("host.example", "https://name.example/~/+/class", "http://host.example/class"),
    ],
)
def test_a_link_for_others_keeps_its_page(options, monkeypatch, public, visited, expected):
    monkeypatch.setenv("EAG_PUBLIC_URL", public)
    monkeypatch.setattr(addresses.st, "context", SimpleNamespace(url=visited))
    assert addresses.page_url_for_others() == expected


@pytest.mark.parametrize(
    ("typed", "url"),
    [
        ("192.168.1.5:8501", "http://192.168.1.5:8501/"),
        (" HTTPS://Host.Example/EAG\n", "https://host.example/EAG/"),
        ("https://host.example:443//~ada/my%20app/", "https://host.example/~ada/my%20app/"),
        ("laptop:443", "http://laptop:443/"),
        ("[2001:db8::1]:8501/eag", "http://[2001:db8::1]:8501/eag/"),
    ],
)
def test_a_typed_address_becomes_a_root(typed, url):
    assert addresses.checked_root_url(typed) == addresses.checked_root_url(url) == url


@pytest.mark.parametrize(
    ("cause", "texts"),
    [
        ("http://", ["ftp://host.example", "://host.example"]),
        ("password", ["ada:secret@host.example", "https://ada@host.example/"]),
        ("root", ["host.example/class?code=ABC", "host.example?", "host.example/#top"]),
        ("200", ["host.example/" + "a" * 200, "host.example/" + "a" * 185]),
        ("port", ["host.example:0", "host.example:65536"]),
        ("path", ["host.example/a b", "host.example/../a", "host.example/%2e", 'host.example/"']),
        ("look like", ["", "http://", "/eag", "two words", "host..example", "host.example:port"]),
        ("look like", ["javascript:alert(1)", "http:/host.example", "host\n.example", "hôte.fr"]),
        ("look like", ["192.168.1:8501", "192.168.1.256", "8501", "0.0.0.0:8501", "[::1", "::1"]),
    ],
)
def test_a_bad_address_gets_a_sentence_with_its_cause(cause, texts):
    for text in texts:
        with pytest.raises(InputError, match=cause):
            addresses.checked_root_url(text)


def test_the_launcher_stops_at_a_bad_public_address_with_one_sentence(monkeypatch):
    monkeypatch.setenv("EAG_PUBLIC_URL", "ftp://host.example")
    with pytest.raises(SystemExit, match=r"^In EAG_PUBLIC_URL, the address must begin with"):
        runpy.run_path(str(ROOT / "app.py"))
