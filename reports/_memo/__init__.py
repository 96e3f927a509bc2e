"""The review memo: two pages that can be signed, then what they rest on."""

from decimal import localcontext
from threading import Lock

from ...engine._model import EXACT, Review
from .._blocks import Paper, Section
from .._figures import figures
from .._phrases import PROVISIONAL
from .._wording import paper_on
from . import findings, grounds
from .checklist import checklist
from .exhibits import charts, forms
from .figure_table import all_figures
from .fitting import fitted
from .front import front
from .working import working

_ONE_AT_A_TIME = Lock()  # Matplotlib's settings belong to the process.


def memo_on(review: Review, *, verbose: bool = False) -> Paper:
    with localcontext(EXACT):
        signed, continued = fitted(front(review))
        exhibits = review.exhibits()
        with _ONE_AT_A_TIME:
            drawn = list(charts(review, exhibits))
        rest = [
            *continued,
            Section("charts", "Charts", drawn),
            Section("checklist", "Checklist", checklist(review)),
            *(_in_full(review) if verbose else _in_brief(review)),
            *forms(exhibits),
        ]
    next(each for each in rest if each.blocks).new_page = True
    memo = paper_on(review, "memo", signed + rest)
    memo.contents = verbose
    return memo


def _in_brief(review: Review) -> list[Section]:
    return [
        Section("audit", "Audit of the reported figures", grounds.audit(review, with_matches=False)),
        Section("grounds", "What this review rests on", grounds.in_brief(review)),
    ]


def _in_full(review: Review) -> list[Section]:
    provisional = working(review.provisional_results.values(), PROVISIONAL)
    return [
        Section("findings", "Findings", findings.findings(review)),
        Section("gate", "Why items were voided or results withheld", findings.gate(review)),
        Section("results", "Results", all_figures(review, figures(review))),
        Section("calculation", "Calculation", working(review.results.values())),
        Section("provisional", "Provisional calculation, not to be relied on", provisional),
        Section("audit", "Audit of the reported figures", grounds.audit(review, with_matches=True)),
        Section("interpretations", "Interpretations used", grounds.interpretations(review)),
        Section("approvals", "Approvals and decisions", grounds.approvals(review)),
        Section("assumptions", "Assumed in reading the files", grounds.assumptions(review)),
        Section("not-checked", "What was not checked", grounds.not_checked(review)),
        Section("linked", "Linked tests", grounds.linked(review)),
        Section("files", "Inputs and rules", grounds.files(review, of_rules=True)),
    ]
