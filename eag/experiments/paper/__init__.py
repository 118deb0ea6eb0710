"""Private. The paper's published figures, and our reruns of its experiments."""

__all__: list[str] = []
