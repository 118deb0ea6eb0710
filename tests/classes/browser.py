"""A class's routes on a real server, asked as a browser's script asks them."""

import json
import secrets
from urllib.request import ProxyHandler, Request, build_opener

HTTP = build_opener(ProxyHandler({}))


class Browser:
    def __init__(self, url, code="", key=""):
        self.url, self.identity = url, {"code": code, "key": key or secrets.token_hex(16)}
        self.state = {}

    def do(self, deed, **more):
        message = self.identity | {"activity": self.state.get("activity"), **more}
        address, headers = f"{self.url}/eag-class/{deed}", {"Content-Type": "application/json"}
        with HTTP.open(Request(address, json.dumps(message).encode(), headers)) as reply:
            self.state = json.load(reply)
        return self.state


def new_teacher(url):
    return Browser(url, **Browser(url).do("open"))
