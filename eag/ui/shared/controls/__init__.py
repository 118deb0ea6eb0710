"""Private. The controls that are the same on every page."""

__all__: list[str] = []
