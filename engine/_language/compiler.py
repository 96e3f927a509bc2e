"""Resolves the names in an expression, and has each declaration check and build its part of the tree."""

import re
from collections.abc import Callable, Mapping
from copy import copy
from threading import RLock

from ...calc.equation import equations
from .._model import NUMBER, TEMPERATURE, Field, InputError, Kind, Unit, Unreadable, suggest
from .agreement import check_choice, fits
from .calls import Call
from .declarations import FUNCTIONS, OPERATORS
from .lexer import located
from .lookups import date_of, look_up
from .nodes import RECORD, Definition, Loops, Node
from .operations.equations import EquationValue
from .operations.logs import LogChannel
from .operations.names import AppliedDefinition, DefinitionValue, FieldValue, Variable
from .parser import Syntax, parse, parse_loops
from .suggestions import function_cure, unit_cure
from .table_rows import compile_table
from .tables import LookupTable
from .types import TRUTH, Type, mismatch, quantity, type_of

Variables = Mapping[str, Node]
Comparand = Callable[[Node], Node]  # Gives what is compared in place of one side of a comparison.
_LOCK = RLock()  # Sentences, audits and memos compile expressions during reviews, perhaps in several threads.
_DEEPEST = 150  # Evaluating, explaining and tracing all recurse this far.


class Names:
    """The fields and definitions of one pack. A definition is compiled when it is first used."""

    def __init__(self, fields: Field) -> None:
        self.fields = fields
        self.definitions: dict[tuple[Field, str], Definition] = {}
        self.former_names: dict[str, str] = {}  # Of definitions that were renamed, each with its present name.
        self.tables: dict[str, LookupTable] = {}  # And parameters.
        self.units = fields.units
        self.record = Variable(type_of(fields), RECORD, "record")
        self._open: list[Definition] = []
        self._keys_made = 0

    def definition(self, owner: Field, name: str) -> Definition | None:
        """By its present name, or by a former one that nothing else has taken."""
        found = self.definitions.get((owner, name))
        if found or name in owner.fields or name not in self.former_names:
            return found
        return self.definitions.get((owner, self.former_names[name]))

    def new_key(self, name: str) -> str:
        """For a loop variable. No other has it, so a definition's own loops cannot hide the rows passed to it."""
        with _LOCK:
            self._keys_made += 1
            return f"{name}#{self._keys_made}"

    def compile(
        self, source: str, variables: Variables | None = None, due: Type | None = None, side: Comparand | None = None
    ) -> Node:
        with self.units.in_use():
            scope = Scope(self, variables or {}, side)
            return scope.typed(parse(source), due) if due else scope.compile(parse(source))

    def loops(self, source: str, variables: Variables | None = None) -> tuple[Loops, Variables]:
        with self.units.in_use():
            loops, scope = Scope(self, variables or {}).loops(parse_loops(source))
        return loops, scope.variables

    def check_table(self, table: LookupTable) -> None:
        compile_table(table, Scope(self, {}), given=None)
        if table.is_dated:
            date_of(table, Scope(self, {}))

    def body(self, definition: Definition, arguments: tuple[Node, ...] = ()) -> Node:
        """A fault in a definition is reported at its own line, wherever it is used."""
        if definition.body:
            return definition.body
        with _LOCK, self.units.in_use():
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


def row_variables(definition: Definition) -> dict[str, Node]:
    return {name: Variable(Type("item", field=field), name, name) for name, field in definition.rows.items()}


def _shown_in(body: Node, unit: Unit) -> Node:
    """Gives a definition its declared unit. A ratio or a product may be declared as any kind of its dimensions."""
    found = body.type.kind
    if body.type.name != "quantity" or found is None:
        raise mismatch(body.type, quantity(unit))
    is_derived = body.is_product or (found == NUMBER and not body.is_literal)
    has_same_base = found.dimensions == unit.kind.dimensions and found.si == unit.kind.si
    if found != unit.kind and not (is_derived and has_same_base and unit.kind != TEMPERATURE):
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
        self._applied: dict[tuple[Definition, tuple[Node, ...]], Node] = {}  # A body serves again for the same rows.

    def compile(self, syntax: Syntax, hint: Kind | None = None) -> Node:
        call = Call(self, syntax, hint)
        try:
            return self._call(call) if syntax.op == "call" else OPERATORS[syntax.op].build(call)
        except Unreadable as fault:
            raise located(fault, syntax.source, syntax.start) from None

    def typed(self, syntax: Syntax, due: Type) -> Node:
        node = self.compile(syntax, due.kind)
        if node.type is not due and not fits(node, due):
            raise located(mismatch(node.type, due), syntax.source, syntax.start)
        return node

    def alike(self, parts: tuple[Syntax, ...], hint: Kind | None = None) -> list[Node]:
        """Several values of one type. Whichever has a fixed kind settles the literals among them."""
        nodes = [self.compile(part, hint) for part in parts]
        lead = next((node for node in nodes if node.uses), nodes[0])
        for index, node in enumerate(nodes):
            if node.type.kind != lead.type.kind:
                node = nodes[index] = self.compile(parts[index], lead.type.kind)
            if not fits(node, lead.type):
                raise located(mismatch(node.type, lead.type), parts[index].source, parts[index].start)
            check_choice(node, lead.type)
        return nodes

    def as_compared(self, side: Node) -> Node:
        return self._side(side) if self._side else side

    def named(self, call: Call) -> Node:
        name = call.syntax.value
        if variable := self.variables.get(name):
            return variable
        if table := self.names.tables.get(name):
            return look_up(table, call, Scope(self.names, {}))
        try:
            return self.member(self.names.record, name)
        except Unreadable:
            numerator = re.search(r"[0-9] ?([A-Za-z]\w*/)$", call.syntax.source[: call.syntax.start])
            if numerator and self.names.units.spelled(name):  # As in `5 ft/s`.
                spelling = numerator[1] + name
                raise Unreadable(f"'{spelling}' is not a known unit.", unit_cure(spelling, ())) from None
            raise

    def member(self, base: Node, name: str) -> Node:
        if base.type.name == "log":
            return LogChannel(base, name)
        owner = base.type.field
        if base.type.name != "item" or owner is None:
            raise Unreadable(f"'{name}' is asked of {base.type.words}, which has no fields.", "Go through its rows.")
        if definition := self.names.definition(owner, name):
            if definition.takes:
                raise Unreadable(f"'{name}' needs values.", f"Write {name}({', '.join(definition.takes)}).")
            return DefinitionValue(base, definition, self.names.body(definition))
        if field := owner.fields.get(name):
            return FieldValue(base, field)
        known = [*owner.fields, *(each for holder, each in self.names.definitions if holder is owner)]
        if base is self.names.record:
            known += [*self.variables, *self.names.tables]
        raise Unreadable(f"'{name}' is not a field of the {owner.item_label}.", suggest(name, known))

    def _call(self, call: Call) -> Node:
        """A pack's own names come first, so that a new function never changes what an older pack means."""
        name = call.name
        definition = self.names.definition(self.names.fields, name)
        if definition and definition.takes:
            if len(call.args) != len(definition.takes):
                raise Unreadable(f"'{definition.name}' takes {', '.join(definition.takes)}.", "Give each of them.")
            arguments = tuple(map(self.compile, call.args))
            if (definition, arguments) not in self._applied:
                self._applied[definition, arguments] = self.names.body(definition, arguments)
            return AppliedDefinition(self._applied[definition, arguments], definition, arguments)
        if table := self.names.tables.get(name):
            return look_up(table, call, Scope(self.names, {}))
        if function := FUNCTIONS.get(name):
            return function.build(call)
        if equation := equations().get(name):
            return EquationValue(equation, call)
        own = [each.name for each in self.names.definitions.values() if each.takes]
        cure = function_cure(name, [*FUNCTIONS, *equations(), *own, *self.names.tables])
        raise Unreadable(f"'{name}' is not a function or an equation.", cure)

    def loops(self, syntax: Syntax) -> tuple[Loops, "Scope"]:
        """The loops, and the scope inside them."""
        scope = self
        keys, sources = [], []
        condition = None
        for part in syntax.args:
            if part.op != "loop":
                condition = scope.typed(part, TRUTH)
                continue
            source = scope.compile(part.args[0])
            if source.type.element is None:
                raise mismatch(source.type, "a list")
            keys.append(self.names.new_key(part.value))
            sources.append(source)
            row = Variable(source.type.element, keys[-1], part.value)
            scope = Scope(self.names, {**scope.variables, part.value: row}, self._side)
        return Loops(tuple(keys), tuple(sources), condition), scope
