"""The cross-checks that the engine makes for any pack. Those that have other readings are in `data_checks`."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from .._evaluation import Evaluation
from .._model import Finding, Item, Source, same_name
from .drafts import DraftFinding
from .findings import rationale

if TYPE_CHECKING:
    from .supposing import WhatIf

MOST_SOURCES = 12  # That a doubt lists.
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


def engine_doubt(
    rule: str,
    words: str,
    *,
    subject: Item | None = None,
    what_ifs: Iterable["WhatIf"] = (),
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
        rationale=rationale(words, subject=None, citation=_CITATION),
        remedy=remedy,
        sources=tuple(sources)[:MOST_SOURCES],
        origin="cross_check",
        condition=condition,
    )
    return DraftFinding(finding, what_ifs=tuple(what_ifs))


def limit_direction(evaluation: Evaluation) -> Iterator[DraftFinding]:
    facts = evaluation.record.facts
    if "limits" not in facts.readings:
        return
    for name, spec in evaluation.pack.results.items():
        if name not in facts["limits"].readings:
            continue
        limit = facts["limits"][name]
        label = spec.definition.label
        wrong, sense = ("at_least", "a floor") if spec.worse_when == "higher" else ("at_most", "a ceiling")
        if spec.worse_when == "neither":
            words = f"the record sets a limit on the {label}, which measures neither emissions nor their control"
        elif wrong in limit.readings:
            words = f"the record's limit on the {label} is {sense}, which a worse system would meet more easily"
        else:
            continue
        sources = (evaluation.source((limit, bound)) for bound in ("at_most", "at_least") if bound in limit.readings)
        yield engine_doubt("limit-direction", words, subject=limit, sources=sources)


def own_approval(evaluation: Evaluation, drafts: list[DraftFinding]) -> Iterator[DraftFinding]:
    """Only approvals that waive something are looked at."""
    facts = evaluation.record.facts
    if not facts.get("approvals"):
        return
    parties = {
        "the testing firm": facts.get("tester"),
        "the facility": facts["facility"].get("name"),
        "the facility's owner": facts["facility"].get("owner"),
    }
    used = {draft.finding.approval.authority for draft in drafts if draft.finding.approval and draft.approved_in_time}
    for row in facts["approvals"]:
        authority = row.get("authority")
        if authority not in used:
            continue
        for role, name in parties.items():
            if name and same_name(authority, name):
                words = f"an approval names {authority} as its authority, and that is {role}"
                yield engine_doubt("own-approval", words, subject=row, sources=[evaluation.source((row, "authority"))])
                break
