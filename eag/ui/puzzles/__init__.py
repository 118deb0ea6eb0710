"""Private. The Puzzles page, and the scripts that draw a puzzle on any page."""

__all__: list[str] = []
