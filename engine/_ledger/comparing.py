"""Differences between two reviews, read from their JSON, and between two entries."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from .._bundle import INPUTS, JSON, RULES, VALUES, Entry
from .store import Ledger

Data = dict[str, Any]


class Change(NamedTuple):
    """`before` or `after` is None for something added or removed."""

    topic: str
    name: str
    before: str | None
    after: str | None


def _changes(before: Mapping[tuple[str, str], str], after: Mapping[tuple[str, str], str]) -> list[Change]:
    return [
        Change(*key, before.get(key), after.get(key))
        for key in {**before, **after}
        if before.get(key) != after.get(key)
    ]


def in_substance(before: Data, after: Data) -> list[Change]:
    """Verdicts, outcomes, what is missing, withheld or voided, results, and audited figures; linked tests too."""
    return _changes(_table(_substance(before)), _table(_substance(after)))


def in_wording(before: Data, after: Data) -> list[Change]:
    """The summaries and rationales that both have, where the outcome is the same."""
    changed = {each.name for each in in_substance(before, after)}
    changes = _changes(_table(_wording(before)), _table(_wording(after)))
    return [each for each in changes if each.before and each.after and each.name not in changed]


def between_entries(ledger: Ledger, before: Entry, after: Entry) -> list[Change]:
    reviews = (json.loads(ledger.read(each, JSON)) for each in (before, after))
    return in_substance(*reviews) + _changes(_table(_inputs(ledger, before)), _table(_inputs(ledger, after)))


def _table(rows: Iterator[tuple[str, str, str]]) -> dict[tuple[str, str], str]:
    """Rows of one name are numbered, so that none hides another."""
    seen: Counter[tuple[str, str]] = Counter()
    table = {}
    for topic, name, value in rows:
        seen[topic, name] += 1
        table[topic, name if seen[topic, name] == 1 else f"{name} #{seen[topic, name]}"] = value
    return table


def _with_linked(review: Data, prefix: str = "") -> Iterator[tuple[str, Data]]:
    yield prefix, review
    for other in review["linked"]:
        yield from _with_linked(other, f"{prefix}{other['id']}: ")


def _name(finding: Data) -> str:
    return f"{finding['rule']}, {finding['subject']}" if finding["subject"] else str(finding["rule"])


def _substance(whole: Data) -> Iterator[tuple[str, str, str]]:
    for prefix, review in _with_linked(whole):
        yield "verdict", f"{prefix}verdict", review["verdict"]
        for each in review["findings"]:
            missing = f" ({', '.join(sorted(each['missing']))})" if each["missing"] else ""
            yield "findings", prefix + _name(each), each["outcome"] + ", provisional" * each["provisional"] + missing
        for group, mark in (("results", ""), ("provisional_results", ", provisional")):
            for key, each in review[group].items():
                figure = f"{'at most ' * each.get('at_most', False)}{each['rounded']} {each['unit']}".rstrip()
                yield "results", prefix + key + mark, f"{figure} ({each['value']!r})"
        yield from (("results", prefix + name, "withheld") for name in review["withheld"])
        yield from (("findings", prefix + subject, "voided") for subject in review["voided"])
        yield from (("audit", prefix + each["result"], each["status"]) for each in review["audit"])


def _wording(whole: Data) -> Iterator[tuple[str, str, str]]:
    for prefix, review in _with_linked(whole):
        yield "wording", f"{prefix}summary", review["summary"]
        yield from (("wording", prefix + _name(each), each["rationale"]) for each in review["findings"])


def _inputs(ledger: Ledger, entry: Entry) -> Iterator[tuple[str, str, str]]:
    content = entry.content
    yield from (("values", path, text) for path, text in json.loads(ledger.read(entry, VALUES)).items())
    for name, file_hash in content["files"].items():
        if name.startswith((INPUTS, RULES)):
            yield "files", name, file_hash
    for each in content["decisions"]:
        name = f"{each['record']}: {_name(each)}" if each["record"] else _name(each)
        yield (
            "decisions",
            name,
            f"{'accepted' if each['accepted'] else 'rejected'} by {each['reviewer']}: {each['reason']}",
        )
    yield "options", "provisional", "yes" if content["provisional"] else "no"
    yield "options", "audit", "yes" if content["audit"] else "no"
    yield "options", "vaporgate", content["engine"]
