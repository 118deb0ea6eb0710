"""How functions become machine code, and where that code is kept between starts."""

import hashlib
import os
import tempfile
import threading
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from eag.folders import PACKAGE, cache_folder

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Without numba's runtime nothing is reference counted, and compiled code cannot allocate.
OPTIONS = {"nogil": True, "_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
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
        numba.config.CACHE_DIR = str(root / source_stamp())
        try:
            return cast(_Function, numba.njit(cache=True, **OPTIONS)(function))
        finally:
            numba.config.CACHE_DIR = theirs


def kernel_sources(package: Path = PACKAGE) -> list[Path]:
    """Every file that a kernel can depend on: the algorithms, and the layers below them."""
    algorithms = sorted((package / "algorithms").rglob("*.py"))
    if not algorithms:
        raise FileNotFoundError(f"There are no sources in {package / 'algorithms'}.")
    return [*algorithms, *(package / name for name in ("graph.py", "errors.py", "folders.py"))]


@cache
def source_stamp(package: Path = PACKAGE) -> str:
    """A hash of those files and their names: numba itself misses edits to callees."""
    digest = hashlib.sha256()
    for path in kernel_sources(package):
        digest.update(path.relative_to(package).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()[:16]


@cache
def _writable_cache() -> Path | None:
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_folder() / "kernels")
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        return None
    return root
