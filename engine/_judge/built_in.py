"""The findings that every pack gets: impossible values, and whatever the calculation lacks."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from .._evaluation import Evaluation
from .._language import Link, Read, Run, Search
from .._model import Absent, Cause, Field, Finding, Item, Outcome, Unit, Unknown, quantity_text
from .._packs import CALCULATION, LINKED_RECORD, POSSIBLE_VALUES, ResultSpec
from .conditions import outcome_of
from .drafts import DraftFinding
from .findings import rationale
from .links import grounds, needs_in, standing
from .unknowns import needs_of, why_unknown

_TITLES = {
    POSSIBLE_VALUES: (
        "Every value is physically possible",
        "A value is physically impossible",
        "Correct the value, or its unit, from the field data.",
    ),
    CALCULATION: ("The data allow the calculation", "A result cannot be calculated", "Supply or correct the data."),
    LINKED_RECORD: (
        "The linked test gave its result",
        "A linked test gave no result",
        "Complete or repeat the linked test.",
    ),
}


def _finding(
    evaluation: Evaluation, rule: str, outcome: Outcome, sections: tuple[str, ...], subject: Item, words: str
) -> Finding:
    (condition, title, remedy), citation = _TITLES[rule], evaluation.pack.cite(sections)
    words = rationale(words, subject, citation)
    return Finding(
        rule,
        title,
        "validity",
        outcome,
        sections,
        citation,
        subject.path or None,
        subject.label,
        words,
        remedy=remedy,
        condition=condition,
    )


def impossible_values(evaluation: Evaluation) -> Iterator[DraftFinding]:
    suspect = {holder: _fields_out_of_bounds(holder, items) for holder, items in evaluation.by_field.items()}
    for item in evaluation.items:
        if not suspect[item.field] or any(holder.field.name == "reported" for holder in item.lineage()):
            continue  # A tester's wrong figure is for the audit.
        for name, field in suspect[item.field].items():
            if field.unit and isinstance(value := item.get(name), Decimal) and bound_broken(field, value):
                unit = _as_written(item, name) or field.unit
                words = f"the {field.label} is {quantity_text(value, unit)}, which is physically impossible: "
                words += bound_broken(field, value, unit) or ""
                sections = _nearest_sections(evaluation, item, field)
                finding = _finding(evaluation, POSSIBLE_VALUES, "violated", sections, item, words)
                yield DraftFinding(finding._replace(sources=(evaluation.source((item, name)),)), impossible=True)


def _as_written(item: Item, name: str) -> Unit | None:
    reading, own = item.readings.get(name), item.field.fields[name].unit
    return reading.unit if reading and reading.unit and own and reading.unit.kind == own.kind else None


def _fields_out_of_bounds(holder: Field, items: list[Item]) -> dict[str, Field]:
    """Only the lowest and the highest of a column need be tried."""
    found = {}
    for name, field in holder.fields.items():
        values = [value for item in items if type(value := item.get(name)) is Decimal] if field.unit else []
        if values and (bound_broken(field, min(values)) or bound_broken(field, max(values))):
            found[name] = field
    return found


def _nearest_sections(evaluation: Evaluation, item: Item, field: Field) -> tuple[str, ...]:
    """Those of the field, or of what holds it, or else of the calculation."""
    cited = [field.sections, *(each.field.sections for each in item.lineage())]
    cited += [spec.definition.sections for spec in evaluation.pack.results.values() if not spec.intermediate]
    return next(filter(None, cited), ())


def bound_broken(field: Field, value: Decimal, unit: Unit | None = None) -> str | None:
    unit = unit or field.unit
    assert unit
    if field.positive and value <= 0:
        return "it must be above zero"
    if field.least is not None and value < field.least:
        return f"it cannot be under {quantity_text(field.least, unit)}"
    if field.most is not None and value > field.most:
        return f"it cannot be over {quantity_text(field.most, unit)}"
    return None


def unmet_inputs(evaluation: Evaluation) -> Iterator[DraftFinding]:
    """What each result would need and the record does not give. Nothing is calculated to find out."""
    run = evaluation.released
    for spec in evaluation.pack.results.values():
        reader = Search(_is_absent, evaluation.is_ever_absent, calculated=False)
        absent: dict[Read, None] = {}
        doubts: list[Cause] = list(_absent_lists(spec, run))
        for item, due in evaluation.occasions(spec, run):
            if isinstance(due, Unknown):
                doubts += due.causes
            else:
                reads = reader.enter(spec.definition, item, run.env)
                absent.update((read, None) for read in reader.among(reads))
        evaluation.touched[spec.definition.name] = tuple(reader.definitions)
        for item, name in absent:
            if isinstance(item, Link) and name in item.withheld:
                yield _withheld_by_link(evaluation, spec, item, name)
            else:
                doubts.append(Absent(item, name))
        if doubts:
            yield not_calculable(evaluation, spec, doubts)


def _absent_lists(spec: ResultSpec, run: Run) -> Iterator[Cause]:
    """A main result of each row needs the list itself, unless it is not due whatever the rows."""
    loops = spec.definition.loops
    for scope in loops.scopes(run.env) if loops and not spec.intermediate else ():
        if isinstance(scope, Unknown):
            env = {**run.env, **dict.fromkeys(spec.definition.rows, scope)}
            if spec.when is None or spec.when.run(env) is not False:
                yield from scope.causes


def emptied_lists(evaluation: Evaluation) -> Iterator[DraftFinding]:
    """A total of no rows is zero, which would meet any limit. So no rule and no waiver lets every row be void."""
    run = evaluation.released
    for field, rows in evaluation.by_field.items():
        if any(row in run.voided for row in rows) and all(map(run.is_void, rows)):
            sections = _nearest_sections(evaluation, evaluation.record.facts, field)
            words = f"every {field.item_label} is void, so nothing is left to judge"
            yield DraftFinding(_finding(evaluation, CALCULATION, "violated", sections, evaluation.record.facts, words))


def _is_absent(read: Read) -> bool:
    item, name = read
    return name not in item and item.field.fields[name].type != "group"


def not_calculable(evaluation: Evaluation, spec: ResultSpec, causes: Iterable[Cause]) -> DraftFinding:
    causes = list(dict.fromkeys(causes))
    definition, outcome = spec.definition, outcome_of(causes)
    words = why_unknown(causes, None, f"the {definition.label} cannot be calculated")
    finding = _finding(evaluation, CALCULATION, outcome, definition.sections, evaluation.record.facts, words)
    finding = finding._replace(needs=needs_of(causes) if outcome == "missing" else ())
    return DraftFinding(finding, blocks=(definition.name,))


def _withheld_by_link(evaluation: Evaluation, spec: ResultSpec, link: Link, name: str) -> DraftFinding:
    other = link.review
    outcome: Outcome = "missing" if other.verdict == "incomplete" else "violated"
    words = f"{standing(other)}, and its {link.field.fields[name].label} is withheld"
    finding = _finding(evaluation, LINKED_RECORD, outcome, spec.definition.sections, link, words)
    needs = tuple(needs_in(link)) if outcome == "missing" else ()
    draft = DraftFinding(finding._replace(because=grounds(other, name), needs=needs), blocks=(spec.definition.name,))
    return draft.adding(f"There: {other.summary}")
