"""The one error that users are meant to see."""


class InputError(ValueError):
    """Bad input. The message is one plain-text sentence that names the cause."""


def cause_of(error: Exception) -> str:
    """The system's words for a failure, to stand within a sentence."""
    return str(getattr(error, "strerror", None) or error).lower()
