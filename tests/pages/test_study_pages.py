import json
import re
from statistics import mean

from playwright.sync_api import expect

import eag
from tests.pages.visiting import button, go_to, settle


def cell_text(page, chart, row, column):
    plot = page.locator(f"[data-chart={chart}] .js-plotly-plot")
    return plot.evaluate(f"plot => plot.data[0].text[{row}][{column}]")


def test_the_grid_fills_and_a_cell_leads_to_compare(page, app_url):
    page.goto(f"{app_url}/parameters?graph=C125.9&budget=200&runs=3&rows=population")
    expect(page.locator("[data-chart=grid]")).to_contain_text("the mean of 3 runs")
    expect(page.get_by_text("between two cells may be luck")).to_be_visible()
    runs = eag.solve("C125.9", budget=200, runs=3, population=20, beta=0.5).runs
    assert cell_text(page, "grid", 5, 5) == f"{mean(run.size for run in runs):.1f}"

    page.locator("[data-chart=grid] .nsewdrag").click(force=True)
    expect(page.get_by_role("heading", name="Race on C125.9")).to_be_visible()
    expect(page).to_have_url(re.compile(r"population=20.*beta=0\.5"))


def test_long_work_goes_on_elsewhere_and_can_be_cancelled(page, app_url):
    page.goto(f"{app_url}/parameters?graph=C500.9&runs=50&budget=100000")
    expect(
        page.get_by_text(re.compile(r"started 6,050 runs: \d+% done, about .* left"))
    ).to_be_visible()
    go_to(page, "Graphs")
    sidebar = page.get_by_test_id("stSidebar")
    expect(sidebar).to_contain_text(re.compile(r"The map: \d+%"))
    sidebar.get_by_role("button", name="Cancel").click()
    expect(sidebar).not_to_contain_text("The map")
    go_to(page, "Parameters")
    expect(page.get_by_text("cancelled")).to_be_visible()
    expect(page.get_by_role("button", name="Resume")).to_be_visible()


def test_the_papers_table_stands_beside_our_grid(page, app_url):
    page.goto(f"{app_url}/parameters?budget=20&runs=1")
    page.get_by_text("Show the paper's map").click()
    expect(page.get_by_text("Your other settings are not the paper's")).to_be_visible()
    expect(page.locator("[data-chart=table-1] .hm")).to_be_attached()
    assert cell_text(page, "table-1", 7, 9) == "64.4"
    button(page, "Options").click()
    page.get_by_role("radio", name="3-D surface").click()
    expect(page.locator("[data-chart=grid] .gl-container > div")).to_be_attached()


def test_the_paper_page_opens_on_stored_runs_and_reruns_a_row(page, app_url):
    page.goto(f"{app_url}/paper?benchmarks=C125.9,keller4")
    page.get_by_text("See the numbers").click()
    rows = page.get_by_test_id("stDataFrame").locator("tbody tr")
    expect(rows).to_have_text([re.compile("C125.9stored"), re.compile("keller4stored")])
    claim = page.get_by_role("row", name="starts afresh about 54 times")
    expect(claim).to_contain_text(re.compile("contradicted.*holds"))

    settle(page)
    page.get_by_test_id("stDataFrame").click(position={"x": 16, "y": 80})
    page.get_by_role("button", name="Rerun 1 ticked row").click()
    expect(rows).to_have_text([re.compile("C125.9stored"), re.compile("keller4live")])


def test_compare_says_what_may_be_concluded_and_proves_the_maximum(page, app_url):
    page.goto(f"{app_url}/?graph=keller4&algorithms=eag-plus,rls&seconds=0.05&runs=3")
    expect(page.locator(".race-chart")).to_contain_text("Seconds")
    expect(page.get_by_text("EA/G+ finds a clique of 11 in every run, like RLS")).to_be_visible()
    page.get_by_role("button", name="Is this the maximum?").first.click()
    expect(page.get_by_text("A maximum clique has 11 vertices.")).to_be_visible()


def test_a_saved_table_that_was_rerun_on_a_look_alike_opens_on_it(page, download, app_url):
    page.goto(f"{app_url}/paper?benchmarks=C125.9&live=C125.9&runs=2&look_alikes=C125.9")
    rows = page.get_by_test_id("stDataFrame").locator("tbody tr")
    expect(rows).to_have_text([re.compile(r"C125.9 \(look-alike\)live")])
    page.get_by_role("button", name="Save or open").click()
    saved = download("Save the experiment")
    document = json.loads(saved.read_text())
    del document["settings"]["look_alikes"]  # as release 3d4a015 saved it
    saved.write_text(json.dumps(document))
    page.goto(f"{app_url}/graphs")
    page.get_by_role("button", name="Save or open").click()
    page.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(saved)
    expect(rows).to_have_text([re.compile(r"C125.9 \(look-alike\)live")])


def test_the_paper_page_puts_its_claims_first_and_marks_impossible_cells(page, app_url):
    page.goto(f"{app_url}/paper?benchmarks=DSJC1000.5")
    expect(page.get_by_role("row", name="EA/G beats HGA")).to_be_in_viewport()
    page.get_by_text("See the numbers").click()
    expect(page.get_by_test_id("stDataFrame")).to_contain_text("14.5 (0.3) · 15 †")
    expect(page.get_by_text("the mistake may be in the copy")).to_be_visible()
    expect(page.get_by_test_id("stMain").locator("p").last).to_contain_text("eag reproduce claims")
