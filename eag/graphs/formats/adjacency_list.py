"""Lists of neighbours: NetworkX's adjlist, and lines such as "a: b, c"."""

import re
from dataclasses import replace

from eag.graph import Graph
from eag.graphs.formats.building import Edges, NamedVertices, graph_from_names
from eag.graphs.formats.source import Source
from eag.graphs.formats.words import text_blocks

_NETWORKX_HEADING = re.compile(rb"#.*\n# GMT .*\n#.*\n")
_WITH_COLONS = re.compile(rb"(?:[^\s:#%,;\"]++ ?:(?:[ \t][^:\n]*+)?(?:\n\s*+|\Z)){2,}+")


def recognises(source: Source) -> bool:
    if _NETWORKX_HEADING.match(source.head):
        return b"{" not in source.head  # braces mark the multi-line kind
    return source.ending == "adjlist" or _has_colons(source)


def read(source: Source) -> Graph:
    vertices, edges, colons = NamedVertices(), Edges(), _has_colons(source)
    for _, block in text_blocks(source.text):
        pairs = []
        for line in block.decode().split("\n"):
            if colons:
                vertex, _, rest = line.partition(":")
                names = [vertex, *rest.split("," if "," in rest else None)]
            else:
                names = [] if line.startswith("#") else re.split(r"[\s,]", line)
            found = [vertices[name.strip()] for name in names if name.strip()]
            pairs += [(found[0], neighbour) for neighbour in found[1:]]
        edges.add(pairs)
    graph = graph_from_names(vertices, edges.pairs())
    return replace(
        graph, notes=("Each line was read as a vertex and its neighbours.", *graph.notes)
    )


def _has_colons(source: Source) -> bool:
    return bool(_WITH_COLONS.match(source.head) and _WITH_COLONS.fullmatch(source.text.lstrip()))
