"""No action is lost, whatever reruns meet it."""

import re

from playwright.sync_api import expect

from tests.pages.slow_line import SlowLine
from tests.pages.test_address import arrive, heading
from tests.pages.test_drag import RACE, means_at
from tests.pages.visiting import (
    ask_for_rerun,
    button,
    choose_graph,
    drag,
    final_means,
    go_to,
    press_in_race_menu,
    settle,
    slider,
)

SMALL = "graph=seven&runs=2&budget=50"


def type_a_budget(page):
    page.get_by_label("Budget").fill("60")
    page.keyboard.press("Enter")


def tick_a_rival(page):
    page.keyboard.press("Escape")
    page.get_by_text("Rivals").click()
    page.get_by_role("checkbox", name="HGA").uncheck()
    page.keyboard.press("Escape")


def keep_a_formula_and_leave(page):
    page.get_by_label("Formula", exact=True).fill("p/2")
    button(page, "Race it").click()
    go_to(page, "Graphs")


# Each kind of action, and what the address has afterwards, as a pattern.
ACTIONS = {
    "a slider": (lambda page: slider(page, "Δ").press("ArrowRight"), "delta=4"),
    "a view's button": (lambda page: press_in_race_menu(page, "New seeds"), "seed=3"),
    "the graph's menu": (lambda page: choose_graph(page, "hub-trap"), "graph=hub-trap"),
    "Back": (lambda page: page.go_back(), "graph=seven.*seed=3"),
    "Forward": (lambda page: page.go_forward(), "graph=hub-trap"),
    "a button of Streamlit's": (
        lambda page: button(page, "Is this the maximum?").click(),
        "proof=",
    ),
    "a popover": (lambda page: button(page, "More settings").click(), ""),
    "a widget of Streamlit's": (type_a_budget, "budget=60"),
    "a rival": (tick_a_rival, "algorithms=eag%2Cea-ux-p(&|$)"),
    "a button that leads on": (lambda page: button(page, "Start here").dblclick(), "/lessons"),
    "a lesson's arrow": (
        lambda page: button(page, "Skip to the next lesson").click(),
        "=evolution",
    ),
    "a link to a page": (lambda page: go_to(page, "Invent"), "/invent"),
    "an action, and then a link": (keep_a_formula_and_leave, "/graphs.*formula=p%2F2"),
    "Back to another page": (lambda page: page.go_back(), "/invent"),
}


def test_each_kind_of_action_is_heard_beside_a_rerun_on_a_slow_line(page, app_url):
    """The second rerun arrives together with the first, and then after that has been answered."""
    line = SlowLine(page)
    for arrives_together in (True, False):
        arrive(page, f"{app_url}/?{SMALL}")
        for kind, (act, pattern) in ACTIONS.items():
            with line.holding_answers():
                with line.holding_requests(arrives_together):
                    act(page)
                    line.wait_for_requests(1)
                    if not arrives_together:
                        line.wait_for_finished_runs(1)
                    ask_for_rerun(page)
                line.wait_for_finished_runs(1 if arrives_together else 2)
            ask_for_rerun(page)  # after which the address is the server's, and not the slider's own
            settle(page)
            assert re.search(pattern, page.url), (kind, arrives_together)
        expect(heading(page, "Invent your own mutation")).to_be_visible()
        page.evaluate("localStorage.clear()")


def test_letting_go_is_a_step_of_back_before_the_server_has_heard_of_it(page, app_url):
    line, start = SlowLine(page), f"{app_url}/?{RACE}"
    arrive(page, start)
    with line.holding_requests():
        slider(page, "β").press("ArrowLeft")
        page.go_back()
        line.wait_for_requests(2)
    settle(page)
    expect(slider(page, "β")).to_have_value("0.9")
    assert (page.url, final_means(page)) == (start, means_at())
    page.go_forward()
    expect(slider(page, "β")).to_have_value("0.85")
    settle(page)
    assert final_means(page) == means_at(beta=0.85)


def test_a_slider_that_is_let_go_while_the_line_is_cut_takes_effect_afterwards(page, app_url):
    line = SlowLine(page)
    arrive(page, f"{app_url}/?{RACE}")
    expect(page.locator(".race")).to_have_attribute("data-engine", "ready")
    with line.cut():
        expect(page.get_by_text("The server cannot be reached")).to_be_visible()
        drag(page, "β", 0.4)
        sentence = "With β = 0.4, the race ends like this."
        expect(page.locator(".race-sentence")).to_have_text(sentence)
    expect(page.locator(".race-chart")).to_contain_text("Before: β = 0.9")
    settle(page)
    expect(page.locator(".race-sentence")).to_contain_text("EA/G")
    assert (page.url, final_means(page)) == (f"{app_url}/?{RACE}&beta=0.4", means_at(beta=0.4))
