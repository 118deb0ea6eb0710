"""Private. Narration of the reference's events, the operator sandbox, and lessons."""

__all__: list[str] = []
