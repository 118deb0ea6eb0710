import re

from playwright.sync_api import expect


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_steps_go_by_whole_steps_or_by_coins(page, app_url):
    page.goto(f"{app_url}/steps?graph=seven")
    sentence, lit = page.locator(".sentence"), page.locator(".code [aria-current=true]")
    expect(lit).to_contain_text("Step 1")
    page.keyboard.press("ArrowRight")
    expect(sentence).to_contain_text("Extraction threw out")
    page.get_by_label("Grain").select_option("coin")
    button(page, "Back").click()
    expect(sentence).to_contain_text("is kept (coin")

    page.locator("[data-line=learn]").click()
    expect(sentence).to_contain_text(re.compile(r"p = 0\.3 × [\d.]+ \+ 0\.7 × \d/5 = "))
    page.locator(".board .label", has_text="7").click()
    expect(sentence).to_contain_text("For 7:")
    button(page, "Next mutation").click()
    expect(sentence).to_contain_text(re.compile("^1: coin .* β = 0.9"))
    expect(page.locator(".board .source-d, .board .source-c")).to_have_count(1)


def test_the_sandbox_repairs_a_set_and_compares_operators(page, app_url):
    page.goto(f"{app_url}/steps?graph=seven&mode=repair")
    sentence = page.locator(".sentence")
    for vertex in "127":
        button(page, vertex).click()
    expect(sentence).to_contain_text("Not a clique: 1 and 7")
    button(page, "Repair").click()
    page.get_by_label("Pace").select_option(label="Fast")
    expect(sentence).to_contain_text("a maximal clique of")

    page.goto(f"{app_url}/steps?mode=operators&beta=0.05")
    guided, crossover = (page.get_by_role("row", name=name) for name in ("Guided", "Uniform"))
    before = crossover.inner_text()
    page.get_by_role("slider", name=re.compile("^β")).press("ArrowLeft")
    expect(guided.get_by_role("cell").nth(1)).to_have_text("0.0")
    assert crossover.inner_text() == before


def test_a_lesson_asks_first_and_then_measures(page, app_url):
    page.goto(f"{app_url}/lessons")
    for vertex in ("2", "5", "7", "9", "12"):
        button(page, vertex).click()
    expect(page.locator(".sentence")).to_contain_text("A maximal clique of 5")
    expect(button(page, "Run the experiment")).to_be_disabled()
    page.get_by_text("Yes, always").click()
    button(page, "Run the experiment").click()
    expect(page.get_by_text("Not what you predicted")).to_be_visible()
    expect(page.get_by_text(re.compile(r"found the clique of five in \d+% of"))).to_be_visible()
    expect(page).to_have_url(re.compile("answer=1"))
    page.reload()
    expect(page.get_by_text("Not what you predicted")).to_be_visible()
    button(page, "Next lesson").click()
    expect(page.get_by_role("heading", name="Repair")).to_be_visible()
    expect(page).to_have_url(re.compile("lesson=repair"))
