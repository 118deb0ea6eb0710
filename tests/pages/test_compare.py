import re

from playwright.sync_api import expect

# The x of the last point drawn on EA/G's curve, or 0.
CURVE_END = """() => document.querySelector('.race-chart')?.data
    ?.find(trace => trace.name === 'EA/G')?.x.at(-1) ?? 0"""


def race(page):
    return page.locator(".race")


def finish(page):
    page.get_by_label("Pace").select_option(label="At once")
    expect(race(page)).to_have_attribute("data-state", "finished")
    expect(page.get_by_text("Checked against the graph")).to_be_visible()


def final_means(page):
    return page.evaluate(
        """() => Object.fromEntries(document.querySelector('.race-chart').data
            .filter(trace => trace.name && trace.meta).map(t => [t.name, t.y.at(-1)]))"""
    )


def lower_beta(page):
    before = race(page).get_attribute("data-race")
    page.get_by_role("slider", name=re.compile("^β")).press("ArrowLeft")
    expect(race(page)).not_to_have_attribute("data-race", before)


def test_curves_grow_and_a_slider_starts_a_new_race(page, app_url):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(app_url)
    page.get_by_label("Pace").select_option(label="Slow")
    page.wait_for_function(f"({CURVE_END})() > 0")
    early = page.evaluate(CURVE_END)
    page.wait_for_function(f"({CURVE_END})() > {early}")
    expect(page.get_by_role("heading", name="C1000.9 (constructed)")).to_be_visible()
    page.evaluate("document.querySelector('.race-chart').untouched = true")
    assert race(page).get_attribute("data-state") == "playing"

    lower_beta(page)
    finish(page)
    assert "beta=0.85" in page.url
    assert page.evaluate(CURVE_END) == 20_000
    assert page.evaluate("document.querySelector('.race-chart').untouched")
    for title, mean in final_means(page).items():
        row = page.get_by_role("row").filter(has=page.get_by_text(title, exact=True))
        expect(row.first).to_contain_text(f"{mean:.1f}")
    assert [url for url in requested if not url.startswith((app_url, "data:", "blob:"))] == []


def test_pause_zoom_replay_pin_and_new_seeds(page, app_url):
    page.goto(f"{app_url}/?graph=C250.9&runs=3&budget=2000")
    page.get_by_label("Pace").select_option(label="Slow")
    page.wait_for_function(f"({CURVE_END})() > 0")
    page.get_by_role("button", name="Pause").click()
    paused_at = page.evaluate(CURVE_END)
    box = page.locator(".race-chart .nsewdrag").bounding_box()
    page.mouse.move(box["x"] + 100, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + 300, box["y"] + 200, steps=4)
    page.mouse.up()
    x_range = "document.querySelector('.race-chart').layout.xaxis.range"
    page.wait_for_function(f"{x_range}[1] < 1900")
    zoom = page.evaluate(x_range)
    assert page.evaluate(CURVE_END) == paused_at

    page.get_by_role("button", name="Resume").click()
    finish(page)
    assert page.evaluate(x_range) == zoom
    first = final_means(page)
    page.get_by_role("button", name="Replay").click()
    finish(page)
    assert final_means(page) == first

    page.get_by_role("button", name="Pin", exact=True).click()
    expect(page.get_by_text("Pinned: budget = 2000, runs = 3, seed 1")).to_be_visible()
    page.get_by_role("button", name="New seeds").click()
    expect(page.locator(".race-status")).to_contain_text("seeds 4–6")
    expect(page.get_by_text("Pinned:")).to_be_visible()


def test_bad_values_in_a_link_get_a_notice_and_the_default(page, app_url):
    page.goto(f"{app_url}/?graph=seven&beta=7&runs=nan&lambda=0.25&population=7")
    expect(page.get_by_text("beta=7 is not allowed")).to_be_visible()
    expect(page.get_by_text("runs=nan is not allowed")).to_be_visible()
    expect(page.get_by_text("N must be even")).to_be_visible()
    finish(page)
    assert page.url.endswith("?graph=seven&lambda=0.25&population=8")
    page.get_by_role("button", name="Paper's settings").click()
    expect(page).to_have_url(re.compile(r"\?graph=seven$"))


def test_the_original_has_the_papers_marks(page, app_url_with_originals):
    page.goto(app_url_with_originals)
    finish(page)
    expect(page.get_by_role("heading", name="C1000.9 (original)")).to_be_visible()
    expect(page.locator(".race-chart")).to_contain_text("paper's 64.4")
    expect(page.locator(".race-chart")).to_contain_text("best known: 68")
