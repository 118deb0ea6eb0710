"""With --installed, these tests check a wheel."""

import re

from playwright.sync_api import expect

from eag.sources.catalogue import SAMPLES
from eag.teaching.lesson import lessons
from eag.ui.state import sitemap
from tests.pages.test_lessons import go_to_lesson
from tests.pages.visiting import (
    FINISHED_RACE,
    button,
    choose_graph,
    go_to,
    settle,
)

# Each page, and something that is there only once it works.
PAGES = {
    "Compare": FINISHED_RACE,
    "Inside a run": ".inside[data-frame]",
    "Step by step": ".steps[data-cursor]",
    "Lessons": ".first-puzzle canvas[aria-label]",
    "Invent": ".formula [data-row=chance]",
    "Parameters": "[data-chart=grid] .hm",
    "Puzzles": ".card canvas[aria-label]",
    "Tune": ".tuning .matters b",
    "Class": ".door",
    "Paper": "[data-chart=gaps] .points",
    "Graphs": "[data-chart=degrees] .bars",
}


def test_every_page_lesson_and_sample_works_and_asks_no_other_host(page, app_url):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.on("websocket", lambda socket: requested.append(socket.url.replace("ws", "http", 1)))
    page.goto(f"{app_url}/?graph=seven&runs=2&budget=50")
    for title, sign in PAGES.items():
        go_to(page, title)
        expect(page.locator(sign).first).to_be_attached()
        expect(page.get_by_test_id("stException")).to_have_count(0)

    for name in SAMPLES:
        choose_graph(page, name)
        expect(page.get_by_role("heading", name=f"{name} (sample)")).to_be_visible()

    go_to(page, "Lessons")
    for lesson in lessons()[0].values():
        go_to_lesson(page, lesson.title)
        expect(page.get_by_text(lesson.question or "Part 3,")).to_be_visible()
    assert len(requested) > 20
    assert [url for url in requested if not url.startswith((app_url, "data:", "blob:"))] == []


def test_no_page_is_wider_than_a_phone(new_page, app_url):
    page = new_page(width=390)
    for path, sign in zip(("", "inside", "steps"), PAGES.values(), strict=False):
        page.goto(f"{app_url}/{path}?graph=hub-trap&runs=2&budget=50")
        expect(page.locator(sign).first).to_be_attached()
        assert page.get_by_test_id("stMain").evaluate(
            "main => main.scrollWidth <= main.clientWidth"
        )


def test_the_top_bar_has_four_groups_in_which_each_page_says_what_it_is_for(page, app_url):
    page.goto(f"{app_url}/class")
    settle(page)
    groups, lines = page.get_by_test_id("stTopNavSection").filter(visible=True), []
    expect(groups).to_have_count(4)
    expect(page.get_by_test_id("stHeader").get_by_text(re.compile(r"\d+ more"))).to_be_hidden()
    box = groups.last.bounding_box()
    assert box["x"] + box["width"] < button(page, "Share").bounding_box()["x"]
    for group in groups.all():
        group.click()
        links = page.get_by_test_id("stTopNavPopover").locator("a")
        expect(links.first).to_be_visible()
        lines += links.evaluate_all(
            "all => all.map(link => [link.innerText, getComputedStyle(link, '::after').content])"
        )
        page.keyboard.press("Escape")
        expect(links).to_have_count(0)
    assert lines == [[each.title, f'"{each.purpose}"'] for each in sitemap.PAGES.values()]
