"""The ways in which the catalogue's mistakes could have been made in one figure."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import partial

from .._intake import at
from .._language import Definition, Node, quantity, row_variables
from .._model import CONCENTRATION, InputError, Item, Step, in_order, listing
from .._packs import Pack, Rounding
from .catalogue import Mistake
from .rerun import Reruns, Variant

_MOST_ROWS = 24  # Of a list whose rows are each tried as left out.


def variants_for(mistakes: Iterable[Mistake], reruns: Reruns, end: Step) -> Iterator[Variant]:
    steps, evaluation = in_order([end]), reruns.evaluation
    for mistake in mistakes:
        if mistake.concentration_times:
            yield from _misread(mistake, steps)
        elif mistake.voided or mistake.leave_out:
            yield from _with_other_rows(mistake, reruns)
        elif mistake.round_to:
            yield from _rounded(mistake, steps[:-1], evaluation.pack)
        elif not mistake.instead:
            yield Variant(mistake, mistake.text)
        elif instead := tuple(_alternatives(mistake, evaluation.pack)):
            yield Variant(mistake, mistake.text, instead=instead)


def _misread(mistake: Mistake, steps: list[Step]) -> Iterator[Variant]:
    readings = {step.field: step for step in steps if step.field and step.unit.kind == CONCENTRATION}
    for field, step in readings.items():
        repeated = bool(step.column) or sum(each.field is field for each in steps) > 1
        named = f"every {field.label} such as the {step.label}" if repeated else f"the {step.label}"
        yield Variant(mistake, mistake.text.replace("{field}", named), fields=frozenset([field]))
    for name, fields in (("ppm", [f for f in readings if f.unit and f.unit.symbol == "ppm"]), ("", list(readings))):
        if len(fields) > 1:
            named = f"every concentration{f' in {name}' if name else ''}"
            yield Variant(mistake, mistake.text.replace("{field}", named), fields=frozenset(fields))


def _with_other_rows(mistake: Mistake, reruns: Reruns) -> Iterator[Variant]:
    evaluation, usual = reruns.evaluation, reruns.run.voided

    def variant(rows: list[Item], voided: frozenset[Item]) -> Variant:
        return Variant(mistake, mistake.text.replace("{rows}", listing([row.label for row in rows])), voided)

    void = [item for item in evaluation.items if item in evaluation.released.voided]
    if mistake.voided == "included" and usual:
        yield variant(void, frozenset())
        yield from (variant([row], usual - {row}) for row in void[:_MOST_ROWS] if len(void) > 1)
    elif mistake.voided == "left_out" and void and not usual:
        yield variant(void, frozenset(void))
    rows = [item for item in evaluation.items if item.field.name == mistake.leave_out and item.key][:_MOST_ROWS]
    namesakes = ([row for row in rows if row.key == key] for key in dict.fromkeys(row.key for row in rows))
    for group in [*([row] for row in rows), *(each for each in namesakes if len(each) > 1)]:
        yield variant(group, usual.union(group))


def _rounded(mistake: Mistake, earlier: list[Step], pack: Pack) -> Iterator[Variant]:
    def variant(how: str, roundings: dict[Step, Rounding]) -> Variant:
        passes_on = {step: partial(_rounded_float, rounding) for step, rounding in roundings.items()}
        return Variant(mistake, mistake.text.replace("{how}", how), passes_on=passes_on)

    def only(steps: Iterable[Step], digits: int) -> dict[Step, Rounding]:
        return dict.fromkeys(steps, Rounding(digits, significant=True))

    results = [step for step in earlier if step.result]
    yield variant("each earlier result as it is printed", {step: pack.results[step.name].rounding for step in results})
    further = {each for step in results for each in step.inputs.values()}
    behind = set(in_order(further))
    nearest = [step for step in results if step not in behind]
    for digits in mistake.round_to:
        yield variant(f"each earlier result to {digits} digits", only(results, digits))
        yield variant(f"each equation to {digits} digits", only((step for step in earlier if step.equation), digits))
        for name in dict.fromkeys(step.name for step in nearest):
            named = [step for step in nearest if step.name == name]
            yield variant(f"the {pack.results[name].definition.label} to {digits} digits", only(named, digits))


def _rounded_float(rounding: Rounding, value: float) -> float:
    return float(rounding.apply(Decimal(f"{value:.14g}")))


def _alternatives(mistake: Mistake, pack: Pack) -> Iterator[tuple[Definition, Node]]:
    for name, text in mistake.instead.get(pack.about.id, {}).items():
        if spec := pack.results.get(name):
            try:
                with at(text):
                    node = pack.names.compile(text, row_variables(spec.definition), quantity(spec.unit))
            except InputError:
                if pack.about.built_in:  # An agency's own edition of the procedure may lack what this reads.
                    raise
            else:
                yield spec.definition, node
