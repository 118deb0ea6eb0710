"""The addresses at which people reach this server."""

import ipaddress
import socket
from urllib.parse import urlsplit

import psutil
import streamlit as st

_ALL_INTERFACES = ("0.0.0.0", "::")
_CLOUD_FRAME = "/~/+"  # Community Cloud's path for the frame inside its own page


def _url(host: str) -> str:
    name = f"[{host}]" if ":" in host else host
    base = st.get_option("server.baseUrlPath").strip("/")
    return f"http://{name}:{st.get_option('server.port')}/{base}{'/' * bool(base)}"


def _host() -> str:
    return st.get_option("server.address") or _ALL_INTERFACES[0]


def is_open_to_all() -> bool:
    return _host() in _ALL_INTERFACES


def own_url() -> str:
    return _url("localhost" if is_open_to_all() else _host())


def class_urls() -> list[str]:
    """This machine's addresses on its networks, read from its interfaces: nothing is sent."""
    if not is_open_to_all():
        return []
    states = psutil.net_if_stats()
    found = [
        ipaddress.ip_address(each.address)
        for name, addresses in psutil.net_if_addrs().items()
        for each in addresses
        if each.family == socket.AF_INET and name in states and states[name].isup
    ]
    usable = [str(each) for each in found if not (each.is_loopback or each.is_link_local)]
    # Containers' and virtual machines' networks are mostly in 172.16/12.
    return [_url(each) for each in sorted(usable, key=lambda each: each.startswith("172."))]


def is_local(url: str) -> bool:
    return urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1", *_ALL_INTERFACES)


def page_url_for_others() -> str:
    """The visitor's own address for this page, unless that would work on this machine only."""
    url = (st.context.url or own_url()).replace(_CLOUD_FRAME, "", 1)
    if is_local(url) and (others := class_urls()):
        return urlsplit(url)._replace(netloc=urlsplit(others[0]).netloc).geturl()
    return url
