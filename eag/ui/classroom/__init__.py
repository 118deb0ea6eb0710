"""Private. The Class page, with a class's routes and its work in the pool."""

__all__: list[str] = []
