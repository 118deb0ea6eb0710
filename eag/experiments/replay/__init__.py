"""Private. One run, made again to be looked at."""

__all__: list[str] = []
