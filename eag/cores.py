"""What this machine lets the program use."""

from functools import cache


@cache
def core_count() -> int:
    """Heeds the cores that the process may use, and a container's CPU quota."""
    from loky import cpu_count  # not needed by a command that only reads a graph

    return int(cpu_count())
