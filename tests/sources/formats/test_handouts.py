"""Excel workbooks, node-link JSON and DOT."""

import datetime
import io
import json
import zipfile

import networkx as nx
import openpyxl
import pytest
import xlwt

from eag.errors import InputError
from eag.sources.formats import FileChoices, read_bytes

PAIRS = [("Ana", "Ben"), ("Ana", "Cem"), ("Ben", "Cem"), ("Cem", "Dia, jr.")]
NAMES = ["Ana", "Ben", "Cem", "Dia, jr."]
NETWORK = nx.Graph(PAIRS)


def edges_of(data, name="upload", **choices):
    graph = read_bytes(data, name, FileChoices(**choices))
    return {frozenset(graph.labels[end] for end in edge) for edge in graph.edges()}


def xlsx(**sheets):
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def xls(**sheets):
    book, file = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for at, row in enumerate(rows):
            for column, value in enumerate(row):
                is_date = isinstance(value, datetime.date)
                sheet.write(
                    at,
                    column,
                    value,
                    xlwt.easyxf(num_format_str="D/M/YY" if is_date else "General"),
                )
    book.save(file)
    return file.getvalue()


def zipped(name, data):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(name, data)
    return file.getvalue()


RIGHT = set(map(frozenset, PAIRS))
SHEETS = {
    "bare": {"Sheet1": PAIRS},
    "titled, off the corner": {
        "S": [["Class survey"], [], [None, "From", "To"], *([None, *it] for it in PAIRS)]
    },
    "a date first": {"S": [[datetime.date(2024, 3, day), *it] for day, it in enumerate(PAIRS, 1)]},
    "second sheet": {
        "Read me": [["Our data"]],
        "Nodes": [["id", "age"], *([it, 20] for it in NAMES)],
        "Ties": PAIRS,
    },
    "matrix": {
        "S": [[None, *NAMES], *([u, *(int(NETWORK.has_edge(u, v)) for v in NAMES)] for u in NAMES)]
    },
    "zero weight": {
        "S": [["source", "target", "weight"], *([*it, 1.5] for it in PAIRS), ["Ana", "Dia, jr.", 0]]
    },
}


@pytest.mark.parametrize("save", [xlsx, xls])
@pytest.mark.parametrize("name", SHEETS)
def test_a_workbook_is_read_as_a_table(save, name):
    assert edges_of(save(**SHEETS[name])) == RIGHT


@pytest.mark.parametrize("save", [xlsx, xls])
def test_a_workbooks_numbers_rows_and_choices(save):
    assert edges_of(save(S=[[1.0, 123456789012]])) == {frozenset(["1", "123456789012"])}
    assert edges_of(zipped("a.xlsx", save(S=[[0, *it] for it in PAIRS])), columns=(2, 3)) == RIGHT
    with pytest.raises(InputError, match="Line 4"):
        edges_of(save(S=[["from", "to"], [], ["a", "b"], ["a", "b", "c"]]))
    with pytest.raises(InputError, match="empty"):
        edges_of(save(S=[]))
    with pytest.raises(InputError, match="damaged"):
        edges_of(save(S=PAIRS)[:1500])


def test_merged_cells_are_filled_in_an_old_workbook_too():
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("S")
    sheet.write_merge(0, 0, 0, 1, "Survey")
    sheet.write_merge(2, 3, 0, 0, "Ana")
    for row, (source, target) in enumerate([("From", "To"), *PAIRS], 1):
        sheet.write(row, 1, target)
        if source != "Ana":
            sheet.write(row, 0, source)
    book.save(file)
    assert edges_of(file.getvalue()) == RIGHT


def test_formulas_without_values_are_refused_only_where_the_graph_needs_them():
    beside = read_bytes(xlsx(S=[["from", "to", "score"], *([*it, "=1+1"] for it in PAIRS)]), "x")
    assert (beside.edge_count, beside.notes[-1]) == (
        4,
        "The sheet's formulas have no saved values, and were ignored.",
    )
    for rows in ([["from", "to"], *PAIRS, ["Ana", "=B2"]], [["=A9", "=B9"]] * 3):
        with pytest.raises(InputError, match="no saved values"):
            edges_of(xlsx(S=rows))


def test_a_workbook_is_held_to_the_size_limit(monkeypatch):
    data = xlsx(S=[["a" * 999, at] for at in range(999)])
    monkeypatch.setattr("eag.sources.formats.unpacking.MAX_BYTES", 10 * len(data))
    with pytest.raises(InputError, match="limit"):
        edges_of(data)


PLACES = [{"source": NAMES.index(u), "target": NAMES.index(v)} for u, v in PAIRS]
LINKS = [{"source": u, "target": v} for u, v in PAIRS]


@pytest.mark.parametrize(
    "document",
    [
        nx.node_link_data(NETWORK, edges="edges"),
        nx.node_link_data(NETWORK, edges="links"),
        nx.cytoscape_data(NETWORK),
        nx.adjacency_data(NETWORK),
        nx.to_pandas_edgelist(NETWORK).to_dict(),
        nx.to_dict_of_lists(NETWORK),
        {"nodes": [{"name": name} for name in NAMES], "links": PLACES},
        {
            "nodes": [{"id": at, "label": it} for at, it in enumerate(NAMES)],
            "edges": [{"from": it["source"], "to": it["target"]} for it in PLACES],
        },
        {"graph": {"nodes": {name: {} for name in NAMES}, "edges": LINKS}},
        {"nodes": NAMES, "edges": PAIRS},
        {"links": [*LINKS, {"source": "Ana", "target": "Dia, jr.", "weight": 0}]},
        LINKS,
    ],
)
def test_json_is_read(document):
    assert edges_of(json.dumps(document, indent=1).encode()) == RIGHT


@pytest.mark.parametrize(
    "text",
    [
        'graph { Ana -- Ben -- Cem -- "Dia, jr."; Ana -- Cem }',
        '/* x */ strict digraph "G" {\nnode [shape=box]; rankdir=LR\nAna:n -> {Ben Cem}\n'
        "subgraph cluster_0 { Ben -> Cem [weight=0] } // Ana -> d\n"
        'd [label="Dia, jr."]; Cem -> d }',
    ],
)
def test_dot_is_read(text):
    assert edges_of(text.encode()) == RIGHT


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"nodes": [],\n"links": [{"source": 1', "Line 2: the JSON is broken"),
        ('{"nodes": [{"id": 1}], "ties": []}', "needs a list of “links”"),
        ('{"links": [{"source": 1}]}', "lacks its “source” or its “target”"),
        ('{"links": [{"source": 1, "target": null}]}', "lacks its source or its target"),
        ('{"nodes": [{"id": 1}, {"id": 1}], "links": []}', "second node"),
        ('{"columns": 1, "data": 2}', "holds no graph"),
        ('{"nodes": [1, 2], "adjacency": [1, 2]}', "holds no graph"),
        ('{"nodes": [{"id": "a"}], "links": [{"source": "x", "target": "y"}]}', "no node has that"),
        ('{"format": "eag-experiment"}', "saved experiment"),
        ('{"a":' * 100_000, "nested too deeply"),
        ("graph {\na -- b;\nb --", "DOT is broken"),
        ("graph { }", "no vertices"),
    ],
    ids=lambda value: value[:30],
)
def test_a_broken_one_gets_a_sentence(text, cause):
    with pytest.raises(InputError, match=cause):
        edges_of(text.encode())


@pytest.mark.parametrize(
    "text",
    [
        "graph [ node [ id 1 weight 5 ] ]",
        '<graphml><key id="d0" attr.name="weight"/><graph>'
        '<node id="1"><data key="d0">5</data></node></graph></graphml>',
        '{"nodes": [{"id": 1, "weight": 5}], "links": []}',
    ],
)
def test_ignored_vertex_weights_get_a_note(text):
    assert read_bytes(text.encode(), "x").notes == ("Vertex weights were ignored.",)
