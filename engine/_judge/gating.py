"""States findings to the gate, and reads back what it concluded and why."""

from collections.abc import Iterator
from functools import cached_property

from .._gate import Fact, chain, fact
from .._model import GATING, Field, Finding, Item, Reason, Voided, Withheld, listing
from .._packs import Pack
from .drafts import DraftFinding

_MOST_REASONS = 10


class Gate:
    """The gate's conclusions on a list of findings. It knows findings, rows and results by their positions."""

    def __init__(self, pack: Pack, drafts: list[DraftFinding]) -> None:
        self._pack = pack
        self._drafts = drafts
        self._conclusions = [dict(each) for each in chain(pack.policy, _facts(pack, drafts))]
        names = list(pack.results)
        self.released = {names[at] for at in self._concluded("released", "result")}
        self._blocked = {names[at] for at in self._concluded("blocked", "result")}
        self._waived = set(self._concluded("waived", "finding"))
        self._shutting = self._concluded("shuts", "finding")
        withholding = self._concluded("withholds", "finding")
        self._deciding = {*self._shutting, *withholding}
        self._withholding: dict[str, list[int]] = {}  # By the name of the result.
        for at in withholding:
            for name in dict.fromkeys(drafts[at].blocks):
                self._withholding.setdefault(name, []).append(at)
        self.voided: dict[Item, list[DraftFinding]] = {}
        for at in self._concluded("voided", "finding"):
            row = drafts[at].row
            assert row is not None
            self.voided.setdefault(row, []).append(drafts[at])
        self._lost_rows: dict[frozenset[Field], tuple[Reason, ...]] = {}

    def _concluded(self, sort: str, name: str) -> list[int]:
        """The positions that conclusions of this sort give under this name."""
        return sorted({int(each[name]) for each in self._conclusions if each["is"] == sort})

    @property
    def is_shut_by_a_violation(self) -> bool:
        """If so, nothing that is found or supplied later can open it."""
        return any(self._drafts[at].finding.outcome == "violated" for at in self._shutting)

    @property
    def is_open_but_for_cross_checks(self) -> bool:
        return all(self._drafts[at].finding.origin == "cross_check" for at in self._deciding)

    def marked_drafts(self) -> list[DraftFinding]:
        """The findings, each with what came of it."""
        return [self._marked(at, draft) for at, draft in enumerate(self._drafts)]

    def _marked(self, at: int, draft: DraftFinding) -> DraftFinding:
        finding, row = draft.finding, draft.row
        if at in self._waived:
            return draft.adding(_who_waived(finding), outcome="waived")
        if at in self._deciding:
            labels = [f"the {self._pack.results[name].definition.label}" for name in draft.blocks]
            return draft.changed(
                deciding=True,
                effect=f"Withholds {listing(labels)}." if labels else "Withholds every result.",
                stops="results" if labels else "test",
                because=self._reasons_behind(draft),
                follows=draft.for_want_of_rows and finding.outcome == "violated",
            )
        if row is not None and row in self.voided and finding.outcome in ("violated", "missing", "review"):
            if draft.voids_its_row:
                return draft.changed(effect=f"Voids {row.label}.", stops="row")
            return draft.changed(effect=f"No effect: {row.label} is void.")
        return draft

    def _reasons_behind(self, draft: DraftFinding) -> tuple[Reason, ...]:
        """Those of a linked record; or, for a rule that counts valid rows, why rows were lost."""
        lists = draft.judgement.rule.survivor_lists if draft.judgement else None
        if draft.finding.because or not lists:
            return draft.finding.because
        if lists not in self._lost_rows:
            voided_lists = {row.field for row in self.voided}
            counted = {field for field in voided_lists if not lists.isdisjoint((field, *field.descendants()))}
            lost = [row for row in self.voided if row.field in counted]
            reasons = [
                Reason(f"The {row.label} is void.", subject=row.path, because=self._why_void(row))
                for row in lost[:_MOST_REASONS]
            ]
            self._lost_rows[lists] = _with_the_rest_counted(reasons, len(lost))
        return self._lost_rows[lists]

    def _why_void(self, row: Item) -> tuple[Reason, ...]:
        return tuple(map(self._reason, self.voided[row]))

    def _reason(self, draft: DraftFinding) -> Reason:
        finding = draft.finding
        return Reason(finding.rationale, finding.rule, finding.subject, because=self._reasons_behind(draft))

    def _reasons(self, positions: list[int]) -> tuple[Reason, ...]:
        """Violations come first."""
        drafts = sorted((self._drafts[at] for at in positions), key=lambda each: each.finding.outcome != "violated")
        return _with_the_rest_counted([self._reason(draft) for draft in drafts[:_MOST_REASONS]], len(drafts))

    def voided_rows(self) -> tuple[Voided, ...]:
        return tuple(Voided(row.path, row.label, self._why_void(row)) for row in self.voided)

    def withheld(self, name: str) -> Withheld:
        spec = self._pack.results[name]
        reasons = (*self._why_shut, *self._why_blocked(name, explained=set()))
        return Withheld(name, spec.definition.label, spec.intermediate, reasons)

    @cached_property
    def _why_shut(self) -> tuple[Reason, ...]:
        if not self._shutting:
            return ()
        because = self._reasons(self._shutting)
        return (Reason("These findings stand against the test.", because=because, only_lists_findings=True),)

    def _why_blocked(self, name: str, explained: set[str]) -> tuple[Reason, ...]:
        """A result that is reached by several routes is explained on the first."""
        if name in explained:
            return ()
        explained.add(name)
        specs = self._pack.results
        reasons = list(self._reasons(self._withholding.get(name, [])))
        for source in specs[name].nearest_needs:
            if source in self._blocked:
                text = f"It is calculated from the {specs[source].definition.label}, which is withheld."
                reasons.append(Reason(text, because=self._why_blocked(source, explained)))
        return tuple(reasons)


def _facts(pack: Pack, drafts: list[DraftFinding]) -> Iterator[Fact]:
    """As rules/_gate/policy.yaml describes them."""
    results = {name: at for at, name in enumerate(pack.results)}
    rows: dict[Item, int] = {}
    for at, draft in enumerate(drafts):
        if not _can_close_anything(draft.finding):
            continue
        # A finding with no row gets a negative one that no other finding has.
        row = -1 - at if draft.row is None else rows.setdefault(draft.row, len(rows))
        outcome = "violated" if draft.finding.outcome == "violated" else "unsettled"
        waivable = "yes" if draft.waivable else "no"
        yield fact("finding", finding=at, row=row, outcome=outcome, effect=_effect(draft), waivable=waivable)
        if draft.approved_in_time is not None:
            yield fact("approval", finding=at, row=row, prior="yes" if draft.approved_in_time else "no")
        for name in draft.blocks:
            yield fact("blocks", finding=at, row=row, result=results[name])
    for name, at in results.items():
        yield fact("result", result=at)
        for source in pack.results[name].nearest_needs:
            yield fact("needs", result=at, source=results[source])


def _can_close_anything(finding: Finding) -> bool:
    """One that is `withheld` waits for a result that another finding withholds."""
    is_settled = finding.outcome in ("met", "not_applicable", "withheld")
    return not is_settled and finding.kind in GATING and not finding.is_note


def _effect(draft: DraftFinding) -> str:
    if draft.voids:
        return "row"
    return "results" if draft.blocks else "test"


def _who_waived(finding: Finding) -> str:
    if finding.decision and finding.decision.overrules:
        return f"Overruled by {finding.decision.reviewer}: {finding.decision.reason}"
    approval = finding.approval
    assert approval
    return f"Waived by {approval.authority} on {approval.date} ({approval.reference})."


def _with_the_rest_counted(reasons: list[Reason], total: int) -> tuple[Reason, ...]:
    if total > len(reasons):
        return (*reasons, Reason(f"And {total - len(reasons):,} more, among the findings."))
    return tuple(reasons)
