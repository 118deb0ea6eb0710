"""How functions become machine code, and where that code is kept between starts."""

import hashlib
import os
import re
import tempfile
import threading
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from eag.folders import cache_folder

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Without numba's runtime nothing is reference counted, and compiled code cannot allocate.
OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_PROJECT_IMPORT = re.compile(r"^from (eag\.[\w.]+) import", re.MULTILINE)
_CONFIG_LOCK = threading.Lock()


def inline(function: _Function) -> _Function:
    """Compile a function that only compiled code calls."""
    compiler = numba.njit(forceinline=True, no_cpython_wrapper=True, **OPTIONS)
    return cast(_Function, compiler(function))


def view(function: _Function) -> _Function:
    """For a function that returns part of an array, which numba allows only inlined as source."""
    return cast(_Function, numba.njit(inline="always", **OPTIONS)(function))


def kernel(function: _Function) -> _Function:
    """Compile, on first call, a function that Python calls; cache it where that is possible."""
    root = _writable_cache()
    if root is None:
        return cast(_Function, numba.njit(**OPTIONS)(function))
    with _CONFIG_LOCK:
        theirs = numba.config.CACHE_DIR
        numba.config.CACHE_DIR = str(root / source_stamp(Path(function.__code__.co_filename)))
        try:
            return cast(_Function, numba.njit(cache=True, **OPTIONS)(function))
        finally:
            numba.config.CACHE_DIR = theirs


def source_stamp(file: Path, project: Path = Path(__file__).parents[2]) -> str:
    """A hash of `file` and all it imports from eag: numba itself misses edits to callees."""
    sources: dict[Path, str] = {}
    waiting = [file]
    while waiting:
        path = waiting.pop()
        if path not in sources and path.is_file():
            sources[path] = path.read_text(encoding="utf-8")
            modules = _PROJECT_IMPORT.findall(sources[path])
            waiting += [project / f"{module.replace('.', '/')}.py" for module in modules]
    return hashlib.sha256("".join(sources.values()).encode()).hexdigest()[:16]


@cache
def _writable_cache() -> Path | None:
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_folder() / "kernels")
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        return None
    return root
