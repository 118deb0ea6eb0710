import pandas as pd
import pytest
from distributed import Client

import eag
from eag import cli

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
