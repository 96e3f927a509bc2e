"""How an action on a draft begins and ends. Its answer tells the page all that has changed."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from posixpath import relpath
from typing import Any

from .....engine._model import InputError, Problem, sentence
from ...._exits import describe_fault
from ...desk import Desk
from ...drafting import side_panel
from ...drafting.addresses import parts_of
from ...drafting.earlier_entries import is_followed
from ...drafting.editing import DraftEditor
from ...drafting.form import ROWS_SHOWN, FormPart, sections_of
from ...drafting.judging import JudgedDraft, judge
from ...drafting.model import Draft
from ...drafting.proposals import open_proposals
from ...drafting.regular_times import clock_of
from ...pdf.document import is_report
from ...refusals import NOWHERE
from ...rendering import fragment

Reply = dict[str, Any]

_ZONES = [f"America/{city}" for city in ("Los_Angeles", "Denver", "Phoenix", "Chicago", "New_York", "Anchorage")]


@contextmanager
def editing(desk: Desk, id: str) -> Iterator[DraftEditor]:
    with desk.lock:
        draft = desk.drafts.read(id)
        yield DraftEditor(draft, desk.pack(draft.pack).fields)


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
        return JudgedDraft(draft, desk.pack(draft.pack), None, {"": [problem]}, {}, [], [])


def keep_and_answer(
    desk: Desk, draft: Draft, *, form: bool = True, undoable: bool = False, message: str = "", **more: str
) -> Reply:
    """Keeps the draft. `more` may have `told`, a sentence for the person, and `focus`, an address."""
    judged, was = judge_safely(desk, draft), draft.revision
    desk.drafts.write(draft, undoable=undoable)
    return {**state_of(desk, judged, form=form), "was": was, "undoable": undoable, "told": message, **more}


def state_of(desk: Desk, judged: JudgedDraft, *, form: bool) -> Reply:
    draft, review, sections = judged.draft, judged.review, sections_of(judged)
    wanting = side_panel.wanting(judged, sections)
    problems = {address: _told(desk, judged, address) for address in judged.problems}
    concerns = side_panel.concerns(judged, review) if review else []
    values = {
        "draft": draft,
        "judged": judged,
        "results": side_panel.result_lines(review) if review and judged.is_whole else [],
        "problems": [(side_panel.link_to(judged, at) if at else None, text) for at, text in problems.items()],
        "concerns": concerns,
        "missing_fields": wanting,
        "missing": sum(len(each.links) for each in wanting),
    }
    names = [name for name in desk.drafts.names(draft) if name != draft.written_as or name == draft.record]
    state = {
        "revision": draft.revision,
        "title": draft.title,
        "blank": not draft.values,
        "verdict": judged.verdict,
        "bar": fragment("draft/bar", **values),
        "panel": fragment("draft/panel", **values),
        "folded": [part.fold for section in sections for part in section.walk() if part.folded],
        "headings": {part.address: part.title for each in sections for part in each.walk() if part.kind == "row"},
        "needed": [link.address for each in wanting for link in each.links],
        "counts": {each.section.address: len(each.links) for each in wanting},
        "tones": side_panel.tones(judged, sections, concerns),
        "problems": problems,
        "origins": {at: {**origin.model_dump(), "text": str(origin)} for at, origin in draft.origins.items()},
        "reports": list(filter(is_report, names)),
        "proposals": {
            name: list(open_proposals(draft, judged.pack.fields, name, report))
            for name in filter(is_report, names)
            if (report := desk.reports.if_read(desk.drafts.files(draft) / name))
            and report.has_proposals(judged.pack.fields)
        },
    }
    if form:
        state["form"] = _form(desk, judged, sections, names)
        state["files"] = fragment("draft/files", draft=draft, names=names)
    return state


def _form(desk: Desk, judged: JudgedDraft, sections: list[FormPart], names: list[str]) -> str:
    draft = judged.draft
    beside = draft.written_as.rpartition("/")[0] or "."
    return fragment(
        "draft/form",
        draft=draft,
        sections=sections,
        files=[relpath(name, beside) for name in names if name != draft.record and not is_report(name)],
        rules=[rule for rule in judged.pack.rules if rule.waivable],
        zones=_ZONES,
        rows_shown=ROWS_SHOWN,
        clock_of=clock_of,
        is_followed=is_followed,
        from_ledger=not draft.practice and bool(desk.cases().submissions()),
    )


def _told(desk: Desk, judged: JudgedDraft, address: str) -> str:
    """In the form's words: a field goes by its label, and a place is named only if it is in another file."""
    field = parts_of(judged.pack.fields, address)[-1].field if address else None
    texts = []
    for place, cause, cure in desk.problems_of(InputError(judged.problems[address]))[:3]:
        text = f"{cause} {cure}"
        if field:
            text = text.replace(f"'{field.name}' is", "This is").replace(f"'{field.name}'", "this field")
        texts.append(sentence(text) if place.file in ("", judged.draft.written_as) else f"{place}: {text}")
    return " ".join(texts)
