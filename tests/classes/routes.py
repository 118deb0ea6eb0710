"""The server's class routes, called as a browser's requests would call them."""

import asyncio
import json

from starlette.routing import Router

from eag.ui import server


def post(path, message):
    """Returns the status, and the answer as JSON if it is that and otherwise as text."""
    server.IMPORTED.set()
    scope = {"type": "http", "method": "POST", "path": path, "query_string": b""}
    scope["headers"] = [(b"content-type", b"application/json")]
    sent = []

    async def receive():
        return {"type": "http.request", "body": json.dumps(message).encode()}

    async def send(part):
        sent.append(part)

    asyncio.run(Router(server.APP_PARTS["routes"])(scope, receive, send))
    start, *parts = sent
    text = b"".join(part["body"] for part in parts).decode("utf-8-sig")
    is_json = (b"content-type", b"application/json") in start["headers"]
    return start["status"], json.loads(text) if is_json else text
