import subprocess
import sys
from itertools import groupby
from unittest.mock import Mock

import pytest

from eag.algorithms.registry import ALGORITHMS
from eag.errors import InputError
from eag.folders import PACKAGE
from eag.ui.jobs import compilers

CODE = """
import time
from numba.core import event
from eag.ui.jobs import compilers

compilers.start()
assert compilers.is_pending("eag") and compilers.is_pending("rls")
assert compilers.is_portable_pending("eag")
while compilers.is_pending("eag"):
    time.sleep(0.1)

from eag.algorithms.run import compile_algorithm

with event.install_recorder("numba:compile") as compilations:
    compile_algorithm("eag")
print(len(compilations.buffer))
"""


@pytest.mark.slow
def test_what_was_compiled_in_the_background_is_only_loaded(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    assert subprocess.check_output([sys.executable, "-c", CODE], cwd=PACKAGE.parent) == b"0\n"


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(compilers, "kernel_folder", compilers.kernel_folder.__wrapped__)
    monkeypatch.setattr(compilers, "_marks", compilers._marks.__wrapped__)
    monkeypatch.setattr(compilers, "core_count", lambda: 2)
    monkeypatch.setattr(compilers, "_PROCESSES", [])


def test_a_start_leaves_marked_algorithms_alone_until_a_setting_changes(empty_cache, monkeypatch):
    monkeypatch.setattr(subprocess, "Popen", Mock())
    for share in ("0-of-1", "1-of-1"):
        compilers._mark(compilers._marks(), share).touch()
    compilers.start.__wrapped__()
    assert compilers._PROCESSES == []
    monkeypatch.setenv("NUMBA_OPT", "2")
    compilers.start.__wrapped__()
    assert len(compilers._PROCESSES) == 2


def mark_all_but(*missing):
    for algorithm in ALGORITHMS.keys() - missing:
        for name in (algorithm, compilers._portable(algorithm)):
            compilers._mark(compilers._marks(), name).touch()


@pytest.mark.slow
def test_preparing_compiles_only_what_is_missing(empty_cache):
    mark_all_but("exact", "rls")
    folder = compilers.compile_all()
    modules = {file.name.partition(".")[0] for file in folder.glob("*.kernel")}
    assert modules & {"exact", "rls", "hga", "mimic"} == {"exact", "rls"}
    assert all(compilers._mark(compilers._marks(), key).exists() for key in ALGORITHMS)


def test_builds_for_browsers_come_last_and_behind_the_opening_race(empty_cache, monkeypatch):
    deeds = Mock()
    monkeypatch.setattr(compilers, "_give_way", deeds.give_way)
    monkeypatch.setattr("eag.algorithms.run.compile_algorithm", deeds.compile)
    monkeypatch.setattr("eag.portable.build", deeds.build)
    compilers._PROCESSES.append(Mock(poll=lambda: None))
    compilers._compile_share(compilers._marks(), 0, 1)
    assert not compilers.is_pending("eag") and compilers.is_portable_pending("eag")
    deeds.build.side_effect = InputError("It cannot be built.")
    compilers._compile_share(compilers._marks(), 1, 1)
    kinds = [kind for kind, _ in groupby(name for name, *_ in deeds.mock_calls)]
    assert kinds == ["compile", "give_way", "compile", "build"]
    assert not any(map(compilers.is_portable_pending, ALGORITHMS))


@pytest.mark.slow
def test_preparing_builds_for_browsers_too(empty_cache):
    mark_all_but()
    compilers._mark(compilers._marks(), compilers._portable("hga")).unlink()
    folder = compilers.compile_all()
    assert [file.name.partition("-")[0] for file in folder.glob("*.wasm")] == ["hga"]


def test_what_is_prepared_serves_any_number_of_cores_but_one_processor(
    empty_cache, monkeypatch, tmp_path
):
    monkeypatch.setattr(compilers, "_CPU_INFO", info := tmp_path / "cpuinfo")
    monkeypatch.setattr(subprocess, "Popen", Mock())
    info.write_text("cpu MHz\t: 2000\nflags\t: sse2 avx2\n")
    mark_all_but()
    compilers.compile_all()
    info.write_text("cpu MHz\t: 3100\nflags\t: sse2 avx2\n" * 2)
    for cores in (1, 2, 3, 4, 64):
        monkeypatch.setattr(compilers, "core_count", Mock(return_value=cores))
        compilers.start.__wrapped__()
    subprocess.Popen.assert_not_called()
    info.write_text("cpu MHz\t: 2000\nflags\t: sse2\n")
    compilers.start.__wrapped__()
    assert compilers._PROCESSES


def test_a_failure_in_preparing_is_told_and_marks_nothing(empty_cache, monkeypatch):
    failed = Mock(returncode=1, stderr=b"Traceback\nMemoryError\n")
    monkeypatch.setattr(subprocess, "run", Mock(return_value=failed))
    with pytest.raises(InputError, match=r"could not be compiled \(MemoryError\)"):
        compilers.compile_all()
    assert not list(compilers._marks().parent.glob("*.ready"))


def test_preparing_refuses_a_cache_that_cannot_be_written(empty_cache, monkeypatch, tmp_path):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file"))
    with pytest.raises(InputError, match="cannot be written"):
        compilers.compile_all()
