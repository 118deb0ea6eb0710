import csv
import json
import re
from collections import deque

import numpy as np
import pytest
from playwright.sync_api import expect

import eag
from benchmarks.serving import ROOT
from eag.experiments.replay.branch import Branch, Change
from eag.experiments.replay.recording import Recording
from eag.experiments.running.tasks import Task
from tests.pages.visiting import button, choose, open_more, share

DENSE = "graph=C250.9&budget=2000"
FORKED = f"{DENSE}&beta=0.5&fork=40_0.7_0.9"
AXE = ROOT / "node_modules/axe-core/axe.min.js"

# Notes what a canvas strokes in one style, since it was last cleared.
STROKES = """(() => {
  const pen = CanvasRenderingContext2D.prototype;
  const { stroke, setTransform } = pen;
  pen.setTransform = function (...all) {
    this.canvas.strokes = [];
    setTransform.apply(this, all);
  };
  pen.stroke = function () {
    const width = Math.round(10 * this.lineWidth) / 10;
    this.canvas.strokes?.push({ width, dashed: this.getLineDash().length > 0 });
    stroke.call(this);
  };
})()"""


def open_at(page, app_url, query, moment):
    page.goto(f"{app_url}/inside?{query}&moment={moment}")
    expect(page.locator(".inside")).to_have_attribute("data-frame", str(moment))


def recorded(*changes, beta=0.9):
    task = Task(eag.load("C250.9"), "eag", eag.Parameters(beta=beta), eag.Stop(budget=2_000))
    recording = Recording(Branch(task, changes))
    deque(recording.parts()[0], 0)
    return recording


def figures_at(recording, index):
    snapshots = []
    deque(recording.replay(index, 1, snapshots), 0)
    return snapshots[0].figures


def expect_figures(page, recording, index):
    """With the section on entropy unfolded."""
    figures = figures_at(recording, index)
    expect(page.locator(".progress")).to_contain_text(f"{figures['repairs']:,} repairs")
    picture = page.get_by_role("img", name=f"entropy is {figures['entropy']:g} bits")
    expect(picture).to_be_visible()


def unfold(page):
    for summary in page.locator(".inside .fold > summary").all():
        summary.click()


def is_on_screen(locator):
    box, screen = locator.bounding_box(), locator.page.viewport_size
    right, bottom = box["x"] + box["width"], box["y"] + box["height"]
    return min(box["x"], box["y"]) >= 0 and right <= screen["width"] and bottom <= screen["height"]


def test_inside_follows_one_cursor_to_any_generation(moving_page, app_url):
    page = moving_page
    page.goto(f"{app_url}/inside?graph=C250.9&seed=3")
    view, sentence = page.locator(".inside"), page.locator(".sentence")
    expect(view).to_have_attribute("data-frame", re.compile(r"[2-9]"))
    button(page, "Pause").click()
    open_more(page)
    progress = page.locator(".progress")

    run = eag.Run(eag.load("C250.9"), seed=3)
    while run.generation < 2_345:
        run.next_population()
    page.get_by_role("spinbutton", name="Generation").fill("2345")
    page.get_by_role("spinbutton", name="Generation").press("Enter")
    expect(progress).to_contain_text(f"{run.repairs:,} repairs")
    button(page, "Forward").click()
    expect(progress).to_contain_text(f"{run.next_population().repairs:,} repairs")

    open_more(page)
    button(page, "Next restart").click()
    expect(sentence).to_contain_text(re.compile("(next|new) phase starts"))
    page.get_by_label("Position").fill("0")
    expect(sentence).to_contain_text("the size to beat")
    button(page, "Next record").click()
    expect(sentence).to_contain_text("a new record")
    page.keyboard.press("ArrowLeft")
    expect(sentence).not_to_contain_text("a new record")

    page.get_by_label("Find a vertex").fill("7")
    expect(page.locator(".selection")).to_contain_text(f"to {run.graph.degrees[6]} of the")
    page.get_by_label("Picture", exact=True).select_option("Matrix")
    expect(page.get_by_role("img", name="The adjacency matrix")).to_be_visible()

    page.get_by_label("Position").fill("1000")
    page.reload()
    expect(view).to_have_attribute("data-frame", "1000")
    choose(page, "Algorithm", "HGA")
    expect(page.get_by_text("How many cliques have each vertex")).to_be_visible()


def test_two_pictures_lead_and_the_rest_unfolds_with_its_explanation(page, app_url):
    open_at(page, app_url, DENSE, 30)
    pictures = page.locator(".inside canvas:visible")
    expect(pictures).to_have_count(3)  # with the strip under the scrubber
    assert all(is_on_screen(each) for each in [*pictures.all(), page.locator(".sentence")])
    assert is_on_screen(page.get_by_text("What am I looking at?"))
    controls = page.locator(".inside :is(button, input, select):not(.save-picture *):visible")
    assert controls.count() <= 5
    expect(page.get_by_text("is where a phase starts")).to_be_hidden()

    page.get_by_text("How large are the cliques").click()
    expect(page.get_by_text("is where a phase starts")).to_contain_text("Δ = 3")
    expect(page.get_by_text("the record was beaten")).to_contain_text("Step 6")
    page.get_by_text("How much is still undecided?").click()
    expect(page.get_by_text("how many coin tosses")).to_be_visible()
    expect_figures(page, recorded(), 30)
    page.get_by_text("Which cliques are in the population?").click()
    expect(pictures).to_have_count(7)
    for picture in pictures.all():
        expect(picture).to_have_accessible_name(re.compile(r"\d"))


def test_an_algorithm_without_phases_or_a_model_is_not_explained_by_them(page, app_url):
    open_at(page, app_url, f"{DENSE}&algorithm=hga", 5)
    unfold(page)
    button(page, "Show the whole run").click()
    expect(page.locator(".story")).to_contain_text("HGA never restarts")
    open_more(page)
    text = page.locator(".inside").inner_text()
    assert not re.search("search band|Step 5|Move β|Next restart|λ", text)


def test_the_whole_run_tells_its_phases_and_a_click_goes_to_one(page, app_url):
    recording = recorded()
    open_at(page, app_url, DENSE, 1)
    button(page, "Show the whole run").click()
    expect(page.locator(".story")).to_contain_text(f"Of {len(recording.restarts)} phases")
    picture = page.locator(".new .inside-whole canvas")
    picture.click(position={"x": picture.bounding_box()["width"] - 10, "y": 60})
    expect(page.locator(".inside")).to_have_attribute("data-frame", str(recording.restarts[-1][0]))
    expect(picture).to_have_accessible_name(re.compile(f"Now: Phase {len(recording.restarts)} "))


def test_on_a_sparse_graph_a_vertex_lights_its_edges(page, app_url):
    graph = eag.load("hub-trap")
    page.add_init_script(STROKES)
    open_at(page, app_url, "graph=hub-trap&budget=500", 5)
    selection, picture = page.locator(".selection"), page.locator(".model-graph canvas")
    open_more(page)
    expect(page.locator(".promise")).to_contain_text("light up its edges")
    solid = []
    for vertex in (np.argmin(graph.degrees), np.argmax(graph.degrees)):
        page.get_by_label("Find a vertex").fill(str(vertex + 1))
        expect(selection).to_contain_text(f"is joined to {graph.degrees[vertex]} of")
        strokes = picture.evaluate("it => it.strokes")
        solid.append(strokes.count({"width": 2, "dashed": False}))
    assert solid[1] - solid[0] == max(graph.degrees) - min(graph.degrees)

    page.get_by_label("Find a vertex").fill("<b>x")
    expect(page.locator(".promise")).to_have_text("This graph has no vertex named “<b>x”.")


def test_on_a_dense_graph_a_click_follows_a_vertex_and_says_why_it_is_out(page, app_url):
    open_at(page, app_url, DENSE, 30)
    selection, picture = page.locator(".selection"), page.locator(".model-web canvas")
    open_more(page)
    expect(page.locator(".promise")).to_contain_text("see why it is in or out")
    box = picture.bounding_box()
    rim = box["height"] / 2 - 0.48 * min(box["width"], box["height"])
    picture.click(position={"x": box["width"] / 2, "y": rim})
    expect(selection).to_contain_text("It is outside the clique: it is not joined to")
    vertex = int(page.get_by_label("Find a vertex").input_value()) - 1
    degree = eag.load("C250.9").degrees[vertex]
    expect(selection).to_contain_text(f"is joined to {degree} of the other 249")


def test_a_slider_forks_the_run_at_this_moment_and_the_link_repeats_it(page, new_page, app_url):
    old, new = recorded(), recorded(Change(40, 0.7, 0.85))
    open_at(page, app_url, DENSE, 1)
    page.get_by_label("Position").fill("40")
    page.get_by_role("slider", name="β").press("ArrowLeft")
    generation = figures_at(old, 40)["generation"]
    note = f"After generation {generation} the run forks, with β = 0.85 in place of β = 0.9"
    expect(page.locator(".fork-note")).to_contain_text(note)
    expect(page.locator(".inside")).to_have_attribute("data-frame", "40")
    expect(page).to_have_url(re.compile("fork=40_0.7_0.9"))

    other = new_page()
    other.goto(page.url)
    expect(other.locator(".inside")).to_have_attribute("data-frame", "40")
    for branch, recording in ((".new", new), (".old", old)):
        expect(other.locator(branch)).to_contain_text(f"{len(recording.clique)} at the end")
        assert is_on_screen(other.locator(f"{branch} .inside-heat"))
    unfold(other)
    other.get_by_label("Position").fill("90")
    assert figures_at(new, 90) != figures_at(old, 90)
    expect_figures(other, new, 90)
    button(other, "Show in the picture").click()
    repairs = figures_at(old, 90)["repairs"]
    expect(other.locator(".progress")).to_contain_text(f" {repairs:,} repairs")
    expect(other.locator(".pictured")).to_have_text(", as it was")
    button(other, "Show the whole run").click()
    expect(other.locator(".story")).to_contain_text(f"As it was, it has {len(old.restarts)} phases")


@pytest.mark.parametrize("betas", [(0.9, 0.1), (0.1, 0.9)])
def test_both_branches_can_be_followed_to_their_ends(page, app_url, betas):
    """Restarts cost more repairs than generations do, so one branch has fewer populations."""
    old, new = recorded(beta=betas[0]), recorded(Change(40, 0.7, betas[1]), beta=betas[0])
    assert old.length != new.length
    link = f"{DENSE}&fork=40_0.7_{betas[0]}&beta={betas[1]}"
    page.goto(f"{app_url}/inside?{link}&moment=1000000")
    expect(page.locator(".inside")).to_have_attribute("data-frame", str(new.length - 1))
    button(page, "Show in the picture").click()
    expect(page.locator(".inside")).to_have_attribute("data-frame", str(old.length - 1))


@pytest.mark.parametrize(
    ("action", "beta"), [("Return to β = 0.9", "0.9"), ("Run from the start with β = 0.5", "0.5")]
)
def test_a_fork_is_left_for_either_value(page, app_url, action, beta):
    open_at(page, app_url, FORKED, 60)
    button(page, action).click()
    expect(page.locator(".fork-note")).to_be_hidden()
    expect(page).not_to_have_url(re.compile("fork="))
    expect(page.get_by_role("slider", name="β")).to_have_value(beta)
    open_more(page)
    expect(page.locator(".what-if")).to_be_visible()


def test_what_is_taken_away_from_a_fork_is_true_of_it(page, new_page, download, app_url):
    new = recorded(Change(40, 0.7, 0.5))
    open_at(page, app_url, FORKED, 60)
    button(page, "Save or open").click()
    with download("Its timeline").open(encoding="utf-8-sig") as file:
        rows = [*csv.DictReader(file)]
    assert {(int(row["index"]) > 40, row["beta"]) for row in rows} == {
        (False, "0.9"),
        (True, "0.5"),
    }
    assert [float(row["mean"]) for row in rows] == [it.figures["mean"] for it in new.key_frames]
    expect(page.get_by_role("button", name="Every run")).to_have_count(0)
    page.get_by_text("Repeat these runs with code").click()
    code = page.locator("code:visible")
    expect(code).to_contain_text("WITHOUT its fork")
    expect(code).to_contain_text("--beta 0.9")

    slide = new_page()
    slide.context.set_offline(True)
    slide.goto(download("The run, animated").as_uri())
    expect(slide.locator(".fork-note")).to_contain_text("β = 0.5 in place of β = 0.9")
    expect(slide.locator(".inside")).to_have_attribute("data-frame", "60")
    unfold(slide)
    slide.get_by_label("Position").fill("90")
    expect_figures(slide, new, 90)

    experiment = download("Save the experiment")
    assert json.loads(experiment.read_text())["runs"] == []
    other = new_page()
    open_at(other, app_url, "graph=seven&budget=100", 1)
    button(other, "Save or open").click()
    other.locator("input[type=file]").set_input_files(experiment)
    expect(other.locator(".fork-note")).to_contain_text("β = 0.5 in place of β = 0.9")


def test_a_bad_fork_in_a_link_gets_one_sentence(page, app_url):
    page.goto(f"{app_url}/inside?{DENSE}&beta=0.5&fork=900000_0.7_0.9")
    expect(page.locator(".fork-note")).to_contain_text("The run ends before β = 0.5 can change")
    open_at(page, app_url, f"{DENSE}&fork=40_7_x", 5)
    expect(page.get_by_role("alert").filter(has_text="fork")).to_have_count(1)
    expect(page.locator(".fork-note")).to_be_hidden()


def test_with_reduced_motion_it_waits_to_be_played(page, app_url):
    page.goto(f"{app_url}/inside?{DENSE}")
    expect(page.locator(".inside")).to_have_attribute("data-frame", "0")
    button(page, "Play").click()
    expect(page.locator(".inside")).to_have_attribute("data-frame", re.compile("[1-9]"))


@pytest.mark.parametrize("query", [DENSE, FORKED])
def test_a_presentation_fits_the_screen_and_a_clicker_steps(page, app_url, query):
    open_at(page, app_url, f"{query}&present=1", 45)
    parts = page.locator(".inside :is(canvas, .model-key, .sentence):visible")
    assert all(is_on_screen(each) for each in parts.all())
    assert page.locator(".model-web").bounding_box()["height"] > 300
    for key, frame in (("PageDown", "46"), ("PageUp", "45"), ("PageUp", "44")):
        page.keyboard.press(key)
        expect(page.locator(".inside")).to_have_attribute("data-frame", frame)


def test_on_a_phone_the_picture_and_its_controls_come_first(page, app_url):
    page.set_viewport_size({"width": 390, "height": 844})
    open_at(page, app_url, FORKED, 45)
    assert is_on_screen(page.locator(".model-web"))
    assert is_on_screen(button(page, "Play"))
    unfold(page)
    for each in page.locator(".inside :is(canvas, button, p):visible").all():
        box = each.bounding_box()
        assert 0 <= box["x"] <= box["x"] + box["width"] <= 390


@pytest.mark.skipif(not AXE.exists(), reason="needs axe-core: run `make node_modules/.installed`")
@pytest.mark.parametrize("theme", ["light", "dark"])
def test_a_fork_with_all_unfolded_has_no_accessibility_violation(page, app_url, theme):
    page.emulate_media(color_scheme=theme)
    open_at(page, app_url, FORKED, 45)
    unfold(page)
    page.add_script_tag(path=AXE)
    for _ in range(2):
        button(page, "Show the whole run").click()
        open_more(page)
        assert page.evaluate("axe.run('.inside').then((found) => found.violations)") == []
        page.keyboard.press("Escape")


def test_a_shared_link_keeps_the_whole_run_and_the_vertex(page, app_url):
    page.goto(f"{app_url}/inside?graph=karate-club&budget=500&whole=1&vertex=Mr.+Hi")
    expect(page.get_by_role("button", name="Show the whole run")).to_have_attribute(
        "aria-pressed", "true"
    )
    expect(page.locator(".selection")).to_contain_text("Vertex Mr. Hi is joined to 16")
    assert "whole=1&vertex=Mr.+Hi" in share(page)
