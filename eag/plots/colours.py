"""The colours that mean something. Style sheets and scripts get theirs from here too."""

Rgb = tuple[int, int, int]

CLIQUE = (213, 94, 0)
MODEL = (0, 134, 209)
BEST = (0, 158, 115)
MISSING = (190, 80, 200)

BY_MEANING = {"clique": CLIQUE, "model": MODEL, "best": BEST, "missing": MISSING}


def channels(colour: Rgb) -> str:
    """As in "213,94,0", for rgb() and rgba()."""
    return ",".join(map(str, colour))
