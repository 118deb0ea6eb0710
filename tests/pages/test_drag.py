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
CURVES = """async chart => {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    const lines = chart.data.filter(line => line.racer);
    return Object.fromEntries(lines.map(({ racer, shows, x, y }) => [racer + shows, [...x, ...y]]));
}"""


def drawn_curves(page):
    return page.locator(".race-chart").evaluate(CURVES)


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
        re.compile(rf"With {symbol} = {value_of(page, symbol):g}, the race ends like this")
    )


def arrive_with_engine(page, link):
    arrive(page, link)
    expect(page.locator(".race")).to_have_attribute("data-engine", "ready")


def hold(page, symbol, pixels):
    x, y = thumb(page, symbol)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + pixels, y, steps=3)


@pytest.mark.parametrize(
    "link",
    [
        f"?{RACE}&algorithms=eag,hga,mimic,eag-plus&reading=reconstructed",
        f"?{RACE}&axis=generations",
        f"invent?{RACE}&formula=(a%2Bb)/2",
    ],
)
def test_a_drag_asks_the_server_for_nothing_and_letting_go_moves_no_curve(page, app_url, link):
    sent = []
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    arrive_with_engine(page, f"{app_url}/{link}")
    page.locator(".race .spread").evaluate("box => box.click()")
    before = drawn_curves(page)
    page.on("request", lambda request: sent.append(request.url))
    sent.clear()
    hold(page, "α", 60)
    expect_whole_preview(page, "α")
    previewed = drawn_curves(page)
    assert sent == []

    page.mouse.up()
    expect(page.locator(".race")).to_have_attribute("data-preview", "")
    settle(page)
    raced = drawn_curves(page)
    assert raced != before
    assert raced.keys() == previewed.keys()
    for name, numbers in raced.items():
        assert previewed[name] == pytest.approx(numbers, abs=0.002), name


@pytest.mark.parametrize(
    ("link", "script", "cause"),
    [
        (f"?{RACE}&algorithms=eag,rls&seconds=0.01", "", "does not run in a browser|time limit"),
        (f"?{RACE}", "delete window.Worker", "This browser refuses"),
    ],
)
def test_without_the_engine_the_page_says_why_and_letting_go_races(
    page, app_url, link, script, cause
):
    page.add_init_script(script)
    arrive(page, f"{app_url}/{link}")
    hold(page, "β", -60)
    sentence = re.compile(rf"^The curves change when you let go\. .*({cause})")
    expect(page.locator(".race-sentence")).to_have_text(sentence)
    page.mouse.up()
    expect(page.locator(".race-chart .legend")).to_have_text("Before: β = 0.9")


def test_each_slider_redraws_the_curves_from_real_runs_before_it_is_let_go(page, app_url):
    start = f"{app_url}/?{RACE}"
    arrive_with_engine(page, start)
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
    arrive_with_engine(page, f"{app_url}/?{RACE}")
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
    arrive_with_engine(page, start)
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
