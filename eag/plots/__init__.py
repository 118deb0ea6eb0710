"""Private. Pure functions from results to what the browser draws."""

__all__: list[str] = []
