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
from .editions import doubts_on_the_edition
from .findings import Case, case_of, on_its_void_row, with_shown_values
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
        cases = self._with_doubts(self._conditions())
        gate = self._gate(cases)
        if (usual := self.doubts.usual_run) and len(gate.released) == len(self.pack.results):
            evaluation.released.memo.update(usual.memo)  # The same calculation need not be made twice.
        if gate.is_clear and (emptied := list(emptied_lists(evaluation))):
            cases += emptied
            gate = self._gate(cases)
        results, failures = self._calculate(evaluation.released, gate.released)
        if failures:
            gate = self._gate(cases + failures)
            results = {key: result for key, result in results.items() if result.name in gate.released}
        cases = gate.cases()
        held = [name for name in self.pack.results if name not in gate.released]
        tentative: dict[str, Result] = {}
        if provisional and held and not any(case.impossible for case in cases):
            evaluation.provisional = evaluation.unrestricted()
            tentative, _ = self._calculate(evaluation.provisional, set(held))
        cases = self.doubts.worded(cases, set(results), set(tentative) - set(results))
        cases += self._standards()
        runs = list(filter(None, (evaluation.released, evaluation.provisional)))
        cases = [with_shown_values(_as_a_standard(case), runs) for case in cases]
        cases = [each for case in cases for each in with_margin(case, self.pack.results)]
        cases = list(map(_awaiting_a_link, cases)) if self.pack.format > 1 else cases
        return assembled(
            evaluation,
            id=self.id,
            rules=self.rules,
            cases=cases,
            gate=gate,
            results=results,
            tentative=tentative,
            assumptions=assumptions,
            unused=(*self.approvals.notices(), *self.decisions.notices(self.linked)),
            linked=self.linked,
        )

    def _judged(self, rules: Iterable[Rule], run: Run) -> list[Case]:
        cases = (case_of(judgement, self.evaluation) for judgement in judge(rules, run))
        return [self.decisions.overrule(self.approvals.attach(self.decisions.settle(case))) for case in cases]

    def _conditions(self) -> list[Case]:
        """Rules that count valid rows, and standards, are judged once the gate has voided the other rows."""
        evaluation, rules = self.evaluation, [rule for rule in self.rules if not rule.reads_results]
        standards = [rule for rule in rules if rule.kind == "standard"]
        others = [rule for rule in rules if rule.kind != "standard"]
        counting = [rule for rule in others if rule.survivor_lists]
        cases = list(impossible_values(evaluation))
        cases += self._judged((rule for rule in others if not rule.survivor_lists), evaluation.facts)
        met_by_all_rows = set()
        if voiding := [case for case in cases if case.voids and case.finding.outcome == "violated"]:
            broken = {each.rule.id for each in judge(counting, evaluation.facts) if each.outcome == "violated"}
            met_by_all_rows = {rule.id for rule in counting} - broken
            evaluation.facts.void(Gate(self.pack, voiding).voided)
            evaluation.released.void(evaluation.facts.voided)
        for case in self._judged(counting, evaluation.facts):
            cases.append(case._replace(for_want_of_rows=case.finding.rule in met_by_all_rows))
        cases = [on_its_void_row(case, evaluation.facts) for case in cases]
        return cases + self._judged(standards, evaluation.released) + list(unmet_inputs(evaluation))

    def _with_doubts(self, cases: list[Case]) -> list[Case]:
        """Adds the engine's cross-checks and those that read results, and finds which doubts are only notes."""
        evaluation = self.evaluation
        violations = [case for case in cases if case.finding.outcome == "violated"]
        stopped = bool(violations) and (
            any(case.impossible for case in violations) or Gate(self.pack, violations).is_shut_for_good
        )
        own = (*built_in_doubts(evaluation, cases), *doubts_on_the_edition(evaluation))
        cases = cases + [self.decisions.settle(case) for case in own]
        if rules := [rule for rule in self.rules if rule.reads_results and rule.raises_doubts]:
            cases += self._judged(rules, evaluation.released if stopped else self.doubts.weigher.usual.run)
        return self.doubts.weighed(cases, stopped=stopped)

    def _gate(self, cases: list[Case]) -> Gate:
        gate = Gate(self.pack, cases)
        self.evaluation.released.hold(
            spec.definition for name, spec in self.pack.results.items() if name not in gate.released
        )
        return gate

    def _calculate(self, run: Run, names: set[str]) -> tuple[dict[str, Result], list[Case]]:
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

    def _standards(self) -> Iterator[Case]:
        """Standards and advisories that read results; provisionally, where those are withheld and that was asked."""
        released, provisional = self.evaluation.released, self.evaluation.provisional
        for rule in self.rules:
            cases = self._judged([rule], released) if rule.reads_results and not rule.raises_doubts else []
            if provisional and any(case.finding.outcome == "withheld" for case in cases):
                kept = [case for case in cases if case.finding.outcome != "withheld"]
                settled = {case.finding.subject for case in kept} - {None}
                tentative = [case for case in self._judged([rule], provisional) if case.finding.subject not in settled]
                cases = kept + tentative if any(map(_is_judged, tentative)) else cases
            yield from cases


def _awaiting_a_link(case: Case) -> Case:
    """Where a linked record lacks nothing but a reviewer's decision, so does what rests on it.

    This comes after the decisions, since the doubt can be settled only in that record.
    """
    finding = case.finding
    if finding.outcome == "missing" and not finding.needs and any(each.record for each in finding.because):
        return case.changed(outcome="review", title="A linked test awaits a reviewer's decision", follows=True)
    return case


def _is_judged(case: Case) -> bool:
    return case.judgement is not None and not isinstance(case.judgement.basis, Unknown)


def _as_a_standard(case: Case) -> Case:
    """A standard does not pass through the gate, so it is marked as deciding here."""
    finding = case.finding
    if finding.provisional:
        return case.changed(rationale=f"Provisional: {finding.rationale}")
    if finding.kind == "standard" and finding.outcome in ("violated", "missing", "review"):
        return case.changed(deciding=True)
    return case
