import random
from contextlib import closing

import pytest

from eag.classes import activities
from eag.classes.database import Database
from eag.classes.school import School
from tests.classes.teaching import new_teacher


@pytest.fixture
def school(tmp_path, monkeypatch):
    monkeypatch.setattr(activities.secrets, "randbelow", random.Random(1).randrange)
    with closing(School(Database(tmp_path))) as school:
        yield school


@pytest.fixture
def teacher(school):
    return new_teacher(school)


@pytest.fixture
def students(teacher):
    return [teacher.admit(name) for name in ("one", "two", "three")]
