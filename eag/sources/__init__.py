"""Private. File formats, graph families and the benchmark catalogue."""

__all__: list[str] = []
