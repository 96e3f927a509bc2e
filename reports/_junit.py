"""A review as JUnit XML: a suite for each record, and a test case for its verdict and for each finding.

A pipeline fails exactly when the exit code is not 0. Each cause fails once, and what follows from it is skipped.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..engine._model import Finding, Review
from ._digest import Digest
from ._legible import without_broken_characters
from ._open_items import open_items
from ._wording import PROVISIONAL, as_words, provisional_mark
from ._wording.figures import differences, result_text
from ._wording.findings import outcome_text
from ._wording.verdict import edition_status, edition_used, headnotes, is_pass, policy_changes, summary

OPENING = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="vaporgate">\n'
CLOSING = "</testsuites>\n"
_CONTROLS_THAT_XML_REFUSES = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")
_Tag = Literal["failure", "error", "skipped", "system-out"]  # The last is a pass.
_AUDIT_TAGS: dict[str, _Tag] = {"mismatch": "failure", "unverifiable": "skipped"}


class _JunitCase(NamedTuple):
    name: str
    tag: _Tag
    text: str


def as_junit(review: Review) -> str:
    cases = [_verdict_case(review), *_finding_cases(review), *_audit_cases(review)]
    return OPENING + _suite(review.id, review.procedure, cases) + CLOSING


def suites_of(document: str, digest: Digest) -> str:
    """What a record adds to a document of several. If it could not be reviewed, that is an error."""
    if document:
        return document.removeprefix(OPENING).removesuffix(CLOSING)
    return _suite(digest.file, "vaporgate", [_JunitCase("verdict", "error", digest.summary)])


def _verdict_case(review: Review) -> _JunitCase:
    lines = [
        f"{as_words(review.verdict)}: {summary(review)}",
        *headnotes(review, "overruling"),
        *(each.cure for each in review.unread),
        f"Edition of {review.about.short} used: {edition_used(review)} {edition_status(review)}",
        *headnotes(review, "procedure", "caution", "linked", "unused"),
        *policy_changes(review),
    ]
    if review.audit is None:  # An audit has cases of its own.
        lines += differences(review)
    lines += [f"{each.label}: {result_text(each)}" for each in review.results.values()]
    lines += [f"{each.label}: {result_text(each)}{PROVISIONAL}" for each in review.provisional_results.values()]
    return _JunitCase("verdict", "system-out" if is_pass(review.verdict) else "failure", "\n".join(lines))


def _finding_cases(review: Review) -> Iterator[_JunitCase]:
    items = open_items(review, with_linked=False)
    causes = {id(each) for item in items for each in item.findings}
    rule_behind = {id(each): item.findings[0].rule for item in items for each in item.consequences}
    for finding in review.findings:
        name = f"{finding.rule} {finding.subject}" if finding.subject else finding.rule
        outcome = outcome_text(finding)
        if id(finding) in rule_behind:
            tag: _Tag = "skipped"
            outcome += f", as a result of {rule_behind[id(finding)]}"
        elif id(finding) in causes or finding.deciding:
            tag = "failure"
        else:
            tag = "system-out" if _passes(finding) else "skipped"
        yield _JunitCase(name, tag, f"{outcome}: {finding.rationale}")


def _passes(finding: Finding) -> bool:
    return finding.is_note or (finding.outcome in ("met", "waived") and not finding.provisional)


def _audit_cases(review: Review) -> Iterator[_JunitCase]:
    for each in review.audit or ():
        text = f"{each.status}{provisional_mark(each.provisional)}: {each.explanation}"
        yield _JunitCase(f"audit {each.result}", _AUDIT_TAGS.get(each.status, "system-out"), text)


def _suite(name: str, group: str, cases: list[_JunitCase]) -> str:
    tags = Counter(each.tag for each in cases)
    suite = Element(
        "testsuite",
        name=name,
        tests=str(len(cases)),
        failures=str(tags["failure"]),
        errors=str(tags["error"]),
        skipped=str(tags["skipped"]),
    )
    for case in cases:
        outcome = SubElement(SubElement(suite, "testcase", classname=f"{group}.{name}", name=case.name), case.tag)
        outcome.text = case.text
        if case.tag != "system-out":
            outcome.set("message", case.text.partition("\n")[0])
    indent(suite)
    xml = without_broken_characters(tostring(suite, encoding="unicode"))
    return _CONTROLS_THAT_XML_REFUSES.sub("\ufffd", xml) + "\n"
