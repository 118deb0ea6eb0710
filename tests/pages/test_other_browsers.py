"""The main pages in Firefox ESR and WebKitGTK."""

from statistics import mean
from urllib.parse import parse_qs, urlsplit

import pytest

import eag
from benchmarks.browser import THUMB
from tests.classes.browser import new_teacher
from tests.pages.other_browsers import STARTERS

GRAPH, RUNS, BUDGET = "C250.9", 2, 300
RACE = f"graph={GRAPH}&runs={RUNS}&budget={BUDGET}"
RACERS = {"EA/G": "eag", "EA/UX/P": "ea-ux-p", "HGA": "hga"}

HAS_FINISHED = """document.querySelector(".race[data-state=finished]")
    && document.querySelector(".stApp[data-test-script-state=notRunning]")
    && !document.querySelector("[data-testid=stSkeleton]")"""
MEANS = """Object.fromEntries((document.querySelector(".race-chart").data ?? [])
    .filter((line) => line.name && line.meta).map((line) => [line.name, line.y.at(-1)]))"""


def has_shape(selector):
    return f"""[...document.querySelectorAll("{selector}")].some((path) => {{
        const {{ width, height }} = path.getBoundingClientRect();
        return width > 1 && height > 1;
    }})"""


def has_painting(selector):
    """A canvas that is shown has more colours than a ground and a frame would give it."""
    return f"""[...document.querySelectorAll("{selector} canvas")].some((canvas) => {{
        if (!canvas.clientWidth || !canvas.width || !canvas.height) return false;
        const {{ data }} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return new Set(new Uint32Array(data.buffer)).size > 10;
    }})"""


PICTURES = {
    f"?{RACE}": (HAS_FINISHED, has_shape(".race-chart .js-line"), has_painting(".race")),
    f"inside?graph={GRAPH}&budget={BUDGET}": (has_painting(".inside[data-frame]"),),
    "steps": (has_painting(".steps[data-cursor]"),),
    "lessons": (has_painting(".first-puzzle"),),
    "puzzles": (has_painting(".card"),),
    "graphs?graph=seven": (has_painting(".graph-view"), has_shape(".bars path")),
}


@pytest.fixture(scope="module", params=STARTERS)
def browser(request, tmp_path_factory):
    with STARTERS[request.param](tmp_path_factory.mktemp(request.param)) as started:
        yield started


def handle_of_beta(browser):
    """Returns the middle of the β slider's handle, in the viewport."""
    slider = """document.querySelector("input[type=range][aria-label^=β]")"""
    browser.wait_for(slider)
    x, y = browser.evaluate(f"({THUMB})({slider})")
    return round(x), round(y)


def means_at(**parameters):
    def mean_size(algorithm):
        solution = eag.solve(GRAPH, algorithm, runs=RUNS, budget=BUDGET, **parameters)
        return mean(run.size for run in solution.runs)

    return {name: mean_size(key) for name, key in RACERS.items()}


def has_means(means):
    """Means of two runs are exact, so they can be compared as they are."""
    ends = (f"({MEANS})['{name}'] === {size}" for name, size in means.items())
    return " && ".join((HAS_FINISHED, *ends))


def test_the_main_pages_draw_their_pictures(browser, app_url):
    for link, signs in PICTURES.items():
        browser.open(f"{app_url}/{link}")
        for sign in signs:
            browser.wait_for(sign)
        assert browser.script_errors() == [], link


def test_a_student_joins_a_class(browser, second_app_url):
    """On the second server, or the pages of the later tests would be in this class too."""
    code = new_teacher(second_app_url).identity["code"]
    browser.open(f"{second_app_url}/join?code={code}")
    nickname = "[...document.querySelectorAll('form input')].at(-1)"
    browser.wait_for(nickname)
    browser.evaluate(f"{nickname}.value = 'Ada'")
    browser.evaluate(f"{nickname}.form.requestSubmit()")
    browser.wait_for("document.querySelector('.greeting')?.textContent.includes('Ada')")
    assert browser.script_errors() == []


def test_a_drag_of_beta_gives_the_librarys_curves_and_a_new_address(browser, app_url):
    browser.open(f"{app_url}/?{RACE}")
    before = means_at()
    browser.wait_for(has_means(before))

    x, y = handle_of_beta(browser)
    browser.drag((x, y), (x - 120, y))
    browser.wait_for("location.search.includes('beta=')")
    (beta,) = parse_qs(urlsplit(browser.evaluate("location.href")).query)["beta"]
    after = means_at(beta=float(beta))
    assert before != after
    browser.wait_for(has_means(after))
    assert browser.script_errors() == []


def test_the_driver_hears_a_pages_first_error_and_a_rejection(browser, tmp_path):
    file = tmp_path / "faulty.html"
    file.write_text("<script>first()</script><script>Promise.reject(Error('second'))</script>")
    browser.open(file.as_uri())
    browser.wait_until(lambda: len(browser.script_errors()) >= 2, "both errors are heard")
    first, second = browser.script_errors()
    assert "first" in first
    assert "second" in second
