"""A seed keeps its run, and what a release saved still opens. The fixtures are never remade."""

import csv
import json
from pathlib import Path

import pytest

import eag
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.reports.saved import open_saved, save

RELEASE = Path(__file__).with_name("3d4a015")
SEEDED_RUNS = list(csv.DictReader((RELEASE / "seeded_runs.csv").read_text().splitlines()))
OTHER_SETTINGS = [
    run
    for path in sorted(RELEASE.parent.glob("*/other_settings.json"))
    for run in json.loads(path.read_text())
]


def name_of(run):
    return "-".join(run[part] for part in ("graph", "algorithm", "reading") if part in run)


def without_times(outcome):
    improvements = [each._replace(seconds=0) for each in outcome.improvements]
    return outcome._replace(seconds=0, improvements=improvements)


@pytest.mark.parametrize("run", SEEDED_RUNS, ids=name_of)
def test_a_seed_keeps_its_run_on_the_benchmarks(run):
    numbers = {name: int(run[name]) for name in ("seed", "budget")}
    solution = eag.solve(run["graph"], run["algorithm"], reading=run["reading"], **numbers)
    assert " ".join(solution.clique) == run["clique"]


@pytest.mark.parametrize("run", OTHER_SETTINGS, ids=name_of)
def test_a_seed_keeps_its_run_at_other_settings(run):
    result = eag.solve(run["graph"], run["algorithm"], **run["options"]).best
    assert " ".join(result.clique) == run["clique"]
    assert [[each.steps, each.size] for each in result.improvements] == run["improvements"]
    assert result.generations == run["generations"]


def test_a_saved_race_opens_whole_and_its_runs_are_todays():
    saved = open_saved((RELEASE / "race-look-alike.json").read_bytes())
    graph = eag.load("C1000.9-look-alike")
    tasks = [
        task
        for algorithm in saved.settings["algorithms"].split(",")
        for task in Task(graph, algorithm, eag.Parameters(beta=0.6), seed=41).repeated(5)
    ]
    assert {task.key for task in tasks} == set(saved.known)
    for task in tasks:
        today = Outcome.of(task.start().finish(), with_clique=True)
        assert without_times(today) == without_times(saved.known[task.key])


def test_a_saved_race_on_a_reduced_network_opens_whole_and_its_runs_are_todays():
    content = (RELEASE.with_name("afdc452") / "race-reduced.json").read_bytes()
    document, saved = json.loads(content), open_saved(content)
    assert document["version"] == 2
    tasks = [
        task
        for algorithm in saved.settings["algorithms"].split(",")
        for task in Task(saved.graph, algorithm, stop=eag.Stop(budget=300), seed=7).repeated(3)
    ]
    assert {task.key for task in tasks} == set(saved.known)
    for task in tasks:
        today = Outcome.of(task.start().finish(), with_clique=True)
        assert without_times(today) == without_times(saved.known[task.key])
    saved_again = json.loads(save(saved.page, saved.settings, saved.graph, []))
    assert saved_again["graph"] | {"matrix": ""} == document["graph"] | {"matrix": ""}


def runs_taken_from(journal, folder):
    (folder / "journal.jsonl").write_text(journal)
    heard = []
    eag.reproduce(
        "table2", folder, graphs=["keller4"], runs=3, progress=lambda done, _: heard.append(done)
    )
    return heard[0]


def test_a_releases_journal_is_resumed(tmp_path):
    assert runs_taken_from((RELEASE / "journal.jsonl").read_text(), tmp_path) == 6


def test_a_journal_is_not_trusted_for_an_algorithm_that_now_runs_differently(tmp_path):
    rows = [json.loads(line) for line in (RELEASE / "journal.jsonl").read_text().split("\n")[1:]]
    for row in rows:
        row["generations"] += row["algorithm"] == "hga"
    assert runs_taken_from("\n".join(map(json.dumps, rows)), tmp_path) == 3


def test_a_table_can_be_made_on_the_look_alike_that_a_saved_one_used(tmp_path):
    assert open_saved((RELEASE / "race-look-alike.json").read_bytes()).look_alikes == ["C1000.9"]
    runs = eag.reproduce("table2", tmp_path, graphs=["C125.9-look-alike", "C250.9"], runs=1)
    assert [*runs["origin"]] == ["look-alike"] * 2 + ["constructed"] * 2
    assert "--graphs C125.9-look-alike,C250.9 " in (tmp_path / "table2.html").read_text("utf-8")
