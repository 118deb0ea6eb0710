import re

from playwright.sync_api import expect

from eag.teaching.lesson import lessons
from tests.pages.visiting import button


def texts(page, row):
    return page.locator(f"[data-row={row}] td").all_text_contents()


def go_to_lesson(page, title):
    page.locator(".course summary").click()
    page.locator(".course .places").get_by_text(title).click()
    expect(page.get_by_role("heading", name=title, exact=True)).to_be_visible()


def reopen_by_its_link(page, selector):
    address, state = page.url.partition("&")[0], page.locator(selector).get_attribute("data-link")
    page.goto(f"{address}&{state}")


def test_a_lesson_asks_first_and_then_measures(page, app_url):
    page.goto(f"{app_url}/lessons")
    board, sentence = page.locator(".why-picture"), page.locator(".sentence")
    expect(board.locator("canvas[aria-label]")).to_be_visible()
    side = board.bounding_box()["height"] - 8
    left = (board.bounding_box()["width"] / 2 - 8 - side) / 2
    for row, column, told in (
        (0, 0, "each dot"),
        (0, 1, "a4 and b4 clash"),
        (0, 0, "each dot"),
        (1, 3, "they are a clique"),
        (2, 0, "These 3 fit"),
        (3, 2, "These 4 are a maximum clique"),
    ):
        board.click(position={"x": left + side * (column + 0.5) / 4, "y": side * (row + 0.5) / 4})
        expect(sentence).to_contain_text(told)
    board.press("Space")
    expect(sentence).to_contain_text("These 3 fit")
    expect(button(page, "Run the experiment")).to_be_disabled()
    page.get_by_text("Yes, always").click()
    expect(button(page, "Run the experiment")).to_be_enabled()  # a key press does not wait for that
    button(page, "Run the experiment").press("Enter")
    expect(page.get_by_text("Not what you predicted")).to_be_in_viewport()
    expect(page.get_by_text(re.compile(r"solved it in \d+% of"))).to_be_in_viewport()
    expect(page.get_by_role("group", name="The result")).to_be_focused()
    expect(page).to_have_url(re.compile("answer=1"))
    page.reload()
    expect(page.get_by_text("Not what you predicted")).to_be_visible()
    button(page, "Next lesson").click()
    expect(page.get_by_role("heading", name="How evolution searches")).to_be_in_viewport()
    expect(page).to_have_url(re.compile("lesson=evolution"))
    expect(page.locator(".course")).to_contain_text("Part 1, The idea: 2 of 4")
    page.locator(".course summary").click()
    expect(button(page, "1. Why cliques matter (done)")).to_be_visible()
    button(page, "5. Repair").click()
    sentence = page.locator(".playground .sentence")  # the last lesson's stays for a moment
    page.get_by_role("slider", name=re.compile("^α")).press("End")
    expect(sentence).to_contain_text("leaves a clique of 0")
    reopen_by_its_link(page, ".playground")
    expect(sentence).to_contain_text("leaves a clique of 0")


def test_evolution_is_built_up_and_then_finds_a_drawing_of_ones_own(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=evolution")
    forward, sentence = page.locator(".forward"), page.locator(".sentence")
    for told, pictures in (
        ("Guess.", 20),
        ("Keep the best.", 20),
        ("Mutation copies", 2),
        ("Crossover takes", 3),
        ("grey picture", 11),
        ("Draw from the model", 2),
        ("After 20 guesses", 4),
    ):
        expect(sentence).to_contain_text(told)
        expect(page.locator(".stage canvas")).to_have_count(pictures)
        forward.click()
    for station in ("Draw new", "Score them", "Keep the best", "Average them"):
        expect(page.locator(".cycle .lit")).to_contain_text(station)
        forward.click()

    button(page, "Draw your own").click()
    page.locator(".sketch canvas").click(position={"x": 5, "y": 5})
    for key in ("ArrowRight", "Space"):
        page.keyboard.press(key)
    button(page, "Hide it").click()
    reopen_by_its_link(page, ".evolution")
    assert f"c{'0' * 35}" in page.url
    expect(page.get_by_text("your hidden picture")).to_be_visible()
    expect(sentence).to_contain_text("After 20 guesses")
    forward.evaluate(
        "forward => { while (forward.textContent !== 'Search again') forward.click(); }"
    )
    expect(sentence).to_contain_text("Found!")


def test_the_bars_follow_the_ticked_parents_and_lambda(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=model")
    rate = page.get_by_role("slider", name=re.compile("^λ"))
    expect(page.get_by_role("checkbox")).to_have_count(5)
    rate.press("Home")
    assert texts(page, "p") == texts(page, "old")
    rate.press("End")
    for number in range(2, 6):
        page.get_by_role("checkbox", name=f"parent {number}").uncheck()
    bars = texts(page, "p")
    assert bars == [bit or "0" for bit in texts(page, "parent0")]
    reopen_by_its_link(page, ".counting")
    expect(page.locator("[data-row=p] td")).to_have_text(bars)


def test_guided_mutation_grows_a_row_at_a_time_and_beta_turns_copies_into_draws(phone, app_url):
    page = phone
    page.goto(f"{app_url}/lessons?lesson=mutation")
    beta, drawn = page.get_by_role("slider"), page.locator("[data-row=offspring] .drawn")
    for rows in range(1, 5):
        expect(page.locator(".board tbody tr:visible")).to_have_count(rows)
        if rows == 4:
            expect(page.locator(".sentence")).to_contain_text("3 and 7 are both in")
        page.locator(".forward").click()
    expect(page.locator(".sentence")).to_contain_text("beats its parent")
    for part in (beta, page.locator(".board"), page.locator(".figure-graph")):
        expect(part).to_be_in_viewport(ratio=1)
    opening = texts(page, "choice")
    counts = []
    for hundredths in range(0, 101, 10):
        beta.fill(str(hundredths))
        counts.append(drawn.count())
        assert hundredths or texts(page, "offspring") == texts(page, "parent")
    assert counts == sorted(counts)
    assert (counts[0], counts[-1]) == (0, 14)
    beta.fill("50")
    assert texts(page, "choice") == opening
    button(page, "Again").click()
    expect(page.locator("[data-row=choice] td")).not_to_have_text(opening)

    again = texts(page, "choice")
    reopen_by_its_link(page, ".mutation")
    expect(page.locator("[data-row=choice] td")).to_have_text(again)
    page.goto(page.url.partition("&figure")[0])  # as a link from before it had steps
    expect(page.locator("[data-row=choice] td:visible")).to_have_text(again)


def test_the_loop_goes_a_generation_a_click_until_it_restarts(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=loop")
    forward, told = page.locator(".loop .primary"), page.locator(".told")
    expect(told).to_contain_text("+ Δ = 8")
    page.get_by_role("slider", name=re.compile("^Δ")).fill("0")
    expect(page.locator(".board th", has_text="set of 6")).to_have_count(10)
    page.get_by_role("slider", name=re.compile("^Δ")).fill("2")
    expect(told).to_contain_text("+ Δ = 8")
    for _ in range(12):
        if forward.is_enabled():
            forward.click()
    expect(page.locator(".trail")).to_contain_text(re.compile("record.*stalled.*Phase 3"))
    expect(told).to_contain_text("Restart.")
    button(page, "New run").click()
    expect(page.locator(".source")).to_contain_text("with seed 1")


def test_a_later_lessons_figure_follows_its_dial(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=recap")
    for name in ("beta", "lambda", "restarts", "one-run", "reproduction", "deception"):
        go_to_lesson(page, (lesson := lessons()[0][name]).title)
        figure = page.locator(f".st-key-{lesson.figure}_figure .figure")
        sentence = figure.locator(".sentence")
        expect(sentence).not_to_be_empty()
        before = sentence.inner_text()
        for key in ("End", "ArrowLeft"):
            figure.get_by_role("slider").first.press(key)
        expect(sentence).not_to_have_text(before)
    expect(figure).to_have_attribute("aria-busy", "false")
    after = sentence.inner_text()
    reopen_by_its_link(page, ".dialled")
    expect(sentence).to_have_text(after)


def test_a_learners_formula_meets_other_problems_and_the_table(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=formula")
    page.get_by_label("Formula", exact=True).fill("x/2")
    expect(page.locator(".sentence")).to_contain_text("gains 0.0 others")
    go_to_lesson(page, "Beyond cliques")
    formula, score = page.get_by_label("Formula", exact=True), page.locator(".scores .own").first
    expect(formula).to_have_value("x/2")
    expect(score).to_have_text(re.compile(r"your formula [89]\d\.\d"))
    formula.fill("degree")
    expect(page.locator(".problems .sentence")).to_contain_text("these are plain bits")
    formula.fill("p")
    expect(score).to_have_text(re.compile(r"your formula 14\d"))
    button(page, "no").click()
    expect(score).to_have_text(re.compile(r"your formula 1[23]\d"))

    button(page, "Skip to the next lesson").click()
    expect(page.locator(".tournament .why b")).to_have_count(6)
    expect(page.get_by_role("columnheader", name="Your formula")).to_have_attribute("title", "p")
    expect(page.get_by_role("row", name="A hidden clique").locator(".better")).to_have_count(1)
    button(page, "Next lesson").click()
    expect(page.locator(".recap canvas")).to_have_count(8)
    expect(button(page, "Invent an operator")).to_be_in_viewport(ratio=1)
