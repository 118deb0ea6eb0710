"""The address says what the page shows, and Back undoes one action."""

import re
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from eag.teaching.lesson import lessons
from tests.pages.slow_line import SlowLine
from tests.pages.visiting import (
    ask_for_rerun,
    button,
    choose_graph,
    go_to,
    graph_button,
    settle,
    share,
    slider,
    take_complement,
)

TRIANGLE, PATH = b"a b\nb c\nc a\n", b"w x\nx y\ny z\n"
SMALL = "graph=seven&runs=2&budget=50"
VERDICT = re.compile("(As|Not what) you predicted")


def heading(page, name):
    return page.get_by_role("heading", name=name)


def upload(page, name, content):
    page.get_by_role("tab", name="Upload").click()
    file = {"name": f"{name}.txt", "mimeType": "text/plain", "buffer": content}
    page.locator("input[type=file]").set_input_files(file)
    expect(heading(page, f"{name} (file)")).to_be_visible()


def arrive(page, url):
    page.goto(url)
    page.wait_for_function("Object.hasOwn(history, 'pushState')")  # state/history.js has loaded
    expect(page.get_by_role("button", name="Share", exact=True)).to_be_visible()
    settle(page)


def test_back_and_forward_move_between_lessons_and_predictions(page, app_url):
    first, second, *_ = lessons()[0].values()
    arrive(page, f"{app_url}/lessons")
    page.get_by_text(first.answers[0].text, exact=True).click()
    page.get_by_role("button", name="Run the experiment").click()
    button(page, "Next lesson").click()
    expect(page.get_by_text(second.question)).to_be_visible()

    page.go_back()
    expect(page.get_by_text(first.question)).to_be_visible()
    expect(page.get_by_text(VERDICT)).to_be_visible()
    expect(page.get_by_role("heading", name=first.title)).to_be_visible()
    page.go_back()
    expect(page.get_by_role("button", name="Run the experiment")).to_be_visible()
    expect(page.get_by_text(VERDICT)).to_have_count(0)
    expect(page).to_have_url(f"{app_url}/lessons")
    page.go_forward()
    page.go_forward()
    expect(page.get_by_text(second.question)).to_be_visible()
    expect(page).to_have_url(f"{app_url}/lessons?lesson=evolution")


def test_back_undoes_a_first_slider_move_on_every_page_that_has_one(page, app_url):
    for path in ("", "inside", "steps", "parameters"):
        start = f"{app_url}/{path}?{SMALL}"
        arrive(page, start)
        slider(page, "Δ").press("ArrowRight")
        expect(page).to_have_url(f"{start}&delta=4")
        page.go_back()
        expect(slider(page, "Δ")).to_have_value("3")
        expect(page).to_have_url(start)
        page.go_forward()
        expect(slider(page, "Δ")).to_have_value("4")


def test_back_holds_though_a_rerun_reports_the_slider_before_it_has_moved_back(page, app_url):
    line = SlowLine(page)
    start = f"{app_url}/?{SMALL}"
    arrive(page, start)
    slider(page, "Δ").press("ArrowRight")
    expect(page).to_have_url(f"{start}&delta=4")
    with line.holding_answers():
        page.go_back()
        line.wait_for_finished_runs(1)
        ask_for_rerun(page)
        line.wait_for_finished_runs(2)
    settle(page)
    expect(slider(page, "Δ")).to_have_value("3")
    assert page.url == start


def test_a_page_outlasts_a_quick_round_of_others_on_a_slow_line(page, app_url):
    line = SlowLine(page)
    arrive(page, f"{app_url}/graphs")  # whose picture is large enough for the browser to keep
    with line.holding_answers():
        for runs, title in enumerate(("Class", "Lessons", "Puzzles", "Class", "Graphs"), 1):
            go_to(page, title)
            line.wait_for_finished_runs(runs)
    settle(page)
    expect(page.locator(".graph-view canvas[aria-label]")).to_be_visible()
    expect(page.get_by_text("Connection error")).to_be_hidden()


def test_back_undoes_other_kinds_of_control(page, app_url):
    arrive(page, f"{app_url}/graphs?graph=seven")
    take_complement(page)
    expect(heading(page, "complement of seven")).to_be_visible()
    page.go_back()
    expect(heading(page, re.compile("^seven"))).to_be_visible()

    arrive(page, f"{app_url}/paper")
    page.get_by_text("Table III: EA/MIMIC").click()
    expect(page).to_have_url(re.compile("table3"))
    page.get_by_role("button", name="Present").click()
    expect(page.get_by_role("button", name="End presentation")).to_be_visible()
    page.go_back()
    expect(page.get_by_role("button", name="Share", exact=True)).to_be_visible()
    page.go_back()
    expect(page.get_by_role("radio", name="Table II: HGA")).to_be_checked()


def test_a_switch_of_page_keeps_the_settings_and_is_one_step(page, app_url):
    start = f"{app_url}/?{SMALL}&beta=0.25"
    arrive(page, start)
    go_to(page, "Inside a run")
    expect(heading(page, "One run on seven")).to_be_visible()
    expect(page).to_have_url(f"{app_url}/inside?{SMALL}&beta=0.25")
    expect(page.locator(".inside[data-frame]")).to_be_visible()
    settle(page)
    page.go_back()
    expect(heading(page, "Race on seven")).to_be_visible()
    expect(page).to_have_url(start)

    page.get_by_role("button", name="Start here").click()  # a switch that the server makes
    expect(page).to_have_url(f"{app_url}/lessons?{SMALL}&beta=0.25")
    page.go_back()
    expect(heading(page, "Race on seven")).to_be_visible()
    expect(page).to_have_url(start)
    expect(slider(page, "β")).to_have_value("0.25")


def test_back_after_two_uploads_shows_the_graph_that_the_address_names(page, app_url):
    arrive(page, f"{app_url}/graphs?graph=seven")
    upload(page, "triangle", TRIANGLE)
    first = page.url
    upload(page, "path", PATH)
    second = page.url
    assert first != second

    page.go_back()
    expect(page.get_by_text("3 vertices, 3 edges")).to_be_visible()
    expect(graph_button(page)).to_have_text("triangle (file)")
    expect(page).to_have_url(first)
    page.reload()
    expect(heading(page, "triangle (file)")).to_be_visible()
    page.go_forward()
    expect(page.get_by_text("4 vertices, 3 edges")).to_be_visible()
    expect(page).to_have_url(second)

    page.evaluate("history.go(-2)")
    expect(heading(page, "seven (sample)")).to_be_visible()
    choose_graph(page, "path (file)")
    expect(page).to_have_url(second)


def test_a_shared_lesson_asks_for_a_prediction_and_an_old_link_keeps_its_answer(
    page, new_page, app_url
):
    page.goto(f"{app_url}/lessons?lesson=clique&answer=1&seed=5")
    expect(page.get_by_text(VERDICT)).to_be_visible()
    link = share(page)
    assert parse_qs(urlsplit(link).query) == {"lesson": ["clique"], "seed": ["5"]}

    other = new_page()
    other.goto(link)
    expect(other.get_by_role("button", name="Run the experiment")).to_be_disabled()


def test_opening_a_shared_link_adds_no_step_to_the_history(page, app_url):
    link = f"{app_url}/graphs?graph=C125.9&origin=constructed&utm_source=mail"
    arrive(page, link)
    assert (page.url, page.evaluate("history.length")) == (link, 2)  # the blank tab, and this
