"""Differences between two reviews, read from their JSON, and between two entries."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from .._bundle import ATTACHMENTS, INPUTS, JSON, RULES, VALUES, Entry
from .labels import Labels
from .store import Ledger

Data = dict[str, Any]
_MOST_MISSING_NAMED = 3


class Change(NamedTuple):
    """`before` or `after` is None for something added or removed. The last three say the same for a person."""

    topic: str
    name: str
    before: str | None
    after: str | None
    label: str
    shown_before: str | None
    shown_after: str | None


class _ComparedValue(NamedTuple):
    topic: str
    name: str
    value: str
    label: str = ""
    shown: str = ""  # If it is not the value itself.
    number: float | None = None  # A result, unrounded.

    @property
    def text(self) -> str:
        return self.shown or self.value


def _changes(before: Iterable[_ComparedValue], after: Iterable[_ComparedValue]) -> list[Change]:
    earlier, later = _numbered(before), _numbered(after)
    changes = []
    for (topic, name), row in (earlier | later).items():
        old, new = earlier.get((topic, name)), later.get((topic, name))
        if old and new and old.value == new.value:
            continue
        shown_before, shown_after = _shown(old, new)
        changes.append(
            Change(
                topic=topic,
                name=name,
                before=old.value if old else None,
                after=new.value if new else None,
                label=row.label or name,
                shown_before=shown_before,
                shown_after=shown_after,
            )
        )
    return changes


def _shown(old: _ComparedValue | None, new: _ComparedValue | None) -> tuple[str | None, str | None]:
    """Results that round alike are given with just enough digits to tell them apart."""
    if old is None or new is None or old.text != new.text:
        return old.text if old else None, new.text if new else None
    if old.number is None or new.number is None:
        return old.value, new.value
    digits = next((n for n in range(4, 17) if f"{old.number:.{n}g}" != f"{new.number:.{n}g}"), 17)
    return f"{old.text} ({old.number:.{digits}g})", f"{new.text} ({new.number:.{digits}g})"


def _numbered(rows: Iterable[_ComparedValue]) -> dict[tuple[str, str], _ComparedValue]:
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
    known: dict[str, str] = {}
    for prefix, review in (*_with_linked(before), *_with_linked(after)):
        results = review["results"] | review["provisional_results"]
        known.update((prefix + key, each["label"]) for key, each in results.items())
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


def _substance(whole: Data, labels: Labels, result_labels: dict[str, str]) -> Iterator[_ComparedValue]:
    """A review gives no label for a result that it withholds, so `result_labels` has those of the other review."""
    for prefix, review in _with_linked(whole):
        procedure, verdict = review["procedure"], review["verdict"]
        yield _ComparedValue("verdict", f"{prefix}verdict", verdict, shown=verdict.replace("_", " "))
        for each in review["findings"]:
            yield _finding(each, prefix, procedure, labels)
        for group, mark in (("results", ""), ("provisional_results", ", provisional")):
            for key, each in review[group].items():
                bound = "at most " if each.get("at_most") else ""
                figure = f"{bound}{each['rounded']} {each['unit']}".rstrip()
                yield _ComparedValue(
                    topic="results",
                    name=prefix + key + mark,
                    value=f"{figure} ({each['value']!r})",
                    label=prefix + each["label"] + mark,
                    shown=figure,
                    number=each["value"],
                )
        for name in review["withheld"]:
            label = result_labels.get(prefix + name) or labels.of_result(procedure, name)
            yield _ComparedValue("results", prefix + name, "withheld", label=prefix + label)
        for subject in review["voided"]:
            label = labels.of_path(procedure, subject)
            yield _ComparedValue("findings", prefix + subject, "voided", label=prefix + label)
        for each in review["audit"]:
            yield _ComparedValue("audit", prefix + each["result"], each["status"], label=prefix + each["label"])


def _finding(finding: Data, prefix: str, procedure: str, labels: Labels) -> _ComparedValue:
    value = finding["outcome"] + (", provisional" if finding["provisional"] else "")
    shown = value.replace("_", " ")
    if missing := sorted(finding["missing"]):
        named = [labels.of_path(procedure, path) for path in missing[:_MOST_MISSING_NAMED]]
        if len(missing) > len(named):
            named.append(f"and {len(missing) - len(named):,} more")
        value += f" ({', '.join(missing)})"
        shown += f" ({'; '.join(named)})"
    label = prefix + _title(finding, procedure, labels)
    return _ComparedValue("findings", prefix + _name(finding), value, label=label, shown=shown)


def _kind_of_decision(decision: Data) -> str:
    if decision.get("overrules"):
        return "overruled"
    return "accepted" if decision["accepted"] else "rejected"


def _wording(whole: Data) -> Iterator[_ComparedValue]:
    labels = Labels()
    for prefix, review in _with_linked(whole):
        yield _ComparedValue("wording", f"{prefix}summary", review["summary"])
        for each in review["findings"]:
            title = _title(each, review["procedure"], labels)
            yield _ComparedValue("wording", prefix + _name(each), each["rationale"], prefix + title)


def _inputs(ledger: Ledger, entry: Entry) -> Iterator[_ComparedValue]:
    content = entry.content
    yield from (_ComparedValue("values", path, text) for path, text in json.loads(ledger.read(entry, VALUES)).items())
    for name, file_hash in content["files"].items():
        if name.startswith((INPUTS, RULES, ATTACHMENTS)):
            yield _ComparedValue("files", name, file_hash)
    for each in content["decisions"]:
        name = f"{each['record']}: {_name(each)}" if each["record"] else _name(each)
        yield _ComparedValue("decisions", name, f"{_kind_of_decision(each)} by {each['reviewer']}: {each['reason']}")
    yield _ComparedValue("options", "provisional", "yes" if content["provisional"] else "no")
    yield _ComparedValue("options", "audit", "yes" if content["audit"] else "no")
    yield _ComparedValue("options", "vaporgate", content["engine"])
