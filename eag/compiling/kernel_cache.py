"""Where compiled code is kept between starts. This needs no numba, so it is quick to import."""

import hashlib
import os
import tempfile
from functools import cache
from pathlib import Path

from eag.folders import PACKAGE, cache_folder


def kernel_sources(package: Path = PACKAGE) -> list[Path]:
    """Every file that a kernel can depend on: the algorithms, and the layers below them."""
    sources = [package / "errors.py", package / "folders.py"]
    for folder in (package / name for name in ("algorithms", "graph", "compiling")):
        if not (found := sorted(folder.rglob("*.py"))):
            raise FileNotFoundError(f"There are no sources in {folder}.")
        sources += found
    return sources


@cache
def source_stamp(package: Path = PACKAGE) -> str:
    """A hash of those files and their names: numba itself misses edits to callees."""
    digest = hashlib.sha256()
    for path in kernel_sources(package):
        digest.update(path.relative_to(package).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()[:16]


@cache
def kernel_folder() -> Path | None:
    """For today's sources; None if nothing can be written there."""
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_folder() / "kernels")
    folder = root / source_stamp()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder
