"""Private. Guided mutation on any score of n bits, in plain NumPy and without the clique engine."""

__all__: list[str] = []
