import html
import re
import shlex
from statistics import mean

import networkx as nx
import pytest

import eag
from eag import cli
from tests.ui.opening import opened
from tests.ui.standalone.exhibits import exhibit_in, means_in

SMALL = {"runs": 3, "budget": 200}


def mean_size(graph, algorithm, **options):
    sizes = [run.size for run in eag.solve(graph, algorithm, **options).runs]
    return pytest.approx(mean(sizes), abs=0.001)


@pytest.mark.slow
def test_the_command_writes_the_means_that_solve_gives(tmp_path):
    path = tmp_path / "figure.html"
    options = "--runs 3 --budget 200 --seed 7 --beta 0.5 --reading reconstructed --population 6"
    line = f"figure C125.9 --algorithms hga,eag {options} --out {path}"
    assert cli.run(shlex.split(line)) == 0
    exhibit = exhibit_in(path)
    chosen = SMALL | {"seed": 7, "beta": 0.5, "reading": "reconstructed", "population": 6}
    assert means_in(exhibit) == {key: mean_size("C125.9", key, **chosen) for key in ("hga", "eag")}
    assert (exhibit["title"], exhibit["leader"]["key"]) == ("C125.9", "hga")
    assert exhibit["settings"] == "They have N = 6, reading = reconstructed."


@pytest.mark.slow
def test_the_papers_graph_takes_at_most_two_megabytes_and_has_no_other_settings(tmp_path):
    path = eag.figure("C1000.9").save(tmp_path / "figure.html")
    assert path.stat().st_size <= 2_000_000
    assert exhibit_in(path)["settings"] == ""


@pytest.mark.slow
def test_a_formula_races_first_beside_the_named_algorithms(tmp_path):
    path = eag.figure("C125.9", "eag", formula="(a+b)/2", **SMALL).save(tmp_path / "figure.html")
    exhibit = exhibit_in(path)
    assert exhibit["leader"]["key"] == "formula"
    assert means_in(exhibit) == {
        "formula": mean_size("C125.9", "eag", formula="(a+b)/2", **SMALL),
        "eag": mean_size("C125.9", "eag", **SMALL),
    }


@pytest.mark.slow
def test_a_notebook_gets_the_saved_file_in_a_sandboxed_frame(tmp_path):
    figure = eag.figure(nx.complete_graph(["it's", "&amp;", "<b>"]), **SMALL)
    page, rest = re.fullmatch(r"<iframe srcdoc='([^']*)'(.*)", figure._repr_html_(), re.S).groups()
    assert html.unescape(page) == figure.save(tmp_path / "figure.html").read_text("utf-8")
    assert "allow-same-origin" not in rest
    assert 'sandbox="allow-scripts' in rest


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("seven --algorithms eag,rls", "RLS does not run in a browser"),
        ("seven --algorithms nope", "must be one of"),
        ("seven --algorithms ,", "at least one algorithm"),
        ("seven --runs 51", "up to 50 runs"),
        ("seven --budget 200001", "a budget of up to 200,000"),
        ("seven --beta 2", "β|beta"),
    ],
)
def test_what_a_figure_cannot_hold_is_refused_with_the_reason(arguments, cause, tmp_path, capsys):
    path = tmp_path / "figure.html"
    assert cli.run(shlex.split(f"figure {arguments} --out {path}")) == 2
    (sentence,) = capsys.readouterr().err.splitlines()
    assert re.search(cause, sentence)
    assert not path.exists()


@pytest.mark.slow
def test_a_place_that_cannot_be_written_is_named(tmp_path):
    with pytest.raises(eag.InputError, match=r"figure\.html” cannot be written"):
        eag.figure("seven", **SMALL).save(tmp_path / "missing" / "figure.html")


def test_the_app_offers_the_lines_that_embed_it_or_says_why_there_is_no_figure():
    race = "?graph=seven&runs=2&budget=50"
    offer = opened(race).session_state["offer"].figure
    assert offer.embedding.startswith('<iframe src="race.html" title="Race on seven"')
    assert offer.why_not == ""
    timed = opened(f"{race}&algorithms=rls&seconds=0.01").session_state["offer"].figure
    assert timed.why_not == "RLS does not run in a browser."
