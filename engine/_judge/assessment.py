"""One record, from facts to review: conditions, then the gate, then the calculation, then the standards."""

from collections.abc import Iterable, Iterator
from decimal import Decimal, localcontext

from .._evaluation import Evaluation
from .._language import Run
from .._model import EXACT, Cause, Decision, Record, Result, Review, Unknown
from .._packs import Pack, Rule
from .assembling import assembled
from .built_in import emptied_lists, impossible_values, not_calculable, unmet_inputs
from .conditions import judge
from .cross_checks import built_in_doubts
from .doubts import Doubts
from .drafts import DraftFinding
from .editions import doubts_on_the_edition
from .findings import draft_finding, on_its_void_row, with_shown_values
from .gating import Gate
from .margins import with_margin
from .noise import settle_noise
from .settlements import Approvals, Decisions
from .standards import rules_in_force


def assess(
    pack: Pack,
    record: Record,
    *,
    linked: Iterable[Review] = (),
    decisions: Iterable[Decision] = (),
    provisional: bool = False,
) -> Review:
    with localcontext(EXACT), pack.names.units.in_use():
        return _Assessment(pack, record, linked, decisions).review(provisional)


class _Assessment:
    def __init__(self, pack: Pack, record: Record, linked: Iterable[Review], decisions: Iterable[Decision]) -> None:
        self.pack = pack
        self.id: str = record.facts.get("id", record.path.stem)
        self.linked = tuple(linked)
        self.evaluation = Evaluation(pack, record)
        self.rules = rules_in_force(pack, record.facts)
        self.approvals = Approvals(self.evaluation)
        self.evaluation.decisions = tuple(decisions)
        self.decisions = Decisions(self.evaluation.decisions, self.id, pack.retired)
        self.doubts = Doubts(self.evaluation, self.rules)

    def review(self, provisional: bool) -> Review:
        evaluation = self.evaluation
        evaluation.provisional_asked = provisional
        assumptions = (*evaluation.record.assumptions, *settle_noise(evaluation))
        drafts = self._with_doubts(self._conditions())
        gate = self._gate(drafts)
        if (usual := self.doubts.usual_run) and len(gate.released) == len(self.pack.results):
            evaluation.released.memo.update(usual.memo)  # The same calculation need not be made twice.
        if gate.is_clear and (emptied := list(emptied_lists(evaluation))):
            drafts += emptied
            gate = self._gate(drafts)
        results, failures = self._calculate(evaluation.released, gate.released)
        if failures:
            gate = self._gate(drafts + failures)
            results = {key: result for key, result in results.items() if result.name in gate.released}
        drafts = gate.drafts()
        held = [name for name in self.pack.results if name not in gate.released]
        tentative: dict[str, Result] = {}
        if provisional and held and not any(draft.impossible for draft in drafts):
            evaluation.provisional = evaluation.unrestricted()
            tentative, _ = self._calculate(evaluation.provisional, set(held))
        drafts = self.doubts.worded(drafts, set(results), set(tentative) - set(results))
        drafts += self._standards()
        runs = list(filter(None, (evaluation.released, evaluation.provisional)))
        drafts = [with_shown_values(_as_a_standard(draft), runs) for draft in drafts]
        drafts = [each for draft in drafts for each in with_margin(draft, self.pack.results)]
        drafts = list(map(_awaiting_a_link, drafts)) if self.pack.format > 1 else drafts
        return assembled(
            evaluation,
            id=self.id,
            rules=self.rules,
            drafts=drafts,
            gate=gate,
            results=results,
            tentative=tentative,
            assumptions=assumptions,
            unused=(*self.approvals.notices(), *self.decisions.notices(self.linked)),
            linked=self.linked,
        )

    def _judged(self, rules: Iterable[Rule], run: Run) -> list[DraftFinding]:
        drafts = (draft_finding(judgement, self.evaluation) for judgement in judge(rules, run))
        return [self.decisions.overrule(self.approvals.attach(self.decisions.settle(draft))) for draft in drafts]

    def _conditions(self) -> list[DraftFinding]:
        """Rules that count valid rows, and standards, are judged once the gate has voided the other rows."""
        evaluation, rules = self.evaluation, [rule for rule in self.rules if not rule.reads_results]
        standards = [rule for rule in rules if rule.kind == "standard"]
        others = [rule for rule in rules if rule.kind != "standard"]
        counting = [rule for rule in others if rule.survivor_lists]
        drafts = list(impossible_values(evaluation))
        drafts += self._judged((rule for rule in others if not rule.survivor_lists), evaluation.facts)
        met_by_all_rows = set()
        if voiding := [draft for draft in drafts if draft.voids and draft.finding.outcome == "violated"]:
            broken = {each.rule.id for each in judge(counting, evaluation.facts) if each.outcome == "violated"}
            met_by_all_rows = {rule.id for rule in counting} - broken
            evaluation.facts.void(Gate(self.pack, voiding).voided)
            evaluation.released.void(evaluation.facts.voided)
        for draft in self._judged(counting, evaluation.facts):
            drafts.append(draft._replace(for_want_of_rows=draft.finding.rule in met_by_all_rows))
        drafts = [on_its_void_row(draft, evaluation.facts) for draft in drafts]
        return drafts + self._judged(standards, evaluation.released) + list(unmet_inputs(evaluation))

    def _with_doubts(self, drafts: list[DraftFinding]) -> list[DraftFinding]:
        """Adds the engine's cross-checks and those that read results, and finds which doubts are only notes."""
        evaluation = self.evaluation
        violations = [draft for draft in drafts if draft.finding.outcome == "violated"]
        stopped = bool(violations) and (
            any(draft.impossible for draft in violations) or Gate(self.pack, violations).is_shut_for_good
        )
        own = (*built_in_doubts(evaluation, drafts), *doubts_on_the_edition(evaluation))
        drafts = drafts + [self.decisions.settle(draft) for draft in own]
        if rules := [rule for rule in self.rules if rule.reads_results and rule.raises_doubts]:
            drafts += self._judged(rules, evaluation.released if stopped else self.doubts.weigher.usual.run)
        return self.doubts.weighed(drafts, stopped=stopped)

    def _gate(self, drafts: list[DraftFinding]) -> Gate:
        gate = Gate(self.pack, drafts)
        self.evaluation.released.hold(
            spec.definition for name, spec in self.pack.results.items() if name not in gate.released
        )
        return gate

    def _calculate(self, run: Run, names: set[str]) -> tuple[dict[str, Result], list[DraftFinding]]:
        results: dict[str, Result] = {}
        failed: dict[str, list[Cause]] = {}
        for name, spec in self.pack.results.items():
            for item, due in self.evaluation.occasions(spec, run) if name in names else ():
                value = spec.definition.value(item, run.env) if due is True else due
                if isinstance(value, Decimal):
                    result = self.evaluation.result(spec, item, value, run)
                    results[result.key] = result
                elif isinstance(value, Unknown):
                    failed.setdefault(name, []).extend(value.causes)
        first = [name for name in failed if self.pack.results[name].needs.isdisjoint(failed)]
        return results, [not_calculable(self.evaluation, self.pack.results[name], failed[name]) for name in first]

    def _standards(self) -> Iterator[DraftFinding]:
        """Standards and advisories that read results; provisionally, where those are withheld and that was asked."""
        released, provisional = self.evaluation.released, self.evaluation.provisional
        for rule in self.rules:
            drafts = self._judged([rule], released) if rule.reads_results and not rule.raises_doubts else []
            if provisional and any(draft.finding.outcome == "withheld" for draft in drafts):
                kept = [draft for draft in drafts if draft.finding.outcome != "withheld"]
                settled = {draft.finding.subject for draft in kept} - {None}
                tentative = [
                    draft for draft in self._judged([rule], provisional) if draft.finding.subject not in settled
                ]
                drafts = kept + tentative if any(map(_is_judged, tentative)) else drafts
            yield from drafts


def _awaiting_a_link(draft: DraftFinding) -> DraftFinding:
    """Where a linked record lacks nothing but a reviewer's decision, so does what rests on it.

    This comes after the decisions, since the doubt can be settled only in that record.
    """
    finding = draft.finding
    if finding.outcome == "missing" and not finding.needs and any(each.record for each in finding.because):
        return draft.changed(outcome="review", title="A linked test awaits a reviewer's decision", follows=True)
    return draft


def _is_judged(draft: DraftFinding) -> bool:
    return draft.judgement is not None and not isinstance(draft.judgement.basis, Unknown)


def _as_a_standard(draft: DraftFinding) -> DraftFinding:
    """A standard does not pass through the gate, so it is marked as deciding here."""
    finding = draft.finding
    if finding.provisional:
        return draft.changed(rationale=f"Provisional: {finding.rationale}")
    if finding.kind == "standard" and finding.outcome in ("violated", "missing", "review"):
        return draft.changed(deciding=True)
    return draft
