"""Seeded graphs of many shapes, written as tables in many layouts and containers."""

import csv
import io
import json
import random
from collections.abc import Callable, Iterator
from itertools import product
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd

Pair = tuple[Any, Any]
Rows = list[list[Any]]
_FIRST_NAMES = [
    *("Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo"),
    *("Kit", "Lou", "Max", "Ned", "Oz", "Pia", "Quin", "Roy", "Sue", "Tom"),
]

SHAPES: dict[str, Callable[[int, int], "nx.Graph[Any]"]] = {
    "tree": lambda n, seed: nx.random_labeled_tree(n, seed=seed),
    "grown tree": lambda n, seed: nx.gn_graph(n, seed=seed),
    "star": lambda n, _: nx.star_graph(n - 1),
    "path": lambda n, _: nx.path_graph(n),
    "ring": lambda n, _: nx.cycle_graph(n),
    "tiny": lambda _, seed: nx.gnm_random_graph(4, 1 + seed % 4, seed),
    "complete": lambda n, _: nx.complete_graph(min(n, 8)),
    "dense": lambda n, seed: nx.gnp_random_graph(min(n, 14), 0.8, seed),
    "sparse": lambda n, seed: nx.gnm_random_graph(n, 2 * n, seed),
    "two sides": lambda n, seed: nx.bipartite.gnmk_random_graph(n // 2, n // 2 + 1, n, seed),
}
LABELS: dict[str, Callable[[int], Any]] = {
    "from 0": lambda vertex: vertex,
    "from 1": lambda vertex: vertex + 1,
    "with gaps": lambda vertex: 100 + 7 * vertex,
    "names": lambda vertex: _FIRST_NAMES[vertex % 20] + "a" * (vertex // 20),
    "full names": lambda vertex: f"{_FIRST_NAMES[vertex % 20]} {_FIRST_NAMES[vertex // 20 - 3]}son",
    "with commas": lambda vertex: f"{_FIRST_NAMES[vertex % 20]}son, {'ABC'[vertex // 20]}.",
    "tuples": lambda vertex: str(divmod(vertex, 3)),
}


class Drawn(NamedTuple):
    vertices: list[Any]
    edges: list[Pair]
    chance: random.Random

    def matrix(self, edge: Any = 1, no_edge: Any = 0) -> Rows:
        joined = {*self.edges, *((v, u) for u, v in self.edges)}
        return [
            [edge if (u, v) in joined else no_edge for v in self.vertices] for u in self.vertices
        ]


class Sheet(NamedTuple):
    rows: Rows
    header: list[Any] | None = None
    above: Rows | None = None  # only files can have this
    has_labels: bool = True


def _listed(header: str | None, row: Callable[[int, Any, Any, Drawn], list[Any]]) -> "Layout":
    def layout(drawn: Drawn) -> Sheet:
        rows = [row(number, u, v, drawn) for number, (u, v) in enumerate(drawn.edges, 1)]
        return Sheet(rows, header.split(",") if header else None)

    return layout


def _pairs(header: str | None, *more: Callable[[random.Random], Any]) -> "Layout":
    return _listed(header, lambda _, u, v, drawn: [u, v, *(value(drawn.chance) for value in more)])


def _ages(_: int, u: Any, v: Any, drawn: Drawn) -> list[Any]:
    return [u, v, *(20 + drawn.vertices.index(end) % 5 for end in (u, v))]


def _all_pairs(drawn: Drawn) -> Sheet:
    cells = (cell for row in drawn.matrix() for cell in row)
    pairs = product(drawn.vertices, repeat=2)
    return Sheet(
        [[*pair, cell] for pair, cell in zip(pairs, cells, strict=True)], ["a", "b", "weight"]
    )


def _labelled(edge: Any = 1, no_edge: Any = 0, *, is_shuffled: bool = False) -> "Layout":
    def layout(drawn: Drawn) -> Sheet:
        rows = zip(drawn.vertices, drawn.matrix(edge, no_edge), strict=True)
        labelled = [[vertex, *row] for vertex, row in rows]
        if is_shuffled:
            drawn.chance.shuffle(labelled)
        return Sheet(labelled, ["name" if is_shuffled else "", *drawn.vertices])

    return layout


def _crossed(drawn: Drawn) -> Sheet:
    sources, targets = (sorted(set(ends)) for ends in zip(*drawn.edges, strict=True))
    rows = [[u, *(int((u, v) in drawn.edges) for v in targets)] for u in sources]
    return Sheet(rows, ["source", *targets])


def _neighbours(drawn: Drawn) -> Sheet:
    network = nx.Graph(drawn.edges)
    return Sheet([[vertex, *network[vertex]] for vertex in drawn.vertices])


def _sized(drawn: Drawn, *, with_degrees: bool) -> Sheet:
    degrees = [[vertex, nx.Graph(drawn.edges).degree[vertex]] for vertex in drawn.vertices]
    above = [[len(drawn.vertices), len(drawn.edges)], *degrees * with_degrees]
    return Sheet([*map(list, drawn.edges)], above=above)


def _at_b2(layout: "Layout") -> "Layout":
    def moved(drawn: Drawn) -> Sheet:
        sheet = layout(drawn)
        rows = [[None, *row] for row in [sheet.header or [], *sheet.rows]]
        return Sheet(rows, above=[[None, "Our class"], []])

    return moved


Layout = Callable[[Drawn], Sheet]
LAYOUTS: dict[str, Layout] = {
    "pairs": _pairs(None),
    "source, target": _pairs("source,target"),
    "numbered names": _pairs("Person 1,Person 2"),
    "names of parts": _pairs("player,team_mate"),
    "names of ids": _pairs("user_id,contact_id"),
    "small weights": _pairs(None, lambda chance: chance.randint(1, 9)),
    "large weights": _pairs(None, lambda chance: chance.randint(1, 99)),
    "named weights": _pairs("u,v,weight", lambda chance: chance.randint(1, 9)),
    "fractions": _pairs(None, lambda chance: chance.randint(0, 9) + 0.5),
    "a column of 0": _pairs(None, lambda _: 0),
    "a colour": _pairs(None, lambda chance: chance.choice(["red", "blue"])),
    "years": _pairs(
        "Person 1,Person 2,From,To",
        lambda chance: chance.randint(2001, 2008),
        lambda chance: chance.randint(2005, 2012),
    ),
    "ages": _listed("Person,Partner,Age 1,Age 2", _ages),
    "ages, unnamed": _listed(None, _ages),
    "row numbers": _listed(None, lambda number, u, v, _: [number, u, v]),
    "named ids": _listed(
        "id,weight,from,to", lambda number, u, v, _: [number, 1 + number % 3, u, v]
    ),
    "dates": _listed(None, lambda number, u, v, _: [f"2024-03-{1 + number % 28:02}", u, v]),
    "a relation": _listed(None, lambda _, u, v, __: [u, "knows", v]),
    "all pairs": _all_pairs,
    "a size line": lambda drawn: _sized(drawn, with_degrees=False),
    "degrees first": lambda drawn: _sized(drawn, with_degrees=True),
    "neighbours": _neighbours,
    "bare matrix": lambda drawn: Sheet(drawn.matrix(), has_labels=False),
    "bare distances": lambda drawn: Sheet(drawn.matrix(2.5, float("inf")), has_labels=False),
    "labels on top": lambda drawn: Sheet(drawn.matrix(), drawn.vertices),
    "labelled matrix": _labelled(),
    "shuffled matrix": _labelled(is_shuffled=True),
    "x and blank": _labelled("x", None),
    "cross-tabulation": _crossed,
    "pairs at B2": _at_b2(_pairs("From,To")),
    "matrix at B2": _at_b2(_labelled()),
}


class File(NamedTuple):
    name: str
    content: bytes


def _all_rows(sheet: Sheet) -> Rows:
    return [*(sheet.above or []), *filter(None, [sheet.header]), *sheet.rows]


def _text(name: str, separator: str) -> Callable[[Sheet], File | None]:
    def save(sheet: Sheet) -> File | None:
        rows, text = _all_rows(sheet), io.StringIO()
        if separator == " ":  # which cannot leave a cell blank
            if any(None in row for row in rows):
                return None
            rows = [[cell for cell in row if cell != ""] for row in rows]
        csv.writer(text, delimiter=separator).writerows(rows)
        return File(name, text.getvalue().encode())

    return save


def _workbook(sheet: Sheet) -> File:
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    cells = book.create_sheet()
    for row in _all_rows(sheet):
        cells.append(["inf" if cell == float("inf") else cell for cell in row])
    book.save(file)
    return File("table.xlsx", file.getvalue())


def _frame(sheet: Sheet) -> pd.DataFrame | None:
    return None if sheet.above else pd.DataFrame(sheet.rows, columns=sheet.header)


def _named(convert: Callable[[Any], Any]) -> Callable[[Sheet], Any]:
    return lambda sheet: convert(_frame(sheet)) if sheet.header and not sheet.above else None


def _array(sheet: Sheet) -> Any:
    is_regular = not (sheet.above or sheet.header) and len({*map(len, sheet.rows)}) == 1
    return np.array(sheet.rows) if is_regular else None


def _json(orient: str) -> Callable[[pd.DataFrame], File]:
    return lambda frame: File("table.json", json.dumps(frame.to_dict(orient)).encode())


CONTAINERS: dict[str, Callable[[Sheet], Any]] = {
    "CSV": _text("table.csv", ","),
    "CSV with semicolons": _text("table.csv", ";"),
    "TSV": _text("table.txt", "\t"),
    "text": _text("table.txt", " "),
    "Excel": _workbook,
    "JSON rows": _named(_json("records")),
    "JSON columns": _named(_json("list")),
    "data frame": _frame,
    "frame with an index": _named(lambda frame: frame.set_index(frame.columns[0])),
    "dictionary of columns": _named(lambda frame: frame.to_dict("list")),
    "array": _array,
    "list of lists": lambda sheet: None if sheet.above else _all_rows(sheet),
}


class Case(NamedTuple):
    kind: str
    source: Any  # a `File`, or what a program holds
    vertices: list[str] | None  # None if the table has no labels; then `edges` hold places
    edges: set[frozenset[Any]]


def cases(count: int, seed: int) -> Iterator[Case]:
    chance, made = random.Random(seed), 0
    while made < count:
        shape, labels, layout, container = (
            chance.choice([*choices]) for choices in (SHAPES, LABELS, LAYOUTS, CONTAINERS)
        )
        network = SHAPES[shape](chance.choice([5, 7, 12, 30]), chance.randrange(10**6))
        pairs = [*network.edges]
        if chance.random() < 0.3:
            chance.shuffle(pairs)
        vertices = [*map(LABELS[labels], sorted({end for pair in pairs for end in pair}))]
        edges = [(LABELS[labels](u), LABELS[labels](v)) for u, v in pairs]
        sheet = LAYOUTS[layout](Drawn(vertices, edges, chance))
        if (source := CONTAINERS[container](sheet)) is None:
            continue
        names = dict(
            zip(
                vertices,
                map(str, vertices) if sheet.has_labels else range(len(vertices)),
                strict=True,
            )
        )
        yield Case(
            f"{shape}; {labels}; {layout}; {container}",
            source,
            [*map(str, vertices)] if sheet.has_labels else None,
            {frozenset(map(names.get, edge)) for edge in edges},
        )
        made += 1
