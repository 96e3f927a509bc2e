"""The order in which a form asks for a record's fields."""

from copy import copy
from statistics import median_low

from .._model import Field
from .._packs import Pack
from .asking import asking

OPENING = ("procedure", "id", "time_zone", "tester")
CLOSING = ("reported", "standards", "limits", "approvals", "edition", "notes")


def in_order(pack: Pack) -> Field:
    """What the test is, with the choices that decide what else is asked; the site; then as the procedure goes."""
    fields = pack.fields.fields
    switches = {condition.switch for condition in asking(pack).conditions.values()}
    first = [*OPENING, *(name for name, field in fields.items() if field in switches), "facility"]
    rest = [field for name, field in fields.items() if name not in (*first, *CLOSING)]
    places = _places(rest, list(pack.clauses))
    rest.sort(key=lambda field: (field.type in ("group", "list", "log"), places[field]))
    ordered = copy(pack.fields)
    ordered.fields = {
        name: fields[name] for name in (*first, *(each.name for each in rest), *CLOSING) if name in fields
    }
    return ordered


def _places(fields: list[Field], clauses: list[str]) -> dict[Field, int]:
    """A field stands at the middle one of the clauses that its parts cite; with none, after the field before it."""
    positions = {section: position for position, section in enumerate(clauses)}
    places, place = {}, 0
    for field in fields:
        parts = (field, *field.descendants())
        cited = [positions[each.sections[0]] for each in parts if each.sections and each.sections[0] in positions]
        places[field] = place = median_low(cited) if cited else place
    return places
