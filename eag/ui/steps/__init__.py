"""Private. The page Step by step."""

__all__: list[str] = []
