"""A pack's own sentences, whose figures are filled in from the evaluated rule."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from .._model import Item, NoRows, Unit, Unknown, Unreadable, listing, suggest, time_text
from .compiler import Names, Variables
from .figures import figure_text, in_unit_text, is_short, shared_unit, stated_unit
from .nodes import RUN, Env, Node
from .operations.names import Variable
from .operations.quantifiers import Quantifier
from .types import PLAIN, Type
from .wording import value_text, within

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_HOW_MANY = "$how_many"


class SentenceNames:
    """What a sentence may name of its rule, beside the record's fields.

    `value1`, `limit1` and `holds1` are the sides and the outcome of the first comparison, and so on. The rows of an
    `all` or an `any` keep their names, and stand for the row that `_bind_rows` chooses.
    """

    def __init__(self, variables: Variables, conditions: dict[str, Node | None]) -> None:
        """`conditions` are by the prefix of their names."""
        self.variables = dict(variables)
        self.comparisons: dict[Node, Node] = {}  # The comparison that each side belongs to.
        self._conditions = [node for node in conditions.values() if node]
        self._row_keys = {_HOW_MANY}  # Of the variables that `scope` binds.
        for prefix, node in conditions.items():
            if node:
                self._name_comparisons(node, prefix)
        self.variables.setdefault("how_many", Variable(PLAIN, _HOW_MANY, "how_many"))

    def _name_comparisons(self, node: Node, prefix: str) -> None:
        for number, comparison in enumerate(self._comparisons_in(node), 1):
            value, limit = comparison.args
            self.comparisons.update({value: comparison, limit: comparison})
            for name, part in (("value", value), ("limit", limit), ("holds", comparison)):
                self.variables[f"{prefix}{name}{number}"] = part
                self.variables.setdefault(prefix + name, part)

    def _comparisons_in(self, node: Node) -> Iterator[Node]:
        if node.sign:
            yield node
        elif isinstance(node, Quantifier):
            for key, source in zip(node.rows.keys, node.rows.sources, strict=True):
                assert source.type.element
                self._row_keys.add(key)
                name = key.partition("#")[0]
                self.variables.setdefault(name, Variable(source.type.element, key, name))
            yield from self._comparisons_in(node.body)
        for part in node.conditions:
            yield from self._comparisons_in(part)

    def names_a_row(self, node: Node) -> bool:
        """Whether the expression needs the `scope`, which takes a pass over the rows.

        One side of a comparison is shown with regard to the other, so it needs whatever that does.
        """
        return not self._row_keys.isdisjoint(self.comparisons.get(node, node).uses)

    def scope(self, env: Env) -> Env:
        scope = dict(env)
        for node in self._conditions:
            _bind_rows(node, scope)
        scope.setdefault(_HOW_MANY, Unknown(NoRows("rows")))
        return scope


def _bind_rows(node: Node, scope: Env) -> None:
    """Binds the rows of each `all` and `any` to the deciding row furthest from its limit; or else to the nearest."""
    for part in node.conditions:
        _bind_rows(part, scope)
    if isinstance(node, Quantifier):
        body = node.body
        rows = list(node.rows.chosen(scope))
        deciding = [row for row in rows if body.run(row) is node.deciding]
        if deciding:
            scope.update(max(deciding, key=body.distance))
        elif rows:
            scope.update(min(rows, key=body.distance))
        else:
            scope.update(dict.fromkeys(node.rows.keys, Unknown(NoRows("rows"))))
        scope.setdefault(_HOW_MANY, Decimal(len(deciding)))
        _bind_rows(body, scope)


Writer = Callable[[Env, Item | None], str | None]  # Gives a value in words for a subject, or None if it is not known.


class Template:
    """Text with `{expression}` or `{expression | unit}` in it."""

    def __init__(self, text: str, names: Names, sentence_names: SentenceNames) -> None:
        self._opening, *parts = PLACEHOLDER.split(" ".join(text.split()).removesuffix("."))
        in_braces, following = parts[::2], parts[1::2]
        if any("{" in each or "}" in each for each in (self._opening, *following)):
            raise Unreadable("A brace in this sentence has no partner.", "Write each figure as {value} or {a.field}.")
        placeholders = [_placeholder(each, names, sentence_names) for each in in_braces]
        self.nodes = [node for node, _ in placeholders]
        self._rest = [(write, words) for (_, write), words in zip(placeholders, following, strict=True)]

    def fill(self, scope: Env, subject: Item | None) -> str | None:
        """None if one of its values is not known."""
        text = self._opening
        for write, words in self._rest:
            figure = write(scope, subject)
            if figure is None:
                return None
            text = f"{text}{figure}{words}"
        return text


def _placeholder(written: str, names: Names, sentence_names: SentenceNames) -> tuple[Node, Writer]:
    source, _, spelling = (part.strip() for part in written.partition("|"))
    node = names.compile(source, sentence_names.variables)
    kind = node.type.kind
    unit = names.units.find(spelling, kind) if spelling and kind else None
    if spelling and unit is None:
        cure = suggest(spelling, [each.symbol for each in names.units.of(kind)] if kind else [])
        raise Unreadable(f"'{source}' cannot be shown in '{spelling}'.", cure)
    return node, _writer(node, unit, sentence_names.comparisons.get(node))


def without_quotes(node: Node, env: Env) -> str | None:
    """A value that stands by itself, as a tester would write it. None if it is not known."""
    value = node.run(env)
    if isinstance(value, str | list):
        return _plain_text(value, node.type, env, subject=None, quoted=False)
    return _writer(node, unit=None, comparison=None)(env, None)


def _writer(node: Node, unit: Unit | None, comparison: Node | None) -> Writer:
    """Both sides of a `comparison` share a unit, and have enough digits to be told apart."""
    run = node.run
    sides = comparison.args if comparison else ()
    plain_type = sides[0].type if sides else node.type  # The value's field says how a choice is worded.
    others = [each.run for each in sides if each is not node]
    stated = stated_unit(*sides) if sides else None

    def plain(env: Env, subject: Item | None) -> str | None:
        value = run(env)
        return None if type(value) is Unknown else _plain_text(value, plain_type, env, subject)

    def time(env: Env, subject: Item | None) -> str | None:
        value = run(env)
        return None if type(value) is Unknown else time_text(value, env[RUN].zone)

    def figure(env: Env, subject: Item | None) -> str | None:
        value = run(env)
        return None if type(value) is Unknown else figure_text(node, env, value)

    def side(env: Env, subject: Item | None) -> str | None:
        value = run(env)
        if type(value) is Unknown:
            return None
        return figure_text(node, env, value, stated or shared_unit(sides[0], sides[1], env), others)

    def in_its_unit(env: Env, subject: Item | None) -> str | None:
        assert unit
        value = run(env)
        if type(value) is Unknown:
            return None
        return in_unit_text(node, env, value, unit, others, as_written=unit is node.written_unit(env))

    if stated and not unit and node is sides[1] and is_short(node.constant, stated):
        limit = figure_text(node, {}, node.constant, stated)  # It reads the same for every record.
        return lambda env, subject: limit
    if node.type.name != "quantity":
        return time if node.type.name == "time" else plain
    if unit:
        return in_its_unit
    return side if sides else figure


def _plain_text(value: Any, of: Type, env: Env, subject: Item | None, *, quoted: bool = True) -> str:
    if isinstance(value, Item):
        return within(value, subject) or value.own_label
    if isinstance(value, str) and of.field and of.field.choices:
        return value.replace("_", " ")
    if isinstance(value, str) and not quoted:
        return value
    if isinstance(value, list) and of.element:
        return listing([_plain_text(each, of.element, env, subject, quoted=quoted) for each in value]) or "none"
    return value_text(value, of, env[RUN].zone)
