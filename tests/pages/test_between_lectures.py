"""A teacher's classes, own questions and homework, in real browsers."""

import csv
import re
from datetime import date, timedelta

from playwright.sync_api import expect

from tests.pages.test_class import MARKUP, join, manage, open_class, status
from tests.pages.visiting import button


def test_a_slip_ends_nothing_and_a_typed_question_stays_text(page, phone, app_url):
    questions = []
    page.on("dialog", lambda dialog: (questions.append(dialog.message), dialog.dismiss()))
    join(phone, app_url, open_class(page, app_url), "one")
    page.get_by_label("A question of your own").fill(MARKUP)
    page.get_by_label("Its choices").fill(f"{MARKUP}; no")
    button(page, "Ask it").dblclick()
    expect(phone.get_by_role("heading", name=MARKUP)).to_be_visible()
    button(phone, MARKUP).tap()
    button(page, "Finish").click()
    assert "This ends the question" in questions.pop()
    button(page, "Reveal").dblclick()
    expect(page.locator(".answer").first).to_contain_text("1 vote")
    button(page, "Finish").dblclick()

    page.get_by_label("A question of your own").fill("Why?")
    button(page, "Ask it").click()
    phone.get_by_label("Your sentence").fill(MARKUP)
    button(phone, "Send").tap()
    expect(status(page)).to_have_text("1 of 1 have answered.")
    expect(page.get_by_text(MARKUP).locator("visible=true")).to_have_count(0)
    page.get_by_text("Choose sentences to show").click()
    page.get_by_role("checkbox", name=MARKUP).check()
    expect(phone.locator("blockquote")).to_have_text(MARKUP)
    button(page, "Take no more").click()
    expect(status(phone)).to_have_text("The question is closed.")
    page.get_by_text("Show again").click()
    button(page, f"1. {MARKUP}").click()
    expect(page.locator(".answer").first).to_contain_text("1 vote")
    assert questions == []


def test_a_teacher_names_classes_switches_between_them_and_is_helped_when_nobody_joins(
    page, app_url
):
    page.clock.install()
    first = open_class(page, app_url)
    expect(page.get_by_text("Campus Wi-Fi")).to_be_hidden()
    page.clock.fast_forward(61_000)
    expect(page.get_by_text("Campus Wi-Fi")).to_be_visible()
    picture = page.locator(".invitation img").get_attribute("src")
    for typed, told in (
        ("ftp://host", ".address-refusal"),
        ("https://eag.example/app", ".address"),
    ):
        page.get_by_label("An address of your own").fill(typed)
        button(page, "Use it").click()
        expect(page.locator(told)).to_contain_text("http")
    expect(page.locator(".address")).to_have_text("https://eag.example/app/join")
    assert page.locator(".invitation img").get_attribute("src") != picture

    manage(page)
    page.get_by_label("The class's name").fill(MARKUP)
    button(page, "Name it").click()
    expect(page.get_by_role("heading", name=MARKUP)).to_be_visible()
    page.keyboard.press("Escape")
    page.get_by_text("My classes").click()
    button(page, "Open another class").click()
    expect(page.locator(".class-code")).not_to_have_text(first)
    expect(page).not_to_have_url(re.compile(first))
    page.get_by_text("My classes").click()
    page.get_by_role("button", name=f"{MARKUP} ({first})").click()
    expect(page.locator(".class-code")).to_have_text(first)
    expect(page).to_have_url(re.compile(first))


def test_homework_goes_from_a_students_other_device_to_the_teachers_grid(
    page, phone, new_page, app_url, download
):
    join(phone, app_url, open_class(page, app_url), "one")
    page.locator("summary", has_text="Homework").click()
    page.get_by_label("due on").fill(str(date.today() + timedelta(30)))
    button(page, "Set it as homework").click()
    expect(page.locator(".refusal")).to_contain_text("keep the class for a term")
    manage(page)
    button(page, "Keep it for a term").click()
    expect(phone.locator(".notes")).to_contain_text(f"{date.today() + timedelta(183):%B %Y}")
    page.keyboard.press("Escape")
    button(page, "Set it as homework").click()
    expect(page.get_by_role("row", name="one not sharing")).to_be_visible()
    button(phone, "Share my notes").tap()
    button(phone, "Use another device").tap()

    laptop = new_page()
    laptop.goto(f"{app_url}/join")
    laptop.get_by_label("The code on the projector").fill(phone.locator(".moving b").inner_text())
    button(laptop, "Join").click()
    button(laptop, "Guided mutation").click()
    expect(laptop.locator(".class-bar")).to_contain_text("your teacher sees your notes")
    laptop.get_by_text("Crossover", exact=True).click()
    button(laptop, "Run the experiment").click()
    laptop.get_by_label("In your own words").fill(MARKUP)
    expect(page.locator(".homework-grid .begun")).to_have_text(
        f"Crossoverthe runs said otherwise{MARKUP}"
    )
    expect(phone.get_by_text("handed in")).to_have_count(1)
    manage(page)
    (row,) = csv.DictReader(download("Homework (CSV)").read_text("utf-8-sig").splitlines())
    assert (row["nickname"], row["mutation_sentence"]) == ("one", MARKUP)

    laptop.on("dialog", lambda dialog: dialog.accept())
    button(laptop, "My notes").click()
    button(laptop, "Forget everything").click()
    expect(laptop.locator(".class-bar")).to_be_hidden()
    assert MARKUP not in laptop.evaluate("JSON.stringify(localStorage)")
