"""The one use of what Dask does not document."""

from typing import Any


def is_cut_off(executor: Any) -> bool:
    """Dask never settles a future whose result was on its way when the scheduler went.

    If the executor does not say, we wait for its futures as we do for any other's.
    """
    try:
        return executor._client.status in ("connecting", "closed")
    except Exception:
        return False
