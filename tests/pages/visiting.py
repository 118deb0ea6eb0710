"""What several tests do on a page."""

import os
import re
import time
from contextlib import contextmanager

from playwright.sync_api import expect

from benchmarks.browser import THUMB
from eag.ui.state.sitemap import PAGES

PATIENCE_SECONDS = int(os.environ.get("EAG_TEST_PATIENCE", 120))  # the first start compiles
SMALL_RACE = "graph=C125.9&runs=2&budget=300"
FINISHED_RACE = "body:has(.st-key-report code) .race-model[data-clique]"

# Every page runs this first, so that `settle` can tell whether a view still waits for its data.
COUNT_DATA_REQUESTS = """{
    const realFetch = fetch;
    window.openDataRequests = 0;
    window.fetch = (address, options) => {
        const response = realFetch(address, options);
        if (`${address}`.includes("/eag-data/")) {
            const end = () => openDataRequests--;
            openDataRequests++;
            response.then((begun) => begun.clone().arrayBuffer()).then(end, end);
        }
        return response;
    };
}"""
# Nothing is left to come: each view has its script, its data and its room, no work or action is
# awaited, no rerun is under way, and from one frame to the next nothing has moved.
_SETTLED = """async () => {
    const frame = () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    const isIdle = async () => {
        const slots = [...(window.eagViews ?? [])].filter(([, { element }]) => element.isConnected);
        await Promise.all(slots.map(([, slot]) => slot.view));
        return slots.length && !eagOutbox.unheard.length
            && !document.querySelector(".race:is([data-state=waiting], .previewing)")
            && openDataRequests === 0
            && slots.every(([key, { element }]) => /connection|tab/.test(key)
                || !element.checkVisibility() || element.clientHeight > 0)
            && document.querySelector(".stApp[data-test-script-state=notRunning]")
            && !document.querySelector("[data-testid=stSkeleton], [aria-busy=true]")
            && [...document.querySelectorAll(".plot > [role=img]")].every(
                (chart) => chart.data || !chart.checkVisibility())
            && document.getAnimations().every((each) => each.playState !== "running");
    };
    const layout = () => ["scrollTop", "scrollHeight"].map(
        (name) => document.querySelector("[data-testid=stMain]")?.[name]).join();
    const before = layout();
    for (let frames = 0; frames < 3; frames++) {
        await frame();
        if (!(await isIdle()) || layout() !== before) return false;
    }
    return true;
}"""


def settle(page):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not page.evaluate(_SETTLED):
        assert time.monotonic() < deadline, "The page does not settle."


def ask_for_rerun(page):
    """As a view does whose work has ended. It returns once Streamlit has sent the request."""
    page.evaluate("""async () => {
        eagOutbox.send("connection_view", "again");
        await new Promise((sent) => setTimeout(sent));
    }""")


def graph_button(page):
    return page.locator(".graph-button")


def choose_graph(page, title):
    graph_button(page).click()
    page.get_by_role("dialog", name="Choose a graph").get_by_text(title, exact=True).click()


def choose(page, label, option):
    """In a menu, which any scrolling would shut."""
    page.get_by_label(label, exact=True).scroll_into_view_if_needed()
    settle(page)
    page.get_by_label(label, exact=True).click()
    page.get_by_role("option", name=option).click()


def go_to(page, title):
    """Opens a page from its group in the navigation. `page` may also be a frame."""
    (group,) = (each.group for each in PAGES.values() if each.title == title)
    page.get_by_test_id("stTopNavSection").filter(has_text=group, visible=True).first.click()
    page.get_by_test_id("stTopNavPopover").get_by_text(title, exact=True).click()


def open_more(page):
    """Unfolds the view's ⋯ menu, unless it is open."""
    title = page.locator("summary[aria-label=More]").first
    if not title.evaluate("title => title.parentElement.open"):
        title.click()


def slider(page, symbol):
    return page.get_by_role("slider", name=re.compile(f"^{symbol}"))


def thumb(page, symbol, value=None):
    """The middle of a slider's thumb; with `value`, where it would be at that position."""
    return slider(page, symbol).evaluate(THUMB, value)


def drag(page, symbol, value):
    page.mouse.move(*thumb(page, symbol))
    page.mouse.down()
    page.mouse.move(*thumb(page, symbol, value), steps=3)
    page.mouse.up()


@contextmanager
def race_menu(page):
    """Opens the race's ⋯, and shuts it afterwards."""
    title = page.locator(".race").get_by_label("More", exact=True)
    title.click()
    yield
    if page.locator(".race details[open]").count():  # a button that starts a race has shut it
        title.click()


def set_pace(page, pace):
    with race_menu(page):
        page.get_by_label("Pace").select_option(label=pace)


def press_in_race_menu(page, name):
    with race_menu(page):
        button(page, name).click()


def unfold_report(page):
    for title in ("How sure is the result?", "How much do the runs differ?"):
        page.get_by_text(title).click()
        settle(page)
    expect(page.locator("[data-chart=final-sizes] .bars").first).to_be_attached()


def final_means(page):
    """Of the curves that are drawn, by their names."""
    return page.locator(".race-chart").evaluate(
        """chart => Object.fromEntries(chart.data
            .filter(line => line.name && line.meta).map(line => [line.name, line.y.at(-1)]))"""
    )


def shared_link(page):
    return page.get_by_test_id("stPopoverBody").locator("pre code")


def share(page):
    page.get_by_role("button", name="Share", exact=True).click()
    expect(shared_link(page)).to_be_visible()
    return shared_link(page).inner_text()


def race_place(page):
    """The picture's moment and clique, and how far the curves have been drawn."""
    picture = page.locator(".race-model")
    expect(picture).to_have_attribute("data-x", re.compile("."))
    marks = (picture.get_attribute(name) for name in ("data-x", "data-clique"))
    return (*marks, page.locator(".race-status").text_content())


def scrolled(page):
    return page.get_by_test_id("stMain").evaluate("main => main.scrollTop")


def overlap(first, second):
    one, other = first.bounding_box(), second.bounding_box()
    return all(
        one[at] < other[at] + other[size] - 1 and other[at] < one[at] + one[size] - 1
        for at, size in (("x", "width"), ("y", "height"))
    )


def take_complement(page):
    """The Graphs page has the switch in a menu, which is shut again."""
    button(page, "More").click()
    page.get_by_text("Take the complement").click()
    page.keyboard.press("Escape")


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)
