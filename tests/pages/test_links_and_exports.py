import csv
import json
import re
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

import eag
from tests.pages.visiting import (
    SMALL_RACE,
    go_to,
    press_in_race_menu,
    race_menu,
    set_pace,
    shared_link,
)

VERSION_1 = Path(__file__).parents[1] / "releases" / "3d4a015" / "race-upload.json"


def finish_table(page):
    expect(page.get_by_text("Checked against the graph")).to_be_visible()
    return page.get_by_role("table").first.inner_text(), page.locator("code").first.inner_text()


def without_times(table):
    return re.sub(r"[\d.,]+ ms", "", table[0]), table[1]


def open_experiment(page, path):
    page.get_by_role("button", name="Save or open").click()
    page.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(path)


def test_a_link_reproduces_the_view_on_a_cold_server(page, new_page, app_url, second_app_url):
    page.goto(f"{app_url}/?{SMALL_RACE}&seed=7&reading=reconstructed&algorithms=eag,hga")
    table = finish_table(page)
    page.get_by_role("button", name="Share", exact=True).click()
    page.get_by_text("Open in presentation mode").click()
    expect(shared_link(page)).to_contain_text("present=1")
    query = urlsplit(shared_link(page).inner_text()).query
    spelled = parse_qs(query)
    assert (spelled["beta"], spelled["enlarge"]) == (["0.9"], ["3"])
    assert "origin" not in spelled

    other = new_page()
    other.goto(f"{second_app_url}?{query}&hide=beta,graph")
    expect(other.locator(".race-status")).to_contain_text("seeds 7–8")
    assert other.evaluate("getComputedStyle(document.documentElement).fontSize") == "20px"
    expect(other.get_by_test_id("stTopNavSection")).to_have_count(0)
    other.get_by_role("button", name="End presentation").click()
    assert without_times(finish_table(other)) == without_times(table)
    expect(other.locator(".slider-title > b")).to_have_text(["λ", "α", "Δ"])
    go_to(other, "Inside a run")
    expect(other.locator(".inside")).to_contain_text("This run has seed 7")
    assert other.url.startswith(f"{second_app_url}/inside")


def test_a_link_cannot_pass_limits_or_name_a_file(page, app_url):
    page.goto(f"{app_url}/inside?graph={__file__}&budget=999999999&origin=file&algorithm=rls")
    for notice in ("graph=", "budget=999999999", "algorithm=rls"):
        expect(page.get_by_text(f"The link's {notice}")).to_be_visible()
    expect(page.get_by_text("made with another version of C1000.9")).to_be_visible()
    assert page.request.get(f"{app_url}/eag-data/guess").status == 404
    assert page.request.get(f"{app_url}/eag-static/shell.py").status == 404


def test_a_race_can_be_taken_away(page, new_page, download, app_url):
    page.goto(f"{app_url}/?{SMALL_RACE}")
    finish_table(page)
    with race_menu(page):
        assert download("Chart as SVG").read_text().startswith("<svg")
        for title in ("Chart as PNG", "Picture as PNG"):
            assert download(title).read_bytes()[1:4] == b"PNG"
    page.get_by_role("button", name="Save or open").click()
    with download("Every run (CSV)").open() as file:
        sizes = [int(row["size"]) for row in csv.DictReader(file) if row["algorithm"] == "hga"]
    assert sizes == [run.size for run in eag.solve("C125.9", "hga", runs=2, budget=300).runs]
    lines = download("The clique (DIMACS)").read_text().splitlines()
    clique = [int(line[2:]) - 1 for line in lines if line.startswith("v ")]
    assert eag.load("C125.9").is_maximal_clique(clique)
    page.get_by_text("Repeat these runs with code").click()
    expect(page.get_by_text("eag solve C125.9 --algorithm hga")).to_be_visible()

    slide = new_page()
    slide.context.set_offline(True)
    slide.goto(download("Save the figure").as_uri())
    set_pace(slide, "At once")
    expect(slide.locator(".race")).to_have_attribute("data-state", "finished")
    expect(slide.locator(".race-chart")).to_contain_text("EA/UX/P")


def test_a_run_and_its_steps_play_without_a_server(page, new_page, download, app_url):
    slide = new_page()
    slide.context.set_offline(True)
    for path, title in (("inside", "The run, animated"), ("steps", "These steps, animated")):
        page.goto(f"{app_url}/{path}?graph=hub-trap&budget=500")
        expect(page.locator(f".{path}[data-cursor]")).to_be_visible()
        page.get_by_role("button", name="Save or open").click()
        slide.goto(download(title).as_uri())
        slide.locator(".forward").click()
        expect(slide.locator(f".{path}")).to_have_attribute("data-cursor", re.compile("^[1-9]"))


def test_a_saved_run_has_every_generation_or_if_long_a_sample(page, new_page, download, app_url):
    slide = new_page()
    for budget, exact in ((4_000, True), (40_000, False)):
        page.goto(f"{app_url}/inside?graph=hub-trap&budget={budget}")
        expect(page.locator(".inside[data-frame]")).to_be_visible()
        page.get_by_role("button", name="Save or open").click()
        slide.goto(download("The run, animated").as_uri())
        expect(slide.locator(".inside[data-frame]")).to_be_visible()
        slide.get_by_label("Position").fill("0")
        slide.get_by_role("button", name="Forward").click()
        following = re.compile("^1$" if exact else r"^[1-9]\d$")
        expect(slide.locator(".inside")).to_have_attribute("data-frame", following)


def test_an_upload_outlives_a_reload_and_travels_in_a_saved_experiment(
    page, new_page, download, app_url
):
    page.goto(f"{app_url}/graphs?graph=seven&runs=2&budget=50&beta=0.25")
    page.get_by_role("tab", name="Paste or edit").click()
    page.get_by_label("One edge to a line").fill("</script> b\nb c\nc </script>\nc d")
    page.get_by_role("button", name="Use this edge list").click()
    expect(page.get_by_text("4 vertices, 4 edges")).to_be_visible()
    go_to(page, "Compare")
    finish_table(page)
    page.reload()
    table = finish_table(page)
    assert table[1] == "</script>, b, c"
    page.get_by_role("button", name="Share", exact=True).click()
    expect(page.get_by_text("The graph is your upload")).to_be_visible()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Save or open").click()
    saved = download("Save the experiment")

    other = new_page()
    other.goto(download("Save the figure").as_uri())
    expect(other.locator(".key-clique")).to_contain_text("clique of")
    other.goto(f"{app_url}/lessons")
    open_experiment(other, saved)
    assert finish_table(other) == table
    expect(other).to_have_url(re.compile("beta=0.25"))


def test_a_version_1_file_opens_with_its_own_runs_and_a_bad_file_loses_nothing(
    page, app_url, tmp_path
):
    page.goto(f"{app_url}/steps?graph=seven")
    (tmp_path / "cut.json").write_bytes(VERSION_1.read_bytes()[:500])
    open_experiment(page, tmp_path / "cut.json")
    expect(page.get_by_text("it is not complete JSON")).to_be_visible()
    expect(page.get_by_role("img", name="A graph of 7 vertices")).to_be_visible()

    page.reload()
    open_experiment(page, VERSION_1)
    runs = [run for run in json.loads(VERSION_1.read_text())["runs"] if run["algorithm"] == "eag"]
    assert (
        f"{1000 * sum(run['seconds'] for run in runs) / len(runs):.1f} ms" in finish_table(page)[0]
    )
    expect(page.get_by_role("heading", name="Race on friends (file)")).to_be_visible()


def test_a_released_race_on_a_look_alike_opens_with_its_own_runs(page, app_url):
    saved = VERSION_1.with_name("race-look-alike.json")
    page.goto(f"{app_url}/steps?graph=seven")
    open_experiment(page, saved)
    runs = [run for run in json.loads(saved.read_text())["runs"] if run["algorithm"] == "eag"]
    assert f"{1000 * sum(run['seconds'] for run in runs) / 5:.1f} ms" in finish_table(page)[0]
    expect(page.get_by_role("heading", name="C1000.9 (look-alike)")).to_be_visible()


def test_a_bad_links_notice_outlasts_the_race_but_not_the_next_change(page, app_url):
    page.goto(f"{app_url}/?graph=keller4&beta=7")
    expect(page.locator(".race")).to_have_attribute("data-state", "finished")
    notices = page.locator(".st-key-notices [role=alert]")
    expect(notices).to_have_count(1)
    press_in_race_menu(page, "New seeds")
    expect(notices).to_have_count(0)
