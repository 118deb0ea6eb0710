"""What GML, GraphML, JSON and DOT share: nodes with ids and names, and edges between ids."""

from array import array
from collections.abc import Mapping
from typing import Any

import numpy as np

from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.building import (
    NamedVertices,
    graph_from_pairs,
    has_zero_for_every_pair,
    with_notes,
)
from eag.sources.formats.labels import distinct_labels, unescaped
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.tables.cells import zeros


class NodesAndLinks:
    def __init__(self) -> None:
        self.names: dict[str, str] = {}  # of the declared nodes, by id
        self.notes: dict[str, None] = {}
        self._vertices = NamedVertices()
        self._ends = array("i")
        self._zeros, self._may_weigh = array("i"), False  # the places of edges that weigh 0

    def add_node(self, id_: str | None, line: int | None = None) -> str:
        if id_ is None:
            raise line_error(line, "a node has no id")
        if id_ in self.names:
            raise line_error(line, f"a second node has the id {quoted(id_)}")
        self._vertices.add([id_])
        self.names[id_] = ""
        return id_

    def add_edge(self, source: str | None, target: str | None, line: int | None = None) -> None:
        if source is None or target is None:
            raise line_error(line, "an edge lacks its source or its target")
        self._ends.append(self._vertices[source])
        self._ends.append(self._vertices[target])
        self._may_weigh = True

    def weigh_last_edge(self, weight: object) -> None:
        self.note(messages.WEIGHTS)
        if zeros([str(weight).strip()])[0] and self._may_weigh:
            self._zeros.append(len(self._ends) // 2 - 1)
        self._may_weigh = False

    def note(self, note: str) -> None:
        self.notes[note] = None

    def graph(self, objects: Mapping[str, Any] | None = None) -> Graph:
        """`objects` gives the caller's own for a label."""
        ids = list(self._vertices)
        plain = [unescaped(id_) for id_ in ids]
        names = [self.names.get(id_, "").strip() for id_ in ids]
        labels, notes = distinct_labels(plain, names)
        if undeclared := len(ids) - len(self.names):
            notes.append(f"{were(undeclared, 'node')} named by edges but not declared, and added.")
        pairs = np.frombuffer(self._ends, np.intc).reshape(-1, 2)
        is_zero = np.zeros(len(pairs), bool)
        is_zero[np.frombuffer(self._zeros, np.intc)] = True
        if self._zeros and not has_zero_for_every_pair(pairs, is_zero):
            pairs = pairs[~is_zero]
            notes += messages.zero_notes(len(self._zeros))
        nodes = [objects.get(label, label) for label in labels] if objects else labels
        return with_notes(graph_from_pairs(len(ids), pairs, nodes), *self.notes, *notes)
