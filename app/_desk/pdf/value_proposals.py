"""Proposes a labelled value for the field that its label, its unit and its headings match best."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..matching.values import is_clock, is_date, is_figure, value_for
from ..matching.wording import Terms, holder_likeness, likeness, names_a_holder, names_a_limit, terms
from .labelled_values import LabelledValue
from .targets import ProposedValue, TargetField, ValueProposal

_LEAST_LIKENESS = 0.6
_LEAST_LEAD = 0.04  # Over the next best field. Where two fit alike, neither is proposed.
_HOLDER_WEIGHT = 0.35
_PLAIN_COLUMNS = "result reading data entry"  # Headers that say nothing of what stands under them.
_DAY_BEFORE = 40  # Among how many earlier values a time's day is looked for.
_DAY_AFTER = 10


class _ValueFit(NamedTuple):
    score: float
    position: int  # Among the labelled values.
    target: TargetField
    text: str


def propose_values(labelled: Sequence[LabelledValue], targets: Sequence[TargetField]) -> Iterator[ValueProposal]:
    by_target: dict[int, list[_ValueFit]] = {}
    for position, value in enumerate(labelled):
        if value.cell.text and (fit := _best_fit(labelled, position, targets)):
            by_target.setdefault(id(fit.target), []).append(fit)
    for fits in by_target.values():
        target = fits[0].target
        by_row = _by_row(fits, labelled) if target.lists else _unrivalled(fits)
        for row, fit in by_row.items():
            value = labelled[fit.position]
            path = target.path(row)
            label = f"{value.label} ({value.column})" if value.column else value.label
            yield ValueProposal(path, label, (ProposedValue(path, value.cell._replace(text=fit.text)),))


def _best_fit(labelled: Sequence[LabelledValue], position: int, targets: Sequence[TargetField]) -> _ValueFit | None:
    value = labelled[position]
    own = terms(value.label)
    column = terms(value.column) - terms(_PLAIN_COLUMNS)
    if names_a_limit(column):
        return None
    headings = terms(" ".join(value.headings)) | column
    day = day_for(labelled, position) if is_clock(value.cell.text) else ""
    fits = []
    for target in targets:
        meaning = target.meaning
        label = own | column if column & meaning.known or not target.lists else own
        alike = likeness(label, headings, meaning)
        if alike < _LEAST_LIKENESS or own.isdisjoint(meaning.known) or not _says_whose(own, headings, target):
            continue
        if _is_plausible(value, target) and (
            text := value_for(target.field, value.cell.text, unit=value.unit, day=day)
        ):
            fits.append(
                _ValueFit(alike + _HOLDER_WEIGHT * holder_likeness(label, headings, meaning), position, target, text)
            )
    fits.sort(key=lambda each: -each.score)
    return fits[0] if fits and (len(fits) == 1 or fits[0].score - fits[1].score >= _LEAST_LEAD) else None


def _says_whose(label: Terms, headings: Terms, target: TargetField) -> bool:
    """A name as plain as `start` or `pressure` could be anything's, so something must say whose it is."""
    meaning = target.meaning
    telling = max(len((naming & label) - meaning.implied - terms("start end test")) for naming in meaning.namings)
    if not target.holders or (len(label) > 1 and label in meaning.namings and label.isdisjoint(terms("start end"))):
        return True
    fewest = 2 if target.field.type == "text" else 1
    return telling >= fewest or names_a_holder(label | headings, meaning)


def _is_plausible(value: LabelledValue, target: TargetField) -> bool:
    """Text takes anything, so it is refused what is plainly a measurement."""
    if target.field.type != "text":
        return True
    text = value.cell.text
    may_be_an_identifier = text.isdigit() and target.field.name != "name"
    return not value.unit and (may_be_an_identifier or not is_figure(text))


def day_for(labelled: Sequence[LabelledValue], position: int) -> str:
    """The nearest date that is labelled as no more than a date, under the same headings and in the same column."""
    own = labelled[position]
    days = []
    for at in range(max(position - _DAY_BEFORE, 0), min(position + _DAY_AFTER, len(labelled))):
        other = labelled[at]
        is_beside = (other.headings, other.column) == (own.headings, own.column)
        if is_beside and terms(other.label) <= terms("test date") and is_date(other.cell.text):
            days.append((abs(at - position), other.cell.text))
    _, day = min(days, default=(0, ""))
    return day


def _unrivalled(fits: list[_ValueFit]) -> dict[int, _ValueFit]:
    """The best, as for row 0. There is none if another that is as good gives another value."""
    best = max(fits, key=lambda each: each.score)
    has_rival = any(best.score - each.score < _LEAST_LEAD and each.text != best.text for each in fits)
    return {} if has_rival else {0: best}


def _by_row(fits: list[_ValueFit], labelled: Sequence[LabelledValue]) -> dict[int, _ValueFit]:
    """Each time that the best label comes again, it is for the next row. A blank cell leaves its row empty."""
    best = max(fits, key=lambda each: each.score)
    if len(best.target.lists) > 1:
        return {}  # Nothing says which row of the inner list is meant.
    label = terms(labelled[best.position].label)
    same = {each.position: each for each in fits if terms(labelled[each.position].label) == label}
    blanks = [at for at, each in enumerate(labelled) if not each.cell.text and terms(each.label) == label]
    return {row: same[position] for row, position in enumerate(sorted([*same, *blanks])) if position in same}
