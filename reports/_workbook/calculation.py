"""The calculation as live formulas over cells of readings."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from itertools import count

from ...engine._language import in_other_unit
from ...engine._model import Applied, Result, Step, Unit, formula_text, in_order, sentence
from .._wording import provisional_mark
from .._wording.figures import result_text
from .._wording.steps import formula_in_symbols
from .long_sums import write_terms
from .sheet import Formula, SheetWriter

AGREES = "agrees"
DIFFERS = "DIFFERS"
_MOST_ARGUMENTS = 20  # A longer total reads a range: Excel allows 255 arguments and 8,192 characters.


class CalculationSheets:
    """Fills the sheets Results, Calculation, Readings and, for long totals, sheets of terms."""

    def __init__(self, new_sheet: Callable[[str, dict[str, int]], SheetWriter]) -> None:
        checked = {"Live value": 24, "Unit": 10, "Our value": 24, "Check": 10}
        self._new_sheet = new_sheet
        self.results = new_sheet("Results", {"Result": 60, **checked, "As stated": 30, "Status": 12, "Key": 30})
        self.steps = new_sheet("Calculation", {"Step": 60, **checked, "Formula": 50, "Clause": 30, "Status": 12})
        self._readings = new_sheet("Readings", {"Reading": 70, "Value": 24, "Unit": 10, "Source": 44})
        self._terms: SheetWriter | None = None
        self._terms_sheet_numbers = count(1)
        self._cells: dict[Step, str] = {}  # The address of each step's value, such as `Readings!B4`.
        self._first_uses: dict[tuple[object, ...], Step] = {}  # Of each value of the record.

    def add(self, results: Iterable[Result], *, provisional: bool) -> None:
        ordered = sorted(results, key=lambda each: each.intermediate)
        last_steps = [each.derivation() for each in ordered]
        status = "provisional" if provisional else "released"
        for step in in_order(last_steps):
            if step.inputs or step.like_rows:
                self._add_step(step, status, provisional)
            else:
                self._add_reading(step, provisional)
        for result, last_step in zip(ordered, last_steps, strict=True):
            live = _in_unit(self._cells[last_step], last_step, result.display_unit)
            cells = _checked(self.results, live, result.value, result.display_unit.shown)
            stated = result_text(result) + provisional_mark(provisional)
            self.results.add(sentence(result.label), *cells, stated, status, result.key, provisional=provisional)

    def _add_reading(self, step: Step, provisional: bool) -> None:
        """A value of the record has one cell to change, in however many units and runs it is used."""
        first = self._first_uses.setdefault((step.place, step.name, step.label), step) if step.place else step
        if first is not step and first.unit == step.unit:
            self._cells[step] = self._cells[first]
            return
        value: float | Formula = float(step.value)
        if first is not step:
            value = Formula(_in_unit(self._cells[first], first, step.unit), float(step.value))
        label = "Constant" if step.kind == "constant" and not step.name else sentence(step.label)
        marked = provisional and step.place is None and step.kind != "constant"
        label += provisional_mark(marked)
        row = self._readings.add(label, value, step.unit.shown, _source(step), provisional=marked)
        self._cells[step] = f"{self._readings.name}!B{row}"

    def _add_step(self, step: Step, status: str, provisional: bool) -> None:
        if step.term is None:  # A subtotal of a long sum.
            ranges = (
                write_terms(each, self._terms_sheet, self._cells, provisional=provisional) for each in step.like_rows
            )
            live = f"SUM({','.join(ranges)})"
            formula = f"sum of {sum(each.others for each in step.like_rows):,}"
        elif step.is_total and isinstance(step.term, Applied):
            live = step.term.notation.sheet.format(all=self._arguments(step, provisional))
            formula = f"{step.kind} of {len(step.inputs):,}"
        else:
            live = formula_text(step.term, lambda symbol: self._cells[step.inputs[symbol]], sheet=True)
            formula = (f"{step.symbol} = " if step.symbol else "") + formula_in_symbols(step)
        without_own_name = live.replace(f"{self.steps.name}!", "")
        cells = _checked(self.steps, without_own_name, step.value, step.unit.shown)
        row = self.steps.add(sentence(step.label), *cells, formula, step.citation, status, provisional=provisional)
        self._cells[step] = f"{self.steps.name}!B{row}"

    def _terms_sheet(self, columns: dict[str, int]) -> SheetWriter:
        return self._new_sheet(f"Terms_{next(self._terms_sheet_numbers)}", columns)

    def _arguments(self, total: Step, provisional: bool) -> str:
        terms = list(total.inputs.values())
        if len(terms) <= _MOST_ARGUMENTS:
            return ",".join(self._cells[each] for each in terms)
        if self._terms is None:
            self._terms = self._new_sheet("Terms", {"Term": 70, "Value": 24, "Unit": 10, "Of": 60})
        sheet = self._terms
        for each in terms:
            value = Formula(self._cells[each], float(each.value))
            sheet.add(sentence(each.label), value, each.unit.shown, sentence(total.label), provisional=provisional)
        return f"{sheet.name}!B{sheet.rows - len(terms) + 1}:B{sheet.rows}"


def _source(step: Step) -> str:
    if step.kind == "constant":
        return f"The rules: {step.citation}" if step.citation else "The rules"
    return str(step.place or "Worked out from times, counts, a log or a linked test")


def _in_unit(cell: str, step: Step, unit: Unit) -> str:
    return formula_text(in_other_unit(cell, step.unit, unit), sheet=True)


def _checked(sheet: SheetWriter, live: str, value: Decimal, unit: str) -> tuple[Formula, str, float, Formula]:
    """Columns B to E of the sheet's next row. The tolerance allows for a spreadsheet's binary arithmetic."""
    live_cell, our_cell = f"B{sheet.rows + 1}", f"D{sheet.rows + 1}"
    is_close = f"ABS({live_cell}-{our_cell})<=1E-8*ABS({our_cell})+1E-13"
    check = f'IFERROR(IF({is_close},"{AGREES}","{DIFFERS}"),"{DIFFERS}")'
    return Formula(live, float(value)), unit, float(value), Formula(check, AGREES)
