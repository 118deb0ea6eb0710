"""The cache's files. One that is damaged, unwritable or removed costs only a fresh compile."""

import hashlib
import os
import re
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

KEPT_SECONDS = 30 * 24 * 60 * 60
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_OURS = re.compile(r"[\w.-]+-[0-9a-f]{32}\.(kernel|wasm|ready|stamp)(\.[0-9a-f]{16})?")
# Up to version 0.2 there was a folder for each state of the sources, with folders like these in it.
_FORMER_FOLDER = re.compile(r"[0-9a-f]{16}")
_FORMER_KERNELS = re.compile(r"(algorithms|searches|formulas|graph)_[0-9a-f]{40}")
_FORMER_MARKS = re.compile(r"ready-[0-9a-f]{16}")


def _with_checksum(content: bytes) -> bytes:
    return content + hashlib.sha256(content).digest()


def read(path: Path) -> bytes | None:
    """Return the content if it is intact, as garbled machine code could give wrong answers."""
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    content = stored[:-_CHECKSUM_BYTES]
    if stored != _with_checksum(content):
        return None
    with suppress(OSError):
        os.utime(path)  # This tells `remove_unused` that somebody still needs it.
    return content


def write(path: Path, content: bytes) -> None:
    """Replace the file in one step, as other processes may be reading it."""
    unfinished = path.with_name(f"{path.name}.{os.urandom(8).hex()}")
    try:
        unfinished.write_bytes(_with_checksum(content))
        unfinished.replace(path)
    except OSError:
        with suppress(OSError):
            unfinished.unlink()


def _entries(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        return []


def _are_old(times: Iterable[float]) -> bool:
    return max(times, default=0) < time.time() - KEPT_SECONDS


def remove_unused(folder: Path) -> None:
    """Remove our files that nobody has used for a month. A running program has its own copy."""
    for path in _entries(folder):
        with suppress(OSError):
            if _OURS.fullmatch(path.name) and _are_old([path.lstat().st_mtime]):
                path.unlink()


def _has_former_layout(folder: Path) -> bool:
    if not _FORMER_FOLDER.fullmatch(folder.name) or folder.is_symlink():
        return False
    parts = _entries(folder)
    kernels = [part for part in parts if not _FORMER_MARKS.fullmatch(part.name)]
    return (
        bool(kernels)
        and all(part.is_dir() and not part.is_symlink() for part in parts)
        and all(_FORMER_KERNELS.fullmatch(part.name) for part in kernels)
        and all(file.suffix in (".nbi", ".nbc") for part in kernels for file in _entries(part))
    )


def remove_former_layout(root: Path) -> None:
    """Remove the caches of earlier versions that nobody has read for a month."""
    for folder in _entries(root):
        with suppress(OSError):
            if not _has_former_layout(folder):
                continue
            parts = _entries(folder)
            files = [file for part in parts for file in _entries(part)]
            last_uses = [max(status.st_atime, status.st_mtime) for status in map(Path.lstat, files)]
            if _are_old([folder.stat().st_mtime, *last_uses]):
                for file in files:
                    file.unlink()
                for emptied in (*parts, folder):
                    emptied.rmdir()
