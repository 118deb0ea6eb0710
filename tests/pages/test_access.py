"""axe-core on every page, with all its rules; and what it cannot judge."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks.serving import ROOT
from tests.pages.test_class import join, open_class, start_challenge, status
from tests.pages.visiting import (
    FINISHED_RACE,
    SMALL_RACE,
    button,
    settle,
    share,
    unfold_report,
)

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
PICTURE = "[data-testid=stMain] :is(canvas[aria-label], svg[role=img], .main-svg)"
# An address, and something that is there only once the page is whole.
PAGES = {
    "compare": (f"?{SMALL_RACE}", FINISHED_RACE),
    "lessons": ("lessons", "[data-testid=stMain] :is(h1, h2, h3)"),
    "evolution": ("lessons?lesson=evolution&figure=6", ".cycle canvas"),
    "beyond": ("lessons?lesson=beyond", ".problems polyline[points]"),
    "table": ("lessons?lesson=wins", ".tournament[aria-busy=false]"),
    "recap": ("lessons?lesson=recap", ".recap canvas"),
    "model": ("lessons?lesson=model", PICTURE),
    "mutation": ("lessons?lesson=mutation&answer=1&figure=4", "[data-chart=lesson] .points"),
    "loop": ("lessons?lesson=loop&moment=2", PICTURE),
    "dials": ("lessons?lesson=restarts", PICTURE),
    "steps-fork": ("steps?beta=0.5&fork=5_0.7_0.9&moment=250", PICTURE),
    "steps-run": ("steps", PICTURE),
    "steps-repair": ("steps?mode=repair", PICTURE),
    "steps-operators": ("steps?mode=operators", PICTURE),
    "inside": ("inside?graph=C125.9&budget=300", ".inside[data-frame]"),
    "parameters": ("parameters?budget=10&runs=1&table_one=1", "text=Until a cell has two runs"),
    "invent": (f"invent?{SMALL_RACE}&formulas=Mine:p", FINISHED_RACE),
    "tune": ("tune?graph=C125.9&budget=30&runs=1", "text=The winner:"),
    "paper": ("paper", "[data-chart=gaps] .points"),
    "graphs": ("graphs", "[data-chart=degrees] .bars"),
    "puzzles": ("puzzles", ".card canvas[aria-label]"),
    "sudoku": (f"puzzles?puzzle=sudoku-{'0' * 81}", ".keypad button"),
    "watching": ("puzzles?puzzle=masts-n50&stage=watch", ".workbench[data-state=finished]"),
    "class": ("class", ".door"),
    "present": (f"?{SMALL_RACE}&present=1", ".race-result b"),
}
IS_DARK = "getComputedStyle(document.querySelector('.stApp')).color.match(/\\d+/)[0] > 128"
VIOLATIONS = """async (only) => (await axe.run({ resultTypes: ["violations"], ...only }))
    .violations.flatMap(
        ({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))"""
# A theme changes only colours, so the other rules are checked once.
RULES_BY_THEME = {"light": {}, "dark": {"runOnly": ["color-contrast", "link-in-text-block"]}}
# Streamlit gives its file uploader both role="presentation" and a label, and has no option for it.
STREAMLITS_OWN = re.compile(r'presentation-role-conflict: <section [^>]*"stFileUploaderDropzone"')
# axe-core cannot tell what lies behind a chart's text. A heat map's cells have their own ground.
CHART_COLOURS = """() => ({
    paper: getComputedStyle(document.querySelector(".stApp") ?? document.body).backgroundColor,
    texts: [...document.querySelectorAll(".main-svg text:not(.hm *)")].map(
        (text) => [text.textContent, getComputedStyle(text).fill]),
})"""


@pytest.fixture(scope="module")
def axe():
    if not AXE.is_file():
        pytest.skip("needs axe-core: run `make node_modules/.installed`")
    return AXE.read_text(encoding="utf-8")


def visit(page, app_url, name):
    address, sign = PAGES[name]
    page.goto(f"{app_url}/{address}")
    expect(page.locator(sign).first).to_be_attached()


def luminance(colour):
    parts = [float(part) / 255 for part in re.findall(r"[\d.]+", colour)[:3]]
    linear = [it / 12.92 if it <= 0.04045 else ((it + 0.055) / 1.055) ** 2.4 for it in parts]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def faint_chart_texts(page):
    found = page.evaluate(CHART_COLOURS)
    for text, colour in found["texts"]:
        low, high = sorted(luminance(each) + 0.05 for each in (colour, found["paper"]))
        if text and high / low < 4.5:
            yield f"a chart's “{text}” has a contrast of {high / low:.1f}"


def violations(page, axe):
    """In both themes."""
    page.evaluate(axe)
    is_app = page.locator(".stApp").count()  # or else it is the join page, which is at once
    found = []
    for theme, rules in RULES_BY_THEME.items():
        page.emulate_media(color_scheme=theme)
        if is_app:
            page.wait_for_function(f"dark => ({IS_DARK}) === dark", arg=theme == "dark")
            settle(page)
        ours = [it for it in page.evaluate(VIOLATIONS, rules) if not STREAMLITS_OWN.match(it)]
        found += [f"{theme}: {it}" for it in (*ours, *faint_chart_texts(page))]
    return found


@pytest.mark.parametrize("name", PAGES)
def test_a_page_has_no_violation(page, app_url, axe, name):
    visit(page, app_url, name)
    assert violations(page, axe) == []


def test_a_races_menus_and_unfolded_report_have_no_violation(page, app_url, axe):
    visit(page, app_url, "compare")
    unfold_report(page)
    page.locator(".race .menu").evaluate_all(
        """menus => menus.forEach((menu, place) => {
            menu.open = true;
            menu.lastElementChild.style.cssText = `width: 20rem; right: ${-20 * place}rem`;
        })"""
    )
    assert violations(page, axe) == []


def test_the_popovers_have_no_violation(page, app_url, axe):
    visit(page, app_url, "compare")
    share(page)
    assert violations(page, axe) == []
    page.get_by_role("button", name="Fill the screen").click()
    assert violations(page, axe) == []

    visit(page, app_url, "lessons")
    button(page, "My notes").click()
    expect(button(page, "Print")).to_be_visible()
    assert violations(page, axe) == []

    for name, title, sign in (
        ("compare", "Save or open", "Save the experiment"),
        ("present", "Settings", "More settings"),
        ("present", "Pages", "Lessons"),
    ):
        visit(page, app_url, name)
        page.get_by_role("button", name=title, exact=True).click()
        expect(page.get_by_test_id("stPopoverBody").get_by_text(sign)).to_be_visible()
        assert violations(page, axe) == []


@pytest.mark.parametrize("name", ["compare", "paper"])
def test_a_phones_layout_has_no_violation(phone, app_url, axe, name):
    visit(phone, app_url, name)
    assert violations(phone, axe) == []


def test_the_check_finds_faint_text_and_an_empty_header(page, app_url, axe):
    visit(page, app_url, "compare")
    page.add_style_tag(
        content=".race-sentence, .annotation * { color: #999; fill: #999 !important }"
    )
    page.locator(".results th").first.evaluate("header => header.textContent = ''")
    found = "\n".join(violations(page, axe))
    for fault in ("light: color-contrast", "light: empty-table-header", "light: a chart's “HGA"):
        assert fault in found


def test_pictures_say_in_words_what_they_show(page, app_url):
    visit(page, app_url, "compare")
    mean = page.locator(".race-chart").evaluate(
        "chart => chart.data.find(trace => trace.name === 'HGA').y.at(-1)"
    )
    expect(page.locator(".race-chart")).to_have_accessible_name(
        re.compile(rf"Largest clique, on average against .* HGA: from [\d.]+ to {mean:g} at")
    )
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")
    size = len(page.locator(".race-model").get_attribute("data-clique").split())
    expect(page.locator(".model-web canvas")).to_have_accessible_name(re.compile(rf"\b{size}\b"))

    visit(page, app_url, "parameters")
    expect(page.locator("[data-chart=table-1] [role=img]")).to_have_accessible_name(
        re.compile(r"Highest 64\.4 at λ = 0\.7, β = 0\.9")
    )
    visit(page, app_url, "graphs")
    expect(page.locator(".graph-view canvas")).to_have_accessible_name(re.compile("1,?000 vert"))


def test_with_reduced_motion_a_race_opens_at_its_finish_and_plays_when_asked(page, app_url):
    page.add_init_script(
        """window.states = new Set();
        new MutationObserver((all) => all.forEach((it) => states.add(it.target.dataset.state)))
            .observe(document, { subtree: true, attributeFilter: ["data-race"] });"""
    )
    visit(page, app_url, "compare")
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")
    assert not page.evaluate("states.has('playing')")
    page.get_by_role("button", name="Play", exact=True).click()
    page.wait_for_function("states.has('playing')")


def test_a_class_has_no_violation(page, phone, app_url, axe):
    join(phone, app_url, open_class(page, app_url), "one")
    assert violations(page, axe) == []
    start_challenge(page)
    button(phone, "Submit").click()
    expect(status(phone)).to_have_text("The table ranks 1 student.")
    assert violations(phone, axe) == []
    page.on("dialog", lambda dialog: dialog.accept())
    button(page, "Finish").click()
    button(page, "Start the vote").click()
    phone.locator("button.answer").first.tap()
    button(page, "Reveal, and run the experiment").click()
    expect(page.locator(".class-chart .main-svg").first).to_be_visible()
    assert violations(page, axe) + violations(phone, axe) == []
