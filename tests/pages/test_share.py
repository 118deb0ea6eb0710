import io
import re

import numpy as np
import pytest
import segno
from PIL import Image
from playwright.sync_api import expect

from tests.pages.visiting import (
    SMALL_RACE,
    press_in_race_menu,
    race_place,
    set_pace,
    settle,
    share,
    shared_link,
    slider,
)


def finished_race(page, app_url):
    page.goto(f"{app_url}/?{SMALL_RACE}")
    set_pace(page, "At once")
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")
    expect(page.get_by_text("Checked against the graph")).to_be_visible()


def test_a_link_opens_a_race_at_the_moment_shared(page, new_page, app_url, second_app_url):
    finished_race(page, app_url)
    assert "moment=" not in share(page)
    page.keyboard.press("Escape")
    settle(page)
    page.get_by_label("Moment in the picture").fill("3")
    page.keyboard.press("ArrowRight")
    place, link = race_place(page), share(page)
    expect(page.get_by_text("opens at this moment")).to_be_visible()

    other = new_page()
    other.goto(link.replace(app_url, second_app_url))  # which has yet to compute the race
    expect(other.get_by_text("Checked against the graph")).to_be_visible()
    expect(other.get_by_label("Moment in the picture")).to_have_value("4")
    expect(other.locator(".race")).to_have_attribute("data-state", "paused")
    assert race_place(other) == place
    slider(other, "β").press("ArrowLeft")
    expect(other).not_to_have_url(re.compile("moment="))


def test_sharing_holds_a_race_that_is_playing(page, app_url):
    finished_race(page, app_url)
    set_pace(page, "Slow")
    press_in_race_menu(page, "Replay")
    assert "moment=" in share(page)
    expect(page.locator(".race")).to_have_attribute("data-state", "paused")


@pytest.mark.parametrize("moment", [1, 999, 1_000_000])
def test_a_moment_that_the_race_does_not_have_shows_the_nearest(page, app_url, moment):
    page.goto(f"{app_url}/?{SMALL_RACE}&moment={moment}")
    assert race_place(page)[1]
    set_pace(page, "At once")
    page.get_by_role("button", name="Resume").click()
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")


def test_the_qr_code_fills_the_screen_and_holds_the_link(new_page, app_url):
    page = new_page(theme="dark", permissions=["clipboard-read", "clipboard-write"])
    finished_race(page, app_url)
    share(page)
    page.get_by_text("Open in presentation mode").click()
    expect(shared_link(page)).to_contain_text("present=1")
    link = shared_link(page).inner_text()
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_text("Copied.")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == link

    page.get_by_role("button", name="Fill the screen").click()
    settle(page)
    screen = np.asarray(Image.open(io.BytesIO(page.screenshot())).convert("L"))
    modules = np.array([*map(list, segno.make_qr(link, error="L").matrix_iter(border=4))], bool)
    module_pixels = 768 / len(modules)
    centres = ((np.arange(len(modules)) + 0.5) * module_pixels).astype(int)
    assert np.array_equal(screen[np.ix_(centres, centres + (1366 - 768) // 2)] < 128, modules)
    assert module_pixels >= 10
