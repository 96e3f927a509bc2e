"""A concentration a little under zero is an analyzer's noise, and counts as zero."""

from collections.abc import Iterator
from decimal import Decimal

from .._evaluation import Evaluation
from .._language import Run
from .._model import CONCENTRATION, KINDS, Assumption, Field, Item, counted

_NOISY = (CONCENTRATION, KINDS["lel"])


def settle_noise(evaluation: Evaluation) -> list[Assumption]:
    """Sets such readings to zero, and says so. What lies further under zero stays, and is impossible."""
    share = evaluation.pack.judging.noise
    negative = list(_negative_readings(evaluation)) if share else []
    if not (share and negative):
        return []
    ranges = _declared_ranges(evaluation)
    assumptions = []
    for field, items in negative:
        name = field.name
        highest = max(item[name] for item in evaluation.by_field[items[0].field] if name in item)
        zeroed = []
        for item in items:
            analyzer_range = ranges.get((item, name)) or _least_range(evaluation, item, field)
            if -item[name] <= share * max(analyzer_range, highest):
                item[name] = Decimal(0)
                zeroed.append(item)
        if zeroed:
            verb = "counts" if len(zeroed) == 1 else "count"
            text = f"{counted(len(zeroed), 'reading')} of the {field.label} a little under zero {verb} as zero."
            assumptions.append(Assumption(zeroed[0].readings[name].place, text))
    return assumptions


def _negative_readings(evaluation: Evaluation) -> Iterator[tuple[Field, list[Item]]]:
    """Each concentration that cannot be under zero, with the items in which it is."""
    for holder, items in evaluation.by_field.items():
        if holder.name == "reported":
            continue
        for name, field in holder.fields.items():
            if not (field.unit and field.unit.kind in _NOISY and field.least == 0):
                continue
            if under := [item for item in items if name in item and (item.readings[name].number or 0) < 0]:
                yield field, under


def _least_range(evaluation: Evaluation, item: Item, field: Field) -> Decimal:
    """An analyzer that is read in percent has a wider range than one that is read in ppm."""
    if field.unit and field.unit.kind != CONCENTRATION:
        return Decimal(1)  # A leak detector reads up to the lower explosive limit.
    least_ranges = evaluation.pack.judging.least_ranges
    for unit, least in least_ranges:
        if unit == item.readings[field.name].unit:
            return least
    return min((least for _, least in least_ranges), default=Decimal(0))


def _declared_ranges(evaluation: Evaluation) -> dict[tuple[Item, str], Decimal]:
    env = Run(evaluation.record).env  # A run of its own, as it sees the readings before they are settled.
    found = {}
    for loops, field, span in evaluation.pack.judging.ranges:
        for scope in loops.chosen(env) if loops else [env]:
            item, value = field.args[0].run(scope), span.run(scope)
            if isinstance(item, Item) and isinstance(value, Decimal) and field.field:
                found[item, field.field.name] = value
    return found
