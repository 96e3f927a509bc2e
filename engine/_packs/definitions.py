"""Reads a pack's `define` and `results`, and adds the record's `limits` and `reported` fields for them."""

import re
from typing import cast, get_args

from .._intake import PackEntry, ProblemList, Text, Tree, errors_at, in_long_form, place_of
from .._language import TRUTH, Definition, Loops, Names, Node, mismatch, parse, row_variables
from .._model import Field, Unit, Unreadable, refusal
from .fields import check_name, check_not_added, kept_name, read_tolerance, read_unit
from .model import ResultSpec, Rounding, Worse

_SHARED_KEYS = ("is", "label", "for_each", "type", "unit", "sections", "interpretations")
_DEFINITION_KEYS = (*_SHARED_KEYS, "takes")
_RESULT_KEYS = (*_SHARED_KEYS, "when", "round", "judged_rounded", "tolerance", "intermediate", "caveat", "worse_when")
_WORSE = {"efficiency": "lower", "mass": "higher", "mass_rate": "higher", "emission_factor": "higher"}


def read_definitions(pack: PackEntry, names: Names, problems: ProblemList) -> dict[str, ResultSpec]:
    declared: dict[Definition, tuple[Field, PackEntry]] = {}
    for section in ("define", "results"):
        entries = pack.mapping(section)
        for name, tree in entries.items():
            with problems.noting(place_of(name, entries)):
                definition, owner, entry = _declare(str(name), tree, names, is_result=section == "results")
                declared[definition] = owner, entry
    results = {}
    for definition, (owner, entry) in declared.items():
        with problems.noting(definition.place):
            if definition.takes:
                parse(definition.source)
            elif definition.is_result:
                results[definition.name] = _result(definition, owner, entry, names)
            else:
                names.body(definition)
    for spec in results.values():
        spec.definition.rounded = spec.rounding.apply
        _add_record_fields(spec, names.fields)
    return results


def _declare(name: str, tree: Tree, names: Names, *, is_result: bool) -> tuple[Definition, Field, PackEntry]:
    check_name(name)
    tree = in_long_form(tree)
    entry = PackEntry(tree, "result", _RESULT_KEYS) if is_result else PackEntry(tree, "definition", _DEFINITION_KEYS)
    source = entry.text("is")
    entry.one_of("type", names.units.kinds, "")
    definition = Definition(name, entry.prose("label", name.replace("_", " ")), str(source), source.place)
    definition.unit = read_unit(entry)
    definition.is_result = is_result
    definition.takes = entry.strings("takes")
    definition.sections = entry.strings("sections")
    definition.interpretations = entry.strings("interpretations")
    owner = names.fields
    if loops := entry.optional("for_each"):
        if definition.takes:
            raise Unreadable("A definition has `takes` or `for_each`, not both.", "Pass the row as a value.")
        with errors_at(loops):
            definition.loops, definition.rows = _lists(loops, names)
        *_, owner = definition.rows.values()
    check_not_added(name, owner)
    if is_result and owner is names.fields and name in owner.fields["reported"].fields:
        raise kept_name(name)
    if name in owner.fields or (owner, name) in names.definitions:
        raise Unreadable(f"'{name}' is already a field or a definition of the {owner.item_label}.", "Rename it.")
    names.definitions[owner, name] = definition
    return definition, owner, entry


def _lists(source: str, names: Names) -> tuple[Loops, dict[str, Field]]:
    loops, variables = names.loops(source)
    nested = all(key in inner.uses for key, inner in zip(loops.keys, loops.sources[1:], strict=False))
    if len(variables) < len(loops.keys):
        raise Unreadable("Two rows have one name here.", "Give each its own.")
    lists = [each.field for each in loops.sources if each.field and each.field.type == "list"]
    if loops.condition or not nested or len(lists) < len(loops.sources):
        raise Unreadable(
            "Here `for_each` goes through lists of the record itself, each within the one before, with no `if`.",
            "For other rows, write a definition that `takes` one.",
        )
    return loops, dict(zip(variables, lists, strict=True))


def _result(definition: Definition, owner: Field, entry: PackEntry, names: Names) -> ResultSpec:
    body = names.body(definition)
    if body.type.name != "quantity" or body.type.unit is None:
        raise mismatch(body.type, "a quantity")
    if not definition.sections:
        raise refusal(entry.place, f"The result '{definition.name}' cites no section.", "Add `sections`.")
    when = caveat = None
    if text := entry.optional("when"):
        when = _condition(text, definition, names)
    if "caveat" in entry.tree:
        note = PackEntry(entry.tree["caveat"], "caveat", ("when", "text"))
        caveat = _condition(note.text("when"), definition, names), str(note.text("text"))
    needs = body.results
    usually_worse = _WORSE.get(body.type.unit.kind.name, "neither")
    further = (each.body.uses for each in needs if each.body)
    return ResultSpec(
        definition=definition,
        owner=owner,
        unit=body.type.unit,
        when=when,
        needs=frozenset(each.name for each in needs),
        nearest_needs=tuple(sorted(each.name for each in needs.difference(*further))),
        rounding=_rounding(entry),
        judged_rounded=entry.flag("judged_rounded"),
        tolerance=read_tolerance(entry),
        intermediate=entry.flag("intermediate", default=owner is not names.fields),
        caveat=caveat,
        worse_when=cast("Worse", entry.one_of("worse_when", get_args(Worse), usually_worse)),
    )


def _rounding(entry: PackEntry) -> Rounding:
    written = entry.optional("round")
    match = re.fullmatch(r"([0-9]|1[0-5]) (decimal|digit)s?", written or "4 digits")
    if not match or match.groups() == ("0", "digit"):
        raise refusal((written or entry).place, f"'{written}' is not a rounding.", "Write `3 decimals` or `4 digits`.")
    return Rounding(int(match[1]), significant=match[2] == "digit")


def _condition(text: Text, definition: Definition, names: Names) -> Node:
    with errors_at(text):
        when = names.compile(text, row_variables(definition), TRUTH)
        if when.results:
            raise Unreadable("The `when` of a result cannot depend on a result.", "Use the record's fields.")
    return when


def _add_record_fields(spec: ResultSpec, record: Field) -> None:
    definition = spec.definition

    def add(holder: Field, name: str, label: str, unit: Unit | None = None) -> Field:
        field = holder.fields.setdefault(name, Field(name, "quantity" if unit else "group", label, definition.place))
        field.unit = unit
        return field

    reported = add(add(spec.owner, "reported", "reported figures"), definition.name, definition.label, spec.unit)
    reported.sections = definition.sections
    reported.non_detect = True
    if spec.owner is record and not spec.intermediate:
        limit = add(add(record, "limits", "permit limits"), definition.name, f"limit on the {definition.label}")
        for name, label in (("at_most", "upper figure"), ("at_least", "lower figure")):
            figure = add(limit, name, label, spec.unit)
            figure.least, figure.most = spec.unit.kind.least, spec.unit.kind.most
        limit.fields["source"] = Field("source", "text", "source", definition.place)
