"""Private. How functions become machine code, and where that is kept."""

__all__: list[str] = []
