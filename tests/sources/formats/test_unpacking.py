import bz2
import gzip
import io
import lzma
import random
import tarfile
import zipfile

import pytest

from eag.errors import InputError
from eag.sources.formats import read_bytes, read_file, unpacking
from eag.sources.formats.packed_size import bzip2_size, xz_size

GRAPH = b"p edge 3 2\ne 1 2\ne 2 3\n"


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def tarred(files):
    stream = io.BytesIO()
    with tarfile.open(fileobj=stream, mode="w:bz2") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return stream.getvalue()


PACKERS = {
    "gz": gzip.compress,
    "bz2": bz2.compress,
    "xz": lzma.compress,
    "zip": lambda data: zipped({"g.clq": data}),
    "Mac zip": lambda data: zipped(
        {"g/": "", "g/a": data, "__MACOSX/g/._a": "x", ".DS_Store": "x"}
    ),
    "gz in zip": lambda data: zipped({"g.clq.gz": gzip.compress(data)}),
    "nodes and edges": lambda data: zipped({"nodes.csv": "Id\n1", "edges.csv": data}),
    "KONECT": lambda data: tarred({"g/README.g": b"x", "g/ent.g.name": b"x", "g/out.g": data}),
    "SuiteSparse": lambda data: tarred({"g/g_coord.mtx": b"x", "g/g.mtx": data}),
}


@pytest.mark.parametrize("kind", PACKERS)
def test_packing(kind, monkeypatch):
    packed = PACKERS[kind](GRAPH)
    assert read_bytes(packed, "g").edges().tolist() == [[0, 1], [1, 2]]
    with pytest.raises(InputError, match="damaged or ends early"):
        read_bytes(packed[: len(packed) // 2], "g")
    monkeypatch.setattr(unpacking, "MAX_BYTES", 100_000)
    with pytest.raises(InputError, match="more data than the limit"):
        read_bytes(PACKERS[kind](GRAPH + b"\n" * 100_000), "g")


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.clq": GRAPH, "b.clq": GRAPH}, "several files .“a.clq”, “b.clq”"),
        ({"readme.txt": "x"}, "no graph"),
        ({}, "no graph"),
        ({"xl/workbook.xml": "x"}, "damaged or locked workbook"),
        ({"a.zip": zipped({"b.zip": zipped({"c.gz": gzip.compress(GRAPH)})})}, "3 times over"),
        (dict.fromkeys(map(str, range(1001)), ""), "over 1,000 files"),
    ],
)
def test_archives_that_are_refused(files, cause):
    with pytest.raises(InputError, match=cause):
        read_bytes(zipped(files), "g.zip")


def test_large_file_is_refused(tmp_path):
    with (tmp_path / "large").open("wb") as stream:
        stream.truncate(200_000_001)
    with pytest.raises(InputError, match="limit of 200 MB"):
        read_file(tmp_path / "large")


def test_sizes_are_known_without_unpacking():
    text = random.Random(0).randbytes(500_000).hex().encode()
    assert xz_size(lzma.compress(text, preset=0)) == len(text)
    assert 0.85 * len(text) < bzip2_size(bz2.compress(text, 1)) <= len(text)
    runs = b"".join(bytes([byte]) * 4 for byte in text[:250_000])
    assert 0 < bzip2_size(bz2.compress(runs, 1)) <= len(runs)
