import subprocess
import sys

from eag.folders import PACKAGE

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


def test_what_was_compiled_in_the_background_is_only_loaded(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    assert subprocess.check_output([sys.executable, "-c", CODE], cwd=PACKAGE.parent) == b"0\n"
