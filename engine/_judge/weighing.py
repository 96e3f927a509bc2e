"""Finds out which doubts could change the answer, alone or together."""

from collections.abc import Callable, Hashable, Iterable
from decimal import Decimal
from typing import NamedTuple

from .._model import Impossible, Unknown
from .._packs import Worse
from .supposing import Course, Recalculation, Supposition, together

Key = str | tuple[str, str]  # Of a result, or of a standard.
_TURNS = Decimal(1000)  # Orders a doubt that turns the verdict before any that only moves a figure.


class Option(NamedTuple):
    """One other reading of one doubt. Options with the same `subject` exclude each other."""

    doubt: int
    subject: Hashable
    says: str
    supposed: Supposition | None  # None if the record lacks what it takes.
    may_lack_data: bool = False  # Whether it tells nothing, rather than everything, if it gives no figure.


class Effect(NamedTuple):
    """What some options do. `harm` is positive where a figure gets worse, as a share of its scale."""

    recalculation: Recalculation | None
    course: Course | None  # None if a figure can no longer be calculated.
    harm: dict[Key, Decimal]
    worst: str | None  # The result that worsens by more than a note may, if any does.


class Weight(NamedTuple):
    matters: bool
    size: Decimal
    option: Option  # Its most telling one.
    effect: Effect  # Of that option; or, if it matters only `with_others`, of all that add up.
    with_others: bool = False


class Weigher:
    """Weighs options against the usual reading. `share` is by how much a result may worsen."""

    def __init__(self, recalculate: Callable[[Supposition], Recalculation], share: Decimal | None) -> None:
        self._recalculate = recalculate
        self._share = share
        self.usual = recalculate(Supposition())
        self.course = self.usual.course(self.usual)
        self.limits: dict[str, Decimal] = {}  # The scale of each result that has a limit.
        self.directions: dict[str, Worse] = {key: each.spec.worse_when for key, each in self.usual.figures.items()}
        for compared in filter(None, (each.compared for each in self.usual.standards.values())):
            if compared.result and (figure := self.usual.figures.get(compared.result)):
                scale = _scale(compared.limit, figure.spec.unit.kind.name)
                self.limits[compared.result] = min(scale, self.limits.get(compared.result, scale))
                if figure.spec.worse_when == "neither":
                    self.directions[compared.result] = "higher" if "<" in compared.sign else "lower"
        # A result from which a limited one is calculated is weighed through that one.
        self._feeding = {name for key in self.limits for name in self.usual.figures[key].spec.needs}
        self._options: list[Option] = []
        self._effects: dict[tuple[int, ...], Effect] = {}

    @property
    def has_an_answer(self) -> bool:
        """False while the record lacks too much for any figure or standard."""
        known = any(isinstance(each.value, Decimal) for each in self.usual.figures.values())
        return known or any(each.outcome in ("met", "violated", "review") for each in self.usual.standards.values())

    def weigh(self, options: list[Option]) -> dict[int, Weight]:
        """By doubt. Those that matter alone come out first, and then the largest until the rest are harmless."""
        self._options, self._effects = options, {}
        everything = range(len(options))
        weights: dict[int, Weight] = {}
        for number in sorted(everything, key=lambda number: self._size(self._effect((number,)))):
            effect = self._effect((number,))
            weights[options[number].doubt] = Weight(False, self._size(effect), options[number], effect)
        if self.course == "fails" and all(effect.course == "fails" for effect in self.extremes(everything)):
            return weights
        for doubt in weights:
            weights[doubt] = weights[doubt]._replace(matters=self._matters(weights[doubt].effect))
        rest = sorted((doubt for doubt in weights if not weights[doubt].matters), key=lambda each: -weights[each].size)
        while rest:
            remaining = [number for number in everything if options[number].doubt in rest]
            telling = next(filter(self._matters, self.extremes(remaining)), None)
            if telling is None:
                break
            largest = rest.pop(0)
            weights[largest] = weights[largest]._replace(matters=True, effect=telling, with_others=bool(rest))
        return weights

    def of_doubts(self, doubts: set[int]) -> list[Effect]:
        return self.extremes(number for number, option in enumerate(self._options) if option.doubt in doubts)

    def extremes(self, numbers: Iterable[int]) -> list[Effect]:
        """Each option alone; and for each figure, all that are unfavourable to it together, and all the favourable."""
        alone = {number: self._effect((number,)) for number in numbers}
        groups: dict[tuple[int, ...], None] = dict.fromkeys((number,) for number in alone)
        for key in dict.fromkeys(key for effect in alone.values() for key in effect.harm):
            for sign in (1, -1):
                pull = {number: sign * effect.harm.get(key, Decimal(0)) for number, effect in alone.items()}
                pulling = sorted((number for number in pull if pull[number] > 0), key=pull.__getitem__)
                strongest = {self._options[number].subject: number for number in pulling}
                if group := tuple(number for number in pulling if number in strongest.values()):
                    groups[group] = None
        return [self._effect(group) for group in groups]

    def _matters(self, effect: Effect) -> bool:
        return effect.course != self.course or (effect.worst is not None and self.course != "fails")

    def _size(self, effect: Effect) -> Decimal:
        moved = max((abs(harm) for key, harm in effect.harm.items() if isinstance(key, str)), default=Decimal(0))
        return min(moved, _TURNS / 2) + _TURNS * self._matters(effect) + _TURNS * (effect.course != self.course)

    def _effect(self, group: tuple[int, ...]) -> Effect:
        if group not in self._effects:
            self._effects[group] = self._tried([self._options[number] for number in group])
        return self._effects[group]

    def _tried(self, options: list[Option]) -> Effect:
        suppositions = [option.supposed for option in options if option.supposed is not None]
        if len(suppositions) < len(options):
            return Effect(None, None, {}, None)
        other = self._recalculate(together(suppositions))
        lost = self._lost(other)
        if any(cause is Impossible for cause in lost) or (lost and not all(each.may_lack_data for each in options)):
            return Effect(None, None, {}, None)
        harm: dict[Key, Decimal] = dict(self._harm_to_results(other))
        too_much = [key for key in harm if isinstance(key, str) and self._is_too_much(key, harm[key], other)]
        for key, standard in other.standards.items():
            usual = self.usual.standards.get(key)
            if usual and usual.compared and standard.compared:
                harm[key] = usual.compared.margin - standard.compared.margin
        course = other.course(self.usual)
        if lost and course == "passes":  # What is no longer known does not speak for the test.
            course = self.course
        return Effect(other, course, harm, max(too_much, key=harm.__getitem__, default=None))

    def _lost(self, other: Recalculation) -> set[type]:
        """The sorts of cause for which figures and standards that were known are not known under `other`."""
        causes: set[type] = set()
        for key, figure in other.figures.items():
            usual = self.usual.figures.get(key)
            if isinstance(figure.value, Unknown) and usual and isinstance(usual.value, Decimal):
                causes.update(map(type, figure.value.causes))
        for name, standard in other.standards.items():
            before = self.usual.standards.get(name)
            if standard.outcome in ("missing", "withheld") and before and before.outcome in ("met", "violated"):
                causes.add(Unknown)
        return causes

    def _harm_to_results(self, other: Recalculation) -> Iterable[tuple[Key, Decimal]]:
        for key, usual in self.usual.figures.items():
            value = other.figures[key].value if key in other.figures else None
            if isinstance(value, Decimal) and isinstance(usual.value, Decimal) and self.directions[key] != "neither":
                rise = value - usual.value if self.directions[key] == "higher" else usual.value - value
                scale = self.limits.get(key) or _scale(usual.value, usual.spec.unit.kind.name)
                yield key, rise / scale if scale else rise.compare(0)

    def _is_too_much(self, key: str, harm: Decimal, other: Recalculation) -> bool:
        """A change that the result's printed digits do not show is never too much."""
        spec = self.usual.figures[key].spec
        if (
            self._share is None
            or harm <= self._share
            or (spec.definition.name in self._feeding and key not in self.limits)
        ):
            return False
        values = (each.figures[key].value for each in (self.usual, other))
        return len({spec.rounding.apply(spec.unit.from_base(each)) for each in values if isinstance(each, Decimal)}) > 1


def _scale(figure: Decimal, kind: str) -> Decimal:
    """For an efficiency, the loss."""
    return abs(1 - figure) if kind == "efficiency" else abs(figure)
