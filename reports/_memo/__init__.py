"""The review memo, as the data from which both its HTML and its PDF are made."""

from decimal import localcontext
from threading import Lock
from typing import Any

from ...engine._model import EXACT, Review
from .._figures import figures
from .._phrases import PROVISIONAL
from .._provenance import program
from . import findings, front, grounds
from .blocks import Memo, Section, as_data, bullets
from .exhibits import charts, forms
from .working import working

_LONGEST_ID = 60  # In a page's footer.
_ONE_AT_A_TIME = Lock()  # Matplotlib's settings belong to the process.


def compose(review: Review) -> dict[str, Any]:
    """A `Memo`, as dictionaries and lists."""
    with _ONE_AT_A_TIME, localcontext(EXACT):
        first, rest = _sections(review)
    rest[0].new_page = True
    memo = Memo(
        "Review memo",
        f"{review.id[:_LONGEST_ID]}{'…' * (len(review.id) > _LONGEST_ID)}, {review.about.short}",
        front.verdict(review),
        front.facts(review),
        review.notices,
        first,
        rest,
        program(),
    )
    data: dict[str, Any] = as_data(memo)
    return data


def _sections(review: Review) -> tuple[list[Section], list[Section]]:
    """Those of page one, and the others."""
    exhibits, found, tasks = review.exhibits(), figures(review), front.tasks(review)
    to_do = review.about.closing_list or "What must be fixed"
    first = [
        Section("figures", "Figures", front.main_figures(review, found)),
        Section("tests", "Tests relied on", front.linked_verdicts(review)),
    ]
    fitting = front.fitting(review, tasks, [block for each in first for block in each.blocks])
    first.append(Section("fixes", to_do, front.main_tasks(review, fitting, tasks)))
    rest = [
        Section("all-fixes", f"{to_do}, in full", bullets(tasks) if fitting != tasks else []),
        Section("charts", "Charts", list(charts(review, exhibits))),
        Section("findings", "Findings", findings.findings(review)),
        Section("gate", "Why items were voided or results withheld", findings.gate(review)),
        Section("results", "Results", front.all_figures(found)),
        Section("calculation", "Calculation", working(review.results.values())),
        Section(
            "provisional",
            "Provisional calculation, not to be relied on",
            working(review.provisional_results.values(), PROVISIONAL),
        ),
        Section("audit", "Audit of the reported figures", grounds.audit(review)),
        Section("interpretations", "Interpretations used", grounds.interpretations(review)),
        Section("approvals", "Approvals and decisions", grounds.approvals(review)),
        Section("assumptions", "Assumed in reading the files", grounds.assumptions(review)),
        Section("not-checked", "What was not checked", grounds.not_checked(review)),
        Section("linked", "Linked tests", grounds.linked(review)),
        Section("files", "Inputs and rules", grounds.files(review)),
        *forms(exhibits),
    ]
    return [each for each in first if each.blocks], [each for each in rest if each.blocks]
