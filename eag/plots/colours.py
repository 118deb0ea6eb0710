"""The colours that mean something. Style sheets and scripts get theirs from here too."""

Rgb = tuple[int, int, int]

CLIQUE = (213, 94, 0)  # the fittest clique, or the set in hand
MODEL = (0, 134, 209)  # p, and EA/G, whose model it is
MISSING = (190, 80, 200)  # an edge that is not there
NEUTRAL = (128, 134, 146)  # what has no colour of its own

BY_MEANING = {"clique": CLIQUE, "model": MODEL, "missing": MISSING, "neutral": NEUTRAL}


def channels(colour: Rgb) -> str:
    """As in "213,94,0", for rgb() and rgba()."""
    return ",".join(map(str, colour))
