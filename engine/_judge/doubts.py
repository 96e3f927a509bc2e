"""Weighs the findings that are left to a reviewer, and says what hangs on each."""

from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property, partial

from .._evaluation import Evaluation
from .._language import Run
from .._model import GATING, Doubt, Spread, Unit, counted, listing, number_text, sentence
from .._packs import Rule
from .drafts import DraftFinding, WhatIf
from .other_readings import suppose
from .supposing import Supposition, recalculate, together
from .weighing import Effect, Option, Weigher, Weight

_MOST_APART = 12  # A rule's doubts on more rows than this are weighed as one, to bound the work.
_UNWEIGHED = {
    "stopped": "It is not weighed, as the test gives no result.",
    "unknown": "It will be weighed once the record gives enough for a result.",
}


def is_doubt(draft: DraftFinding) -> bool:
    return draft.finding.outcome == "review" and draft.finding.kind in GATING


class Doubts:
    """`weighed` marks the notes, which the gate then ignores. `worded` follows once it is known what may be shown."""

    def __init__(self, evaluation: Evaluation, rules: list[Rule]) -> None:
        self._evaluation = evaluation
        self._rules = rules
        self._weights: dict[int, Weight] = {}
        self._numbers: dict[tuple[object, ...], int] = {}  # Doubts that are reported as one share a number.

    @cached_property
    def weigher(self) -> Weigher:
        evaluation = self._evaluation
        again = partial(recalculate, evaluation.pack, evaluation.record, self._rules, evaluation.facts.voided)
        return Weigher(again, evaluation.pack.judging.share)

    @property
    def usual_run(self) -> Run | None:
        """The calculation with nothing withheld, if it has been made."""
        return self.weigher.usual.run if "weigher" in vars(self) else None

    def weighed(self, drafts: list[DraftFinding], *, stopped: bool) -> list[DraftFinding]:
        """With `stopped`, a violation has already shut the gate, and nothing is calculated."""
        doubtful = [(draft, _others(draft, self)) for draft in drafts if is_doubt(draft)]
        doubtful = [(draft, others) for draft, others in doubtful if others]
        if not doubtful:
            return drafts
        if stopped or not self.weigher.has_an_answer:
            doubt = Doubt(False, 0, _UNWEIGHED["stopped" if stopped else "unknown"])
            unweighed = {id(draft) for draft, _ in doubtful}
            kept = (
                draft for draft in drafts if not (id(draft) in unweighed and draft.others)
            )  # The engine's say nothing yet.
            return [draft.changed(doubt=doubt) if id(draft) in unweighed else draft for draft in kept]
        grouped: dict[int, list[tuple[WhatIf, ...]]] = {}
        for draft, others in doubtful:
            grouped.setdefault(self._numbers.setdefault(_group(draft), len(self._numbers)), []).append(others)
        self._weights = self.weigher.weigh(
            [each for number, rows in grouped.items() for each in _options(number, rows)]
        )
        notes = {number for number, weight in self._weights.items() if not weight.matters}
        self._evaluation.spreads = self._spreads(self.weigher.of_doubts(notes))
        return [draft for draft in map(self._marked, drafts) if not _is_idle_non_detect(draft)]

    def _weight(self, draft: DraftFinding) -> tuple[int, Weight] | None:
        number = self._numbers.get(_group(draft)) if is_doubt(draft) else None
        return None if number is None else (number, self._weights[number])

    def _marked(self, draft: DraftFinding) -> DraftFinding:
        found = self._weight(draft)
        return draft.changed(doubt=Doubt(found[1].matters, float(found[1].size), "")) if found else draft

    def worded(self, drafts: list[DraftFinding], released: set[str], provisional: set[str]) -> list[DraftFinding]:
        """One finding for each doubt, which ends with what hangs on it. The sets are the keys of the shown results."""
        groups: dict[object, list[DraftFinding]] = {}
        for position, draft in enumerate(drafts):
            groups.setdefault(_group(draft) if is_doubt(draft) else position, []).append(draft)
        return [self._told(_merged(group), group[0], released, provisional) for group in groups.values()]

    def _told(
        self, draft: DraftFinding, first: DraftFinding, released: set[str], provisional: set[str]
    ) -> DraftFinding:
        finding, found = draft.finding, self._weight(first)
        if found is None:
            if finding.doubt:
                return draft.adding(finding.doubt.consequence)
            if is_doubt(draft) and finding.origin == "cross_check":
                told = "A reviewer must settle this."
                return draft.adding(told, doubt=Doubt(True, float("inf"), told))
            return draft
        number, weight = found
        figures, shown = self.weigher.usual.figures, released | provisional
        spreads = tuple(
            Spread(key, figures[key].label, unit.from_base(low), unit.from_base(high), unit)
            for key, (low, high) in self._spreads(self.weigher.of_doubts({number})).items()
            if key in shown and (unit := figures[key].spec.unit)
        )
        told = self._consequence(weight, shown, provisional)
        return draft.adding(told, doubt=Doubt(weight.matters, float(weight.size), told, spreads))

    def _spreads(self, effects: Iterable[Effect]) -> dict[str, tuple[Decimal, Decimal]]:
        recalculations = [self.weigher.usual, *filter(None, (effect.recalculation for effect in effects))]
        spreads = {}
        for key in self.weigher.usual.figures:
            found = (each.figures[key].value for each in recalculations if key in each.figures)
            values = [value for value in found if isinstance(value, Decimal)]
            if values and min(values) < max(values):
                spreads[key] = min(values), max(values)
        return spreads

    def _consequence(self, weight: Weight, shown: set[str], provisional: set[str]) -> str:
        effect = weight.effect
        opening = sentence(weight.option.says) + (", and with the other doubts" if weight.with_others else "")
        if effect.recalculation is None:
            return f"{opening}, no result can be calculated, so a reviewer must settle this."
        moved = [key for key in effect.harm if isinstance(key, str) and effect.harm[key] and key in shown]
        key = max(moved, key=lambda each: (each in self.weigher.limits, abs(effect.harm[each])), default=None)
        change = self._change(key, effect) + " (provisional)" * (key in provisional) if key else ""
        if weight.matters:
            return f"{opening}, {self._turn(effect)}." + (f" {sentence(change)}." if change else "")
        if change:
            return f"{opening}, {change}. That cannot change the verdict."
        if effect.course == "fails":
            return f"{opening}, the test would still fail."
        figures = effect.recalculation.figures.values()
        if figures and not any(isinstance(each.value, Decimal) for each in figures):
            return f"{opening}, there is no figure that tells against the result."
        return f"{opening}, the verdict would be the same."

    def _change(self, key: str, effect: Effect) -> str:
        assert effect.recalculation
        usual, other = self.weigher.usual.figures[key], effect.recalculation.figures[key]
        assert isinstance(usual.value, Decimal)
        assert isinstance(other.value, Decimal)
        unit = usual.spec.unit
        before, after = (usual.spec.rounding.apply(unit.from_base(each)) for each in (usual.value, other.value))
        if before == after:
            return f"the {usual.label} would still be {_figure(after, unit)}"
        return f"the {usual.label} would be {_figure(after, unit)} in place of {_figure(before, unit)}"

    def _turn(self, effect: Effect) -> str:
        """Why it matters, with no number that the gate may have withheld."""
        weigher = self.weigher
        assert effect.recalculation
        if (
            effect.course == weigher.course
            and effect.worst
            and (share := self._evaluation.pack.judging.share) is not None
        ):
            figure = weigher.usual.figures[effect.worst]
            scale = "its limit" if effect.worst in weigher.limits else "itself"
            scale = "the loss allowed" if figure.spec.unit.kind.name == "efficiency" else scale
            return f"the {figure.label} is worse by more than {number_text((share * 100).normalize())} % of {scale}"
        turned = (
            now.compared
            for key, now in effect.recalculation.standards.items()
            if key in weigher.usual.standards and now.outcome != weigher.usual.standards[key].outcome
        )
        compared = next(filter(None, turned), None)
        if compared and effect.course == "fails":
            return f"the {compared.label} is {'over' if '<' in compared.sign else 'under'} its limit"
        if compared and effect.course == "passes":
            return f"the {compared.label} is within its limit, which it otherwise misses"
        return f"the test {effect.course}"


def _is_idle_non_detect(draft: DraftFinding) -> bool:
    """Such as that of a zero gas, which no result reads."""
    return draft.finding.rule == "non-detects" and draft.finding.doubt is not None and not draft.finding.doubt.weight


def _figure(number: Decimal, unit: Unit) -> str:
    return f"{number_text(number)} {unit.shown}".rstrip()


def _group(draft: DraftFinding) -> tuple[object, ...]:
    """A cross-check gives one finding, however many rows it touches. A rule of the procedure gives one for each."""
    finding = draft.finding
    return (finding.rule,) if finding.origin == "cross_check" and finding.subject else (finding.rule, finding.rationale)


def _others(draft: DraftFinding, doubts: Doubts) -> tuple[WhatIf, ...]:
    judgement = draft.judgement
    if judgement is None:
        return draft.others

    def supposed(position: int) -> Supposition | None:
        return suppose(judgement.rule.other_readings[position], judgement.env, doubts.weigher.usual.run)

    return tuple(WhatIf(each.says, partial(supposed, at)) for at, each in enumerate(judgement.rule.other_readings))


def _options(doubt: int, rows: list[tuple[WhatIf, ...]]) -> list[Option]:
    """`rows` holds the other readings of each row that the doubt touches."""
    if len(rows) <= _MOST_APART:
        return [
            Option(doubt, (doubt, row, other.subject), other.says, other.supposed(), other.may_lack_data)
            for row, others in enumerate(rows)
            for other in others
        ]
    options = []
    for alike in zip(*rows, strict=False):
        parts = [other.supposed() for other in alike]
        known = [each for each in parts if each is not None]
        supposed = together(known) if len(known) == len(parts) else None
        options.append(Option(doubt, doubt, alike[0].says, supposed, alike[0].may_lack_data))
    return options


def _merged(drafts: list[DraftFinding]) -> DraftFinding:
    first, *rest = drafts
    if not rest:
        return first
    findings = [draft.finding for draft in drafts]
    labels = [each.subject_label for each in findings[1:]]
    more = listing(labels) if len(labels) <= 2 else counted(len(labels), "more row")
    return first.adding(
        f"The same is found for {more}.",
        subject=None,
        subject_label="",
        rows=tuple(each.subject or "" for each in findings),
        sources=tuple(dict.fromkeys(source for each in findings[:12] for source in each.sources))[:12],
        deciding=any(each.deciding for each in findings),
    )
