import re

from playwright.sync_api import expect

from eag.sources.formats import read_file
from tests.pages.visiting import button, choose, go_to, scrolled, settle, take_complement

MARKUP = b"source,target\n=1+1,<b>x</b>\n<b>x</b>,**y**\n**y**,=1+1\n"


def upload(page, name, content):
    page.get_by_role("tab", name="Upload").click()
    file = {"name": name, "mimeType": "text/plain", "buffer": content}
    page.locator("input[type=file]").set_input_files(file)


def test_an_upload_serves_every_page_and_only_its_visitor(page, new_page, app_url, tmp_path):
    page.goto(f"{app_url}/graphs")
    upload(page, "**mine**.csv", MARKUP)
    expect(page.get_by_role("heading", name="**mine** (file)")).to_be_visible()
    upload(page, "broken.clq", b"p edge 4 2\ne 1 2\ne 2 9\n")
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("vertex 9")
    expect(page.get_by_text("3 vertices, 3 edges")).to_be_visible()

    button(page, "More").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV edge list").click()
    page.keyboard.press("Escape")
    download.value.save_as(tmp_path / "saved.csv")
    assert set(read_file(tmp_path / "saved.csv").labels) == {"=1+1", "<b>x</b>", "**y**"}

    button(page, "Search it for cliques").click()
    expect(page.locator("code")).to_have_text("=1+1, <b>x</b>, **y**")
    assert "graph=own" in page.url
    other = new_page()
    other.goto(page.url)
    expect(other.get_by_text("made with an uploaded graph")).to_be_visible()
    expect(other.get_by_role("heading", name="C1000.9")).to_be_visible()


def test_generate_complement_and_edit(page, app_url):
    page.goto(f"{app_url}/graphs?graph=seven")
    page.get_by_role("tab", name="Paste or edit").click()
    page.get_by_label("One edge to a line").fill("a b\nb c\nc d\nd e")
    page.get_by_role("button", name="Use this edge list").click()
    expect(page.get_by_text("5 vertices, 4 edges")).to_be_visible()
    page.get_by_role("tab", name="About").click()
    expect(page.locator("[data-chart=degrees] .bars").first).to_be_visible()
    take_complement(page)
    expect(page.get_by_text("5 vertices, 6 edges")).to_be_visible()
    page.get_by_role("tab", name="Generate").click()
    page.get_by_role("button", name="Generate").click()
    expect(page.get_by_role("heading", name="complement of random (200 vertices")).to_be_visible()
    assert "graph=random-n200" in page.url


def test_the_picture_names_the_vertex_pointed_at(page, app_url):
    page.goto(f"{app_url}/graphs?graph=C125.9")
    page.locator(".graph-view canvas[aria-label]").hover()
    expect(page.locator(".graph-view div")).to_contain_text(re.compile(r"Vertex \d+ is joined to"))


def test_a_choice_far_down_the_catalogue_shows_its_picture_and_moves_nothing(page, app_url):
    page.goto(f"{app_url}/graphs?graph=seven")
    page.get_by_role("tab", name="Catalogue").click()
    table = page.get_by_test_id("stDataFrame")
    expect(table.locator("canvas").first).to_be_attached()
    settle(page)
    page.get_by_test_id("stMain").evaluate("main => main.scrollTop = 600")
    settle(page)
    box = table.bounding_box()
    page.mouse.click(box["x"] + 40, 400)
    expect(page).not_to_have_url(re.compile("graph=seven"))
    settle(page)
    assert (scrolled(page), table.bounding_box()) == (600, box)
    expect(page.locator(".graph-view canvas")).to_be_in_viewport(ratio=1)


def test_a_link_to_a_look_alike_stays_on_it_until_the_real_graph_is_asked_for(page, app_url):
    page.goto(f"{app_url}/graphs?graph=C125.9&origin=look-alike")
    expect(page).to_have_url(re.compile("graph=C125.9-look-alike"))
    page.reload()
    expect(page.get_by_role("heading", name="C125.9 (look-alike)")).to_be_visible()
    page.get_by_role("button", name="Use the real graph").click()
    expect(page.get_by_role("heading", name="C125.9", exact=True)).to_be_visible()


def test_an_upload_has_a_preview_and_can_be_read_in_another_way(page, app_url):
    pairs = [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4), (4, 5), (5, 6)]
    page.goto(f"{app_url}/graphs?graph=seven")
    upload(page, "year.csv", "".join(f"2019,{u},{v}\n" for u, v in pairs).encode())
    expect(page.get_by_test_id("stAlertContentError")).to_contain_text("or in column 2 and")
    expect(page.get_by_role("heading", name="seven (sample)")).to_be_attached()
    for label, option in (("Source column", "2: 1"), ("Target column", "3: 2")):
        choose(page, label, option)
    told = page.get_by_test_id("stAlertContentSuccess")
    expect(told).to_contain_text("edge list, from columns 2 (1) and 3 (2): 6 vertices, 8 edges")
    expect(page.get_by_text("1 – 4")).to_be_visible()
    settle(page)
    expect(told).to_be_in_viewport()
    choose(page, "First row is a header", "Yes")
    expect(told).to_contain_text("6 vertices, 7 edges")

    upload(page, "doubt.csv", b"Who,Whom,Where\nAnn,Bob,Gym\nBob,Cy,Gym\nCy,Ann,Pub\n")
    expect(page.get_by_test_id("stAlertContentWarning")).to_contain_text("if it is a header")
    under_picture = page.get_by_test_id("stAlertContentInfo")
    expect(under_picture).not_to_contain_text("if it is a header")
    page.get_by_role("tab", name="About").click()
    expect(under_picture).to_contain_text("if it is a header")
    page.get_by_role("tab", name="Upload").click()
    expect(under_picture).not_to_contain_text("if it is a header")
    choose(page, "First row is a header", "Yes")
    expect(told).to_contain_text("3 vertices, 3 edges")
    choose(page, "Target column", "3: Where")
    expect(told).to_contain_text("columns 1 (Who) and 3 (Where): 5 vertices")


def test_a_large_network_is_reduced_on_every_page_and_in_a_saved_experiment(
    page, new_page, download, app_url
):
    ring = "".join(f"v{at} v{(at + 1) % 25_000}\n" for at in range(25_000)) + "v0 v2\n"
    page.goto(f"{app_url}/graphs?runs=2&budget=200")
    upload(page, "ring.txt", ring.encode())
    expect(page.get_by_text("25,000 vertices, 25,001 edges.", exact=True)).to_be_visible()
    take_complement(page)
    expect(page.get_by_text("too dense to be reduced")).to_be_visible()
    go_to(page, "Inside a run")
    expect(page.locator(".inside[data-frame]")).to_be_attached()
    go_to(page, "Compare")
    expect(page.locator("code")).to_have_text("v0, v1, v2")
    expect(page.locator(".film-story")).to_contain_text("greedy")
    page.get_by_role("button", name="Is this the maximum?").click()
    expect(page.get_by_text("proved that no clique is larger")).to_be_visible()
    page.get_by_role("button", name="Save or open").click()
    saved = download("Save the experiment (JSON)")

    other = new_page()
    other.goto(f"{app_url}/graphs")
    other.get_by_role("button", name="Save or open").click()
    other.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(saved)
    expect(other.get_by_text("25,000 vertices, of which 3 are searched")).to_be_visible()
