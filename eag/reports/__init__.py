"""Private. What people take away: tables, reports, commands and saved experiments."""

__all__: list[str] = []
