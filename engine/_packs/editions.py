"""The editions of one procedure, and which of them a record is judged by."""

import re
from datetime import date
from decimal import localcontext
from itertools import pairwise
from pathlib import Path

from .._intake import Document, Map, PackEntry, Text, errors_at, fold, parse_date, read_record
from .._language import Run
from .._model import EXACT, Field, InputError, Place, Record, refusal, squeezed
from .model import Edition, Pack


def read_edition(head: PackEntry) -> Edition:
    """Without `edition_id`, an edition goes by the first year in its description."""
    period = PackEntry(head.mapping("in_force"), "period in force", ("from", "until"))
    since, until = _date(period.optional("from")), _date(period.optional("until"))
    if since and until and until < since:
        raise refusal(period.place, "The edition's last day in force is before its first.", "Correct the dates.")
    if (since or until) and "edition_id" not in head.tree:
        raise refusal(period.place, "An edition with dates needs a short name.", "Add `edition_id`, such as its year.")
    year = re.search(r"\b(19|20)\d\d\b", head.prose("edition"))
    name = head.prose("edition_id", year[0] if year else "undated")
    return Edition(name, stands_beside="edition_id" in head.tree, since=since, until=until)


def _date(text: Text | None) -> date | None:
    if text is None:
        return None
    with errors_at(text):
        return parse_date(text)


def in_order(editions: list[Pack]) -> list[Pack]:
    """The newest first, and last any that has no dates. Two that are in force on one day are refused."""
    dated = [each for each in editions if each.edition.is_dated]
    dated.sort(key=lambda each: each.edition.since or date.min)
    for earlier, later in pairwise(dated):
        if (earlier.edition.until or date.max) >= (later.edition.since or date.min):
            cause = f"The editions '{earlier.edition.id}' and '{later.edition.id}' are in force at the same time."
            cure = "Give the earlier one an `until` before the later one's `from`."
            raise refusal(Place(str(earlier.folder / "pack.yaml")), cause, cure)
    return [*reversed(dated), *(each for each in editions if not each.edition.is_dated)]


def named(editions: list[Pack], name: Text) -> Pack:
    for pack in editions:
        if squeezed(name) in (squeezed(pack.edition.id), squeezed(pack.about.edition)):
            return pack
    cure = f"Use one of: {', '.join(each.edition.id for each in editions)}. Or leave it out, to go by the test's date."
    raise refusal(name.place, f"There is no edition '{name}' of {editions[0].about.short}.", cure)


def choose(
    editions: list[Pack], document: Document, path: Path, root: Path, already_read: dict[Field, Record] | None = None
) -> tuple[Pack, Map]:
    """The one that the record names; or else the one in force on its first day; or one with no dates; or the newest.

    If an agency has confirmed some, only those are chosen by date. The judge doubts a choice that does not fit.
    A record that is read for its date is put in `already_read`, by the fields of the edition that read it.
    """
    pack = editions[0]
    tree = document.tree(pack.fields)
    written = (value for key, value in tree.items() if fold(key) == "edition" and isinstance(value, Text))
    name = next(written, None) if pack.format > 1 or pack.edition.stands_beside else None
    if name and name.strip():
        pack = named(editions, name)
    elif len(editions) > 1:
        candidates = [each for each in editions if each.edition.confirmed is not False]
        dated = [each for each in candidates if each.edition.is_dated]
        records = {} if already_read is None else already_read
        day = _day_of(editions, document, path, root, records=records) if dated else None
        fitting = [each for each in dated if day and each.edition.covers(day)]
        undated = [each for each in candidates if not each.edition.is_dated]
        if not fitting and len(undated) > 1:
            cure = f"Add a line 'edition:' with one of: {', '.join(each.edition.id for each in undated)}."
            raise refusal(tree.place, "Several editions are at hand, and their dates do not say which applies.", cure)
        lacks_its_date = bool(dated) and day is None
        fallback = undated[0] if undated and not lacks_its_date else candidates[0]
        pack = fitting[0] if fitting else fallback
    return pack, tree if pack is editions[0] else document.tree(pack.fields)


def _day_of(
    editions: list[Pack], document: Document, path: Path, root: Path, *, records: dict[Field, Record]
) -> date | None:
    """By the first edition that can read the record and finds a date in it."""
    for pack in editions:
        try:
            record = read_record(document.tree(pack.fields), path, pack.fields, root=root, default_zone=pack.time_zone)
        except InputError:
            continue
        records[pack.fields] = record
        if day := _first_day(pack, record):
            return day
    return None


def _first_day(pack: Pack, record: Record) -> date | None:
    """Linked records have not been read, so their files' names are taken out meanwhile."""
    links = {}
    for item in list(record.facts.walk()):
        for name, field in item.field.fields.items():
            if field.type == "link" and name in item:
                links[item, name] = item.pop(name)
    definition = pack.define("first_day")
    with localcontext(EXACT):
        day = definition.value(record.facts, Run(record).env) if definition else None
    for (item, name), path in links.items():
        item[name] = path
    return day if isinstance(day, date) else None
