"""Fills the kernel cache at a first start, in processes of their own.

Within one process numba compiles one function at a time, and holds up every page meanwhile.
This module is quick to import, so that they can start before the server does.
"""

import atexit
import gc
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache, partial
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from eag.compiling.kernel_cache import code_stamp, compiler_settings, kernel_folder
from eag.compiling.module_texts import digest
from eag.cores import core_count
from eag.errors import InputError
from eag.folders import PACKAGE

_FIRST_ALGORITHM = "eag"
_MOST_IN_FRONT = 3  # processes for the algorithms of the opening race
_MOST_WAIT_SECONDS = 30
_NICENESS = 10
_PROCESSES: list[subprocess.Popen[bytes]] = []
_CPU_INFO = Path("/proc/cpuinfo")
_CPU_FACTS = ("model", "flags", "CPU part", "Features")  # on x86, and on ARM


def _processor() -> list[str]:
    """Kernels fit one kind of processor, and a container's image may be built on another."""
    try:
        lines = _CPU_INFO.read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return [platform.machine()]
    return sorted({line for line in lines if line.startswith(_CPU_FACTS)})


@cache
def _marks() -> Path | None:
    """Return the path after which the marks are named. Each says that something is compiled."""
    if (folder := kernel_folder()) is None:
        return None
    try:
        versions = [version(package) for package in ("numba", "llvmlite", "numpy")]
    except PackageNotFoundError:
        return None
    return folder / digest(code_stamp(folder), versions, compiler_settings(), _processor())


def _mark(marks: Path, name: str) -> Path:
    """A mark is never renewed, so it is removed as unused no later than its kernels are."""
    return marks.with_name(f"{name}-{marks.name}.ready")


def _portable(algorithm: str) -> str:
    """Return the name of the mark for its build for browsers."""
    return f"portable-{algorithm}"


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


def is_portable_pending(algorithm: str) -> bool:
    """Whether its build for browsers is worth waiting for. If not, `portable.build` makes it."""
    return is_pending(_portable(algorithm))


def _give_way(marks: Path) -> None:
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    deadline = time.monotonic() + _MOST_WAIT_SECONDS
    while core_count() <= _MOST_IN_FRONT + 1 and time.monotonic() < deadline:
        if _mark(marks, _FIRST_ALGORITHM).exists():
            return
        time.sleep(0.2)


def _compile_and_mark(marks: Path, algorithms: Iterable[str]) -> None:
    from eag.algorithms.run import compile_algorithm

    for algorithm in algorithms:
        compile_algorithm(algorithm)
        _mark(marks, algorithm).touch()


def _build_and_mark(marks: Path, algorithms: Iterable[str]) -> None:
    """The mark says that there is nothing more to wait for, even if browsers get no build."""
    from eag.portable import build

    for algorithm in algorithms:
        with suppress(InputError):
            build(algorithm)
        _mark(marks, _portable(algorithm)).touch()


def _compile_share(marks: Path, share: int, count: int) -> None:
    """The first `count` shares divide the opening race among them.

    The last has all the rest, and then the builds for browsers.
    """
    if share == count:
        _give_way(marks)

    from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO

    others = [key for key in ALGORITHMS if key not in PAPER_TRIO]
    _compile_and_mark(marks, others if share == count else PAPER_TRIO[share::count])
    if share == count:
        _build_and_mark(marks, ALGORITHMS)
    _mark(marks, f"{share}-of-{count}").touch()


def _is_prepared(marks: Path, algorithm: str) -> bool:
    return all(_mark(marks, name).exists() for name in (algorithm, _portable(algorithm)))


def _compile_in_a_process(marks: Path, algorithms: list[str]) -> None:
    command = [sys.executable, "-m", __name__, str(marks), "--only", *algorithms]
    ended = subprocess.run(command, cwd=PACKAGE.parent, stderr=subprocess.PIPE)
    if ended.returncode:
        complaints = ended.stderr.decode(errors="replace").strip().splitlines()
        cause = complaints[-1] if complaints else f"status {ended.returncode}"
        raise InputError(f"The algorithms could not be compiled ({cause}).")


def compile_all() -> Path:
    """Compile what is not yet marked, on all cores, and return the folder that holds it."""
    if (marks := _marks()) is None:
        raise InputError(
            "The kernel cache cannot be written: name a folder that can in NUMBA_CACHE_DIR."
        )

    from eag.algorithms.registry import ALGORITHMS

    missing = [key for key in ALGORITHMS if not _is_prepared(marks, key)]
    cores = core_count()
    shares = [missing[first::cores] for first in range(min(cores, len(missing)))]
    with ThreadPoolExecutor(cores) as threads:
        list(threads.map(partial(_compile_in_a_process, marks), shares))
    # The server may have another number of cores, and so look for other shares.
    for count in range(1, _MOST_IN_FRONT + 1):
        for share in range(count + 1):
            if not (mark := _mark(marks, f"{share}-of-{count}")).exists():
                mark.touch()
    return marks.parent


if __name__ == "__main__":
    gc.disable()  # looking for garbage would take a quarter of the time
    if sys.argv[2] == "--only":
        _compile_and_mark(Path(sys.argv[1]), sys.argv[3:])
        _build_and_mark(Path(sys.argv[1]), sys.argv[3:])
    else:
        _compile_share(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
