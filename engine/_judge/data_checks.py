"""The engine's cross-checks on data that could be counted otherwise: non-detects, and void or hidden rows."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from .._evaluation import Evaluation
from .._model import Alternative, Field, Item, Source, Unknown, counted, listing
from .cross_checks import MOST_SOURCES, engine_doubt
from .drafts import DraftFinding
from .supposing import NOT_GIVEN, Supposition, WhatIf


def doubts_on_data(evaluation: Evaluation, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
    """`drafts` are those of the pack's own rules."""
    checks = evaluation.pack.judging.checks
    if "non-detects" in checks:
        yield from _non_detects(evaluation)
    if "voided-rows" in checks:
        yield from _voided_rows(evaluation, drafts)
    for alternative in evaluation.record.alternatives:
        yield _set_aside(evaluation, alternative)


def _non_detects(evaluation: Evaluation) -> Iterator[DraftFinding]:
    """Each field is weighed apart, since zero at an inlet and zero at an outlet pull opposite ways."""
    by_field: dict[Field, list[Item]] = {}
    for item, name in evaluation.non_detects:
        if item.field.name != "reported" and not evaluation.facts.is_void(item):
            by_field.setdefault(item.field.fields[name], []).append(item)
    if not by_field:
        return
    what_ifs = []
    for field, items in by_field.items():
        zeros = tuple((item, field.name, Decimal(0)) for item in items)
        what_ifs.append(WhatIf(f"with the {field.label} at zero", partial(Supposition, zeros), subject=field))
    reads = [(item, field.name) for field, items in by_field.items() for item in items]
    labels = listing([f"the {label}" for label in dict.fromkeys(field.label for field in by_field)], most=3)
    verb = "is" if len(reads) == 1 else "are"
    words = f"{counted(len(reads), 'reading')} of {labels} {verb} below detection"
    words += f", and {verb} counted at the detection limit"
    yield engine_doubt("non-detects", words, what_ifs=what_ifs, sources=map(evaluation.source, reads[:MOST_SOURCES]))


def _voided_rows(evaluation: Evaluation, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
    """A row is left to the pack if one of its own cross-checks, which puts rows back, has judged that row."""
    rows = set(evaluation.facts.voided)
    if not rows:
        return
    for draft in drafts:
        judged = draft.judgement
        is_on_a_void_row = judged and judged.outcome in ("met", "review") and judged.subject in rows
        if judged and is_on_a_void_row and any(other.put_back for other in judged.rule.other_readings):
            rows.discard(judged.subject)
    for row in filter(rows.__contains__, evaluation.items):
        what_if = WhatIf(
            f"with {row.label} counted",
            partial(Supposition, put_back=(row,)),
            may_lack_data=True,
            says_of_many="with the void rows counted",
        )
        yield engine_doubt("voided-rows", f"{row.label} is void, and is left out", subject=row, what_ifs=[what_if])


def _set_aside(evaluation: Evaluation, alternative: Alternative) -> DraftFinding:
    def supposed() -> Supposition:
        changes = alternative.changes()
        values = ((item, name, NOT_GIVEN if isinstance(value, Unknown) else value) for item, name, value in changes)
        return Supposition(tuple(values))

    says = alternative.says[:1].lower() + alternative.says[1:]
    source = Source(path="", text="", place=evaluation.locate(alternative.place))
    words = alternative.found.removesuffix(".")
    return engine_doubt("set-aside-rows", words, what_ifs=[WhatIf(says, supposed)], sources=[source])
