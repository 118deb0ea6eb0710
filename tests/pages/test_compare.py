import re

import pytest
from playwright.sync_api import expect

import eag

# The x of the last point drawn on EA/G's curve, or 0.
CURVE_END = """() => document.querySelector('.race-chart')?.data
    ?.find(trace => trace.name === 'EA/G')?.x.at(-1) ?? 0"""


@pytest.fixture
def page(moving_page):
    return moving_page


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
    expect(page.get_by_text("Checked against the graph")).to_be_visible()
    page.get_by_role("button", name="Replay").click()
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
    page.goto(f"{app_url}/?graph=C250.9&runs=3&budget=2000&scale=whole")
    expect(page.get_by_text("Checked against the graph")).to_be_visible()
    page.get_by_role("button", name="Replay").click()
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
    page.get_by_role("button", name="Back to the paper's settings").click()
    expect(page).to_have_url(re.compile(r"\?graph=seven$"))


def test_an_original_file_is_preferred(page, app_url_with_originals):
    page.goto(app_url_with_originals)
    expect(page.get_by_role("heading", name="C1000.9 (original)")).to_be_visible()
    expect(page.locator(".race-chart")).to_contain_text("paper's 64.4")


def test_the_first_screen_says_what_this_is_and_why_it_ends_below_the_paper(page, app_url):
    page.goto(app_url)
    finish(page)
    expect(page.get_by_role("heading", name="EA/G Explorer")).to_be_visible()
    expect(page.get_by_role("link", name="Zhang, Sun and Tsang, 2005")).to_be_visible()
    expect(page.locator(".race-chart")).to_contain_text("paper's 64.4")
    expect(page.locator(".race-chart")).to_contain_text("best known: 68")
    for part in (".race-chart", ".race-gap", ".model-ring", ".model-vector"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    hga = page.get_by_role("button", name="HGA")
    hga.hover()
    assert "Heuristic Genetic" in hga.evaluate("it => getComputedStyle(it, '::after').content")

    printed = final_means(page)["EA/G"]
    expect(page.locator(".race-gap")).to_contain_text("We follow the paper's steps")
    page.get_by_role("button", name="Try our guess").click()
    expect(page.get_by_role("button", name="Back to the printed steps")).to_be_visible()
    finish(page)
    assert "reading=reconstructed" in page.url
    assert final_means(page)["EA/G"] > printed
    page.get_by_role("button", name="Start here").click()
    expect(page).to_have_url(re.compile("/lessons"))


def test_the_picture_rests_on_the_record_which_is_marked_on_the_curve(page, app_url):
    page.goto(f"{app_url}/?runs=2&seed=4")
    finish(page)
    run = eag.Run(eag.load("C1000.9"), seed=4)
    record = run.finish()
    run = eag.Run(run.graph, seed=4)
    while run.size < record.size:
        run.next_population()
    picture = page.locator(".race-model")
    expect(picture).to_have_attribute("data-x", str(run.repairs))
    expect(picture).to_have_attribute("data-clique", " ".join(map(str, sorted(record.vertices))))
    expect(page.locator(".race-marker")).to_have_attribute("data-x", str(run.repairs))

    ring = page.locator(".model-ring canvas").bounding_box()
    page.mouse.move(ring["x"] + ring["width"] / 2, ring["y"] + 25)
    name, p = re.findall(r"[\d.]+", page.locator(".model-tip").inner_text())[:2]
    assert int(name) - 1 in record.vertices
    assert abs(float(p) - run.probabilities[int(name) - 1]) < 0.01
    page.locator(".model-vector canvas").hover()
    expect(page.locator(".model")).to_have_attribute(
        "data-marked", re.compile(r"^(4[6-9]|5[0-2])\d$")
    )

    page.get_by_label("Moment in the picture").fill("0")
    expect(page.locator(".film-story")).to_contain_text("the model is still vague")


def test_a_paused_race_stays_paused_and_keeps_the_earlier_curve(page, app_url):
    page.goto(f"{app_url}/?graph=C250.9&runs=3&scale=whole")
    expect(page.get_by_text("Checked against the graph")).to_be_visible()
    page.get_by_role("button", name="Replay").click()
    page.get_by_role("button", name="Pause").click()
    paused_at = page.evaluate(CURVE_END)
    lower_beta(page)
    expect(page.locator(".race-chart")).to_contain_text("Before: β = 0.9")
    assert race(page).get_attribute("data-state") == "paused"
    page.wait_for_function(f"({CURVE_END})() === {paused_at}")  # once it is computed so far


def test_an_easy_graph_gets_an_axis_that_shows_its_race(page, app_url):
    axis = "document.querySelector('.race-chart').layout.xaxis"
    page.goto(f"{app_url}/?graph=karate-club")
    finish(page)
    assert page.evaluate(f"{axis}.type") == "log"
    assert page.evaluate(CURVE_END) < 20_000
    traces = page.evaluate("document.querySelector('.race-chart').data")
    assert max(max(trace["y"]) for trace in traces if trace.get("meta")) == 5
    page.get_by_label("Horizontal axis").select_option(label="Whole budget")
    page.wait_for_function(f"{axis}.type === 'linear' && ({CURVE_END})() === 20000")
    expect(page).to_have_url(re.compile("scale=whole"))


def test_an_algorithm_without_a_model_has_a_picture_too(page, app_url):
    for algorithm, key in (("hga", "The share of the cliques"), ("rls", "The best clique so far")):
        page.goto(f"{app_url}/?graph=C250.9&runs=1&seconds=0.02&algorithms={algorithm}")
        finish(page)
        expect(page.get_by_text(key)).to_be_visible()
        expect(page.locator(".film-story")).to_contain_text("record: a clique of")
