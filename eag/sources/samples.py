"""The small graphs: our own for teaching, and real networks that NetworkX ships."""

from dataclasses import replace

from eag.folders import bundled
from eag.graph import Graph
from eag.sources.catalogued import CataloguedGraph
from eag.sources.formats import read_file


def sample(listed: CataloguedGraph) -> Graph:
    if listed.family == "teaching":
        graph = read_file(bundled("sample_graphs") / f"{listed.name}.clq")
    else:
        graph = _network(listed.name)
    return replace(graph, name=listed.name, origin="file", best_known=listed.best_known)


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
