"""Private. The Invent page's editor. Its race is the one of Compare."""

__all__: list[str] = []
