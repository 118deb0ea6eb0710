"""GML, as leniently as Gephi, yEd, igraph and NetworkX need between them."""

import html
import re

from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.records import NodesAndLinks
from eag.sources.formats.source import Source

_SPACE = rb"(?:\s++|#.*+)*+"
_KEY = rb'([^\s\[\]"#]++)'
_VALUE = rb'"((?:[^"\\]++|\\"(?![ \t]*[\n\]])|\\)*+)"|([^\s\[\]"]++)'
_ITEM = re.compile(_SPACE + rb"(?:(\])|" + _KEY + _SPACE + rb"(?:(\[)|" + _VALUE + rb")|\Z)")
_START = re.compile(
    rb'(?i)(?>(?:%b(?!graph\b)[a-z]\w*+[ \t]++(?:"[^"]*+"|.*+)){0,20})%bgraph%b\[' % ((_SPACE,) * 3)
)
_ENTITY = re.compile(r"&#?\w{1,10};")
_DEEPEST = 100


def recognises(source: Source) -> bool:
    return bool(_START.match(source.head))


def read(source: Source) -> Graph:
    text, records = source.text, NodesAndLinks()
    start = _START.match(text.lstrip())
    assert start
    position = len(text) - len(text.lstrip()) + start.end()
    line, counted_to = 1, 0
    blocks: list[tuple[bytes, dict[bytes, bytes]]] = [(b"graph", {})]
    while blocks:
        item = _ITEM.match(text, position)
        if not item:
            position = len(text) - len(text[position:].lstrip())
            found = quoted(text[position : position + 200].partition(b"\n")[0])
            raise line_error(source.line_at(position), f"{found} is not a GML key and value")
        closing, key, opening, string, word = item.groups()
        position = item.end()
        if opening:
            blocks.append((key.lower(), {}))
            if len(blocks) > _DEEPEST:
                raise line_error(source.line_at(position), "the brackets are nested too deeply")
        elif key:
            blocks[-1][1][key.lower()] = word or string
        elif closing:
            line, counted_to = line + text.count(b"\n", counted_to, position), position
            kind, values = blocks.pop()
            if len(blocks) <= 1:
                _record(records, kind, values, line)
            elif kind == b"labelgraphics" and b"text" in values:
                blocks[-1][1].setdefault(b"label", values[b"text"])
        else:
            raise line_error(source.line_at(position), "the file ends early, before a closing “]”")
    if re.compile(rb"(?i)\bgraph\s*\[").search(text, position):
        records.note(messages.FIRST_GRAPH)
    elif text[position:].strip():
        records.note(f"Text after the graph's closing bracket on line {line} was ignored.")
    return records.graph()


def _record(records: NodesAndLinks, kind: bytes, values: dict[bytes, bytes], line: int) -> None:
    if kind == b"node":
        id_ = records.add_node(_text(values.get(b"id")), line)
        records.names[id_] = _text(values.get(b"label") or values.get(b"name")) or ""
        if b"weight" in values:
            records.note(messages.VERTEX_WEIGHTS)
    elif kind == b"edge":
        records.add_edge(_text(values.get(b"source")), _text(values.get(b"target")), line)
        if weight := values.get(b"weight") or values.get(b"value"):
            records.weigh_last_edge(weight.decode())
    elif kind == b"graph" and values.get(b"directed") == b"1":
        records.note(messages.DIRECTIONS)


def _text(value: bytes | None) -> str | None:
    if value is None:
        return None
    text = value.decode().replace('\\"', '"')
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text) if "&" in text else text
