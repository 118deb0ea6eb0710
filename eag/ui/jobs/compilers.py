"""Fills the kernel cache at a first start, in processes of their own.

Within one process numba compiles one function at a time, and holds up every page meanwhile.
This module is quick to import, so that they can start before the server does.
"""

import atexit
import gc
import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from eag.compiling.kernel_cache import code_stamp, compiler_settings, kernel_folder
from eag.compiling.module_texts import digest
from eag.cores import core_count
from eag.folders import PACKAGE

_FIRST_ALGORITHM = "eag"
_MOST_IN_FRONT = 3  # processes for the algorithms of the opening race
_MOST_WAIT_SECONDS = 30
_NICENESS = 10
_PROCESSES: list[subprocess.Popen[bytes]] = []


@cache
def _marks() -> Path | None:
    """Return the path after which the marks are named. Each says that something is compiled."""
    if (folder := kernel_folder()) is None:
        return None
    try:
        versions = [version(package) for package in ("numba", "llvmlite", "numpy")]
    except PackageNotFoundError:
        return None
    return folder / digest(code_stamp(folder), versions, compiler_settings())


def _mark(marks: Path, name: str) -> Path:
    """A mark is never renewed, so it is removed as unused no later than its kernels are."""
    return marks.with_name(f"{name}-{marks.name}.ready")


def _borrow_a_cache() -> None:
    with suppress(OSError):
        folder = os.environ["NUMBA_CACHE_DIR"] = tempfile.mkdtemp(prefix="eag-kernels-")
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        kernel_folder.cache_clear()


@cache
def start() -> None:
    if kernel_folder() is None:
        _borrow_a_cache()
    # The server and the browser need a core too.
    count, marks = min(max(core_count() - 1, 1), _MOST_IN_FRONT), _marks()
    for share in range(count + 1):
        if marks and not _mark(marks, f"{share}-of-{count}").exists():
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
    return marks is not None and not _mark(marks, algorithm).exists()


def _give_way(marks: Path) -> None:
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    deadline = time.monotonic() + _MOST_WAIT_SECONDS
    while core_count() <= _MOST_IN_FRONT + 1 and time.monotonic() < deadline:
        if _mark(marks, _FIRST_ALGORITHM).exists():
            return
        time.sleep(0.2)


def _compile_share(marks: Path, share: int, count: int) -> None:
    """The first `count` shares divide the opening race among them; the last has all the rest."""
    gc.disable()  # looking for garbage would take a quarter of the time
    if share == count:
        _give_way(marks)

    from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
    from eag.algorithms.run import compile_algorithm

    others = [key for key in ALGORITHMS if key not in PAPER_TRIO]
    for algorithm in others if share == count else PAPER_TRIO[share::count]:
        compile_algorithm(algorithm)
        _mark(marks, algorithm).touch()
    _mark(marks, f"{share}-of-{count}").touch()


if __name__ == "__main__":
    _compile_share(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
