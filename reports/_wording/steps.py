"""Words the steps of a calculation."""

from collections.abc import Iterable

from ...engine._model import Result, Step, formula_text, in_order, number_text, sentence

_DIGITS = 7  # Enough to check a step by hand.
_MOST_TERMS = 8  # Of a total that is written out.


def steps_to_show(results: Iterable[Result]) -> list[Step]:
    """Each after its inputs. Readings, plain copies and totals of one term are left out."""
    return [step for step in in_order(each.derivation() for each in results) if _calculates(step)]


def _calculates(step: Step) -> bool:
    if step.is_total:
        return len(step.inputs) > 1
    is_copy = isinstance(step.term, str)
    return bool(step.inputs) and not is_copy


def step_title(step: Step) -> str:
    return sentence(step.label) + (f" ({step.citation})" if step.citation else "")


def step_number(step: Step) -> str:
    return number_text(step.value, least_digits=_DIGITS)


def step_value(step: Step) -> str:
    return f"{step_number(step)} {step.unit.shown}".rstrip()


def formula_in_symbols(step: Step) -> str:
    """A total has no symbols, so it is given in numbers."""
    if step.term is None or step.is_total:
        return formula_in_numbers(step)
    return _with_printed_signs(formula_text(step.term))


def formula_in_numbers(step: Step) -> str:
    numbers = {symbol: step_number(each).replace(",", "") for symbol, each in step.inputs.items()}
    if step.term is None or step.is_total:
        terms = list(numbers.values())
        if len(terms) > _MOST_TERMS:
            terms = [*terms[:3], f"… {len(terms) - 4:,} more …", terms[-1]]
        return f"{step.kind}({', '.join(terms)})"
    return _with_printed_signs(formula_text(step.term, lambda symbol: numbers[symbol]))


def _with_printed_signs(formula: str) -> str:
    return formula.replace("*", "×").replace("sqrt", "√").replace(" - ", " − ")
