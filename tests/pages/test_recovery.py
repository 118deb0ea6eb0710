"""Pages that stay open while the server, or the connection, is away."""

import os
import sys

import pytest
from playwright.sync_api import expect

import eag
from benchmarks.serving import free_port, served
from tests.pages.visiting import settle

KEEP_SOCKET = """const send = WebSocket.prototype.send;
WebSocket.prototype.send = function (data) { window.socket = this; send.call(this, data); };"""
NOTE_NEXT_RUN = """new MutationObserver(([{ target }]) => {
    window.hasRun ||= target.dataset.testScriptState === "running";
}).observe(document.querySelector(".stApp"), { attributeFilter: ["data-test-script-state"] });"""


@pytest.fixture
def server(tmp_path):
    """It forgets a disconnected visitor at once, and can be started again on its port."""
    command = [sys.executable, "-m", "streamlit", "run", "app.py", "--server.headless", "true"]
    command += ["--server.disconnectedSessionTTL", "0", "--server.address", "127.0.0.1"]
    port, places = free_port(), {"EAG_GRAPH_DIR": str(tmp_path)}
    return lambda **more: served(
        [*command, "--server.port"], port=port, environment=os.environ | places | more
    )


def test_open_pages_recover_from_a_restart(server, page, new_page, download):
    inside, sandbox = new_page(), new_page()
    with server() as first:
        page.goto(f"{first.url}/?graph=C125.9&runs=2&budget=300")
        expect(page.get_by_text("Checked against the graph")).to_be_visible()
        page.get_by_role("button", name="Save or open").click()
        expect(page.get_by_role("button", name="Every run (CSV)")).to_be_visible()
        inside.goto(f"{first.url}/inside?graph=C125.9")
        expect(inside.locator(".inside[data-frame]")).to_be_visible()
        inside.get_by_label("Position").fill("0")
        sandbox.goto(f"{first.url}/steps?graph=seven&mode=repair")
        sandbox.get_by_text("Pick vertices from a list").click()
        sandbox.get_by_role("button", name="7", exact=True).click()
    expect(inside.get_by_text("The server cannot be reached")).to_be_visible()
    inside.get_by_label("Position").fill("2001", force=True)
    sandbox.get_by_role("button", name="Repair", exact=True).dispatch_event("click")

    page.evaluate(NOTE_NEXT_RUN)
    with server():
        run = eag.Run(eag.load("C125.9"), seed=1)
        for _ in range(2002):
            run.next_population()
        expect(inside.locator(".progress")).to_contain_text(f"{run.repairs:,} repairs")
        expect(sandbox.get_by_role("button", name="Repair again")).to_be_visible()
        expect(page.get_by_text("The server cannot be reached")).to_be_hidden()
        page.wait_for_function("window.hasRun")
        settle(page)
        expect(page.get_by_text("Checked against the graph")).to_be_visible()
        assert len(download("Every run (CSV)").read_text().splitlines()) == 7


def test_downloads_work_after_a_long_sleep(server, page, download):
    page.add_init_script(KEEP_SOCKET)
    with server() as running:
        page.goto(f"{running.url}/graphs?graph=seven")
        page.get_by_role("button", name="More", exact=True).click()
        link = page.get_by_role("link", name="GraphML")
        before = link.get_attribute("href")
        # Offline, the socket's goodbye could be held up, and the page's retries would grow rare.
        page.route("**/_stcore/health", lambda route: route.abort())
        page.evaluate("window.socket.close()")
        expect(page.get_by_text("The server cannot be reached")).to_be_visible()
        page.wait_for_function("window.socket.readyState === WebSocket.CLOSED")
        page.unroute_all()
        expect(link).not_to_have_attribute("href", before)
        assert eag.load(download(link)).edge_count == 11


def test_work_that_waits_for_memory_says_so_and_gets_its_turn(server, page, new_page):
    large = "graph=MANN_a81&algorithms=eag&population=200&runs=20"
    with server(EAG_MEMORY_MB="60") as running:
        first = new_page()
        first.goto(f"{running.url}/?{large}&budget=200000")
        expect(first.locator(".race[data-race]")).to_be_visible()
        page.goto(f"{running.url}/?{large}&budget=10")
        expect(page.locator(".race-waiting")).to_contain_text("it is number 1 in line")
        first.get_by_role("button", name="Cancel").click()
        expect(page.get_by_text("Checked against the graph")).to_be_visible()
        expect(page.locator(".race-waiting")).to_be_hidden()
