"""Reads a pack's `fields`."""

import re
from decimal import Decimal
from typing import cast, get_args

from .._intake import Map, PackEntry, ProblemList, Text, Tree, errors_at, place_of
from .._language import KEYWORDS, Names, quantity, unit_cure
from .._model import (
    PERCENT,
    TEMPERATURE,
    Container,
    Field,
    FieldType,
    Unit,
    Unreadable,
    current_units,
    refusal,
    suggest,
    units_of,
    units_spelled,
)

_KEYS = (
    *("type", "unit", "label", "help", "sections", "choices", "fields", "item", "key", "words", "non_detect"),
    *("accepts", "at_least", "at_most", "positive", "signed", "equipment", "tests_per_calibration", "procedures"),
    *("prefill", "date_alone"),
)
PLAIN_TYPES = tuple(name for name in (*get_args(FieldType), *get_args(Container)) if name != "quantity")
_ADDED = ("limits", "reported", "standards")  # The engine adds these fields to a record, and `reported` to rows too.
_OF_ANY_LINK = ("procedure", "id", "verdict", "summary")
_IN_CAPITALS = re.compile(r"\b[A-Z][A-Z0-9]{1,5}\b")
_NAME = re.compile(r"[a-z][a-z0-9_]*")


def check_name(name: str) -> None:
    if not _NAME.fullmatch(name) or name in KEYWORDS:
        raise Unreadable(f"'{name}' cannot be a name.", "Use small letters, digits and _, and no word such as `in`.")


def kept_name(name: str) -> Unreadable:
    return Unreadable(f"The name '{name}' is kept for a field that every record has.", "Choose another.")


def check_not_added(name: str, holder: Field) -> None:
    if name == "reported" or (name in _ADDED and not holder.name):
        raise kept_name(name)


def read_fields(declared: Map, into: Field, problems: ProblemList) -> None:
    for name, tree in declared.items():
        with problems.noting(place_of(name, declared)):
            check_name(name)
            field = into.fields[str(name)] = _field(str(name), tree, problems)
            if into.name or name not in ("facility", "reported"):
                check_not_added(name, into)
            elif field.type != "group":
                raise kept_name(name)


def note_abbreviations(record: Field) -> None:
    """Gives each choice the words that the labels and help write in capitals, and no help in small letters."""
    fields = list(record.descendants())
    helps = " ".join(field.help for field in fields)
    in_capitals = set(_IN_CAPITALS.findall(" ".join([helps, *(field.label for field in fields)])))
    ordinary = set(helps.split())
    abbreviations = frozenset(word for word in in_capitals if word.lower() not in ordinary)
    for field in fields:
        if field.choices:
            field.abbreviations = abbreviations


def read_unit(entry: PackEntry) -> Unit | None:
    """From `unit`, with `type` to say which kind of `%` is meant; or the usual unit of `type`."""
    spelling = entry.optional("unit")
    kind = current_units().kinds.get(entry.optional("type") or "")
    if spelling is None:
        return units_of(kind)[0] if kind else None
    found = [unit for unit in units_spelled(spelling) if kind is None or unit.kind == kind]
    if not found:
        possible = [kind] if kind else current_units().kinds.values()
        known = [unit.symbol for each in possible for unit in units_of(each)]
        cause = f"'{spelling}' is not a unit of {kind.words}." if kind else f"'{spelling}' is not a unit."
        raise refusal(spelling.place, cause, unit_cure(spelling, known))
    if len(found) > 1 and found[0].kind != TEMPERATURE:
        kinds = ", ".join(unit.kind.name for unit in found)
        raise refusal(spelling.place, f"'{spelling}' can measure several things.", f"Add a `type`: {kinds}.")
    return found[0]


def read_constant(text: Text, unit: Unit | None = None) -> tuple[Decimal, Unit]:
    """A figure such as `0.5 %`, in its base unit."""
    with errors_at(text):
        node = Names(Field("", "group", "record", text.place)).compile(text, due=quantity(unit) if unit else None)
        if not node.is_literal or node.type.unit is None:
            raise Unreadable(f"'{text}' is not a plain figure.", "Write a number and its unit.")
    return node.constant, node.type.unit


def read_tolerance(entry: PackEntry) -> Decimal:
    text = entry.optional("tolerance")
    return read_constant(text, units_of(PERCENT)[0])[0] if text else Decimal("0.005")


def _field(name: str, tree: Tree, problems: ProblemList) -> Field:
    entry = PackEntry(tree, "field", _KEYS)
    written = entry.one_of("type", (*PLAIN_TYPES, *current_units().kinds), _implied_type(entry))
    kind = cast("FieldType | Container", "quantity" if written in current_units().kinds else written)
    field = Field(name, kind, entry.prose("label", name.replace("_", " ")), entry.place)
    field.help = entry.prose("help")
    field.sections = entry.strings("sections")
    field.words = entry.strings("words")
    field.choices = entry.strings("choices")
    field.procedures = entry.strings("procedures")
    field.item_label = entry.prose("item", field.label)
    field.key = entry.prose("key", "name")
    field.date_alone = entry.flag("date_alone")
    field.equipment = entry.one_of("equipment", ("instrument", "cylinder"), "")
    if most := entry.optional("tests_per_calibration"):
        if not (field.equipment and re.fullmatch("[1-9][0-9]{0,5}", most)):
            raise Unreadable("`tests_per_calibration` is a whole number, for equipment.", "Mend it, or remove it.")
        field.tests_per_calibration = int(most)
    if "fields" in entry.tree and kind not in get_args(Container):
        raise Unreadable(f"A {written} field has no `fields`.", "Rename it, if every record has a field of this name.")
    if kind in ("quantity", "count"):
        _read_quantity(field, entry)
    elif "unit" in entry.tree:
        raise Unreadable(f"A {kind} field has no unit.", "Remove `unit` or `type`.")
    elif kind in ("choice", "choices") and not field.choices:
        raise Unreadable(f"The choice '{name}' offers nothing.", "List its `choices`.")
    elif kind in get_args(Container):
        _read_contents(field, entry, problems)
    return field


def _implied_type(entry: PackEntry) -> str:
    if "unit" in entry.tree:
        return "number"
    return "choice" if "choices" in entry.tree else "group"


def _read_quantity(field: Field, entry: PackEntry) -> None:
    field.unit = unit = read_unit(entry) or units_spelled("number")[0]
    field.non_detect = entry.flag("non_detect")
    field.positive = entry.flag("positive")
    if not entry.flag("signed"):
        field.least = Decimal(0) if field.type == "count" else unit.kind.least
    field.most = unit.kind.most
    if text := entry.optional("at_least"):
        field.least = read_constant(text, unit)[0]
    if text := entry.optional("at_most"):
        field.most = read_constant(text, unit)[0]
    if other := entry.tree.get("accepts"):
        accepts = PackEntry(other, "conversion", ("type", "unit", "figure", "equals"))
        other_unit = read_unit(accepts)
        theirs, other_unit = read_constant(accepts.text("figure"), other_unit)
        ours = read_constant(accepts.text("equals"), unit)[0]
        if not ours or not theirs:
            raise Unreadable("A conversion cannot rest on zero.", "Give two equal figures other than zero.")
        field.accepts = (other_unit, theirs / ours)


def _read_contents(field: Field, entry: PackEntry, problems: ProblemList) -> None:
    if not entry.mapping("fields"):
        raise Unreadable(f"'{field.name}' has no type, unit, choices or fields.", "Say what it holds.")
    before = len(problems)
    read_fields(entry.mapping("fields"), field, problems)
    if len(problems) > before:
        return
    types = {name: each.type for name, each in field.fields.items()}
    channel_types = {each for name, each in types.items() if name != "time"}
    if field.type == "log" and (types.get("time") != "time" or channel_types != {"quantity"}):
        raise Unreadable("A log's fields are `time` and one or more quantities.", "Use a list for other columns.")
    if "key" in entry.tree and field.key not in field.fields:
        raise Unreadable(f"The key '{field.key}' is not one of the fields.", suggest(field.key, field.fields))
    prefilled = PackEntry(entry.mapping("prefill"), "list of prefilled columns", field.fields)
    field.prefill = {str(name): prefilled.strings(name) for name in prefilled.tree}
    if field.equipment and types.get("serial") != "text":
        raise Unreadable("Equipment is followed by its serial number.", "Add a text field `serial`.")
    for name in _OF_ANY_LINK:
        if field.type == "link" and types.get(name, "text") not in ("text", "choice"):
            raise Unreadable(f"The {name} of a linked record is text.", "Declare it with `type: text`.")
