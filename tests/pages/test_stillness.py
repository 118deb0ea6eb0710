"""Nothing moves under the pointer on Invent, Parameters and Tune."""

import pytest
from playwright.sync_api import expect

from tests.pages.visiting import SMALL_RACE, button, settle

# From now on, notes every place in which one of the elements is drawn.
WATCH = """(selectors) => {
    const places = Object.fromEntries(selectors.map((selector) => [selector, new Set()]));
    window.places = places;
    const look = () => {
        for (const selector of selectors) {
            const box = document.querySelector(selector)?.getBoundingClientRect();
            if (box?.width) places[selector].add(`${Math.round(box.x)} ${Math.round(box.y)}`);
        }
        requestAnimationFrame(look);
    };
    look();
}"""


def assert_each_kept_its_place(page):
    page.evaluate("new Promise(requestAnimationFrame)")
    places = page.evaluate("Object.entries(places).map(([name, seen]) => [name, [...seen]])")
    assert [(selector, seen) for selector, seen in places if len(seen) != 1] == []


@pytest.mark.parametrize("width", [1366, 390])
def test_race_it_and_the_race_stay_while_formulas_are_typed_and_raced(new_page, app_url, width):
    page = new_page(width=width)
    page.goto(f"{app_url}/invent?{SMALL_RACE}")
    editor, sentence = page.get_by_label("Formula", exact=True), page.locator(".formula .sentence")
    expect(sentence).to_contain_text("a new set keeps")
    expect(page.locator(".race-chart .main-svg").first).to_be_attached()
    settle(page)
    page.evaluate(WATCH, [".formula .primary", ".formula summary", ".figure-board", ".race"])
    for formula, words in (
        ("p + x + a + b + best + degree", "are held"),
        ("p/p", "NaN"),
        ("x/2", "gains 0.0"),
    ):
        editor.fill(formula)
        expect(sentence).to_contain_text(words)
        settle(page)
    button(page, "Race it").click()
    expect(page.get_by_text("This formula is in the race below.")).to_be_visible()
    settle(page)
    assert_each_kept_its_place(page)

    page.evaluate(WATCH, [".formula .primary"])
    editor.fill("p*sqrt(0.9-t)")  # which fails only late in a run
    button(page, "Race it").click()
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("gives NaN")
    assert_each_kept_its_place(page)


@pytest.mark.parametrize(
    ("path", "picture"), [("parameters", "[data-chart=grid]"), ("tune", ".tuning .figure-chart")]
)
def test_a_study_announces_its_runs_and_its_picture_outlasts_the_bar(page, app_url, path, picture):
    page.goto(f"{app_url}/{path}?graph=C2000.9&runs=10&budget=200000")
    expect(page.get_by_text("This page has started")).to_be_in_viewport()
    expect(page.locator(f"{picture} .main-svg").first).to_be_attached()
    page.evaluate(WATCH, [picture, ".work button"])
    button(page, "Cancel").click()
    expect(button(page, "Resume")).to_be_visible()
    page.get_by_text("More settings").click()
    budget = page.get_by_role("spinbutton", name="Budget")
    budget.fill("10")
    budget.press("Enter")
    expect(page.get_by_text("This page made")).to_be_in_viewport()
    settle(page)
    assert_each_kept_its_place(page)
