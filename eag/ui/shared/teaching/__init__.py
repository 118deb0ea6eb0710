"""Private. What the lessons and Step by step share."""

__all__: list[str] = []
