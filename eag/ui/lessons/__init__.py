"""Private. The Lessons page and its figures."""

__all__: list[str] = []
