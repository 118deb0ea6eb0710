"""Whether some options meet every need exactly once, as a sudoku's digits must."""

from collections.abc import Hashable, Sequence
from functools import reduce
from operator import or_


def covers(options: Sequence[Sequence[Hashable]], need_count: int, looks: int) -> bool | None:
    """Each option lists the needs that it meets. None if so many looks did not settle it."""
    meeting: dict[Hashable, int] = {}  # by need, its options as bits
    for place, needs in enumerate(options):
        for need in needs:
            meeting[need] = meeting.get(need, 0) | 1 << place
    if len(meeting) < need_count:
        return False
    rivals = [reduce(or_, (meeting[need] for need in needs)) for needs in options]
    stack = [((1 << len(options)) - 1, [*meeting.values()])]
    for _ in range(looks):
        if not stack:
            return False
        left, unmet = stack.pop()
        if not unmet:
            return True
        fewest = min((candidates & left for candidates in unmet), key=int.bit_count)
        while fewest:
            chosen = fewest & -fewest
            fewest ^= chosen
            still_unmet = [candidates for candidates in unmet if not candidates & chosen]
            stack.append((left & ~rivals[chosen.bit_length() - 1], still_unmet))
    return None
