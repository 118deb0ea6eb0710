"""Private. The compiled searches in the browser's workers."""

__all__: list[str] = []
