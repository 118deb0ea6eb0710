from eag.graph import Graph
from eag.plots.matrix import matrix_image, matrix_order


def test_the_matrix_starts_with_the_clique_as_a_block():
    graph = Graph.from_edges(5, [(1, 3), (3, 4), (1, 4), (2, 3), (2, 4)])
    order = matrix_order(graph, (1, 3, 4))
    assert order.tolist() == [1, 3, 4, 2, 0]
    orange = (matrix_image(graph, order, 3)[::90, ::90] == (213, 94, 0)).all(axis=2)
    assert orange.sum(axis=1).tolist() == [2, 2, 2, 0, 0]
