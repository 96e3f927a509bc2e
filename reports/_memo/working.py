"""The calculation, with the numbers put in."""

import re
from collections.abc import Iterable, Iterator
from itertools import takewhile

from ...engine._model import Result, Step, in_order, sentence
from .._blocks import Block, Table, Text, more, row
from .._phrases import is_worth_showing, printed, step_title, step_value

_MOST_IN_FULL = 2  # More steps of one shape than this go in a table.
_MOST_ROWS = 60
_MOST_COLUMNS = 7
_LONGEST_LABEL = 70
_BETWEEN_PHRASES = re.compile(r", | (?=(?:of|for|in) )")


def working(results: Iterable[Result], mark: str = "") -> list[Block]:
    """`mark` follows every value that was calculated."""
    shapes: dict[tuple[object, ...], dict[tuple[object, ...], Step]] = {}
    for step in filter(is_worth_showing, in_order(each.derivation() for each in results)):
        same = step.label, *(each.value for each in step.inputs.values())  # Two results may repeat one step.
        shapes.setdefault(_shape(step), {}).setdefault(same, step)
    blocks: list[Block] = []
    for steps in (list(each.values()) for each in shapes.values()):
        if len(steps) <= _MOST_IN_FULL:
            blocks += [block for step in steps for block in _in_full(step, mark)]
        else:
            blocks += [*_in_full(steps[0], mark), *_tabulated(steps, mark)]
    return blocks


def _shape(step: Step) -> tuple[object, ...]:
    """Equal for steps that can share a table."""
    units = [] if step.is_total else [each.unit for each in step.inputs.values()]
    sources = () if step.equation or step.name else [each.name or each.equation for each in step.inputs.values()]
    return (
        step.kind,
        step.name,
        step.equation,
        None if step.is_total else step.term,
        step.unit,
        *units,
        *dict.fromkeys(sources),
    )


def _in_full(step: Step, mark: str) -> Iterator[Block]:
    yield Text(step_title(step), "step")
    if step.symbol:
        yield Text(f"{step.symbol} = {printed(step, filled=False)}", "formula")
    named = f"{step.symbol} = " if step.symbol else ""
    yield Text(f"{named}{printed(step, filled=True)} = {step_value(step)}{mark}", "formula")
    if step.formula:
        terms = (_term(symbol * bool(step.symbol), each, mark) for symbol, each in step.inputs.items())
        yield Text(f"{'Where' if step.symbol else 'From'} {'; '.join(terms)}.", "note")


def _term(symbol: str, step: Step, mark: str) -> str:
    value = step_value(step) + mark * (step.kind != "constant" and step.place is None)
    about = "" if step.kind == "constant" and not step.name else f", the {step.label}"
    return (f"{symbol} = " if symbol else "") + value + about + (f" ({step.place})" if step.place else "")


def _tabulated(steps: list[Step], mark: str) -> Iterator[Block]:
    first = steps[0]
    symbols = list(first.inputs) if first.formula and len(first.inputs) <= _MOST_COLUMNS else []
    rule = f", as {printed(first, filled=False)}" if symbols and not first.symbol else ""
    yield Text(f"All {len(steps):,} are worked in the same way{rule}:", "lead")
    headings = [_heading(symbol, first.inputs[symbol]) for symbol in symbols] or ["Working"]
    rows = []
    for step, label in zip(steps, _made_distinct([each.label for each in steps[:_MOST_ROWS]]), strict=False):
        inputs = [_number(step.inputs[symbol]) for symbol in symbols] or [printed(step, filled=True)]
        rows.append(row(label, *inputs, _number(step) + mark))
    widths = [max(3.5, 8.0 - len(symbols)), *([1.25] * len(symbols) or [4]), 2.4 if mark else 1.5]
    yield Table(["Step", *headings, _heading(first.symbol or "Value", first)], widths, rows, "numbers")
    yield from more(len(steps) - _MOST_ROWS, "in the workbook")


def _made_distinct(labels: list[str]) -> list[str]:
    """Without the long opening that they all share, and numbered if two would read alike."""
    shared = _shared_opening(labels) if len(set(labels)) > 1 and max(map(len, labels)) > _LONGEST_LABEL else ""
    cuts = (found.end() for found in _BETWEEN_PHRASES.finditer(shared) if shared[: found.end()].count("'") % 2 == 0)
    cut = max(cuts, default=0)
    shortened = [f"… {label[cut:]}" if cut else sentence(label) for label in labels]
    return (
        shortened
        if len(set(shortened)) == len(shortened)
        else [f"{text} (no. {at})" for at, text in enumerate(shortened, 1)]
    )


def _shared_opening(labels: list[str]) -> str:
    alike = takewhile(lambda letters: len(set(letters)) == 1, zip(*labels, strict=False))
    return "".join(letters[0] for letters in alike)


def _heading(symbol: str, step: Step) -> str:
    return f"{symbol}, {step.unit.shown}" if step.unit.shown else symbol


def _number(step: Step) -> str:
    return step_value(step).removesuffix(step.unit.shown).rstrip()
