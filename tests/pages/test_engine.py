"""The engine in a sandboxed frame of a page that is opened from a disk, in all three browsers."""

import html

import pytest

from eag import Stop
from eag.experiments.running.tasks import Task
from eag.portable import PORTABLE, engine_kit
from eag.reports.documents import script_json
from eag.ui.web.html_export import inline_modules
from tests.pages.other_browsers import STARTERS
from tests.portable.cases import graph_called
from tests.portable.node import outcome_of, request_for

# Every worker gets a run that never ends, so the others are made only if an abort stops those.
SCRIPT = """
import { Engine } from "engine/engine.js";

async function outcomes({ kit, endless, requests }) {
    const engine = await Engine.start(kit);
    const controller = new AbortController();
    const first = engine.run(requests[0]);
    for (let count = 0; count < 4; count++) engine.run(endless, controller.signal);
    await first;
    controller.abort();
    return Promise.all(requests.map((request) => engine.run(request)));
}

const answer = await outcomes(GIVEN).catch((error) => error.message);
parent.postMessage(answer, "*");
"""
LISTENER = "addEventListener('message', ({ data }) => { window.answer = data; });"
GRAPH = graph_called("257")
RACERS = [Task(GRAPH, algorithm, stop=Stop(budget=2_000)) for algorithm in PORTABLE]
ENDLESS = Task(GRAPH, stop=Stop(budget=10**15), name="endless")


def written_page(folder, policy=""):
    given = {
        "kit": engine_kit([*RACERS, ENDLESS]),
        "endless": request_for(ENDLESS),
        "requests": [*map(request_for, RACERS)],
    }
    imports = script_json({"imports": inline_modules("engine/engine.js")})
    frame = f"""<!doctype html><meta http-equiv="Content-Security-Policy" content="{policy}">
        <script type="importmap">{imports}</script>
        <script type="module">const GIVEN = {script_json(given)};{SCRIPT}</script>"""
    file = folder / "course.html"
    file.write_text(
        f"""<!doctype html><meta charset="utf-8"><script>{LISTENER}</script>
        <iframe sandbox="allow-scripts" srcdoc="{html.escape(frame)}"></iframe>""",
        encoding="utf-8",
    )
    return file.as_uri()


def native_outcomes():
    return [outcome_of(task.start().finish()) for task in RACERS]


def answer_in(page, address):
    page.goto(address)
    return page.wait_for_function("window.answer").json_value()


def test_chromium_makes_the_same_runs_without_a_request(page, tmp_path):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    address = written_page(tmp_path)
    assert answer_in(page, address) == native_outcomes()
    assert [url for url in asked if not url.startswith(("data:", "blob:"))] == [address]


@pytest.mark.parametrize("policy", ["worker-src 'none'", "script-src 'unsafe-inline' data: blob:"])
def test_a_policy_against_workers_or_webassembly_makes_the_start_fail(page, tmp_path, policy):
    answer = answer_in(page, written_page(tmp_path, policy))
    assert answer == "This browser does not let the page run the algorithms."


@pytest.mark.parametrize("name", STARTERS)
def test_other_browsers_make_the_same_runs(name, tmp_path):
    with STARTERS[name](tmp_path) as browser:
        browser.open(written_page(tmp_path))
        browser.wait_for("window.answer")
        assert browser.evaluate("window.answer") == native_outcomes()
