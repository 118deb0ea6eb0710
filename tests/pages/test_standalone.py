"""The figure with no server: saved from the app, within a frame, and as a static site."""

import gzip
import os
from statistics import mean
from urllib.parse import urlsplit

import networkx as nx
import pytest
from playwright.sync_api import expect

import eag
from benchmarks.serving import APP, served
from benchmarks.standalone import file_server
from eag import cli
from eag.sources.catalogued import BENCHMARKS
from eag.sources.puzzles import default_recipes
from tests.pages.other_browsers import STARTERS
from tests.pages.test_other_browsers import MEANS, handle_of_beta
from tests.pages.visiting import (
    choose_graph,
    drag,
    final_means,
    graph_button,
    press_in_race_menu,
    settle,
    slider,
)

RACERS = {"EA/G": "eag", "EA/UX/P": "ea-ux-p", "HGA": "hga"}
SMALL = {"runs": 2, "budget": 300}


def means_at(graph="C250.9", **options):
    solutions = {name: eag.solve(graph, key, **options) for name, key in RACERS.items()}
    sizes = {name: mean(run.size for run in each.runs) for name, each in solutions.items()}
    return pytest.approx(sizes, abs=0.001)


def expect_race(page, graph="C250.9", **options):
    """The curves are the library's, and the picture rests on the clique of EA/G's best run."""
    clique = " ".join(map(str, sorted(eag.solve(graph, **options).best.vertices)))
    expect(page.locator(".race-model")).to_have_attribute("data-clique", clique)
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")
    means = means_at(graph, **options)
    for name, size in means.expected.items():
        expect(page.locator(".race-chart")).to_contain_text(f"{name} {size:.1f}")
    assert final_means(page) == means


@pytest.fixture(scope="module")
def saved_figure(profiles, tmp_path_factory):
    """From a server of its own, which has been stopped."""
    folder = tmp_path_factory.mktemp("saved")
    with served(APP, environment=os.environ | {"EAG_DATA_DIR": str(folder)}) as server:
        page = profiles.take(False, False).new_page()
        page.goto(f"{server.url}/?graph=C250.9&runs=2&budget=300")
        settle(page)
        page.get_by_role("button", name="Save or open").click()
        with page.expect_download() as saving:
            page.get_by_role("button", name="Save the figure").click()
        saving.value.save_as(folder / "race.html")
        profiles.give_back_all()
    return folder / "race.html"


def test_a_saved_figure_answers_a_drag_and_new_seeds_with_no_request(saved_figure, page):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(saved_figure.as_uri())
    expect(page.get_by_role("heading", name="Race on C250.9")).to_be_visible()
    drag(page, "β", 0.3)
    expect_race(page, beta=0.3, **SMALL)
    expect(page.locator(".race-chart .legend")).to_have_text("Before: β = 0.9")
    press_in_race_menu(page, "New seeds")
    expect_race(page, beta=0.3, seed=3, **SMALL)
    sentence = "Each curve is the mean of 2 runs of 300 tries, with seeds 3–4."
    expect(page.locator(".race-sentence")).to_have_text(sentence)
    page.get_by_role("button", name="Reset").click()
    expect_race(page, seed=3, **SMALL)
    expect(page.get_by_role("button", name="Reset")).to_be_hidden()
    assert [url for url in asked if urlsplit(url).scheme not in ("data", "blob")] == [
        saved_figure.as_uri()
    ]


@pytest.mark.parametrize("name", STARTERS)
def test_a_saved_figure_answers_a_drag_in_the_other_browsers(saved_figure, name, tmp_path):
    with STARTERS[name](tmp_path) as browser:
        browser.open(saved_figure.as_uri())
        browser.wait_for("document.querySelector('.race[data-engine=ready]')")
        x, y = handle_of_beta(browser)
        browser.drag((x, y), (x - 120, y))
        browser.wait_for("document.querySelector('.race').dataset.race !== 'first'")
        beta = float(browser.evaluate("document.querySelector('[aria-label^=β]').value"))
        after = means_at(beta=beta, **SMALL)
        assert after != means_at(**SMALL).expected
        browser.wait_until(lambda: browser.evaluate(MEANS) == after, f"the means are {after}")
        assert browser.script_errors() == []


def test_in_a_slides_sandboxed_frame_it_fits_races_and_leaves_the_keys(saved_figure, page):
    slide = saved_figure.with_name("slide.html")
    slide.write_text(
        '<iframe src="race.html" sandbox="allow-scripts" width="800" height="500"></iframe>'
        "<script>keys = []; addEventListener('keydown', ({ key }) => keys.push(key))</script>"
    )
    page.goto(slide.as_uri())
    frame = page.frames[1]
    expect(frame.locator(".race")).to_have_attribute("data-engine", "ready")
    page.keyboard.press("ArrowLeft")
    assert page.evaluate("keys") == ["ArrowLeft"]
    size = "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]"
    assert frame.evaluate(size) == [800, 500]

    slider(frame, "β").press("Home")
    expect_race(frame, beta=0.0, **SMALL)
    assert page.evaluate("keys") == ["ArrowLeft"]


def test_on_a_phone_the_chart_and_all_sliders_are_in_view(saved_figure, new_page):
    phone = new_page(390, 720, is_phone=True)
    phone.goto(saved_figure.as_uri())
    for part in (phone.locator(".race-chart"), *(slider(phone, symbol) for symbol in "λβαΔ")):
        expect(part).to_be_in_viewport(ratio=1)
    assert phone.evaluate("document.documentElement.scrollWidth") == 390


def test_a_browser_that_refuses_the_engine_keeps_the_first_race_and_says_so(saved_figure, page):
    page.add_init_script("delete window.WebAssembly; delete window.Worker")
    page.goto(saved_figure.as_uri())
    expect(page.get_by_text("This browser refuses to run the algorithms")).to_be_visible()
    assert final_means(page) == means_at(**SMALL)


def test_labels_stay_text(page, tmp_path):
    labels = ["</script><b>one", "<img src=x onerror=fail()>", "<!--"]
    graph = nx.complete_graph(labels)
    graph.name = "<i>name</i>"
    page.goto(eag.figure(graph, **SMALL).save(tmp_path / "labels.html").as_uri())
    expect(page.get_by_role("heading", name="Race on <i>name</i>")).to_be_visible()
    drag(page, "β", 0.3)
    expect(page.locator(".race-model")).to_have_attribute("data-clique", "0 1 2")
    expect(page.locator(".race img[src=x], .race h2 i")).to_have_count(0)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Its address, which is under a path of a plain file server, and the server's folder."""
    root = tmp_path_factory.mktemp("www")
    assert cli.run(["site", "--out", str(root / "course" / "week 3")]) == 0
    with file_server(root) as url:
        yield f"{url}course/week%203/", root


def test_the_site_loads_one_graph_at_a_time_and_keeps_its_settings_in_the_link(site, page):
    (url, root), loaded = site, []
    page.on(
        "request", lambda request: request.url.startswith("http") and loaded.append(request.url)
    )
    page.goto(url)
    expect(page.locator(".race")).to_have_attribute("data-engine", "ready")
    sentence = "Each curve is the mean of 10 runs of 20,000 tries, with seeds 1–10."
    expect(page.locator(".race-sentence")).to_have_text(sentence)
    names = [address.removeprefix(url) or "index.html" for address in loaded]
    files = [root / "course" / "week 3" / name for name in names]
    assert sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) <= 700_000
    assert len([name for name in names if name.startswith("graphs/")]) == 1
    graph_button(page).click()
    assert set(BENCHMARKS) <= set(page.locator(".graph-list button").all_text_contents())
    page.keyboard.press("Escape")

    choose_graph(page, "C125.9")
    expect(page.get_by_role("heading", name="Race on C125.9")).to_be_visible()
    drag(page, "β", 0.05)
    expect(page).to_have_url(f"{url}?graph=C125.9&beta=0.05")
    expect_race(page, "C125.9", beta=0.05, runs=10)
    page.reload()
    expect_race(page, "C125.9", beta=0.05, runs=10)
    page.go_back()
    expect(slider(page, "β")).to_have_value("0.9")
    expect_race(page, "C125.9", runs=10)

    for recipe in default_recipes():
        page.goto(f"{url}?graph={recipe}&delta=99")
        expect(page.locator(".race")).to_have_attribute("data-engine", "ready")
        expect(page.get_by_text("The link's delta=99 is not allowed")).to_be_visible()

    page.route("**/graphs/*", lambda route: route.abort())
    choose_graph(page, "keller4")
    expect(page.get_by_text("The graph keller4 could not be loaded")).to_be_visible()
    expect(page.locator(".race-chart .js-line").first).to_be_attached()
