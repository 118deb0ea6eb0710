"""Private. Graphs that come as rows of cells, which no mark tells apart from any other table.

`cells` splits the text and `header` finds where the data begins. A table is then tried as an
`adjacency_list`, an `adjacency_matrix` and an `edge_list`, which take only what is regular.
"""

__all__: list[str] = []
