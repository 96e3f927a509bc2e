"""The status of each reported figure, and of a claimed pass."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from functools import cached_property, partial

from .._evaluation import evaluation_of
from .._judge import ReportedFigure, judge
from .._language import result_label
from .._model import EXACT, AuditedFigure, Review, Step, in_order, listing, number_text
from .._packs import Rule
from .catalogue import Mistake, read_catalogue
from .causes import causes_of
from .figures import figures_of
from .rerun import MistakeVariant, Reruns

_MOST_EXPLAINED = 40  # Differing figures for which causes are sought.


def audit(review: Review) -> Review:
    """The review should have been made with provisional results, or every withheld figure is unverifiable."""
    with localcontext(EXACT):
        return review._replace(audit=(*_Auditor(review).comparisons(), *_claimed_outcome(review)))


class _Auditor:
    def __init__(self, review: Review) -> None:
        self.review = review
        self.evaluation = evaluation_of(review)
        self.figures = list(figures_of(review))
        self.by_step = {each.result.derivation(): each for each in self.figures if each.result}
        differing = [each for each in self.figures if each.result and not each.matches]
        differing.sort(key=lambda each: each.spec.intermediate)  # Main results come first.
        self.differing = {each.key for each in differing}
        self.to_explain = {each.key for each in differing[:_MOST_EXPLAINED]}
        runs = filter(None, (self.evaluation.released, self.evaluation.provisional))
        self.reruns = {run.provisional: Reruns(self.evaluation, run) for run in runs}

    @cached_property
    def standards_without_a_margin(self) -> list[Rule]:
        findings = self.review.findings
        ids = {each.rule for each in findings if each.kind == "standard" and not (each.limit and each.limit.result)}
        return [rule for rule in self.evaluation.pack.rules if rule.id in ids]

    @cached_property
    def mistakes(self) -> list[Mistake]:
        return read_catalogue(self.evaluation.pack.mistakes)

    def comparisons(self) -> Iterator[AuditedFigure]:
        for figure in self.figures:
            label = result_label(figure.spec.definition, figure.item)
            place = self.evaluation.locate(figure.reading.place)
            unverifiable = AuditedFigure(
                result=figure.key,
                label=label,
                reported=str(figure.reading.text),
                status="unverifiable",
                explanation="",
                place=place,
            )
            if figure.result:
                yield self._compared(figure, unverifiable)
            else:
                yield unverifiable._replace(explanation=self._why_not(figure))

    def _why_not(self, figure: ReportedFigure) -> str:
        if figure.reading.number is None:
            return "The reported figure is not a number."
        run = self.evaluation.released
        spec = figure.spec
        if run.is_void(figure.item):
            return "It belongs to something that is void, so it was not recomputed."
        if spec.when and spec.when.run(spec.definition.scope(figure.item, run.env)) is False:
            return "This record does not yield that result, so it was not recomputed."
        return "It cannot be recomputed, as its inputs are absent or physically impossible."

    def _compared(self, figure: ReportedFigure, comparison: AuditedFigure) -> AuditedFigure:
        assert figure.result
        ours = figure.as_reported(figure.result.value)
        shown = number_text(ours, [figure.number], least_digits=len(figure.number.as_tuple().digits) + 2)
        crossings = list(self._crossings(figure))
        comparison = comparison._replace(
            recomputed=f"{shown} {figure.unit.shown}".rstrip(),
            provisional=figure.provisional,
            crosses_limit=bool(crossings),
        )
        if figure.key not in self.differing:
            return comparison._replace(
                status="match", explanation=" ".join(["They agree at the reported digits.", *crossings])
            )
        error = figure.number - ours
        share = f" by {number_text(abs(error / ours * 100), least_digits=2)} %" if ours else ""
        minor = not figure.is_far_off and not crossings
        first, where = self._where_it_differs(figure)
        reruns = self.reruns[figure.provisional]
        causes = causes_of(figure, self.mistakes, reruns) if figure.key in self.to_explain else []
        difference = f"The reported figure is {'high' if error > 0 else 'low'}{share}."
        return comparison._replace(
            status="minor" if minor else "mismatch",
            explanation=" ".join([difference, *crossings, where]),
            first_difference=first,
            causes=tuple(
                f"consistent with {', together with '.join(variant.text for variant in each)}" for each in causes
            ),
        )

    def _crossings(self, figure: ReportedFigure) -> Iterator[str]:
        for finding in self.review.findings:
            limit = finding.limit
            if finding.kind == "standard" and limit and limit.result == figure.key and figure.crosses(limit):
                sides = "meets it and ours does not" if figure.meets(limit) else "does not meet it and ours does"
                named = f"{number_text(limit.limit)} {limit.unit.shown} ({finding.citation})"
                yield f"The difference crosses the limit of {named}: the reported figure {sides}."
        yield from self._other_crossings(figure)

    def _other_crossings(self, figure: ReportedFigure) -> Iterator[str]:
        """A standard with no single margin is judged again, with the reported figure in place of ours."""
        definition = figure.spec.definition
        rules = [rule for rule in self.standards_without_a_margin if definition in rule.require.uses]
        if not rules:
            return
        ours = self.reruns[figure.provisional].run
        theirs = ours.supposing(definition, figure.item, figure.unit.to_base(figure.number))
        for rule in rules:
            if [each.outcome for each in judge([rule], ours)] != [each.outcome for each in judge([rule], theirs)]:
                yield f"The difference changes the outcome of '{rule.title}' ({rule.citation})."

    def _where_it_differs(self, figure: ReportedFigure) -> tuple[bool, str]:
        """Whether this is the first step at which the two calculations differ, and a sentence on that."""
        assert figure.result
        *before, end = in_order([figure.result.derivation()])
        earlier = {step: self.by_step[step] for step in before if step in self.by_step}
        wrong = {step: each for step, each in earlier.items() if each.key in self.differing}
        if not wrong:
            verb = "agrees" if len(earlier) == 1 else "agree"
            agreed = f"the reported {_labels(earlier)} before it {verb}" if earlier else "no earlier figure is reported"
            cited = f" ({end.citation})" if end.citation else ""
            return True, f"The first difference is at or before this step{cited}; {agreed}."
        carried = MistakeVariant(
            Mistake(), "", passes_on={step: partial(_reported, each) for step, each in wrong.items()}
        )
        value = self.reruns[figure.provisional].value(figure.spec.definition, figure.item, (carried,))
        if value is not None and abs(figure.as_reported(Decimal(value)) - figure.number) <= figure.last_place:
            return False, f"It follows from the reported {_labels(wrong)}, where the difference arises earlier."
        if figure.is_far_off and not any(each.is_far_off for each in wrong.values()):
            return True, f"The first difference is at this step, apart from a minor one in the {_labels(wrong)}."
        return False, f"There is an earlier difference, in the {_labels(wrong)}, but it does not account for all of it."


def _reported(figure: ReportedFigure, ours: float) -> float:
    """What later steps are given in place of our value."""
    return float(figure.in_our_unit)


def _labels(figures: dict[Step, ReportedFigure]) -> str:
    return listing(list(dict.fromkeys(each.spec.definition.label for each in figures.values())), most=3)


def _claimed_outcome(review: Review) -> Iterator[AuditedFigure]:
    reported = evaluation_of(review).record.facts["reported"]
    if (claim := reported.get("verdict")) is None:
        return
    verdict = review.verdict.replace("_", " ")
    explanation = f"The report claims a {claim}, and our verdict is {verdict}."
    comparison = AuditedFigure(
        result="verdict",
        label="claimed outcome",
        reported=claim,
        status="unverifiable",
        explanation=explanation,
        recomputed=verdict,
        place=evaluation_of(review).locate(reported.readings["verdict"].place),
    )
    if review.verdict in ("incomplete", "valid"):
        yield comparison._replace(explanation=f"{explanation} {review.summary}")
    else:
        agrees = review.verdict == "accepted" if claim == "pass" else review.verdict != "accepted"
        yield comparison._replace(status="match" if agrees else "mismatch")
