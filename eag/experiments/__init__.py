"""Private. Many runs, sweeps, statistics and the paper's tables."""

__all__: list[str] = []
