"""Checks who sends each request and how large it is, and limits what a browser may do with the answer."""

import re
from collections.abc import Callable

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from . import uploads

_OTHER_BYTES = 100_000  # Of a request that holds no files.
_DRAFT_BYTES = 3_000_000  # Of an edit to a draft, which may be a pasted table.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # Under no-referrer, our own forms would be sent with `Origin: null`.
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    """`answer` turns any error into a response."""

    def __init__(self, app: ASGIApp, answer: Callable[[Request, Exception], Response]) -> None:
        self._app = app
        self._answer = answer

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        begun = False

        async def send_guarded(message: Message) -> None:
            nonlocal begun
            if message["type"] == "http.response.start":
                begun = True
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        try:
            headers = Headers(scope=scope)
            _check_sender(headers, scope["method"])
            await self._app(scope, _bounded(receive, headers, scope["path"]), send_guarded)
        except Exception as error:
            if begun:
                raise
            await self._answer(Request(scope), error)(scope, receive, send_guarded)


def _check_sender(headers: Headers, method: str) -> None:
    """The check of Host stops a site that points its own name at this computer.

    The other checks stop a site that calls the desk from its pages.
    """
    hosts = headers.getlist("host")
    if len(hosts) != 1 or not _OWN_HOST.fullmatch(hosts[0]):
        raise HTTPException(400, "The desk answers only as 127.0.0.1 or localhost.")
    foreign = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
    followed_link = method == "GET" and headers.get("sec-fetch-dest") == "document"
    other_origin = any(each != f"http://{hosts[0].lower()}" for each in headers.getlist("origin"))
    if other_origin or (foreign and not followed_link):
        raise HTTPException(403, "The request came from another site's page, so nothing was done.")


def _bounded(receive: Receive, headers: Headers, path: str) -> Receive:
    """Counts what arrives, since a chunked body declares no length."""
    has_files = headers.get("content-type", "").startswith("multipart/form-data")
    if has_files:
        most = uploads.MOST_BYTES
    elif path.startswith("/drafts/"):
        most = _DRAFT_BYTES
    else:
        most = _OTHER_BYTES
    too_large = HTTPException(413, f"The request is larger than {most / 1e6:g} MB, so nothing was done.")
    declared = headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > most:
        raise too_large
    arrived = 0

    async def counting() -> Message:
        nonlocal arrived
        message = await receive()
        arrived += len(message.get("body", b""))
        if arrived > most:
            raise too_large
        return message

    return counting
