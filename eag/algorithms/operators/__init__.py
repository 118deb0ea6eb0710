"""Private. The compiled steps from which the algorithms are made."""

__all__: list[str] = []
