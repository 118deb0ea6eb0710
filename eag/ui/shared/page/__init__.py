"""Private. Text, elements and keys, for any page."""

__all__: list[str] = []
