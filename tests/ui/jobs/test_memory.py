import runpy

import pytest

from benchmarks.serving import ROOT
from eag.errors import InputError
from eag.ui.jobs import memory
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


MB = 2**20
V1, V2 = "5:cpu,cpuacct:/other\n4:memory:/pod/app\n0::/\n", "0::/pod/app\n"
V1_UNLIMITED = 9223372036854771712


@pytest.fixture
def contain(monkeypatch, tmp_path):
    def write(own_groups, files):
        for name, content in {"own": own_groups, **files}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(f"{content}\n")

    monkeypatch.delenv("EAG_MEMORY_MB", raising=False)
    monkeypatch.setattr(memory, "_OWN_GROUPS", tmp_path / "own")
    monkeypatch.setattr(memory, "_ALL_GROUPS", tmp_path)
    return write


@pytest.mark.parametrize(
    ("own_groups", "files", "megabytes"),
    [
        ("0::/", {"memory.max": 690 * MB}, 240),
        (V2, {"pod/app/memory.max": 690 * MB, "pod/memory.max": 1000 * MB}, 240),
        (V2, {"pod/app/memory.max": "max", "pod/memory.max": 1000 * MB}, 550),
        (V2, {"pod/app/memory.max": "max", "pod/other/memory.max": 690 * MB}, 800),
        (V2, {"pod/app/memory.max": 8000 * MB}, 800),
        (V2, {"pod/app/memory.max": 256 * MB}, 120),
        (V1, {"memory/pod/app/memory.limit_in_bytes": 690 * MB}, 240),
        (V1, {"memory/memory.limit_in_bytes": 690 * MB}, 240),
        (V1, {"memory/memory.stat": f"rss 5\nhierarchical_memory_limit {690 * MB}"}, 240),
        (V1, {"memory/memory.limit_in_bytes": V1_UNLIMITED}, 800),
        (V1, {"memory/other/memory.limit_in_bytes": 690 * MB}, 800),
    ],
)
def test_the_default_fits_the_tightest_limit_around_us(contain, own_groups, files, megabytes):
    contain(own_groups, files)
    assert configured_megabytes() == megabytes


def test_a_system_without_control_groups_has_the_whole_default(contain):
    assert configured_megabytes() == 800


def test_a_stated_budget_wins_over_the_limit(contain, monkeypatch):
    contain("0::/", {"memory.max": 690 * MB})
    monkeypatch.setenv("EAG_MEMORY_MB", "2000")
    assert configured_megabytes() == 2000
