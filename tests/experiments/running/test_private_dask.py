from concurrent.futures import Executor, Future, wait
from types import SimpleNamespace

import pytest

import eag
from eag.experiments.running import tasks


class Late(Executor):
    """Its run is made only after it has once been awaited in vain."""

    def submit(self, function, task):
        self.future, self.work = Future(), lambda: function(task)
        return self.future

    def wait(self, futures, _seconds, until):
        waited = wait(futures, 0, until)
        if not self.future.done():
            self.future.set_result(self.work())
        return waited


@pytest.mark.parametrize("members", [{}, {"_client": SimpleNamespace()}], ids=["client", "status"])
def test_a_run_is_awaited_if_a_private_name_is_gone(monkeypatch, members):
    executor, expected = Late(), eag.solve("seven").clique
    vars(executor).update(members)
    monkeypatch.setattr(tasks, "wait", executor.wait)
    assert eag.solve("seven", executor=executor).clique == expected
