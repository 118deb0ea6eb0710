import json
import re

import pytest
from playwright.sync_api import expect

import eag
from tests.pages.first_screen import first_screen_of
from tests.pages.visiting import (
    SMALL_RACE,
    button,
    final_means,
    press_in_race_menu,
    race_menu,
    set_pace,
    settle,
)

# The x of the last point drawn on EA/G's curve, or 0.
CURVE_END = """() => document.querySelector('.race-chart')?.data
    ?.find(trace => trace.name === 'EA/G')?.x.at(-1) ?? 0"""


@pytest.fixture
def page(moving_page):
    return moving_page


def race(page):
    return page.locator(".race")


def finish(page):
    set_pace(page, "At once")
    expect(race(page)).to_have_attribute("data-state", "finished")
    expect(page.get_by_text("Checked against the graph")).to_be_visible()


def lower_beta(page):
    before = race(page).get_attribute("data-race")
    page.get_by_role("slider", name=re.compile("^β")).press("ArrowLeft")
    expect(race(page)).not_to_have_attribute("data-race", before)


def test_curves_grow_and_a_slider_starts_a_new_race(page, app_url):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(app_url)
    expect(page.get_by_text("Checked against the graph")).to_be_visible()
    press_in_race_menu(page, "Replay")
    set_pace(page, "Slow")
    page.wait_for_function(f"({CURVE_END})() > 0")
    early = page.evaluate(CURVE_END)
    page.wait_for_function(f"({CURVE_END})() > {early}")
    expect(page.get_by_role("heading", name="Race on C1000.9")).to_be_visible()
    page.evaluate("document.querySelector('.race-chart').untouched = true")
    assert race(page).get_attribute("data-state") == "playing"

    lower_beta(page)
    expect(race(page)).to_have_attribute("data-state", "finished")
    expect(page).to_have_url(re.compile("beta=0.85"))
    settle(page)
    assert page.evaluate(CURVE_END) == 20_000
    assert page.evaluate("document.querySelector('.race-chart').untouched")
    for title, mean in final_means(page).items():
        row = page.get_by_role("row").filter(has=page.get_by_text(title, exact=True))
        expect(row.first).to_contain_text(f"{mean:.1f}")
    assert [url for url in requested if not url.startswith((app_url, "data:", "blob:"))] == []


def test_pause_zoom_replay_pin_and_new_seeds(page, app_url):
    page.goto(f"{app_url}/?graph=C250.9&runs=3&budget=2000&scale=whole")
    expect(page.get_by_text("Checked against the graph")).to_be_visible()
    press_in_race_menu(page, "Replay")
    set_pace(page, "Slow")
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
    press_in_race_menu(page, "Replay")
    finish(page)
    assert final_means(page) == first

    press_in_race_menu(page, "Pin")
    expect(page.get_by_text("Pinned: budget = 2000, runs = 3, seed 1")).to_be_visible()
    press_in_race_menu(page, "New seeds")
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


def test_an_original_file_is_preferred(page, download, app_url_with_originals):
    page.goto(app_url_with_originals)
    expect(page.get_by_role("heading", name="Race on C1000.9")).to_be_visible()
    expect(page.locator(".race-chart")).to_contain_text("paper's EA/G 64.4")
    finish(page)
    button(page, "Save or open").click()
    assert ",original," in download("Every run (CSV)").read_text()


def test_the_first_screen_says_what_this_is_and_why_it_ends_below_the_paper(page, app_url):
    page.goto(app_url)
    finish(page)
    expect(page.get_by_role("heading", name="find a maximum clique")).to_be_visible()
    expect(page.get_by_role("link", name="a 2005 paper")).to_be_visible()
    means = final_means(page)
    for label in (
        "paper's EA/G 64.4",
        "best known 68",
        *(f"{name} {mean:.1f}" for name, mean in means.items()),
    ):
        expect(page.locator(".race-chart .annotation", has_text=label).last).to_be_in_viewport()
    for part in (".welcome img", ".race-chart", ".race-gap", ".model-web", ".model-vector"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(page.locator(".race-sentence")).to_have_text(
        "EA/G finds larger cliques than EA/UX/P and HGA."
    )
    for gist in ("guided mutation", "mixes parents, restarts", "mixes parents"):
        expect(page.locator(".race-chart").get_by_text(gist, exact=True)).to_be_in_viewport(ratio=1)
    mark, why = (page.get_by_text(text).bounding_box() for text in ("paper's EA/G 64.4", "Why?"))
    assert abs(why["x"] - mark["x"] - mark["width"]) < 12
    assert why["y"] < mark["y"] + mark["height"] / 2 < why["y"] + why["height"]
    settle(page)
    controls, words = first_screen_of(page)
    assert len(controls) <= 25, controls
    assert len(words) <= 145, words

    page.get_by_text("Why?").click()
    expect(page.get_by_text("We follow the paper's steps")).to_be_in_viewport(ratio=1)
    page.get_by_role("button", name="Try our guess").click()
    expect(page.locator(".race-gap")).to_contain_text("Back to the printed steps")
    finish(page)
    assert "reading=reconstructed" in page.url
    assert final_means(page)["EA/G"] > means["EA/G"]
    page.get_by_role("button", name="Start here").click()
    expect(page).to_have_url(re.compile("/lessons"))


def test_rivals_are_chosen_in_a_menu_that_says_what_each_is(page, app_url):
    page.goto(f"{app_url}/?graph=seven&runs=2&budget=50&algorithms=eag")
    finish(page)
    page.get_by_text("Rivals").click()
    expect(page.get_by_title("Heuristic Genetic")).to_contain_text("mixes parents")
    page.get_by_role("checkbox", name="EA/G guided").click()  # the last one stays
    page.get_by_role("checkbox", name="HGA").check()
    expect(page).to_have_url(re.compile("algorithms=eag%2Chga"))
    expect(page.locator(".race-chart")).to_contain_text("HGA")
    page.keyboard.press("Escape")
    expect(page.get_by_role("checkbox", name="HGA")).to_be_hidden()

    bands = page.locator(".race-chart .js-fill")
    expect(bands).to_have_count(0)
    with race_menu(page):
        page.get_by_label("Show the spread of the runs").check()
    expect(bands).to_have_count(2)


def test_the_picture_rests_on_the_record_which_is_marked_on_the_curve(page, app_url):
    page.goto(f"{app_url}/?runs=2&seed=4")
    finish(page)
    record = eag.solve("C1000.9", runs=2, seed=4).best
    run = eag.Run(eag.load("C1000.9"), seed=record.seed)
    while run.size < record.size:
        run.next_population()
    picture = page.locator(".race-model")
    expect(picture).to_have_attribute("data-x", str(run.repairs))
    expect(picture).to_have_attribute("data-clique", " ".join(map(str, sorted(record.vertices))))
    expect(page.locator(".race-marker")).to_have_attribute("data-x", str(run.repairs))

    expect(
        page.get_by_text(f"The largest clique found has {record.size} vertices")
    ).to_be_attached()

    web = page.locator(".model-web canvas").bounding_box()
    page.mouse.move(web["x"] + web["width"] / 2, web["y"] + 0.18 * web["height"])
    expect(page.locator(".model-tip")).to_contain_text(f"all {record.size - 1} others")
    name, _, p = re.findall(r"\d+(?:\.\d+)?", page.locator(".model-tip").inner_text())
    assert int(name) - 1 in record.vertices
    assert abs(float(p) - run.probabilities[int(name) - 1]) < 0.01
    page.locator(".model-vector canvas").hover()
    expect(page.locator(".model")).to_have_attribute(
        "data-marked", re.compile(r"^(4[6-9]|5[0-2])\d$")
    )

    page.get_by_label("Moment in the picture").fill("0")
    expect(page.locator(".film-story")).to_contain_text("from random guesses")


def test_a_paused_race_stays_paused_when_another_setting_changes(page, app_url):
    page.goto(f"{app_url}/?graph=C250.9&scale=whole&population=12")
    expect(page.get_by_text("Checked against the graph")).to_be_visible()
    set_pace(page, "Slow")
    press_in_race_menu(page, "Replay")
    page.get_by_role("button", name="Pause").click()
    paused_at = page.evaluate(CURVE_END)
    button(page, "Back to the paper's settings").click()
    expect(page.locator(".race-chart")).to_contain_text("Before: N = 12")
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
    with race_menu(page):
        page.get_by_label("Horizontal axis").select_option(label="Whole budget")
    page.wait_for_function(f"{axis}.type === 'linear' && ({CURVE_END})() === 20000")
    expect(page).to_have_url(re.compile("scale=whole"))


def test_an_algorithm_without_a_model_has_a_picture_too(page, app_url):
    for algorithm, key in (("hga", "share of its cliques"), ("rls", "RLS's best clique")):
        page.goto(f"{app_url}/?graph=C250.9&runs=1&seconds=0.02&algorithms={algorithm}")
        finish(page)
        expect(page.get_by_text(key)).to_be_visible()
        expect(page.locator(".film-story")).to_contain_text("the largest clique of any run")


def test_on_a_small_projector_the_sliders_and_the_result_are_above_the_fold(new_page, app_url):
    page = new_page(1024, 768)
    page.goto(f"{app_url}/?{SMALL_RACE}&beta=0.1")
    settle(page)
    for part in (".race-chart", ".race-sentence", ".sliders", ".race-model"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(button(page, "More settings")).to_be_in_viewport(ratio=1)


def test_a_proof_reaches_the_picture_and_outlasts_saving_and_opening(
    page, new_page, download, app_url
):
    page.goto(f"{app_url}/?graph=brock200_4&runs=3&budget=300")
    button(page, "Is this the maximum?").click()
    finish(page)
    expect(page.locator(".key-clique")).to_have_text("clique of 17")
    expect(page.get_by_text("A maximum clique has 17 vertices")).to_be_attached()
    button(page, "Save or open").click()
    file = download("Save the experiment (JSON)")
    document = json.loads(file.read_text())
    assert len(document["proof"]["vertices"]) == document["proof"]["upper_bound"] == 17

    document["proof"]["upper_bound"] = 19  # as if it had been cancelled, and is not searched anew
    file.write_text(json.dumps(document))
    other = new_page()
    other.goto(f"{app_url}/graphs?graph=seven")
    button(other, "Save or open").click()
    other.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(file)
    expect(other.get_by_text("the maximum is between 17 and 19")).to_be_attached()
    expect(other.locator(".film-story")).to_contain_text("The exact search found it")
