"""Compression and archives, opened in memory and within the size limit."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Collection
from itertools import islice
from pathlib import PurePosixPath
from typing import IO

from eag.errors import InputError
from eag.sources.formats.foreign import refuse_zipped_document
from eag.sources.formats.messages import quoted
from eag.sources.formats.packed_size import bzip2_size, xz_size
from eag.sources.formats.source import Source

MAX_BYTES = 200_000_000
PACKED_ENDINGS = frozenset({"gz", "gzip", "bz2", "xz", "zip", "tar", "tgz", "tbz2", "txz"})
WORKBOOK_PART = "xl/workbook.xml"
_MOST_LAYERS = 3
_MOST_MEMBERS = 1000
_PIECE_BYTES = 1 << 20
_KINDS = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh[1-9](?:1AY&SY|\x17rE8P)",
    "xz": rb"\xfd7zXZ\0",
    "zip": rb"PK(?:\x03\x04|\x05\x06)",
    "tar": rb"(?s).{257}ustar(?:\0|  \0)",
}
_CLUTTER = re.compile(
    r"(?i)(?:^|/)(?:__MACOSX/|\.[^./]|(?:read_?me|licen[cs]e|citation|meta\.|thumbs\.db|desktop\.ini)"
    r"[^/]*$)|\.(?:html?|md|pdf|png|jpe?g|gif|svg|bib|docx?)$"
)
_DAMAGE = (
    *(OSError, EOFError, ValueError, OverflowError, MemoryError, RecursionError),
    *(zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError),
)


def check_byte_count(count: int) -> None:
    if count > MAX_BYTES:
        raise InputError(f"The file holds more data than the limit of {MAX_BYTES // 10**6} MB.")


def read_within_limit(stream: IO[bytes] | io.BufferedIOBase, spent: int = 0) -> bytes:
    content = io.BytesIO()
    while piece := stream.read(_PIECE_BYTES):
        check_byte_count(spent + content.tell() + len(piece))
        content.write(piece)
    return content.getvalue()


def unpack(data: bytes, file_name: str, graph_endings: Collection[str]) -> Source:
    """What lies inside every layer. All layers share the limit, so nesting multiplies no work."""
    check_byte_count(len(data))
    notes: list[str] = []
    spent = 0
    for _ in range(_MOST_LAYERS + 1):
        kind = next((kind for kind, magic in _KINDS.items() if re.match(magic, data)), None)
        if kind is None or (kind == "zip" and _is_workbook(data)):
            return Source(data, _ending(file_name), notes)
        try:
            if kind in ("zip", "tar"):
                data, file_name = _member(kind, data, file_name, graph_endings, spent, notes)
            else:
                data = _decompressed(kind, data, spent)
        except InputError:
            raise
        except NotImplementedError:
            raise InputError("The zip file uses a rare compression: unpack it first.") from None
        except _DAMAGE:
            raise InputError(f"The {kind} file is damaged or ends early.") from None
        spent += len(data) * (kind != "tar")
    raise InputError(f"The file is packed more than {_MOST_LAYERS} times over: unpack it first.")


def _is_workbook(data: bytes) -> bool:
    """By the zip's own list of files: a workbook that is stored in an archive has that name too."""
    _check_member_count(data.count(b"PK\x01\x02"))
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return WORKBOOK_PART in archive.namelist()
    except (*_DAMAGE, NotImplementedError):
        return False


def _ending(file_name: str) -> str:
    endings = file_name.lower().split(".")[1:]
    return next((e for e in reversed(endings) if e not in PACKED_ENDINGS and e != "txt"), "")


def _decompressed(kind: str, data: bytes, spent: int) -> bytes:
    if kind == "gzip":
        return read_within_limit(gzip.GzipFile(fileobj=io.BytesIO(data)), spent)
    # These two are too slow to be found out by unpacking them.
    check_byte_count(spent + (xz_size(data) if kind == "xz" else bzip2_size(data)))
    return read_within_limit(
        (lzma.LZMAFile if kind == "xz" else bz2.BZ2File)(io.BytesIO(data)), spent
    )


def _member(
    kind: str, data: bytes, name: str, endings: Collection[str], spent: int, notes: list[str]
) -> tuple[bytes, str]:
    if kind == "tar":
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as tar:
            members = list(islice(tar, _MOST_MEMBERS + 1))
            _check_member_count(len(members))
            files = {member.name: member for member in members if member.isfile()}
            name = _choose(list(files), name, endings, notes)
            return data[files[name].offset_data :][: files[name].size], name
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        refuse_zipped_document(archive.namelist())
        name = _choose([n for n in archive.namelist() if not n.endswith("/")], name, endings, notes)
        member = archive.getinfo(name)
        if member.flag_bits & 1:
            raise InputError("The zip file has a password: unpack it first.")
        check_byte_count(spent + member.file_size)
        with archive.open(member) as stream:
            if member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                return read_within_limit(stream, spent), name
        raise NotImplementedError  # zipfile unpacks the other methods without any bound


def _check_member_count(count: int) -> None:
    if count > _MOST_MEMBERS:
        raise InputError(f"The archive has over {_MOST_MEMBERS:,} files: unpack the one you want.")


def _choose(names: list[str], archive: str, endings: Collection[str], notes: list[str]) -> str:
    chosen = candidates = [name for name in names if not _CLUTTER.search(name)]
    if not candidates:
        raise InputError("The archive holds no graph file.")
    files = {name: PurePosixPath(name.lower()).name for name in candidates}
    stem = archive.lower().partition(".")[0]
    for preferred in (
        {name for name, file in files.items() if _ending(file) in endings or file[:4] == "out."},
        {name for name, file in files.items() if re.search(r"edges?(?:list)?\b|links\b", file)},
        {name for name, file in files.items() if file.partition(".")[0] == stem},
    ):
        chosen = [name for name in chosen if name in preferred] or chosen
    if len(chosen) > 1:
        listed = ", ".join(map(quoted, chosen[:3])) + ", …" * (len(chosen) > 3)
        raise InputError(f"The archive holds several files ({listed}): unpack the one you want.")
    if len(candidates) > 1:
        notes.append(f"Of the archive's files, only {quoted(chosen[0])} was read.")
    return chosen[0]
