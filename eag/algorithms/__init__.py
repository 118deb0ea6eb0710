"""Private. The searches and their compiled operators."""

__all__: list[str] = []
