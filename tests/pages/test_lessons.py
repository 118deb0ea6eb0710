import re

import pytest
from playwright.sync_api import expect

from tests.pages.visiting import button


def texts(page, row):
    return page.locator(f"[data-row={row}] td").all_text_contents()


def test_a_lesson_asks_first_and_then_measures(page, app_url):
    page.goto(f"{app_url}/lessons")
    page.get_by_text("Pick vertices from a list").click()
    for vertex in ("2", "5", "7", "9", "12"):
        button(page, vertex).click()
    expect(page.locator(".sentence")).to_contain_text("you have found a maximum clique")
    expect(button(page, "Run the experiment")).to_be_disabled()
    page.get_by_text("Yes, always").click()
    expect(button(page, "Run the experiment")).to_be_enabled()  # a key press does not wait for that
    button(page, "Run the experiment").press("Enter")
    expect(page.get_by_text("Not what you predicted")).to_be_in_viewport()
    expect(page.get_by_text(re.compile(r"the clique of five in \d+% of"))).to_be_in_viewport()
    expect(page.get_by_role("group", name="The result")).to_be_focused()
    expect(page).to_have_url(re.compile("answer=1"))
    page.reload()
    expect(page.get_by_text("Not what you predicted")).to_be_visible()
    button(page, "Next lesson").click()
    expect(page.get_by_role("heading", name="Repair")).to_be_in_viewport()
    expect(page).to_have_url(re.compile("lesson=repair"))
    expect(page.locator(".course")).to_contain_text("2 of 5")
    page.locator(".course summary").click()
    expect(button(page, "1. What a clique is (done)")).to_be_visible()
    page.get_by_role("slider", name=re.compile("^α")).press("End")
    expect(page.locator(".sentence")).to_contain_text("leaves a clique of 0")
    button(page, "5. The loop").click()
    expect(page.get_by_role("heading", name="The loop")).to_be_visible()


def test_the_bars_follow_the_ticked_parents_and_lambda(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=model")
    rate = page.get_by_role("slider", name=re.compile("^λ"))
    expect(page.get_by_role("checkbox")).to_have_count(5)
    rate.press("Home")
    assert texts(page, "p") == texts(page, "old")
    rate.press("End")
    for number in range(2, 6):
        page.get_by_role("checkbox", name=f"parent {number}").uncheck()
    assert texts(page, "p") == [bit or "0" for bit in texts(page, "parent0")]


def test_beta_turns_copied_bits_into_drawn_ones_and_again_flips_new_coins(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=mutation")
    beta, drawn = page.get_by_role("slider"), page.locator("[data-row=offspring] .drawn")
    expect(page.locator(".outcome")).to_contain_text("bits drawn")
    opening = texts(page, "coins")
    counts = []
    for hundredths in range(0, 101, 10):
        beta.fill(str(hundredths))
        counts.append(drawn.count())
        assert hundredths or texts(page, "offspring") == texts(page, "parent")
    assert counts == sorted(counts)
    assert (counts[0], counts[-1]) == (0, 14)
    beta.fill("50")
    assert texts(page, "coins") == opening
    button(page, "Again").click()
    expect(page.locator("[data-row=coins] td")).not_to_have_text(opening)

    again, link = texts(page, "coins"), page.locator(".mutation").get_attribute("data-link")
    page.goto(f"{app_url}/lessons?lesson=mutation&{link}")
    expect(page.locator("[data-row=coins] td")).to_have_text(again)


def test_the_loop_goes_a_generation_a_click_until_it_restarts(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=loop")
    forward, told = page.locator(".loop .primary"), page.locator(".told")
    expect(told).to_contain_text("Start.")
    for _ in range(12):
        if forward.is_enabled():
            forward.click()
    expect(page.locator(".trail")).to_contain_text(re.compile("record.*stalled.*Phase 3"))
    expect(told).to_contain_text("Restart.")
    button(page, "New run").click()
    expect(page.locator(".source")).to_contain_text("with seed 1")


@pytest.mark.parametrize(
    "name", ["beta", "lambda", "restarts", "deception", "one-run", "reproduction"]
)
def test_a_later_lessons_figure_follows_its_dial(page, app_url, name):
    page.goto(f"{app_url}/lessons?lesson={name}")
    sentence = page.locator(".figure .sentence")
    expect(sentence).not_to_be_empty()
    before = sentence.inner_text()
    for key in ("End", "ArrowLeft"):
        page.locator(".figure").get_by_role("slider").first.press(key)
    expect(sentence).not_to_have_text(before)
