"""The addresses at which people reach this server."""

import ipaddress
import os
import re
import socket
from urllib.parse import unquote, urlsplit

import psutil
import streamlit as st
from cachetools.func import ttl_cache

from eag.errors import InputError
from eag.ui.web import routing
from eag.ui.web.routing import NetworkRoute

PUBLIC_URL_VARIABLE = "EAG_PUBLIC_URL"
_ALL_INTERFACES = ("0.0.0.0", "::")
_CLOUD_FRAME = "/~/+"  # Community Cloud's path for the frame inside its own page
_CACHE_SECONDS = 10  # every rerun asks, but a laptop may change its network
# Windows does not say which interfaces are point-to-point, and a TAP device poses as Ethernet.
_TUNNEL_NAME = re.compile(r"^(u?tun|tap|wg|ppp|zt)|vpn|wireguard|tailscale|zerotier", re.IGNORECASE)
_MOST_URL_CHARACTERS = 200
_DEFAULT_PORTS = {"http": 80, "https": 443}
_HOST_AND_PORT = re.compile(r"(?P<host>\[[0-9a-f]*:[0-9a-f:.]+\]|[^\[\]:]+)(:(?P<port>[0-9]+))?")
_HOST_NAME = re.compile(r"\w[\w-]*(\.\w[\w-]*)*", re.ASCII)
_FOLDER = re.compile(r"([\w.~+@-]|%[0-9a-fA-F]{2})+", re.ASCII)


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


def _is_host(host: str) -> bool:
    if ":" in host or host.rpartition(".")[2].isdecimal():  # no name ends with a number
        try:
            return not ipaddress.ip_address(host).is_unspecified and "%" not in host
        except ValueError:
            return False
    return _HOST_NAME.fullmatch(host) is not None


def checked_root_url(text: str) -> str:
    """Return what a person typed as http(s)://host[:port]/path/, or say what is wrong with it."""
    text = text.strip()
    if len(text) > _MOST_URL_CHARACTERS:
        raise InputError(f"The address may have at most {_MOST_URL_CHARACTERS} characters.")
    scheme, _, rest = text.partition("://") if "://" in text else ("http", "", text)
    authority, _, path = rest.partition("/")
    if scheme.lower() not in _DEFAULT_PORTS:
        raise InputError("The address must begin with http:// or https://, or with its host.")
    if "?" in rest or "#" in rest:
        raise InputError("The address must be the app's root, with no “?” or “#” in it.")
    if "@" in authority:
        raise InputError("The address must not hold a user's name or a password.")
    parts = _HOST_AND_PORT.fullmatch(authority.lower())
    if not parts or not _is_host(parts["host"].strip("[]")):
        raise InputError("The address must look like 192.168.1.5:8501 or https://host.example/eag.")
    if parts["port"] and not 1 <= int(parts["port"]) <= 65_535:
        raise InputError("The address's port must be from 1 to 65535.")
    folders = [each for each in path.split("/") if each]
    if not all(_FOLDER.fullmatch(each) and unquote(each).strip(".") for each in folders):
        raise InputError("The address's path must be of letters, digits and dashes, like /eag.")
    # Browsers leave out a scheme's usual port, and their addresses are compared with this one.
    port = int(parts["port"] or 0)
    host = parts["host"] + ("" if port in (0, _DEFAULT_PORTS[scheme.lower()]) else f":{port}")
    url = "/".join([f"{scheme.lower()}://{host}", *folders, ""])
    # What is returned must pass again, although it may have grown.
    return checked_root_url(url) if len(url) > _MOST_URL_CHARACTERS else url


def public_url() -> str | None:
    """Return the app's root as others reach it, if whoever started the server has stated it."""
    text = os.environ.get(PUBLIC_URL_VARIABLE, "").strip()
    try:
        return checked_root_url(text) if text else None
    except InputError as error:
        raise InputError(f"In {PUBLIC_URL_VARIABLE}, t{str(error)[1:]}") from None


def _rank(address: str, routes: list[NetworkRoute], is_tunnel: bool) -> tuple[object, ...]:
    """Order an interface by its routes. The lowest is the likeliest to be the room's network."""
    outward = [(not each.is_default, each.metric) for each in routes if each.has_gateway]
    # Only a link with one other end can carry everything without a gateway.
    is_tunnel = is_tunnel or any(each.is_default and not each.has_gateway for each in routes)
    # Containers' and virtual machines' networks are mostly in 172.16/12.
    return is_tunnel, not outward, min(outward, default=()), address.startswith("172.")


@ttl_cache(maxsize=1, ttl=_CACHE_SECONDS)
def _network_addresses() -> tuple[str, ...]:
    states, routes = psutil.net_if_stats(), routing.system_routes()
    ranks = {}
    for name, addresses in psutil.net_if_addrs().items():
        if name not in states or not states[name].isup:
            continue
        is_tunnel = "pointopoint" in states[name].flags or bool(_TUNNEL_NAME.search(name))
        for address in (each.address for each in addresses if each.family == socket.AF_INET):
            parsed = ipaddress.ip_address(address)
            if not (parsed.is_loopback or parsed.is_link_local):
                own_routes = [each for each in routes if each.interface in (name, address)]
                ranks[address] = _rank(address, own_routes, is_tunnel)
    return tuple(sorted(ranks, key=ranks.__getitem__))


def class_urls() -> list[str]:
    """Return the app's roots for other devices, the likeliest first. Nothing is sent."""
    if is_open_to_all():
        urls = [_url(each) for each in _network_addresses()]
    else:
        urls = [] if is_local(own_url()) else [own_url()]
    public = public_url()
    return [public, *(each for each in urls if each != public)] if public else urls


def is_local(url: str) -> bool:
    return urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1", *_ALL_INTERFACES)


def _page_under(root: str, url: str) -> str:
    """A proxy may show the app under another path than the server's own."""
    visited, public = urlsplit(url), urlsplit(root)
    roots = [public.path] if visited.netloc == public.netloc else []
    for path in (*roots, urlsplit(own_url()).path):
        if f"{visited.path}/".startswith(path):
            return root + visited.path[len(path) :]
    return root + visited.path.rpartition("/")[2]


def page_url_for_others() -> str:
    """Return this page under the public address, or else the visitor's own if others can use it."""
    url = (st.context.url or own_url()).replace(_CLOUD_FRAME, "", 1)
    if public := public_url():
        return _page_under(public, url)
    if is_local(url) and (others := class_urls()):
        return urlsplit(url)._replace(netloc=urlsplit(others[0]).netloc).geturl()
    return url
