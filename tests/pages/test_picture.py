"""The picture of a moment, as Inside a run shows it."""

import re
from collections import deque

import numpy as np
import pytest
from playwright.sync_api import expect

import eag
from eag.experiments.replay.branch import Branch
from eag.experiments.replay.recording import Recording
from eag.experiments.running.tasks import Task
from eag.plots.colours import CLIQUE, MISSING
from tests.pages.visiting import button, open_more, settle

DENSE = "graph=C250.9&budget=2000"
MOMENT = 30
WEB, TIP = ".model-web canvas", ".model > .model-tip"

# Notes what a canvas has painted since it was last cleared, and how often that was.
NOTE_PAINTING = """(() => {
  const pen = CanvasRenderingContext2D.prototype;
  const note = (name, noting) => {
    const real = pen[name];
    pen[name] = function (...all) {
      noting(this.canvas, this, all);
      return real.apply(this, all);
    };
  };
  note("setTransform", (canvas) =>
    Object.assign(canvas, { lines: [], texts: [], paints: (canvas.paints ?? 0) + 1 }));
  note("beginPath", (canvas) => (canvas.circle = null));
  note("arc", (canvas, _, [x, y]) => (canvas.circle = { x, y }));
  note("fillText", (canvas, _, [text]) => canvas.texts?.push(text));
  note("stroke", (canvas, it) => {
    if (canvas.circle) canvas.markedAt = canvas.circle;
    else canvas.lines?.push([it.strokeStyle, it.getLineDash().length > 0]);
  });
})()"""
PAINTS_IN_FRAMES = """async (canvas, frames) => {
  const before = canvas.paints;
  while (frames--) await new Promise(requestAnimationFrame);
  return canvas.paints - before;
}"""
# Steps forward with a clock that moves by 0.05 s a frame, and counts the different pictures.
PICTURES_IN_A_STEP = """async (canvas) => {
  let time = performance.now();
  performance.now = () => time;
  const pictures = new Set();
  document.querySelector(".forward").click();
  for (let frame = 0; frame < 12; frame++) {
    time += 50;
    await new Promise(requestAnimationFrame);
    pictures.add(canvas.toDataURL());
  }
  return pictures.size;
}"""


def open_at(page, app_url, query, moment=MOMENT):
    page.add_init_script(NOTE_PAINTING)
    page.goto(f"{app_url}/inside?{query}&moment={moment}")
    expect(page.locator(".inside")).to_have_attribute("data-frame", str(moment))
    settle(page)


def moment_of(name, budget, index):
    """The graph, its p and the fittest clique."""
    graph = eag.load(name)
    recording = Recording(Branch(Task(graph, "eag", eag.Parameters(), eag.Stop(budget=budget))))
    deque(recording.parts()[0], 0)
    found = []
    deque(recording.replay(index, 1, found), 0)
    n = graph.vertex_count
    return graph, np.frombuffer(found[0].packed, np.uint8, n) / 255, found[0].fittest(n).tolist()


def strangers_of(vertex, graph, clique):
    return sorted(set(clique) - set(graph.neighbours(vertex).tolist()) - {vertex})


def place_of(page, vertex, canvas=WEB):
    """Where the picture marks it, once it is sought by name."""
    open_more(page)
    page.get_by_label("Find a vertex").fill(str(vertex + 1))
    expect(page.locator(".model")).to_have_attribute("data-marked", str(vertex + 1))
    place = page.locator(canvas).evaluate("canvas => canvas.markedAt")
    page.get_by_label("Find a vertex").fill("")
    page.keyboard.press("Escape")
    return place


def count_lines(page, colour, *, dashed, canvas=WEB):
    lines = page.locator(canvas).evaluate("canvas => canvas.lines")
    return lines.count([f"#{bytes(colour).hex()}", dashed])


def test_pointing_shows_why_a_vertex_is_in_or_out(page, app_url):
    graph, p, clique = moment_of("C250.9", 2_000, MOMENT)
    open_at(page, app_url, DENSE)
    picture, tip = page.locator(WEB), page.locator(TIP)
    expect(picture).to_have_accessible_name(re.compile(f"clique on show has {len(clique)} "))

    member = clique[0]
    picture.hover(position=place_of(page, member))
    expect(tip).to_have_text(
        f"Vertex {member + 1} is in the clique: it is joined to all {len(clique) - 1} others. "
        f"Its chance p is {p[member]:.2f}."
    )
    assert count_lines(page, CLIQUE, dashed=False) == len(clique) - 1
    assert count_lines(page, MISSING, dashed=True) == 0

    outsider = max(range(250), key=lambda vertex: len(strangers_of(vertex, graph, clique)))
    lacking = len(strangers_of(outsider, graph, clique))
    picture.hover(position=place_of(page, outsider))
    expect(tip).to_contain_text(
        f"Vertex {outsider + 1} is outside the clique: "
        f"it is not joined to {lacking} of the {len(clique)} members."
    )
    assert count_lines(page, MISSING, dashed=True) == lacking
    tip_box = tip.bounding_box()
    assert tip_box["y"] + tip_box["height"] <= picture.bounding_box()["y"] + 1


def test_a_pointed_vertex_holds_still_while_its_sentence_follows_the_run(page, app_url):
    _, p, _ = moment_of("C250.9", 2_000, MOMENT)
    _, next_p, _ = moment_of("C250.9", 2_000, MOMENT + 1)
    vertex = int(np.argmax(np.abs(next_p - p)))
    open_at(page, app_url, DENSE)
    place = place_of(page, vertex)
    page.locator(WEB).hover(position=place)
    page.keyboard.press("ArrowRight")
    expect(page.locator(TIP)).to_contain_text(f"p is {next_p[vertex]:.2f}")
    assert page.locator(WEB).evaluate("canvas => canvas.markedAt") == place
    assert place_of(page, vertex) != place


def test_a_tap_marks_a_vertex_until_the_next_touch(phone, app_url):
    open_at(phone, app_url, DENSE)
    phone.locator(WEB).tap(position=place_of(phone, 0))
    expect(phone.locator(TIP)).to_contain_text("Vertex 1 is")
    phone.locator(".sentence").tap()
    expect(phone.locator(TIP)).to_be_hidden()


@pytest.mark.parametrize(("moving", "pictures"), [(True, range(5, 9)), (False, [1])])
def test_it_glides_unless_motion_is_reduced_and_then_rests(new_page, app_url, moving, pictures):
    page = new_page(moving=moving)
    open_at(page, app_url, DENSE)
    assert page.locator(WEB).evaluate(PICTURES_IN_A_STEP) in pictures
    assert page.locator(WEB).evaluate(PAINTS_IN_FRAMES, 10) == 0


def test_a_huge_clique_says_which_edges_are_drawn(page, app_url):
    open_at(page, app_url, "graph=MANN_a45&budget=200", 3)
    assert "Edges among 24 are drawn." in page.locator(WEB).evaluate("canvas => canvas.texts")
    expect(page.locator(WEB)).to_have_accessible_name(re.compile("edges among 24 members"))


def test_a_small_graph_shows_what_an_outsider_lacks(page, app_url):
    graph, _, clique = moment_of("hub-trap", 500, 5)
    outsider = min(set(range(graph.vertex_count)) - set(clique))
    open_at(page, app_url, "graph=hub-trap&budget=500", 5)
    canvas = ".model-graph canvas"
    page.locator(canvas).hover(position=place_of(page, outsider, canvas))
    expect(page.locator(TIP)).to_contain_text(
        f"Vertex {outsider + 1} is outside the clique: it is not joined to"
    )
    lacking = len(strangers_of(outsider, graph, clique))
    assert count_lines(page, MISSING, dashed=True, canvas=canvas) == lacking


def test_what_is_saved_has_the_picture_and_its_reasons(page, new_page, download, app_url):
    graph, _, clique = moment_of("C250.9", 2_000, MOMENT)
    outsider = min(set(range(250)) - set(clique))
    open_at(page, app_url, DENSE)
    assert download(page.locator(".model-web button")).stat().st_size > 50_000
    button(page, "Save or open").click()
    slide = new_page()
    slide.add_init_script(NOTE_PAINTING)
    slide.context.set_offline(True)
    slide.goto(download("The run, animated").as_uri())
    expect(slide.locator(".inside")).to_have_attribute("data-frame", str(MOMENT))
    slide.locator(WEB).hover(position=place_of(slide, outsider))
    expect(slide.locator(TIP)).to_contain_text("it is not joined to")
    assert count_lines(slide, MISSING, dashed=True) == len(strangers_of(outsider, graph, clique))
