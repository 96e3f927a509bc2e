"""Compiles the expressions of exhibits, and refuses any that could show what the gate withholds."""

from .._intake import PackEntry, Tree, errors_at, in_long_form
from .._language import TRUTH, Node, Scope, mismatch, parse, parse_loops, quantity
from .._model import Unreadable, find_unit, refusal, suggest, units_of
from .._packs import Pack, Rounding
from .declared import RowChoice, Value

_VALUE_KEYS = ("is", "unit", "decimals", "released_with")


def read_choice(
    entry: PackEntry, scope: Scope, key: str = "for_each", *, guarded: bool = True
) -> tuple[RowChoice, Scope]:
    """The loops under `key` and, if `guarded`, the entry's `when`; with the scope inside them."""
    loops = when = None
    if text := entry.optional(key):
        with errors_at(text):
            loops, scope = scope.loops(parse_loops(text))
            _refuse_calculation(*loops.parts)
    if guarded and (text := entry.optional("when")):
        with errors_at(text):
            when = scope.typed(parse(text), TRUTH)
            _refuse_calculation(when)
    return RowChoice(loops, when), scope


def read_value(tree: Tree, scope: Scope, pack: Pack, *allowed: str) -> Value:
    """An expression, alone or under `is`, whose type has one of the `allowed` names."""
    entry = PackEntry(in_long_form(tree), "value", _VALUE_KEYS)
    source = entry.text("is")
    released_with = entry.texts("released_with")
    for name in released_with:
        if name not in pack.results:
            raise refusal(name.place, f"There is no result '{name}'.", suggest(name, pack.results))
    with errors_at(source):
        node = scope.compile(parse(source))
        if node.type.name not in allowed:
            raise mismatch(node.type, f"a {' or '.join(allowed)}")
        if _calls_equation(node) and not released_with:
            cure = "Show a result, or name under `released_with` the result that this is part of."
            raise Unreadable("This calls an equation, so it could show a number that the gate withholds.", cure)
    shown = node.type
    if spelling := entry.optional("unit"):
        unit = find_unit(spelling, shown.kind) if shown.kind else None
        if unit is None:
            known = [each.symbol for each in units_of(shown.kind)] if shown.kind else []
            raise refusal(spelling.place, f"'{spelling}' is not a unit of this value.", suggest(spelling, known))
        shown = shown._replace(unit=unit) if shown.name == "log" else quantity(unit)
    rounding = pack.results[node.result.name].rounding if node.result else None
    if "decimals" in entry.tree:
        rounding = Rounding(int(entry.one_of("decimals", tuple("0123456789"))), significant=False)
    return Value(node, shown, rounding, frozenset(map(str, released_with)))


def _calls_equation(node: Node) -> bool:
    """Other than within a result, which the gate controls."""
    named = node.definition
    if named and named.body and not named.is_result and _calls_equation(named.body):
        return True
    return node.equation is not None or any(map(_calls_equation, node.args))


def _refuse_calculation(*nodes: Node) -> None:
    if any(node.results or _calls_equation(node) for node in nodes):
        raise Unreadable("The rows of an exhibit cannot depend on a result or an equation.", "Use the record's fields.")
