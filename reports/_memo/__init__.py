"""The review memo: two pages that can be signed, then what they rest on."""

from decimal import localcontext
from threading import Lock

from ...engine._model import EXACT, Review
from .._blocks import Paper, PaperSection
from .._paper_parts import paper_on
from .._wording import PROVISIONAL
from . import appendix
from .calculation import calculation
from .checklist import checklist
from .exhibits import charts, forms
from .figure_table import all_figures
from .findings import all_findings, voided_and_withheld
from .fitting import fit_two_pages
from .signed_pages import signed_sections

_ONE_AT_A_TIME = Lock()  # Matplotlib's settings belong to the process.
_AUDIT = "Audit of the reported figures"


def memo_on(review: Review, *, verbose: bool = False) -> Paper:
    with localcontext(EXACT):
        signed, continued = fit_two_pages(signed_sections(review))
        exhibits = review.exhibits()
        with _ONE_AT_A_TIME:
            drawn = list(charts(review, exhibits))
        unsigned = [
            *continued,
            PaperSection("charts", "Charts", drawn),
            PaperSection("checklist", "Checklist", checklist(review)),
            *(_in_full(review) if verbose else _in_brief(review)),
            *forms(exhibits),
        ]
    first_unsigned = next(each for each in unsigned if each.blocks)
    first_unsigned.new_page = True
    memo = paper_on(review, "memo", signed + unsigned)
    memo.has_contents = verbose
    return memo


def _in_brief(review: Review) -> list[PaperSection]:
    return [
        PaperSection("audit", _AUDIT, appendix.audit(review, in_full=False)),
        PaperSection("grounds", "What this review rests on", appendix.in_brief(review)),
    ]


def _in_full(review: Review) -> list[PaperSection]:
    provisional = calculation(review.provisional_results.values(), mark=PROVISIONAL)
    return [
        PaperSection("findings", "Findings", all_findings(review)),
        PaperSection("gate", "Why items were voided or results withheld", voided_and_withheld(review)),
        PaperSection("results", "Results", all_figures(review)),
        PaperSection("calculation", "Calculation", calculation(review.results.values())),
        PaperSection("provisional", "Provisional calculation, not to be relied on", provisional),
        PaperSection("audit", _AUDIT, appendix.audit(review, in_full=True)),
        PaperSection("interpretations", "Interpretations used", appendix.interpretations(review)),
        PaperSection("approvals", "Approvals and decisions", appendix.approvals(review)),
        PaperSection("assumptions", "Assumed in reading the files", appendix.assumptions(review)),
        PaperSection("not-checked", "What was not checked", appendix.not_checked(review)),
        PaperSection("linked", "Linked tests", appendix.linked(review)),
        PaperSection("files", "Inputs and rules", appendix.files(review, with_rules=True)),
    ]
