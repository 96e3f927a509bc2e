"""Works out a test's main results, standards and preclusions as they would be under a supposition."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Literal, NamedTuple

from .._language import Run, result_key, result_label
from .._model import Outcome, Record, Unknown
from .._packs import Pack, ResultSpec, Rule
from .conditions import judge
from .reusing import Reuse
from .standards import LimitComparison, comparison_in, rules_in_force
from .supposing import Supposition, with_values

Conclusion = Literal["passes", "fails", "is undecided", "is precluded"]  # Each can follow "the test".
RuleAndRow = tuple[str, str]  # A rule's id, and the path of its subject.


class MainResult(NamedTuple):
    spec: ResultSpec
    label: str
    value: Decimal | Unknown  # In the base unit.

    @property
    def rounded(self) -> Decimal:
        """As it would be printed. The value must be known."""
        assert isinstance(self.value, Decimal)
        return self.spec.rounding.apply(self.spec.unit.from_base(self.value))


class JudgedStandard(NamedTuple):
    outcome: Outcome
    comparison: LimitComparison | None


class Recalculation(NamedTuple):
    results: dict[str, MainResult]  # By key.
    standards: dict[RuleAndRow, JudgedStandard]
    precluded: frozenset[RuleAndRow]


class Recalculator:
    """`run` is a pass over the record as it stands, with nothing withheld. `usual` is what comes of that."""

    def __init__(self, pack: Pack, record: Record, rules: list[Rule], run: Run) -> None:
        self._pack = pack
        self._record = record
        self._rules = rules
        self._reuse = Reuse(run)
        self.run = run
        self.usual = self._worked_out(rules, run)

    def under(self, supposed: Supposition) -> Recalculation:
        with self.supposing(supposed) as run:
            # A record's limits are written into its rules, so other limits need other rules.
            rules = rules_in_force(self._pack, self._record.facts) if _changes_a_limit(supposed) else self._rules
            return self._worked_out(rules, run)

    @contextmanager
    def supposing(self, supposed: Supposition) -> Iterator[Run]:
        """A pass over the record as it would be. The facts are put back on leaving."""
        run = Run(self._record, calculating=True)
        run.void(self.run.voided.difference(supposed.put_back).union(supposed.left_out))
        for definition, item, other, scope in supposed.definitions:
            run.replaced.setdefault((definition, item), []).append((other, scope))
        with with_values(supposed.values):
            self._reuse.carry_over(run, supposed)
            yield run

    def conclusion(self, recalculation: Recalculation) -> Conclusion:
        """A preclusion counts only if the test as recorded does not have it too."""
        outcomes = {each.outcome for each in recalculation.standards.values()}
        if recalculation.precluded - self.usual.precluded:
            return "is precluded"
        if "violated" in outcomes:
            return "fails"
        return "is undecided" if "review" in outcomes else "passes"

    def _worked_out(self, rules: list[Rule], run: Run) -> Recalculation:
        standards = {
            (each.rule.id, each.path): JudgedStandard(each.outcome, comparison_in(each))
            for each in judge((rule for rule in rules if rule.kind == "standard"), run)
        }
        preclusions = judge((rule for rule in rules if rule.kind == "preclusion"), run)
        precluded = frozenset((each.rule.id, each.path) for each in preclusions if each.outcome == "violated")
        return Recalculation(dict(self._main_results(run)), standards, precluded)

    def _main_results(self, run: Run) -> Iterator[tuple[str, MainResult]]:
        facts = self._record.facts
        specs = [spec for spec in self._pack.results.values() if not spec.intermediate]
        # The rows are found afresh, since a supposition may replace a whole list.
        items = [facts] if all(spec.owner is facts.field for spec in specs) else list(facts.walk())
        for spec in specs:
            definition = spec.definition
            for item in items:
                if item.field is not spec.owner or run.is_void(item):
                    continue
                due = spec.when.run(definition.scope(item, run.env)) if spec.when else True
                if due is not False:
                    value = definition.value(item, run.env) if due is True else due
                    yield result_key(definition, item), MainResult(spec, result_label(definition, item), value)


def _changes_a_limit(supposed: Supposition) -> bool:
    return any(holder.field.name == "limits" for item, _, _ in supposed.values for holder in item.lineage())
