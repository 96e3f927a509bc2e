"""All that is left to do on a record and on those that it links: one item for each cause."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from ..engine._model import Finding, Need, Reason, Review
from ..engine._packs import POSSIBLE_VALUES
from ._phrases import owners_text, request

Action = Literal["repeat or correct", "await a decision", "supply"]
_Key = tuple[str, str | None, str | None]  # The id of a record, a rule, and a subject.


class OpenItem(NamedTuple):
    """`findings` ask for one and the same thing. The `consequences` would go away with them."""

    record: str  # The id of the record in which it arises.
    action: Action
    findings: list[Finding]
    consequences: list[Finding]

    @property
    def remedy(self) -> str:
        return self.findings[0].remedy


class Lack(NamedTuple):
    """Facts that are absent from each of the same parts of a record. Each has the findings that ask for it."""

    owners: tuple[str, ...]
    needs: dict[Need, list[Finding]]


class OpenTask(NamedTuple):
    record: str
    action: Action
    text: str


def items(review: Review, *, with_linked: bool = True) -> list[OpenItem]:
    """What stands against the verdict, but for absent facts. The linked records come first."""
    family = [each for each in review.family() if each.exit_code] if with_linked else [review]
    found: list[OpenItem] = []
    homes: dict[_Key, OpenItem] = {}
    for member in family:
        standing = _standing(member)
        grouping = _Grouping(member.id)
        for finding in sorted(standing, key=lambda each: (_is_derived(each), each.rule != POSSIBLE_VALUES)):
            causes = _keys(finding.because, member.id) if _is_derived(finding) else ()
            home = next((homes[key] for key in causes if key in homes), None) or grouping.impossible_in(finding)
            if home:
                home.consequences.append(finding)
            homes[member.id, finding.rule, finding.subject] = home or grouping.add(finding)
        found += grouping.items
    return found


def _standing(review: Review) -> list[Finding]:
    """Those that decide, with those that voided a row which is now wanted. Doubts come last, the largest first."""
    deciding = [each for each in review.findings if each.deciding]
    wanted = any(reason.record is None for each in deciding for reason in each.because)
    voiding = {(reason.rule, reason.subject) for row in review.voided for reason in row.reasons} if wanted else set()
    causes = [each for each in review.findings if not each.deciding and (each.rule, each.subject) in voiding]
    others = [each for each in deciding if each.outcome != "review" and not each.needs]
    doubts = [each for each in deciding if each.outcome == "review"]
    return causes + others + sorted(doubts, key=lambda each: -each.doubt.weight if each.doubt else 0)


def _is_derived(finding: Finding) -> bool:
    return finding.follows or any(reason.record for reason in finding.because)


def _keys(reasons: Iterable[Reason], record: str) -> Iterator[_Key]:
    for reason in reasons:
        yield reason.record or record, reason.rule, reason.subject
        yield from _keys(reason.because, record)


class _Grouping:
    """Findings share an item if they are of one rule, or if one remedy for one row would mend them."""

    def __init__(self, record: str) -> None:
        self.items: list[OpenItem] = []
        self._record = record
        self._by_key: dict[tuple[object, ...], OpenItem] = {}
        self._impossible: dict[str, OpenItem] = {}  # By the path of the value.

    def impossible_in(self, finding: Finding) -> OpenItem | None:
        """The item of an impossible value that the finding rests on."""
        sources = finding.sources if self._impossible else ()
        return next(filter(None, (self._impossible.get(each.path) for each in sources)), None)

    def add(self, finding: Finding) -> OpenItem:
        actions: dict[str, Action] = {"violated": "repeat or correct", "review": "await a decision"}
        action = actions.get(finding.outcome, "supply")
        keys: list[tuple[object, ...]] = [(action, finding.rule)]
        if finding.remedy and finding.outcome == "violated":
            keys.append((finding.remedy, None if finding.deciding else finding.subject, finding.kind))
        item = next((self._by_key[key] for key in keys if key in self._by_key), None)
        if item is None:
            item = OpenItem(self._record, action, [], [])
            self.items.append(item)
        for key in keys:
            self._by_key.setdefault(key, item)
        item.findings.append(finding)
        if finding.rule == POSSIBLE_VALUES:
            self._impossible.update((each.path, item) for each in finding.sources)
        return item


def lacks(review: Review, *, with_linked: bool = False) -> list[Lack]:
    """Each absent fact once, however many rows lack it; but not those that an unread column may hold."""
    explained = {path for column in review.unread for path in column.explains}
    facts: dict[tuple[str, str], tuple[Need, dict[str, None], dict[str, Finding]]] = {}
    for finding in (each for each in review.findings if each.deciding):
        for need in finding.needs:
            if need.path not in explained and (with_linked or not need.record):
                kind = need.path.partition("[")[0]  # The same label may stand in two lists.
                _, owners, asking = facts.setdefault((kind, need.label), (need, {}, {}))
                owners[need.owner] = None
                asking.setdefault(finding.rule, finding)
    grouped: dict[tuple[str, ...], dict[Need, list[Finding]]] = {}
    for need, owners, asking in facts.values():
        grouped.setdefault(tuple(owners), {})[need] = list(asking.values())
    return [Lack(*each) for each in grouped.items()]


def outstanding(review: Review) -> list[OpenTask]:
    """The items, unread columns and absent facts as sentences, by record."""
    found, tasks = items(review), []
    for member in (each for each in review.family() if each.exit_code):
        tasks += [OpenTask(member.id, "supply", f"{each.text} {each.cure}") for each in member.unread]
        for item in (each for each in found if each.record == member.id):
            text = " ".join([*(each.rationale for each in item.findings), item.remedy]).strip()
            tasks.append(OpenTask(member.id, item.action, text))
        for owners, needs in lacks(member):
            asked, owner = "; ".join(map(request, needs)), owners_text(owners)
            tasks.append(OpenTask(member.id, "supply", f"{asked} (for {owner})." if owner else f"{asked}."))
    return list(dict.fromkeys(tasks))
