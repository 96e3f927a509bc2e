"""The form for the facts that a sheet's tests share. It asks only for what no column gives."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from ....engine._forms import asking, in_order, unit_of
from ....engine._intake import lists_above, plain_key
from ....engine._model import Field, sentence
from ....engine._packs import Pack
from .columns import title_of
from .model import SheetSetup

_NEVER_SHARED = ("procedure", "id", "reported", "limits")
_ALWAYS_OFFERED = ("tester", "standards")


class FactInput(NamedTuple):
    key: str
    field: Field
    title: str
    value: str
    unit: str
    wanted: bool  # Filled in, or asked for by the rules.


class FactSection(NamedTuple):
    title: str
    asks: list[FactInput]
    note: str = ""
    table: str = ""  # The key of its list, if a row can be added after it.

    @property
    def wanted(self) -> bool:
        return any(each.wanted for each in self.asks)


def lists_in_sheet(setup: SheetSetup, fields: Field) -> set[str]:
    return {table for key in setup.columns for table in lists_above(key, fields)}


def sections_of(pack: Pack, setup: SheetSetup, needed: Collection[str] = (), grown: str = "") -> list[FactSection]:
    """`needed` are plain keys that the tests lack as things stand. The list `grown` gets a blank row."""
    return list(_FactsFormBuilder(pack, setup, needed, grown).sections("", in_order(pack), "The tests"))


class _FactsFormBuilder:
    def __init__(self, pack: Pack, setup: SheetSetup, needed: Collection[str], grown: str) -> None:
        self.fields, self.setup, self.needed, self.grown = pack.fields, setup, needed, grown
        self.asking = asking(pack)
        self.matched = set(map(plain_key, setup.columns))
        self.in_sheet = lists_in_sheet(setup, pack.fields)

    def ask(self, key: str, field: Field, title: str, *, may_wait: bool = False) -> FactInput:
        """With `may_wait`, it is wanted only if the tests are known to lack it."""
        value = self.setup.facts.get(key, "")
        may_matter = "." not in key and field in self.asking.read and field.type not in ("time", "text")
        offered = key in _ALWAYS_OFFERED or may_matter  # Such as a date that only one set of limits turns on.
        is_asked = field in self.asking.fields and field not in self.asking.conditions and not may_wait
        wanted = bool(value) or offered or is_asked or plain_key(key) in self.needed
        return FactInput(key, field, sentence(title), value, self.setup.fact_units.get(key, unit_of(field)), wanted)

    def sections(self, prefix: str, group: Field, title: str, *, may_wait: bool = False) -> Iterator[FactSection]:
        fields = {
            prefix + name: field
            for name, field in group.fields.items()
            if prefix + name not in (*_NEVER_SHARED, *self.matched) and (field.choices or field.type != "choices")
        }
        single = {key: field for key, field in fields.items() if field.type not in ("group", "list")}
        if asks := [self.ask(key, field, field.label, may_wait=may_wait) for key, field in single.items()]:
            describes = bool(prefix) and any(each.wanted for each in asks)  # As an owner or a serial number does.
            asks = [each._replace(wanted=each.wanted or (describes and each.field.type == "text")) for each in asks]
            yield FactSection(sentence(title), asks)
        for key, field in fields.items():
            within = f"{title}, " if prefix else ""
            if field.type == "group":
                yield from self.sections(f"{key}.", field, within + field.label, may_wait=may_wait)
            elif key in self.in_sheet:
                yield from self.every_row(key, field)
            elif field.type == "list":
                yield from self.rows(key, field, within, may_wait=may_wait)

    def rows(self, key: str, table: Field, within: str, *, may_wait: bool) -> Iterator[FactSection]:
        """Of a list that the sheet gives nothing of, such as the instruments."""
        start = f"{key}["
        filled = {int(each[len(start) :].partition("]")[0]) for each in self.setup.facts if each.startswith(start)}
        count = max(max(filled, default=0) + (key == self.grown), 1)
        none = FactInput(
            key,
            table,
            f"There were no {table.label}",
            self.setup.facts.get(key, ""),
            "",
            bool(self.setup.facts.get(key)),
        )
        may_wait = may_wait or none.wanted or not (filled or table in self.asking.fields or key in self.needed)
        for at in range(1, count + 1):
            title = f"{within}{table.item_label} {at}"
            found = list(self.sections(f"{key}[{at}].", table, title, may_wait=may_wait))
            for each in found[:1]:
                each.asks.extend([none._replace(wanted=none.wanted or each.wanted)] * (not filled))
                yield each._replace(table=key if at == count else "")
            yield from found[1:]

    def every_row(self, key: str, table: Field) -> Iterator[FactSection]:
        asks = [
            self.ask(each, field, title_of(each, self.fields), may_wait=True)
            for each, field in self.left_out(f"{key}.", table)
        ]
        if asks:
            note = "The sheet has no column for these. Fill one in only if it is the same throughout."
            yield FactSection(f"Every {table.item_label}", asks, note)

    def left_out(self, prefix: str, group: Field) -> Iterator[tuple[str, Field]]:
        for name, field in group.fields.items():
            key = prefix + name
            if (field.type == "group" and name != "reported") or key in self.in_sheet:
                yield from self.left_out(f"{key}.", field)
            elif field.type not in ("group", "list", "log") and key not in self.matched:
                yield key, field


def inputs_by_key(pack: Pack, setup: SheetSetup) -> dict[str, FactInput]:
    return {ask.key: ask for section in sections_of(pack, setup) for ask in section.asks}


def take_facts(form: Mapping[str, str], pack: Pack, setup: SheetSetup) -> None:
    """Keeps the answers to what the form asks, and no others."""
    setup.facts = {key: text.strip() for key, text in form.items() if text.strip() and _is_key(key)}
    asks = inputs_by_key(pack, setup)
    setup.facts = {key: text for key, text in setup.facts.items() if key in asks}
    setup.fact_units = {key: unit for key in setup.facts if (unit := form.get(f"unit:{key}"))}


def _is_key(key: str) -> bool:
    return "[" not in plain_key(key)


def to_remember(pack: Pack, setup: SheetSetup, source: str) -> SheetSetup:
    """When a test was run, and the notes on it, are not those of the next sheet."""
    asks = inputs_by_key(pack, setup)
    lasting = {key for key, ask in asks.items() if ask.field.type not in ("time", "log", "link") and key != "notes"}
    facts = {key: text for key, text in setup.facts.items() if key in lasting}
    return setup.model_copy(update={"facts": facts, "remembered_from": source if facts else ""})
