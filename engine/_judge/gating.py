"""States findings to the gate, and reads back what it concluded and why."""

from collections.abc import Iterator
from functools import cached_property

from .._gate import Fact, chain, fact
from .._model import GATING, Field, Item, Reason, Voided, Withheld, listing
from .._packs import Pack
from .findings import Case

_MOST_REASONS = 10
_YES_NO = {True: "yes", False: "no"}


class Gate:
    """The gate's conclusions on a list of cases, which are known to it by position."""

    def __init__(self, pack: Pack, cases: list[Case]) -> None:
        self._pack = pack
        self._cases = cases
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
        self.is_shut_for_good = any(cases[number].finding.outcome == "violated" for number in self._shutting)
        self.is_clear = all(
            cases[number].finding.origin == "cross_check" for number in self._standing
        )  # But for doubts.
        self._blocking: dict[str, list[int]] = {}
        for number in withholding:
            for name in dict.fromkeys(cases[number].blocks):
                self._blocking.setdefault(name, []).append(number)
        self._lost: dict[frozenset[Field], tuple[Reason, ...]] = {}
        self.voided: dict[Item, list[Case]] = {}
        for number in findings("voided"):
            if (row := cases[number].row) is not None:
                self.voided.setdefault(row, []).append(cases[number])

    def _facts(self) -> Iterator[Fact]:
        for number, case in enumerate(self._cases):
            if case.finding.kind not in GATING or case.finding.outcome in ("met", "not_applicable"):
                continue
            if case.finding.is_note or case.finding.outcome == "withheld":  # Another finding withholds the result.
                continue
            row = self._rows.setdefault(case.row, len(self._rows)) if case.row is not None else -1 - number
            yield fact(
                "finding",
                finding=number,
                row=row,
                outcome="violated" if case.finding.outcome == "violated" else "unsettled",
                effect="row" if case.voids else "results" if case.blocks else "test",
                waivable=_YES_NO[case.waivable],
            )
            if case.approved_in_time is not None:
                yield fact("approval", finding=number, row=row, prior=_YES_NO[case.approved_in_time])
            for name in case.blocks:
                yield fact("blocks", finding=number, row=row, result=self._results[name])
        for name, number in self._results.items():
            yield fact("result", result=number)
            for source in self._pack.results[name].nearest_needs:
                yield fact("needs", result=number, source=self._results[source])

    def cases(self) -> list[Case]:
        """The cases, each marked with what came of it."""
        return [self._marked(number, case) for number, case in enumerate(self._cases)]

    def _marked(self, number: int, case: Case) -> Case:
        finding = case.finding
        if number in self._waived and finding.decision and finding.decision.overrules:
            told = f"Overruled by {finding.decision.reviewer}: {finding.decision.reason}"
            return case.adding(told, outcome="waived")
        if number in self._waived and (approval := finding.approval):
            told = f"Waived by {approval.authority} on {approval.date} ({approval.reference})."
            return case.adding(told, outcome="waived")
        if number in self._standing:
            labels = [f"the {self._pack.results[name].definition.label}" for name in case.blocks]
            effect = f"Withholds {listing(labels)}." if labels else "Withholds every result."
            because = finding.because or self._voidings(case)
            follows = case.for_want_of_rows and finding.outcome == "violated"
            return case.changed(deciding=True, effect=effect, because=because, follows=follows)
        if case.row in self.voided and case.row is not None and finding.outcome in ("violated", "missing", "review"):
            voids = case.voids and finding.outcome == "violated"
            return case.changed(effect=f"Voids {case.row.label}." if voids else f"No effect: {case.row.label} is void.")
        return case

    def _voidings(self, case: Case) -> tuple[Reason, ...]:
        """For a rule that counts valid rows, why rows were lost."""
        lists = case.judgement.rule.survivor_lists if case.judgement else frozenset()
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

    def _reason(self, case: Case) -> Reason:
        finding = case.finding
        return Reason(finding.rationale, finding.rule, finding.subject, None, finding.because or self._voidings(case))

    def _reasons(self, numbers: list[int]) -> tuple[Reason, ...]:
        cases = sorted((self._cases[number] for number in numbers), key=lambda case: case.finding.outcome != "violated")
        return _capped([self._reason(case) for case in cases[:_MOST_REASONS]], len(cases))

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
