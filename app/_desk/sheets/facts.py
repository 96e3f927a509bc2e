"""The form for the facts that a sheet's tests share. It asks only for what no column gives."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from ....engine._forms import asking, in_order, unit_of
from ....engine._intake import lists_above, plain_key
from ....engine._model import Field, sentence
from ....engine._packs import Pack
from .columns import column_title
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
    inputs: list[FactInput]
    note: str = ""
    table: str = ""  # The key of its list, if a row can be added after it.

    @property
    def wanted(self) -> bool:
        return any(each.wanted for each in self.inputs)


def lists_in_sheet(setup: SheetSetup, fields: Field) -> set[str]:
    return {table for key in setup.columns for table in lists_above(key, fields)}


def fact_sections(
    pack: Pack, setup: SheetSetup, *, lacked: Collection[str] = (), adding_to: str = ""
) -> list[FactSection]:
    """`lacked` are plain keys that the tests lack as things stand. The list `adding_to` gets a blank row."""
    return list(_FactsFormBuilder(pack, setup, lacked, adding_to).sections("", in_order(pack), "The tests"))


class _FactsFormBuilder:
    """Where `only_if_lacked` is passed on, an input is wanted only if the tests are known to lack its fact."""

    def __init__(self, pack: Pack, setup: SheetSetup, lacked: Collection[str], adding_to: str) -> None:
        self.fields = pack.fields
        self.setup = setup
        self.lacked = lacked
        self.adding_to = adding_to
        self.asking = asking(pack)
        self.matched = set(map(plain_key, setup.columns))
        self.in_sheet = lists_in_sheet(setup, pack.fields)

    def input(self, key: str, field: Field, title: str, *, only_if_lacked: bool) -> FactInput:
        value = self.setup.facts.get(key, "")
        may_matter = "." not in key and field in self.asking.read and field.type not in ("time", "text")
        offered = key in _ALWAYS_OFFERED or may_matter  # Such as a date that only one set of limits turns on.
        is_asked = field in self.asking.fields and field not in self.asking.conditions and not only_if_lacked
        return FactInput(
            key=key,
            field=field,
            title=sentence(title),
            value=value,
            unit=self.setup.fact_units.get(key, unit_of(field)),
            wanted=bool(value) or offered or is_asked or plain_key(key) in self.lacked,
        )

    def sections(self, prefix: str, group: Field, title: str, *, only_if_lacked: bool = False) -> Iterator[FactSection]:
        """One for the group's single fields, then those of its groups and lists."""
        fields = {
            prefix + name: field
            for name, field in group.fields.items()
            if prefix + name not in (*_NEVER_SHARED, *self.matched) and (field.choices or field.type != "choices")
        }
        single = {key: field for key, field in fields.items() if field.type not in ("group", "list")}
        inputs = [self.input(key, field, field.label, only_if_lacked=only_if_lacked) for key, field in single.items()]
        if prefix and any(each.wanted for each in inputs):  # So is what describes it, such as a serial number.
            inputs = [each._replace(wanted=each.wanted or each.field.type == "text") for each in inputs]
        if inputs:
            yield FactSection(sentence(title), inputs)
        within = f"{title}, " if prefix else ""
        for key, field in fields.items():
            if field.type == "group":
                yield from self.sections(f"{key}.", field, within + field.label, only_if_lacked=only_if_lacked)
            elif key in self.in_sheet:
                yield from self.every_row(key, field)
            elif field.type == "list":
                yield from self.rows(key, field, within, only_if_lacked=only_if_lacked)

    def rows(self, key: str, table: Field, within: str, *, only_if_lacked: bool) -> Iterator[FactSection]:
        """Of a list that the sheet gives nothing of, such as the instruments."""
        start = f"{key}["
        filled = {int(each[len(start) :].partition("]")[0]) for each in self.setup.facts if each.startswith(start)}
        count = max(filled, default=1)
        if filled and key == self.adding_to:
            count += 1
        said_none = self.setup.facts.get(key, "")
        if said_none or not (filled or table in self.asking.fields or key in self.lacked):
            only_if_lacked = True
        for at in range(1, count + 1):
            title = f"{within}{table.item_label} {at}"
            sections = list(self.sections(f"{key}[{at}].", table, title, only_if_lacked=only_if_lacked))
            if sections and not filled:
                wanted = bool(said_none) or sections[0].wanted
                none = FactInput(key, table, f"There were no {table.label}", value=said_none, unit="", wanted=wanted)
                sections[0].inputs.append(none)
            if sections and at == count:
                sections[0] = sections[0]._replace(table=key)
            yield from sections

    def every_row(self, key: str, table: Field) -> Iterator[FactSection]:
        """Of a list whose rows the sheet gives, the fields that it has no column for."""
        inputs = [
            self.input(each, field, column_title(each, self.fields), only_if_lacked=True)
            for each, field in self.left_out(f"{key}.", table)
        ]
        if inputs:
            note = "The sheet has no column for these. Fill one in only if it is the same throughout."
            yield FactSection(f"Every {table.item_label}", inputs, note)

    def left_out(self, prefix: str, group: Field) -> Iterator[tuple[str, Field]]:
        for name, field in group.fields.items():
            key = prefix + name
            if (field.type == "group" and name != "reported") or key in self.in_sheet:
                yield from self.left_out(f"{key}.", field)
            elif field.type not in ("group", "list", "log") and key not in self.matched:
                yield key, field


def inputs_by_key(pack: Pack, setup: SheetSetup) -> dict[str, FactInput]:
    return {each.key: each for section in fact_sections(pack, setup) for each in section.inputs}


def take_facts(form: Mapping[str, str], pack: Pack, setup: SheetSetup) -> None:
    """Keeps the answers to what the form asks, and no others."""
    setup.facts = {key: text.strip() for key, text in form.items() if text.strip() and _is_key(key)}
    inputs = inputs_by_key(pack, setup)  # They depend on the rows that the facts fill.
    setup.facts = {key: text for key, text in setup.facts.items() if key in inputs}
    setup.fact_units = {key: unit for key in setup.facts if (unit := form.get(f"unit:{key}"))}


def _is_key(key: str) -> bool:
    """Its brackets, if any, hold the positions of rows."""
    return "[" not in plain_key(key)


def to_remember(pack: Pack, setup: SheetSetup, source: str) -> SheetSetup:
    """Without times, files and notes, which would not hold for the next sheet."""
    inputs = inputs_by_key(pack, setup)
    lasting = {key for key, each in inputs.items() if each.field.type not in ("time", "log", "link") and key != "notes"}
    facts = {key: text for key, text in setup.facts.items() if key in lasting}
    return setup.model_copy(update={"facts": facts, "remembered_from": source if facts else ""})
