"""The findings that are left to a reviewer, and a reviewer's answer to one."""

from typing import NamedTuple

from ...engine._evaluation import evaluation_of
from ...engine._model import Decision, Finding, InputError, Problem, Review
from ...reports._legible import legible
from .refusals import NOWHERE, Refused

LONGEST_NAME = 200
LONGEST_REASON = 2000
LONGEST_COMMENTS = 10_000


class ReviewerQuestion(NamedTuple):
    """A finding that is open, or was settled and may be settled otherwise; or a violation that may be overruled."""

    record: str  # The id of the record that has it.
    linked: bool
    finding: Finding

    @property
    def key(self) -> tuple[str, str, str | None]:
        return self.record, self.finding.rule, self.finding.subject

    @property
    def is_violation(self) -> bool:
        decision = self.finding.decision
        return decision.overrules if decision else self.finding.outcome == "violated"

    @property
    def answers(self) -> list[tuple[str, str]]:
        if self.is_violation:
            return [("overrule", "Overrule: let it stand as an accepted deviation")]
        return [("accept", "Accept: count it as met"), ("reject", "Reject: count it as violated")]


class Answer(NamedTuple):
    """As it was typed."""

    decision: str
    reviewer: str
    reason: str


def questions_in(review: Review) -> list[ReviewerQuestion]:
    """A provisional finding is not asked: the answer would also bind the released figure, which may differ."""
    asked = []
    for each in reversed(review.family()):
        rules = evaluation_of(each).pack.rules
        may_overrule = {rule.id for rule in rules if rule.kind == "validity" and not rule.impossible}
        for finding in each.findings:
            is_violation = finding.outcome == "violated" and finding.rule in may_overrule
            is_open = (finding.outcome == "review" or is_violation) and not finding.follows
            if (is_open or finding.decision) and not finding.provisional:
                asked.append(ReviewerQuestion(record=each.id, linked=each is not review, finding=finding))
    return sorted(asked, key=lambda each: each.is_violation)


def decision_on(question: ReviewerQuestion, answer: Answer) -> Decision:
    """The decision names its record. Otherwise it would also settle the same finding in a linked record."""
    problems = [
        *_text_problems("name", answer.reviewer, LONGEST_NAME),
        *_text_problems("reason", answer.reason, LONGEST_REASON),
    ]
    if answer.decision not in (offered := dict(question.answers)):
        problems.append(Problem(NOWHERE, "No such decision is offered.", f"Choose {' or '.join(offered)}."))
    if problems:
        raise InputError(problems)
    record, rule, subject = question.key
    return Decision(
        rule=rule,
        subject=subject,
        record=record,
        accepted=answer.decision != "reject",
        reviewer=_tidy(answer.reviewer),
        reason=_tidy(answer.reason),
        overrules=question.is_violation,
    )


def checked_name(name: str) -> str:
    """The name of whoever saves an entry, tidied. One that is blank or too long is refused."""
    if problems := _text_problems("name", name, LONGEST_NAME):
        raise InputError(problems)
    return _tidy(name)


def require_one_finding(decision: Decision, review: Review) -> None:
    """Refuses a decision that settles no finding, or several. It goes by an id, which two linked records may share."""
    family = review.family()
    settled = [finding for each in family for finding in each.findings if finding.decision == decision]
    if decision.overrules and not settled:
        raise Refused(409, "The data here are impossible, which cannot be overruled.", "Correct them, in a draft.")
    named = [each for each in family if each.id == decision.record]
    with_the_rule = [each for each in named if any(finding.rule == decision.rule for finding in each.findings)]
    if len(settled) != 1 or len(with_the_rule) != 1:
        cause = f"The decision cannot be tied to this one finding of '{decision.record}', so it was not saved."
        raise Refused(409, cause, "Give each record its own id and each row its own name, and review them again.")


def _tidy(text: str) -> str:
    return " ".join(legible(text).split())


def _text_problems(what: str, text: str, longest: int) -> list[Problem]:
    if not any(map(str.isalnum, text)):
        return [Problem(NOWHERE, f"No {what} is given.", "The ledger keeps it with the entry, so fill it in.")]
    if len(_tidy(text)) > longest:
        return [Problem(NOWHERE, f"The {what} is longer than {longest:,} characters.", "Shorten it.")]
    return []
