"""Private. The Graphs page."""

__all__: list[str] = []
