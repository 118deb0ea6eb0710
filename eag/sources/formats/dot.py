"""Graphviz's DOT, read by Graphviz itself.

That happens in a process of its own: its parser has global state, and a line such as
`{a b c} -- {d e f}` makes as many edges as the square of its length.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.records import NodesAndLinks
from eag.sources.formats.source import Source

_START = re.compile(
    rb'(?is)(?:(?:(?://|#)[^\n]*+|/\*.*?\*/)\s*+)*+(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{"]+)?\s*\{'
)
_PARSER = Path(__file__).with_name("dot_parser.py")
_LEAST_SECONDS, _SECONDS_A_MEGABYTE = 30, 3


def recognises(source: Source) -> bool:
    return bool(_START.match(source.head))


def _parsed(text: bytes) -> bytes:
    too_large = InputError(
        "The DOT file needs too much memory or time: save the graph as an edge list."
    )
    seconds = _LEAST_SECONDS + _SECONDS_A_MEGABYTE * len(text) / 1e6
    try:
        # -P keeps this folder, whose modules have common names, off the parser's path.
        command = [sys.executable, "-P", str(_PARSER)]
        done = subprocess.run(command, input=text, capture_output=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        raise too_large from None
    if fault := re.search(rb"syntax error in line (\d+)(?: near '(.*)')?", done.stderr):
        place = f" near {quoted(fault[2])}" if fault[2] else " or cut off"
        raise line_error(int(fault[1]), f"the DOT is broken{place}")
    if b"ModuleNotFoundError" in done.stderr or b"ImportError" in done.stderr:
        raise InputError(
            "Reading DOT needs the package pygraphviz, which cannot be loaded here: "
            "save the graph as GraphML or an edge list."
        )
    if done.returncode:
        raise too_large
    return done.stdout


def read(source: Source) -> Graph:
    found, records = json.loads(_parsed(source.text)), NodesAndLinks()
    for id_, label, name in found["nodes"]:
        records.add_node(id_)
        # Graphviz's escapes, and the markup of records and tables, make no name.
        plain = "" if re.search(r"\\[NG]|[<|{]", label) else re.sub(r"\\[nlr]", " ", label)
        records.names[id_] = plain or name
    for one, other in found["edges"]:
        records.add_edge(found["nodes"][one][0], found["nodes"][other][0])
    if found["directed"]:
        records.note(messages.DIRECTIONS)
    if re.search(rb"\bweight\s*=", source.text):
        records.note(messages.WEIGHTS)
    if re.search(rb"(?im)^\}\s*(?:strict\s+)?(?:di)?graph\b", source.text):
        records.note(messages.FIRST_GRAPH)
    return records.graph()
