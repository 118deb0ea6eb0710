"""Private. What each page shows, named after the page."""

__all__: list[str] = []
