"""Private. What several pages draw or use."""

__all__: list[str] = []
