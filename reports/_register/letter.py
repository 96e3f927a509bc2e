"""One letter to the tester on all the tests of a register."""

from collections.abc import Iterable

from ...engine._model import Review, listing, sentence
from .. import _letter
from .._blocks import ListEntry, Paper, PaperBlock, PaperSection, Paragraph, entries, row, table
from .._entries import overruling_entries
from .._open_items import open_items
from .._wording import as_words, with_full_stop
from .tests import RegisterTests


def letter_on(tests: RegisterTests) -> Paper:
    # A review cannot be hashed, so these go by its `id()`.
    items = {id(each): open_items(each) for each in tests.reviews}
    own_requests = {id(each): _letter.requests_of(each, items[id(each)]) for each in tests.reviews}

    def of_all_tests(heading: str) -> list[ListEntry]:
        return tests.merged(lambda each: own_requests[id(each)].get(heading, []))

    requests = {heading: of_all_tests(heading) for heading in _letter.REQUEST_HEADINGS}
    requests["Rows that we could not read"] = _unreadable(tests)
    requests = {heading: listed for heading, listed in requests.items() if listed}

    paragraphs = [_conclusion(tests), _letter.PLEASE_ATTEND] if requests else [_conclusion(tests)]
    settled = (each for each in tests.reviews if not each.exit_code and not own_requests[id(each)])
    remarks = tests.merged(lambda each: _letter.remarks(each, items[id(each)]))
    basis = " ".join(tests.once(_letter.basis))
    sections = [
        _letter.opening(_letter.subject_line(requests, tests.subject), tests.shared_particulars(), paragraphs),
        PaperSection("tests", "Tests that are not accepted", _not_accepted(tests)),
        PaperSection("overruled", _letter.OVERRULED, entries(tests.merged(overruling_entries))),
        *_letter.request_sections(requests),
        PaperSection("passing", "Tests that need nothing more", _by_verdict(settled)),
        PaperSection("remarks", _letter.REMARKS, entries(remarks)),
        PaperSection("basis", "Basis of this review", [Paragraph(basis)] if basis else []),
        _letter.closing(tests.agency, requests),
    ]
    return tests.paper("letter", sections)


def _conclusion(tests: RegisterTests) -> str:
    procedures = listing(tests.once(lambda each: [f"{each.about.short}, {each.about.title}"]))
    against = f" against {procedures}" if procedures else ""
    return f"We have reviewed these tests{against}. {tests.headline('you report')}"


def _unreadable(tests: RegisterTests) -> list[ListEntry]:
    return [
        ListEntry(f"{each.name}:", with_full_stop(each.why), request="Correct the row, and send it again.")
        for each in tests.lines
        if each.review is None
    ]


def _not_accepted(tests: RegisterTests) -> list[PaperBlock]:
    failing = [each for each in tests.lines if not each.passes]
    if not any(each.claim for each in failing):
        rows = (row(each.name, sentence(as_words(each.verdict))) for each in failing)
        return table({"Test": 1, "Our verdict": 2}, rows)
    rows = (row(each.name, sentence(as_words(each.verdict)), sentence(each.claim or "")) for each in failing)
    return table({"Test": 1, "Our verdict": 1, "Your result": 1}, rows)


def _by_verdict(reviews: Iterable[Review]) -> list[PaperBlock]:
    by_verdict: dict[str, list[str]] = {}
    for each in reviews:
        by_verdict.setdefault(each.verdict, []).append(each.id)
    return [Paragraph(f"{sentence(verdict)}: {listing(ids, most=len(ids))}.") for verdict, ids in by_verdict.items()]
