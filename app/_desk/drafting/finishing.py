"""Writes a draft as a record's file, and reviews that file, for its papers and for the ledger."""

from pathlib import Path

from ....engine._audit import audit
from ....engine._bundle import writing_in
from ....engine._forms import as_written, as_yaml
from ....engine._judge import Reviewer
from ....engine._model import Comment, Review
from ....engine._packs import Catalog
from ..refusals import Refused
from .judging import JudgedDraft, is_audited
from .loading import SOURCES
from .record import DraftRecord

_HEAD = "# Entered at the review desk."


def final_review(judged: JudgedDraft, catalog: Catalog, folder: Path) -> Review:
    """Of the uploaded record itself, if nothing in it was changed."""
    draft = judged.draft
    if not judged.is_whole:
        cure = "Each is listed at the head of the draft's review."
        raise Refused(409, "Some values of this draft cannot be read, or wait for you to look at them.", cure)
    as_uploaded = draft.record not in ("", draft.written_as) and not draft.edited and not draft.loose_ends
    path = folder / draft.record if as_uploaded else _write(judged, folder)
    review = Reviewer(catalog, decisions=judged.decisions, provisional=is_audited(draft), root=folder).review(path)
    if review.verdict != judged.verdict:
        raise RuntimeError(f"a draft was shown as {judged.verdict}, and its file is {review.verdict}")
    texts = [" ".join(each.split()) for each in draft.comments.split("\n\n") if each.strip()]
    texts += [f"Noted on opening the files: {each.text}" for each in draft.loose_ends]
    review = review._replace(comments=tuple(Comment(draft.reviewer.strip() or "Reviewer", each) for each in texts))
    return audit(review) if is_audited(draft) else review


def _write(judged: JudgedDraft, folder: Path) -> Path:
    draft = judged.draft
    built = DraftRecord(draft, judged.pack, folder)
    data, sources = as_written(built.tree()), {}
    for path, address in judged.addresses.items():
        if (origin := draft.origins.get(address)) and address in draft.values:
            spot = {"file": origin.file, "page": origin.page, "box": " ".join(f"{at:g}" for at in origin.box or ())}
            sources[path] = {key: str(value) for key, value in spot.items() if value}
    if sources and SOURCES not in judged.pack.fields.fields:
        data[SOURCES] = sources
    with writing_in(draft.written_as):
        built.path.write_text(f"{_HEAD}\n{as_yaml(data)}", "utf-8")
    return built.path
