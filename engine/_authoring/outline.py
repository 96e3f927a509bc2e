"""A pack's definitions, as its rule reference lists them."""

from typing import NamedTuple

from .._language import Definition, definitions_behind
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
        if used is not None and each not in used:
            continue
        row = f"{list(each.rows)[-1]}." if each.rows else ""
        found.append(
            Defined(
                called=row + _with_parameters(each),
                label=each.label,
                expression=" ".join(each.source.split()),
                sections=each.sections,
                unit=pack.results[each.name].unit.shown if each.is_result else "",
                is_result=each.is_result,
            )
        )
    for table in pack.names.tables.values():
        if used is not None and table in used:  # The whole reference lists them apart.
            called = _with_parameters(table)
            found.append(Defined(called, table.label, table.summary(), table.sections, unit="", is_result=False))
    return found


def _with_parameters(definition: Definition) -> str:
    return f"{definition.name}({', '.join(definition.takes)})" if definition.takes else definition.name
