import re

import pytest
from playwright.sync_api import expect

from tests.pages.visiting import (
    FINISHED_RACE,
    SMALL_RACE,
    button,
    graph_button,
    overlap,
    scrolled,
    settle,
    slider,
    thumb,
    unfold_report,
)

SHORT_SCREEN = {"width": 390, "height": 640}  # on which Parameters has something to scroll
RANGES = "chart => [chart.layout.xaxis.range, chart.layout.yaxis.range]"


def open_race(phone, app_url, query=SMALL_RACE):
    phone.goto(f"{app_url}/?{query}")
    expect(phone.locator(FINISHED_RACE).first).to_be_attached()
    settle(phone)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def swipe(phone, start, right, down):
    device = phone.context.new_cdp_session(phone)
    for step in range(11):
        finger = {"x": start[0] + right * step / 10, "y": start[1] + down * step / 10}
        kind = "touchMove" if step else "touchStart"
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
    device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def wait_until_scrolled_past(page, top):
    page.wait_for_function(f"document.querySelector('[data-testid=stMain]').scrollTop > {top}")


def test_a_swipe_on_a_chart_scrolls_the_page_and_does_not_zoom(phone, app_url):
    open_race(phone, app_url)
    unfold_report(phone)
    for chart in phone.locator(".js-plotly-plot").all()[:2]:
        chart.evaluate("chart => chart.scrollIntoView({ block: 'center' })")
        ranges, top = chart.evaluate(RANGES), scrolled(phone)
        swipe(phone, centre(chart), 80, 0)
        swipe(phone, centre(chart), 30, -120)
        wait_until_scrolled_past(phone, top + 60)
        settle(phone)
        assert chart.evaluate(RANGES) == ranges


def test_a_grid_lets_a_swipe_pass_and_takes_a_tap(phone, app_url):
    phone.set_viewport_size(SHORT_SCREEN)
    phone.goto(f"{app_url}/parameters?graph=seven&budget=10&runs=1")
    expect(phone.get_by_text("This page made 121 runs")).to_be_visible()
    settle(phone)
    cells = phone.locator("[data-chart=grid] .nsewdrag")
    swipe(phone, centre(cells), 0, -100)
    wait_until_scrolled_past(phone, 40)
    settle(phone)
    phone.touchscreen.tap(*centre(cells))
    expect(phone.get_by_role("heading", name="Race on seven")).to_be_visible()
    expect(phone).to_have_url(re.compile(r"beta=0\.5"))


def test_only_a_sideways_swipe_turns_a_surface(phone, app_url):
    phone.set_viewport_size(SHORT_SCREEN)
    phone.goto(f"{app_url}/parameters?graph=C125.9&budget=10&runs=1&shape=surface")
    expect(phone.get_by_text("Until a cell has two runs")).to_be_visible()
    chart = phone.locator("[data-chart=grid] .js-plotly-plot")
    expect(chart.locator(".gl-container canvas").first).to_be_attached()
    settle(phone)
    eye = "chart => Object.values(chart._fullLayout.scene._scene.getCamera().eye)"
    before = chart.evaluate(eye)
    swipe(phone, centre(chart), 0, -100)
    wait_until_scrolled_past(phone, 40)
    settle(phone)
    assert chart.evaluate(eye) == pytest.approx(before, abs=0.01)
    swipe(phone, centre(chart), 100, 0)
    settle(phone)
    assert chart.evaluate(eye) != pytest.approx(before, abs=0.1)


def test_a_races_charts_and_tables_fit(phone, app_url):
    open_race(phone, app_url, "runs=2&budget=10000")
    expect(phone.locator(".race-chart")).to_contain_text("paper's EA/G 64.4")
    unfold_report(phone)
    plots = phone.locator(".plot").all()
    assert len(plots) == 3
    for plot in plots:
        curves = plot.locator(".nsewdrag")
        texts = plot.locator(".xtitle, .ytitle, .legend, .annotation-text").all()
        assert len(texts) >= 3
        for text in texts:
            others = [curves, *plot.locator(".save-picture:visible").all()]
            assert not any(overlap(text, other) for other in others), text.text_content()
            box, around = text.bounding_box(), plot.bounding_box()
            assert 0 <= box["x"] <= box["x"] + box["width"] <= around["x"] + around["width"] + 1
    heights = [row.bounding_box()["height"] for row in phone.locator(".results tr").all()]
    assert len(heights) == 7
    assert max(heights) < 90
    assert phone.evaluate(
        "[...document.querySelectorAll('.results')].every(it => it.scrollWidth <= it.clientWidth)"
    )


@pytest.mark.parametrize(("path", "picture"), [("", ".race-chart"), ("inside", ".model-stage")])
def test_all_four_sliders_can_be_dragged_with_the_picture_in_view(phone, app_url, path, picture):
    phone.set_viewport_size({"width": 390, "height": 720})
    phone.goto(f"{app_url}/{path}?{SMALL_RACE}")
    for symbol, name, right in (
        ("λ", "lambda", -40),
        ("β", "beta", -40),
        ("α", "alpha", 40),
        ("Δ", "delta", 40),
    ):
        expect(slider(phone, symbol)).to_be_in_viewport(ratio=1)
        settle(phone)
        swipe(phone, thumb(phone, symbol), right, 0)
        expect(phone).to_have_url(re.compile(f"{name}="))
        expect(phone.locator(picture)).to_be_in_viewport(ratio=1)
        assert not overlap(phone.locator(picture), phone.locator(".sliders"))


@pytest.mark.parametrize("path", ["", "inside"])
def test_the_graph_is_chosen_without_scrolling_past_the_pages(phone, app_url, path):
    phone.set_viewport_size({"width": 390, "height": 720})
    phone.goto(f"{app_url}/{path}?{SMALL_RACE}")
    settle(phone)
    if path:
        phone.get_by_test_id("stExpandSidebarButton").tap()
    expect(graph_button(phone)).to_be_in_viewport(ratio=1)
    graph_button(phone).tap()
    expect(phone.get_by_text("The paper's benchmarks")).to_be_in_viewport()
    button(phone, "keller4").tap()
    expect(phone).to_have_url(re.compile("graph=keller4"))


def test_the_drawer_lies_over_the_toolbar(phone, app_url):
    open_race(phone, app_url)
    opener, toolbar = (
        phone.get_by_test_id("stExpandSidebarButton"),
        phone.locator(".st-key-toolbar"),
    )
    assert not overlap(opener, toolbar)
    x, y = centre(phone.get_by_role("button", name="Share", exact=True))
    opener.tap()
    expect(phone.get_by_role("link", name="Lessons")).to_be_in_viewport(ratio=1)
    assert phone.evaluate(f"!!document.elementFromPoint({x}, {y}).closest('.stSidebar')")


@pytest.mark.parametrize(("path", "title"), [("paper", "See the numbers"), ("graphs", "Catalogue")])
def test_a_table_leaves_the_wheel_and_the_finger_to_the_page(page, phone, app_url, path, title):
    for device in (page, phone):
        device.goto(f"{app_url}/{path}")
        device.get_by_text(title).click()
        table = device.get_by_test_id("stDataFrame")
        expect(table.locator("canvas").first).to_be_attached()
        settle(device)
        table.evaluate("table => table.scrollIntoView()")
        top = scrolled(device)
        if device is phone:
            swipe(phone, (200, 500), 0, -150)
        else:
            page.mouse.move(1000, 400)
            page.mouse.wheel(0, 150)
        wait_until_scrolled_past(device, top + 80)
        assert table.locator(".dvn-scroller").evaluate("rows => rows.scrollTop") == 0


@pytest.mark.parametrize("device", ["page", "phone"])
def test_graphs_does_not_shift_as_it_loads(request, app_url, device):
    page, held = request.getfixturevalue(device), {"styles": [], "pictures": []}
    page.route(re.compile(r"/Html\.[\w-]+\.js"), lambda route: held["styles"].append(route))
    pictures = re.compile(r"/(graphs/picture|shared/chart)\.js")
    page.route(pictures, lambda route: held["pictures"].append(route))
    page.goto(f"{app_url}/graphs", wait_until="commit")
    page.add_style_tag(content="* { animation-play-state: paused !important; }")  # no time limit
    tabs = page.get_by_role("tablist")
    is_shown = "tabs => tabs.checkVisibility({ opacityProperty: true })"
    assert not tabs.evaluate(is_shown)

    for route in held["styles"]:
        route.continue_()
    page.wait_for_function(is_shown, arg=tabs.element_handle())
    expect(page.locator(".st-key-toolbar")).to_be_attached()
    page.wait_for_function("document.fonts.status === 'loaded'")
    before = tabs.bounding_box()
    assert len(held["pictures"]) == 2
    for route in held["pictures"]:
        route.continue_()
    expect(page.locator("[data-chart=degrees] .bars").first).to_be_attached()
    expect(page.locator(".graph-view canvas[aria-label]")).to_be_visible()
    assert tabs.bounding_box() == before


def test_the_drawer_shuts_once_a_page_is_chosen(phone, app_url):
    phone.goto(f"{app_url}/graphs?graph=seven")
    settle(phone)
    phone.get_by_test_id("stExpandSidebarButton").tap()
    phone.get_by_test_id("stSidebar").get_by_role("link", name="Lessons").tap()
    expect(phone.get_by_role("heading", name="Why cliques matter")).to_be_visible()
    expect(phone.get_by_test_id("stSidebar")).to_have_attribute("data-collapsed", "true")
