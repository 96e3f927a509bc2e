"""A ledger: entries are added and read, never changed. Whatever is read is checked against its hash."""

import json
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import Any, Self

from sqlalchemy import Connection, insert, select

from .._bundle import (
    NO_HASH,
    Bundle,
    Entry,
    Parts,
    fingerprint,
    joined,
    keys_of,
    review_in,
    scratch_folder,
    write_files,
)
from .._model import Decision, InputError, Problem, Review, refusal
from .._packs import Catalog
from . import tables
from .database import WAIT_SECONDS, Database

_PAGE = 200
_NUMBER = tables.entries.c.number


class Ledger:
    """`where` is a file or a URL; without `create`, no ledger is started there. Threads may share one `Ledger`."""

    def __init__(self, where: str, *, create: bool = False, wait: float = WAIT_SECONDS) -> None:
        self.database = Database(where, create=create, wait=wait)
        self.name = self.database.name  # Safe to show.
        self._last_found: dict[int, Entry] = {}  # The records of a batch mostly share their equipment.

    def close(self) -> None:
        self.database.engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def save(self, bundle: Bundle, by: str) -> tuple[Entry, bool]:
        """The committed entry, and whether it is new."""
        content, content_hash = bundle.content, fingerprint(bundle.content)
        with self.database.writing() as connection:
            for name, file_hash in content["files"].items():
                self._keep(connection, name, file_hash, bundle.parts[file_hash])
            query = select(tables.entries)
            if same := connection.execute(query.where(tables.entries.c.content_hash == content_hash)).first():
                return self.checked(same), False
            row = connection.execute(query.order_by(_NUMBER.desc()).limit(1)).first()
            number, previous = (self.checked(row).number + 1, row.hash) if row else (1, NO_HASH)
            now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
            entry = Entry("", number, previous, by, now, content)
            entry = entry._replace(hash=sha256(entry.body.encode()).hexdigest())
            values = {"number": number, "hash": entry.hash, "content_hash": content_hash, "body": entry.body}
            connection.execute(insert(tables.entries), values)
            if keys := [{"number": number, "key": key} for key in sorted(keys_of(content))]:
                connection.execute(insert(tables.keys), keys)
        return entry, True

    def _keep(self, connection: Connection, name: str, file_hash: str, parts: Parts) -> None:
        """A file is stored once. A new entry must not rest on an earlier copy that is damaged."""
        stored = tuple(_parts(connection, file_hash))
        if not stored:
            for position, data in enumerate(parts):
                connection.execute(insert(tables.parts), {"file_hash": file_hash, "position": position, "data": data})
        elif stored != parts:  # Another build of zlib may compress differently.
            deque(self._joined(stored, file_hash, f"Nothing was saved: the ledger's copy of {name}"), 0)

    def checked(self, row: Any) -> Entry:
        with suppress(AttributeError, TypeError, ValueError):
            entry = Entry(row.hash, **json.loads(row.body))
            found = sha256(row.body.encode()).hexdigest(), entry.number, fingerprint(entry.content)
            if found == (row.hash, row.number, row.content_hash):
                return entry
        raise self.database.damaged(f"Entry {row.number} was altered.")

    def rows(self, after: int | None = None) -> Iterator[Any]:
        """Unchecked, and a page at a time, so that a slow reader holds up no writer."""
        query = select(tables.entries).order_by(_NUMBER).limit(_PAGE)
        while True:
            with self.database.reading() as connection:
                page = connection.execute(query if after is None else query.where(after < _NUMBER)).all()
            yield from page
            if len(page) < _PAGE:
                return
            after = page[-1].number

    def entries(self) -> Iterator[Entry]:
        """Oldest first."""
        return map(self.checked, self.rows())

    def entry(self, number: int) -> Entry:
        with self.database.reading() as connection:
            query = select(tables.entries).where(tables.entries.c.number == number)
            row = connection.execute(query).first() if 0 < number < 2**31 else None
        if row is None:
            raise refusal(self.database.place, f"There is no entry {number}.", "`vaporgate ledger list` shows them.")
        return self.checked(row)

    def entries_with(self, keys: Collection[str]) -> list[Entry]:
        """Those that list any of this equipment or these series, oldest first."""
        query = select(tables.keys.c.number).where(tables.keys.c.key.in_(keys)).distinct()
        with self.database.reading() as connection:
            numbers = sorted(connection.scalars(query))
        known = self._last_found
        self._last_found = found = {number: known.get(number) or self.entry(number) for number in numbers}
        return list(found.values())

    def blocks(self, entry: Entry, name: str) -> Iterator[bytes]:
        """One of `entry.content["files"]`. Damage may show only after the last block."""
        file_hash = entry.content["files"][name]
        with self.database.reading() as connection:
            yield from self._joined(_parts(connection, file_hash), file_hash, f"Entry {entry.number}: the file {name}")

    def read(self, entry: Entry, name: str) -> bytes:
        return b"".join(self.blocks(entry, name))

    def _joined(self, parts: Iterable[bytes], file_hash: str, what: str) -> Iterator[bytes]:
        try:
            yield from joined(parts, file_hash)
        except ValueError:
            raise self.database.damaged(f"{what} was altered or removed.") from None

    def restore(self, entry: Entry, folder: Path) -> None:
        """Writes `inputs/`, `rules/` and `review/` into the folder."""
        write_files(entry.content["files"], partial(self.blocks, entry), folder)

    @contextmanager
    def reviewed_again(
        self, entry: Entry, *, catalog: Catalog | None = None, decisions: Iterable[Decision] = ()
    ) -> Iterator[Review]:
        """From the stored files, by the stored rules unless a catalog is given, with any further decisions.

        The files last as long as the block, within which the review can be bundled and saved as a new entry.
        """
        with scratch_folder() as folder:
            self.restore(entry, folder)
            try:
                review = review_in(folder, entry.content, catalog=catalog, decisions=decisions)
            except InputError as error:
                raise InputError(_within(entry, folder, each) for each in error.problems) from None
            yield review


def _within(entry: Entry, folder: Path, problem: Problem) -> Problem:
    if not Path(problem.place.file).is_relative_to(folder):
        return problem
    name = Path(problem.place.file).relative_to(folder).as_posix()
    return problem._replace(place=problem.place._replace(file=f"entry {entry.number}, {name}"))


def _parts(connection: Connection, file_hash: str) -> Iterator[bytes]:
    columns = tables.parts.c
    of_file = columns.file_hash == file_hash
    positions = connection.scalars(select(columns.position).where(of_file).order_by(columns.position)).all()
    for position in range(len(positions)):  # A part that was renumbered reads as empty, which no part is.
        yield connection.scalar(select(columns.data).where(of_file, columns.position == position)) or b""
