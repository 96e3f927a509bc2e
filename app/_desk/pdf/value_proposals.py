"""Proposes a labelled value for the field that its label, its unit and its headings match best."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..matching.values import is_clock, is_date, is_figure, value_for
from ..matching.wording import Terms, is_bound, is_placed, likeness, placing, terms
from .labelled_values import LabelledValue
from .targets import Target, ValueProposal

_LEAST_LIKENESS = 0.6
_LEAST_LEAD = 0.04  # Over the next best field. Where two fit alike, neither is proposed.
_OF_PLACE = 0.35
_PLAIN_COLUMNS = "result reading data entry"


class _Fit(NamedTuple):
    score: float
    position: int  # Of the statement.
    target: Target
    text: str


def propose_values(statements: Sequence[LabelledValue], targets: Sequence[Target]) -> Iterator[ValueProposal]:
    fits: dict[int, list[_Fit]] = {}
    for position, statement in enumerate(statements):
        if statement.value.text and (fit := _best_fit(statements, position, targets)):
            fits.setdefault(id(fit.target), []).append(fit)
    for found in fits.values():
        target = found[0].target
        for row, fit in _rows(found, statements) if target.lists else _only(found):
            statement, path = statements[fit.position], target.path(row)
            label = f"{statement.label} ({statement.column})" if statement.column else statement.label
            yield ValueProposal(path, label, ((path, statement.value._replace(text=fit.text)),))


def _best_fit(statements: Sequence[LabelledValue], position: int, targets: Sequence[Target]) -> _Fit | None:
    statement = statements[position]
    own, column = terms(statement.label), terms(statement.column) - terms(_PLAIN_COLUMNS)
    if is_bound(column):
        return None
    headings = terms(" ".join(statement.headings)) | column
    day = day_for(statements, position) if is_clock(statement.value.text) else ""
    fits = []
    for target in targets:
        meaning = target.meaning
        label = own | column if column & meaning.known or not target.lists else own
        alike = likeness(label, headings, meaning)
        if alike < _LEAST_LIKENESS or own.isdisjoint(meaning.known) or not _is_in_place(own, headings, target):
            continue
        if _suits(statement, target) and (text := value_for(target.field, statement.value.text, statement.unit, day)):
            fits.append(_Fit(alike + _OF_PLACE * placing(label, headings, meaning), position, target, text))
    fits.sort(key=lambda each: -each.score)
    return fits[0] if fits and (len(fits) == 1 or fits[0].score - fits[1].score >= _LEAST_LEAD) else None


def _is_in_place(label: Terms, headings: Terms, target: Target) -> bool:
    """A name as plain as `start` or `pressure` could be anything's, so something must say whose it is."""
    meaning = target.meaning
    telling = max(len((naming & label) - meaning.implied - terms("start end test")) for naming in meaning.namings)
    if not target.holders or (len(label) > 1 and label in meaning.namings and label.isdisjoint(terms("start end"))):
        return True
    return telling > (target.field.type == "text") or is_placed(label | headings, meaning)


def _suits(statement: LabelledValue, target: Target) -> bool:
    """Text takes anything, so it is refused what is plainly a measurement."""
    text = statement.value.text
    may_be_digits = target.field.name != "name"
    return target.field.type != "text" or not (
        statement.unit or (is_figure(text) and not (text.isdigit() and may_be_digits))
    )


def day_for(statements: Sequence[LabelledValue], position: int) -> str:
    """The date that is labelled as no more than a date, under the same headings and in the same column."""
    own = statements[position]
    days = [
        (abs(at - position), each.value.text)
        for at, each in enumerate(statements[max(position - 40, 0) : position + 10], max(position - 40, 0))
        if (each.headings, each.column) == (own.headings, own.column) and terms(each.label) <= terms("test date")
        if is_date(each.value.text)
    ]
    return min(days)[1] if days else ""


def _only(fits: list[_Fit]) -> list[tuple[int, _Fit]]:
    """The best, unless another that is as good gives another value."""
    best = max(fits, key=lambda each: each.score)
    rivals = [each for each in fits if best.score - each.score < _LEAST_LEAD and each.text != best.text]
    return [] if rivals else [(0, best)]


def _rows(fits: list[_Fit], statements: Sequence[LabelledValue]) -> list[tuple[int, _Fit]]:
    """Each time that the best label comes again, it is for the next row. A blank cell keeps its row's turn."""
    best = max(fits, key=lambda each: each.score)
    label = terms(statements[best.position].label)
    same = [each for each in fits if terms(statements[each.position].label) == label]
    if len(best.target.lists) > 1:
        return []  # Nothing says which row of the inner list is meant.
    blanks = [at for at, each in enumerate(statements) if not each.value.text and terms(each.label) == label]
    return [(row + sum(at < fit.position for at in blanks), fit) for row, fit in enumerate(same)]
