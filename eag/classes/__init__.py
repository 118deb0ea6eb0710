"""Private. A live class: who is in it, what they do together, and the file that keeps it."""

__all__: list[str] = []
