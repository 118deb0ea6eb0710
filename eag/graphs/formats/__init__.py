"""Graph files: reading what people bring, and writing what they take away."""

from eag.graphs.formats.labels import spreadsheet_text
from eag.graphs.formats.reading import read_bytes, read_file
from eag.graphs.formats.writing import WRITERS, dimacs_solution, edge_list_text, write

__all__ = [
    "WRITERS",
    "dimacs_solution",
    "edge_list_text",
    "read_bytes",
    "read_file",
    "spreadsheet_text",
    "write",
]
