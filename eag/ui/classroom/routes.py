"""A class over plain HTTP, so that a vote costs no rerun of a page and needs no cookie.

Each request is a POST of JSON, which keeps keys out of addresses and logs.
"""

import json
import threading
import time
from collections.abc import Mapping
from contextlib import closing, suppress
from typing import Any
from urllib.parse import parse_qsl, urlencode

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response

from eag.classes.database import FILE_NAME, Database, OutOfReach
from eag.classes.roster import NotLetIn
from eag.classes.school import School, TeachersOnly
from eag.errors import InputError
from eag.folders import data_folder
from eag.ui.classroom.work import ClassWork
from eag.ui.state import settings as s
from eag.ui.state.controls import allowed_texts
from eag.ui.state.sitemap import PAGES

_MOST_BYTES = 8_000
_HEADERS = {"Cache-Control": "no-store"}
_STATUSES = ((NotLetIn, 404), (TeachersOnly, 403), (OutOfReach, 503))
_TIDY_SECONDS = 3600
_LOCK = threading.Lock()
_OPENED: list[tuple[School, ClassWork]] = []


def _opened() -> tuple[School, ClassWork]:
    """At the first need: a server on which nobody uses a class makes no file."""
    with _LOCK:
        if not _OPENED:
            school = School(Database(data_folder()))
            _OPENED.append((school, work := ClassWork(school)))
            work.start()
        return _OPENED[0]


def _forget_old() -> None:
    """A server on which nobody uses a class leaves the file free for another."""
    with _LOCK:
        if _OPENED:
            _OPENED[0][0].forget_old()
        elif (data_folder() / FILE_NAME).exists():
            with closing(School(Database(data_folder()))) as school:
                school.forget_old()


def keep_tidy() -> None:
    """Removes old classes, for as long as the server runs."""
    while True:
        with suppress(InputError, OSError):
            _forget_old()
        time.sleep(_TIDY_SECONDS)


def _followable(view: object) -> str:
    """Only a page of this app, with settings that links allow: students go there unasked."""
    if view == "":
        return ""
    path, mark, query = str(view).partition("?")
    if path not in PAGES or not mark:
        raise InputError("A class can be brought only to a page of this app.")
    own = (s.PRESENT.name, s.ANSWER.name)  # the projector's type, and the teacher's prediction
    texts = {
        name: it
        for name, it in allowed_texts(dict(parse_qsl(query, True))).items()
        if name not in own
    }
    return f"{path}?{urlencode(texts, safe=',')}"


def _answer(deed: str, message: dict[str, Any]) -> Response:
    school, work = _opened()
    if deed == "sheet":
        return Response(school.sheet(message), 200, _HEADERS, "text/csv")
    if deed in ("lead", "keep-leading"):
        message["view"] = _followable(message.get("view"))
    answer = school.answer(deed, message)
    if deed not in ("vote", "join") and "version" in answer:
        work.nudge(answer["code"])
    return _json(answer)


def _json(content: Mapping[str, Any], status: int = 200) -> Response:
    return Response(
        json.dumps(content, separators=(",", ":")), status, _HEADERS, JSONResponse.media_type
    )


async def _message(request: Request) -> dict[str, Any]:
    # No form of another site can send this type.
    if request.headers.get("Content-Type", "").partition(";")[0] != JSONResponse.media_type:
        raise InputError("A message to a class must be JSON.")
    body = b""
    async for piece in request.stream():
        if len(body := body + piece) > _MOST_BYTES:
            raise InputError(f"A message to a class may have {_MOST_BYTES:,} bytes.")
    with suppress(ValueError, RecursionError):
        if isinstance(message := json.loads(body), dict):
            return message
    raise InputError("A message to a class must be a JSON object.")


async def respond(request: Request) -> Response:
    deed = request.path_params["deed"]
    try:
        message = await _message(request)
        if (
            deed == "state"
            and _OPENED
            and _OPENED[0][0].is_current(message.get("code"), message.get("seen"))
        ):
            return Response(status_code=204, headers=_HEADERS)
        return await run_in_threadpool(_answer, deed, message)
    except InputError as error:
        status = next((code for kind, code in _STATUSES if isinstance(error, kind)), 400)
        return _json({"refusal": str(error)}, status)
    except ClientDisconnect:
        return Response(status_code=400)
