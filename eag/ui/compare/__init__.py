"""Private. The Compare page: a race, its film and its report."""

__all__: list[str] = []
