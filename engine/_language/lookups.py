"""The value of a parameter or a table: the version in force, then the row that fits or the line between two."""

from collections.abc import Iterator
from datetime import UTC
from decimal import Decimal
from typing import Any, NamedTuple

from .._model import Applied, Item, Step, Uncovered, Unit, Unknown, Unreadable, listing, refusal
from .calls import Call, Compiler
from .declarations import Operation
from .derive import MINUS, OVER, PLUS, TIMES, Traced, Tracer, of_its_rows
from .explain import Explained, Explainer
from .figures import figure_text
from .nodes import RUN, TABLE, Env, Node
from .operations.dates import as_date
from .parser import parse
from .reads import Read, ReadFinder, ReadsSelectively
from .table_rows import CompiledRow, CompiledVersion, compile_table
from .tables import LookupTable
from .types import mismatch
from .wording import value_text


def look_up(table: LookupTable, call: Call, record: Compiler) -> Node:
    """One more value than the table takes is the date. `record` compiles where no row is in view."""
    scope = call.scope
    wanted = len(table.takes)
    gives_a_date = table.is_dated and len(call.args) == wanted + 1
    if len(call.args) != wanted and not gives_a_date:
        cure = f"Write {table.name}({', '.join(table.takes)})." if wanted else f"Write {table.name} alone."
        raise Unreadable(f"'{table.name}' is not given the values that it takes.", cure)
    arguments = [scope.compile(arg) for arg in call.args[:wanted]]
    for argument in arguments:
        if argument.type.name not in ("quantity", "date", "text", "truth"):
            raise mismatch(argument.type, "a quantity, a date, a text or a yes or no")
    versions = compile_table(table, record, tuple(each.type for each in arguments))
    if table.is_dated:
        arguments.append(as_date(scope.compile(call.args[-1])) if gives_a_date else date_of(table, record))
    operation = Interpolation if table.interpolated else Lookup
    return operation(table, versions, *arguments)


def date_of(table: LookupTable, record: Compiler) -> Node:
    try:
        return as_date(record.compile(parse(table.source)))
    except Unreadable as fault:
        cure = "Define `first_day` as the date on which the test began, or name another date under `dated_by`."
        cause = f"'{table.name}' changes with the date, but `{table.source}` gives none. {fault.cause}"
        raise refusal(table.place, cause, cure) from None


class _FoundRows(NamedTuple):
    """The version in force, and the row that gives the value; or the two rows that it is interpolated between."""

    version: CompiledVersion
    rows: list[CompiledRow]


class Lookup(Operation, Explained, Traced, ReadsSelectively):
    is_named = is_stated = True
    has_one_shape = False
    applied: LookupTable

    def __init__(self, table: LookupTable, versions: tuple[CompiledVersion, ...], *arguments: Node) -> None:
        self.applied, self._versions = table, versions
        first = versions[0].rows[0].value.type
        super().__init__(first._replace(unit=table.unit) if table.unit else first, *arguments)
        self.using(TABLE)

    def found(self, *values: Any) -> _FoundRows | Unknown:
        table = self.applied
        version = next((each for each in self._versions if not table.is_dated or each.covers(values[-1])), None)
        if version is None:
            return self._uncovered(str(values[-1]), "a date")
        if rows := self.rows_for(version, values):
            return _FoundRows(version, rows)
        given = zip(values[: len(table.takes)], self.args, strict=False)
        asked = listing([f"{arg.noun()} ({value_text(value, arg.type, UTC)})" for value, arg in given])
        return self._uncovered(asked, "a value")

    def _uncovered(self, asked: str, needed: str) -> Unknown:
        label = self.applied.label
        why = f"the rules give no {label} for {asked}"
        return Unknown(Uncovered(why, f"{needed} for which the rules give the {label}"))

    def rows_for(self, version: CompiledVersion, values: tuple[Any, ...]) -> list[CompiledRow]:
        return [
            row for row in version.rows if all(test.passes(each) for test, each in zip(row.tests, values, strict=False))
        ]

    def found_in(self, env: Env) -> _FoundRows | None:
        values = [arg.run(env) for arg in self.args]
        found = None if Unknown in map(type, values) else self.found(*values)
        return None if isinstance(found, Unknown) else found

    def value(self, *values: Any) -> Any:
        found = self.found(*values)
        return found if isinstance(found, Unknown) else found.rows[0].value.constant

    @property
    def may_be_a_figure(self) -> bool:
        return True

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"the {self.applied.label}"

    def meaning(self, env: Env) -> tuple[Node, Env]:
        found = self.found_in(env)
        if found and len(found.rows) == 1:
            return found.rows[0].value, env
        return self, env

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        return explainer.term(self, env)

    def origin(self, env: Env) -> str:
        table, found = self.applied, self.found_in(env)
        if found is None or not (table.takes or table.is_dated or table.has_source):
            return ""
        version, rows = found
        value = self.run(env)
        is_figure = isinstance(value, Decimal) and self.type.unit
        shown = figure_text(self, env, value) if is_figure else value_text(value, self.type, env[RUN].zone)
        reference = listing(list(dict.fromkeys(row.written.reference for row in rows)))
        if len(rows) > 1:
            source = f"is interpolated between the rows for {rows[0].words} and for {rows[1].words} in {reference}"
        else:
            source = f"is from the row for {rows[0].words} in {reference}" if rows[0].words else f"is from {reference}"
        return ", ".join(filter(None, (f"the {table.label} of {shown} {source}", version.words)))

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        reader.definitions[self.applied] = None
        reader.lookups.append((self, env))
        return reader.reads_of_all(self.args, env)

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        found = self.found_in(env)
        assert found
        return self.constant_step(tracer, found.version, found.rows[0], unit)

    def constant_step(self, tracer: Tracer, version: CompiledVersion, row: CompiledRow, unit: Unit) -> Step:
        """A row that is used many times is one step, and so one cell of a workbook."""
        key = row.written.value, unit
        if key not in tracer.built:
            which_row = f"row for {row.words}" if row.words else ""
            label = ", ".join(filter(None, (self.applied.label, which_row, version.words)))
            step = tracer.built[key] = Step("constant", label, unit.from_base(row.value.constant), unit)
            step.name = self.applied.name
            step.citation = row.written.reference
        return tracer.built[key]


class Interpolation(Lookup):
    """A straight line between the two nearest rows. Nothing is extrapolated."""

    def __init__(self, table: LookupTable, versions: tuple[CompiledVersion, ...], *arguments: Node) -> None:
        self._along = table.takes.index(table.interpolated)
        super().__init__(table, versions, *arguments)
        for each in (self.type, arguments[self._along].type):
            if each.name != "quantity":
                raise mismatch(each, "a quantity, to interpolate,")

    def _position(self, row: CompiledRow) -> Decimal:
        position: Decimal = row.tests[self._along].keys[0]
        return position

    def rows_for(self, version: CompiledVersion, values: tuple[Any, ...]) -> list[CompiledRow]:
        def fits(row: CompiledRow) -> bool:
            return all(test.passes(values[n]) for n, test in enumerate(row.tests) if n != self._along)

        rows, at = list(filter(fits, version.rows)), values[self._along]
        below = max((row for row in rows if self._position(row) <= at), key=self._position, default=None)
        above = min((row for row in rows if self._position(row) >= at), key=self._position, default=None)
        if below is None or above is None:
            return []
        return [below] if below is above else [below, above]

    def value(self, *values: Any) -> Any:
        found = self.found(*values)
        if isinstance(found, Unknown):
            return found
        if len(found.rows) == 1:
            return found.rows[0].value.constant
        low, high = (row.value.constant for row in found.rows)
        start, end = map(self._position, found.rows)
        return low + (high - low) * (values[self._along] - start) / (end - start)

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        found, along = self.found_in(env), self.args[self._along]
        assert found
        assert along.type.unit
        version, rows = found
        if len(rows) == 1:
            return self.constant_step(tracer, version, rows[0], unit)
        step = tracer.figure(self, env, unit)
        step.kind = "arithmetic"
        step.name = self.applied.name
        step.citation = rows[0].written.reference
        step.label = of_its_rows(step.label, self, env)
        step.label += f", between the rows for {rows[0].words} and for {rows[1].words}"
        low, high = (self.constant_step(tracer, version, row, unit) for row in rows)
        step.inputs = {"a": low, "b": high, "x": tracer.step(along, env, along.type.unit)}
        start, end = (along.type.unit.from_base(self._position(row)) for row in rows)
        rise = Applied(TIMES, (Applied(MINUS, ("b", "a")), Applied(MINUS, ("x", start))))
        step.term = Applied(PLUS, ("a", Applied(OVER, (rise, Applied(MINUS, (end, start))))))
        return step
