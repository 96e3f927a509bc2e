"""The terms of a long sum: one row for each, with its readings and one live formula."""

from collections.abc import Callable, Mapping

from ...engine._model import LikeRows, Step, Term, formula_text, in_order, sentence, with_symbols
from .sheet import Formula, SheetWriter, column_letters


def write_terms(
    rows: LikeRows, new_sheet: Callable[[dict[str, int]], SheetWriter], cells: Mapping[Step, str], *, provisional: bool
) -> str:
    """Writes a sheet, and returns the range of its terms.

    `cells` has the addresses of the first row's steps. A step that is the same for every row is read from there.
    """
    readings = [step for step in in_order([rows.first]) if step.column and not step.inputs]
    headings = {f"{number}. {_heading(step)}": 22 for number, step in enumerate(readings, 1)}
    sheet = new_sheet({"Row": 70, **headings, _heading(rows.first, "Term"): 22})
    own_cells = {step: column_letters(number) + "{row}" for number, step in enumerate(readings, 1)}
    formula = formula_text(_as_one_term(rows.first, own_cells, cells), sheet=True)
    columns = [step.column() for step in readings if step.column]
    for name, value, *numbers in zip(rows.names(), rows.values(), *columns, strict=True):
        sheet.add(sentence(name), *numbers, Formula(formula.format(row=sheet.rows + 1), value), provisional=provisional)
    last = column_letters(len(readings) + 1)
    return f"{sheet.name}!{last}2:{last}{sheet.rows}"


def _heading(step: Step, label: str = "") -> str:
    label = label or f"As the {step.label}"
    return f"{label} ({step.unit.shown})" if step.unit.shown else label


def _as_one_term(step: Step, own_cells: Mapping[Step, str], cells: Mapping[Step, str]) -> Term:
    """The step's formula, with each step that rests on the row's own readings written out in its place."""
    if step in own_cells:
        return own_cells[step]
    if step.term is None or own_cells.keys().isdisjoint(in_order([step])):
        return cells[step]
    return with_symbols(step.term, lambda symbol: _as_one_term(step.inputs[symbol], own_cells, cells))
