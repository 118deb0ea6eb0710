"""What a page makes a browser load."""

import re
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest
from playwright.sync_api import expect

from eag.ui.web import private_frontend
from tests.pages.visiting import SMALL_RACE, settle, slider

HTTP = build_opener(ProxyHandler({}))
HEADER_BYTES = 300
MOST_LOOKS = 20_000
HINT = re.compile(r'<link [^>]*fetchpriority[^>]*href="\./([^"]+)">')
LOADED = "performance.getEntriesByType('resource').map((entry) => entry.name)"
CURVE, FIGURE = ".race-chart .js-line", ".why-picture canvas[aria-label]"


def fetched(url, **headers):
    """As on a classroom's http, where a browser takes no brotli."""
    with HTTP.open(Request(url, headers={"Accept-Encoding": "gzip"} | headers)) as reply:
        return reply.headers, reply.read()


@pytest.fixture(scope="module")
def icons_url(app_url):
    """Once the server has cut the font down."""
    url = f"{app_url}/static/media/{private_frontend.icon_font().name}"
    assert any("no-cache" in fetched(url)[0]["Cache-Control"] for _ in range(MOST_LOOKS))
    return url


def files_loaded(page, url, sign):
    page.add_init_script("performance.setResourceTimingBufferSize(10_000)")
    page.goto(url)
    expect(page.locator(sign).first).to_be_attached()
    settle(page)
    return {address for address in page.evaluate(LOADED) if "static/" in address}


@pytest.mark.usefixtures("icons_url")
@pytest.mark.parametrize(
    ("link", "sign", "most_bytes"),
    [(f"?{SMALL_RACE}", CURVE, 2_700_000), ("lessons", FIGURE, 1_250_000)],
)
def test_a_page_is_light(new_page, app_url, link, sign, most_bytes):
    """The targets of 2.8 and 1.3 MB leave the rest for the page's own data."""
    files = files_loaded(new_page(is_newcomer=True), f"{app_url}/{link}", sign)
    assert len(files) > 50
    assert sum(len(fetched(url)[1]) + HEADER_BYTES for url in files) < most_bytes
    assert any("plotly-plain" in url for url in files) == (sign == CURVE)
    assert [url for url in files if re.search(r"plotly\.min|SourceCode", url)] == []


@pytest.mark.parametrize(("link", "sign"), [(f"?{SMALL_RACE}", CURVE), ("lessons", FIGURE)])
def test_the_hints_name_only_what_the_page_would_load_without_them(page, app_url, link, sign):
    url = f"{app_url}/{link}"
    plain = {"body": private_frontend.first_page(), "content_type": "text/html"}
    page.context.grant_permissions(["local-network-access"])  # for a page from no address
    page.route(lambda asked: asked == url, lambda route: route.fulfill(**plain))
    loaded = files_loaded(page, url, sign)
    hinted = {f"{app_url}/{address}" for address in HINT.findall(page.request.get(url).text())}
    assert len(hinted) > 20
    assert hinted - loaded == set()


def test_a_browser_that_has_the_icons_is_not_sent_them_again(icons_url):
    with pytest.raises(HTTPError, match="304"):
        fetched(icons_url, **{"If-None-Match": fetched(icons_url)[0]["ETag"]})


def test_the_whole_plotly_steps_in_if_its_plain_part_fails(page, app_url):
    broken = {"body": "missing();", "content_type": "text/javascript"}
    page.route("**/plotly-plain.min.js", lambda route: route.fulfill(**broken))
    files = files_loaded(page, f"{app_url}/?{SMALL_RACE}", CURVE)
    assert any(url.endswith("/plotly.min.js") for url in files)


def test_a_tab_from_before_an_upgrade_reloads_and_its_code_can_be_copied(new_page, app_url):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    files_loaded(page, f"{app_url}/?{SMALL_RACE}", CURVE)
    page.evaluate("window.eagFolder = 'an earlier one'")
    with page.expect_event("load"):
        slider(page, "β").press("ArrowLeft")
    settle(page)

    page.get_by_role("button", name="Save or open").click()
    menu = page.get_by_test_id("stPopoverBody")
    menu.get_by_text("Repeat these runs with code").click()
    menu.get_by_role("button", name="Copy").first.click()
    expect(menu.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").startswith("eag solve C125.9 ")
