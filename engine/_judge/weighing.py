"""Finds out which doubts could change the answer, alone or together."""

from collections.abc import Collection, Hashable, Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from .._model import Impossible, Unknown
from .._packs import ResultSpec, Worse
from .recalculating import Conclusion, Recalculation, Recalculator, RuleAndRow
from .supposing import Supposition, WhatIf, together

# A doubt's size is the share by which it moves a result. These bounds order doubts by what they do first.
_LARGEST_SHARE = Decimal(500)
_RANK = Decimal(1000)  # Added once if the doubt matters, and again if it changes the conclusion.


class Effect(NamedTuple):
    """What some other readings do together. A harm is positive where things get worse."""

    recalculation: Recalculation | None  # None if a figure can no longer be calculated.
    conclusion: Conclusion | None
    harm_to_results: dict[str, Decimal]  # By key, as a share of the result's scale.
    harm_to_margins: dict[RuleAndRow, Decimal]
    worst: str | None  # The result that worsens by more than a note may, if any does.

    @property
    def harms(self) -> dict[Hashable, Decimal]:
        return dict((*self.harm_to_results.items(), *self.harm_to_margins.items()))


_NO_RESULT = Effect(recalculation=None, conclusion=None, harm_to_results={}, harm_to_margins={}, worst=None)


class Weight(NamedTuple):
    matters: bool
    size: Decimal
    says: str  # Of the doubt's other reading with the largest effect.
    effect: Effect  # Of that one; or, if the doubt matters only `with_others`, of all that add up.
    with_others: bool = False


class _DoubtReading(NamedTuple):
    doubt: Hashable
    what_if: WhatIf
    supposed: Supposition | None


class Weigher:
    """Weighs the other readings of each doubt. `share` is by how much a result may worsen."""

    def __init__(self, recalculator: Recalculator, doubts: dict[Hashable, list[WhatIf]], share: Decimal | None) -> None:
        self._recalculator = recalculator
        self._changes = [
            _DoubtReading(doubt, what_if, what_if.supposed())
            for doubt, what_ifs in doubts.items()
            for what_if in what_ifs
        ]
        self._effects: dict[tuple[int, ...], Effect] = {}  # By positions among the changes.
        self.share = share
        self.usual = recalculator.usual
        self.conclusion = recalculator.conclusion(self.usual)
        self.limit_scales: dict[str, Decimal] = {}  # For each result that has a limit.
        self._worse_when: dict[str, Worse] = {key: each.spec.worse_when for key, each in self.usual.results.items()}
        for standard in self.usual.standards.values():
            comparison = standard.comparison
            if comparison is None or comparison.result not in self.usual.results:
                continue
            key = comparison.result
            spec = self.usual.results[key].spec
            scale = _scale(comparison.limit, spec)
            self.limit_scales[key] = min(scale, self.limit_scales.get(key, scale))
            if spec.worse_when == "neither":
                self._worse_when[key] = "higher" if comparison.is_upper_limit else "lower"
        # A result from which a limited one is calculated is weighed through that one.
        self._feeding_a_limit = {name for key in self.limit_scales for name in self.usual.results[key].spec.needs}

    def weigh(self) -> dict[Hashable, Weight]:
        """By doubt. Those that matter alone are found first. Then the largest matter, until the rest are harmless."""
        weights = self._largest_of_each()
        if self.conclusion == "fails" and all(effect.conclusion == "fails" for effect in self.extremes(weights)):
            return weights
        weights = {doubt: each._replace(matters=self._matters(each.effect)) for doubt, each in weights.items()}
        rest = sorted((doubt for doubt in weights if not weights[doubt].matters), key=lambda each: -weights[each].size)
        while effect := next(filter(self._matters, self.extremes(rest)), None):
            largest = rest.pop(0)
            weights[largest] = weights[largest]._replace(matters=True, effect=effect, with_others=bool(rest))
        return weights

    def extremes(self, doubts: Collection[Hashable]) -> list[Effect]:
        return list(map(self._effect, self._extreme_groups(doubts)))

    def suppositions(self, doubts: Collection[Hashable]) -> list[Supposition]:
        """Those behind the `extremes` under which the test can still be calculated."""
        groups = [group for group in self._extreme_groups(doubts) if self._effect(group).recalculation]
        return [together(filter(None, (self._changes[at].supposed for at in group))) for group in groups]

    def _extreme_groups(self, doubts: Collection[Hashable]) -> list[tuple[int, ...]]:
        """Each other reading alone; and for each figure, all that harm it together, and all that favour it."""
        positions = [at for at, change in enumerate(self._changes) if change.doubt in doubts]
        harms = {at: self._effect((at,)).harms for at in positions}
        groups: list[tuple[int, ...]] = [(at,) for at in positions]
        for figure in dict.fromkeys(figure for each in harms.values() for figure in each):
            harm = {at: harms[at].get(figure, Decimal(0)) for at in positions}
            groups.append(self._compatible({at: size for at, size in harm.items() if size > 0}))
            groups.append(self._compatible({at: -size for at, size in harm.items() if size < 0}))
        return [group for group in dict.fromkeys(groups) if group]

    def _compatible(self, sizes: dict[int, Decimal]) -> tuple[int, ...]:
        """These changes, the largest last. Of those that exclude each other, only the largest is kept."""
        rising = sorted(sizes, key=sizes.__getitem__)
        largest = {(self._changes[at].doubt, self._changes[at].what_if.subject): at for at in rising}
        kept = set(largest.values())
        return tuple(at for at in rising if at in kept)

    def _largest_of_each(self) -> dict[Hashable, Weight]:
        """None is yet said to matter."""
        weights = {}
        for at in sorted(range(len(self._changes)), key=lambda at: self._size(self._effect((at,)))):
            change, effect = self._changes[at], self._effect((at,))
            size = self._size(effect)
            weights[change.doubt] = Weight(matters=False, size=size, says=change.what_if.says, effect=effect)
        return weights

    def _matters(self, effect: Effect) -> bool:
        return effect.conclusion != self.conclusion or (effect.worst is not None and self.conclusion != "fails")

    def _size(self, effect: Effect) -> Decimal:
        size = min(max(map(abs, effect.harm_to_results.values()), default=Decimal(0)), _LARGEST_SHARE)
        if self._matters(effect):
            size += _RANK
        if effect.conclusion != self.conclusion:
            size += _RANK
        return size

    def _effect(self, group: tuple[int, ...]) -> Effect:
        if group not in self._effects:
            self._effects[group] = self._tried([self._changes[at] for at in group])
        return self._effects[group]

    def _tried(self, changes: list[_DoubtReading]) -> Effect:
        suppositions = [change.supposed for change in changes if change.supposed is not None]
        if len(suppositions) < len(changes):
            return _NO_RESULT
        other = self._recalculator.under(together(suppositions))
        causes = list(self._causes_of_lost_results(other))
        has_lost_a_figure = bool(causes) or self._has_lost_a_standard(other)
        if any(isinstance(cause, Impossible) for cause in causes):
            return _NO_RESULT
        if has_lost_a_figure and not all(change.what_if.may_lack_data for change in changes):
            return _NO_RESULT
        conclusion = self._recalculator.conclusion(other)
        if has_lost_a_figure and conclusion == "passes":  # What is no longer known does not speak for the test.
            conclusion = self.conclusion
        harms = dict(self._harm_to_results(other))
        too_much = [key for key, harm in harms.items() if self._is_too_much(key, harm, other)]
        return Effect(
            recalculation=other,
            conclusion=conclusion,
            harm_to_results=harms,
            harm_to_margins=dict(self._harm_to_margins(other)),
            worst=max(too_much, key=harms.__getitem__, default=None),
        )

    def _causes_of_lost_results(self, other: Recalculation) -> Iterator[object]:
        """Why results that the test as recorded gives are unknown under `other`."""
        for key, result in other.results.items():
            usual = self.usual.results.get(key)
            if isinstance(result.value, Unknown) and usual and isinstance(usual.value, Decimal):
                yield from result.value.causes

    def _has_lost_a_standard(self, other: Recalculation) -> bool:
        judged = {key for key, each in self.usual.standards.items() if each.outcome in ("met", "violated")}
        return any(key in judged and each.outcome in ("missing", "withheld") for key, each in other.standards.items())

    def _harm_to_results(self, other: Recalculation) -> Iterable[tuple[str, Decimal]]:
        for key, usual in self.usual.results.items():
            value = other.results[key].value if key in other.results else None
            if isinstance(value, Decimal) and isinstance(usual.value, Decimal) and self._worse_when[key] != "neither":
                worsening = value - usual.value if self._worse_when[key] == "higher" else usual.value - value
                scale = self.limit_scales.get(key) or _scale(usual.value, usual.spec)
                yield key, worsening / scale if scale else worsening.compare(0)

    def _harm_to_margins(self, other: Recalculation) -> Iterable[tuple[RuleAndRow, Decimal]]:
        for key, standard in other.standards.items():
            usual = self.usual.standards.get(key)
            if usual and usual.comparison and standard.comparison:
                yield key, usual.comparison.margin - standard.comparison.margin

    def _is_too_much(self, key: str, harm: Decimal, other: Recalculation) -> bool:
        """A change that the result's printed digits do not show is never too much."""
        usual = self.usual.results[key]
        if self.share is None or harm <= self.share:
            return False
        if usual.spec.definition.name in self._feeding_a_limit and key not in self.limit_scales:
            return False
        return usual.rounded != other.results[key].rounded


def _scale(figure: Decimal, spec: ResultSpec) -> Decimal:
    """What a change in a result is measured against: the figure itself or, for an efficiency, the loss."""
    return abs(1 - figure) if spec.unit.kind.name == "efficiency" else abs(figure)
