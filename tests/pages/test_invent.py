import re
from statistics import mean

from playwright.sync_api import expect

import eag
from tests.pages.visiting import SMALL_RACE, button, choose, go_to, settle, share


def result_of(page, name):
    return page.locator(".results tr", has_text=name).first


def open_menu(page, title):
    page.locator(".formula summary", has_text=title).click()


def mean_of(formula):
    return mean(run.size for run in eag.solve("C125.9", formula=formula, runs=2, budget=300).runs)


def test_the_chances_follow_the_typing_and_named_formulas_race(page, new_page, download, app_url):
    page.goto(f"{app_url}/invent?{SMALL_RACE}")
    editor, sentence = page.get_by_label("Formula", exact=True), page.locator(".formula .sentence")
    expect(sentence).to_contain_text("a new set keeps")
    editor.fill("x/2")
    halves = [
        ".50" if bit == "1" else "0" for bit in page.locator("[data-row=x] td").all_text_contents()
    ]
    expect(page.locator("[data-row=chance] td")).to_have_text(halves)
    editor.fill("x/2 + q")
    expect(sentence).to_contain_text("at character 7")
    expect(button(page, "Race it")).to_be_disabled()
    editor.fill("chance = x")
    expect(sentence).to_contain_text("give only the right-hand side")
    editor.fill("p/p")
    expect(sentence).to_contain_text("NaN")

    open_menu(page, "Examples")
    button(page, "Uniform crossover (a+b)/2").click()
    expect(page.locator("[data-row=a]")).to_be_visible()
    open_menu(page, "Keep in race")
    page.get_by_label("A name for this formula").fill("<i>**mix**")
    button(page, "Keep it in the race").click()
    expect(button(page, "Remove <i>**mix**")).to_be_visible()
    button(page, "Race it").click()
    expect(result_of(page, "<i>**mix**")).to_be_visible()
    editor.fill("2/3*p")
    expect(page.get_by_text("Press Race it to try this formula.")).to_be_visible()
    editor.press("Enter")
    for name, formula in (("Your formula", "2/3*p"), ("<i>**mix**", "(a+b)/2")):
        expect(result_of(page, name)).to_contain_text(f"{name}{mean_of(formula):.1f}")
    expect(page.locator(".race-chart")).to_contain_text("<i>**mix**")
    expect(page.locator(".race-sentence")).to_contain_text("<i>**mix**")

    other = new_page()
    other.goto(share(page))
    expect(result_of(other, "<i>**mix**")).to_contain_text("(a+b)/2")
    page.keyboard.press("Escape")
    button(page, "Save or open").click()
    expect(page.get_by_test_id("stPopoverBody")).to_contain_text("--formula='2/3*p'")
    assert "Your formula formula=2/3*p" in download("For IOHanalyzer (CSV)").read_text()
    saved = download("Save the experiment (JSON)")
    other.goto(f"{app_url}/graphs")
    button(other, "Save or open").click()
    other.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(saved)
    expect(result_of(other, "Your formula")).to_contain_text("2/3*p")


def test_a_formula_works_on_the_other_pages_and_its_faults_get_a_sentence(page, app_url):
    chosen = f"{SMALL_RACE}&algorithm=formula&algorithms=formula,eag"
    page.goto(f"{app_url}/inside?{chosen}&formula=p")
    expect(page.locator(".inside[data-frame]")).to_be_attached()
    go_to(page, "Parameters")
    expect(page.get_by_text("between two cells may be luck")).to_be_visible()
    editor = page.get_by_role("textbox", name="Formula")
    editor.fill("p +")
    editor.press("Enter")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("at character 4")
    expect(editor).to_have_value("p +")
    for path in ("", "inside", "parameters", "tune"):
        page.goto(f"{app_url}/{path}?{chosen}&formula=p*sqrt(0.9-t)")
        expect(page.get_by_test_id("stAlertContentError")).to_contain_text("gives NaN")
        expect(page.get_by_test_id("stException")).to_have_count(0)


def test_only_whoever_starts_the_app_can_bring_an_operator(page, app_url, second_app_url):
    page.goto(f"{second_app_url}/invent?{SMALL_RACE}")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("broken.py, line 2")
    page.goto(f"{second_app_url}/invent?{SMALL_RACE}&operators=copy")
    expect(result_of(page, "copy.py")).to_be_visible()
    page.goto(f"{app_url}/invent?{SMALL_RACE}&operators=copy.py&algorithms=operator")
    expect(page.get_by_text("is not allowed")).to_have_count(2)


def test_the_search_can_be_brushed_and_its_winner_taken_along(page, app_url):
    page.goto(f"{app_url}/tune?{SMALL_RACE}")
    winner = page.get_by_role("heading", name="The winner:")
    expect(winner).to_be_visible()
    expect(page.locator(".matters b")).to_have_text(["λ", "β", "α", "Δ"])
    settle(page)
    axis = page.locator(".y-axis .axis-brush .background").first.bounding_box()
    middle = axis["x"] + axis["width"] / 2
    page.mouse.move(middle, axis["y"] + 10)
    page.mouse.down()
    page.mouse.move(middle, axis["y"] + axis["height"] / 2, steps=5)
    page.mouse.up()
    expect(page.locator(".tuning .sentence")).to_contain_text(
        re.compile(r"^You picked [1-9]\d* lines")
    )

    page.get_by_text("Was the winner lucky?").click()
    expect(result_of(page, "The winner, in new runs")).to_be_visible()
    page.locator("summary", has_text="Try the winner on another graph").click()
    expect(page.get_by_role("combobox", name="Try the winner")).to_be_visible()
    settle(page)  # the section unfolds
    choose(page, "Try the winner on another graph", "C250.9")
    expect(result_of(page, "The winner, on C250.9")).to_be_visible()
    expect(page.locator(".tuning .sentence")).to_contain_text("You picked")
    expect(button(page, "Race it on C250.9")).to_be_in_viewport()
    beta = re.search(r"β\s=\s([\d.]+)", winner.inner_text())[1]
    button(page, "Race it on C250.9").click()
    expect(page.get_by_role("heading", name="Race on C250.9")).to_be_visible()
    expect(page).to_have_url(re.compile(f"beta={beta}"))
    expect(page).to_have_url(re.compile("algorithms=eag(&|$)"))
    expect(page.locator(".race-chart .legend")).to_contain_text(re.compile("Pinned: .*seed 37"))
