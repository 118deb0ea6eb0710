"""EA/G: guided mutation for the maximum clique problem."""
