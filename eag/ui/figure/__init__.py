"""Private. The central figure: the sliders, the race, and p with the clique on the graph.

Its scripts know nothing of Streamlit. Whoever shows it hands it a source of runs.
"""

__all__: list[str] = []
