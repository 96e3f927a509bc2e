"""Spares a recalculation the definitions that its supposition cannot have changed, such as a long table's total."""

from functools import cache
from typing import NamedTuple

from .._language import Definition, Run
from .supposing import Supposition


class _Inputs(NamedTuple):
    """All that a definition's value may rest on, whatever the record.

    Fields go by name. That may confuse two of them, which only means that less is reused.
    """

    fields: set[str]
    definitions: set[Definition]
    row_lists: set[str]  # The lists to whose rows it belongs, or any of those definitions does.


class Reuse:
    """Carries values over from the `usual` run, which is of the record as it stands."""

    def __init__(self, usual: Run) -> None:
        self._usual = usual
        self._inputs_of = cache(_inputs_of)

    def carry_over(self, run: Run, supposed: Supposition) -> None:
        """`run` is new, and the supposition has been applied to it and to the facts."""
        replaced = {definition for definition, _ in run.replaced}
        lists = _lists_with_other_rows(supposed)
        fields = _changed_fields(supposed) | lists

        def has_same_inputs(definition: Definition) -> bool:
            inputs = self._inputs_of(definition)
            return not (inputs.fields & fields or inputs.definitions & replaced or inputs.row_lists & lists)

        known = self._usual.memo
        unchanged = set(filter(has_same_inputs, {definition for definition, _ in known}))
        run.memo = {key: value for key, value in known.items() if key[0] in unchanged and key not in run.replaced}
        # An other value is often the usual one with something added, so start from the usual one.
        for key in run.replaced:
            definition, item = key
            if definition in unchanged and key in known and key not in run.memo:
                definition.finish(item, run, known[key])


def _changed_fields(supposed: Supposition) -> set[str]:
    """With the list of each changed row, since a function of a list may read a row's `time` without naming it."""
    names = {name for _, name, _ in supposed.values}
    return names | {item.field.name for item, _, _ in supposed.values if item.key is not None}


def _lists_with_other_rows(supposed: Supposition) -> set[str]:
    """Rows within a row that is put back or left out go with it."""
    lists = {row.field for row in (*supposed.put_back, *supposed.left_out)}
    inner = {field for each in lists for field in each.descendants() if field.type == "list"}
    return {field.name for field in lists | inner}


def _inputs_of(definition: Definition) -> _Inputs:
    """One walk finds all three. `definitions_behind` with `fields_behind` would take twice as long."""
    assert definition.body
    inputs = _Inputs(set(), set(), {field.name for field in definition.rows.values()})
    waiting = [definition.body]
    while waiting:
        node = waiting.pop()
        waiting += node.args
        if node.field:
            inputs.fields.add(node.field.name)
        named = node.definition
        if named and named.body and named not in inputs.definitions:
            inputs.definitions.add(named)
            inputs.row_lists.update(field.name for field in named.rows.values())
            waiting.append(named.body)
    return inputs
