"""What only a browser can tell of a release's links and notes. The fixtures are never remade."""

import json
import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from tests.pages.visiting import FINISHED_RACE, button, settle, share, slider

RELEASE = Path(__file__).parents[1] / "releases" / "515268e"
LINKS = json.loads((RELEASE / "links.json").read_text("utf-8"))
STORAGE = json.loads((RELEASE / "local_storage.json").read_text("utf-8"))


def figure_on(page):
    said = page.locator(".sentence, .told, .scores").filter(visible=True).all_inner_texts()
    return {"numbers": re.findall(r"\d+(?:\.\d+)?", " ".join(said))}


def race_on(page, link):
    if "moment=" not in link:
        expect(page.locator(FINISHED_RACE).or_(button(page, "End presentation"))).to_be_attached()
    chart = page.locator(".js-plotly-plot").first
    expect(chart).to_be_visible()
    settle(page)
    controls = {symbol: slider(page, symbol) for symbol in "λβ"}
    controls |= {name: page.get_by_text(name, exact=True) for name in ("More settings", "Explore")}
    controls["End presentation"] = button(page, "End presentation")
    shown = {"controls": [name for name, it in controls.items() if it.filter(visible=True).count()]}
    if "scale=fitted" not in link:
        shown["is logarithmic"] = chart.evaluate("chart => chart.layout.xaxis.type === 'log'")
    if "moment=" in link:
        shown["moment"] = page.get_by_label("Moment in the picture").input_value()
    return shown


def shown_by(page, app_url, link):
    page.goto(f"{app_url}/{link}")
    settle(page)
    return figure_on(page) if link.startswith("lessons") else race_on(page, link)


def place_in(link):
    return {it for it in parse_qsl(urlsplit(link).query) if it[0] in ("figure", "moment")}


@pytest.mark.parametrize("name", [name for name in LINKS if "in a browser" in LINKS[name]])
def test_a_link_opens_where_it_was_shared(page, app_url, name):
    link = LINKS[name]["link"]
    assert shown_by(page, app_url, link) == LINKS[name]["in a browser"]
    if place := place_in(link):
        assert place_in(share(page)) >= place


def test_a_learner_comes_back_to_their_place_and_their_sheet(page, app_url):
    notes = json.loads(STORAGE["eag-notes"])
    page.goto(f"{app_url}/_stcore/health")
    page.evaluate("stored => Object.assign(localStorage, stored)", STORAGE)
    page.goto(f"{app_url}/lessons")
    expect(page).to_have_url(re.compile(re.escape(notes["place"])))
    written = notes["lessons"]["mutation"]["sentence"]
    expect(page.get_by_label("In your own words")).to_have_value(written)

    button(page, "My notes").click()
    sheet = page.frame_locator("dialog[open] iframe").locator("body")
    texts = [notes["name"], notes["formula"], *(it for kept in notes["formulas"] for it in kept)]
    for note in notes["lessons"].values():
        texts += [note["prediction"], note["measured"], note["sentence"]]
        texts += [cell for row in note["table"] for cell in row]
    for text in filter(None, dict.fromkeys(texts)):
        expect(sheet).to_contain_text(text)
    expect(sheet.locator("img")).to_have_count(2)
