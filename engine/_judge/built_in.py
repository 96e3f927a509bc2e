"""The findings that every pack gets: impossible values, and whatever the calculation lacks."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from .._evaluation import Evaluation
from .._language import Link, Read, ReadSearch, Run
from .._model import Absent, Cause, Field, Finding, Item, Outcome, Unit, Unknown, quantity_text
from .._packs import CALCULATION, LINKED_RECORD, POSSIBLE_VALUES, ResultSpec
from .conditions import outcome_of
from .drafts import DraftFinding
from .findings import rationale
from .unknowns import needs_in, needs_of, verdict_in_words, why_unknown

# By id: what it asks for, what is found otherwise, and the remedy.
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
    evaluation: Evaluation, *, rule: str, outcome: Outcome, sections: tuple[str, ...], subject: Item, words: str
) -> Finding:
    condition, title, remedy = _TITLES[rule]
    citation = evaluation.pack.cite(sections)
    return Finding(
        rule=rule,
        title=title,
        kind="validity",
        outcome=outcome,
        sections=sections,
        citation=citation,
        subject=subject.path or None,
        subject_label=subject.label,
        rationale=rationale(words, subject, citation),
        remedy=remedy,
        condition=condition,
    )


def impossible_values(evaluation: Evaluation) -> Iterator[DraftFinding]:
    suspect = {holder: _fields_out_of_bounds(holder, items) for holder, items in evaluation.by_field.items()}
    for item in evaluation.items:
        if not suspect[item.field] or any(holder.field.name == "reported" for holder in item.lineage()):
            continue  # A tester's wrong figure is for the audit.
        for field in suspect[item.field]:
            value = item.get(field.name)
            if isinstance(value, Decimal) and bound_broken(field, value):
                yield _impossible_value(evaluation, item, field)


def _impossible_value(evaluation: Evaluation, item: Item, field: Field) -> DraftFinding:
    value = item[field.name]
    unit = _unit_as_written(item, field)
    words = f"the {field.label} is {quantity_text(value, unit)}, which is physically impossible"
    finding = _finding(
        evaluation,
        rule=POSSIBLE_VALUES,
        outcome="violated",
        sections=_nearest_sections(evaluation, item, field),
        subject=item,
        words=f"{words}: {bound_broken(field, value, unit)}",
    )
    return DraftFinding(finding._replace(sources=(evaluation.source((item, field.name)),)), impossible=True)


def _unit_as_written(item: Item, field: Field) -> Unit:
    """Or the field's own, if the value was converted from another kind."""
    assert field.unit
    written = item.readings[field.name].unit
    return written if written and written.kind == field.unit.kind else field.unit


def _fields_out_of_bounds(holder: Field, items: list[Item]) -> list[Field]:
    """Only the lowest and the highest of a column need be tried."""
    found = []
    for name, field in holder.fields.items():
        values = [value for item in items if type(value := item.get(name)) is Decimal] if field.unit else []
        if values and (bound_broken(field, min(values)) or bound_broken(field, max(values))):
            found.append(field)
    return found


def _nearest_sections(evaluation: Evaluation, item: Item, field: Field) -> tuple[str, ...]:
    """Those of the field, or of what holds it, or else of the calculation."""
    cited = [field.sections, *(each.field.sections for each in item.lineage())]
    cited += [spec.definition.sections for spec in evaluation.pack.results.values() if not spec.intermediate]
    return next(filter(None, cited), ())


def bound_broken(field: Field, value: Decimal, unit: Unit | None = None) -> str | None:
    """Why the field cannot have this value, with the bound in `unit`. None if it can."""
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
        search = ReadSearch(_is_absent, evaluation.is_ever_absent, calculated=False)
        absent: dict[Read, None] = {}
        causes: list[Cause] = list(_absent_lists(spec, run))
        for item, due in evaluation.occasions(spec, run):
            if isinstance(due, Unknown):
                causes += due.causes
            else:
                reads = search.enter(spec.definition, item, run.env)
                absent.update((read, None) for read in search.among(reads))
        evaluation.definitions_used[spec.definition.name] = tuple(search.definitions)
        for item, name in absent:
            if isinstance(item, Link) and name in item.withheld:
                yield _withheld_by_link(evaluation, spec, item, name)
            else:
                causes.append(Absent(item, name))
        if causes:
            yield not_calculable(evaluation, spec, causes)


def _absent_lists(spec: ResultSpec, run: Run) -> Iterator[Cause]:
    """A main result of each row needs the list itself, unless it is not due whatever the rows."""
    loops = spec.definition.loops
    if loops is None or spec.intermediate:
        return
    for scope in loops.scopes(run.env):
        if isinstance(scope, Unknown):
            env = {**run.env, **dict.fromkeys(spec.definition.rows, scope)}
            if spec.when is None or spec.when.run(env) is not False:
                yield from scope.causes


def emptied_lists(evaluation: Evaluation) -> Iterator[DraftFinding]:
    """A total of no rows is zero, which would meet any limit. So no rule and no waiver lets every row be void."""
    run, facts = evaluation.released, evaluation.record.facts
    for field, rows in evaluation.by_field.items():
        if any(row in run.voided for row in rows) and all(map(run.is_void, rows)):
            sections = _nearest_sections(evaluation, facts, field)
            words = f"every {field.item_label} is void, so nothing is left to judge"
            yield DraftFinding(
                _finding(
                    evaluation, rule=CALCULATION, outcome="violated", sections=sections, subject=facts, words=words
                )
            )


def _is_absent(read: Read) -> bool:
    item, name = read
    return name not in item and item.field.fields[name].type != "group"


def not_calculable(evaluation: Evaluation, spec: ResultSpec, causes: Iterable[Cause]) -> DraftFinding:
    causes = list(dict.fromkeys(causes))
    definition = spec.definition
    finding = _finding(
        evaluation,
        rule=CALCULATION,
        outcome=outcome_of(causes),
        sections=definition.sections,
        subject=evaluation.record.facts,
        words=why_unknown(causes, subject=None, opening=f"the {definition.label} cannot be calculated"),
    )
    if finding.outcome == "missing":
        finding = finding._replace(needs=needs_of(causes))
    return DraftFinding(finding, blocks=(definition.name,))


def _withheld_by_link(evaluation: Evaluation, spec: ResultSpec, link: Link, name: str) -> DraftFinding:
    from .links import grounds

    other = link.review
    finding = _finding(
        evaluation,
        rule=LINKED_RECORD,
        outcome="missing" if other.verdict == "incomplete" else "violated",
        sections=spec.definition.sections,
        subject=link,
        words=f"{verdict_in_words(other)}, and its {link.field.fields[name].label} is withheld",
    )
    needs = tuple(needs_in(link)) if finding.outcome == "missing" else ()
    draft = DraftFinding(finding, blocks=(spec.definition.name,))
    return draft.adding(f"There: {other.summary}", because=grounds(other, name), needs=needs)
