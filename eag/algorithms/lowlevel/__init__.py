"""Private. What compiled code is built on: the compiler, bits, random numbers and records."""

__all__: list[str] = []
