"""Private. The Tune page."""

__all__: list[str] = []
