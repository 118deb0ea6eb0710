import re

import pytest
from playwright.sync_api import expect

import eag
from eag.plots.drawing import puzzle_drawing
from eag.sources.puzzles import puzzle_from
from eag.sources.puzzles.sudoku import Sudoku
from tests.pages.visiting import button, go_to, settle

EASY, FIENDISH = Sudoku.examples["Easy"], Sudoku.examples["Fiendish"]
# The share of a canvas's pixels that are clearly orange, blue and purple.
COLOURS = """canvas => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const found = { orange: 0, blue: 0, purple: 0 };
    for (let at = 0; at < data.length; at += 4) {
        const [red, green, blue] = data.subarray(at, at + 3);
        found.orange += red > green + 60 && green > blue + 40;
        found.blue += blue > red + 60 && green > red + 20;
        found.purple += red > green + 60 && blue > green + 60;
    }
    return Object.keys(found).filter((name) => found[name] > 20);
}"""


def open_puzzle(page, app_url, recipe, stage="try"):
    page.goto(f"{app_url}/puzzles?puzzle={recipe}&stage={stage}")
    expect(page.locator(".workbench")).to_have_attribute("data-stage", stage)
    settle(page)


def position(canvas, x, y):
    """Of a point in a square picture, given in shares of its side."""
    box = canvas.bounding_box()
    side = min(box["width"], box["height"])
    return {"x": (box["width"] - side) / 2 + x * side, "y": (box["height"] - side) / 2 + y * side}


def canvas_of(page):
    return page.locator(".puzzle-picture canvas")


def checked_answer(page, recipe):
    bench = page.locator(".workbench")
    expect(bench).to_have_attribute("data-recipe", recipe)
    expect(bench).to_have_attribute("data-state", "finished")
    return puzzle_from(recipe).check(bench.get_attribute("data-answer").split(","))


def test_the_first_screen_leads_to_four_moving_puzzles_and_through_one_to_its_race(
    moving_page, app_url
):
    page = moving_page
    page.goto(f"{app_url}/?graph=seven&runs=2&budget=500")
    button(page, "See it solve puzzles").click()
    cards = page.locator(".card canvas")
    expect(cards).to_have_count(4)
    for card in cards.all():
        expect(card).to_be_in_viewport(ratio=1)
        picture = card.element_handle()
        page.wait_for_function(f"canvas => ({COLOURS})(canvas).includes('blue')", arg=picture)
        before = card.evaluate("canvas => canvas.toDataURL()")
        page.wait_for_function(
            "([canvas, before]) => canvas.toDataURL() !== before", arg=[picture, before]
        )

    page.get_by_role("button", name="Queens").click()
    expect(page).to_have_url(re.compile("puzzle=queens-n16"))
    button(page, "Watch EA/G").click()
    expect(page.locator(".workbench")).to_have_attribute("data-state", "playing")
    expect(page).to_have_url(re.compile("stage=watch"))
    button(page, "Pause").click()
    scrubber = page.get_by_label("Moment of the run")
    scrubber.fill(scrubber.get_attribute("max"))
    assert checked_answer(page, "queens-n16").is_solved
    page.go_back()
    expect(page.locator(".workbench")).to_have_attribute("data-stage", "try")
    button(page, "4. Race the algorithms").click()
    expect(page.get_by_role("heading", name="Race on 16 queens")).to_be_visible()
    expect(page.locator(".key-clique")).to_contain_text("queens")
    button(page, "Back to the puzzle").click()
    expect(page.locator(".workbench")).to_have_attribute("data-recipe", "queens-n16")


def test_queens_by_mouse_and_keys_with_clashes_shown(page, app_url):
    open_puzzle(page, app_url, "queens-n4")
    canvas, story, score = (
        canvas_of(page),
        page.locator(".puzzle-story"),
        page.locator(".own-score"),
    )
    for column, row in ((1, 0), (3, 1), (0, 1)):
        canvas.click(position=position(canvas, (column + 0.5) / 4, (row + 0.5) / 4))
    expect(story).to_contain_text("2 clashes")
    assert canvas.evaluate(COLOURS) == ["purple"]
    for key in ("Enter", "ArrowDown", "Enter", "ArrowDown", "ArrowRight", "ArrowRight", "Space"):
        page.keyboard.press(key)
    expect(page.locator(".spoken")).to_have_text("row 4, column 3")
    expect(story).to_contain_text("All 4 queens stand")
    assert canvas.evaluate(COLOURS) == ["orange"]

    button(page, "Watch EA/G").click()
    assert checked_answer(page, "queens-n4").is_solved
    expect(score).to_have_text("4 of 4 queens")
    page.get_by_text("Change the puzzle").click()
    page.get_by_label("Squares on a side").fill("9")
    assert checked_answer(page, "queens-n9").is_solved
    expect(page).to_have_url(re.compile("puzzle=queens-n9"))
    expect(score).to_have_text("0 of 9 queens")


def test_a_sudoku_by_touch_and_its_clues(phone, app_url):
    open_puzzle(phone, app_url, EASY)
    canvas = canvas_of(phone)
    canvas.tap(position=position(canvas, 0.05, 0.05))
    for key, words in (("7", "a clash"), ("8", "Nothing clashes")):
        button(phone, key).tap()
        expect(phone.locator(".puzzle-story")).to_contain_text(words)
    assert phone.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")

    button(phone, "2. Watch EA/G").tap()
    assert checked_answer(phone, EASY).is_solved
    phone.get_by_text("Change the puzzle").tap()
    phone.get_by_label("Edit it on the picture").tap()
    button(phone, "7").tap()
    expect(phone.locator(".refusal")).to_contain_text("clashes with the 7 in row 1, column 1")
    canvas.tap(position=position(canvas, 6.5 / 9, 0.05))
    button(phone, "6").tap()
    unsolvable = EASY.replace("-0725030", "-0725036")
    assert not checked_answer(phone, unsolvable).is_solved
    expect(phone).to_have_url(re.compile(unsolvable))
    expect(phone.locator(".puzzle-story")).to_contain_text("has no solution")

    phone.get_by_label("Your own puzzle").fill(FIENDISH.removeprefix("sudoku-").replace("0", "."))
    button(phone, "Use it").tap()
    assert not checked_answer(phone, FIENDISH).is_solved
    button(phone, "Try the exact search").tap()
    expect(phone.locator(".solver")).to_have_text("The exact search")
    assert checked_answer(phone, FIENDISH).is_solved


def test_a_site_is_added_and_removed_on_the_map(page, app_url):
    recipe = "masts-n5-r0.2-s1"
    open_puzzle(page, app_url, recipe, "watch")
    page.get_by_text("Change the puzzle").click()
    page.get_by_label("Edit it on the picture").check()
    for change in ("-a50_50", "-x6"):
        canvas_of(page).click(position=position(canvas_of(page), 0.5, 0.5))
        recipe += change
        assert checked_answer(page, recipe).follows_rules
        expect(page).to_have_url(re.compile(f"{recipe}&"))


@pytest.mark.parametrize("recipe", ["queens-n4", "stars-n30-k12-s1"])
def test_pointing_at_the_tiny_puzzle_lights_its_graph_and_the_other_way_round(
    page, app_url, recipe
):
    open_puzzle(page, app_url, recipe, "why")
    tiny, picture = eag.load(puzzle_from(recipe).tiny), page.locator(".why-picture")
    expect(page.locator(".puzzle-story")).to_contain_text("Point at the puzzle")
    assert "blue" not in picture.locator("canvas").evaluate(COLOURS)
    places = page.evaluate(
        "async () => (await eagViews.get('puzzles_view').view).rooms.workbench.why.places"
    )
    for place in (0, tiny.vertex_count + 1):
        picture.hover(position=dict(zip("xy", places[place], strict=True)))
        vertex = place % tiny.vertex_count
        expect(page.locator(".puzzle-story")).to_contain_text(
            f"{tiny.labels[vertex]} fits with {tiny.degrees[vertex]} of"
        )
    picture.press("ArrowRight")
    expect(picture).to_have_attribute("data-pointed", tiny.labels[2])
    assert "blue" in picture.locator("canvas").evaluate(COLOURS)


def test_the_scripts_rules_are_the_graphs(page, app_url):
    page.goto(f"{app_url}/_stcore/health")
    for recipe in ("queens-n7", EASY, "masts-n300-r0.11-s1-a3_4-a14_4", "stars-n14-k5-s3"):
        edges = page.evaluate(
            """async (drawing) => {
                const { PuzzleFigure } = await import("/eag-static/puzzles/figure.js");
                const { script, data, choices } = new PuzzleFigure(drawing);
                return choices.flatMap((one, u) => choices.flatMap((other, v) =>
                    u < v && !script.clash(data, one, other) ? [u, v] : [])).join();
            }""",
            puzzle_drawing(puzzle_from(recipe)) | {"units": []},
        )
        assert edges == ",".join(map(str, eag.load(recipe).edges().ravel())), recipe


def test_a_run_is_drawn_as_the_puzzle_on_other_pages_and_in_a_saved_file(
    page, new_page, download, app_url
):
    page.goto(f"{app_url}/inside?graph=queens-n12&budget=300&moment=3")
    expect(page.locator(".inside")).to_have_attribute("data-frame", "3")
    canvas = page.locator(".model-puzzle canvas")
    assert canvas.evaluate(COLOURS) == ["orange", "blue"]
    canvas.click(position=position(canvas, 0.04, 0.96))
    expect(page.locator(".selection")).to_contain_text("Vertex a1 ")

    slide = new_page()
    slide.context.set_offline(True)
    for title, file in (("Inside a run", "The run, animated"), ("Invent", "Save the figure")):
        if title == "Invent":
            page.keyboard.press("Escape")
            go_to(page, title)
            expect(page.get_by_text("Checked against the graph")).to_be_attached()
        settle(page)
        button(page, "Save or open").click()
        slide.goto(download(file).as_uri())
        expect(slide.locator(".key-clique")).to_contain_text("queens")
        assert "orange" in slide.locator(".model-puzzle canvas").evaluate(COLOURS)


def test_the_tour_goes_on_by_itself_gives_way_and_comes_back(page, app_url):
    page.clock.install()
    page.goto(f"{app_url}/puzzles")
    button(page, "Present them in turn").click()
    expect(button(page, "End presentation")).to_be_visible()
    tour = page.locator(".tour")
    expect(tour).to_have_attribute("data-recipe", "queens-n16")
    expect(tour.locator("canvas")).to_be_in_viewport(ratio=1)
    settle(page)
    steps = page.evaluate("history.length")
    page.clock.run_for(25_000)
    expect(tour).not_to_have_attribute("data-recipe", "queens-n16")
    assert page.evaluate("history.length") == steps

    tour.click()
    expect(page.locator(".workbench")).to_be_visible()
    expect(page).to_have_url(re.compile("puzzle="))
    page.clock.fast_forward(91_000)
    expect(tour).to_be_visible()
    settle(page)
    page.keyboard.press("Escape")
    expect(page.locator(".gallery")).to_be_visible()
