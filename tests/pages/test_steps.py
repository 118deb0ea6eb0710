import re

from playwright.sync_api import expect

from tests.pages.visiting import button, open_more, settle


def cells(place, row):
    return place.locator(f"[data-row={row}] td")


def go_to_chapter(page, title):
    page.locator(".chapters summary").click()
    button(page, title).click()
    expect(page.locator(".chapters summary")).to_have_text(f"Now: {title}")


def test_steps_go_by_whole_steps_or_by_coins(page, app_url):
    page.goto(f"{app_url}/steps?graph=seven")
    sentence, lit = page.locator(".story-new .sentence"), page.locator(".code [aria-current=true]")
    expect(page.locator(".steps[data-cursor]")).to_be_visible()
    expect(lit).to_be_hidden()
    button(page, "Rules").click()
    expect(lit).to_contain_text("Step 1 record")
    page.keyboard.press("ArrowRight")
    expect(sentence).to_contain_text("Repair first throws out")
    open_more(page)
    page.get_by_label("Move by").select_option("coin")
    button(page, "Back").click()
    expect(sentence).to_contain_text("stays, as its random number")

    page.locator("[data-line=learn]").click()
    expect(sentence).to_contain_text(re.compile(r"p = 0\.3 × [\d.]+ \+ 0\.7 × \d/5 = \d"))
    page.get_by_role("columnheader", name="7").click()
    expect(sentence).to_contain_text("For vertex 7,")
    open_more(page)
    button(page, "Follow the next mutation bit by bit").click()
    expect(sentence).to_contain_text(re.compile("^The first random number of vertex 1, .* β = 0.9"))
    expect(page.locator("[data-row=offspring] :is(.drawn, .copied)")).to_have_count(1)
    expect(page.locator(".status")).to_contain_text("in phase 1, generation 1, offspring 1")


def test_it_opens_on_an_example_that_says_so_and_in_which_mutation_matters(page, app_url):
    page.goto(f"{app_url}/steps")
    expect(page.locator(".source")).to_contain_text("a teaching example")
    expect(page.locator("[data-mark]:visible")).to_have_text(["chance p"])
    go_to_chapter(page, "Mutate and repair")
    expect(page.locator(".chapters [aria-current=step]")).to_have_text("Mutate and repair")
    expect(page.locator("[data-mark=halo]")).to_be_visible()
    expect(page.locator(".story-new canvas")).to_have_attribute(
        "aria-label", re.compile("The parent is")
    )
    for _ in range(2):
        button(page, "Next step").click()
    expect(page.locator(".story-new .sentence")).to_contain_text("beats its parent")
    open_more(page)
    button(page, "New seed").click()
    expect(page.locator(".source")).to_have_text("This run has seed 2.")


def test_a_result_can_be_hidden_until_the_class_has_tried(page, app_url):
    page.goto(f"{app_url}/steps?graph=karate-club&quiz=1")
    sentence = page.locator(".story-new .sentence")
    expect(page.get_by_role("columnheader", name="Officer")).to_be_visible()
    go_to_chapter(page, "Learn from them")
    expect(sentence).to_contain_text("/5 = ?")
    hidden = cells(page, "p").all_inner_texts()
    button(page, "Reveal").click()
    expect(sentence).to_contain_text(re.compile(r"/5 = \d"))
    assert cells(page, "p").all_inner_texts() != hidden
    expect(cells(page, "p").locator("span").last).to_be_in_viewport(ratio=1)
    open_more(page)
    button(page, "Show each equation's result at once").click()
    expect(page).to_have_url(re.compile("quiz=0"))


def test_the_first_screen_has_a_few_controls_which_stay_where_they_are(page, app_url):
    page.goto(f"{app_url}/steps")
    settle(page)
    expect(page.locator(".source")).to_be_in_viewport(ratio=1)
    controls = page.locator(".steps :is(button, summary, input, select):not(.save-picture *)")
    parts = controls.or_(page.locator(".story-new :is(canvas, .sentence)")).filter(visible=True)
    assert controls.filter(visible=True).count() <= 7
    places = [part.bounding_box() for part in parts.all()]
    for _ in range(6):
        button(page, "Next step").click()
        assert [part.bounding_box() for part in parts.all()] == places


def test_moving_beta_forks_the_run_at_this_moment_and_a_link_holds_the_fork(new_page, app_url):
    page = new_page()
    page.goto(f"{app_url}/steps?beta=0.05")
    expect(page.locator(".source")).to_be_visible()
    go_to_chapter(page, "Learn from them")
    cursor = page.locator(".steps").get_attribute("data-cursor")
    page.get_by_role("slider", name=re.compile("^β")).press("End")
    expect(page.get_by_text("With β = 1", exact=True)).to_be_visible()
    expect(page.locator(".steps")).to_have_attribute("data-cursor", cursor)
    expect(page).to_have_url(re.compile(f"fork={cursor}_0.7_0.05"))

    other = new_page()
    other.goto(page.url)
    expect(other.locator(".steps")).to_have_attribute("data-cursor", cursor)
    button(other, "Next step").click()
    expect(other.locator(".story-new .sentence")).to_contain_text("decides 14 vertices")
    expect(other.locator(".story-old .sentence")).to_contain_text(
        re.compile("decides [0-3] vertices")
    )
    button(other, "Return to β = 0.05").click()
    expect(other.locator(".story-old")).to_be_hidden()
    expect(other).to_have_url(re.compile("beta=0.05"))


def test_a_presentation_fits_a_projector_and_follows_a_clicker(page, app_url):
    page.goto(f"{app_url}/steps?present=1")
    expect(page.locator(".source")).to_be_visible()
    for chapter in ("Select parents", "Learn from them", "Mutate and repair"):
        page.keyboard.press("PageDown")
        expect(page.locator(".chapters summary")).to_have_text(f"Now: {chapter}")
    expect(page.locator(".story-new .sentence")).to_be_in_viewport(ratio=1)
    button(page, "Rules").click()
    for last in ("[data-line=add]", ".story-new [data-row=repaired] td >> nth=0"):
        expect(page.locator(last)).to_be_in_viewport(ratio=1)


def test_the_sandbox_repairs_a_set(moving_page, app_url):
    page = moving_page
    page.goto(f"{app_url}/steps?graph=seven&mode=repair")
    sentence = page.locator(".sentence")
    page.get_by_text("Pick vertices from a list").click()
    for vertex in "127":
        button(page, vertex).click()
    expect(sentence).to_contain_text("not a clique, because 1 and 7")
    button(page, "Repair").click()
    open_more(page)
    page.get_by_label("Pace").select_option(label="Fast")
    expect(sentence).to_contain_text("ends with a clique of")


def test_beta_moves_guided_mutation_alone_and_no_axis(page, app_url):
    page.goto(f"{app_url}/steps?mode=operators")
    landings = page.locator(".landings > div")
    expect(landings.locator(".js-plotly-plot")).to_have_count(4)
    crossover = landings.nth(2).inner_text()
    ticks = landings.first.locator(".xtick, .ytick").all_text_contents()
    page.get_by_role("slider", name=re.compile("^β")).press("Home")
    expect(page.locator(".sentence")).to_contain_text("Nothing is drawn")
    page.get_by_text("How do the four ways differ?").click()
    expect(page.locator(".means")).to_contain_text("for uniform crossover")
    parent = [bit or "0" for bit in cells(page, "parent").all_text_contents()]
    assert cells(page, "'Guided mutation'").all_text_contents() == parent
    assert landings.nth(2).inner_text() == crossover
    assert landings.first.locator(".xtick, .ytick").all_text_contents() == ticks
