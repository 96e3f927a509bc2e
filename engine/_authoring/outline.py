"""A pack's definitions, as its rule reference lists them."""

from typing import NamedTuple

from .._language import definitions_behind
from .._packs import Pack, Rule


class Defined(NamedTuple):
    called: str  # As an expression writes it: `test.total_ullage`, `flow_at(pressure)`.
    label: str
    expression: str
    sections: tuple[str, ...]
    unit: str
    is_result: bool


def definitions_of(pack: Pack, rule: Rule | None = None) -> list[Defined]:
    """All of them; or those that one rule goes through, short of results."""
    used = definitions_behind(rule.conditions, results=False) if rule else None
    found = []
    for each in pack.names.definitions.values():
        if used is None or each in used:
            row = f"{list(each.rows)[-1]}." if each.rows else ""
            called = row + each.name + (f"({', '.join(each.takes)})" if each.takes else "")
            unit = pack.results[each.name].unit.shown if each.is_result else ""
            found.append(
                Defined(called, each.label, " ".join(each.source.split()), each.sections, unit, each.is_result)
            )
    for table in pack.names.tables.values():
        if used is not None and table in used:  # The whole reference lists them apart.
            called = table.name + (f"({', '.join(table.takes)})" if table.takes else "")
            found.append(Defined(called, table.label, table.summary(), table.sections, "", False))
    return found
