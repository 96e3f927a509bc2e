"""Connections to either database: one writer at a time, the format's version, and faults in plain words."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from threading import Lock
from typing import Any
from urllib.parse import quote_from_bytes

from sqlalchemy import Connection, Engine, NullPool, String, column, create_engine, event, inspect, select, table
from sqlalchemy.exc import DBAPIError

from .._bundle import Damaged
from .._model import InputError, Place, Problem, refusal
from .location import Server, locate
from .tables import REVISIONS, VERSION_TABLE, metadata

WAIT_SECONDS = 30.0  # For another program to release a lock.
RESTORE = "Restore the ledger from a backup; `vaporgate ledger verify` lists all the damage."
_WRITERS_LOCK = int.from_bytes(b"vaporgat")
_MIGRATING = Lock()  # Alembic keeps its state in globals.

_FULL = "The disk is full, so nothing was saved.", "Make room, and try again. Earlier entries are safe."
_LOCKED = "The ledger is locked by another program.", "Close that program or let it finish, and try again."
_NO_LEDGER = "This is not a vaporgate ledger.", "Name another file with --ledger."
_FORBIDDEN = "The ledger cannot be opened or written.", "Check that its folder exists, and your permissions."
_NO_RIGHTS = (
    "This database user lacks a right that the ledger needs.",
    "Ask the database's administrator for CREATE on the schema, to start a ledger, "
    "and for SELECT, INSERT and UPDATE on its ledger_* tables.",
)
# A server that vanishes from the network is given up after about a minute.
_CONNECTING = {
    "connect_timeout": "10",
    "client_encoding": "utf8",
    "keepalives_idle": "30",
    "keepalives_interval": "10",
    "keepalives_count": "3",
    "tcp_user_timeout": "60000",
}
# By SQLite's name for a fault, or PostgreSQL's SQLSTATE.
_FAULTS = {
    "SQLITE_FULL": _FULL,
    "53100": _FULL,
    "SQLITE_BUSY": _LOCKED,
    "55P03": _LOCKED,
    "SQLITE_NOTADB": _NO_LEDGER,
    "SQLITE_CANTOPEN": _FORBIDDEN,
    "SQLITE_READONLY": _FORBIDDEN,
    "42501": _NO_RIGHTS,
    "3F000": _NO_RIGHTS,
    "25006": ("This database can only be read.", "Name one that can be written with --ledger."),
    "53200": ("The database server ran out of memory.", "Try again, or tell its administrator."),
    "SQLITE_IOERR": ("The disk failed to read or write the ledger.", "Check that it is not full, and try again."),
}
_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_ERROR", "42703", "42P01", "XX001", "XX002")  # With tables and columns gone.


class Database:
    def __init__(self, where: str, *, create: bool, wait: float) -> None:
        location = locate(where)
        self.is_file = isinstance(location, Path)
        self.name = str(location) if isinstance(location, Path) else location.name
        self.place = Place(self.name)
        self._wait = wait
        if isinstance(location, Path):
            self.engine = self._file_engine(location, create=create)
        else:
            self.engine = self._server_engine(location)
        try:
            self._prepare(create=create)
        except BaseException:
            self.engine.dispose()
            raise

    def _file_engine(self, path: Path, *, create: bool) -> Engine:
        try:
            exists = path.exists()
            usable = path.is_file() and path.stat().st_size != 1  # SQLite would write over a file of one byte.
        except OSError:
            raise refusal(self.place, *_FORBIDDEN) from None
        if exists and not usable:
            raise refusal(self.place, *_NO_LEDGER)
        if not exists and not create:
            raise self._absent()
        # Even a reader opens it for writing where it may, to undo what a killed writer left half done.
        uri = f"{file_uri(path.absolute())}?mode={'rwc' if create else 'rw'}"

        def connect() -> sqlite3.Connection:
            connection = sqlite3.connect(
                uri, timeout=self._wait, uri=True, isolation_level=None, check_same_thread=False
            )
            connection.text_factory = lambda data: data.decode(errors="replace")
            connection.execute("PRAGMA synchronous = EXTRA")
            return connection

        # A connection that was kept open would go on reading the old file after a backup is restored.
        return create_engine("sqlite://", creator=connect, poolclass=NullPool)

    def _server_engine(self, server: Server) -> Engine:
        url = server.url.update_query_dict({**_CONNECTING, **server.url.query})
        try:
            engine = create_engine(url, isolation_level="READ COMMITTED", pool_pre_ping=True, max_overflow=-1)
        except ImportError:
            cure = "Install vaporgate with its 'postgres' extra."
            raise refusal(self.place, "The driver for PostgreSQL is not installed.", cure) from None

        @event.listens_for(engine, "connect", insert=True)
        def bound_waits(connection: Any, _: object) -> None:
            connection.execute(f"SET lock_timeout = {max(1, round(self._wait * 1000))}")
            connection.commit()

        return engine

    def _absent(self) -> InputError:
        cure = "Start one with `vaporgate check RECORD --save`, or name another with --ledger."
        return refusal(self.place, "There is no ledger here.", cure)

    def damaged(self, cause: str) -> Damaged:
        return Damaged([Problem(self.place, cause, RESTORE)])

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """Holds no lock between statements. That is safe, since rows are only added, a whole entry at a time."""
        try:
            with self.engine.connect() as connection:
                yield connection
        except DBAPIError as error:
            raise self._explained(error) from None

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """One transaction, which no other writer overlaps."""
        with self.reading() as connection, connection.begin():
            if self.is_file:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITERS_LOCK})")
            yield connection

    def _explained(self, error: DBAPIError) -> InputError:
        name = getattr(error.orig, "sqlite_errorname", None) or getattr(error.orig, "sqlstate", None) or ""
        code = "_".join(name.split("_")[:2])  # SQLITE_IOERR_WRITE is a kind of SQLITE_IOERR.
        if code in _FAULTS:
            return refusal(self.place, *_FAULTS[code])
        message = str(error.orig).strip().partition("\n")[0].rstrip(".")
        if password := self.engine.url.password:
            message = message.replace(password, "***")
        if code in _DAMAGE:
            return self.damaged(f"The database is damaged: {message}.")
        return refusal(
            self.place, f"The database cannot be used: {message}.", "Check that it is running, and its address."
        )

    def _prepare(self, *, create: bool) -> None:
        with self.reading() as connection:
            revision = self._revision(connection)
        if revision is None and not create:
            raise self._absent()
        if revision is None:
            with self.writing() as connection:
                self.bring_up_to_date(connection)

    def bring_up_to_date(self, connection: Connection) -> None:
        """Within `writing`. An older ledger is read as it is, so that a copy which cannot be written still opens."""
        if self._revision(connection) != REVISIONS[-1]:
            _migrate(connection)

    def _revision(self, connection: Connection) -> str | None:
        """None where a ledger may be started. A PostgreSQL database may hold other tables too."""
        names = set(inspect(connection).get_table_names())
        if names.isdisjoint([VERSION_TABLE, *metadata.tables]):
            if names and self.is_file:
                raise refusal(self.place, *_NO_LEDGER)
            return None
        query = select(column("version_num", String)).select_from(table(VERSION_TABLE))
        found = [str(each) for each in connection.scalars(query)] if VERSION_TABLE in names else []
        if len(found) != 1:
            raise self.damaged(f"The format's version, in {VERSION_TABLE}, was altered or removed.")
        if found[0] not in REVISIONS:
            cause = f"The ledger is from a newer version: its format is {found[0]!r}, and ours is {REVISIONS[-1]!r}."
            raise refusal(self.place, cause, "Upgrade vaporgate.")
        return found[0]


def file_uri(path: PurePath) -> str:
    """SQLite takes no host in a URI, so the server of a Windows share stays in the path."""
    name = path.as_posix()
    return "file://" + quote_from_bytes(os.fsencode(name if name.startswith("/") else f"/{name}"), safe="/:")


def _migrate(connection: Connection) -> None:
    from alembic.command import upgrade
    from alembic.config import Config

    config = Config(attributes={"connection": connection, "version_table": VERSION_TABLE})
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    with _MIGRATING:
        upgrade(config, "head")
