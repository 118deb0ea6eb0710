"""Private. The questions that people put to many runs: a race, a search, a proof."""

__all__: list[str] = []
