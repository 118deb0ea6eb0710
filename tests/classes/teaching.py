"""A class as its browsers use it, without the browsers."""

from functools import partial
from hashlib import sha256

from eag.classes.queue import WorkQueue


class Someone:
    def __init__(self, school, code, key):
        self.school, self.code, self.key = school, code, key

    def do(self, deed, **more):
        identity = {"code": self.code, "key": self.key}
        if deed in ("vote", "write", "race", "submit"):
            more.setdefault("activity", self.state["activity"])
        return self.school.answer(deed, identity | more)

    @property
    def state(self):
        return self.do("state")

    def sheet(self, name):
        content = self.school.sheet({"code": self.code, "key": self.key, "sheet": name})
        return content.decode("utf-8-sig")

    def admit(self, nickname):
        student = Someone(self.school, self.code, sha256(ascii(nickname).encode()).hexdigest())
        student.do("join", nickname=nickname)
        return student

    def let_the_server_work(self):
        queue = WorkQueue(lambda: None)
        while queue.update(self.school.waiting_work(self.code)):
            list(queue.worker())
            queue.save_with(partial(self.school.keep_results, self.code))


def new_teacher(school):
    return Someone(school, **school.answer("open", {}))
