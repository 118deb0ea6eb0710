"""Private. What compiled code is built on: bits, random numbers and records."""

__all__: list[str] = []
