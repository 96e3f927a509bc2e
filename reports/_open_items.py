"""All that is left to do on a record and on those that it links: one item for each cause."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from ..engine._model import Finding, Need, Reason, Review
from ..engine._packs import POSSIBLE_VALUES
from ._wording.findings import need_text, owners_text
from ._wording.verdict import paths_in_unread_columns

Action = Literal["repeat or correct", "await a decision", "supply"]
_ACTIONS: dict[str, Action] = {"violated": "repeat or correct", "review": "await a decision"}
_FindingKey = tuple[str, str | None, str | None]  # The id of a record, a rule, and a subject.

# By the groups or rows that lack them: the facts, each with the findings that ask for it.
MissingFacts = dict[tuple[str, ...], dict[Need, list[Finding]]]


class OpenItem(NamedTuple):
    """`findings` ask for one and the same thing. The `consequences` would go away with them."""

    record: str  # The id of the record in which it arises.
    action: Action
    findings: list[Finding]
    consequences: list[Finding]

    @property
    def remedy(self) -> str:
        return self.findings[0].remedy


def open_items(review: Review, *, with_linked: bool = True) -> list[OpenItem]:
    """What stands against the verdict, apart from missing facts. The linked records come first."""
    reviews = [each for each in review.family() if each.exit_code] if with_linked else [review]
    items: list[OpenItem] = []
    item_of: dict[_FindingKey, OpenItem] = {}
    for member in reviews:
        grouping = _Grouping(member.id)
        for finding in sorted(_against_the_verdict(member), key=_causes_first):
            causes = _keys(finding.because, member.id) if _is_consequence(finding) else ()
            item = next((item_of[key] for key in causes if key in item_of), None)
            item = item or grouping.item_of_an_impossible_source(finding)
            if item:
                item.consequences.append(finding)
            else:
                item = grouping.add(finding)
            item_of[member.id, finding.rule, finding.subject] = item
        items += grouping.items
    return items


def ids_of_findings(items: Iterable[OpenItem]) -> set[int]:
    """The `id()` of each finding that the items show. Hashing a finding would look up all its sources."""
    return {id(each) for item in items for each in item.findings + item.consequences}


def _against_the_verdict(review: Review) -> list[Finding]:
    """The deciding findings. If they arise from too few valid rows, the findings that voided rows come first."""
    deciding = [each for each in review.findings if each.deciding]
    voiding = []
    if any(reason.record is None for each in deciding for reason in each.because):
        keys = {(reason.rule, reason.subject) for row in review.voided for reason in row.reasons}
        voiding = [each for each in review.findings if not each.deciding and (each.rule, each.subject) in keys]
    others = [each for each in deciding if each.outcome != "review" and not each.needs]
    doubts = [each for each in deciding if each.outcome == "review"]
    doubts.sort(key=lambda each: each.doubt.weight if each.doubt else 0, reverse=True)
    return voiding + others + doubts


def _causes_first(finding: Finding) -> tuple[bool, bool]:
    return _is_consequence(finding), finding.rule != POSSIBLE_VALUES


def _is_consequence(finding: Finding) -> bool:
    return finding.follows or any(reason.record for reason in finding.because)


def _keys(reasons: Iterable[Reason], record: str) -> Iterator[_FindingKey]:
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

    def item_of_an_impossible_source(self, finding: Finding) -> OpenItem | None:
        if not self._impossible:  # Sources take time to look up.
            return None
        return next((self._impossible[each.path] for each in finding.sources if each.path in self._impossible), None)

    def add(self, finding: Finding) -> OpenItem:
        action = _ACTIONS.get(finding.outcome, "supply")
        keys: list[tuple[object, ...]] = [(action, finding.rule)]
        if finding.remedy and finding.outcome == "violated":
            voided_row = None if finding.deciding else finding.subject
            keys.append((finding.remedy, voided_row, finding.kind))
        item = next((self._by_key[key] for key in keys if key in self._by_key), None)
        if item is None:
            item = OpenItem(self._record, action, findings=[], consequences=[])
            self.items.append(item)
        for key in keys:
            self._by_key.setdefault(key, item)
        item.findings.append(finding)
        if finding.rule == POSSIBLE_VALUES:
            self._impossible.update((each.path, item) for each in finding.sources)
        return item


def missing_facts(review: Review, *, with_linked: bool = False) -> MissingFacts:
    """Each fact once, however many rows lack it. Those that an unread column may hold are left out."""
    unread = paths_in_unread_columns(review)
    alike: dict[tuple[str, str], list[tuple[Need, Finding]]] = {}
    for finding in review.findings:
        for need in finding.needs if finding.deciding else ():
            if need.path not in unread and (with_linked or not need.record):
                outer_list = need.path.partition("[")[0]  # The same label may stand in two lists.
                alike.setdefault((outer_list, need.label), []).append((need, finding))
    missing: MissingFacts = {}
    for requests in alike.values():
        first_need, _ = requests[0]
        owners = tuple(dict.fromkeys(need.owner for need, _ in requests))
        first_of_each_rule: dict[str, Finding] = {}
        for _, finding in requests:
            first_of_each_rule.setdefault(finding.rule, finding)
        missing.setdefault(owners, {})[first_need] = list(first_of_each_rule.values())
    return missing


def closing_list(review: Review) -> dict[str, list[tuple[Action, str]]]:
    """By the id of each record: its unread columns, open items and missing facts, each as an action and a text."""
    items = open_items(review)
    by_record: dict[str, list[tuple[Action, str]]] = {}
    for member in review.family():
        if member.exit_code and (tasks := list(_tasks(member, items))):
            by_record[member.id] = list(dict.fromkeys(by_record.get(member.id, []) + tasks))
    return by_record


def _tasks(review: Review, items: list[OpenItem]) -> Iterator[tuple[Action, str]]:
    for column in review.unread:
        yield "supply", f"{column.text} {column.cure}"
    for item in items:
        if item.record == review.id:
            yield item.action, " ".join([*(each.rationale for each in item.findings), item.remedy]).strip()
    for owners, needs in missing_facts(review).items():
        facts = "; ".join(map(need_text, needs))
        owner = owners_text(owners)
        yield "supply", f"{facts} (for {owner})." if owner else f"{facts}."
