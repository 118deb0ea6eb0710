"""Private. Graphs that come as rows of cells, which no mark tells apart from any other table.

A `TextTable` or a `HeldTable` gives the cells, and `procedure.read_table` decides what they are.
"""

__all__: list[str] = []
