"""Private. What may be concluded from final sizes, and its wording."""

__all__: list[str] = []
