"""The one procedure that decides what a table is. docs/files.md gives it in words."""

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.tables import edge_list, lists, matrix
from eag.sources.formats.tables.heading import find_heading
from eag.sources.formats.tables.table import EDGES, LISTS, MATRIX, SIF, TWO_MODE, Findings, Table

KINDS = (LISTS, SIF, MATRIX, EDGES, TWO_MODE)


def read_table(table: Table, choices: FileChoices, findings: Findings) -> Graph:
    said = choices.format if choices.format in KINDS else None
    if choices.columns and said not in (None, EDGES, TWO_MODE):
        raise InputError(f"Only an edge list has columns to choose, and the format is {said}.")
    heading = find_heading(table, choices)

    if said in (LISTS, SIF) or (not choices.insist and lists.fit(table, heading)):
        findings.kind = said or LISTS
        return lists.read(table, heading, choices)

    if said != EDGES and not choices.columns and (shape := matrix.find_shape(table, choices)):
        findings.kind = MATRIX
        return matrix.read(table, shape, choices)

    findings.kind = said or EDGES
    return edge_list.read(table, heading, choices, findings)
