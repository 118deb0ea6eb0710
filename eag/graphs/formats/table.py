EDGE_LIST_HEADING = "# Edge list: two vertices to a line, or one that has no edges"
