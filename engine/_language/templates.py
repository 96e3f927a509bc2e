"""A pack's own sentences, whose figures are filled in from the evaluated rule."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from .._model import Item, Lacking, Unit, Unknown, Unreadable, listing, suggest
from .compiler import Names, Variables
from .figures import figure_text, in_unit_text, shared_unit, written_unit
from .nodes import RUN, Env, Node
from .operations.names import Variable
from .operations.quantifiers import Quantifier
from .types import PLAIN, Type
from .wording import value_text, within

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_HOW_MANY = "$how_many"


class Outline:
    """What a sentence may name of its rule, beside the record's fields.

    `value1`, `limit1` and `holds1` are the sides and the outcome of the first comparison, and so on. The rows of an
    `all` or an `any` keep their names, and stand for the row that tells most.
    """

    def __init__(self, variables: Variables, conditions: dict[str, Node | None]) -> None:
        """`conditions` are by the prefix of their names."""
        self.variables = dict(variables)
        self.comparisons: dict[Node, Node] = {}  # The comparison that each side belongs to.
        self._conditions = [node for node in conditions.values() if node]
        for prefix, node in conditions.items():
            for number, comparison in enumerate(self._comparisons_in(node) if node else (), 1):
                value, limit = comparison.args
                self.comparisons.update({value: comparison, limit: comparison})
                for name, part in (("value", value), ("limit", limit), ("holds", comparison)):
                    self.variables[f"{prefix}{name}{number}"] = part
                    self.variables.setdefault(prefix + name, part)
        self.variables.setdefault("how_many", Variable(PLAIN, _HOW_MANY, "how_many"))

    def _comparisons_in(self, node: Node) -> Iterator[Node]:
        if node.sign:
            yield node
        elif isinstance(node, Quantifier):
            for key, source in zip(node.rows.keys, node.rows.sources, strict=True):
                assert source.type.element
                name = key.partition("#")[0]
                self.variables.setdefault(name, Variable(source.type.element, key, name))
            yield from self._comparisons_in(node.body)
        for part in node.conditions:
            yield from self._comparisons_in(part)

    def scope(self, env: Env) -> Env:
        scope = dict(env)
        for node in self._conditions:
            _bind_rows(node, scope)
        scope.setdefault(_HOW_MANY, Unknown(Lacking("rows")))
        return scope


def _bind_rows(node: Node, scope: Env) -> None:
    """Of the rows that decide, the furthest from its limit tells most. If none decides, the nearest does."""
    for part in node.conditions:
        _bind_rows(part, scope)
    if isinstance(node, Quantifier):
        body, rows = node.body, list(node.rows.chosen(scope))
        deciding = [row for row in rows if body.run(row) is node.deciding]
        if rows:
            pick = max if deciding else min
            scope.update(pick(deciding or rows, key=body.distance))
        else:
            scope.update(dict.fromkeys(node.rows.keys, Unknown(Lacking("rows"))))
        scope.setdefault(_HOW_MANY, Decimal(len(deciding)))
        _bind_rows(body, scope)


class _Placeholder(NamedTuple):
    node: Node
    unit: Unit | None
    comparison: Node | None


class Template:
    """Text with `{expression}` or `{expression | unit}` in it."""

    def __init__(self, text: str, names: Names, outline: Outline) -> None:
        parts = PLACEHOLDER.split(" ".join(text.split()))
        self._words = parts[::2]
        if any("{" in each or "}" in each for each in self._words):
            raise Unreadable("A brace in this sentence has no partner.", "Write each figure as {value} or {a.field}.")
        self._placeholders = [_placeholder(each, names, outline) for each in parts[1::2]]

    @property
    def nodes(self) -> list[Node]:
        return [each.node for each in self._placeholders]

    def fill(self, scope: Env, subject: Item | None) -> str | None:
        """None if one of its values is not known."""
        text = self._words[0]
        for (node, unit, comparison), words in zip(self._placeholders, self._words[1:], strict=True):
            figure = in_words(node, scope, subject, unit=unit, comparison=comparison)
            if figure is None:
                return None
            text += figure + words
        return text


def _placeholder(written: str, names: Names, outline: Outline) -> _Placeholder:
    source, _, spelling = (part.strip() for part in written.partition("|"))
    node = names.compile(source, outline.variables)
    kind = node.type.kind
    unit = names.units.find(spelling, kind) if spelling and kind else None
    if spelling and unit is None:
        cure = suggest(spelling, [each.symbol for each in names.units.of(kind)] if kind else [])
        raise Unreadable(f"'{source}' cannot be shown in '{spelling}'.", cure)
    return _Placeholder(node, unit, outline.comparisons.get(node))


def in_words(
    node: Node, env: Env, subject: Item | None, *, unit: Unit | None = None, comparison: Node | None = None
) -> str | None:
    """A value as a tester would write it, or None if it is not known. Both sides of a `comparison` share a unit."""
    value = node.run(env)
    if isinstance(value, Unknown):
        return None
    if not (isinstance(value, Decimal) and node.type.unit):
        return _plain_text(value, (comparison.args[0] if comparison else node).type, env, subject)
    sides = [side.run(env) for side in comparison.args] if comparison else []
    figures = [each for each in sides if isinstance(each, Decimal)]
    if unit:
        return in_unit_text(node, env, value, unit, figures, as_written=unit is written_unit(node, env))
    unit = shared_unit(comparison.args[0], comparison.args[1], env) if comparison else None
    return figure_text(node, env, value, unit, figures)


def _plain_text(value: Any, of: Type, env: Env, subject: Item | None) -> str:
    if isinstance(value, Item):
        return within(value, subject) or value.own_label
    if isinstance(value, str) and of.field and of.field.choices:
        return value.replace("_", " ")
    if isinstance(value, list) and of.element:
        return listing([_plain_text(each, of.element, env, subject) for each in value]) or "none"
    return value_text(value, of, env[RUN].zone)
