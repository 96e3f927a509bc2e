"""The calculation, with the numbers put in."""

import re
from collections.abc import Iterable, Iterator

from ...engine._model import Result, Step, sentence
from .._blocks import PaperBlock, PaperTable, Paragraph, and_more, row
from .._wording.steps import formula_in_numbers, formula_in_symbols, step_number, step_title, step_value, steps_to_show

_MOST_IN_FULL = 2  # More steps of one shape than this go in a table.
_MOST_ROWS = 60
_MOST_COLUMNS = 7
_LONGEST_LABEL = 70
_BETWEEN_PHRASES = re.compile(r", | (?=(?:of|for|in) )")


def calculation(results: Iterable[Result], mark: str = "") -> list[PaperBlock]:
    """`mark` follows every value that was calculated."""
    distinct: dict[tuple[object, ...], Step] = {}  # Two results may repeat one step.
    for step in steps_to_show(results):
        distinct.setdefault((_shape(step), step.label, *(each.value for each in step.inputs.values())), step)
    by_shape: dict[tuple[object, ...], list[Step]] = {}
    for step in distinct.values():
        by_shape.setdefault(_shape(step), []).append(step)
    blocks: list[PaperBlock] = []
    for steps in by_shape.values():
        if len(steps) <= _MOST_IN_FULL:
            blocks += [block for step in steps for block in _in_full(step, mark)]
        else:
            blocks += [*_in_full(steps[0], mark), *_tabulated(steps, mark)]
    return blocks


def _shape(step: Step) -> tuple[object, ...]:
    """Equal for steps that can share a table."""
    shape: list[object] = [step.kind, step.name, step.equation, step.unit]
    if not step.is_total:
        shape += [step.term, *(each.unit for each in step.inputs.values())]
    if not (step.equation or step.name):  # A step with no name is known by what goes into it.
        shape += dict.fromkeys(each.name or each.equation for each in step.inputs.values())
    return tuple(shape)


def _in_full(step: Step, mark: str) -> Iterator[PaperBlock]:
    yield Paragraph(step_title(step), "step")
    worked = f"{formula_in_numbers(step)} = {step_value(step)}{mark}"
    if step.symbol:
        yield Paragraph(f"{step.symbol} = {formula_in_symbols(step)}", "formula")
        yield Paragraph(f"{step.symbol} = {worked}", "formula")
        inputs = "Where " + "; ".join(f"{symbol} = {_input(each, mark)}" for symbol, each in step.inputs.items())
    else:
        yield Paragraph(worked, "formula")
        inputs = "From " + "; ".join(_input(each, mark) for each in step.inputs.values())
    if step.formula:
        yield Paragraph(f"{inputs}.", "note")


def _input(step: Step, mark: str) -> str:
    """Such as `1.52 inH2O, the final pressure (test.yaml, line 7)`."""
    is_constant = step.kind == "constant"
    text = step_value(step)
    if not is_constant and step.place is None:
        text += mark
    if step.name or not is_constant:
        text += f", the {step.label}"
    return f"{text} ({step.place})" if step.place else text


def _tabulated(steps: list[Step], mark: str) -> Iterator[PaperBlock]:
    """With a column for each symbol. A total, or a formula of many symbols, has one column for its whole working."""
    first, shown = steps[0], steps[:_MOST_ROWS]
    lead = f"All {len(steps):,} are worked in the same way"
    if first.formula and 0 < len(first.inputs) <= _MOST_COLUMNS:
        if not first.symbol:
            lead += f", as {formula_in_symbols(first)}"
        headings = [_heading(symbol, each) for symbol, each in first.inputs.items()]
        inputs = [[step_number(step.inputs[symbol]) for symbol in first.inputs] for step in shown]
        widths = [max(3.5, 8.0 - len(headings)), *[1.25] * len(headings)]
    else:
        headings = ["Working"]
        inputs = [[formula_in_numbers(step)] for step in shown]
        widths = [8.0, 4]
    labels = _made_distinct([each.label for each in shown])
    rows = [
        row(label, *cells, step_number(step) + mark) for label, cells, step in zip(labels, inputs, shown, strict=True)
    ]
    yield Paragraph(f"{lead}:", "lead")
    yield PaperTable(
        headings=["Step", *headings, _heading(first.symbol or "Value", first)],
        widths=[*widths, 2.4 if mark else 1.5],
        rows=rows,
        style="numbers",
    )
    yield from and_more(len(steps) - len(shown), "in the workbook")


def _made_distinct(labels: list[str]) -> list[str]:
    """Long labels lose the opening that they all share. If two would then read alike, all are numbered."""
    is_long = len(set(labels)) > 1 and max(map(len, labels)) > _LONGEST_LABEL
    cut = _end_of_shared_phrases(labels) if is_long else 0
    shortened = [f"… {label[cut:]}" if cut else sentence(label) for label in labels]
    if len(set(shortened)) == len(shortened):
        return shortened
    return [f"{text} (no. {number})" for number, text in enumerate(shortened, 1)]


def _end_of_shared_phrases(labels: list[str]) -> int:
    """It never lies within a name in quotes."""
    shared = labels[0]
    while not all(each.startswith(shared) for each in labels):
        shared = shared[:-1]
    ends = (each.end() for each in _BETWEEN_PHRASES.finditer(shared))
    return max((end for end in ends if shared[:end].count("'") % 2 == 0), default=0)


def _heading(symbol: str, step: Step) -> str:
    return f"{symbol}, {step.unit.shown}" if step.unit.shown else symbol
