"""A ledger: entries are added and read, never changed. Whatever is read is checked against its hash."""

import json
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple, Self

from sqlalchemy import Connection, insert, select

from .._bundle import (
    NO_HASH,
    Content,
    Entry,
    NoteContent,
    Parts,
    fingerprint,
    joined,
    keys_of,
    review_in,
    scratch_folder,
    sources_in,
    split,
    write_files,
)
from .._model import Decision, InputError, Problem, Review, refusal
from .._packs import Catalog
from . import tables
from .database import WAIT_SECONDS, Database

_PAGE = 200
_LARGEST_NUMBER = 2**31 - 1  # Of the column's type. PostgreSQL refuses to compare it with a larger one.
_NUMBER = tables.entries.c.number

DrawMemo = Callable[[int], bytes]  # Gives the memo that names an entry's number.


class Head(NamedTuple):
    """The last entry. Its hash stands for all that the ledger holds."""

    number: int = 0
    hash: str = NO_HASH


class NewEntry(NamedTuple):
    """An entry before it has a number."""

    by: str
    content: Content
    parts: dict[str, Parts]
    follows: int | None = None
    note: NoteContent | None = None


class Ledger:
    """`where` is a file or a URL; without `create`, no ledger is started there. Threads may share one `Ledger`."""

    def __init__(self, where: str, *, create: bool = False, wait: float = WAIT_SECONDS) -> None:
        self.database = Database(where, create=create, wait=wait)
        self.name = self.database.name  # Safe to show.

    def close(self) -> None:
        self.database.engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def append(self, propose: Callable[[], NewEntry | Entry], draw: DrawMemo | None = None) -> tuple[Entry, bool]:
        """The committed entry, and whether it is new. `propose` gives what to add, or the entry that already holds it.

        `propose` is called again under the writers' lock, so what it checks still holds at the commit. The memo is
        drawn beforehand for the next free number, and again under the lock only if another writer took that.
        """
        memo, drawn_after = None, None
        if draw:
            head = self.head()
            if isinstance(propose(), NewEntry):
                memo, drawn_after = draw(head.number + 1), head
        with self.database.writing() as connection:
            proposed = propose()
            if isinstance(proposed, Entry):
                return proposed, False
            head = self.head()
            if draw and head != drawn_after:
                memo = draw(head.number + 1)
            self.database.bring_up_to_date(connection)
            entry = self._insert(connection, proposed, memo, after=head)
        return entry, True

    def _insert(self, connection: Connection, new: NewEntry, memo: bytes | None, *, after: Head) -> Entry:
        parts = dict(new.parts)
        memo_hash = None
        if memo is not None:
            memo_hash, memo_parts = split(BytesIO(memo))
            parts[memo_hash] = memo_parts
        entry = Entry(
            hash="",
            number=after.number + 1,
            previous=after.hash,
            saved_by=new.by,
            saved_at=datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
            content=new.content,
            memo=memo_hash,
            follows=new.follows,
            note=new.note,
        )
        entry = entry._replace(hash=sha256(entry.body.encode()).hexdigest())
        for name, file_hash in entry.files.items():
            if file_hash in parts:  # The rest are an earlier entry's.
                self._store_file(connection, name, file_hash, parts[file_hash])
        row = {"number": entry.number, "hash": entry.hash, "content_hash": entry.content_hash, "body": entry.body}
        connection.execute(insert(tables.entries), row)
        if keys := [{"number": entry.number, "key": key} for key in sorted(keys_of(entry))]:
            connection.execute(insert(tables.keys), keys)
        return entry

    def head(self) -> Head:
        with self.database.reading() as connection:
            row = connection.execute(select(tables.entries).order_by(_NUMBER.desc()).limit(1)).first()
        return Head(self.checked(row).number, row.hash) if row else Head()

    def still_has(self, head: Head) -> bool:
        """False once an earlier backup has been restored, even if as many entries were added again."""
        with self.database.reading() as connection:
            found = connection.scalar(select(tables.entries.c.hash).where(tables.entries.c.number == head.number))
        return bool((found or NO_HASH) == head.hash)

    def content_hashes(self) -> Iterator[bytes]:
        """Of every entry, unchecked. One that is no hash is left for `verify` to report."""
        with self.database.reading() as connection:
            stored = connection.scalars(select(tables.entries.c.content_hash)).all()
        for each in stored:
            with suppress(TypeError, ValueError):
                yield bytes.fromhex(each)

    def entry_with(self, content: Content) -> Entry | None:
        """The entry that has this very review, with its files checked."""
        query = select(tables.entries).where(tables.entries.c.content_hash == fingerprint(content))
        with self.database.reading() as connection:
            if (row := connection.execute(query).first()) is None:
                return None
            entry = self.checked(row)
            for name, file_hash in entry.files.items():
                self._require_intact(_stored_parts(connection, file_hash), file_hash, name)
        return entry

    def _store_file(self, connection: Connection, name: str, file_hash: str, parts: Parts) -> None:
        """A file is stored once. A new entry must not rest on an earlier copy that is damaged."""
        stored = tuple(_stored_parts(connection, file_hash))
        if not stored:
            for position, data in enumerate(parts):
                connection.execute(insert(tables.parts), {"file_hash": file_hash, "position": position, "data": data})
        elif stored != parts:  # Another build of zlib may compress differently.
            self._require_intact(stored, file_hash, name)

    def _require_intact(self, parts: Iterable[bytes], file_hash: str, name: str) -> None:
        for _ in self._joined(parts, file_hash, f"Nothing was saved: the ledger's copy of {name}"):
            pass

    def checked(self, row: Any) -> Entry:
        """The entry in a row of `rows`. Raises `Damaged` unless the row's columns agree with its body."""
        number, entry_hash, content_hash, body = row
        with suppress(AttributeError, TypeError, ValueError):
            entry = Entry(entry_hash, **json.loads(body))
            is_intact = sha256(body.encode()).hexdigest() == entry_hash and entry.number == number
            if is_intact and (_hash_of_content_in(body) == content_hash or entry.content_hash == content_hash):
                return entry
        raise self.database.damaged(f"Entry {number} was altered.")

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

    def entries(self, *, notes: bool = False) -> Iterator[Entry]:
        """The reviews, oldest first; with `notes`, every entry."""
        return (each for each in map(self.checked, self.rows()) if notes or not each.note)

    def entry(self, number: int, *, notes: bool = False) -> Entry:
        """A review; with `notes`, any entry."""
        with self.database.reading() as connection:
            query = select(tables.entries).where(tables.entries.c.number == number)
            row = connection.execute(query).first() if 0 < number <= _LARGEST_NUMBER else None
        if row is None:
            raise refusal(self.database.place, f"There is no entry {number}.", "`vaporgate ledger list` shows them.")
        entry = self.checked(row)
        if entry.note and not notes:
            about = entry.note["entry"]
            cause = f"Entry {number} is a reviewer's note on entry {about}, not a review."
            raise refusal(self.database.place, cause, f"Name entry {about}.")
        return entry

    def numbers_with(self, keys: Collection[str]) -> set[int]:
        """The entries that list any of this equipment or these series."""
        with self.database.reading() as connection:
            return set(connection.scalars(select(tables.keys.c.number).where(tables.keys.c.key.in_(keys))))

    def blocks(self, entry: Entry, name: str) -> Iterator[bytes]:
        """One of `entry.files`. Damage may show only after the last block."""
        file_hash = entry.files[name]
        with self.database.reading() as connection:
            yield from self._joined(
                _stored_parts(connection, file_hash), file_hash, f"Entry {entry.number}: the file {name}"
            )

    def read(self, entry: Entry, name: str) -> bytes:
        return b"".join(self.blocks(entry, name))

    def _joined(self, parts: Iterable[bytes], file_hash: str, what: str) -> Iterator[bytes]:
        try:
            yield from joined(parts, file_hash)
        except ValueError:
            raise self.database.damaged(f"{what} was altered or removed.") from None

    def restore(self, entry: Entry, folder: Path, names: Iterable[str] | None = None) -> None:
        """Writes the entry's files, or those named, into the folder."""
        write_files(entry.files if names is None else names, partial(self.blocks, entry), folder)

    @contextmanager
    def reviewed_again(
        self, entry: Entry, *, catalog: Catalog | None = None, decisions: Iterable[Decision] = ()
    ) -> Iterator[Review]:
        """From the stored files, by the stored rules unless a catalog is given, with any further decisions.

        The files last as long as the block, within which the review can be bundled and saved as a new entry.
        """
        with scratch_folder() as folder:
            self.restore(entry, folder, sources_in(entry.content))
            try:
                review = review_in(folder, entry.content, catalog=catalog, decisions=decisions)
            except InputError as error:
                raise InputError(_within(entry, folder, each) for each in error.problems) from None
            yield review


def _hash_of_content_in(body: str) -> str:
    """A review's content stands first in its body. Hashing it there saves a third of the time of reading a ledger."""
    end = body.rfind("}", 0, body.rfind('"previous":')) + 1
    return sha256(body[len('{"content":') : end].encode()).hexdigest()


def _within(entry: Entry, folder: Path, problem: Problem) -> Problem:
    """Names the entry in place of the scratch folder."""
    if not Path(problem.place.file).is_relative_to(folder):
        return problem
    name = Path(problem.place.file).relative_to(folder).as_posix()
    return problem._replace(place=problem.place._replace(file=f"entry {entry.number}, {name}"))


def _stored_parts(connection: Connection, file_hash: str) -> Iterator[bytes]:
    columns = tables.parts.c
    of_file = columns.file_hash == file_hash
    positions = connection.scalars(select(columns.position).where(of_file).order_by(columns.position)).all()
    for position in range(len(positions)):  # A part that was renumbered reads as empty, which no part is.
        yield connection.scalar(select(columns.data).where(of_file, columns.position == position)) or b""
