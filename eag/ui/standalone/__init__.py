"""Private. The figure with no server: in a file, in a notebook and as a static site."""

__all__: list[str] = []
