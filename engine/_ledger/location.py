"""Where a ledger is: a SQLite file, or a PostgreSQL URL whose password is never shown."""

import re
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from .._model import Place, refusal

_NO_PATH = re.compile(r"://|^\s*postgres(ql)?(\+\w+)?:|\bpassword\s*=", re.IGNORECASE)
_POSTGRES = ("postgres", "postgresql", "postgresql+psycopg")
_SQLITE = "sqlite:///"
_SHOWN = ("host", "port")


class Server(NamedTuple):
    url: URL

    @property
    def name(self) -> str:
        url = self.url
        shown = {key: value for key, value in url.query.items() if key in _SHOWN}
        safe = URL.create(
            "postgresql", username=url.username, host=url.host, port=url.port, database=url.database, query=shown
        )
        return safe.render_as_string()


def locate(where: str) -> Path | Server:
    path = where.removeprefix(_SQLITE)
    if path and "\0" not in path and not _NO_PATH.search(path):
        return Path(path)
    try:
        url = make_url(where)
    except (ArgumentError, ValueError):
        url = None
    # After an unescaped @, the rest of a password would be taken for the host, and shown.
    if url is None or url.drivername not in _POSTGRES or "@" in f"{url.host}{url.database}" or where.count("@") > 1:
        cure = "Give a file's name, or postgresql://USER:PASSWORD@HOST/DATABASE with any @ in the password as %40."
        raise refusal(Place("--ledger"), "This is neither a file nor a PostgreSQL URL.", cure)
    return Server(url.set(drivername="postgresql+psycopg"))
