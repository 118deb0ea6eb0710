"""Private. An operator as one formula: its syntax, and the small machine that works it out."""

__all__: list[str] = []
