"""Chromium made to lack what older browsers lack."""

import json

import pytest
from playwright.sync_api import expect

import eag
from eag.ui.web.old_browsers import refusal
from eag.ui.web.static_files import script
from tests.classes.browser import new_teacher
from tests.newer_built_ins import NOT_SUPPLIED, SUPPLIED
from tests.pages.test_address import TRIANGLE, upload
from tests.pages.test_class import join
from tests.pages.test_whole_site import PAGES
from tests.pages.visiting import FINISHED_RACE, button, choose_graph, go_to, settle, share

SMALL = "graph=seven&runs=2&budget=50"
# Each takes away what too_old.js asks for.
LACKS = {
    "the flag v": """RegExp = new Proxy(RegExp, { construct(Real, [source, flags]) {
        if (flags?.includes("v")) throw new SyntaxError("Invalid flags");
        return new Real(source, flags);
    } });""",
    ":has()": "CSS.supports = (condition) => !condition.includes(':has');",
    "any way to ask": "delete HTMLScriptElement.supports; delete window.CSS;",
}
# Each is run on an iterator `numbers`, and `note` records the arguments that it is called with.
HELPER_CALLS = """[
    (numbers) => numbers.toArray(),
    (numbers, note) => numbers.map(note((n) => n * 2)).take(2).toArray(),
    (numbers, note) => numbers.flatMap(note((n) => [n, -n])).drop(3).toArray(),
    (numbers, note) => numbers.filter(note((n) => n > 4)).next(),
    () => [0, 1.5, Infinity].map((count) => [1, 2, 3].values().take(count).toArray()),
    () => [0, 1.5, Infinity].map((count) => [1, 2, 3].values().drop(count).toArray()),
    (numbers, note) => numbers.forEach(note((n) => n)),
    (numbers, note) => numbers.find(note((n) => n > 3)),
    (numbers, note) => numbers.find(note(() => false)),
    (numbers, note) => numbers.some(note((n) => n === 5)),
    (numbers, note) => numbers.some(note(() => false)),
    (numbers, note) => numbers.every(note((n) => n < 5)),
    (numbers, note) => numbers.every(note(() => true)),
    (numbers, note) => numbers.reduce(note((sum, n) => sum + n)),
    (numbers, note) => numbers.reduce(note((sum, n) => `${sum}${n}`), undefined),
    () => new Map([["a", 1]]).keys().toArray(),
    () => Object.keys(Object.getPrototypeOf(Object.getPrototypeOf([].values()))),
].map((call) => {
    const noted = [];
    const note = (callback) => (...given) => (noted.push(given), callback(...given));
    return [call(new Set([3, 4, 5, 6]).values(), note), noted];
})"""


def without(built_ins):
    return f"""for (const builtIn of {json.dumps(built_ins)}) {{
        const path = builtIn.split("."), name = path.pop();
        delete path.reduce((owner, part) => owner?.[part], window)?.[name];
    }}"""


@pytest.fixture
def old_page(page):
    page.add_init_script(without([*SUPPLIED, *NOT_SUPPLIED]))
    return page


def test_every_page_works_without_the_newer_built_ins(old_page, app_url, download):
    page = old_page
    page.goto(f"{app_url}/?{SMALL}")
    assert page.evaluate("[window.Iterator, URL.parse, new Set().union]") == [None] * 3
    expect(page.locator(FINISHED_RACE)).to_be_attached()
    assert "graph=seven" in share(page)
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Save or open").click()
    assert "seven" in download("Save the experiment (JSON)").read_text(encoding="utf-8")
    page.keyboard.press("Escape")

    for title, sign in PAGES.items():
        go_to(page, title)
        expect(page.locator(sign).first).to_be_attached()
        expect(page.get_by_test_id("stException")).to_have_count(0)

    page.get_by_role("tab", name="Catalogue").click()
    expect(page.get_by_test_id("stDataFrame")).to_contain_text("Best known clique")
    upload(page, "mine", TRIANGLE)
    settle(page)
    choose_graph(page, "keller4")
    expect(page.get_by_role("heading", name="keller4")).to_be_visible()


def test_an_unknown_address_and_the_join_page_work_under_a_prefix(old_page, second_app_url):
    old_page.goto(f"{second_app_url}/nowhere?{SMALL}")
    expect(old_page.locator(".race-chart .js-line").first).to_be_attached()
    join(old_page, second_app_url, new_teacher(second_app_url).identity["code"], "one")


def test_the_supplied_helpers_do_what_chromiums_own_do_and_never_replace_them(page):
    supply, are_native = f"() => {script('web/built_ins.js')}", "/native/.test([].values().map)"
    page.evaluate(supply)
    assert page.evaluate(are_native)
    expected = page.evaluate(HELPER_CALLS)
    page.evaluate(without(SUPPLIED))
    page.evaluate(supply)
    assert not page.evaluate(are_native)
    assert page.evaluate(HELPER_CALLS) == expected
    timed_out = """new Promise((tell) => {
        const signal = AbortSignal.timeout(1);
        signal.onabort = () => tell(signal.reason.name);
    })"""
    assert page.evaluate(timed_out) == "TimeoutError"


@pytest.fixture
def refused_page(profiles):
    """The page's own scripts fail there, which would fail the test in a tab of `new_page`."""
    yield profiles.take(is_phone=False, is_newcomer=False).new_page()
    profiles.give_back_all()


def expect_only_the_sentence(page, kind):
    expect(page.get_by_role("alert")).to_be_visible()
    expect(page.locator("body")).to_have_text(refusal(kind))


@pytest.mark.parametrize("lack", LACKS)
def test_a_browser_that_lacks_what_cannot_be_supplied_gets_a_sentence(refused_page, app_url, lack):
    refused_page.add_init_script(LACKS[lack])
    refused_page.goto(f"{app_url}/lessons")
    expect_only_the_sentence(refused_page, "app")


def test_a_saved_figure_has_the_sentence_too(refused_page, tmp_path):
    file = eag.figure("seven", runs=2, budget=50).save(tmp_path / "race.html")
    refused_page.add_init_script(LACKS[":has()"])
    refused_page.goto(file.as_uri())
    expect_only_the_sentence(refused_page, "app")


def test_a_browser_that_cannot_parse_a_script_gets_the_sentence(refused_page, app_url):
    from_the_future = {"body": "let x = y |> z;", "content_type": "text/javascript"}
    refused_page.route("**/static/js/index.*.js", lambda route: route.fulfill(**from_the_future))
    refused_page.goto(app_url)
    expect_only_the_sentence(refused_page, "app")


def test_the_join_page_refuses_only_a_browser_without_import_maps(refused_page, app_url):
    page = refused_page
    page.add_init_script(LACKS["the flag v"] + LACKS[":has()"])
    page.goto(f"{app_url}/join")
    expect(button(page, "Join")).to_be_visible()
    page.add_init_script(LACKS["any way to ask"])
    page.reload()
    expect_only_the_sentence(page, "join")
