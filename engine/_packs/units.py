"""Reads the units that a pack declares."""

import math
import re
from decimal import Context, Decimal
from fractions import Fraction
from typing import NamedTuple

from .._intake import PackEntry, Text, Tree, errors_at, in_long_form, place_of
from .._language import KEYWORDS, MONTHS, Syntax, parse
from .._model import (
    BUILT_IN_UNITS,
    NUMBER,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Kind,
    Unit,
    UnitTable,
    Unreadable,
    refusal,
)
from .fields import PLAIN_TYPES, check_name

UNIT_KEYS = ("is", "kind", "also", "shown", "metric")
_SPELLING = re.compile(r"[A-Za-z°µ%][\w°µ%/·³² -]{0,29}")
_FACTOR = Context(prec=34)  # For one that does not terminate. It leaves room for a reading's digits.


class _Amount(NamedTuple):
    """An exact amount in SI units. `kind` is known as long as it is only multiplied by plain numbers."""

    si: Fraction
    dimensions: tuple[int, ...]
    kind: Kind | None


class _Declared(NamedTuple):
    entry: PackEntry
    spellings: tuple[Text, ...]
    kind: Kind
    si: Fraction


def read_units(pack: PackEntry) -> UnitTable:
    """Each may be defined by those before it."""
    entries = pack.mapping("units")
    declared: list[_Declared] = []
    table = BUILT_IN_UNITS
    for symbol, tree in entries.items():
        declared.append(_declare(Text(symbol, place_of(symbol, entries)), tree, table, declared))
        table = _table_of(declared)
    return table


def _declare(symbol: Text, tree: Tree, table: UnitTable, earlier: list[_Declared]) -> _Declared:
    entry = PackEntry(in_long_form(tree), "unit", UNIT_KEYS)
    name = entry.optional("kind")
    size = None
    if text := entry.optional("is"):
        exact: dict[str, Fraction] = {each.spellings[0]: each.si for each in earlier}
        with errors_at(text), table.in_use():
            size = _size(parse(text), table, hint=table.kinds.get(name or ""), exact=exact)
    with errors_at(name or symbol):
        kind = _kind(symbol, name, size, table)
    spellings = (symbol, *entry.texts("also"))
    for each in spellings:
        if not _SPELLING.fullmatch(each) or each in KEYWORDS or each in MONTHS:
            raise refusal(each.place, f"'{each}' cannot be the name of a unit.", "Use letters, digits, / and -.")
        for other in table.spelled(each):  # The same unit may be declared again, in case a release has added it.
            if not (size and other.kind == kind and math.isclose(Fraction(other.factor) * kind.si, size.si)):
                cause = f"'{each}' would be taken for {other.symbol}, since case and spaces in a unit are ignored."
                raise refusal(each.place, cause, "Spell it in another way.")
    return _Declared(entry, spellings, kind, size.si if size else Fraction(1))


def _kind(symbol: str, name: str | None, size: _Amount | None, table: UnitTable) -> Kind:
    known = table.kinds.get(name or "")
    if size is None:
        if name is None or known:
            raise Unreadable(f"Nothing says how large '{symbol}' is.", "Add `is`, or a `kind` that is new.")
        return _new_kind(name, Kind(name, NUMBER.dimensions, unrelated_unit=str(symbol)))
    alike = size.kind or next((each for each in table.kinds.values() if each.dimensions == size.dimensions), None)
    kind = known or (alike if name is None else None)
    if kind is None and name is None:
        raise Unreadable(f"'{symbol}' measures a new kind of quantity.", "Name it, as in `kind: velocity`.")
    if kind is None:  # One of the same dimensions shares its base, so that a product can be declared as either.
        mass, length, time, heat = size.dimensions
        kind = _new_kind(str(name), Kind(str(name), (mass, length, time, heat), alike.si if alike else Fraction(1)))
    if kind.dimensions != size.dimensions or kind.unrelated_unit != (size.kind.unrelated_unit if size.kind else ""):
        raise Unreadable(f"This is not a quantity of {kind.words}.", "Check `is`, or name another `kind`.")
    if kind in (NUMBER, TEMPERATURE, TEMPERATURE_DIFFERENCE):
        raise Unreadable(f"A pack cannot add a unit of {kind.words}.", "Name a `kind` of its own.")
    return kind


def _new_kind(name: str, kind: Kind) -> Kind:
    check_name(name)
    if name in PLAIN_TYPES:
        raise Unreadable(f"'{name}' is a type of field.", "Give the kind another name.")
    return kind._replace(name=str(name))


def _size(syntax: Syntax, table: UnitTable, hint: Kind | None, exact: dict[str, Fraction]) -> _Amount:
    """`exact` has the sizes of the pack's earlier units, whose factors in the table may be rounded."""
    if syntax.op in ("*", "/"):
        one, other = (_size(arg, table, hint, exact) for arg in syntax.args)
        power = 1 if syntax.op == "*" else -1
        kind = None
        if other.kind == NUMBER:
            kind = one.kind
        elif one.kind == NUMBER and power == 1:
            kind = other.kind
        if kind is None and any(each.kind and each.kind.unrelated_unit for each in (one, other)):
            raise Unreadable("A unit that has no `is` cannot be part of a product.", "Give it an `is`.")
        dimensions = tuple(a + power * b for a, b in zip(one.dimensions, other.dimensions, strict=True))
        return _Amount(one.si * other.si**power, dimensions, kind)
    units = table.spelled(syntax.unit or "number") if syntax.op == "number" and syntax.number > 0 else []
    if not units:
        raise Unreadable("A unit is made of figures above zero, * and /.", "Write it like `1 ft / 1 s` or `2000 lb`.")
    usual = units[-1] if units[0].kind == TEMPERATURE else units[0]  # Here a degree is a difference.
    unit = next((each for each in units if each.kind == hint), usual)
    own = exact.get(unit.symbol, Fraction(unit.factor) * unit.kind.si)
    return _Amount(Fraction(syntax.number) * own, unit.kind.dimensions, unit.kind)


def _table_of(declared: list[_Declared]) -> UnitTable:
    """A new kind gets a base unit in which each of its factors is a terminating decimal."""
    taken = {kind.dimensions for kind in BUILT_IN_UNITS.kinds.values()}
    table = BUILT_IN_UNITS.copy()
    for entry, spellings, kind, si in declared:
        if kind.dimensions not in taken:
            sizes = (each.si for each in declared if each.kind.dimensions == kind.dimensions)
            kind = kind._replace(si=Fraction(1, math.lcm(*(_recurring(each.denominator) for each in sizes))))
        factor = si / kind.si
        size = _FACTOR.divide(Decimal(factor.numerator), Decimal(factor.denominator))
        symbol = str(spellings[0])
        table.add(Unit(kind, symbol, entry.prose("shown", symbol), size, metric=entry.flag("metric")), spellings)
    return table


def _recurring(denominator: int) -> int:
    """Without the factors that a decimal can hold."""
    return denominator // math.gcd(denominator, 10**60)
