"""A review as JUnit XML: a suite for each record, and a case for its verdict and for each finding.

A pipeline fails exactly when the exit code is not 0. Each cause fails once, and what follows from it is skipped.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..engine._model import Finding, Review
from ._digest import Digest
from ._headlines import differences, edition, headnotes, policy_changes, standing_of_the_text, summary
from ._outstanding import items
from ._phrases import PROVISIONAL, figure, provisional_mark, words

OPENING, CLOSING = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="vaporgate">\n', "</testsuites>\n"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_Case = tuple[str, str, str]  # Its name; failure, error, skipped or system-out; and the text.


def as_junit(review: Review) -> str:
    return OPENING + _suite(review.id, review.procedure, list(_cases(review))) + CLOSING


def suites_of(document: str, digest: Digest) -> str:
    """What a record adds to a document of several; an error, if it could not be reviewed."""
    if document:
        return document.removeprefix(OPENING).removesuffix(CLOSING)
    return _suite(digest.file, "vaporgate", [("verdict", "error", digest.summary)])


def _cases(review: Review) -> Iterator[_Case]:
    passed = review.verdict in ("accepted", "valid")
    about = review.about
    lines = [f"{words(review.verdict)}: {summary(review)}", *headnotes(review, "overruling")]
    lines += [each.cure for each in review.unread]
    lines.append(f"Edition of {about.short} used: {edition(review)} {standing_of_the_text(review)}")
    lines += [*headnotes(review, "procedure", "caution", "linked", "unused"), *policy_changes(review)]
    lines += differences(review) if review.audit is None else []
    lines += [f"{each.label}: {figure(each)}" for each in review.results.values()]
    lines += [f"{each.label}: {figure(each)}{PROVISIONAL}" for each in review.provisional_results.values()]
    yield "verdict", "system-out" if passed else "failure", "\n".join(lines)
    found = items(review, with_linked=False)
    causes = {id(each) for item in found for each in item.findings}
    following = {id(each): item.findings[0].rule for item in found for each in item.consequences}
    for finding in review.findings:
        name = f"{finding.rule} {finding.subject}" if finding.subject else finding.rule
        state = "note" if finding.is_note else words(finding.outcome)
        if id(finding) in following:
            yield name, "skipped", f"{state}, as a result of {following[id(finding)]}: {finding.rationale}"
        else:
            yield name, "failure" if id(finding) in causes else _standing(finding), f"{state}: {finding.rationale}"
    for each in review.audit or ():
        standing = {"mismatch": "failure", "unverifiable": "skipped"}.get(each.status, "system-out")
        yield (
            f"audit {each.result}",
            standing,
            f"{each.status}{provisional_mark(each.provisional)}: {each.explanation}",
        )


def _standing(finding: Finding) -> str:
    if finding.deciding:
        return "failure"
    passes = finding.is_note or (finding.outcome in ("met", "waived") and not finding.provisional)
    return "system-out" if passes else "skipped"


def _suite(name: str, group: str, cases: list[_Case]) -> str:
    standings = [standing for _, standing, _ in cases]
    counted = {"failures": "failure", "errors": "error", "skipped": "skipped"}
    counts = {key: str(standings.count(standing)) for key, standing in counted.items()}
    suite = Element("testsuite", {"name": name, "tests": str(len(cases)), **counts})
    for title, standing, text in cases:
        case = SubElement(suite, "testcase", classname=f"{group}.{name}", name=title)
        SubElement(case, standing, {} if standing == "system-out" else {"message": text.partition("\n")[0]}).text = text
    indent(suite)
    return _NOT_XML.sub("\ufffd", tostring(suite, encoding="unicode")) + "\n"
