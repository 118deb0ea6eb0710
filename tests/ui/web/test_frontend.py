import asyncio
import gzip
import re
import threading

import brotli
import pytest
from starlette.applications import Starlette
from starlette.responses import Response
from starlette.routing import Route

from eag.teaching.lesson import lessons
from eag.ui import server
from eag.ui.state.sitemap import PAGES
from eag.ui.web import frontend, old_browsers, preloading, private_frontend, static_files
from eag.ui.web.packing import FOR_GOOD

LEFT_TO_STREAMLIT = 418
UNPACK = {"br": brotli.decompress, "gzip": gzip.decompress, "identity": bytes}


def get(address, encoding="identity", method="GET"):
    """Returns the status, the headers and the unpacked body of an answer."""
    streamlit = Route("/{path:path}", Response(status_code=LEFT_TO_STREAMLIT))
    (imported := threading.Event()).set()
    app = frontend.LightFrontend(
        Starlette(routes=[*server.APP_PARTS["routes"], streamlit]), imported
    )
    path, _, query = address.partition("?")
    scope = {"type": "http", "method": method, "path": path, "query_string": query.encode()}
    sent = []

    async def send(message):
        sent.append(message)

    asyncio.run(app(scope | {"headers": [(b"accept-encoding", encoding.encode())]}, None, send))
    headers = {name.decode(): value.decode() for name, value in sent[0]["headers"]}
    body = UNPACK[headers.get("content-encoding", "identity")](sent[1]["body"])
    return sent[0]["status"], headers, body


def hints(link):
    page = get(f"/{link}")[2].decode()
    return re.findall(r'fetchpriority="\w+" href="\./([^"]+)"', page)


def has_plotly(link):
    return any("plotly-plain" in address for address in hints(link))


@pytest.mark.parametrize("encoding", UNPACK)
def test_scripts_and_sheets_come_packed_unchanged_and_for_good(encoding):
    theirs = re.findall(r'"\./(static/\w+/index\.[\w-]+\.\w+)"', private_frontend.first_page())
    files = {address: private_frontend.FOLDER / address for address in theirs}
    files[f"{static_files.scripts_folder()}/web/feed.js"] = static_files.UI / "web/feed.js"
    assert {file.suffix for file in files.values()} == {".js", ".css"}
    assert len(files) == 3
    for address, file in files.items():
        status, headers, body = get(f"/{address}", encoding)
        assert (status, body) == (200, file.read_bytes())
        assert headers.get("content-encoding", "identity") == encoding
        assert (headers["cache-control"], headers["vary"]) == (FOR_GOOD, "Accept-Encoding")
        kind = "css" if file.suffix == ".css" else "javascript"
        assert headers["content-type"] == f"text/{kind}; charset=utf-8"


def test_a_changed_script_has_a_new_address_and_the_old_one_is_not_kept(monkeypatch):
    assert get("/0123456789-eag-static/web/feed.js")[1]["cache-control"] == "no-store"
    before = static_files.scripts_folder()
    changed = static_files._own_scripts() | {"web/feed.js": ""}
    monkeypatch.setattr(static_files, "_own_scripts", lambda: changed)
    assert static_files.scripts_folder.__wrapped__() != before


@pytest.mark.parametrize(
    "address",
    [
        "/static/js/none.12345678.js",
        "/static/js/../../../config.py",
        "/_stcore/health",
        "/favicon.png",
        "/lessons/",
        "//",
    ],
)
def test_other_addresses_are_left_to_streamlit(address):
    assert get(address)[0] == LEFT_TO_STREAMLIT
    assert get("/", method="POST")[0] == LEFT_TO_STREAMLIT


@pytest.mark.parametrize("address", ["/nowhere", "/index.html", "/Lessons"])
def test_an_unknown_name_starts_as_the_default_page_does(address):
    assert get(address) == get("/")


def test_under_a_prefix_only_the_apps_own_addresses_are_answered(monkeypatch):
    monkeypatch.setattr(frontend.st, "get_option", {"server.baseUrlPath": "class/eag"}.get)
    script = next(iter(private_frontend.scripts_and_sheets()))
    for address in ("", "lessons", "nowhere", script):
        assert get(f"/class/eag/{address}")[0] == 200
        assert get(f"/{address}")[0] == LEFT_TO_STREAMLIT


def test_every_page_is_streamlits_own_with_hints_at_files_that_exist():
    assert preloading.NEEDS.keys() == PAGES.keys()
    head, body = private_frontend.first_page().split("</head>")
    body = body.replace("</body>", f"{old_browsers.first_scripts('app')}</body>")
    for path, needs in preloading.NEEDS.items():
        _, headers, page = get(f"/{path}", "gzip")
        assert headers["cache-control"] == "no-cache"
        before, after = re.split(r'<script [^>]*web/views.js"></script>\n', page.decode())
        assert 'type="module"' not in before
        assert (before + after).startswith(head)
        assert page.decode().endswith(body)
        assert all(private_frontend.scripts_for([element]) for element in needs.elements)
    hinted = {address for path in PAGES for address in hints(path)}
    assert {get(f"/{address}")[0] for address in hinted} == {200}


def test_hints_follow_the_imports_and_name_plotly_only_for_a_chart():
    names = {address.partition("eag-static/")[2] for address in hints("")}
    assert names >= {
        "figure/race_figure.js",
        "shared/plot.js",
        "shared/charts/contrast.js",
        "layout/drawer.js",
    }
    assert has_plotly("")
    assert not any(map(has_plotly, ["lessons", "lessons?lesson=none", "inside", "class"]))
    charted = {name for name in lessons()[0] if has_plotly(f"lessons?lesson={name}")}
    assert "lambda" in charted
    assert not any(lessons()[0][name].part == "The idea" for name in charted)


@pytest.mark.parametrize("page", [None, "<html><head></head>Another form</html>"])
def test_streamlit_serves_its_files_itself_if_they_have_changed(monkeypatch, tmp_path, page):
    script = next(iter(private_frontend.scripts_and_sheets()))
    if page:
        (tmp_path / "index.html").write_text(page)
    monkeypatch.setattr(private_frontend, "FOLDER", tmp_path)
    for name in ("scripts_and_sheets", "first_page", "icon_font"):
        monkeypatch.setattr(private_frontend, name, getattr(private_frontend, name).__wrapped__)
    assert {get(address)[0] for address in ("/", f"/{script}")} == {LEFT_TO_STREAMLIT}
    assert frontend.icon_font.cut_down() is None
