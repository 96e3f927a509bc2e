"""Traces how a value was calculated."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction

from .._model import TEMPERATURE, TEMPERATURE_DIFFERENCE, TOTALS, Item, Place, Step, StepKind, Unit, bare, units_of
from .explain import unwrap
from .functions import equation_unit
from .nodes import Definition, Env, Node
from .wording import field_noun, noun


def result_key(definition: Definition, item: Item) -> str:
    """`mean_flow`, or `ullage[before]` for a result of each row."""
    keys = [f"[{row.key}]" for row in item.lineage() if row.key is not None]
    return definition.name + "".join(reversed(keys))


def result_label(definition: Definition, item: Item) -> str:
    return f"{definition.label}, {item.label}" if item.parent is not None else definition.label


class Tracer:
    """Builds the steps of one run. A step that several results share is built once."""

    def __init__(self, cite: Callable[[tuple[str, ...]], str], locate: Callable[[Place], Place]) -> None:
        self._cite = cite
        self._locate = locate
        self._built: dict[tuple[object, ...], Step] = {}

    def definition(self, definition: Definition, item: Item, env: Env) -> Step:
        if step := self._built.get((definition, item)):
            return step
        body = definition.body
        assert body
        assert body.type.unit
        step = self._named(definition, self.step(body, definition.scope(item, env), body.type.unit), item)
        if definition.is_result:
            step.result = result_key(definition, item)
        self._built[definition, item] = step
        return step

    def step(self, node: Node, env: Env, unit: Unit) -> Step:
        node = unwrap(node, env, names=False)[0]
        match node.op:
            case "definition":
                return _converted(self.definition(node.data, node.args[0].run(env), env), unit)
            case "use":
                definition, arguments = node.data
                rows = [each.run(env) for each in arguments if each.type.name == "item"]
                return self._named(definition, self.step(node.args[0], env, unit), rows[0] if rows else None)
            case "field":
                return self._reading(node, env, unit)
            case "equation":
                return _converted(self._equation(node, env), unit)
            case "as":
                inner = self.step(node.args[0], env, unit)
                inner.label = inner.label if inner.name else node.data
                return inner
        kind: StepKind = "constant" if node.op == "literal" else "reading"
        step = Step(kind, _label(node, env), unit.from_base(node.run(env)), unit)
        if node.op in TOTALS and (terms := list(_terms(node.args[0], env))):
            step.kind = node.op
            step.inputs = {f"x{n}": self.step(term, scope, unit) for n, (term, scope) in enumerate(terms, 1)}
        elif _is_arithmetic(node):
            step.kind = "arithmetic"
            step.formula = _unbracketed(self._formula(node, env, unit, step.inputs))
        return step

    def _named(self, definition: Definition, step: Step, item: Item | None) -> Step:
        if step.name:  # It already stands for something else.
            if not definition.is_result:
                return step
            step = _from(step, "a", step.value, step.unit)
        step.name = definition.name
        step.label = bare(field_noun(definition.label, item, None))
        step.citation = step.citation or self._cite(definition.sections)
        return step

    def _reading(self, node: Node, env: Env, unit: Unit) -> Step:
        item, name = node.args[0].run(env), node.data.name
        if not (step := self._built.get((item, name, unit))):
            step = self._built[item, name, unit] = Step("reading", _label(node, env), unit.from_base(item[name]), unit)
            step.name, step.field = name, node.data
            if reading := item.readings.get(name):
                step.place, step.written_in = self._locate(reading.place), reading.unit
        return step

    def _equation(self, node: Node, env: Env) -> Step:
        equation, unit = node.data, equation_unit(node.data.unit)
        step = Step("equation", equation.title, unit.from_base(node.run(env)), unit)
        step.equation, step.symbol, step.citation = equation.name, equation.symbol, equation.source
        step.formula = equation.formula
        for (symbol, spelling), argument in zip(equation.inputs.items(), node.args, strict=True):
            step.inputs[symbol] = self.step(argument, env, equation_unit(spelling))
        return step

    def _formula(self, node: Node, env: Env, unit: Unit, inputs: dict[str, Step]) -> str:
        """Plain arithmetic, written out in one formula whose value is in `unit`."""
        node = unwrap(node, env, names=False)[0]
        if node.op == "literal":
            number = unit.from_base(node.data)
            return f"{number:f}" if number >= 0 else f"({number:f})"
        if not _is_arithmetic(node):
            symbol = "abcdefghijklmnopqrstuvwxyz"[len(inputs) % 26] + "_" * (len(inputs) // 26)
            inputs[symbol] = self.step(node, env, unit)
            return symbol
        additive = node.op in ("+", "-", "abs", "shown")
        own = [_on_the_scale_of(unit, arg) if additive else arg.type.unit or unit for arg in node.args]
        parts = [self._formula(arg, env, each, inputs) for arg, each in zip(node.args, own, strict=True)]
        if node.op in ("+", "-"):
            return f"({parts[0]} {node.op} {parts[1]})"
        if node.op == "abs":
            return f"abs({_unbracketed(parts[0])})"
        if node.op in ("*", "/"):
            size = Fraction(own[0].factor) * Fraction(own[1].factor) ** (1 if node.op == "*" else -1) * node.data
            return f"({parts[0]} {node.op} {parts[1]}{_scaling(size / Fraction(unit.factor))})"
        text = f"sqrt({parts[0]}{_scaling(Fraction(own[0].factor))})" if node.op == "sqrt" else parts[0]
        return text if node.op == "shown" or unit.factor == 1 else f"({text}{_scaling(1 / Fraction(unit.factor))})"


def _on_the_scale_of(unit: Unit, term: Node) -> Unit:
    """The unit for a term of a sum in `unit`. Only among temperatures and their differences can it be another."""
    kind = term.type.kind
    if kind == unit.kind or kind not in (TEMPERATURE, TEMPERATURE_DIFFERENCE):
        return unit
    assert kind
    return next(each for each in units_of(kind) if each.factor == unit.factor)


def _is_arithmetic(node: Node) -> bool:
    operators = ("+", "-", "*", "/", "abs", "sqrt", "in_unit", "shown")
    return node.op in operators and all(arg.type.name == "quantity" for arg in node.args)


def _label(node: Node, env: Env) -> str:
    """Arithmetic on a row names the row once, at the end."""
    rows = [row for row in env.values() if isinstance(row, Item) and row.label] if _is_arithmetic(node) else []
    if not rows:
        return bare(noun(node, env))
    return f"{bare(noun(node, env, rows[-1]))}, {rows[-1].label}".replace(" its ", " ")


def _terms(rows: Node, env: Env) -> Iterator[tuple[Node, Env]]:
    rows, env = unwrap(rows, env)
    if rows.op == "list":
        yield from ((part, env) for part in rows.args)
    elif rows.op == "each":
        yield from ((rows.args[0], scope) for scope in rows.data.chosen(env))


def _scaling(factor: Fraction) -> str:
    if factor == 1:
        return ""
    sign, size = ("*", factor) if factor > 1 else ("/", 1 / factor)
    return f" {sign} {Decimal(format(size.numerator / size.denominator, '.15g')):f}"


def _unbracketed(formula: str) -> str:
    """Drops the brackets that `_formula` puts round a whole operation."""
    return formula[1:-1] if formula.startswith("(") else formula


def _from(step: Step, formula: str, value: Decimal, unit: Unit) -> Step:
    derived = Step("arithmetic", step.label, value, unit)
    derived.formula, derived.inputs = formula, {"a": step}
    return derived


def _converted(step: Step, unit: Unit) -> Step:
    if (step.unit.factor, step.unit.offset) == (unit.factor, unit.offset):
        return step
    shift = unit.from_base(step.unit.offset)
    formula = "a" + _scaling(Fraction(step.unit.factor) / Fraction(unit.factor))
    formula += f" {'+' if shift > 0 else '-'} {abs(shift):.15g}" if shift else ""
    return _from(step, formula, unit.from_base(step.unit.to_base(step.value)), unit)
