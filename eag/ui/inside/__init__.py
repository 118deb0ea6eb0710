"""Private. The page Inside a run."""

__all__: list[str] = []
