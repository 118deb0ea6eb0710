"""`eag info`"""

import json
from typing import Any

import click

from eag.cli.common import (
    graph_arguments,
    json_option,
    printable,
    tell_notes,
)
from eag.experiments.paper.published import graph_title
from eag.graph import Graph
from eag.sources.loading import load


@click.command("info")
@graph_arguments
@json_option
def command(source: str, as_json: bool, **choices: Any) -> None:
    """Describe GRAPH, a file or a catalogue name."""
    graph = load(source, **choices)
    tell_notes(graph.notes)
    click.echo(json.dumps({"graph": graph_json(graph)}) if as_json else graph_line(graph))


def graph_json(graph: Graph) -> dict[str, Any]:
    return {
        "name": graph.name,
        "vertices": graph.vertex_count,
        "edges": graph.edge_count,
        "origin": graph.origin,
        "notes": list(graph.notes),
    }


def graph_line(graph: Graph) -> str:
    known = f", best known clique {graph.best_known:,}" if graph.best_known else ""
    return (
        f"{printable(graph_title(graph.name, graph.origin))}: {graph.vertex_count:,} vertices, "
        f"{graph.edge_count:,} edges, density {graph.density:.3f}{known}"
    )
