"""Private. One moment of a run, drawn on its graph."""

__all__: list[str] = []
