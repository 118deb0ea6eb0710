"""Graph files: reading what people bring, and writing what they take away."""

from eag.sources.formats.choices import FileChoices
from eag.sources.formats.labels import spreadsheet_text
from eag.sources.formats.reading import FORMATS, FileAttempt, format_named, read_bytes, read_file
from eag.sources.formats.writing import WRITERS, dimacs_solution, edge_list_text, write

__all__ = [
    "FORMATS",
    "WRITERS",
    "FileAttempt",
    "FileChoices",
    "dimacs_solution",
    "edge_list_text",
    "format_named",
    "read_bytes",
    "read_file",
    "spreadsheet_text",
    "write",
]
