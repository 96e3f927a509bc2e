"""One memo for all the tests of a register."""

from ...engine._model import counted, sentence
from .._blocks import Paper, PaperBlock, PaperCell, PaperSection, Paragraph, Signatures, VerdictBox, entries, row, table
from .._entries import comment_entries, overruling_entries, text_entries
from .._memo.signed_pages import procedure_facts
from .._memo.status import status
from .._paper_parts import facts_table, signers
from .._wording.figures import corrections
from .._wording.verdict import policy_changes
from .tests import RegisterTests

_COLUMNS = {"Test": 1.1, "Particulars": 1.7, "Tester's result": 1.0, "Our verdict": 1.55, "Why": 4.9}


def memo_on(tests: RegisterTests) -> Paper:
    verdict = _verdict(tests)
    procedures = [fact for each in tests.one_of_each_edition for fact in procedure_facts(each)]
    facts = facts_table([*tests.shared_particulars(), *procedures])
    notices = [Paragraph(each, "notice") for each in tests.once(lambda each: each.about.notices)]
    signatures = Signatures(signers(tests.agency, "memo"))
    sections = [
        PaperSection("head", "", [*facts, VerdictBox(verdict), *notices]),
        PaperSection("overruled", "Overruled by a reviewer", entries(tests.merged(overruling_entries))),
        PaperSection("tests", "The tests", _table(tests)),
        PaperSection("notes", "Deviations and notes, which need no action", entries(tests.deviations_and_notes())),
        PaperSection("policy", "Changed by the agency's policy", entries(text_entries(tests.once(policy_changes)))),
        PaperSection("comments", "Reviewer's comments", entries(tests.merged(comment_entries))),
        PaperSection("signatures", "", [Paragraph(f"{verdict.title}.", "closing"), signatures]),
    ]
    return tests.paper("memo", sections)


def _verdict(tests: RegisterTests) -> PaperCell:
    passing = [each for each in tests.lines if each.passes]
    cell = PaperCell(
        title=f"{len(passing):,} of {tests.subject} pass",
        text=tests.headline("the tester reports"),
        tone="good" if passing and len(passing) == len(tests.lines) else "bad",
    )
    if misreported := [each for each in tests.reviews if corrections(each)]:
        cell.text += f" The tester's report must be corrected for {counted(len(misreported), 'test')}."
        if cell.tone == "good":
            cell.tone = "open"
    return cell


def _table(tests: RegisterTests) -> list[PaperBlock]:
    shared = tests.shared_particulars()
    rows = []
    for each in tests.lines:
        particulars = each.review.particulars if each.review else ()
        own = [text for label, text in particulars if (label, text) not in shared and text != each.name]
        if each.disputed:
            claim = PaperCell(title="Pass", notes=["we disagree"], tone="bad")
        else:
            claim = PaperCell(sentence(each.claim or "—"))
        rows.append(row(each.name, "; ".join(own), claim, status(each.verdict), each.why))
    return table(_COLUMNS, rows)
