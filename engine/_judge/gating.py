"""States findings to the gate, and reads back what it concluded and why."""

from collections.abc import Iterator
from functools import cached_property

from .._gate import Fact, chain, fact
from .._model import GATING, Field, Item, Reason, Voided, Withheld, listing
from .._packs import Pack
from .drafts import DraftFinding

_MOST_REASONS = 10
_YES_NO = {True: "yes", False: "no"}


class Gate:
    """The gate's conclusions on a list of drafts, which are known to it by position."""

    def __init__(self, pack: Pack, drafts: list[DraftFinding]) -> None:
        self._pack = pack
        self._drafts = drafts
        self._rows: dict[Item | None, int] = {}
        self._results = {name: number for number, name in enumerate(pack.results)}
        concluded: dict[object, list[dict[str, int]]] = {}
        for each in chain(pack.policy, self._facts()):
            numbers = {name: value for name, value in each if isinstance(value, int)}
            concluded.setdefault(dict(each)["is"], []).append(numbers)

        def findings(what: str) -> list[int]:
            return sorted({each["finding"] for each in concluded.get(what, [])})

        released = {each["result"] for each in concluded.get("released", [])}
        blocked = {each["result"] for each in concluded.get("blocked", [])}
        self.released = {name for name, number in self._results.items() if number in released}
        self._blocked = {name for name, number in self._results.items() if number in blocked}
        self._waived = set(findings("waived"))
        self._shutting = findings("shuts")
        withholding = findings("withholds")
        self._standing = {*self._shutting, *withholding}
        self.is_shut_for_good = any(drafts[number].finding.outcome == "violated" for number in self._shutting)
        self.is_clear = all(
            drafts[number].finding.origin == "cross_check" for number in self._standing
        )  # But for doubts.
        self._blocking: dict[str, list[int]] = {}
        for number in withholding:
            for name in dict.fromkeys(drafts[number].blocks):
                self._blocking.setdefault(name, []).append(number)
        self._lost: dict[frozenset[Field], tuple[Reason, ...]] = {}
        self.voided: dict[Item, list[DraftFinding]] = {}
        for number in findings("voided"):
            if (row := drafts[number].row) is not None:
                self.voided.setdefault(row, []).append(drafts[number])

    def _facts(self) -> Iterator[Fact]:
        for number, draft in enumerate(self._drafts):
            if draft.finding.kind not in GATING or draft.finding.outcome in ("met", "not_applicable"):
                continue
            if draft.finding.is_note or draft.finding.outcome == "withheld":  # Another finding withholds the result.
                continue
            row = self._rows.setdefault(draft.row, len(self._rows)) if draft.row is not None else -1 - number
            yield fact(
                "finding",
                finding=number,
                row=row,
                outcome="violated" if draft.finding.outcome == "violated" else "unsettled",
                effect="row" if draft.voids else "results" if draft.blocks else "test",
                waivable=_YES_NO[draft.waivable],
            )
            if draft.approved_in_time is not None:
                yield fact("approval", finding=number, row=row, prior=_YES_NO[draft.approved_in_time])
            for name in draft.blocks:
                yield fact("blocks", finding=number, row=row, result=self._results[name])
        for name, number in self._results.items():
            yield fact("result", result=number)
            for source in self._pack.results[name].nearest_needs:
                yield fact("needs", result=number, source=self._results[source])

    def drafts(self) -> list[DraftFinding]:
        """The drafts, each marked with what came of it."""
        return [self._marked(number, draft) for number, draft in enumerate(self._drafts)]

    def _marked(self, number: int, draft: DraftFinding) -> DraftFinding:
        finding = draft.finding
        if number in self._waived and finding.decision and finding.decision.overrules:
            told = f"Overruled by {finding.decision.reviewer}: {finding.decision.reason}"
            return draft.adding(told, outcome="waived")
        if number in self._waived and (approval := finding.approval):
            told = f"Waived by {approval.authority} on {approval.date} ({approval.reference})."
            return draft.adding(told, outcome="waived")
        if number in self._standing:
            labels = [f"the {self._pack.results[name].definition.label}" for name in draft.blocks]
            effect = f"Withholds {listing(labels)}." if labels else "Withholds every result."
            because = finding.because or self._voidings(draft)
            follows = draft.for_want_of_rows and finding.outcome == "violated"
            return draft.changed(deciding=True, effect=effect, because=because, follows=follows)
        if draft.row in self.voided and draft.row is not None and finding.outcome in ("violated", "missing", "review"):
            voids = draft.voids and finding.outcome == "violated"
            return draft.changed(
                effect=f"Voids {draft.row.label}." if voids else f"No effect: {draft.row.label} is void."
            )
        return draft

    def _voidings(self, draft: DraftFinding) -> tuple[Reason, ...]:
        """For a rule that counts valid rows, why rows were lost."""
        lists = draft.judgement.rule.survivor_lists if draft.judgement else frozenset()
        if lists and lists not in self._lost:
            holding = {field for field in {row.field for row in self.voided} if _holds(field, lists)}
            lost = [row for row in self.voided if row.field in holding]
            told = [
                Reason(f"The {row.label} is void.", None, row.path, None, self._why_void(row))
                for row in lost[:_MOST_REASONS]
            ]
            self._lost[lists] = _capped(told, len(lost))
        return self._lost.get(lists, ())

    def _why_void(self, row: Item) -> tuple[Reason, ...]:
        return tuple(map(self._reason, self.voided[row]))

    def _reason(self, draft: DraftFinding) -> Reason:
        finding = draft.finding
        return Reason(finding.rationale, finding.rule, finding.subject, None, finding.because or self._voidings(draft))

    def _reasons(self, numbers: list[int]) -> tuple[Reason, ...]:
        drafts = sorted(
            (self._drafts[number] for number in numbers), key=lambda draft: draft.finding.outcome != "violated"
        )
        return _capped([self._reason(draft) for draft in drafts[:_MOST_REASONS]], len(drafts))

    def voided_rows(self) -> tuple[Voided, ...]:
        return tuple(Voided(row.path, row.label, self._why_void(row)) for row in self.voided)

    def withheld(self, name: str) -> Withheld:
        spec = self._pack.results[name]
        return Withheld(
            name, spec.definition.label, spec.intermediate, (*self._closed, *self._why_blocked(name, set()))
        )

    @cached_property
    def _closed(self) -> tuple[Reason, ...]:
        return (
            (Reason("These findings stand against the test.", because=self._reasons(self._shutting)),)
            if self._shutting
            else ()
        )

    def _why_blocked(self, name: str, explained: set[str]) -> tuple[Reason, ...]:
        """A result that is reached by several routes is explained on the first."""
        if name in explained:
            return ()
        explained.add(name)
        reasons, specs = list(self._reasons(self._blocking.get(name, []))), self._pack.results
        for source in specs[name].nearest_needs:
            if source in self._blocked:
                told = f"It is calculated from the {specs[source].definition.label}, which is withheld."
                reasons.append(Reason(told, because=self._why_blocked(source, explained)))
        return tuple(reasons)


def _holds(field: Field, lists: frozenset[Field]) -> bool:
    return field in lists or not lists.isdisjoint(field.descendants())


def _capped(reasons: list[Reason], total: int) -> tuple[Reason, ...]:
    more = total - _MOST_REASONS
    if more > 0:
        return (*reasons, Reason(f"And {more:,} more, among the findings."))
    return tuple(reasons)
