"""A live class in real browsers: a teacher, a student at a laptop and one on a phone."""

import csv
import json
import os
import re
from urllib.error import HTTPError

import pytest
from playwright.sync_api import expect

from benchmarks.serving import free_port, served
from eag.classes.following import MOST_TAKEN_ALONG
from tests.classes.browser import Browser, new_teacher
from tests.pages.visiting import button, share

MARKUP, SUM = "<b>**one**</b>", "=1+1"


def status(page):
    return page.locator(".class-status")


def open_class(teacher, url):
    teacher.goto(f"{url}/class")
    button(teacher, "Open a class").click()
    expect(teacher.get_by_alt_text("A QR code that joins this class")).to_be_visible()
    return teacher.locator(".class-code").inner_text()


def join(student, url, code, nickname, door="join"):
    student.goto(f"{url}/{door}?code={code}")
    expect(student.get_by_label("The code on the projector")).to_have_value(code)
    student.get_by_label("A nickname").fill(nickname)
    button(student, "Join").click()
    expect(student.locator(".greeting")).to_have_text(f"\u2068{nickname}\u2069, in class {code}")


def start_challenge(teacher):
    teacher.get_by_label("Graph", exact=True).select_option("C250.9")
    teacher.get_by_label("Budget").fill("200")
    button(teacher, "Start the challenge").click()


def manage(teacher):
    teacher.get_by_text("Manage the class").click()


def fits(phone):
    return phone.locator("html").evaluate("main => main.scrollWidth <= main.clientWidth")


def test_a_whole_class_with_a_killed_server(page, phone, new_page, download, tmp_path):
    teacher, laptop, port = page, new_page(), free_port()
    environment = os.environ | {"EAG_DATA_DIR": str(tmp_path / "data")}
    teacher.on("dialog", lambda dialog: dialog.accept())
    with served(port=port, environment=environment) as server:  # it ends with SIGKILL
        assert not (tmp_path / "data").exists()
        code = open_class(teacher, server.url)
        join(phone, server.url, code, MARKUP)
        join(laptop, server.url, code, SUM, door="class")
        expect(teacher.locator(".members bdi")).to_have_text([MARKUP, SUM])
        start_challenge(teacher)
        laptop.get_by_label("A formula").fill("p +")
        button(laptop, "Submit").click()
        expect(laptop.locator(".refusal")).to_contain_text("at character 4")
        laptop.get_by_label("A formula").fill("2/3*p")
        button(laptop, "Try formulas on Invent").click()
        expect(laptop.get_by_role("heading", name="Invent your own mutation")).to_be_visible()
        button(laptop, "Back to the activity").click()
        expect(laptop.get_by_label("A formula")).to_have_value("2/3*p")
        for student in (phone, laptop):
            button(student, "Submit").click()
        expect(status(teacher)).to_have_text("The table ranks 2 students.")
        button(teacher, "Close, and test in new runs").click()
        expect(status(phone)).to_contain_text("of 2 ranks changed")
        expect(phone.locator(".standings tr", has_text=SUM)).to_contain_text("2/3*p")
        assert fits(phone)
        button(teacher, "Finish").click()

        teacher.get_by_label("Lesson").select_option("model")
        button(teacher, "Start the vote").click()
        phone.locator("button.answer").nth(1).tap()
        expect(status(phone)).to_contain_text("Your vote is in")
        expect(status(laptop)).to_have_text("Tap your prediction.")
    laptop.locator("button.answer").nth(0).dispatch_event("click")
    expect(laptop.locator(".refusal")).to_contain_text("may not have been saved")

    with served(port=port, environment=environment):
        phone.context.clear_cookies()
        phone.reload()
        expect(phone.locator("button.answer").nth(1)).to_have_attribute("aria-pressed", "true")
        laptop.locator("button.answer").nth(1).click()
        expect(status(teacher)).to_have_text("2 of 2 have answered.")
        expect(teacher.locator(".answer", has_text="2 votes")).to_have_count(0)
        finish = button(teacher, "Finish").bounding_box()
        button(teacher, "Reveal, and run the experiment").click()
        expect(teacher.locator(".answer").nth(1)).to_contain_text("2 votes")
        expect(teacher.locator(".class-chart .main-svg").first).to_be_visible()
        expect(phone.get_by_text("The runs say so")).to_be_visible()
        assert button(teacher, "Finish").bounding_box()["x"] == finish["x"]
        manage(teacher)
        for title, names in (("Votes", []), ("Entries", ["The paper's settings"])):
            lines = download(f"{title} (CSV)").read_text(encoding="utf-8-sig").splitlines()
            found = {row["nickname"] for row in csv.DictReader(lines)}
            assert found == {*names, MARKUP, f"'{SUM}"}
        teacher.keyboard.press("Escape")

        button(teacher, "Finish").click()
        button(teacher, "Start the races").click()
        for student in (phone, laptop):
            button(student, "Run my race").click()
        expect(status(laptop)).to_contain_text("in your race")
        sizes = re.findall(r"\d+", status(laptop).inner_text())
        button(laptop, "Watch it").click()
        for name, size in zip(("EA/G", "HGA"), sizes, strict=True):
            expect(laptop.locator(".results tr", has_text=name).first).to_contain_text(size)

        button(teacher, "Close, and run many more").click()
        expect(status(phone)).to_contain_text("Of 200 more races")

        button(teacher, f"Remove {MARKUP}").click()
        expect(phone.locator(".refusal")).to_contain_text("the teacher has removed you")
        manage(teacher)
        button(teacher, "Let no more join").click()
        expect(teacher.locator(".count")).to_have_text("1 student here, and no more can join")
        button(teacher, "Delete the class").click()
        expect(button(teacher, "Open a class")).to_be_visible()
        expect(laptop.locator(".class-bar")).to_be_hidden()


def test_the_private_link_steers_and_is_never_shown(new_page, app_url):
    first = new_page(permissions=["clipboard-read"])
    code = open_class(first, app_url)
    manage(first)
    button(first, "Copy my private link").click()
    link = first.evaluate("navigator.clipboard.readText()")
    key, second, stranger = link.partition("key=")[2], new_page(), new_page()
    assert len(key) >= 22
    second.goto(link)
    button(second, "Start the races").click()
    expect(status(first)).to_have_text("No race has been run yet.")
    for teacher in (first, second):
        shared = share(teacher)
        assert key not in teacher.url + shared + teacher.content()
    stranger.goto(shared)
    expect(stranger.get_by_label("The code on the projector")).to_have_value(code)
    stranger.goto(link[:-1])
    expect(stranger.locator(".refusal")).to_contain_text("not in the class")
    expect(button(stranger, "Finish")).to_be_hidden()


def test_a_student_keeps_their_place_where_cookies_are_dropped(phone, app_url, cloud_url):
    teacher = new_teacher(app_url)
    phone.goto(f"{cloud_url}/join?code={teacher.identity['code']}")
    app = phone.frame_locator("iframe[name=app]")
    app.get_by_label("A nickname").fill("one")
    button(app, "Join").click()
    expect(app.locator(".lobby")).to_be_visible()
    phone.reload()
    expect(app.locator(".greeting")).to_contain_text("one")
    teacher.do("lead", view="lessons?lesson=model")
    expect(app.get_by_role("heading", name="The model")).to_be_visible()
    teacher.do("start", kind="vote", lesson="model")
    app.locator("button.answer").first.tap()
    expect(status(app)).to_contain_text("Your vote is in")


def test_the_join_page_is_one_light_request_also_under_a_prefix(phone, second_app_url):
    teacher, requests = new_teacher(second_app_url), []
    phone.on("request", lambda request: requests.append(request))
    phone.on("websocket", lambda socket: requests.append(socket))
    join(phone, second_app_url, teacher.identity["code"], "one")
    (page,) = (each for each in requests if not re.search("^data:|/eag-class/", each.url))
    assert page.sizes()["responseBodySize"] < 150_000


def test_a_crowd_is_offered_the_teachers_page_and_not_taken_there(phone, app_url):
    teacher = new_teacher(app_url)
    for number in range(MOST_TAKEN_ALONG):
        Browser(app_url, teacher.identity["code"]).do("join", nickname=str(number))
    join(phone, app_url, teacher.identity["code"], "one")
    teacher.do("lead", view="lessons?lesson=recap")
    expect(button(phone, "Go to the teacher's page")).to_be_visible()
    assert "/join?" in phone.url
    button(phone, "Go to the teacher's page").tap()
    expect(phone.locator(".recap")).to_be_visible()


def test_whoever_is_in_no_class_loads_and_asks_nothing_for_one(page, app_url):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(f"{app_url}/graphs?graph=seven")
    expect(page.locator("[data-chart=degrees] .bars").first).to_be_attached()
    assert [url for url in requested if re.search(r"eag-class/|/classroom/", url)] == []


def test_the_routes_refuse_with_a_sentence(app_url):
    teacher = new_teacher(app_url)
    student = Browser(app_url, teacher.identity["code"])
    student.do("join", nickname="one")
    for who, deed, more, code, cause in (
        (student, "lead", {"view": "steps?"}, 403, "Only the teacher's link"),
        (student, "sheet", {"sheet": "votes"}, 403, "Only the teacher's link"),
        (student, "join", {"nickname": "x" * 9_000}, 400, "8,000 bytes"),
        (student, "dance", {}, 400, "not something that you can do"),
        (teacher, "lead", {"view": "../elsewhere?"}, 400, "a page of this app"),
        (Browser(app_url, "NOPE"), "state", {}, 404, "There is no class “NOPE”"),
    ):
        with pytest.raises(HTTPError) as refusal:
            who.do(deed, **more)
        assert refusal.value.code == code
        assert cause in json.load(refusal.value)["refusal"]
    view = teacher.do("lead", view="steps?beta=0.5&key=secret&present=1&lambda=7")["view"]
    assert view == "steps?beta=0.5"
