"""How an action on a draft begins and ends. Its reply tells the page all that has changed."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from posixpath import dirname, relpath
from typing import Annotated, Any

from fastapi import Body

from .....engine._model import InputError, Problem, sentence
from ...._exits import describe_fault
from ...desk import Desk
from ...drafting import side_panel
from ...drafting.addresses import field_at
from ...drafting.earlier_entries import has_history
from ...drafting.editing import DraftEditor
from ...drafting.form import FormPart, all_parts, sections_of
from ...drafting.judging import JudgedDraft, judge
from ...drafting.model import Draft
from ...drafting.proposals import open_proposals
from ...drafting.regular_times import time_column
from ...pdf.document import is_report
from ...refusals import NOWHERE
from ...rendering import fragment

Reply = dict[str, Any]
BodyText = Annotated[str, Body(embed=True)]

# Offered for the time zone. Any other can be typed.
_ZONES = [f"America/{city}" for city in ("Los_Angeles", "Denver", "Phoenix", "Chicago", "New_York", "Anchorage")]


@contextmanager
def editing(desk: Desk, id: str) -> Iterator[DraftEditor]:
    with desk.lock:
        draft = desk.drafts.read(id)
        yield DraftEditor(draft, desk.pack(draft.pack_name).fields)


def judge_safely(desk: Desk, draft: Draft) -> JudgedDraft:
    """A fault of ours leaves the form to be used, and gives no verdict."""
    try:
        return judge(draft, desk.catalog(), desk.drafts.files(draft))
    except InputError:
        raise
    except Exception as error:
        print(describe_fault(error), file=sys.stderr)
        cure = "This is a fault in vaporgate. What you entered is kept."
        draft.verdict = ""
        problem = Problem(NOWHERE, "The draft could not be judged.", cure)
        return JudgedDraft(
            draft=draft,
            pack=desk.pack(draft.pack_name),
            review=None,
            problems={"": [problem]},
            addresses={},
            decisions=[],
            lapsed=[],
        )


def keep_and_reply(
    desk: Desk, draft: Draft, *, form: bool = True, undoable: bool = False, message: str = "", **directions: str
) -> Reply:
    """Judges and stores the draft. With `form`, the page draws the form anew. `message` is a sentence for the person.

    Each of `directions` names an address: `focus` goes to it, `view` scrolls to it, and `after` goes to the next
    empty field. `show` names a report to open.
    """
    judged = judge_safely(desk, draft)
    was = draft.revision
    desk.drafts.write(draft, undoable=undoable)
    return {**state_of(desk, judged, form=form), "was": was, "undoable": undoable, "told": message, **directions}


def state_of(desk: Desk, judged: JudgedDraft, *, form: bool) -> Reply:
    """All that the page's scripts show of the draft."""
    draft, review = judged.draft, judged.review
    sections = sections_of(judged)
    parts = all_parts(sections)
    missing = side_panel.missing_fields(judged, sections)
    problems = {address: _problem_text(desk, judged, address) for address in judged.problems}
    findings = side_panel.listed_findings(judged, review) if review else []
    for_templates = {
        "draft": draft,
        "judged": judged,
        "results": side_panel.result_lines(review) if review and judged.has_verdict else [],
        "problems": [(side_panel.link_to(judged, at) if at else None, text) for at, text in problems.items()],
        "findings": findings,
        "missing_fields": missing,
        "missing": sum(len(each.links) for each in missing),
    }
    names = [name for name in desk.drafts.names(draft) if name != draft.written_as or name == draft.record]
    reports = list(filter(is_report, names))
    state = {
        "revision": draft.revision,
        "title": draft.title,
        "reviewer": draft.reviewer,
        "blank": not draft.values,
        "verdict": judged.verdict,
        "bar": fragment("draft/bar", **for_templates),
        "panel": fragment("draft/panel", **for_templates),
        "folded": [part.fold_key for part in parts if part.folded],
        "headings": {part.address: part.title for part in parts if part.kind == "row"},
        "needed": [link.address for each in missing for link in each.links],
        "counts": {each.section.address: len(each.links) for each in missing},
        "tones": side_panel.field_marks(judged, sections, findings),
        "problems": problems,
        "origins": {at: {**origin.model_dump(), "text": str(origin)} for at, origin in draft.origins.items()},
        "reports": reports,
        "proposals": _open_proposal_keys(desk, judged, reports),
    }
    if form:
        state["form"] = _form(desk, judged, sections, names)
        state["files"] = fragment("draft/files", draft=draft, names=names)
    return state


def _open_proposal_keys(desk: Desk, judged: JudgedDraft, reports: list[str]) -> dict[str, list[str]]:
    """Only of the reports whose proposals are ready, since typing must not wait for them."""
    draft, fields = judged.draft, judged.pack.fields
    keys = {}
    for name in reports:
        report = desk.pdf_reports.if_read(desk.drafts.files(draft) / name)
        if report and report.has_proposals(fields):
            keys[name] = list(open_proposals(draft, fields, name, report))
    return keys


def _form(desk: Desk, judged: JudgedDraft, sections: list[FormPart], names: list[str]) -> str:
    draft = judged.draft
    beside = dirname(draft.written_as) or "."
    return fragment(
        "draft/form",
        draft=draft,
        sections=sections,
        files=[relpath(name, beside) for name in names if name != draft.record and not is_report(name)],
        rules=[rule for rule in judged.pack.rules if rule.waivable],
        zones=_ZONES,
        time_column=time_column,
        has_history=has_history,
        from_ledger=not draft.practice and bool(desk.cases().submissions()),
    )


def _problem_text(desk: Desk, judged: JudgedDraft, address: str) -> str:
    """In the form's words: a field goes by its label, and a place is named only if it is in another file."""
    field = field_at(judged.pack.fields, address) if address else None
    texts = []
    for place, cause, cure in desk.problems_of(InputError(judged.problems[address]))[:3]:
        text = f"{cause} {cure}"
        if field:
            text = text.replace(f"'{field.name}' is", "This is").replace(f"'{field.name}'", "this field")
        texts.append(sentence(text) if place.file in ("", judged.draft.written_as) else f"{place}: {text}")
    return " ".join(texts)
