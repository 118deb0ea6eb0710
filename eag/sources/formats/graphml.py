"""GraphML, and Gephi's GEXF, whose nodes and edges are spelt alike."""

import re
from xml.parsers import expat

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.messages import line_error
from eag.sources.formats.records import NodesAndLinks
from eag.sources.formats.source import Source

_START = re.compile(rb"<\?xml|<!DOCTYPE|<!--|<(?:\w+:)?(?:graphml|gexf|graph)[\s>/]")
_NAME_RANKS = {"label": 3, "name": 2, "NodeLabel": 1}  # the last is yEd's
_DEEPEST = 200


def recognises(source: Source) -> bool:
    return bool(_START.match(source.head))


def read(source: Source) -> Graph:
    text = source.text.lstrip()
    reader = _Reader(source.line_at(len(source.text) - len(text)) - 1)
    try:
        reader.parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = f"the XML is broken or cut off ({expat.ErrorString(error.code)})"
        raise line_error(reader.line, cause) from None
    return reader.records.graph()


class _Reader:
    """Streams through the XML, so that a large file never becomes a tree."""

    def __init__(self, blank_lines: int) -> None:
        self.records = NodesAndLinks()
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.EntityDeclHandler = self._refuse_entity
        self._blank_lines = blank_lines
        self._keys: dict[str, str] = {}
        self._open: list[str | None] = []  # for each open element, the node that it lies in
        self._ranks: dict[str, int] = {}
        self._name: list[str] = []
        self._naming: tuple[int, str, int] | None = None  # depth, node and rank
        self._graphs, self._in_edge = 0, False
        self._weight: list[str] | None = None  # while one is being read

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self._blank_lines

    def _refuse_entity(self, *_: object) -> None:
        raise line_error(self.line, "the file declares XML entities, which are never expanded")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag, get = tag.rpartition(":")[2], attributes.get
        node = self._open[-1] if self._open else None
        if not self._open and tag not in ("graphml", "gexf", "graph"):
            raise InputError("The file is XML, but not GraphML.")
        if tag == "graph" and len(self._open) == 1:
            self._graphs += 1
        if self._graphs > 1:
            self.records.note(messages.FIRST_GRAPH)
        elif tag == "edge":
            node, self._in_edge = None, True
            self.records.add_edge(get("source"), get("target"), self.line)
            if len(attributes) > 2:
                self._note_edge(attributes)
        elif tag == "node":
            node = self.records.add_node(get("id"), self.line)
            self.records.names[node] = get("label", "")
        elif tag == "graph":
            if node is not None:
                self.records.note("Groups were flattened, and each group is a vertex too.")
            node = None
            self._note_edge({"type": get("edgedefault") or get("defaultedgetype", "")})
        elif tag == "key":
            self._keys[get("id", "")] = get("attr.name", get("id", "")).lower()
        elif tag in ("data", "NodeLabel"):
            meaning = self._keys.get(get("key", ""), get("key", "")) if tag == "data" else tag
            if meaning == "weight" and node is not None:
                self.records.note(messages.VERTEX_WEIGHTS)
            elif meaning == "weight" and self._in_edge:
                self._weight = []
                self.parser.CharacterDataHandler = self._weight.append
            elif node is not None and meaning in _NAME_RANKS and not self._naming:
                self._naming, self._name = (len(self._open), node, _NAME_RANKS[meaning]), []
                self.parser.CharacterDataHandler = self._name.append
        elif tag == "hyperedge":
            self.records.note("Hyperedges were dropped.")
        self._open.append(node)
        if len(self._open) > _DEEPEST:
            raise InputError("The XML is nested too deeply to be a graph.")

    def _end(self, tag: str) -> None:
        self._open.pop()
        if self._weight is not None:
            self.records.weigh_last_edge("".join(self._weight))
            self._weight = self.parser.CharacterDataHandler = None
        elif tag.endswith("edge"):
            self._in_edge = False
        if self._naming and self._naming[0] == len(self._open):
            _depth, node, rank = self._naming
            name = "".join(self._name).strip()
            if name and rank > self._ranks.get(node, 0):
                self.records.names[node], self._ranks[node] = name, rank
            self._naming = self.parser.CharacterDataHandler = None

    def _note_edge(self, attributes: dict[str, str]) -> None:
        if attributes.get("directed") == "true" or attributes.get("type") == "directed":
            self.records.note(messages.DIRECTIONS)
        if "weight" in attributes:
            self.records.weigh_last_edge(attributes["weight"])
