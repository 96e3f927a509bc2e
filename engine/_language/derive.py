"""Traces how a value was calculated. Each declaration gives its own formula, with the help given here."""

import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar

from .._model import ADDING, MULTIPLYING, Applied, Item, Notation, Place, Step, Term, Unit, bare
from .nodes import Definition, Env, Node
from .wording import field_noun

# Changes of unit are written with these, so they stand here and not with their operators.
PLUS = Notation("{0} + {1}", "{0}+{1}", operator.add, ADDING)
MINUS = Notation("{0} - {1}", "{0}-{1}", operator.sub, ADDING)
TIMES = Notation("{0} * {1}", "{0}*{1}", operator.mul, MULTIPLYING)
OVER = Notation("{0} / {1}", "{0}/{1}", operator.truediv, MULTIPLYING)

_LETTERS = "abcdefghijklmnopqrstuvwxyz"

TermOf = Callable[[Node, Unit], Term]  # Gives the formula of an argument, in a unit.


def result_key(definition: Definition, item: Item) -> str:
    """`mean_flow`, or `ullage[before]` for a result of each row."""
    keys = [f"[{row.key}]" for row in item.lineage() if row.key is not None]
    return definition.name + "".join(reversed(keys))


def result_label(definition: Definition, item: Item) -> str:
    return f"{definition.label}, {item.label}" if item.parent is not None else definition.label


class Tracer:
    """Builds the steps of one run. A step that several results share is built once."""

    def __init__(self, cite: Callable[[tuple[str, ...]], str], locate: Callable[[Place], Place]) -> None:
        self.cite = cite
        self.locate = locate
        self.built: dict[tuple[object, ...], Step] = {}
        self._known: tuple[Node, Any] | None = None  # The value of a definition's body, which need not be found again.

    def definition(self, definition: Definition, item: Item, env: Env) -> Step:
        if step := self.built.get((definition, item)):
            return step
        body = definition.body
        assert body
        assert body.type.unit
        scope = definition.scope(item, env)
        self._known = body.meaning(scope)[0], definition.value(item, env)
        step = self.named(definition, self.step(body, scope, body.type.unit), item)
        self._known = None
        if definition.is_result:
            step.result = result_key(definition, item)
        self.built[definition, item] = step
        return step

    def step(self, node: Node, env: Env, unit: Unit) -> Step:
        node = self.branch(node, env)
        if isinstance(node, Traced):
            return node.step(self, env, unit)
        step = self.figure(node, env, unit)
        if isinstance(node, Calculated) and node.has_formula:
            step.kind, step.term = "arithmetic", self._term(node, env, unit, step.inputs)
        return step

    def branch(self, node: Node, env: Env) -> Node:
        return node.branch(env)

    def figure(self, node: Node, env: Env, unit: Unit) -> Step:
        """A step with no inputs yet."""
        known_node, value = self._known or (None, None)
        self._known = None
        if known_node is not node or not isinstance(value, Decimal):
            value = node.run(env)
        return Step("constant" if node.is_literal else "reading", _label(node, env), unit.from_base(value), unit)

    def named(self, definition: Definition, step: Step, item: Item | None) -> Step:
        if step.name:  # It already stands for something else.
            if not definition.is_result:
                return step
            step = _derived_from(step, "a", step.value, step.unit)
        step.name = definition.name
        step.label = bare(field_noun(definition.label, item, None))
        step.citation = step.citation or self.cite(definition.sections)
        return step

    def _term(self, node: Node, env: Env, unit: Unit, inputs: dict[str, Step]) -> Term:
        """Plain arithmetic is written out in one formula, whose value is in `unit`."""
        node = self.branch(node, env)
        if node.is_literal:
            return unit.from_base(node.constant)
        if isinstance(node, Calculated) and node.has_formula:
            return node.term(lambda part, its_unit: self._term(part, env, its_unit, inputs), unit)
        rounds, position = divmod(len(inputs), len(_LETTERS))
        symbol = _LETTERS[position] + "_" * rounds  # a to z, then a_ to z_, and so on.
        inputs[symbol] = self.step(node, env, unit)
        return symbol


class Traced(Node):
    """A value that makes its own step."""

    has_one_shape = True  # Whether its step has the same inputs for every row, once the branches are chosen.

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        raise NotImplementedError


class Calculated(Node):
    """Arithmetic, which becomes part of a step's formula."""

    notation: ClassVar[Notation | None]
    shows_operands = True

    @property
    def has_formula(self) -> bool:
        return all(arg.type.name == "quantity" for arg in self.args)

    def term(self, term_of: TermOf, unit: Unit) -> Term:
        """Its formula, with a value in `unit`. This default suits a function of plain numbers."""
        assert self.notation
        parts = []
        for arg in self.args:
            own = arg.type.unit or unit
            parts.append(scaled(term_of(arg, own), Fraction(own.factor)))
        return scaled(Applied(self.notation, tuple(parts)), 1 / Fraction(unit.factor))


def scaled(term: Term, factor: Fraction) -> Term:
    if factor == 1:
        return term
    notation, size = (TIMES, factor) if factor > 1 else (OVER, 1 / factor)
    return Applied(notation, (term, Decimal(f"{size.numerator / size.denominator:.15g}")))


def in_other_unit(term: Term, own: Unit, unit: Unit) -> Term:
    shift = unit.from_base(own.offset)
    term = scaled(term, Fraction(own.factor) / Fraction(unit.factor))
    if not shift:
        return term
    return Applied(PLUS if shift > 0 else MINUS, (term, Decimal(f"{abs(shift):.15g}")))


def converted(step: Step, unit: Unit) -> Step:
    if (step.unit.factor, step.unit.offset) == (unit.factor, unit.offset):
        return step
    return _derived_from(step, in_other_unit("a", step.unit, unit), unit.from_base(step.unit.to_base(step.value)), unit)


def _derived_from(step: Step, term: Term, value: Decimal, unit: Unit) -> Step:
    derived = Step("arithmetic", step.label, value, unit)
    derived.term = term
    derived.inputs = {"a": step}
    return derived


def _rows_of(node: Node, env: Env) -> list[Item]:
    """Those that the expression depends on, the innermost first."""
    return [row for key, row in reversed(env.items()) if key in node.uses and isinstance(row, Item) and row.label]


def of_its_rows(label: str, node: Node, env: Env) -> str:
    """Tells apart the steps that one formula gives for different rows."""
    for row in _rows_of(node, env):
        if row.own_label not in label:
            label += f", {row.label}"
    return label


def _label(node: Node, env: Env) -> str:
    """Arithmetic on a row names the row once, at the end."""
    rows = _rows_of(node, env) if isinstance(node, Calculated) and node.has_formula else []
    if not rows:
        return bare(node.noun(env))
    return f"{bare(node.noun(env, rows[0]))}, {rows[0].label}".replace(" its ", " ")
