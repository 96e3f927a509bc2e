"""The cross-checks that the engine makes for any pack: on non-detects, voided and hidden rows, links and limits."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial

from .._evaluation import Evaluation, evaluation_of
from .._language import Link
from .._model import Alternative, Field, Finding, Item, Source, Unknown, counted, listing, same_name
from .drafts import DraftFinding, WhatIf
from .findings import rationale
from .supposing import NOT_GIVEN, Supposition

_CITATION = "our cross-check"
# By id: what it asks for, what is found otherwise, and the remedy.
CHECKS = {
    "non-detects": (
        "Every concentration was detected",
        "A concentration is below detection",
        "If the verdict hangs on it, analyze again with a lower detection limit.",
    ),
    "voided-rows": (
        "Nothing that was voided tells against the result",
        "Voided data are left out of the result",
        "Show from the field sheets that the data were voided for the reason given, and not for what they showed.",
    ),
    "set-aside-rows": (
        "No file hides, strikes out or flags data",
        "A file hides, strikes out or flags some data",
        "Say whether these data belong to the test. Then send the file with only the test's data in it.",
    ),
    "linked-doubts": (
        "No doubt in a linked test moves the result",
        "A linked test has doubts of its own",
        "Settle the doubts in the linked test.",
    ),
    "limit-direction": (
        "Each limit on record bounds what it should",
        "A limit on record cannot show compliance",
        "Check the limit against the permit.",
    ),
    "edition": (
        "The edition is the one in force",
        "The edition may not be the one in force",
        "Say which edition of the procedure the test followed.",
    ),
    "own-approval": (
        "Approvals come from the agency",
        "An approval was given by a party to the test",
        "Supply the agency's own written approval.",
    ),
}


def built_in_doubts(evaluation: Evaluation, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
    """`drafts` are those of the pack's own rules."""
    makers: dict[str, Callable[[Evaluation], Iterator[DraftFinding]]] = {
        "non-detects": _non_detects,
        "voided-rows": partial(_voided_rows, drafts=drafts),
        "linked-doubts": _linked_doubts,
        "limit-direction": _limit_direction,
        "own-approval": partial(_own_approval, drafts=drafts),
    }
    for name, make in makers.items():
        if name in evaluation.pack.judging.checks:
            yield from make(evaluation)
    yield from (_set_aside(evaluation, each) for each in evaluation.record.alternatives)


def doubt(
    rule: str,
    told: str,
    *,
    subject: Item | None = None,
    others: Iterable[WhatIf] = (),
    sources: Iterable[Source] = (),
) -> DraftFinding:
    condition, found, remedy = CHECKS[rule]
    finding = Finding(
        rule=rule,
        title=found,
        kind="validity",
        outcome="review",
        sections=(),
        citation=_CITATION,
        subject=subject.path if subject is not None else None,
        subject_label=subject.label if subject is not None else "",
        rationale=rationale(told, None, _CITATION),
        remedy=remedy,
        sources=tuple(sources)[:12],
        origin="cross_check",
        condition=condition,
    )
    return DraftFinding(finding, others=tuple(others))


def _non_detects(evaluation: Evaluation) -> Iterator[DraftFinding]:
    """Each field is weighed apart, since zero at an inlet and zero at an outlet pull opposite ways."""
    by_field: dict[Field, list[Item]] = {}
    for item, name in evaluation.non_detects:
        if item.field.name != "reported" and not evaluation.facts.is_void(item):
            by_field.setdefault(item.field.fields[name], []).append(item)
    if not by_field:
        return
    reads = [(item, field.name) for field, items in by_field.items() for item in items]
    labels = listing([f"the {label}" for label in dict.fromkeys(field.label for field in by_field)], most=3)
    told = f"{counted(len(reads), 'reading')} of {labels} {'are' if reads[1:] else 'is'} below detection"
    others = (
        WhatIf(
            f"with the {field.label} at zero",
            partial(Supposition, tuple((item, field.name, Decimal(0)) for item in items)),
            subject=field,
        )
        for field, items in by_field.items()
    )
    told += f", and {'are' if reads[1:] else 'is'} counted at the detection limit"
    yield doubt("non-detects", told, others=others, sources=map(evaluation.source, reads[:12]))


def _voided_rows(evaluation: Evaluation, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
    """A row is left to the pack if one of its own cross-checks, which puts rows back, has judged that row."""
    judged = (draft.judgement for draft in drafts if draft.judgement and draft.judgement.outcome in ("met", "review"))
    of_void_rows = (each for each in judged if each.subject in evaluation.facts.voided)
    weighed = {each.subject for each in of_void_rows if any(other.put_back for other in each.rule.other_readings)}
    for row in (item for item in evaluation.items if item in evaluation.facts.voided and item not in weighed):
        other = WhatIf(f"with {row.label} counted", partial(Supposition, put_back=(row,)), may_lack_data=True)
        yield doubt("voided-rows", f"{row.label} is void, and is left out", subject=row, others=[other])


def _set_aside(evaluation: Evaluation, alternative: Alternative) -> DraftFinding:
    says = alternative.says[:1].lower() + alternative.says[1:]

    def supposed() -> Supposition:
        changes = alternative.changes()
        return Supposition(
            tuple((item, name, NOT_GIVEN if isinstance(to, Unknown) else to) for item, name, to in changes)
        )

    other = WhatIf(says, supposed)
    source = Source("", "", evaluation.locate(alternative.place))
    return doubt("set-aside-rows", alternative.found.removesuffix("."), others=[other], sources=[source])


def _linked_doubts(evaluation: Evaluation) -> Iterator[DraftFinding]:
    """What was only a note in the linked test may matter against this one's limit."""
    values = (item.get(name) for item in evaluation.items for name in evaluation.link_fields.get(item.field, ()))
    for link in (each for each in values if isinstance(each, Link)):
        others = [
            WhatIf(
                f"with its {link.field.fields[key].label} at the {end} that they allow",
                partial(Supposition, ((link, key, value),)),
                subject=key,
            )
            for key, ends in evaluation_of(link.review).spreads.items()
            if key in link
            for end, value in zip(("lowest", "highest"), ends, strict=True)
            if value != link[key]
        ]
        if others:
            told = f"the doubts in the {link.review.about.short} test '{link.review.id}' bear on a result used here"
            yield doubt("linked-doubts", told, subject=link, others=others)


def _limit_direction(evaluation: Evaluation) -> Iterator[DraftFinding]:
    facts = evaluation.record.facts
    for name, spec in evaluation.pack.results.items():
        if "limits" not in facts.readings or name not in facts["limits"].readings:
            continue
        limit, label = facts["limits"][name], spec.definition.label
        wrong, sense = ("at_least", "a floor") if spec.worse_when == "higher" else ("at_most", "a ceiling")
        if spec.worse_when == "neither":
            told = f"the record sets a limit on the {label}, which measures neither emissions nor their control"
        elif wrong in limit.readings:
            told = f"the record's limit on the {label} is {sense}, which a worse system would meet more easily"
        else:
            continue
        sources = (evaluation.source((limit, bound)) for bound in ("at_most", "at_least") if bound in limit.readings)
        yield doubt("limit-direction", told, subject=limit, sources=sources)


def _own_approval(evaluation: Evaluation, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
    """Only approvals that waive something are looked at."""
    facts = evaluation.record.facts
    parties = {
        "the testing firm": facts.get("tester"),
        "the facility": facts["facility"].get("name"),
        "the facility's owner": facts["facility"].get("owner"),
    }
    used = {draft.finding.approval.authority for draft in drafts if draft.finding.approval and draft.approved_in_time}
    for row in facts.get("approvals", []):
        authority = row.get("authority")
        for role, name in parties.items() if authority in used else ():
            if name and same_name(authority, name):
                told = f"an approval names {authority} as its authority, and that is {role}"
                yield doubt("own-approval", told, subject=row, sources=[evaluation.source((row, "authority"))])
                break
