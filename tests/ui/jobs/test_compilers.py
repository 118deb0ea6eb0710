import subprocess
import sys
from unittest.mock import Mock

import pytest

from eag.folders import PACKAGE
from eag.ui.jobs import compilers

CODE = """
import time
from numba.core import event
from eag.ui.jobs import compilers

compilers.start()
assert compilers.is_pending("eag") and compilers.is_pending("rls")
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


def test_a_start_leaves_marked_algorithms_alone_until_a_setting_changes(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(compilers, "kernel_folder", compilers.kernel_folder.__wrapped__)
    monkeypatch.setattr(compilers, "_marks", compilers._marks.__wrapped__)
    monkeypatch.setattr(compilers, "core_count", lambda: 2)
    monkeypatch.setattr(compilers, "_PROCESSES", [])
    monkeypatch.setattr(subprocess, "Popen", Mock())
    for share in ("0-of-1", "1-of-1"):
        compilers._mark(compilers._marks(), share).touch()
    compilers.start.__wrapped__()
    assert compilers._PROCESSES == []
    monkeypatch.setenv("NUMBA_OPT", "2")
    compilers.start.__wrapped__()
    assert len(compilers._PROCESSES) == 2
