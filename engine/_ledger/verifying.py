"""Checks everything that a ledger stores."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from sqlalchemy import select

from .._bundle import JSON, NO_HASH, SIGNS_OF_DAMAGE, Damaged, Entry, keys_of
from . import tables
from .store import Ledger


class Verification(NamedTuple):
    entries: int
    head: str
    faults: list[str]  # Each a sentence that names its place.
    noted: int | None  # The entry that has the hash noted earlier.


def verify(where: str, head: str | None = None) -> Verification:
    """`head` is a head hash noted earlier. Some entry must still have it."""
    faults: list[str] = []
    chain = {NO_HASH: 0}
    try:
        with Ledger(where) as ledger:
            for fault in _faults(ledger, chain):
                faults.append(fault)  # One by one, to keep those found before the database gives out.
    except Damaged as damage:
        faults += (each.cause for each in damage.problems)
    if head is not None and head not in chain:
        faults.append(f"No entry has the hash {head}: the end was cut off, or the ledger was rewritten.")
    return Verification(entries=len(chain) - 1, head=next(reversed(chain)), faults=faults, noted=chain.get(head or ""))


def _faults(ledger: Ledger, chain: dict[str, int]) -> Iterator[str]:
    """Fills `chain` with each entry's hash and number."""
    # These are read first, so that an entry saved meanwhile cannot look like the remains of a removed one.
    with ledger.database.reading() as connection:
        if ledger.database.is_file:
            found = connection.exec_driver_sql("PRAGMA integrity_check(5)").scalars().all()
            yield from (f"The database is damaged: {each}." for each in found if each != "ok")
        stray_files = set(connection.scalars(select(tables.parts.c.file_hash).distinct()))
        stray_numbers = set(connection.scalars(select(tables.keys.c.number).distinct()))
    sound: set[str] = set()  # The hashes of the files that were found intact.
    number, previous = 0, NO_HASH  # Of the entry before.
    all_read = True
    for row in ledger.rows():
        stray_numbers.discard(row.number)
        chain[str(row.hash)] = row.number
        if row.number > number + 1:
            all_read = False
            stray_numbers = {each for each in stray_numbers if each not in range(number + 1, row.number)}
            if row.number == number + 2:
                yield f"Entry {number + 1} was removed."
            else:
                yield f"Entries {number + 1} to {row.number - 1} were removed."
        try:
            entry = ledger.checked(row)
            if entry.content_hash != row.content_hash:  # `checked` takes the content as it is written in the body.
                raise ValueError("the content is not in its canonical form")
            if row.number <= number + 1 and entry.previous != previous:
                yield f"Entry {row.number} does not follow from entry {number}: one of them was rewritten."
            stray_files.difference_update(entry.files.values())
            yield from _faults_within(ledger, entry, sound)
        except SIGNS_OF_DAMAGE:
            all_read = False
            yield f"Entry {row.number} was altered."
        number, previous = row.number, row.hash
    for each in sorted(stray_numbers, key=str):
        yield f"Entry {each} was removed: {tables.keys.name} still lists it."
    if stray_files and all_read:
        first = min(map(str, stray_files))
        yield (
            f"{len(stray_files)} stored files, such as {first}, belong to no entry: "
            f"an entry after {number} was removed, or {tables.parts.name} was altered."
        )


def contradictions(entry: Entry, review: dict[str, Any]) -> Iterator[str]:
    """Lists show what the entry itself says of its review, so that must be what the stored review says."""
    claims = {"verdict": entry.content["verdict"], "procedure": entry.test["procedure"], "id": entry.test["id"]}
    for what, claim in claims.items():
        if claim != review[what]:
            yield f"Entry {entry.number} gives the {what} '{claim}', but its stored review gives '{review[what]}'."
    mismatches = [each["result"] for each in review["audit"] if each["status"] == "mismatch"]
    if "outline" in entry.content and entry.content["outline"]["mismatches"] != mismatches:
        yield f"Entry {entry.number} and its stored review list different audit mismatches."


def _faults_within(ledger: Ledger, entry: Entry, sound: set[str]) -> Iterator[str]:
    for name, file_hash in entry.files.items():
        if file_hash not in sound:
            try:
                for _ in ledger.blocks(entry, name):  # Reading a file to its end checks it.
                    pass
                sound.add(file_hash)
            except Damaged as damage:
                yield from (each.cause for each in damage.problems)
    if not entry.note and entry.files[JSON] in sound:
        yield from contradictions(entry, json.loads(ledger.read(entry, JSON)))
    with ledger.database.reading() as connection:
        keys = set(connection.scalars(select(tables.keys.c.key).where(tables.keys.c.number == entry.number)))
    if keys != keys_of(entry):
        yield f"Entry {entry.number}: its rows in {tables.keys.name}, which history reads, were altered or removed."
