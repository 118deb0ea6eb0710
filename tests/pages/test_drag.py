"""The curves follow a slider while it is held."""

import re
from statistics import mean

import pytest
from playwright.sync_api import expect

import eag
from tests.pages.test_address import arrive
from tests.pages.visiting import final_means, settle, slider, thumb

RACE = "graph=C250.9&runs=3&budget=600&scale=whole"
HEIGHTS = "chart => chart.layout.yaxis.range"
# Notes how far EA/G's curve reaches whenever the chart is drawn.
NOTE_ENDS = """chart => {
    window.ends = new Set();
    chart.on("plotly_afterplot", () =>
        ends.add(chart.data.find(line => line.name === "EA/G").x.at(-1)));
}"""


def means_at(**parameters):
    racers = {"EA/G": "eag", "EA/UX/P": "ea-ux-p", "HGA": "hga"}
    solutions = {
        name: eag.solve("C250.9", key, runs=3, budget=600, **parameters)
        for name, key in racers.items()
    }
    sizes = {name: mean(run.size for run in solution.runs) for name, solution in solutions.items()}
    return pytest.approx(sizes, abs=0.001)


def value_of(page, symbol):
    return float(slider(page, symbol).get_attribute("aria-valuetext"))


def expect_whole_preview(page, symbol):
    expect(page.locator(".race-sentence")).to_have_text(
        re.compile(rf"With {symbol} = {value_of(page, symbol):g}(\.0)?, the race ends like this")
    )


def test_each_slider_redraws_the_curves_from_real_runs_before_it_is_let_go(page, app_url):
    start = f"{app_url}/?{RACE}"
    arrive(page, start)
    chart, moved = page.locator(".race-chart"), {}
    chart.evaluate(NOTE_ENDS)
    for symbol, field, kind in (
        ("β", "beta", float),
        ("λ", "lambda_", float),
        ("α", "alpha", float),
        ("Δ", "delta", int),
    ):
        address, (x, y) = page.url, thumb(page, symbol)
        direction = -1 if symbol in "βλ" else 1
        page.mouse.move(x, y)
        page.mouse.down()
        for pixels in (35, 70):
            page.mouse.move(x + direction * pixels, y, steps=3)
            expect_whole_preview(page, symbol)
            moved[field] = kind(value_of(page, symbol))
            assert final_means(page) == means_at(**moved)
        expect(chart.locator(".legend")).to_have_text(re.compile(rf"^Before: {symbol} = [\d.]+$"))
        assert page.url == address

        page.mouse.up()
        expect(page.locator(".race")).to_have_attribute("data-preview", "")
        settle(page)
        expect(page.locator(".race")).to_have_attribute("data-state", "finished")
        assert final_means(page) == means_at(**moved)
    assert page.evaluate("[...ends]") == [600]

    page.evaluate("history.go(-4)")
    expect(page).to_have_url(start)
    expect(slider(page, "β")).to_have_value("0.9")
    settle(page)
    assert final_means(page) == means_at()


def test_a_drag_ends_the_playback_and_one_that_returns_changes_nothing(moving_page, app_url):
    page = moving_page
    arrive(page, f"{app_url}/?{RACE}")
    chart, (x, y) = page.locator(".race-chart"), thumb(page, "β")
    heights = chart.evaluate(HEIGHTS)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 24, y)
    expect_whole_preview(page, "β")
    assert chart.evaluate(HEIGHTS) == heights
    page.mouse.move(x, y)
    page.mouse.up()
    expect(page.locator(".race")).to_have_attribute("data-preview", "")
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")
    assert final_means(page) == means_at()
    expect(chart.locator(".legend")).to_have_count(0)


def test_a_held_key_is_one_step_of_back(page, app_url):
    start = f"{app_url}/?{RACE}"
    arrive(page, start)
    slider(page, "β").focus()
    for beta in (0.85, 0.8, 0.75):
        page.keyboard.down("ArrowLeft")
        expect(page.locator(".race-chart")).to_contain_text(
            f"EA/G {means_at(beta=beta).expected['EA/G']:.1f}"
        )
    page.keyboard.up("ArrowLeft")
    expect(page).to_have_url(f"{start}&beta=0.75")
    settle(page)
    assert final_means(page) == means_at(beta=0.75)
    page.go_back()
    expect(page).to_have_url(start)
    expect(slider(page, "β")).to_have_value("0.9")


def test_a_finger_moves_the_curves_too(phone, app_url):
    phone.goto(f"{app_url}/?{RACE}")
    expect(phone.locator(".race")).to_have_attribute("data-state", "finished")
    settle(phone)
    x, y = thumb(phone, "β")
    device = phone.context.new_cdp_session(phone)
    for kind, left in (("touchStart", 0), ("touchMove", 30), ("touchMove", 50)):
        finger = {"x": x - left, "y": y}
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
    expect(slider(phone, "β")).to_have_value(re.compile(r"0\.[3-5]"))
    expect_whole_preview(phone, "β")
    assert final_means(phone) == means_at(beta=value_of(phone, "β"))
    assert "beta=" not in phone.url
