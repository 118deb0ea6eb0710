"""Private. The Parameters page."""

__all__: list[str] = []
