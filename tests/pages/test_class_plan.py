"""The class plan of docs/teaching.md, as a teacher follows it in one tab."""

import re
from pathlib import Path

from playwright.sync_api import expect

from tests.pages.test_class import join, open_class, status
from tests.pages.visiting import button

GUIDE = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")
STEPS = re.findall(r"^\| \d+–\d+ \| `(/.*?)`", GUIDE, re.MULTILINE)


def test_a_student_follows_each_step_to_its_picture(page, phone, app_url):
    assert len(STEPS) > 5
    join(phone, app_url, open_class(page, app_url), "one")
    for number, step in enumerate(step for step in STEPS if step != "/class"):
        page.goto(f"{app_url}{step}")
        picture = page.locator("canvas, .js-plotly-plot, table").locator("visible=true").first
        expect(picture).to_be_in_viewport()
        expect(page.get_by_test_id("stException")).to_have_count(0)
        expect(page.locator(".st-key-notices [role=alert]")).to_have_count(0)
        if not number:
            button(page, "Bring everyone here").click()
        expect(phone.get_by_role("heading", name=page.locator("h1").inner_text())).to_be_visible()


def test_the_equations_are_revealed_and_the_run_forks_as_the_plan_says(page, app_url):
    (step,) = re.findall(r"`(/steps.*?)`", GUIDE)
    page.goto(f"{app_url}{step}")
    sentence = page.locator(".story-new .sentence")
    for presses, equation in ((0, "gets a chance p"), (2, "moves towards")):
        for _ in range(presses):
            page.keyboard.press("PageDown")
        expect(sentence).to_contain_text(re.compile(rf"{equation}.* = \?"))
        page.keyboard.press("PageDown")
        expect(sentence).to_contain_text(re.compile(f"{equation}[^?]*$"))
        expect(page.locator(".story-new [data-row=p] span").last).to_be_in_viewport(ratio=1)
    page.get_by_role("slider", name=re.compile("^β")).press("Home")
    expect(page.get_by_text("With β = 0", exact=True)).to_be_visible()
    page.keyboard.press("PageDown")
    expect(sentence).to_contain_text("decides 0 vertices")
    for branch in ("old", "new"):
        expect(page.locator(f".story-{branch} [data-row=offspring]")).to_be_in_viewport()


def test_the_live_class_goes_as_the_plan_says(page, phone, app_url):
    join(phone, app_url, open_class(page, app_url), "one")
    (step,) = (each for each in STEPS if "mutation" in each)
    page.goto(f"{app_url}{step}")
    button(page, "Bring everyone here").click()
    expect(phone.get_by_role("heading", name="Guided mutation")).to_be_visible()
    button(page, "Put it to the vote").click()
    phone.locator("button.answer").first.tap()
    button(page, "Reveal, and run the experiment").click()
    expect(page.get_by_text("The runs say so")).to_be_in_viewport()
    button(page, "Finish").click()
    page.get_by_label("A question of your own").fill("What does guided mutation do?")
    button(page, "Ask it").click()
    expect(phone.get_by_label("Your sentence")).to_be_visible()
    button(page, "Take no more").click()
    expect(button(page, "Take no more")).to_be_hidden()  # until then, Finish asks first
    for name in ("Finish", "Start the races", "Close, and run many more"):
        button(page, name).click()
    expect(status(page)).to_contain_text("Of 200 more races")
    expect(status(page)).to_be_in_viewport(ratio=1)
    for name in ("Finish", "Start the challenge"):
        button(page, name).click()
    expect(button(phone, "Submit")).to_be_visible()
