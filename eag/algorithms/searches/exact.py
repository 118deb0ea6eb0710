"""Branch and bound with a colouring bound: it proves a clique maximum, or finds a larger one.

Among a node's candidates, those that fit into too few colours to beat the best clique are never
branched on. The stack is explicit, so that the search can stop after any node.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from eag.algorithms.lowlevel.bitsets import (
    Bits,
    Vertices,
    all_vertices,
    copy_bits,
    flip,
    highest_member,
    is_empty,
    keep_neighbours,
    vertex_list,
)
from eag.algorithms.lowlevel.state import Records, RunState, may_continue, record_clique, records
from eag.algorithms.operators.colouring import Ordered, colour, ordered, ordering
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.base import Search, largest_possible
from eag.algorithms.searches.ea_g_plus import PlusSearch
from eag.compiling.jit import kernel
from eag.graph import Graph, blank_bitsets

HEURISTIC_REPAIRS = 1_000  # of EA/G+, for a clique to start from; they count as the first steps


class TreeScalars:
    depth: int  # vertices on the path; −1 once the whole tree has been searched
    coloured: bool  # whether the branches at this depth have been chosen
    root: int  # the vertex being tried at depth 0


class Tree(NamedTuple):
    scalars: Records[TreeScalars]
    path: Vertices  # the clique being built, in the graph's own numbering
    candidates: Bits  # a row for each depth
    branches: Bits  # likewise: the candidates still to be tried
    scratch: Bits


@kernel
def _advance(graph: Ordered, tree: Tree, run: RunState, until: int) -> None:
    scalars, totals, rows = tree.scalars[0], run.totals[0], graph.rows
    while may_continue(run, until) and scalars.depth >= 0:
        candidates, branches = tree.candidates[scalars.depth], tree.branches[scalars.depth]
        if not scalars.coloured:
            copy_bits(candidates, branches)
            colour(rows, branches, tree.scratch, totals.best_size - scalars.depth)
            scalars.coloured = True
            totals.steps += 1
            continue
        vertex = highest_member(branches)
        if vertex < 0:
            scalars.depth -= 1
            continue
        if scalars.depth == 0:
            scalars.root = vertex
        flip(branches, vertex)
        flip(candidates, vertex)
        tree.path[scalars.depth] = graph.original[vertex]
        deeper = tree.candidates[scalars.depth + 1]
        copy_bits(candidates, deeper)
        keep_neighbours(deeper, rows, vertex)
        if is_empty(deeper):
            record_clique(run, tree.path, scalars.depth + 1)
        else:
            scalars.depth += 1
            scalars.coloured = False


@kernel
def _count_colours(rows: Bits, vertices: Bits, scratch: Bits) -> int:
    return colour(rows, vertices, scratch, len(rows))


class ExactSearch(Search):
    title = "Exact"
    full_name = "Exact search"
    gist = "exhaustive search"
    summary = "Branch and bound with a colouring bound: proves the maximum, given the time."
    uses = ()
    unit = "nodes"
    steps_per_repair = None

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        self.heuristic = PlusSearch(graph, Parameters(), seed)
        self.heuristic.run_state = self.run_state
        self.tree: Tree | None = None
        self.colours = self.largest_possible

    @classmethod
    def prepare(cls, graph: Graph) -> Iterator[None]:
        shared = ordering(graph)
        while shared.step() is None:
            yield

    @classmethod
    def bytes_needed(cls, graph: Graph, parameters: Parameters) -> int:
        tree = 2 * largest_possible(graph) * graph.rows[0].nbytes
        return PlusSearch.bytes_needed(graph, Parameters()) + tree

    @cached_property
    def ordered(self) -> Ordered:
        return ordered(self.graph)

    def advance(self, until: int) -> None:
        self.heuristic.advance(min(until, HEURISTIC_REPAIRS))
        if self.run_state.totals["steps"][0] >= HEURISTIC_REPAIRS:
            self.tree = self.tree or self._plant()
            _advance(self.ordered, self.tree, self.run_state, until)

    def _colours_of(self, vertices: Bits) -> int:
        return _count_colours(self.ordered.rows, vertices, np.empty_like(vertices))

    def _plant(self) -> Tree:
        n = self.graph.vertex_count
        self.colours = min(self.colours, self._colours_of(all_vertices(n)))
        tree = Tree(
            records(TreeScalars),
            vertex_list(self.colours),
            candidates=blank_bitsets(self.colours + 1, n),
            branches=blank_bitsets(self.colours + 1, n),
            scratch=blank_bitsets(1, n)[0],
        )
        tree.candidates[0] = all_vertices(n)
        return tree

    def finished(self) -> bool:
        return self.tree is not None and bool(self.tree.scalars["depth"][0] < 0)

    def findings(self) -> dict[str, Any]:
        """`upper_bound`: no clique is larger. `proved`: the clique found is that large."""
        size, bound = int(self.run_state.totals["best_size"][0]), self.colours
        if self.finished():
            bound = size
        elif self.tree is not None:  # a larger clique lies among the root's remaining candidates
            remaining, root = self.tree.candidates[0].copy(), int(self.tree.scalars["root"][0])
            remaining[root >> 6] |= np.uint64(1 << (root & 63))
            bound = min(bound, max(size, self._colours_of(remaining)))
        return {"proved": bound == size, "upper_bound": bound}
