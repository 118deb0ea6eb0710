"""Downloading an original benchmark file from the mirror into the graph folder."""

import os
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4

from eag.errors import InputError, cause_of
from eag.folders import graph_folder
from eag.sources.catalogue import original_path
from eag.sources.catalogued import BENCHMARKS, CataloguedGraph, entry_of
from eag.sources.originals import git_blob_sha1, size_cap

_MIRROR = (
    "https://raw.githubusercontent.com/dynaroars/npbench/837023066364ed95f27cc08c2589fa0c212a2671"
)
_SILENT_SECONDS = 15.0
_TOTAL_SECONDS = 900.0
_PIECE_BYTES = 1 << 18
_FETCHING = {name: threading.Lock() for name in BENCHMARKS}  # thirty clicks make one download

Progress = Callable[[int, int | None], None]


def fetch(name: str, progress: Progress | None = None) -> Path:
    """The original's file, downloaded unless the graph folder has it already.

    `progress` is told the bytes so far and the total, if the mirror gives one. Whatever fails,
    the folder's files stay as they were.
    """
    listed = entry_of(name)
    if name not in BENCHMARKS:
        raise InputError(f"{name} comes with the program, so there is nothing to download.")
    with _FETCHING[name]:
        if present := original_path(name):
            return present
        folder = graph_folder()
        with _draft(folder) as draft:
            data = _download(listed, progress or (lambda done, total: None))
            if git_blob_sha1(data) != listed.git_blob_sha1:
                raise _failure(listed, "the reply is not the original file, by its checksum")
            draft.write(data)
            draft.flush()
            os.fsync(draft.fileno())
            draft.close()
            return Path(draft.name).replace(_free_path(listed, folder))


@contextmanager
def _draft(folder: Path) -> Iterator[BinaryIO]:
    """A file that the catalogue ignores, opened first so that no download is made in vain."""
    path = folder / f".{uuid4().hex}.part"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as draft:
            yield draft
    except OSError as error:
        cause = cause_of(error)
        raise InputError(f"The graph folder “{folder}” cannot be written to: {cause}.") from None
    finally:
        with suppress(OSError):
            path.unlink()


def _free_path(listed: CataloguedGraph, folder: Path) -> Path:
    """A wrong file under the mirror's name is still the user's, and is not overwritten."""
    ending = Path(listed.mirror_path).name.removeprefix(listed.name)
    paths = (folder / f"{listed.name}{f' ({copy})' if copy else ''}{ending}" for copy in count())
    return next(path for path in paths if not os.path.lexists(path))


def _announced_length(headers: Mapping[str, str]) -> int | None:
    """The length of an encoded reply is not that of its file."""
    is_encoded = "Content-Encoding" in headers or "Transfer-Encoding" in headers
    try:
        return None if is_encoded else max(int(headers["Content-Length"]), 0) or None
    except (KeyError, ValueError):
        return None


def _download(listed: CataloguedGraph, progress: Progress) -> bytearray:
    import requests  # slow to import
    from urllib3 import exceptions

    address = f"{(os.environ.get('EAG_MIRROR') or _MIRROR).rstrip('/')}/{listed.mirror_path}"
    deadline = time.monotonic() + _TOTAL_SECONDS
    plain = {"Accept-Encoding": "identity"}  # so that the announced length is the file's
    data = bytearray()
    try:
        with requests.get(address, headers=plain, stream=True, timeout=_SILENT_SECONDS) as reply:
            if reply.status_code != 200:
                raise _failure(listed, f"the mirror answered with status {reply.status_code}")
            total = _announced_length(reply.headers)
            progress(0, total)
            # read1 returns whatever has arrived, so a trickle cannot outlast the deadline.
            while piece := reply.raw.read1(_PIECE_BYTES, decode_content=True):
                data += piece
                if max(len(data), total or 0) > size_cap(listed):
                    raise _failure(listed, "the reply is too large to be the original file")
                if time.monotonic() > deadline:
                    raise _failure(listed, "the mirror was too slow")
                progress(len(data), total)
    except InputError:
        raise
    except (requests.Timeout, exceptions.TimeoutError):
        raise _failure(listed, f"the mirror was silent for {_SILENT_SECONDS:g} seconds") from None
    except requests.exceptions.SSLError:
        raise _failure(listed, "no secure connection to the mirror could be made") from None
    except requests.ConnectionError:
        raise _failure(listed, "the mirror cannot be reached, so you may be offline") from None
    except ValueError:
        raise _failure(listed, "the mirror's address is not valid (see EAG_MIRROR)") from None
    except (requests.RequestException, exceptions.HTTPError):
        raise _failure(listed, "the reply was cut off or damaged") from None
    return data


def _failure(listed: CataloguedGraph, cause: str) -> InputError:
    return InputError(f"{listed.name} was not downloaded: {cause}.")
