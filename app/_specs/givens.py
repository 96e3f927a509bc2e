"""The Given steps. They change a record's text, which then goes through the real intake."""

import re
from datetime import datetime, timedelta
from functools import partial
from os.path import relpath

from ...engine._intake import Map, Seq, Text, Tree, choices, split_key, split_quantity
from ...engine._model import DURATION, Decision, Field
from ...engine._packs import read_constant
from .draft import SCENARIO, Draft, Spot, copied, mapping, text
from .grammar import IS, RULE, Grammar, Line, StepFailure, Table, first_that_works, nearest, plain, splits, unquoted
from .labels import Route, results_labelled, route_to, route_to_holder, rule_named, titles_of
from .state import ScenarioState

given: Grammar[None] = Grammar("Given")
_EXAMPLE = r'the (?:(passing)|"([^"]+)") example(?: of (\S+))?'
_SPAN = r"([0-9.]+ \w+)"
_ABSENT = ("", "not recorded")
_MOST_READINGS = 100_000


@given(_EXAMPLE)
def _example(state: ScenarioState, passing: str | None, name: str, procedure: str | None) -> None:
    state.begin(state.open(state.example(passing or name, procedure)))


@given(r"a blank record(?: of (\S+))?")
def _blank(state: ScenarioState, procedure: str | None) -> None:
    pack = state.catalog.pack(procedure or state.folder.name, SCENARIO)
    state.begin(Draft(pack, mapping(procedure=pack.about.id), state.folder / "blank.yaml"))


@given("provisional results are asked for")
def _provisional(state: ScenarioState) -> None:
    state.provisional = True


@given("in (.+?), (.+)")
def _in_linked(state: ScenarioState, link: str, step: str, table: Table = ()) -> None:
    outer = state.draft
    route = _route(outer, link, "link")
    for spot in outer.spots(route[:-1]):
        name = spot.tree.get(route[-1].field.name)
        if not isinstance(name, Text) or not name:
            raise StepFailure(f"The record does not give {link}.")
        path = (outer.path.parent / name.strip()).resolve()
        state.current = state.drafts[path] = state.drafts.get(path) or state.open(path)
        given.run(state, Line(step, table))
    state.current = outer


@given("the tester (attests|denies|does not say) (?:that|whether) (.+)")
def _attestation(state: ScenarioState, answer: str, statement: str) -> None:
    route = _route(state.draft, statement, "yes_no")
    _put(state.draft, route, {"attests": "yes", "denies": "no"}.get(answer, ""))


@given(rf"an approval of {RULE}(?: for (.+))? is dated (.+)")
def _approval(state: ScenarioState, rule: str, row: str | None, day: str) -> None:
    draft = state.draft
    approval = mapping(rule=rule_named(rule, titles_of(draft.pack)), subject=_subject(draft, row) or "", date=day)
    approval.update(mapping(authority="the agency", reference="Letter 1"))
    draft.rows(Spot(draft.tree), draft.pack.fields.fields["approvals"]).append(approval)


@given(rf"a reviewer (accepts|rejects|overrules) {RULE}(?: for (.+))?")
def _decision(state: ScenarioState, answer: str, rule: str, row: str | None) -> None:
    draft = state.draft
    scope = rule_named(rule, titles_of(draft.pack)), _subject(draft, row), str(draft.tree.get("id") or draft.path.stem)
    state.decisions.append(
        Decision(*scope, answer != "rejects", "Reviewer A", "The scenario says so.", answer == "overrules")
    )


@given("the permit limits (.+) to (at most|at least) (.+)")
def _permit(state: ScenarioState, result: str, bound: str, figure: str) -> None:
    draft = state.draft
    names = results_labelled(result, draft.pack)
    limits = draft.pack.fields.fields.get("limits")
    field = next((limits.fields[name] for name in names if limits and name in limits.fields), None)
    if field is None:
        raise StepFailure(f"{result} is an intermediate result, which takes no limit.")
    (limit,) = draft.spots(route_to(f"{field.label} of the permit limits", draft.pack.fields))
    limit.tree.update(mapping(source="the permit", **{bound.replace(" ", "_"): "" if figure in _ABSENT else figure}))


@given('the record names the limits "(.+)"')
def _limit_set(state: ScenarioState, name: str) -> None:
    draft = state.draft
    sets = draft.pack.limit_sets
    found = [each.id for each in sets.values() if plain(name) in (each.id, plain(each.title))]
    if not found:
        raise StepFailure(f'The pack offers no limits "{name}". {nearest(name, sets)}')
    named = draft.tree.get("standards")
    earlier = choices(named, draft.pack.fields.fields["standards"]) if named else []
    draft.tree["standards"] = text(", ".join([*earlier, *found]))


@given(f"there {IS} no (.+)")
def _none(state: ScenarioState, name: str) -> None:
    _put(state.draft, _route(state.draft, name, "list", "choices"), "none")


@given(f"only the first(?: ([0-9]+))? (.+) {IS} kept")
def _keep(state: ScenarioState, count: str | None, name: str) -> None:
    for rows in _lists(state.draft, _route(state.draft, name, "list")):
        del rows[int(count or 1) :]


@given(f"(.+) {IS} left out")
def _leave_out(state: ScenarioState, name: str) -> None:
    _put(state.draft, route_to(name, state.draft.pack.fields), "")


@given('(.+) is copied(?: as "(.+)")?')
def _copy(state: ScenarioState, row: str, name: str | None) -> None:
    draft = state.draft
    *outer, last = _route(draft, row, "list")
    for holder in draft.spots(tuple(outer)):
        for spot in draft.spots((last,), holder):
            twin = copied(spot.tree)
            if name:
                twin[last.field.key] = text(name)
            draft.rows(holder, last.field).append(twin)


@given(f"(.+) {IS} moved {_SPAN} (later|earlier)")
def _move(state: ScenarioState, name: str, span: str, way: str) -> None:
    draft = state.draft
    route = route_to_holder(name, draft.pack.fields)
    for spot in draft.spots(route):
        draft.move(spot, route[-1].field, _span(span) * (1 if way == "later" else -1))


@given("(.+) ha(?:s|ve):")
def _several(state: ScenarioState, name: str, table: Table) -> None:
    draft = state.draft
    route = route_to_holder(name, draft.pack.fields)
    if len(table[0]) != 2:
        raise StepFailure("This table has two columns: a label and its value.")
    for spot in draft.spots(route):
        for label, value in table:
            _fill(draft, spot, route[-1].field, label, value)


@given(f"(.+?) (?:{IS}|(also) includes?):")
def _table(state: ScenarioState, name: str, adding: str | None, table: Table) -> None:
    draft = state.draft
    route = _route(draft, name, "list", "log")
    for rows in _lists(draft, route, emptied=not adding):
        for cells in table[1:]:
            rows.append(row := Map(SCENARIO))
            for label, value in zip(table[0], cells, strict=True):
                _fill(draft, Spot(row), route[-1].field, label, value)


@given(f"(.+?) (also )?reads? (.+) every {_SPAN} from (.+) to (.+)")
def _steady(state: ScenarioState, name: str, adding: str | None, values: str, span: str, first: str, last: str) -> None:
    draft = state.draft
    route = _route(draft, name, "list", "log")
    field, step = route[-1].field, _span(span)
    if "time" not in field.fields:
        raise StepFailure(f"The {field.label} are not readings in time.")
    count = int((draft.moment(last).timestamp() - draft.moment(first).timestamp()) // step.total_seconds()) + 1
    if not 0 < count <= _MOST_READINGS:
        raise StepFailure(f"That would be {count:,} readings. Give from 1 to {_MOST_READINGS:,}.")
    reading = _reading(draft, field, values)
    for rows in _lists(draft, route, emptied=not adding):
        for number in range(count):
            rows.append(row := copied(reading))
            row["time"] = text(str(draft.shifted(first, field.fields["time"], step * number)))


@given(f"(.+ {IS} .+)")
def _value(state: ScenarioState, sentence: str) -> None:
    route, value = _field_and_value(sentence, state.draft.pack.fields)
    draft, field = state.draft, route[-1].field
    if field.type == "link" and (match := re.fullmatch(_EXAMPLE, value)):
        value = relpath(state.example(match[1] or match[2], match[3]), draft.path.parent)
    elif field.type in ("list", "log") and (match := re.fullmatch('the file "(.+)"', value)):
        beside = state.folder / match[1]
        _put(draft, route, mapping(file=relpath(beside, draft.path.parent) if beside.is_file() else match[1]))
        return
    elif field.type in ("time", "date") and (match := re.fullmatch(f"{_SPAN} (before|after) (.+)", value)):
        value = _relative(draft, field, _span(match[1]) * (1 if match[2] == "after" else -1), match[3])
    _put(draft, route, unquoted(value))


def _field_and_value(sentence: str, record: Field) -> tuple[Route, str]:
    def cut(name: str, value: str) -> tuple[Route, str]:
        return route_to(name, record), value

    return first_that_works((partial(cut, *each) for each in splits(sentence, f" {IS} ")), "This step sets no field.")


def _route(draft: Draft, name: str, *types: str) -> Route:
    route = route_to(name, draft.pack.fields)
    if route[-1].field.type not in types:
        raise StepFailure(f"'{name}' is a {route[-1].field.type} field, and this step takes a {' or '.join(types)}.")
    return route


def _put(draft: Draft, route: Route, value: str | Tree, within: Spot | None = None) -> None:
    last = route[-1]
    absent = isinstance(value, str) and value in _ABSENT
    for holder in draft.spots(route[:-1], within):
        if last.row is not None and not absent:
            raise StepFailure(f"A {last.field.item_label} has no value of its own. Name one of its fields.")
        if last.row is not None:
            leaving = {id(spot.tree) for spot in draft.spots((last,), holder)}
            rows = draft.rows(holder, last.field)
            rows[:] = [row for row in rows if id(row) not in leaving]
        elif absent:
            holder.tree.pop(last.field.name, None)
        else:
            holder.tree[last.field.name] = text(value) if isinstance(value, str) else copied(value)


def _fill(draft: Draft, spot: Spot, group: Field, header: str, value: str) -> None:
    """Sets one cell. A unit in the header serves for a bare number."""
    label, unit = split_key(header) if header.endswith(")") else (header, "")
    try:
        route, unit = route_to(header, group), ""
    except StepFailure:
        route = route_to(label, group)
    bare = unit and (figure := split_quantity(value)) and not figure[1]
    _put(draft, route, f"{value} {unit}" if bare else unquoted(value), spot)


def _lists(draft: Draft, route: Route, *, emptied: bool = False) -> list[Seq]:
    if emptied:
        _put(draft, (*route[:-1], route[-1]._replace(row=None)), "")
    return [draft.rows(spot, route[-1].field) for spot in draft.spots(route[:-1])]


def _reading(draft: Draft, field: Field, values: str) -> Map:
    columns = {plain(each.label): each for name, each in field.fields.items() if name != "time"}
    row = Map(SCENARIO)
    for part in values.split(", "):
        label = max((each for each in columns if plain(part).startswith(f"{each} ")), key=len, default=None)
        if label is None and len(columns) > 1:
            raise StepFailure(f"Say what '{part}' is a reading of. {nearest(part, columns)}")
        value = part.removeprefix("the ")[len(label) :].strip() if label else part
        _fill(draft, Spot(row), field, label or next(iter(columns)), value)
    return row


def _span(written: str) -> timedelta:
    seconds, unit = read_constant(text(written))
    if unit.kind != DURATION:
        raise StepFailure(f"'{written}' is not a length of time in s, min, h or days.")
    return timedelta(seconds=float(seconds))


def _relative(draft: Draft, field: Field, by: timedelta, other: str) -> str:
    route = _route(draft, other, *(("time",) if field.type == "time" else ("time", "date")))
    written = draft.spots(route[:-1])[0].tree.get(route[-1].field.name)
    if not isinstance(written, Text) or not written:
        raise StepFailure(f"The record does not give {other}.")
    moment = draft.shifted(written, route[-1].field, by)
    return str(moment.date() if field.type == "date" and isinstance(moment, datetime) else moment)


def _subject(draft: Draft, row: str | None) -> str | None:
    """A row of the record by its path; a row that a function makes, by the words in quotes."""
    if row is None or unquoted(row) != row:
        return row and unquoted(row)
    return draft.spots(route_to_holder(row, draft.pack.fields))[0].path
