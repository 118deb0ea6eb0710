import errno
import os
import sys
from concurrent.futures import BrokenExecutor, Executor, Future
from types import SimpleNamespace

import dask
import pandas as pd
import pytest
from distributed import Client, KilledWorker, LocalCluster
from distributed.comm import CommClosedError

import eag
from eag import cli

SMALL = {"graphs": ["keller4", "C125.9"], "runs": 3}


def figures(runs):
    return runs.drop(columns="seconds")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("experiment", "runs", "words"),
    [
        ("fig2", 6, "ended at the same size"),
        ("table1", 242, "Luck alone gives"),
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


@pytest.mark.slow
def test_a_dask_cluster_gives_the_same_runs(tmp_path):
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1"}
    ours = eag.reproduce("table2", tmp_path / "threads", **SMALL)
    with Client(
        dashboard_address=None, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}, **options
    ) as client:
        theirs = eag.reproduce("table2", tmp_path, executor=client.get_executor(), **SMALL)
    assert figures(theirs).equals(figures(ours))


def resumes_from(folder):
    heard = []
    eag.reproduce("table2", folder, progress=lambda done, _: heard.append(done), **SMALL)
    return heard[0]


@pytest.mark.slow
def test_a_lost_scheduler_gets_a_sentence_and_the_journal_is_kept(tmp_path):
    options = {"processes": False, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with (
        dask.config.set({"distributed.comm.timeouts.connect": "1s"}),
        LocalCluster(n_workers=1, threads_per_worker=1, protocol="tcp", **options) as cluster,
        Client(cluster.scheduler_address, timeout=3) as client,
    ):

        def lose(done, total):
            if done == 2:
                cluster.sync(cluster.scheduler.close)

        more = SMALL | {"runs": 100, "executor": client.get_executor()}
        with pytest.raises(eag.InputError, match=r"were lost .*journal\.jsonl keeps"):
            eag.reproduce("table2", tmp_path, progress=lose, **more)
    assert len((tmp_path / "journal.jsonl").read_text().strip().splitlines()) >= 2


class Failing(Executor):
    """Makes five runs, and leaves the other futures to `fail`."""

    def __init__(self, fail):
        self.fail, self.left = fail, 5
        self._client = SimpleNamespace(status="running")

    def submit(self, function, task):
        future, self.left = Future(), self.left - 1
        if self.left >= 0:
            future.set_result(function(task))
        else:
            self.fail(future, self._client)
        return future


LOSSES = {
    "cancelled": lambda future, _: future.cancel() and future.set_running_or_notify_cancel(),
    "closed": lambda future, _: future.set_exception(CommClosedError()),
    "killed": lambda future, _: future.set_exception(KilledWorker("run", None, 3)),
    "broken": lambda future, _: future.set_exception(BrokenExecutor()),
    "never settled": lambda _, client: setattr(client, "status", "closed"),
}


@pytest.mark.parametrize("loss", LOSSES)
def test_no_finished_run_is_lost_with_the_workers(tmp_path, monkeypatch, loss):
    monkeypatch.setattr("eag.experiments.running.tasks._WATCH_SECONDS", 0)
    with pytest.raises(eag.InputError, match="were lost"):
        eag.reproduce("table2", tmp_path, executor=Failing(LOSSES[loss]), **SMALL)
    assert resumes_from(tmp_path) == 5
    with pytest.raises(eag.InputError, match=r"were lost before all runs were made\.$"):
        eag.solve("seven", runs=6, executor=Failing(LOSSES[loss]))


def test_a_runs_own_error_is_not_blamed_on_the_cluster():
    executor = Failing(lambda future, _: future.set_exception(ZeroDivisionError()))
    with pytest.raises(ZeroDivisionError):
        eag.solve("seven", runs=6, executor=executor)


def reports(folder):
    files = (path for path in folder.iterdir() if path.is_file() and path.suffix != ".jsonl")
    return {path.name: path.read_bytes() for path in files}


@pytest.mark.parametrize(("room", "name"), [(0, "-runs.csv"), (1, ".csv"), (2, ".html")])
def test_a_full_disk_leaves_the_last_good_set(tmp_path, monkeypatch, room, name):
    eag.reproduce("table2", tmp_path, graphs="keller4", runs=2)
    before, written = reports(tmp_path), []

    def fsync(file):
        if len(written) == room:
            raise OSError(errno.ENOSPC, "No space left on device")
        written.append(file)

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fsync)
        with pytest.raises(eag.InputError, match=f"table2{name}: No space left on device"):
            eag.reproduce("table2", tmp_path, **SMALL)
    assert reports(tmp_path) == before
    assert resumes_from(tmp_path) == 12
    assert [reports(tmp_path)[name] == before[name] for name in reports(tmp_path)] == [False] * 3


def test_a_report_that_cannot_be_replaced_leaves_the_others_too(tmp_path):
    (tmp_path / "table2.csv").write_bytes(b"earlier")
    (tmp_path / "table2.html").mkdir()
    with pytest.raises(eag.InputError, match=r"Cannot write .*table2\.html"):
        eag.reproduce("table2", tmp_path, **SMALL)
    assert reports(tmp_path) == {"table2.csv": b"earlier"}


@pytest.mark.skipif(sys.platform == "win32", reason="needs links and modes")
def test_a_replaced_report_keeps_its_link_and_its_mode(tmp_path):
    (tmp_path / "private").touch(0o600)
    (tmp_path / "table2.csv").symlink_to("private")
    eag.reproduce("table2", tmp_path, **SMALL)
    assert "keller4" in (tmp_path / "private").read_text(encoding="utf-8")
    assert (tmp_path / "private").stat().st_mode & 0o777 == 0o600


def test_a_journal_that_cannot_be_written_is_found_before_any_run(tmp_path):
    (tmp_path / "journal.jsonl").mkdir()
    with pytest.raises(eag.InputError, match=r"Cannot write .*journal\.jsonl"):
        eag.reproduce("table2", tmp_path, executor=Executor(), **SMALL)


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
