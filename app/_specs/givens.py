"""The Given steps. They change a record's text, which then goes through the real intake."""

import re
from functools import partial
from os.path import relpath

from ...engine._intake import Map, Text, choices
from ...engine._model import Decision, Field
from .editing import ABSENT, fill, lists_at, put, reading_of, relative_time, route_to_type, span_of, subject_of
from .grammar import (
    IS,
    RULE,
    Grammar,
    StepFailure,
    StepTable,
    StepText,
    first_understood,
    nearest,
    plain,
    splits,
    unquoted,
)
from .labels import Route, results_labelled, route_to, route_to_holder, rule_named, titles_of
from .record import SCENARIO, RecordPart, ScenarioRecord, as_map, as_text, copied
from .state import ScenarioState

given: Grammar[None] = Grammar("Given")
_EXAMPLE = r'the (?:passing|"([^"]+)") example(?: of (\S+))?'
_SPAN = r"([0-9.]+ \w+)"
_MOST_READINGS = 100_000


@given(_EXAMPLE)
def _example(state: ScenarioState, name: str | None, procedure: str | None) -> None:
    state.begin(state.open(state.example(name or "passing", procedure)))


@given(r"a blank record(?: of (\S+))?")
def _blank(state: ScenarioState, procedure: str | None) -> None:
    pack = state.catalog.pack(procedure or state.folder.name, SCENARIO)
    state.begin(ScenarioRecord(pack, as_map(procedure=pack.about.id), state.folder / "blank.yaml"))


@given("provisional results are asked for")
def _provisional(state: ScenarioState) -> None:
    state.provisional = True


@given("in (.+?), (.+)")
def _in_linked(state: ScenarioState, link: str, step: str, table: StepTable = ()) -> None:
    outer = state.record
    route = route_to_type(outer, link, "link")
    for part in outer.parts_at(route[:-1]):
        name = part.tree.get(route[-1].field.name)
        if not isinstance(name, Text) or not name:
            raise StepFailure(f"The record does not give {link}.")
        path = (outer.path.parent / name.strip()).resolve()
        if path not in state.records:
            state.records[path] = state.open(path)
        state.current = state.records[path]
        given.run(state, StepText(step, table))
    state.current = outer


@given("the tester (attests|denies|does not say) (?:that|whether) (.+)")
def _attestation(state: ScenarioState, answer: str, statement: str) -> None:
    route = route_to_type(state.record, statement, "yes_no")
    put(state.record, route, {"attests": "yes", "denies": "no", "does not say": ""}[answer.lower()])


@given(rf"an approval of {RULE}(?: for (.+))? is dated (.+)")
def _approval(state: ScenarioState, rule: str, row: str | None, day: str) -> None:
    record = state.record
    approval = as_map(rule=rule_named(rule, titles_of(record.pack)), subject=subject_of(record, row) or "", date=day)
    approval.update(as_map(authority="the agency", reference="Letter 1"))
    record.rows(RecordPart(record.tree), record.pack.fields.fields["approvals"]).append(approval)


@given(rf"a reviewer (accepts|rejects|overrules) {RULE}(?: for (.+))?")
def _decision(state: ScenarioState, answer: str, rule: str, row: str | None) -> None:
    record = state.record
    decision = Decision(
        rule=rule_named(rule, titles_of(record.pack)),
        subject=subject_of(record, row),
        record=str(record.tree.get("id") or record.path.stem),
        accepted=answer.lower() != "rejects",
        reviewer="Reviewer A",
        reason="The scenario says so.",
        overrules=answer.lower() == "overrules",
    )
    state.decisions.append(decision)


@given("the permit limits (.+) to (at most|at least) (.+)")
def _permit(state: ScenarioState, result: str, bound: str, figure: str) -> None:
    record = state.record
    names = results_labelled(result, record.pack)
    limits = record.pack.fields.fields.get("limits")
    limited = limits.fields if limits else {}
    field = next((limited[name] for name in names if name in limited), None)
    if field is None:
        raise StepFailure(f"{result} is an intermediate result, which takes no limit.")
    (limit,) = record.parts_at(route_to(f"{field.label} of the permit limits", record.pack.fields))
    limit.tree["source"] = as_text("the permit")
    limit.tree[bound.lower().replace(" ", "_")] = as_text("" if figure in ABSENT else figure)


@given('the record names the limits "(.+)"')
def _limit_set(state: ScenarioState, name: str) -> None:
    record = state.record
    sets = record.pack.limit_sets
    found = [each.id for each in sets.values() if plain(name) in (each.id, plain(each.title))]
    if not found:
        raise StepFailure(f'The pack offers no limits "{name}". {nearest(name, sets)}')
    named = record.tree.get("standards")
    earlier = choices(named, record.pack.fields.fields["standards"]) if named else []
    record.tree["standards"] = as_text(", ".join([*earlier, *found]))


@given(f"there {IS} no (.+)")
def _state_none(state: ScenarioState, name: str) -> None:
    put(state.record, route_to_type(state.record, name, "list", "choices"), "none")


@given(f"only the first(?: ([0-9]+))? (.+) {IS} kept")
def _keep_first(state: ScenarioState, count: str | None, name: str) -> None:
    for rows in lists_at(state.record, route_to_type(state.record, name, "list")):
        del rows[int(count or 1) :]


@given(f"(.+) {IS} left out")
def _leave_out(state: ScenarioState, name: str) -> None:
    put(state.record, route_to(name, state.record.pack.fields), "")


@given('(.+) is copied(?: as "(.+)")?')
def _copy(state: ScenarioState, row: str, name: str | None) -> None:
    record = state.record
    *outer, last = route_to_type(record, row, "list")
    for holder in record.parts_at(tuple(outer)):
        for part in record.parts_at((last,), holder):
            duplicate = copied(part.tree)
            if name:
                duplicate[last.field.key] = as_text(name)
            record.rows(holder, last.field).append(duplicate)


@given(f"(.+) {IS} moved {_SPAN} (later|earlier)")
def _move(state: ScenarioState, name: str, span: str, way: str) -> None:
    record = state.record
    route = route_to_holder(name, record.pack.fields)
    for part in record.parts_at(route):
        record.move(part, route[-1].field, span_of(span) if way.lower() == "later" else -span_of(span))


@given("(.+) ha(?:s|ve):")
def _set_from_table(state: ScenarioState, name: str, table: StepTable) -> None:
    record = state.record
    route = route_to_holder(name, record.pack.fields)
    if len(table[0]) != 2:
        raise StepFailure("This table has two columns: a label and its value.")
    for part in record.parts_at(route):
        for label, value in table:
            fill(record, part, route[-1].field, label, value)


@given(f"(.+?) (?:{IS}|(also) includes?):")
def _rows_from_table(state: ScenarioState, name: str, adding: str | None, table: StepTable) -> None:
    record = state.record
    route = route_to_type(record, name, "list", "log")
    for rows in lists_at(record, route, emptied=not adding):
        for cells in table[1:]:
            row = Map(SCENARIO)
            rows.append(row)
            for label, value in zip(table[0], cells, strict=True):
                fill(record, RecordPart(row), route[-1].field, label, value)


@given(f"(.+?) (also )?reads? (.+) every {_SPAN} from (.+) to (.+)")
def _steady_readings(
    state: ScenarioState, name: str, adding: str | None, values: str, span: str, first: str, last: str
) -> None:
    record = state.record
    route = route_to_type(record, name, "list", "log")
    field = route[-1].field
    interval = span_of(span)
    if not interval:
        raise StepFailure("The time between readings must be more than 0.")
    if "time" not in field.fields:
        raise StepFailure(f"The {field.label} are not readings in time.")
    count = int((record.moment(last).timestamp() - record.moment(first).timestamp()) // interval.total_seconds()) + 1
    if not 0 < count <= _MOST_READINGS:
        raise StepFailure(f"That would be {count:,} readings. Give from 1 to {_MOST_READINGS:,}.")
    reading = reading_of(record, field, values)
    for rows in lists_at(record, route, emptied=not adding):
        for number in range(count):
            row = copied(reading)
            rows.append(row)
            row["time"] = as_text(str(record.shifted(first, field.fields["time"], interval * number)))


@given(f"(.+ {IS} .+)")
def _set_value(state: ScenarioState, sentence: str) -> None:
    route, value = _field_and_value(sentence, state.record.pack.fields)
    record = state.record
    field = route[-1].field
    if field.type == "link" and (match := re.fullmatch(_EXAMPLE, value)):
        name, procedure = match.groups()
        value = relpath(state.example(name or "passing", procedure), record.path.parent)
    elif field.type in ("list", "log") and (match := re.fullmatch('the file "(.+)"', value)):
        beside = state.folder / match[1]
        put(record, route, as_map(file=relpath(beside, record.path.parent) if beside.is_file() else match[1]))
        return
    elif field.type in ("time", "date") and (match := re.fullmatch(f"{_SPAN} (before|after) (.+)", value)):
        span, way, other = match.groups()
        value = relative_time(record, field, span_of(span) if way == "after" else -span_of(span), other)
    put(record, route, unquoted(value))


def _field_and_value(sentence: str, record: Field) -> tuple[Route, str]:
    def cut(name: str, value: str) -> tuple[Route, str]:
        return route_to(name, record), value

    return first_understood((partial(cut, *each) for each in splits(sentence, f" {IS} ")), "This step sets no field.")
