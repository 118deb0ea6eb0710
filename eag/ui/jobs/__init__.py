"""Private. Computations that run behind the pages."""

__all__: list[str] = []
