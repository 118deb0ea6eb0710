"""Puzzles: try one, watch EA/G solve it, and see why it is a clique."""

from eag.ui.puzzles import panel

panel.draw()
