"""Private. How runs are described, carried out and kept."""

__all__: list[str] = []
