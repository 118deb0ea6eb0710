"""The first words that a stranger reads, in the app and on the static site."""

_PAPER = "https://doi.org/10.1109/TEVC.2004.840835"
INTRODUCTION = (
    "<h1>Watch evolution find a maximum clique</h1>"
    "<p>That is the largest set of dots that are all joined. EA/G, from "
    f'<a href="{_PAPER}" target="_blank">a 2005 paper</a>, learns where to look.</p>'
)
