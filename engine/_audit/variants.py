"""The ways in which the catalogue's mistakes could have been made in one figure."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import partial

from .._intake import errors_at
from .._language import Definition, Node, quantity, row_variables
from .._model import CONCENTRATION, Field, InputError, Item, Step, in_order, listing
from .._packs import Pack, Rounding
from .catalogue import Mistake
from .rerun import MistakeVariant, Reruns

_MOST_ROWS = 24  # Of a list whose rows are each tried as left out.


def variants_for(mistakes: Iterable[Mistake], reruns: Reruns, end: Step) -> Iterator[MistakeVariant]:
    steps = in_order([end])
    pack = reruns.evaluation.pack
    for mistake in mistakes:
        if mistake.concentration_times:
            yield from _misread(mistake, steps)
        elif mistake.voided or mistake.leave_out:
            yield from _with_other_rows(mistake, reruns)
        elif mistake.round_to:
            yield from _rounded(mistake, steps[:-1], pack)
        elif not mistake.instead:
            yield MistakeVariant(mistake, mistake.text)
        elif instead := tuple(_alternatives(mistake, pack)):
            yield MistakeVariant(mistake, mistake.text, instead=instead)


def _misread(mistake: Mistake, steps: list[Step]) -> Iterator[MistakeVariant]:
    """Each concentration alone; then those in ppm, and then all of them."""

    def variant(named: str, fields: Iterable[Field]) -> MistakeVariant:
        return MistakeVariant(mistake, mistake.text.replace("{field}", named), fields=frozenset(fields))

    readings = {step.field: step for step in steps if step.field and step.unit.kind == CONCENTRATION}
    for field, step in readings.items():
        repeated = bool(step.column) or sum(each.field is field for each in steps) > 1
        yield variant(f"every {field.label} such as the {step.label}" if repeated else f"the {step.label}", [field])
    in_ppm = [field for field in readings if field.unit and field.unit.symbol == "ppm"]
    if len(in_ppm) > 1:
        yield variant("every concentration in ppm", in_ppm)
    if len(readings) > 1:
        yield variant("every concentration", readings)


def _with_other_rows(mistake: Mistake, reruns: Reruns) -> Iterator[MistakeVariant]:
    evaluation = reruns.evaluation
    usual = reruns.run.voided  # None are, in a provisional run.

    def variant(rows: list[Item], voided: frozenset[Item]) -> MistakeVariant:
        return MistakeVariant(mistake, mistake.text.replace("{rows}", listing([row.label for row in rows])), voided)

    void = [item for item in evaluation.items if item in evaluation.released.voided]
    if mistake.voided == "included" and usual:
        yield variant(void, frozenset())
        if len(void) > 1:
            yield from (variant([row], usual - {row}) for row in void[:_MOST_ROWS])
    elif mistake.voided == "left_out" and void and not usual:
        yield variant(void, frozenset(void))
    rows = [item for item in evaluation.items if item.field.name == mistake.leave_out and item.key]
    by_name: dict[str | None, list[Item]] = {}  # Such as one vent, in each of several runs.
    for row in rows[:_MOST_ROWS]:
        by_name.setdefault(row.key, []).append(row)
        yield variant([row], usual | {row})
    yield from (variant(alike, usual.union(alike)) for alike in by_name.values() if len(alike) > 1)


def _rounded(mistake: Mistake, earlier: list[Step], pack: Pack) -> Iterator[MistakeVariant]:
    def variant(how: str, roundings: dict[Step, Rounding]) -> MistakeVariant:
        passes_on = {step: partial(_rounded_float, rounding) for step, rounding in roundings.items()}
        return MistakeVariant(mistake, mistake.text.replace("{how}", how), passes_on=passes_on)

    def to_digits(steps: Iterable[Step], digits: int) -> dict[Step, Rounding]:
        return dict.fromkeys(steps, Rounding(digits, significant=True))

    results = [step for step in earlier if step.result]
    yield variant("each earlier result as it is printed", {step: pack.results[step.name].rounding for step in results})
    behind_a_result = set(in_order({each for step in results for each in step.inputs.values()}))
    nearest = [step for step in results if step not in behind_a_result]
    for digits in mistake.round_to:
        yield variant(f"each earlier result to {digits} digits", to_digits(results, digits))
        yield variant(
            f"each equation to {digits} digits", to_digits((step for step in earlier if step.equation), digits)
        )
        for name in dict.fromkeys(step.name for step in nearest):
            named = [step for step in nearest if step.name == name]
            yield variant(f"the {pack.results[name].definition.label} to {digits} digits", to_digits(named, digits))


def _rounded_float(rounding: Rounding, value: float) -> float:
    return float(rounding.apply(Decimal(f"{value:.14g}")))


def _alternatives(mistake: Mistake, pack: Pack) -> Iterator[tuple[Definition, Node]]:
    for name, text in mistake.instead.get(pack.about.id, {}).items():
        if spec := pack.results.get(name):
            try:
                with errors_at(text):
                    node = pack.names.compile(text, row_variables(spec.definition), quantity(spec.unit))
            except InputError:
                if pack.about.built_in:  # An agency's own edition of the procedure may lack what this reads.
                    raise
            else:
                yield spec.definition, node
