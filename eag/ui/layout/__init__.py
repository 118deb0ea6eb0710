"""Private. What surrounds every page."""

__all__: list[str] = []
