"""One record, from facts to review: conditions, then the gate, then the calculation, then the standards.

Approvals, decisions and doubts are imported only for a record that has some.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal, localcontext
from typing import TYPE_CHECKING

from .._evaluation import Evaluation
from .._language import Run
from .._model import EXACT, GATING, Cause, Decision, Record, Result, Review, Unknown
from .._packs import Pack, Rule
from .assembling import assembled
from .built_in import emptied_lists, impossible_values, not_calculable, unmet_inputs
from .conditions import judge
from .cross_checks import limit_direction, own_approval
from .drafts import DraftFinding
from .editions import doubts_on_the_edition
from .findings import draft_finding, on_its_void_row, with_shown_values
from .gating import Gate
from .margins import with_margin
from .noise import settle_noise
from .standards import rules_in_force

if TYPE_CHECKING:
    from .doubts import Doubts
    from .settlements import Settlements


def assess(
    pack: Pack,
    record: Record,
    *,
    linked: Iterable[Review] = (),
    decisions: Iterable[Decision] = (),
    provisional: bool = False,
) -> Review:
    with localcontext(EXACT), pack.names.units.in_use():
        evaluation = Evaluation(pack, record, decisions=tuple(decisions), provisional_asked=provisional)
        return _Assessment(evaluation, tuple(linked)).review()


class _Assessment:
    def __init__(self, evaluation: Evaluation, linked: tuple[Review, ...]) -> None:
        self.evaluation = evaluation
        self.pack = evaluation.pack
        self.linked = linked
        self.rules = rules_in_force(self.pack, evaluation.record.facts)
        self.doubts: Doubts | None = None
        self.settlements: Settlements | None = None
        if evaluation.decisions or evaluation.record.facts.get("approvals"):
            from . import settlements

            self.settlements = settlements.Settlements(evaluation)

    def review(self) -> Review:
        evaluation = self.evaluation
        assumptions = [*evaluation.record.assumptions, *settle_noise(evaluation)]
        gate, results = self._gated(self._with_doubts(self._conditions()))
        drafts = gate.marked_drafts()
        provisional = self._provisional_results(gate, drafts)
        if self.doubts:
            drafts = self.doubts.worded(drafts, released=set(results), provisional=set(provisional))
        drafts += self._rules_on_results()
        return assembled(
            evaluation,
            rules=self.rules,
            drafts=list(self._finished(drafts)),
            gate=gate,
            results=results,
            provisional=provisional,
            assumptions=assumptions,
            unused=self.settlements.notices(self.linked) if self.settlements else (),
            linked=self.linked,
        )

    def _judged(self, rules: Iterable[Rule], run: Run) -> list[DraftFinding]:
        drafts = [draft_finding(judgement, self.evaluation) for judgement in judge(rules, run)]
        return list(map(self.settlements.applied, drafts)) if self.settlements else drafts

    def _conditions(self) -> list[DraftFinding]:
        """The rules that read no result. Standards, and rules that count valid rows, wait until rows are voided."""
        evaluation = self.evaluation
        rules = [rule for rule in self.rules if not rule.reads_results]
        standards = [rule for rule in rules if rule.kind == "standard"]
        conditions = [rule for rule in rules if rule.kind != "standard"]
        counting = [rule for rule in conditions if rule.survivor_lists]
        drafts = list(impossible_values(evaluation))
        drafts += self._judged((rule for rule in conditions if not rule.survivor_lists), evaluation.facts)
        met_by_all_rows = set()
        if voiding := [draft for draft in drafts if draft.voids_its_row]:
            broken = {each.rule.id for each in judge(counting, evaluation.facts) if each.outcome == "violated"}
            met_by_all_rows = {rule.id for rule in counting} - broken
            evaluation.void(Gate(self.pack, voiding).voided)
        for draft in self._judged(counting, evaluation.facts):
            drafts.append(draft._replace(for_want_of_rows=draft.finding.rule in met_by_all_rows))
        drafts = [on_its_void_row(draft, evaluation.facts) for draft in drafts]
        return [*drafts, *self._judged(standards, evaluation.released), *unmet_inputs(evaluation)]

    def _with_doubts(self, drafts: list[DraftFinding]) -> list[DraftFinding]:
        """Adds the engine's cross-checks and those that read results, and finds which doubts are only notes."""
        evaluation = self.evaluation
        # An unweighed doubt holds nothing up, so only the gate itself may say that there is no need to weigh.
        violations = [draft for draft in drafts if draft.finding.outcome == "violated" and draft.finding.kind in GATING]
        gate_is_shut = bool(violations) and Gate(self.pack, violations).is_shut_by_a_violation
        own = list(self._engine_doubts(drafts))
        drafts = [*drafts, *(map(self.settlements.applied, own) if self.settlements else own)]
        if rules := [rule for rule in self.rules if rule.reads_results and rule.raises_doubts]:
            drafts += self._judged(rules, evaluation.released if gate_is_shut else evaluation.ungated())
        if not any(draft.is_doubt for draft in drafts):
            return drafts
        from .doubts import Doubts

        self.doubts = Doubts(evaluation, self.rules)
        return self.doubts.weighed(drafts, gate_is_shut=gate_is_shut)

    def _engine_doubts(self, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
        evaluation = self.evaluation
        if evaluation.non_detects or evaluation.facts.voided or evaluation.record.alternatives:
            from .data_checks import doubts_on_data

            yield from doubts_on_data(evaluation, drafts)
        if self.linked and "linked-doubts" in self.pack.judging.checks:
            from .linked_notes import linked_doubts

            yield from linked_doubts(evaluation)
        if "limit-direction" in self.pack.judging.checks:
            yield from limit_direction(evaluation)
        if "own-approval" in self.pack.judging.checks:
            yield from own_approval(evaluation, drafts)
        yield from doubts_on_the_edition(evaluation)

    def _gated(self, drafts: list[DraftFinding]) -> tuple[Gate, dict[str, Result]]:
        """The gate's last word, and the results that it releases."""
        gate = self._gate(drafts)
        # Behind a gate that is shut, the pack's own rule on too few rows has said this already.
        if (gate.released or gate.is_open_but_for_cross_checks) and (emptied := list(emptied_lists(self.evaluation))):
            drafts = [*drafts, *emptied]
            gate = self._gate(drafts)
        results, failures = self._calculate(self.evaluation.released, gate.released)
        if failures:
            gate = self._gate([*drafts, *failures])
        return gate, {key: result for key, result in results.items() if result.name in gate.released}

    def _gate(self, drafts: list[DraftFinding]) -> Gate:
        gate = Gate(self.pack, drafts)
        self.evaluation.release(gate.released)
        return gate

    def _provisional_results(self, gate: Gate, drafts: list[DraftFinding]) -> dict[str, Result]:
        """Impossible data give none, unless they are only an advisory's."""
        evaluation = self.evaluation
        held = set(self.pack.results) - gate.released
        if not (evaluation.provisional_asked and held):
            return {}
        if any(draft.impossible and draft.finding.kind != "advisory" for draft in drafts):
            return {}
        evaluation.provisional = Run(evaluation.record, calculating=True, provisional=True)
        results, _ = self._calculate(evaluation.provisional, held)
        return results

    def _calculate(self, run: Run, names: set[str]) -> tuple[dict[str, Result], list[DraftFinding]]:
        """The results by key; and a finding for each that cannot be calculated, though those that it needs can."""
        specs = self.pack.results
        results: dict[str, Result] = {}
        failed: dict[str, list[Cause]] = {}
        for name, spec in specs.items():
            if name not in names:
                continue
            for item, due in self.evaluation.occasions(spec, run):
                value = spec.definition.value(item, run.env) if due is True else due
                if isinstance(value, Decimal):
                    result = self.evaluation.result(spec, item, value, run)
                    results[result.key] = result
                elif isinstance(value, Unknown):
                    failed.setdefault(name, []).extend(value.causes)
        first_to_fail = [name for name in failed if specs[name].needs.isdisjoint(failed)]
        return results, [not_calculable(self.evaluation, specs[name], failed[name]) for name in first_to_fail]

    def _rules_on_results(self) -> Iterator[DraftFinding]:
        """Standards and advisories that read results."""
        for rule in self.rules:
            if rule.reads_results and not rule.raises_doubts:
                yield from self._provisionally_where_withheld(rule, self._judged([rule], self.evaluation.released))

    def _provisionally_where_withheld(self, rule: Rule, drafts: list[DraftFinding]) -> list[DraftFinding]:
        """The findings stay `withheld` if there are no provisional results, or if those settle nothing."""
        provisional = self.evaluation.provisional
        judged = [draft for draft in drafts if draft.finding.outcome != "withheld"]
        if provisional is None or len(judged) == len(drafts):
            return drafts
        done = {draft.finding.subject for draft in judged} - {None}
        others = [draft for draft in self._judged([rule], provisional) if draft.finding.subject not in done]
        return [*judged, *others] if any(map(_is_decided, others)) else drafts

    def _finished(self, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
        runs = [run for run in (self.evaluation.released, self.evaluation.provisional) if run]
        for draft in drafts:
            for each in with_margin(with_shown_values(_marked_after_the_gate(draft), runs), self.pack.results):
                yield _awaiting_a_link(each) if self.linked and self.pack.format > 1 else each


def _is_decided(draft: DraftFinding) -> bool:
    return draft.judgement is not None and not isinstance(draft.judgement.basis, Unknown)


def _marked_after_the_gate(draft: DraftFinding) -> DraftFinding:
    """A standard does not pass through the gate, so it is marked as deciding here. A provisional one never decides."""
    finding = draft.finding
    if finding.provisional:
        return draft.changed(rationale=f"Provisional: {finding.rationale}")
    if finding.kind == "standard" and finding.outcome in ("violated", "missing", "review"):
        return draft.changed(deciding=True)
    return draft


def _awaiting_a_link(draft: DraftFinding) -> DraftFinding:
    """Where a linked record lacks nothing but a reviewer's decision, so does what rests on it.

    This comes after the decisions, since the doubt can be settled only in that record.
    """
    finding = draft.finding
    if finding.outcome == "missing" and not finding.needs and any(each.record for each in finding.because):
        return draft.changed(outcome="review", title="A linked test awaits a reviewer's decision", follows=True)
    return draft
