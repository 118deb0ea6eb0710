"""How large a graph may be."""

from eag.errors import InputError

MAX_VERTICES = 20_000  # as bits, which is how a graph is searched
MOST_SPARSE_VERTICES, MOST_SPARSE_EDGES = 2_000_000, 20_000_000


def check_vertex_count(count: int, limit: int = MOST_SPARSE_VERTICES) -> None:
    """Refuse a size before anything is allocated for it."""
    if count < 1:
        raise InputError("The graph has no vertices.")
    if count > limit:
        raise InputError(f"The graph has {count:,} vertices, and the limit is {limit:,}.")
