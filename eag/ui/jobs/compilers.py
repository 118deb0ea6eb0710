"""Fills the kernel cache at a first start, in processes of their own.

Within one process numba compiles one function at a time, and holds up every page meanwhile.
This module is quick to import, so that they can start before the server does.
"""

import atexit
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from eag.algorithms.lowlevel.kernel_cache import kernel_folder, kernel_sources
from eag.folders import PACKAGE
from eag.machine import core_count

_MOST_PROCESSES = 3
_NICENESS = 10
_PROCESSES: list[subprocess.Popen[bytes]] = []


@cache
def _marks() -> Path | None:
    """A folder with a file for each compiled algorithm, named after what numba's cache heeds."""
    folder, numba = kernel_folder(), find_spec("numba")
    if folder is None or numba is None or numba.origin is None:
        return None
    files = [(path, path.stat().st_mtime_ns) for path in (*kernel_sources(), Path(numba.origin))]
    return folder / f"ready-{hashlib.sha256(ascii((sys.version, files)).encode()).hexdigest()[:16]}"


def _borrow_a_cache() -> None:
    with suppress(OSError):
        folder = os.environ["NUMBA_CACHE_DIR"] = tempfile.mkdtemp(prefix="eag-kernels-")
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        kernel_folder.cache_clear()


@cache
def start() -> None:
    if kernel_folder() is None:
        _borrow_a_cache()
    count, marks = min(core_count(), _MOST_PROCESSES), _marks()
    for share in range(count):
        if marks and not (marks / f"{share}-of-{count}").exists():
            command = [sys.executable, "-m", __name__, str(marks), str(share), str(count)]
            with suppress(OSError):  # then the server compiles for itself
                # An error there shows again, and properly, when the server meets it.
                process = subprocess.Popen(command, cwd=PACKAGE.parent, stderr=subprocess.DEVNULL)
                _PROCESSES.append(process)
                atexit.register(process.terminate)


def is_pending(algorithm: str) -> bool:
    """Whether it is worth waiting for. If not, `compile_algorithm` does what is left to do."""
    if all(process.poll() is not None for process in _PROCESSES):
        return False
    marks = _marks()
    return marks is not None and not (marks / algorithm).exists()


def _compile_share(marks: Path, share: int, count: int) -> None:
    """Only the first algorithm of all competes with the server: the first curve waits for it."""

    def give_way() -> None:
        if hasattr(os, "nice"):
            os.nice(_NICENESS)

    if share:
        give_way()

    from eag.algorithms.registry import ALGORITHMS
    from eag.algorithms.run import compile_algorithm

    marks.mkdir(parents=True, exist_ok=True)
    for place, algorithm in [*enumerate(ALGORITHMS)][share::count]:
        compile_algorithm(algorithm)
        (marks / algorithm).touch()
        if place == 0:
            give_way()
    (marks / f"{share}-of-{count}").touch()


if __name__ == "__main__":
    _compile_share(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
