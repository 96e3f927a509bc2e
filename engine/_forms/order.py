"""The order in which a form asks for a record's fields."""

from copy import copy
from statistics import median_low

from .._model import Field
from .._packs import Pack
from .asking import asking

_OPENING = ("procedure", "id", "time_zone", "tester")
CLOSING = ("reported", "standards", "limits", "approvals", "edition", "notes")


def in_order(pack: Pack) -> Field:
    """The pack's fields, reordered.

    First come those that say what the test is, the choices that decide what else is asked, and the facility. Then come
    the single values, and then the groups and tables, each in the order of the procedure's clauses.
    """
    fields = pack.fields.fields
    switches = {condition.switch for condition in asking(pack).conditions.values()}
    first = [*_OPENING, *(name for name, field in fields.items() if field in switches), "facility"]
    rest = [field for name, field in fields.items() if name not in (*first, *CLOSING)]
    places = _clause_positions(rest, list(pack.clauses))
    rest.sort(key=lambda field: (field.type in ("group", "list", "log"), places[field]))
    ordered = copy(pack.fields)
    names = [*first, *(field.name for field in rest), *CLOSING]
    ordered.fields = {name: fields[name] for name in names if name in fields}
    return ordered


def _clause_positions(fields: list[Field], clauses: list[str]) -> dict[Field, int]:
    """A field stands at the middle one of the clauses that its parts cite; with none, after the field before it."""
    positions = {section: position for position, section in enumerate(clauses)}
    places = {}
    place = 0
    for field in fields:
        parts = (field, *field.descendants())
        cited = [positions[each.sections[0]] for each in parts if each.sections and each.sections[0] in positions]
        if cited:
            place = median_low(cited)
        places[field] = place
    return places
