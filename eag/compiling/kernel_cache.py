"""Where compiled code is kept between starts. This needs no numba, so it is quick to import.

A file's name says all that its content depends on, so installs and checkouts can share the folder.
"""

import ast
import hashlib
import os
import sys
import tempfile
from functools import cache
from pathlib import Path

from eag.compiling import cache_files
from eag.compiling.module_texts import digest, kernel_sources, meaning
from eag.folders import PACKAGE, cache_folder

_FOLDER_VARIABLE = "NUMBA_CACHE_DIR"


def _root() -> Path:
    return Path(os.environ.get(_FOLDER_VARIABLE) or cache_folder() / "kernels")


@cache
def kernel_folder() -> Path | None:
    """Return the folder, or None if nothing can be written there."""
    # Other programs keep their files in NUMBA_CACHE_DIR too.
    folder = _root() / "eag-kernels" if os.environ.get(_FOLDER_VARIABLE) else _root()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


def remove_old_caches(folder: Path) -> None:
    cache_files.remove_unused(folder)
    cache_files.remove_former_layout(_root())


def compiler_settings() -> list[object]:
    """Return what shapes machine code besides the sources, the packages and the processor."""
    variables = [pair for pair in os.environ.items() if pair[0].startswith("NUMBA_")]
    chosen = sorted(pair for pair in variables if pair[0] != _FOLDER_VARIABLE)
    return [sys.version, sys.flags.optimize, chosen]


@cache
def source_stamp(package: Path = PACKAGE) -> str:
    """Return a hash of the names and bytes of all files that a kernel can depend on."""
    stamp = hashlib.sha256()
    for path in kernel_sources(package):
        stamp.update(path.relative_to(package).as_posix().encode() + b"\0" + path.read_bytes())
    return stamp.hexdigest()[:16]


def code_stamp(folder: Path, package: Path = PACKAGE) -> str:
    """Return a hash of those files that ignores their comments, docstrings and layout."""
    # Parsing them all would delay every start, so the answer is kept.
    note = folder / f"sources-{digest(source_stamp(package), sys.version)}.stamp"
    if known := cache_files.read(note):
        return known.decode()
    stamp = digest(
        *(
            (path.relative_to(package).as_posix(), meaning(ast.parse(path.read_bytes())))
            for path in kernel_sources(package)
        )
    )
    cache_files.write(note, stamp.encode())
    return stamp
