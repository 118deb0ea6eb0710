import pandas as pd
import pytest
from distributed import Client

import eag
from eag import cli
from eag.algorithms.parameters import READINGS
from eag.experiments import claims, tables
from eag.experiments.outcomes import Outcome
from eag.experiments.sweep import PARAMETER_AXES, Sweep
from eag.experiments.tasks import Task

SMALL = {"graphs": ["keller4", "C125.9"], "runs": 3}


def figures(runs):
    return runs.drop(columns="seconds")


@pytest.mark.parametrize(
    ("experiment", "runs", "words"),
    [
        ("fig2", 6, "ended at the same size"),
        ("table1", 242, "noise"),
        ("table2", 4, "HGA, paper's"),
        ("table3", 4, "EA/MIMIC, ours"),
    ],
)
def test_the_command_writes_csv_and_a_self_contained_report(
    tmp_path, capsys, experiment, runs, words
):
    arguments = [
        "reproduce",
        experiment,
        "--graphs",
        "keller4",
        "--runs",
        "2",
        "--out",
        str(tmp_path),
    ]
    assert cli.run(arguments) == 0
    every, summary, report = capsys.readouterr().out.splitlines()
    assert len(pd.read_csv(every)) == runs
    assert set(pd.read_csv(summary)["origin"]) == {"constructed"}
    page = (tmp_path / report).read_text(encoding="utf-8")
    assert words.lower() in page.split("Made by")[1].lower()
    assert "<script src" not in page


def test_an_interrupted_study_resumes_and_jobs_change_nothing(tmp_path):
    def interrupt(done, total):
        if done == 5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        eag.reproduce("table2", tmp_path, jobs=3, progress=interrupt, **SMALL)
    with (tmp_path / "journal.jsonl").open("a") as journal:
        journal.write('\n{"engine": "cut o')
    heard = []
    resumed = eag.reproduce(
        "table2", tmp_path, progress=lambda done, _: heard.append(done), **SMALL
    )
    assert heard == list(range(5, 13))
    assert figures(resumed).equals(
        figures(eag.reproduce("table2", tmp_path / "b", jobs=1, **SMALL))
    )
    assert resumed.equals(eag.reproduce("table2", tmp_path, **SMALL))  # the very same times


def test_a_dask_cluster_gives_the_same_runs(tmp_path):
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1"}
    ours = eag.reproduce("table2", tmp_path / "threads", **SMALL)
    with Client(
        dashboard_address=None, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}, **options
    ) as client:
        theirs = eag.reproduce("table2", tmp_path, executor=client.get_executor(), **SMALL)
    assert figures(theirs).equals(figures(ours))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--graphs", "kellr4"], "keller4"),
        (["--graphs", "seven"], "not one of the paper's"),
        (["--runs", "0"], "number of runs"),
        (["--graphs", "keller4", "--out", f"{__file__}/x"], "Cannot write"),
    ],
)
def test_bad_input_gets_one_sentence(tmp_path, capsys, arguments, cause):
    assert cli.run(["reproduce", "table2", "--out", str(tmp_path), *arguments]) == 2
    (sentence,) = capsys.readouterr().err.splitlines()
    assert cause in sentence


def test_the_stored_runs_are_what_todays_engine_gives(originals):
    """If this fails, run `make stored`."""
    stored = tables.stored_runs()
    assert set(stored["origin"]) == {"original"}
    assert stored["graph"].nunique() == 36
    for row in stored[stored["seconds"] < 0.1].iloc[::97].to_dict("records"):
        chosen = {"lambda_": row["lambda"], "beta": row["beta"], "reading": row["reading"]}
        result = eag.solve(row["graph"], row["algorithm"], seed=row["seed"], **chosen).best
        assert (result.size, result.generations) == (row["size"], row["generations"])


@pytest.mark.parametrize("reading", READINGS)
def test_verdicts_follow_the_runs(reading):
    stored = tables.stored_runs()
    is_eag = stored["algorithm"] == "eag"
    for shift, verdict in ((20, "holds"), (-20, "contradicted")):
        found = claims.judge(stored.assign(size=stored["size"] + shift * is_eag), reading, 10)
        for claim in (
            "EA/G beats HGA",
            "EA/G beats EA/MIMIC",
            "Guided mutation beats uniform crossover",
        ):
            assert found[claim].verdict == verdict
    for phases, verdict in ((50, "holds"), (70, "contradicted")):
        found = claims.judge(stored.assign(phases=phases), reading, 10)
        assert found["Step 2 runs about 54 times"].verdict == verdict
    assert {each.verdict for each in claims.judge(stored[:1], "reconstructed", 10).values()} == {
        "not run"
    }


def test_a_claim_about_the_benchmarks_counts_only_those_chosen():
    found = claims.judge(tables.stored_runs(), "printed", 10, ["keller4"])
    assert found["EA/G beats HGA"].evidence.startswith("better on 0 of 1 graphs")
    assert found["λ = 0.7 beats λ = 1"].verdict == "holds"


def test_a_look_alike_is_never_set_beside_the_papers_figure():
    cells = tables.full_cells(tables.stored_runs(), "printed", 10)
    assert tables.table_rows(cells, "hga")[3].papers("eag") == 64.4
    assert tables.table_rows(cells.assign(origin="look-alike"), "hga")[3].papers("eag") is None


def test_a_sweep_starts_coarse_and_measures_its_noise():
    sweep = Sweep(Task(eag.load("seven")), PARAMETER_AXES["lambda"], PARAMETER_AXES["delta"], 2)
    tasks = sweep.tasks()
    assert {(each.parameters.lambda_, each.parameters.delta) for each in tasks[:9]} == {
        (rate, width) for rate in (0, 0.5, 1) for width in (1, 6, 20)
    }
    grid = sweep.grid((task, Outcome(10 + 2 * task.seed, 1, 1, 0, 1, 0, (), ())) for task in tasks)
    assert (grid.means == 13).all()
    assert grid.noise == pytest.approx(1.98 * 2**0.5, abs=0.01)  # t × √(2 × variance / runs)
