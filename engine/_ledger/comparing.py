"""Differences between two reviews, read from their JSON, and between two entries."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from .._bundle import ATTACHMENTS, INPUTS, JSON, RULES, VALUES, Entry
from .labels import Labels
from .store import Ledger

Data = dict[str, Any]


class Change(NamedTuple):
    """`before` or `after` is None for something added or removed. The last three say the same for a person."""

    topic: str
    name: str
    before: str | None
    after: str | None
    label: str
    shown_before: str | None
    shown_after: str | None


class _Compared(NamedTuple):
    topic: str
    name: str
    value: str
    label: str = ""
    shown: str = ""  # If it is not the value itself.
    number: float | None = None  # A result, unrounded.


def _changes(before: Iterable[_Compared], after: Iterable[_Compared]) -> list[Change]:
    earlier, later = _numbered(before), _numbered(after)
    changes = []
    for key, row in {**earlier, **later}.items():
        pair = earlier.get(key), later.get(key)
        old, new = (each and each.value for each in pair)
        if old != new:
            changes.append(Change(row.topic, key[1], old, new, row.label or key[1], *_shown(*pair)))
    return changes


def _shown(old: _Compared | None, new: _Compared | None) -> tuple[str | None, str | None]:
    """Results that round alike are given with just enough digits to tell them apart."""
    first, second = (each and (each.shown or each.value) for each in (old, new))
    if first == second and old and new and old.number is not None and new.number is not None:
        digits = next((n for n in range(4, 17) if f"{old.number:.{n}g}" != f"{new.number:.{n}g}"), 17)
        return f"{first} ({old.number:.{digits}g})", f"{second} ({new.number:.{digits}g})"
    if first == second and old and new:
        return old.value, new.value
    return first, second


def _numbered(rows: Iterable[_Compared]) -> dict[tuple[str, str], _Compared]:
    """Rows of one name are numbered, so that none hides another."""
    seen: Counter[tuple[str, str]] = Counter()
    table = {}
    for row in rows:
        seen[row.topic, row.name] += 1
        copy = seen[row.topic, row.name]
        table[row.topic, row.name if copy == 1 else f"{row.name} #{copy}"] = row
    return table


def in_substance(before: Data, after: Data, labels: Labels | None = None) -> list[Change]:
    """Verdicts, outcomes, what is missing, withheld or voided, results, and audited figures; linked tests too."""
    labels = labels or Labels()
    known = {
        prefix + key: each["label"]
        for whole in (before, after)
        for prefix, review in _with_linked(whole)
        for key, each in (review["results"] | review["provisional_results"]).items()
    }
    return _changes(_substance(before, labels, known), _substance(after, labels, known))


def between_reviews(before: Data, after: Data) -> list[Change]:
    """The changes in substance; then the summaries and rationales that were reworded, where the outcome is the same."""
    substance = in_substance(before, after)
    changed = {each.name for each in substance}
    wording = _changes(_wording(before), _wording(after))
    return substance + [each for each in wording if each.before and each.after and each.name not in changed]


def between_entries(ledger: Ledger, before: Entry, after: Entry) -> list[Change]:
    labels = Labels.of_entries(ledger, before, after)
    earlier, later = (json.loads(ledger.read(each, JSON)) for each in (before, after))
    inputs = _changes(_inputs(ledger, before), _inputs(ledger, after))
    return in_substance(earlier, later, labels) + [
        each._replace(label=labels.of_value(each.name)) if each.topic == "values" else each for each in inputs
    ]


def _with_linked(review: Data, prefix: str = "") -> Iterator[tuple[str, Data]]:
    yield prefix, review
    for other in review["linked"]:
        yield from _with_linked(other, f"{prefix}{other['id']}: ")


def _name(finding: Data) -> str:
    return f"{finding['rule']}, {finding['subject']}" if finding["subject"] else str(finding["rule"])


def _title(finding: Data, procedure: str, labels: Labels) -> str:
    subject = finding["subject"]
    return f"{finding['title']} ({labels.of_path(procedure, subject)})" if subject else str(finding["title"])


def _substance(whole: Data, labels: Labels, results: dict[str, str]) -> Iterator[_Compared]:
    """`results` has the labels of results, which a review leaves out of those that it withholds."""
    for prefix, review in _with_linked(whole):
        procedure, verdict = review["procedure"], review["verdict"]
        yield _Compared("verdict", f"{prefix}verdict", verdict, shown=verdict.replace("_", " "))
        for each in review["findings"]:
            outcome = each["outcome"] + (", provisional" if each["provisional"] else "")
            missing = sorted(each["missing"])
            value, shown = outcome, outcome.replace("_", " ")
            if missing:
                value += f" ({', '.join(missing)})"
                named = [labels.of_path(procedure, path) for path in missing[:3]]
                shown += f" ({'; '.join(named)}{f'; and {len(missing) - 3:,} more' if missing[3:] else ''})"
            yield _Compared("findings", prefix + _name(each), value, prefix + _title(each, procedure, labels), shown)
        for group, mark in (("results", ""), ("provisional_results", ", provisional")):
            for key, each in review[group].items():
                figure = f"{'at most ' if each.get('at_most') else ''}{each['rounded']} {each['unit']}".rstrip()
                value, label = f"{figure} ({each['value']!r})", prefix + each["label"] + mark
                yield _Compared("results", prefix + key + mark, value, label, figure, each["value"])
        for name in review["withheld"]:
            label = results.get(prefix + name) or labels.of_result(procedure, name)
            yield _Compared("results", prefix + name, "withheld", prefix + label)
        for subject in review["voided"]:
            yield _Compared("findings", prefix + subject, "voided", prefix + labels.of_path(procedure, subject))
        for each in review["audit"]:
            yield _Compared("audit", prefix + each["result"], each["status"], prefix + each["label"])


def _wording(whole: Data) -> Iterator[_Compared]:
    labels = Labels()
    for prefix, review in _with_linked(whole):
        yield _Compared("wording", f"{prefix}summary", review["summary"])
        for each in review["findings"]:
            title = _title(each, review["procedure"], labels)
            yield _Compared("wording", prefix + _name(each), each["rationale"], prefix + title)


def _inputs(ledger: Ledger, entry: Entry) -> Iterator[_Compared]:
    content = entry.content
    yield from (_Compared("values", path, text) for path, text in json.loads(ledger.read(entry, VALUES)).items())
    for name, file_hash in content["files"].items():
        if name.startswith((INPUTS, RULES, ATTACHMENTS)):
            yield _Compared("files", name, file_hash)
    for each in content["decisions"]:
        name = f"{each['record']}: {_name(each)}" if each["record"] else _name(each)
        done = "overruled" if each.get("overrules") else "accepted" if each["accepted"] else "rejected"
        yield _Compared("decisions", name, f"{done} by {each['reviewer']}: {each['reason']}")
    yield _Compared("options", "provisional", "yes" if content["provisional"] else "no")
    yield _Compared("options", "audit", "yes" if content["audit"] else "no")
    yield _Compared("options", "vaporgate", content["engine"])
