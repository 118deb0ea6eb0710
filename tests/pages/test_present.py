import re

import pytest
from playwright.sync_api import expect

import eag
from tests.pages.visiting import (
    SMALL_RACE,
    choose_graph,
    overlap,
    race_place,
    scrolled,
    set_pace,
    settle,
    share,
    slider,
)


def present_race(page, app_url, query=SMALL_RACE):
    page.goto(f"{app_url}/?{query}&present=1")
    expect(page.locator(".race-result")).to_contain_text("Final mean")
    settle(page)


def test_one_strip_leaves_the_screen_to_the_race_and_its_result(page, app_url):
    present_race(page, app_url, "runs=2&budget=2000")
    expect(page.get_by_test_id("stSidebar")).to_be_hidden()
    strip = page.locator(".st-key-present_strip")
    assert strip.bounding_box()["height"] <= 56
    for name in ("Pages", "Settings", "Share", "End presentation"):
        expect(strip.get_by_role("button", name=name)).to_be_in_viewport(ratio=1)
    for part in (".race-chart", ".race-result", ".sliders", ".model-web", ".model-vector"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    assert page.locator(".race-chart").bounding_box()["height"] > 768 / 2

    for beta in (0.9, 0.85):
        runs = eag.solve("C1000.9", runs=2, budget=2000, beta=beta).runs
        mean = sum(run.size for run in runs) / 2
        expect(page.locator(".race-result")).to_contain_text(f"EA/G {mean:.1f}")
        slider(page, "β").press("ArrowLeft")


def test_the_markers_label_avoids_the_legend_on_a_small_projector(new_page, app_url):
    page = new_page(1024)
    present_race(page, app_url, "budget=3000")
    slider(page, "β").press("Home")
    expect(page).to_have_url(re.compile("beta=0.0"))
    settle(page)
    page.locator(".model-vector").hover()
    expect(page.locator(".race-marker b")).to_be_visible()
    assert not overlap(page.locator(".race-marker b"), page.locator(".race-chart .legend"))
    expect(page.locator(".race-result")).to_be_in_viewport(ratio=1)


def test_a_clicker_steps_the_race_even_after_a_slider_was_touched(page, app_url):
    present_race(page, app_url)
    slider(page, "β").press("ArrowLeft")
    expect(page).to_have_url(re.compile("beta=0.85"))
    settle(page)
    set_pace(page, "At once")
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")
    position = page.get_by_label("Moment in the picture")
    position.fill("0")

    slider(page, "β").focus()
    places = []
    for frame in (1, 2, 3):
        page.keyboard.press("PageDown")
        expect(position).to_have_value(str(frame))
        places.append(race_place(page))
    assert len(set(places)) == 3
    page.keyboard.press("PageUp")
    expect(position).to_have_value("2")
    assert race_place(page) == places[1]
    expect(page.locator(".race")).to_have_attribute("data-state", "paused")
    expect(slider(page, "β")).to_have_value("0.85")

    page.evaluate(  # quicker than the browser paints
        """() => [1, 2, 3].forEach(() =>
            document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" })))"""
    )
    expect(position).to_have_value("5")

    position.fill(position.get_attribute("max"))
    page.keyboard.press("PageDown")
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")


def test_a_clicker_scrolls_a_page_that_has_no_steps(page, app_url):
    page.goto(f"{app_url}/paper?present=1&live=keller4&runs=1")  # which unfolds the long table
    expect(page.get_by_test_id("stDataFrame")).to_contain_text("keller4live")
    page.keyboard.press("PageDown")
    assert scrolled(page) > 768 / 2
    expect(page.get_by_role("button", name="End presentation")).to_be_in_viewport()


def test_escape_closes_what_is_open_and_then_leaves(page, app_url):
    present_race(page, app_url)
    share(page)
    page.get_by_role("button", name="Fill the screen").click()
    for opened in (page.locator(".share dialog"), page.get_by_test_id("stPopoverBody")):
        expect(opened).to_be_visible()
        page.keyboard.press("Escape")
        expect(opened).to_be_hidden()
        settle(page)
        assert "present=1" in page.url
    page.keyboard.press("Escape")
    expect(page.locator(".welcome")).to_be_visible()
    expect(page).to_have_url(f"{app_url}/?{SMALL_RACE}")


def test_the_strip_leads_to_other_pages_and_settings(page, app_url):
    present_race(page, app_url)
    page.get_by_role("button", name="Pages").click()
    page.get_by_role("link", name="Inside a run").click()
    strip = page.locator(".st-key-present_strip")
    expect(strip.get_by_role("slider")).to_have_count(4)
    assert strip.bounding_box()["height"] <= 56
    settle(page)
    page.get_by_role("button", name="Pages").click()
    page.get_by_role("link", name="Graphs").click()
    expect(page.get_by_role("heading", name=re.compile("^C125.9"))).to_be_visible()
    expect(page.get_by_role("link", name="Lessons")).to_be_hidden()
    expect(page.get_by_role("slider")).to_have_count(0)
    page.get_by_role("button", name="Settings").click()
    choose_graph(page, "seven")
    expect(page.get_by_role("heading", name="seven (sample)")).to_be_visible()
    assert "present=1" in page.url
    picture = page.locator(".graph-view canvas")
    expect(picture).to_be_in_viewport(ratio=1)
    assert picture.bounding_box()["height"] > 768 * 0.6


@pytest.mark.parametrize(
    ("mode", "symbols"), [("run", "λβαΔ"), ("operators", "λαΔ"), ("repair", "α")]
)
def test_the_sidebar_has_only_the_sliders_that_a_mode_uses(page, app_url, mode, symbols):
    page.goto(f"{app_url}/steps?mode={mode}")
    sidebar = page.get_by_test_id("stSidebar")
    expect(sidebar.get_by_text("More settings")).to_be_visible()
    expect(sidebar.locator(".slider")).to_have_text([re.compile(f"^{s}") for s in symbols])
