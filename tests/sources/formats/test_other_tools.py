"""Random graphs as NetworkX, pandas, NumPy and SciPy save them; then the same files, damaged."""

import gzip
import io
import random
import zipfile

import networkx as nx
import numpy as np
import pytest
import scipy.io

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import read_bytes, write


def saved(save):
    def export(network):
        stream = io.BytesIO()
        save(network, stream)
        return stream.getvalue()

    return export


def binary_dimacs(network):
    preamble = f"c made for a test\np edge {len(network)} {network.size()}\n".encode()
    rows = (np.packbits(row[: at + 1]) for at, row in enumerate(nx.to_numpy_array(network) > 0))
    return b"%d\n%b%b" % (len(preamble), preamble, b"".join(row.tobytes() for row in rows))


def metis(network):
    lines = (" ".join(str(other + 1) for other in network[vertex]) + "\n" for vertex in network)
    return f"{len(network)} {network.size()}\n{''.join(lines)}".encode()


def zipped(network, stream):
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(zipfile.ZipInfo("g.metis"), metis(network), zipfile.ZIP_DEFLATED)


def matrix_market(convert, symmetry):
    return saved(lambda g, f: scipy.io.mmwrite(f, convert(g), symmetry=symmetry))


EXPORTS = {
    "edgelist": saved(nx.write_edgelist),
    "weighted edgelist": saved(nx.write_weighted_edgelist),
    "adjlist": saved(nx.write_adjlist),
    "gml": saved(nx.write_gml),
    "graphml": saved(nx.write_graphml),
    "gexf": saved(nx.write_gexf),
    "pajek": saved(nx.write_pajek),
    "graph6": lambda g: nx.to_graph6_bytes(g, header=False),
    "sparse6": nx.to_sparse6_bytes,
    "pandas edges": saved(lambda g, f: nx.to_pandas_edgelist(g).to_csv(f)),
    "pandas tsv": saved(lambda g, f: nx.to_pandas_edgelist(g).to_csv(f, sep="\t", index=False)),
    "pandas matrix": saved(lambda g, f: nx.to_pandas_adjacency(g).to_csv(f)),
    "pandas bare": saved(lambda g, f: nx.to_pandas_adjacency(g).to_csv(f, index=False)),
    "savetxt": saved(lambda g, f: np.savetxt(f, nx.to_numpy_array(g))),
    "mtx": matrix_market(nx.to_scipy_sparse_array, "symmetric"),
    "mtx general": matrix_market(nx.to_scipy_sparse_array, "general"),
    "mtx array": matrix_market(nx.to_numpy_array, "symmetric"),
    "mtx general array": matrix_market(nx.to_numpy_array, "general"),
    "dimacs": lambda g: write(Graph.from_networkx(g), "dimacs"),
    "binary dimacs": binary_dimacs,
    "metis": metis,
    "gzip": lambda g: gzip.compress(metis(g), mtime=0),
    "zip": saved(zipped),
}


def network_of(size):
    """Connected, because several formats cannot hold a vertex without edges."""
    network = nx.gnp_random_graph(size, min(0.4, 6 / size), seed=size)
    nx.add_path(network, range(size))
    nx.set_edge_attributes(network, 2.5, "weight")
    return network


@pytest.mark.parametrize("size", [3, 4, 5, 8, 16, 63, 200, 270])
@pytest.mark.parametrize("kind", EXPORTS)
def test_export_is_read_by_its_content(kind, size):
    network = network_of(size)
    graph = read_bytes(EXPORTS[kind](network), "download")
    assert np.array_equal(graph.matrix(), nx.to_numpy_array(network) > 0)


def damaged(data, rng):
    pieces = [bytes([byte]) for byte in b"\n\r\t ,;\"'#%*[]<>&-.:09e\0\xff"]
    pieces += [b"", b"9" * 25, b"9" * 5000, "²".encode(), b"\n\n", b"nan", b"1e999"]
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(min(len(data), rng.choice([30, 10**6])) + 1)
        start = rng.randrange(len(data) + 1)
        piece = rng.choice([rng.choice(pieces), rng.choice(pieces), data[start : start + 20]])
        data = data[:at] + piece + data[at + rng.choice([0, 0, 1, 1, 5, 10**6]) :]
    return data


@pytest.mark.slow
@pytest.mark.parametrize("kind", EXPORTS)
def test_damage_gives_a_graph_or_our_own_error(kind):
    rng, whole = random.Random(kind), EXPORTS[kind](network_of(6))
    for _ in range(200):
        try:
            graph = read_bytes(damaged(whole, rng), rng.choice(["x", "x.graph", "x.g6", "x.b"]))
        except InputError as error:
            assert str(error).endswith(".") and str(error).isprintable() and len(str(error)) < 300
        else:
            assert graph.degrees.sum() == 2 * len(graph.edges())
