"""Marks which of the findings that are left to a reviewer are only notes, and gives each doubt one finding."""

from collections.abc import Hashable, Iterable
from decimal import Decimal
from functools import partial

from .._evaluation import Evaluation
from .._model import Doubt, Spread, Unknown, counted, listing
from .._packs import Rule
from .consequences import consequence_of
from .cross_checks import MOST_SOURCES
from .drafts import DraftFinding
from .recalculating import Recalculation, Recalculator
from .weighing import Weigher, Weight
from .what_ifs import what_ifs_of

_GATE_IS_SHUT = "It is not weighed, as the test gives no result."
_TOO_LITTLE_KNOWN = "It will be weighed once the record gives enough for a result."
_NO_OTHER_READING = "A reviewer must settle this."


class Doubts:
    """`weighed` marks the notes, which the gate then ignores. `worded` follows once it is known what may be shown."""

    def __init__(self, evaluation: Evaluation, rules: list[Rule]) -> None:
        self._evaluation = evaluation
        self._rules = rules
        self._weigher: Weigher | None = None
        self._weights: dict[Hashable, Weight] = {}

    def weighed(self, drafts: list[DraftFinding], *, gate_is_shut: bool) -> list[DraftFinding]:
        """If a violation has already shut the gate, nothing is calculated."""
        by_doubt: dict[Hashable, list[DraftFinding]] = {}
        for draft in filter(_can_be_weighed, drafts):
            by_doubt.setdefault(_doubt_of(draft), []).append(draft)
        if not by_doubt:
            return drafts
        if gate_is_shut:
            return _unweighed(drafts, _GATE_IS_SHUT)
        evaluation = self._evaluation
        recalculator = Recalculator(evaluation.pack, evaluation.record, self._rules, evaluation.ungated())
        if _is_all_unknown(recalculator.usual):  # The absent facts hold the test up, so it cannot pass meanwhile.
            return _unweighed(drafts, _TOO_LITTLE_KNOWN)
        what_ifs = {doubt: what_ifs_of(rows, recalculator) for doubt, rows in by_doubt.items()}
        self._weigher = Weigher(recalculator, what_ifs, evaluation.pack.judging.share)
        self._weights = self._weigher.weigh()
        notes = {doubt for doubt, weight in self._weights.items() if not weight.matters}
        evaluation.spreads = _spreads(self._weigher, notes)
        evaluation.under_notes = [partial(recalculator.supposing, each) for each in self._weigher.suppositions(notes)]
        return [draft for draft in map(self._marked, drafts) if not _is_idle_non_detect(draft)]

    def _marked(self, draft: DraftFinding) -> DraftFinding:
        if not _can_be_weighed(draft):
            return draft
        weight = self._weights[_doubt_of(draft)]
        return draft.changed(doubt=Doubt(weight.matters, float(weight.size), consequence=""))

    def worded(self, drafts: list[DraftFinding], *, released: set[str], provisional: set[str]) -> list[DraftFinding]:
        """One finding for each doubt, which ends with what hangs on it. The sets are the keys of the shown results."""
        groups: dict[Hashable, list[DraftFinding]] = {}
        for position, draft in enumerate(drafts):
            groups.setdefault(_doubt_of(draft) if draft.is_doubt else position, []).append(draft)
        worded = []
        for key, group in groups.items():
            draft = _merged(group)
            doubt = draft.finding.doubt
            if key in self._weights:
                doubt = self._in_full(key, released, provisional)
            elif doubt is None and draft.is_doubt and draft.finding.origin == "cross_check":
                doubt = Doubt(matters=True, weight=float("inf"), consequence=_NO_OTHER_READING)
            worded.append(draft.adding(doubt.consequence, doubt=doubt) if doubt else draft)
        return worded

    def _in_full(self, doubt: Hashable, released: set[str], provisional: set[str]) -> Doubt:
        weigher, weight = self._weigher, self._weights[doubt]
        assert weigher
        spreads = []
        for key, (low, high) in _spreads(weigher, {doubt}).items():
            if key in released or key in provisional:
                result = weigher.usual.results[key]
                unit = result.spec.unit
                spreads.append(Spread(key, result.label, unit.from_base(low), unit.from_base(high), unit))
        consequence = consequence_of(weight, weigher, released=released, provisional=provisional)
        return Doubt(weight.matters, float(weight.size), consequence, tuple(spreads))


def _can_be_weighed(draft: DraftFinding) -> bool:
    return draft.is_doubt and bool(draft.judgement.rule.other_readings if draft.judgement else draft.what_ifs)


def _doubt_of(draft: DraftFinding) -> Hashable:
    """A cross-check gives one finding, however many rows it touches. A rule of the procedure gives one for each."""
    finding = draft.finding
    return (finding.rule,) if finding.origin == "cross_check" and finding.subject else (finding.rule, finding.rationale)


def _is_all_unknown(usual: Recalculation) -> bool:
    """False too for a test that has neither results nor standards, since an other reading might preclude it."""
    unknown = [isinstance(each.value, Unknown) for each in usual.results.values()]
    unknown += [each.outcome == "missing" for each in usual.standards.values() if each.outcome != "not_applicable"]
    return bool(unknown) and all(unknown)


def _unweighed(drafts: list[DraftFinding], why: str) -> list[DraftFinding]:
    """The engine's own doubts are left out, as they say nothing until they are weighed."""
    note = Doubt(matters=False, weight=0, consequence=why)
    kept = []
    for draft in drafts:
        if not _can_be_weighed(draft):
            kept.append(draft)
        elif draft.judgement:
            kept.append(draft.changed(doubt=note))
    return kept


def _spreads(weigher: Weigher, doubts: set[Hashable]) -> dict[str, tuple[Decimal, Decimal]]:
    """The lowest and the highest value of each result that these doubts can move."""
    recalculations = [weigher.usual, *filter(None, (effect.recalculation for effect in weigher.extremes(doubts)))]
    spreads = {}
    for key in weigher.usual.results:
        found = (each.results[key].value for each in recalculations if key in each.results)
        values = [value for value in found if isinstance(value, Decimal)]
        if values and min(values) < max(values):
            spreads[key] = min(values), max(values)
    return spreads


def _is_idle_non_detect(draft: DraftFinding) -> bool:
    """Such as that of a zero gas, which no result reads."""
    finding = draft.finding
    return finding.rule == "non-detects" and finding.doubt is not None and not finding.doubt.weight


def _merged(drafts: Iterable[DraftFinding]) -> DraftFinding:
    first, *rest = drafts
    if not rest:
        return first
    findings = [draft.finding for draft in (first, *rest)]
    labels = [draft.finding.subject_label for draft in rest]
    more = listing(labels) if len(labels) <= 2 else counted(len(labels), "more row")
    sources = dict.fromkeys(source for each in findings[:MOST_SOURCES] for source in each.sources)
    return first.adding(
        f"The same is found for {more}.",
        subject=None,
        subject_label="",
        rows=tuple(each.subject or "" for each in findings),
        sources=tuple(sources)[:MOST_SOURCES],
        deciding=any(each.deciding for each in findings),
    )
