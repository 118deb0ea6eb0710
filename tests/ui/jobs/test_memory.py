import runpy

import pytest

from benchmarks.serving import ROOT
from eag.errors import InputError
from eag.ui.jobs.memory import MemoryBudget, configured_megabytes
from eag.ui.jobs.pool import Job


def jobs(*megabytes):
    return [Job([], each) for each in megabytes]


def admitted(budget, wanted, busy=()):
    budget.admit(wanted, busy)
    return [budget.holds(job) for job in wanted]


def test_large_work_waits_its_turn_and_small_work_passes_it():
    budget, wanted = MemoryBudget(800), jobs(200, 200, 150, 200, 40, 6)
    assert admitted(budget, wanted) == [True, True, True, False, False, True]
    budget.release(wanted.pop(0))
    assert admitted(budget, wanted) == [True] * 5


def test_small_work_is_bounded_too():
    assert sum(admitted(MemoryBudget(800), jobs(600, *[25] * 20))) == 1 + 8


def test_work_larger_than_the_budget_runs_alone():
    assert admitted(MemoryBudget(100), jobs(500, 500, 5)) == [True, False, True]


def test_work_that_was_set_aside_gives_way_only_if_it_must():
    budget, shed = MemoryBudget(800), []
    aside = Job([], 400, lambda: shed.append(True))
    fitting, needy = jobs(200, 200)
    admitted(budget, [aside])
    assert (admitted(budget, [fitting]), shed) == ([True], [])
    assert (admitted(budget, [fitting, needy], busy=[aside]), shed) == ([True, False], [])
    assert (admitted(budget, [fitting, needy]), shed) == ([True, True], [True])


@pytest.mark.parametrize("text", ["0", "1 GB", "-5"])
def test_a_bad_budget_gets_a_sentence(text, monkeypatch):
    monkeypatch.setenv("EAG_MEMORY_MB", text)
    with pytest.raises(InputError, match="EAG_MEMORY_MB must be a whole number"):
        configured_megabytes()


def test_the_launcher_stops_at_a_bad_budget_with_one_sentence(monkeypatch):
    monkeypatch.setenv("EAG_MEMORY_MB", "2G")
    with pytest.raises(SystemExit, match=r"^EAG_MEMORY_MB must be .*, not “2G”\.$"):
        runpy.run_path(str(ROOT / "app.py"))
