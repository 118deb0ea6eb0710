"""What GML, GraphML, JSON and DOT share: nodes with ids and names, and edges between ids."""

from array import array

import numpy as np

from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.building import NamedVertices, graph_from_pairs, with_notes
from eag.sources.formats.labels import distinct_labels, unescaped
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.tables.cells import zeros


class NodesAndLinks:
    def __init__(self) -> None:
        self.names: dict[str, str] = {}  # of the declared nodes, by id
        self.notes: dict[str, None] = {}
        self._vertices = NamedVertices()
        self._ends = array("i")
        self._zeros, self._may_weigh = 0, False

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
            del self._ends[-2:]
            self._zeros += 1
        self._may_weigh = False

    def note(self, note: str) -> None:
        self.notes[note] = None

    def graph(self) -> Graph:
        ids = list(self._vertices)
        plain = [unescaped(id_) for id_ in ids]
        names = [self.names.get(id_, "").strip() for id_ in ids]
        labels, notes = distinct_labels(plain, names)
        if undeclared := len(ids) - len(self.names):
            notes.append(f"{were(undeclared, 'node')} named by edges but not declared, and added.")
        pairs = np.frombuffer(self._ends, np.intc).reshape(-1, 2)
        return with_notes(
            graph_from_pairs(len(ids), pairs, labels),
            *self.notes,
            *notes,
            *messages.zero_notes(self._zeros),
        )
