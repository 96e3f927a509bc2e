"""A concentration a little under zero is an analyzer's noise, and counts as zero."""

from collections.abc import Iterator
from decimal import Decimal

from .._evaluation import Evaluation
from .._language import Run
from .._model import CONCENTRATION, KINDS, Assumption, Field, Item, counted

_NOISY = (CONCENTRATION, KINDS["lel"])


def settle_noise(evaluation: Evaluation) -> Iterator[Assumption]:
    """Sets such readings to zero, and says so. What lies further under zero stays, and is impossible."""
    judging = evaluation.pack.judging
    ranges: dict[tuple[Item, str], Decimal] | None = None
    for holder, items in evaluation.by_field.items() if judging.noise else ():
        for name, field in holder.fields.items():
            if not (field.unit and field.unit.kind in _NOISY and field.least == 0) or holder.name == "reported":
                continue
            under = [item for item in items if name in item and (item.readings[name].number or 0) < 0]
            if not under:
                continue
            ranges = _declared_ranges(evaluation) if ranges is None else ranges
            highest = max(item[name] for item in items if name in item)
            quiet = []
            for item in under:
                span = max(ranges.get((item, name)) or _least_range(evaluation, item, field), highest)
                if -item[name] <= judging.noise * span:
                    item[name] = Decimal(0)
                    quiet.append(item)
            if quiet:
                verb = "count" if quiet[1:] else "counts"
                told = f"{counted(len(quiet), 'reading')} of the {field.label} a little under zero {verb} as zero."
                yield Assumption(quiet[0].readings[name].place, told)


def _least_range(evaluation: Evaluation, item: Item, field: Field) -> Decimal:
    """An analyzer that is read in percent has a wider range than one that is read in ppm."""
    unit = item.readings[field.name].unit
    if field.unit and field.unit.kind != CONCENTRATION:
        return Decimal(1)  # A leak detector reads up to the lower explosive limit.
    least = evaluation.pack.judging.least_ranges
    return next(
        (value for each, value in least if each == unit), min((value for _, value in least), default=Decimal(0))
    )


def _declared_ranges(evaluation: Evaluation) -> dict[tuple[Item, str], Decimal]:
    env, found = Run(evaluation.record).env, {}  # A run of its own, as it sees the readings before they are settled.
    for loops, field, span in evaluation.pack.judging.ranges:
        for scope in loops.chosen(env) if loops else [env]:
            item, value = field.args[0].run(scope), span.run(scope)
            if isinstance(item, Item) and isinstance(value, Decimal) and field.field:
                found[item, field.field.name] = value
    return found
