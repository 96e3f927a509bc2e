"""The other readings of a doubt, as they apply to one record."""

from collections.abc import Hashable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any

from .._language import RUN, Env, Node, Run
from .._model import Absent, Item, Unknown
from .._packs import OtherReading
from .conditions import Judgement
from .drafts import DraftFinding
from .recalculating import Recalculator
from .supposing import NOT_GIVEN, Supposition, WhatIf, together

_MOST_APART = 12  # A doubt on more rows than this is weighed in groups of rows, to bound the work.


class _NotKnown(Exception):
    """The record lacks what an other reading is made of."""


def what_ifs_of(rows: list[DraftFinding], recalculator: Recalculator) -> list[WhatIf]:
    """`rows` are the findings of one doubt, one for each row that it touches."""
    by_row = [_declared(row.judgement, recalculator.run) if row.judgement else row.what_ifs for row in rows]
    if len(rows) > _MOST_APART:
        return list(_in_groups([each for what_ifs in by_row for each in what_ifs], recalculator))
    return [each._replace(subject=(at, each.subject)) for at, what_ifs in enumerate(by_row) for each in what_ifs]


def _in_groups(what_ifs: list[WhatIf], recalculator: Recalculator) -> Iterator[WhatIf]:
    """Rows are grouped by the way in which their values change, so that a rise cannot cancel a fall."""
    groups: dict[tuple[str, Hashable], list[Supposition]] = {}
    for what_if in what_ifs:
        supposed = what_if.supposed()
        if supposed is None:
            yield what_if
        else:
            subject = what_if.subject, frozenset(_directions(supposed, recalculator.run))
            groups.setdefault((what_if.says_of_many or what_if.says, subject), []).append(supposed)
    may_lack_data = all(each.may_lack_data for each in what_ifs)
    for (says, group), suppositions in groups.items():
        yield WhatIf(says, partial(together, suppositions), subject=group, may_lack_data=may_lack_data)
        if may_lack_data:  # One row with no figure must not hide what the others show.
            complete = _with_their_data(suppositions, recalculator)
            if 0 < len(complete) < len(suppositions):
                yield WhatIf(says, partial(together, complete), subject=group, may_lack_data=True)


def _directions(supposed: Supposition, usual: Run) -> Iterator[tuple[str, Decimal | None]]:
    """The name of each field or definition that changes; with 1 if it is a number that rises, or -1 if it falls."""
    for item, name, value in supposed.values:
        yield name, _direction(item.get(name), value)
    for definition, item, other, scope in supposed.definitions:
        yield definition.name, _direction(definition.value(item, usual.env), other.run({**scope, RUN: usual}))


def _direction(before: object, after: object) -> Decimal | None:
    return after.compare(before) if isinstance(before, Decimal) and isinstance(after, Decimal) else None


def _with_their_data(suppositions: list[Supposition], recalculator: Recalculator) -> list[Supposition]:
    """Without those that put back a row which lacks a fact that a result needs."""
    while True:
        lacking: set[Item] = set()
        for result in recalculator.under(together(suppositions)).results.values():
            for cause in result.value.causes if isinstance(result.value, Unknown) else ():
                if isinstance(cause, Absent):
                    lacking.update(cause.item.lineage())
        kept = [each for each in suppositions if lacking.isdisjoint(each.put_back)]
        if len(kept) == len(suppositions):
            return kept
        suppositions = kept


def _declared(judgement: Judgement, usual: Run) -> tuple[WhatIf, ...]:
    """Those that the rule gives under `other_reading`."""
    return tuple(WhatIf(each.says, partial(_suppose, each, judgement, usual)) for each in judgement.rule.other_readings)


def _suppose(reading: OtherReading, judgement: Judgement, usual: Run) -> Supposition | None:
    """Values come from the record as it stands. `usual` is the run that knows its results."""
    if not judgement.has_its_rows:
        return None
    try:
        return together(_for_row(reading, scope, usual) for scope in _scopes(reading, judgement.env))
    except _NotKnown:
        return None


def _scopes(reading: OtherReading, env: Env) -> Iterator[Env]:
    loops = reading.loops
    if loops is None:
        yield env
        return
    for scope in map(_known, loops.scopes(env)):
        if loops.condition is None or _known(loops.condition.run(scope)):
            yield scope


def _for_row(reading: OtherReading, scope: Env, usual: Run) -> Supposition:
    def value(node: Node) -> Any:
        return _known(node.run({**scope, RUN: usual} if node.results else scope))

    def rows(nodes: tuple[Node, ...]) -> Iterator[Item]:
        for found in map(value, nodes):
            yield from map(_known, found if isinstance(found, list) else [found])

    values = [(value(node.args[0]), node.field.name, NOT_GIVEN) for node in reading.without if node.field]
    definitions = []
    for target, other in reading.replaced:
        if target.field:
            values.append((value(target.args[0]), target.field.name, value(other)))
        elif target.definition:
            definitions.append((target.definition, value(target.args[0]), other, scope))
    return Supposition(
        values=tuple(values),
        definitions=tuple(definitions),
        put_back=tuple(rows(reading.put_back)),
        left_out=tuple(rows(reading.left_out)),
    )


def _known(value: Any) -> Any:
    if isinstance(value, Unknown):
        raise _NotKnown
    return value
