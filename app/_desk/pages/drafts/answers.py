"""How an action on a draft begins and ends. Its answer tells the page all that has changed."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from posixpath import relpath
from typing import Any

from .....engine._model import InputError, Problem, sentence
from ...._exits import describe_fault
from ...desk import Desk
from ...drafting import outlook
from ...drafting.addresses import steps
from ...drafting.editing import Editor
from ...drafting.judging import JudgedDraft, judge
from ...drafting.known import is_followed
from ...drafting.layout import ROWS_SHOWN, FormPart, sections_of
from ...drafting.model import Draft
from ...drafting.proposals import open_proposals
from ...drafting.series import clock_of
from ...reading.document import is_report
from ...refusals import NOWHERE
from ...rendering import fragment

Answer = dict[str, Any]

_ZONES = [f"America/{city}" for city in ("Los_Angeles", "Denver", "Phoenix", "Chicago", "New_York", "Anchorage")]


@contextmanager
def editing(desk: Desk, id: str) -> Iterator[Editor]:
    with desk.working:
        draft = desk.drafts.read(id)
        yield Editor(draft, desk.pack(draft.pack).fields)


def standing_of(desk: Desk, draft: Draft) -> JudgedDraft:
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


def changed(desk: Desk, draft: Draft, *, form: bool = True, undoable: bool = False, **more: str) -> Answer:
    """Keeps the draft. `more` may have `told`, a sentence for the person, and `focus`, an address."""
    standing, was = standing_of(desk, draft), draft.revision
    desk.drafts.write(draft, undoable=undoable)
    return {**state_of(desk, standing, form=form), "was": was, "undoable": undoable, **more}


def state_of(desk: Desk, standing: JudgedDraft, *, form: bool) -> Answer:
    draft, review, sections = standing.draft, standing.review, sections_of(standing)
    wanting = outlook.wanting(standing, sections)
    problems = {address: _told(desk, standing, address) for address in standing.problems}
    concerns = outlook.concerns(standing, review) if review else []
    values = {
        "draft": draft,
        "standing": standing,
        "results": outlook.result_lines(review) if review and standing.is_whole else [],
        "problems": [(outlook.link_to(standing, at) if at else None, text) for at, text in problems.items()],
        "concerns": concerns,
        "wanting": wanting,
        "missing": sum(len(each.links) for each in wanting),
    }
    names = [name for name in desk.drafts.names(draft) if name != draft.written_as or name == draft.record]
    state = {
        "revision": draft.revision,
        "title": draft.title,
        "blank": not draft.values,
        "verdict": standing.verdict,
        "bar": fragment("draft/bar", **values),
        "panel": fragment("draft/panel", **values),
        "folded": [part.fold for section in sections for part in section.walk() if part.folded],
        "headings": {part.address: part.title for each in sections for part in each.walk() if part.kind == "row"},
        "needed": [link.address for each in wanting for link in each.links],
        "counts": {each.section.address: len(each.links) for each in wanting},
        "tones": outlook.tones(standing, sections, concerns),
        "problems": problems,
        "origins": {at: {**origin.model_dump(), "text": str(origin)} for at, origin in draft.origins.items()},
        "reports": list(filter(is_report, names)),
        "proposals": {
            name: list(open_proposals(draft, standing.pack.fields, name, report))
            for name in filter(is_report, names)
            if (report := desk.reports.if_read(desk.drafts.files(draft) / name))
            and report.has_proposals(standing.pack.fields)
        },
    }
    if form:
        state["form"] = _form(desk, standing, sections, names)
        state["files"] = fragment("draft/files", draft=draft, names=names)
    return state


def _form(desk: Desk, standing: JudgedDraft, sections: list[FormPart], names: list[str]) -> str:
    draft = standing.draft
    beside = draft.written_as.rpartition("/")[0] or "."
    return fragment(
        "draft/form",
        draft=draft,
        sections=sections,
        files=[relpath(name, beside) for name in names if name != draft.record and not is_report(name)],
        rules=[rule for rule in standing.pack.rules if rule.waivable],
        zones=_ZONES,
        rows_shown=ROWS_SHOWN,
        clock_of=clock_of,
        is_followed=is_followed,
        from_ledger=not draft.practice and bool(desk.cases().submissions()),
    )


def _told(desk: Desk, standing: JudgedDraft, address: str) -> str:
    """In the form's words: a field goes by its label, and a place is named only if it is in another file."""
    field = steps(standing.pack.fields, address)[-1].field if address else None
    texts = []
    for place, cause, cure in desk.told(InputError(standing.problems[address]))[:3]:
        text = f"{cause} {cure}"
        if field:
            text = text.replace(f"'{field.name}' is", "This is").replace(f"'{field.name}'", "this field")
        texts.append(sentence(text) if place.file in ("", standing.draft.written_as) else f"{place}: {text}")
    return " ".join(texts)
