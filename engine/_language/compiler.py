"""Checks the names and units of an expression, and turns it into closures."""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from decimal import Decimal
from itertools import count
from operator import itemgetter
from threading import RLock
from typing import Any

from .._model import (
    NUMBER,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Field,
    InputError,
    Kind,
    Unit,
    Unknown,
    Unreadable,
    find_unit,
    suggest,
    units_spelled,
    unknown_among,
)
from . import arithmetic, logic
from .agreement import bare_number, check_choice, fits
from .functions import call, function_names
from .nodes import ATTESTED, MEASURED, RECORD, RUN, Definition, Env, Link, Loops, Node, Runner
from .parser import MONTHS, Syntax, parse, parse_loops
from .types import PLAIN, TEXT, TRUTH, Type, list_of, mismatch, quantity, type_of

Variables = Mapping[str, Node]
Comparand = Callable[[Node], Node]  # Gives what is compared in place of one side of a comparison.
_DEEPEST = 150  # Evaluating, explaining and tracing all recurse this far.


class Names:
    """The fields and definitions of one pack. A definition is compiled when it is first used."""

    def __init__(self, fields: Field) -> None:
        self.fields = fields
        self.definitions: dict[tuple[Field, str], Definition] = {}
        self.record = Node("record", type_of(fields), itemgetter(RECORD))
        self.keys: Iterator[int] = count()
        self._open: list[Definition] = []
        self._lock = RLock()  # Audits and memos compile expressions too, perhaps in several threads.

    def compile(
        self, source: str, variables: Variables | None = None, due: Type | None = None, side: Comparand | None = None
    ) -> Node:
        scope, syntax = Scope(self, variables or {}, side), parse(source)
        return scope.typed(syntax, due) if due else scope.compile(syntax)

    def loops(self, source: str, variables: Variables | None = None) -> tuple[Loops, Variables]:
        loops, scope = Scope(self, variables or {}).loops(parse_loops(source))
        return loops, scope.variables

    def body(self, definition: Definition, arguments: tuple[Node, ...] = ()) -> Node:
        """A fault in a definition is reported at its own line, wherever it is used."""
        with self._lock:
            return definition.body or self._compiled(definition, arguments)

    def _compiled(self, definition: Definition, arguments: tuple[Node, ...]) -> Node:
        if definition in self._open:
            cycle = " → ".join(each.name for each in [*self._open[self._open.index(definition) :], definition])
            raise Unreadable(f"These definitions depend on each other: {cycle}.", "Break the cycle.")
        variables = row_variables(definition)
        variables.update(zip(definition.takes, arguments, strict=True))
        self._open.append(definition)
        try:
            unit = definition.unit
            body = Scope(self, variables).compile(parse(definition.source), unit.kind if unit else None)
            body = _shown_in(body, unit) if unit else body
        except Unreadable as fault:
            raise InputError([fault.at(definition.place)]) from None
        finally:
            self._open.pop()
        if body.depth > _DEEPEST:
            raise RecursionError(definition.name)  # As compiling does, where a chain is written from its end.
        if not definition.takes:
            definition.body = body
        return body


def variable(name: str, key: str, of: Type) -> Node:
    return Node("variable", of, itemgetter(key), data=name).using(key)


def row_variables(definition: Definition) -> dict[str, Node]:
    return {name: variable(name, name, Type("item", field=field)) for name, field in definition.rows.items()}


def literal(value: Any, of: Type) -> Node:
    return Node("literal", of, lambda env: value, data=value)


def _shown_in(body: Node, unit: Unit) -> Node:
    """Gives a definition its declared unit. A ratio or a product may be declared as any kind of its dimensions."""
    found = body.type.kind
    if body.type.name != "quantity" or found is None:
        raise mismatch(body.type, quantity(unit))
    derived = unit.kind != TEMPERATURE and (body.op in ("*", "/") or (found == NUMBER and body.op != "literal"))
    if found != unit.kind and not (derived and (found.dimensions, found.si) == (unit.kind.dimensions, unit.kind.si)):
        raise mismatch(body.type, quantity(unit))
    shown = copy(body)
    shown.type = quantity(unit)
    return shown


class Scope:
    """Compiles with some variables in view. `hint` settles what a literal such as `5 %` or `5 degF` measures."""

    def __init__(self, names: Names, variables: Variables, side: Comparand | None = None) -> None:
        self.names = names
        self.variables = variables
        self._side = side

    def compile(self, syntax: Syntax, hint: Kind | None = None) -> Node:
        args = syntax.args
        match syntax.op:
            case "number":
                return _number(syntax, hint)
            case "text":
                return literal(syntax.value, TEXT)
            case "truth":
                return literal(syntax.value == "true", TRUTH)
            case "name":
                return self.variables.get(syntax.value) or self.member(self.names.record, syntax.value)
            case "member":
                return self.member(self.compile(args[0]), syntax.value)
            case "and" | "or":
                return logic.connect(syntax.op, tuple(self.typed(arg, TRUTH) for arg in args))
            case "not":
                return logic.negate(self.typed(args[0], TRUTH))
            case "compare":
                sides = self.alike(args)
                return logic.compare(syntax.value.split(), list(map(self._side, sides)) if self._side else sides)
            case "in":
                return self.membership(*args)
            case "if":
                return logic.choose(self.typed(args[0], TRUTH), *self.alike(args[1:], hint))
            case "as":
                inner = self.compile(args[0], hint)
                return Node("as", inner.type, inner.run, (inner,), syntax.value)
            case "+" | "-":
                return self.sum(syntax, hint)
            case "*" | "/":
                return arithmetic.multiply(syntax.op, *(self.compile(arg, TEMPERATURE_DIFFERENCE) for arg in args))
            case "negative":
                return arithmetic.multiply("*", literal(Decimal(-1), PLAIN), self.compile(args[0], hint))
            case "list":
                parts = tuple(self.alike(args, hint))
                return Node("list", list_of(parts[0].type), lambda env: [part.run(env) for part in parts], parts)
            case "each":
                return self.each(syntax, hint)
        return self.call(syntax, hint)

    def typed(self, syntax: Syntax, due: Type) -> Node:
        node = self.compile(syntax, due.kind)
        if not fits(node, due):
            raise mismatch(node.type, due)
        return node

    def alike(self, parts: tuple[Syntax, ...], hint: Kind | None = None) -> list[Node]:
        """Several values of one type. Whichever has a fixed kind settles the literals among them."""
        nodes = [self.compile(part, hint) for part in parts]
        lead = next((node for node in nodes if node.uses), nodes[0])
        for index, node in enumerate(nodes):
            if node.type.kind != lead.type.kind:
                node = nodes[index] = self.compile(parts[index], lead.type.kind)
            if not fits(node, lead.type):
                raise mismatch(node.type, lead.type)
            check_choice(node, lead.type)
        return nodes

    def membership(self, value: Syntax, among: Syntax) -> Node:
        wanted = self.compile(value)
        options = self.compile(among, wanted.type.kind)
        element = options.type.element
        if element is None or element.name in ("item", "list", "log"):
            raise mismatch(options.type, "a list of values")
        if not fits(wanted, element):
            wanted = self.typed(value, element)
        check_choice(wanted, element)
        for option in options.args if options.op == "list" else ():
            check_choice(option, wanted.type)
        return logic.member_of(wanted, options)

    def sum(self, syntax: Syntax, hint: Kind | None) -> Node:
        left = self.compile(syntax.args[0], hint)
        right = self.compile(syntax.args[1], arithmetic.step_kind(left.type))
        if not left.uses and left.type.kind != right.type.kind:
            left = self.compile(syntax.args[0], right.type.kind)
        node = arithmetic.add(syntax.op, left, right)
        if node is None or bare_number(left, right.type) or bare_number(right, left.type):
            raise Unreadable(
                f"'{syntax.op}' cannot be applied to {left.type.words} and {right.type.words}.",
                "Check the fields and their units.",
            )
        return node

    def member(self, base: Node, name: str) -> Node:
        owner = base.type.field
        if base.type.name != "item" or owner is None:
            raise Unreadable(f"'{name}' is asked of {base.type.words}, which has no fields.", "Go through its rows.")
        if definition := self.names.definitions.get((owner, name)):
            return self.definition(definition, base)
        field = owner.fields.get(name)
        if field is None:
            known = [*owner.fields, *(each for holder, each in self.names.definitions if holder is owner)]
            known += self.variables if base.op == "record" else ()
            raise Unreadable(f"'{name}' is not a field of the {owner.item_label}.", suggest(name, known))

        run = _getter(base, field)
        node = Node("field", base.type.members[name] if base.type.members else type_of(field), run, (base,), field)
        if field.type in ("group", "list", "link"):
            return node.using(field.type)
        return node.using(ATTESTED if field.type == "yes_no" else MEASURED)

    def definition(self, definition: Definition, base: Node) -> Node:
        if definition.takes:
            raise Unreadable(
                f"'{definition.name}' needs values.", f"Write {definition.name}({', '.join(definition.takes)})."
            )
        body, get, value = self.names.body(definition), base.run, definition.value
        node = Node("definition", body.type, lambda env: value(get(env), env), (base,), definition)
        node.depth += body.depth
        return node.using(*body.uses, definition if definition.is_result else "definition")

    def call(self, syntax: Syntax, hint: Kind | None) -> Node:
        definition = self.names.definitions.get((self.names.fields, syntax.value))
        if definition and definition.takes:
            if len(syntax.args) != len(definition.takes):
                raise Unreadable(f"'{definition.name}' takes {', '.join(definition.takes)}.", "Give each of them.")
            arguments = tuple(self.compile(arg) for arg in syntax.args)
            body = self.names.body(definition, arguments)
            return Node("use", body.type, body.run, (body,), (definition, arguments))
        if node := call(self, syntax, hint):
            return node
        known = [*function_names(), *(each.name for each in self.names.definitions.values() if each.takes)]
        raise Unreadable(f"'{syntax.value}' is not a function or an equation.", suggest(syntax.value, known))

    def loops(self, syntax: Syntax) -> tuple[Loops, "Scope"]:
        scope, keys, sources, condition = self, [], [], None
        for part in syntax.args:
            if part.op != "loop":
                condition = scope.typed(part, TRUTH)
                continue
            source = scope.compile(part.args[0])
            if source.type.element is None:
                raise mismatch(source.type, "a list")
            keys.append(f"{part.value}#{next(self.names.keys)}")
            sources.append(source)
            row = variable(part.value, keys[-1], source.type.element)
            scope = Scope(self.names, {**scope.variables, part.value: row}, self._side)
        return Loops(tuple(keys), tuple(sources), condition), scope

    def each(self, syntax: Syntax, hint: Kind | None) -> Node:
        loops, scope = self.loops(syntax.args[1])
        body, condition = scope.compile(syntax.args[0], hint), loops.condition

        def run(env: Env) -> Any:
            values, doubts = [], []
            for inner in loops.scopes(env):
                if isinstance(inner, Unknown):
                    doubts.append(inner)
                elif (chosen := condition.run(inner) if condition else True) is True:
                    values.append(body.run(inner))
                elif chosen is not False:
                    doubts.append(chosen)
            return unknown_among([*doubts, *values]) if doubts else values

        return Node("each", list_of(body.type), run, (body, *loops.sources, *filter(None, [condition])), loops)


def _getter(base: Node, field: Field) -> Runner:
    """Reads a field of the item that `base` gives."""
    get, name = base.run, field.name

    def rows(env: Env) -> Any:
        run = env[RUN]
        return run.survivors(get(env)[name]) if run.calculating else get(env)[name]

    def linked(env: Env) -> Any:
        link = get(env)[name]
        return link.provisional if env[RUN].provisional and isinstance(link, Link) else link

    if field.type == "list":
        return rows
    if field.type == "link":
        return linked
    if base.op in ("record", "variable"):  # The commonest case, spared one call.
        (key,) = map(str, base.uses or (RECORD,))
        return lambda env: env[key][name]
    return lambda env: get(env)[name]


def _number(syntax: Syntax, hint: Kind | None) -> Node:
    number = Decimal(syntax.value)
    if syntax.unit in MONTHS:
        if number % 1 or abs(number) > 1200:
            raise Unreadable(f"{number} months is not a usable span.", "Give a whole number, up to 1200.")
        return literal(number, Type("months"))
    if not syntax.unit:
        return literal(number, PLAIN)
    unit = (find_unit(syntax.unit, hint) if hint else None) or units_spelled(syntax.unit)[0]
    return literal(unit.to_base(number), quantity(unit))
