"""The small graphs: our own for teaching, and real networks that NetworkX ships."""

from dataclasses import replace

from eag.folders import bundled
from eag.graph import Graph
from eag.sources.entries import Entry
from eag.sources.formats import read_file


def sample(entry: Entry) -> Graph:
    if entry.family == "teaching":
        graph = read_file(bundled("sample_graphs") / f"{entry.name}.clq")
    else:
        graph = _network(entry.name)
    return replace(graph, name=entry.name, origin="file", best_known=entry.best_known)


def _network(name: str) -> Graph:
    import networkx as nx  # slow to import

    network = {
        "karate-club": nx.karate_club_graph,
        "les-miserables": nx.les_miserables_graph,
        "florentine-families": nx.florentine_families_graph,
    }[name]()
    nodes = sorted(network)  # so that a seed gives one run whatever NetworkX's own order
    labels = nodes
    if name == "karate-club":  # Zachary numbers the members from 1, and names only the leaders
        labels = ["Mr. Hi", *map(str, range(2, len(nodes))), "Officer"]
    return Graph.from_matrix(nx.to_numpy_array(network, nodes, weight=None), labels)
