"""The app behind an imitation of Streamlit Community Cloud."""

import re
from itertools import takewhile
from urllib.parse import urlsplit

from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.pages.cloud import FRAME_PATH
from tests.pages.test_address import PATH, TRIANGLE, heading, upload
from tests.pages.test_whole_site import PAGES
from tests.pages.visiting import go_to, share

NO_UPLOAD = "made with an uploaded graph"


def visit(page, url):
    page.goto(url)
    return page.frame_locator("iframe[name=app]")


def test_every_page_works_in_the_frame(page, download, cloud_url):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    app = visit(page, f"{cloud_url}/?graph=seven&runs=2&budget=50")
    for title, sign in PAGES.items():
        go_to(app, title)
        expect(app.locator(sign).first).to_be_attached()
        expect(app.get_by_test_id("stException")).to_have_count(0)
    app.get_by_role("button", name="More", exact=True).click()
    assert "p edge 7 " in download(app.get_by_role("link", name="DIMACS")).read_text()
    page.keyboard.press("Escape")
    app.get_by_role("button", name="Save or open").click()
    assert '"seven"' in download(app.get_by_role("button", name="Save the experiment")).read_text()
    expect(page).to_have_url(f"{cloud_url}/graphs?graph=seven&runs=2&budget=50")

    inside = (f"{cloud_url}{FRAME_PATH}/", "data:", "blob:")
    assert any("/eag-data/" in url for url in requested)
    assert [url for url in requested[1:] if not url.startswith(inside)] == []
    assert "eag_visitor" not in [cookie["name"] for cookie in page.context.cookies()]


def test_an_upload_survives_a_reload_and_stays_private(page, new_page, cloud_url):
    app = visit(page, f"{cloud_url}/graphs?graph=seven&runs=2&budget=50")
    upload(app, "triangle", TRIANGLE)
    expect(page).to_have_url(re.compile("upload="))
    address = page.url
    page.reload()
    expect(heading(app, "triangle (file)")).to_be_visible()
    expect(page).to_have_url(address)  # the outer page follows its frame a moment later

    link, framed = share(app), page.frame("app").url
    key = page.evaluate("sessionStorage.eag_upload_keys")
    assert len(key) > 20
    assert key not in address + link + framed
    other = new_page()
    theirs = visit(other, f"{cloud_url}/graphs?graph=seven")
    upload(theirs, "path", PATH)  # so that they have a key too
    for url in (address, link):
        theirs = visit(other, url)
        expect(theirs.get_by_text(NO_UPLOAD)).to_be_visible()
        expect(heading(theirs, "C1000.9")).to_be_visible()
    other.goto(framed)
    expect(other.get_by_text(NO_UPLOAD)).to_be_visible()


def test_uploads_of_several_sessions_stay_within_reach(page, cloud_url):
    app = visit(page, f"{cloud_url}/graphs?graph=seven&runs=2&budget=50")
    upload(app, "triangle", TRIANGLE)
    expect(page).to_have_url(re.compile("upload="))
    first = page.url
    page.reload()
    upload(app, "path", PATH)
    page.evaluate("history.back()")
    expect(heading(app, "triangle (file)")).to_be_visible()
    expect(page).to_have_url(first)

    visit(page, first.replace("/graphs", "/"))
    expect(app.locator("code")).to_have_text("a, b, c")


def test_a_reloaded_page_is_told_which_it_is_before_it_is_asked_for_its_keys(page, cloud_url):
    received = []
    page.on(
        "websocket", lambda socket: socket.on("framereceived", lambda data: received.append(data))
    )
    app = visit(page, f"{cloud_url}/graphs?graph=own&upload=12345678")
    expect(app.get_by_text(NO_UPLOAD)).to_be_visible()
    before = takewhile(
        lambda data: not ForwardMsg.FromString(data).HasField("navigation"), received
    )
    assert b"wantsKeys" not in b"".join(before)
    assert b"wantsKeys" in b"".join(received)


def test_a_browser_that_forbids_storage_is_told_to_upload_again(page, cloud_url):
    page.add_init_script(
        """for (const name of ["getItem", "setItem"]) {
            const real = Storage.prototype[name];
            Storage.prototype[name] = function (key, ...rest) {
                if (key.startsWith("eag")) throw new DOMException("Forbidden", "SecurityError");
                return real.call(this, key, ...rest);
            };
        }"""
    )
    app = visit(page, f"{cloud_url}/graphs?graph=seven")
    upload(app, "triangle", TRIANGLE)
    expect(page).to_have_url(re.compile("upload="))
    page.reload()
    expect(app.get_by_text(NO_UPLOAD)).to_be_visible()


def test_shared_links_name_the_hosts_page_and_not_its_frame(page, new_page, cloud_url):
    app = visit(page, f"{cloud_url}/?graph=seven&runs=2&budget=50&beta=0.25")
    assert share(app).startswith(f"{cloud_url}?graph=seven&")
    page.keyboard.press("Escape")
    go_to(app, "Step by step")
    expect(heading(app, "EA/G, step by step")).to_be_visible()
    link = share(app)
    assert link.startswith(f"{cloud_url}/steps?graph=seven&")

    other = new_page()
    theirs = visit(other, link)
    expect(heading(theirs, "EA/G, step by step")).to_be_visible()
    expect(theirs.get_by_role("slider", name=re.compile("^β"))).to_have_value("0.25")
    other.goto(f"{cloud_url}{FRAME_PATH}/steps?{urlsplit(link).query}")  # without the outer page
    assert share(other) == link
