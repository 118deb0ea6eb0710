"""Private. What passes between the server and the browser."""

__all__: list[str] = []
