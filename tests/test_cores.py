import builtins
import io
import os

from eag.cores import core_count


def test_a_containers_quota_limits_the_cores(monkeypatch):
    quota, exists, opened = "/sys/fs/cgroup/cpu.max", os.path.exists, open
    monkeypatch.setattr(os, "cpu_count", lambda: 64)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    monkeypatch.setattr(os.path, "exists", lambda path: path == quota or exists(path))
    monkeypatch.setattr(
        builtins,
        "open",
        lambda path, *more, **named: (
            io.StringIO("250000 100000") if path == quota else opened(path, *more, **named)
        ),
    )
    assert core_count.__wrapped__() == 3
