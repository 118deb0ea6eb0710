"""Private. The Paper page."""

__all__: list[str] = []
