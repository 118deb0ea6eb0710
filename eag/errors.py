"""The one error that users are meant to see."""


class InputError(ValueError):
    """Bad input. The message is one plain-text sentence that names the cause."""
