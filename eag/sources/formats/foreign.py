"""Files that hold no graph we can read, refused by what they are."""

import re
from itertools import pairwise

from eag.errors import InputError
from eag.sources.formats.source import Source

_AS_CSV = "save the sheet as CSV"
_AS_GRAPH = "save the graph as GraphML or as an edge list"
_REPACK = "unpack it first, or use zip, gz, bz2 or xz"
_SPARSE = "a SciPy sparse matrix: save it with scipy.io.mmwrite, or give it to eag.load in Python"
_BINARY = (
    (rb"%PDF-", "a PDF document, not a graph"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP", "an image, not a graph"),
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
    (rb"(?:c.*+\s*+)*+s cqu \d", "a DIMACS solution, not a graph"),
)
# Formats whose lines would pass for edges. Their signs follow any comments.
_UNREAD = (
    (rb"(?i)dl[\s,]+(?:n|nr|format) *=", "UCINET DL"),
    (rb"(?=.*\bSUID\b)(?=.*interaction)(?!.*(?i:source))", "Cytoscape's table of edge data"),
    (rb"nodedef>", "GUESS GDF"),
    (rb"LEDA\.GRAPH", "a LEDA graph"),
    (rb"(?i)\*(?:node|tie) data", "NetDraw's VNA"),
    (rb"\(tlp\b", "Tulip's TLP"),
    (rb"t .*\nv \d", "gSpan's format"),
    (rb"\S+ \d+\n(?:\S+ 0\n)*(?:\S+ \d+\n)?\S+ \{.*\}\n", "NetworkX's multi-line adjacency list"),
    (rb"33D32945", "SteinLib's STP"),
    (rb"(?:graph|flowchart) +(?:T[DB]|BT|LR|RL)\b", "a Mermaid diagram"),
    (rb"@startuml", "a PlantUML diagram"),
    (rb"NAME *:.*\n(?:.*\n){0,3}(?:TYPE|DIMENSION) *:", "a TSPLIB problem"),
    (rb"(?:.*\n){2}[RPCrpc][SUHZRsuhzr][AEae] +\d+ +\d+ +\d+", "a Harwell-Boeing matrix"),
    (rb"@prefix|@base", "RDF in Turtle"),
    (rb"\\(?:documentclass|begin\{)", "LaTeX"),
    (rb"(?:---\n)?(?:\w+:.*\n)*?(?:nodes|edges|links): *\n *- ", "YAML"),
    (rb"\{\s*(?:'[^']*'|\d+) *:", "a Python dictionary"),
    (rb"(?:import|from) +(?:networkx|igraph)\b", "a Python program"),
)
_COMMENTS = rb"(?:[#%].*+\s*+)*+"
_ZIPPED = {
    "indptr.npy": _SPARSE,
    "format.npy": _SPARSE,
    "xl/workbook.bin": f"a binary Excel workbook: {_AS_CSV}",
    "content.xml": f"an OpenDocument file: {_AS_CSV}",
    "Index/Document.iwa": f"a Numbers or Pages document: {_AS_CSV}",
    "word/document.xml": "a Word document: save it as plain text",
    "ppt/presentation.xml": "a PowerPoint presentation, not a graph",
    "Project_xml": f"a Gephi project: {_AS_GRAPH}",
}


def refuse_foreign(source: Source) -> None:
    _refuse_matching(_BINARY, source.data[:32])
    _refuse_matching(_TEXT, source.head[:2000])


def refuse_unread_format(source: Source) -> None:
    found = (kind for sign, kind in _UNREAD if re.match(sign, _without_comments(source.head)))
    if kind := next(found, None) or _with_sections(source):
        raise InputError(f"The file is {kind}, which is not read: {_AS_GRAPH}.")


def _without_comments(head: bytes) -> bytes:
    return re.sub(rb"\A" + _COMMENTS, b"", head)[:2000]


def _with_sections(source: Source) -> str | None:
    """Formats that give a meaning to lines that are comments in an edge list."""
    if source.ending in ("tgf", "lgl"):
        return source.ending.upper()
    above, mark, below = source.text.partition(b"\n#\n")
    if mark and len(above) < 10**7 and not re.search(rb"(?m)^[#%]", above):
        vertices = [line.split() for line in above.split(b"\n") if line.strip()]
        ids, ends = {line[0] for line in vertices}, below[:200].split()[:2]
        has_labels = any(len(line) > 1 for line in vertices)
        if len(ids) == len(vertices) and has_labels and ends and ids.issuperset(ends):
            return "yEd's TGF"
    lines = [line.split() for line in source.head.split(b"\n")[:-1] if line.strip()]
    heads = [line for line in lines if line[0] == b"#"]
    if len(heads) > 1 and lines[0] == heads[0] and all(len(it) == 2 for it in heads):
        sections = sum(one[0] == b"#" != other[0] for one, other in pairwise(lines))
        listed = {line[0] for line in lines}
        if sections > 1 and any(head[1] in listed for head in heads):
            return "LGL"
    return None


def refuse_zipped_document(names: list[str]) -> None:
    for name in names:
        if name in _ZIPPED:
            raise InputError(f"The file is {_ZIPPED[name]}.")
    if names and all(name.endswith(".npy") for name in names):
        raise InputError("The file holds NumPy arrays: save the graph's with numpy.savetxt.")


def _refuse_matching(kinds: tuple[tuple[bytes, str], ...], start: bytes) -> None:
    for pattern, kind in kinds:
        if re.match(pattern, start):
            raise InputError(f"The file is {kind}.")
