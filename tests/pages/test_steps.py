import re

from playwright.sync_api import expect

from tests.pages.visiting import button


def cells(place, row):
    return place.locator(f"[data-row={row}] td")


def test_steps_go_by_whole_steps_or_by_coins(page, app_url):
    page.goto(f"{app_url}/steps?graph=seven")
    sentence, lit = page.locator(".story-new .sentence"), page.locator(".code [aria-current=true]")
    expect(lit).to_contain_text("Step 1 low")
    page.keyboard.press("ArrowRight")
    expect(sentence).to_contain_text("Repair first throws out")
    page.get_by_label("Grain").select_option("coin")
    button(page, "Back").click()
    expect(sentence).to_contain_text("is kept (coin")

    page.locator("[data-line=learn]").click()
    expect(sentence).to_contain_text(re.compile(r"p = 0\.3 × [\d.]+ \+ 0\.7 × \d/5 = \d"))
    page.get_by_role("columnheader", name="7").click()
    expect(sentence).to_contain_text("For vertex 7:")
    button(page, "Next mutation").click()
    expect(sentence).to_contain_text(re.compile("^Vertex 1: coin .* β = 0.9"))
    expect(page.locator("[data-row=offspring] :is(.drawn, .copied)")).to_have_count(1)
    expect(page.locator(".status")).to_have_text("Phase 1, generation 1, offspring 1")


def test_it_opens_on_an_example_that_says_so_and_in_which_mutation_matters(page, app_url):
    page.goto(f"{app_url}/steps")
    expect(page.locator(".source")).to_contain_text("A teaching example")
    button(page, "Mutate and repair").click()
    expect(button(page, "Mutate and repair")).to_have_attribute("aria-current", "step")
    expect(page.locator(".story-new canvas")).to_have_attribute(
        "aria-label", re.compile("The parent is")
    )
    for _ in range(2):
        button(page, "Forward").click()
    expect(page.locator(".story-new .sentence")).to_contain_text("beats its parent")
    button(page, "New seed").click()
    expect(page.locator(".source")).to_have_text("Seed 2.")


def test_a_result_can_be_hidden_until_the_class_has_tried(page, app_url):
    page.goto(f"{app_url}/steps?graph=karate-club&quiz=1")
    sentence = page.locator(".story-new .sentence")
    expect(page.get_by_role("columnheader", name="Officer")).to_be_visible()
    button(page, "Learn").click()
    expect(sentence).to_contain_text("/5 = ?")
    hidden = cells(page, "p").all_inner_texts()
    page.keyboard.press("ArrowRight")
    expect(sentence).to_contain_text(re.compile(r"/5 = \d"))
    assert cells(page, "p").all_inner_texts() != hidden
    expect(cells(page, "p").locator("span").last).to_be_in_viewport(ratio=1)


def test_moving_beta_forks_the_run_at_this_moment_and_a_link_holds_the_fork(new_page, app_url):
    page = new_page()
    page.goto(f"{app_url}/steps?beta=0.05")
    expect(page.locator(".source")).to_be_visible()
    button(page, "Learn").click()
    cursor = page.locator(".steps").get_attribute("data-cursor")
    page.get_by_role("slider", name=re.compile("^β")).press("End")
    expect(page.get_by_text("What if β = 1")).to_be_visible()
    expect(page.locator(".steps")).to_have_attribute("data-cursor", cursor)
    expect(page).to_have_url(re.compile(f"fork={cursor}_0.7_0.05"))

    other = new_page()
    other.goto(page.url)
    expect(other.locator(".steps")).to_have_attribute("data-cursor", cursor)
    button(other, "Forward").click()
    expect(other.locator(".story-new .sentence")).to_contain_text("drew 14 bits")
    expect(other.locator(".story-old .sentence")).to_contain_text(re.compile("drew [0-3] bits"))
    button(other, "Back to the old value").click()
    expect(other.locator(".story-old")).to_be_hidden()
    expect(other).to_have_url(re.compile("beta=0.05"))


def test_a_presentation_fits_a_projector_and_follows_a_clicker(page, app_url):
    page.goto(f"{app_url}/steps?present=1")
    expect(page.locator(".source")).to_be_visible()
    for chapter in ("Select", "Learn", "Mutate and repair"):
        page.keyboard.press("PageDown")
        expect(button(page, chapter)).to_have_attribute("aria-current", "step")
    for last in ("[data-line=add]", ".story-new [data-row=repaired] td >> nth=0"):
        expect(page.locator(last)).to_be_in_viewport(ratio=1)


def test_the_sandbox_repairs_a_set(page, app_url):
    page.goto(f"{app_url}/steps?graph=seven&mode=repair")
    sentence = page.locator(".sentence")
    for vertex in "127":
        button(page, vertex).click()
    expect(sentence).to_contain_text("Not a clique: 1 and 7")
    button(page, "Repair").click()
    page.get_by_label("Pace").select_option(label="Fast")
    expect(sentence).to_contain_text("a maximal clique of")


def test_beta_moves_guided_mutation_alone_and_no_axis(page, app_url):
    page.goto(f"{app_url}/steps?mode=operators")
    landings = page.locator(".landings > div")
    expect(landings.locator(".js-plotly-plot")).to_have_count(4)
    crossover = landings.nth(2).inner_text()
    ticks = landings.first.locator(".xtick, .ytick").all_text_contents()
    page.get_by_role("slider", name=re.compile("^β")).press("Home")
    expect(page.locator(".sentence")).to_contain_text("Nothing is drawn")
    parent = [bit or "0" for bit in cells(page, "parent").all_text_contents()]
    assert cells(page, "'Guided mutation'").all_text_contents() == parent
    assert landings.nth(2).inner_text() == crossover
    assert landings.first.locator(".xtick, .ytick").all_text_contents() == ticks
