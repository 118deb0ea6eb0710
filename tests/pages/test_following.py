"""Follow me, from the teacher's tab to a student who came by the QR code."""

import re

from playwright.sync_api import expect

from tests.pages.test_class import join, open_class, status
from tests.pages.visiting import FINISHED_RACE, SMALL_RACE, button, overlap


def heard_twice(student):
    """The second question is asked once the first one's answer is obeyed."""
    for _ in range(2):
        student.wait_for_event("request", lambda request: request.url.endswith("/state"))


def test_the_class_follows_one_tab_from_address_to_address_until_it_is_let_go(page, phone, app_url):
    join(phone, app_url, open_class(page, app_url), "one")
    page.goto(f"{app_url}/lessons?lesson=model&answer=1&present=1")
    button(page, "Bring everyone here").click()
    expect(phone.get_by_role("heading", name="The model")).to_be_visible()
    assert "answer=" not in phone.url
    expect(button(phone, "Run the experiment")).to_be_visible()  # as the teacher has run it

    page.goto(f"{app_url}/lessons?lesson=mutation&present=1")
    expect(phone.get_by_role("heading", name="Guided mutation")).to_be_visible()
    expect(phone.get_by_text("Make a prediction")).to_be_visible()
    expect(button(phone, "Run the experiment")).to_be_hidden()
    for _ in range(3):
        page.locator(".forward").click()
    for beta in ("0", "100"):
        page.get_by_role("slider").fill(beta)
        button(page, "Bring them to this moment").click()
        expect(phone.locator("[data-row=offspring] .drawn:visible")).to_have_count(
            14 * (beta > "0")
        )
        expect(phone.get_by_role("slider")).to_have_value(beta)
    for device in (page, phone):
        assert not overlap(device.locator(".class-bar"), device.get_by_test_id("stMain"))
    expect(page.locator(".mutation")).to_be_in_viewport(ratio=1)

    with page.expect_popup() as opening:  # which copies the tab's storage, as duplicating does
        page.evaluate("open('class')")
    expect(opening.value.locator(".class-bar")).to_contain_text("following another tab of yours")
    heard_twice(phone)
    opening.value.close()
    assert "lesson=mutation" in phone.url

    button(page, "Put it to the vote").click()
    expect(status(phone)).to_have_text("Tap your prediction.")
    expect(phone).to_have_url(re.compile(r"/join\?"))
    button(page, "Let them go").click()
    phone.goto(f"{app_url}/lessons?lesson=mutation&answer=3")
    expect(button(phone, "Back to the activity")).to_be_visible()
    expect(phone.get_by_text("As you predicted")).to_be_attached()
    expect(phone.get_by_text("As you predicted")).to_be_hidden()
    button(page, "Reveal, and run the experiment").click()
    expect(phone.get_by_text("As you predicted")).to_be_visible()


def test_a_student_who_is_already_on_the_page_is_brought_to_its_moment(page, new_page, app_url):
    join(student := new_page(), app_url, open_class(page, app_url), "one", door="class")
    page.goto(f"{app_url}/steps")
    steps = student.locator(".steps")
    for title in ("Bring everyone here", "Bring them to this moment"):
        button(page, "Next step").click()
        cursor = page.locator(".steps").get_attribute("data-cursor")
        button(page, title).click()
        expect(steps).to_have_attribute("data-cursor", cursor)
        button(student, "Next step").click()
        button(student, "Next step").click()
    button(student, "Go to the teacher's page").click()
    expect(steps).to_have_attribute("data-cursor", cursor)

    page.goto(f"{app_url}/?{SMALL_RACE}")
    for device in (page, student):
        expect(device.locator(FINISHED_RACE)).to_be_attached()
    page.get_by_label("Moment in the picture").fill("3")
    button(page, "Bring them to this moment").click()
    expect(student.get_by_label("Moment in the picture")).to_have_value("3")
