"""JSON, as NetworkX, d3, Cytoscape.js, vis.js, graphology and pandas write it."""

import json
import re
from typing import Any

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.documents import Document
from eag.sources.formats.links import Link
from eag.sources.formats.messages import line_error
from eag.sources.formats.source import Source

_START = re.compile(rb'(?:(?://|/\*).*\s*)?(?:\[\s*)?\{\s*(?:"(?:[^"\\]|\\.)*"\s*:|\})')
_PLAIN_LINKS = ({"source", "target"}, {"source", "target", "weight"}, {"source", "target", "value"})


def recognises(source: Source) -> bool:
    return bool(_START.match(source.head))


def _slim(members: dict[str, Any]) -> Any:
    if members.keys() in _PLAIN_LINKS and isinstance(members["source"], str | int):
        return Link(
            members["source"], members["target"], members.get("weight", members.get("value"))
        )
    return members


def read(source: Source) -> Graph:
    try:
        content = json.loads(source.text, object_hook=_slim)
        return Document(source.choices, source.findings, is_json=True).graph_of(content)
    except json.JSONDecodeError as error:
        raise line_error(error.lineno, f"the JSON is broken or cut off ({error.msg})") from None
    except RecursionError:
        raise InputError("The JSON is nested too deeply to be a graph.") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("The JSON has a number that is too long to be an id.") from None
