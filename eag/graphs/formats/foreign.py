"""Files that hold no graph we can read, refused by what they are."""

import re

from eag.errors import InputError
from eag.graphs.formats.source import Source

_AS_CSV = "save the sheet as CSV"
_AS_GRAPH = "save the graph as GraphML or as an edge list"
_REPACK = "unpack it first, or use zip, gz, bz2 or xz"
_BINARY = (
    (rb"%PDF-", "a PDF document, not a graph"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP", "an image, not a graph"),
    (rb"\xd0\xcf\x11\xe0", f"an Excel or other Office document: {_AS_CSV}"),
    (rb"\{\\rtf", "rich text (RTF): save it as plain text"),
    (rb"7z\xbc\xaf", f"a 7-Zip archive: {_REPACK}"),
    (rb"Rar!\x1a", f"a RAR archive: {_REPACK}"),
    (rb"\x28\xb5\x2f\xfd", f"compressed with Zstandard: {_REPACK}"),
    (rb"\x1f\x9d", f"compressed with Unix compress: {_REPACK}"),
    (rb"\x80[\x02-\x05]", f"a Python pickle, which is never opened: {_AS_GRAPH}"),
    (rb"\x93NUMPY", "a NumPy array: save it with numpy.savetxt"),
    (rb"MATLAB \d\.\d MAT", "a MATLAB file: save the matrix as CSV or Matrix Market"),
    (rb"PAR1\x15", "a Parquet table: save it as CSV"),
    (rb"SQLite format 3\0", "an SQLite database: save the edges as CSV"),
)
_TEXT = (
    (
        rb"(?is)(?:<\?xml[^>]*>\s*|<!--.*?-->\s*){0,3}<(?:!doctype\s+html|html|head|body)[\s>]",
        "a saved web page, not a graph: download the raw file instead",
    ),
    (rb"(?:404: )?Not Found\s*\Z", "a web server's error message, not a graph"),
    (rb"version https://git-lfs", "a Git LFS pointer: download the file that it points to"),
    (rb"(?s)(?:<\?xml.{0,500})?<svg[\s>]", "an image, not a graph"),
    (rb'(?:\[\s*)?\{\s*"[^"]*"\s*:', f"JSON, which is not read: {_AS_GRAPH}"),
    (
        rb'(?i)(?:(?://|#).*+\s*+)*+(?:strict\s+)?(?:di)?graph(?:\s+(?:"[^"]*"|\w+))?\s*\{',
        f"Graphviz DOT, which is not read: {_AS_GRAPH}",
    ),
    (rb"(?i)dl[\s,]+(?:n|nr|format) *=", f"UCINET DL, which is not read: {_AS_GRAPH}"),
    (rb"nodedef>", f"GUESS GDF, which is not read: {_AS_GRAPH}"),
    (rb"(?:c.*+\s*+)*+s cqu \d", "a DIMACS solution, not a graph"),
)
_ZIPPED = {
    "xl/workbook.xml": f"an Excel workbook: {_AS_CSV}",
    "xl/workbook.bin": f"an Excel workbook: {_AS_CSV}",
    "content.xml": f"an OpenDocument file: {_AS_CSV}",
    "Index/Document.iwa": f"a Numbers or Pages document: {_AS_CSV}",
    "word/document.xml": "a Word document: save it as plain text",
    "ppt/presentation.xml": "a PowerPoint presentation, not a graph",
    "Project_xml": f"a Gephi project: {_AS_GRAPH}",
}


def refuse_foreign(source: Source) -> None:
    _refuse_matching(_BINARY, source.data[:32])
    _refuse_matching(_TEXT, source.head[:2000])


def refuse_zipped_document(names: list[str]) -> None:
    for name in names:
        if name in _ZIPPED:
            raise InputError(f"The file is {_ZIPPED[name]}.")


def _refuse_matching(kinds: tuple[tuple[bytes, str], ...], start: bytes) -> None:
    for pattern, kind in kinds:
        if re.match(pattern, start):
            raise InputError(f"The file is {kind}.")
