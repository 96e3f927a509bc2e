"""Approvals, which come with the record, and decisions, which come from the reviewer."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from typing import Generic, TypeVar

from .._evaluation import Evaluation
from .._model import Approval, Decision, Finding, InputError, Item, Problem, Review, suggest
from .drafts import DraftFinding
from .particulars import all_linked
from .reasons import REFERRED

_Entry = TypeVar("_Entry", Approval, Decision)


class _Index(Generic[_Entry]):
    """Finds the entries that name a finding, and remembers which ever did."""

    def __init__(self, entries: Iterable[_Entry], retired: Mapping[str, str]) -> None:
        self._entries: list[_Entry] = list(entries)
        self._positions: dict[tuple[str, str | None], list[int]] = {}
        for position, each in enumerate(self._entries):
            rule = retired.get(each.rule.lower()) or each.rule.lower()
            subject = each.subject.lower() if each.subject else None
            self._positions.setdefault((rule, subject), []).append(position)
        self._used: set[int] = set()

    def naming(self, finding: Finding) -> list[_Entry]:
        """A subject is the whole path, `samples[run 1]`, or the row's name alone. Without one, every row is meant."""
        path = (finding.subject or "").lower()
        subjects = [None, path]
        if path.endswith("]"):  # A name may itself hold a bracket, so any of them may be the one that opens it.
            subjects += [path[at + 1 : -1] for at, mark in enumerate(path) if mark == "["]
        found = sorted(each for subject in subjects for each in self._positions.get((finding.rule, subject), ()))
        self._used.update(found)
        return [self._entries[position] for position in found]

    def unused(self) -> Iterator[_Entry]:
        return (each for position, each in enumerate(self._entries) if position not in self._used)


class Settlements:
    """The approvals and decisions of one review."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._approvals = _Approvals(evaluation)
        self._decisions = _Decisions(evaluation)

    def applied(self, draft: DraftFinding) -> DraftFinding:
        """A decision comes first. A violation is overruled only if no approval waives it."""
        return self._decisions.overrule(self._approvals.attach(self._decisions.settle(draft)))

    def notices(self, linked: Iterable[Review]) -> list[str]:
        """On those that matched no finding."""
        return [*self._approvals.notices(), *self._decisions.notices(linked)]


class _Approvals:
    def __init__(self, evaluation: Evaluation) -> None:
        pack, facts = evaluation.pack, evaluation.record.facts
        rows: list[Item] = facts.get("approvals", [])
        known = dict.fromkeys(rule.id for rule in pack.rules)
        if unknown := [row for row in rows if row.get("rule", "").lower() not in known | pack.retired]:
            raise InputError(_unknown_rule(row, known, facts) for row in unknown)
        self._approvals = _Index(map(_approval_in, rows), pack.retired)
        self._covers_reviews = pack.format > 1
        first_day = evaluation.defined("first_day") if rows else None
        self._first_day = first_day if isinstance(first_day, date) else None

    def attach(self, draft: DraftFinding) -> DraftFinding:
        """The gate decides what an approval does. Here it is only matched and dated."""
        outcome = draft.finding.outcome
        is_deviation = outcome == "violated" or (
            outcome == "review" and self._covers_reviews and _is_open_to_approval(draft)
        )
        naming = self._approvals.naming(draft.finding) if is_deviation else []
        if not naming:
            return draft
        approval = min(naming, key=lambda each: bool(self._defect(each)))
        defect = self._defect(approval)
        draft = draft.changed(approval=approval)._replace(approved_in_time=not defect)
        if outcome == "review" and not defect:  # The agency has already decided it.
            draft = draft.changed(outcome="violated", rationale=draft.finding.rationale.replace(f". {REFERRED}", ""))
        if not draft.waivable:
            return draft.adding("An approval is listed, but this cannot be waived.")
        return draft.adding(f"The approval listed does not waive this: {defect}.") if defect else draft

    def _defect(self, approval: Approval) -> str:
        """Why it waives nothing. Empty if it is in order."""
        if not (approval.authority and approval.reference and approval.date):
            return "it needs an authority, a date and a reference"
        if self._first_day is None:
            return "the record does not show when the test began"
        if approval.date >= self._first_day:
            return f"it is dated {approval.date}, not before the test began on {self._first_day}"
        return ""

    def notices(self) -> Iterator[str]:
        for each in self._approvals.unused():
            about = f" for {each.subject}" if each.subject else ""
            yield f"The approval of '{each.rule}'{about} matches no violation, and changes nothing."


def _approval_in(row: Item) -> Approval:
    return Approval(
        rule=row["rule"],
        subject=row.get("subject"),
        authority=row.get("authority"),
        date=row.get("date"),
        reference=row.get("reference"),
    )


def _is_open_to_approval(draft: DraftFinding) -> bool:
    """Whether an approval can settle this `review`.

    It can if the figure is a near miss, since it would waive a wider one. If the rule sends every miss to a reviewer,
    it can only where the rule itself says `waivable`.
    """
    if draft.judgement is None or not draft.waivable:
        return False
    rule = draft.judgement.rule
    return rule.review_if is not None and (not rule.review_if.is_literal or "waivable" in rule.written)


def _unknown_rule(row: Item, known: Iterable[str], facts: Item) -> Problem:
    if "rule" not in row:
        place = next(iter(row.readings.values()), facts.readings["approvals"]).place
        return Problem(place, "This approval names no rule.", "Add `rule`, as `vaporgate rules show` lists it.")
    cause = f"'{row['rule']}' is not a rule of this procedure."
    return Problem(row.readings["rule"].place, cause, suggest(row["rule"], known))


class _Decisions:
    def __init__(self, evaluation: Evaluation) -> None:
        own = [each for each in evaluation.decisions if each.record in (None, evaluation.id)]
        retired = evaluation.pack.retired
        self._decisions = _Index((each for each in own if not each.overrules), retired)
        self._overrulings = _Index((each for each in own if each.overrules), retired)

    def overrule(self, draft: DraftFinding) -> DraftFinding:
        """It reaches only a violated validity rule, and not impossible data. The gate takes it as an approval."""
        finding = draft.finding
        within_reach = draft.judgement and finding.kind == "validity" and not draft.impossible
        waived = draft.waivable and draft.approved_in_time
        if finding.outcome != "violated" or not within_reach or waived or finding.decision:
            return draft
        naming = self._overrulings.naming(finding)
        if not naming:
            return draft
        return draft.changed(decision=_narrowest(naming))._replace(waivable=True, approved_in_time=True)

    def settle(self, draft: DraftFinding) -> DraftFinding:
        """Only a `review` finding can be settled."""
        naming = self._decisions.naming(draft.finding) if draft.finding.outcome == "review" else []
        if not naming:
            return draft
        decision = _narrowest(naming)
        said = f"{'Accepted' if decision.accepted else 'Rejected'} by {decision.reviewer}: {decision.reason}"
        outcome = "met" if decision.accepted else "violated"
        impossible = not decision.accepted and bool(draft.judgement and draft.judgement.rule.impossible)
        return draft.adding(said, outcome=outcome, decision=decision)._replace(waivable=False, impossible=impossible)

    def notices(self, linked: Iterable[Review]) -> Iterator[str]:
        unused = [*self._decisions.unused(), *self._overrulings.unused()]
        family = all_linked(linked) if unused else []
        elsewhere = {finding.decision for each in family for finding in each.findings}
        for each in unused:
            if each not in elsewhere:
                hint = " For a linked record, give its id as `record`." if family and each.record is None else ""
                wanted = "violation that may be overruled" if each.overrules else "finding left to a reviewer"
                yield f"The decision on '{each.rule}' matches no {wanted}, and changes nothing.{hint}"


def _narrowest(decisions: list[Decision]) -> Decision:
    """One that names a subject outweighs one that names a record, or neither. Of equals, the last holds."""
    return max(reversed(decisions), key=lambda each: (each.subject is not None, each.record is not None))
