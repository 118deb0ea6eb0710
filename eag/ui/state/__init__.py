"""Private. What a visitor has chosen, and its place in the URL."""

__all__: list[str] = []
