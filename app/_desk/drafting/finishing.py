"""Writes a draft as a record's file, and reviews that file, for its papers and for the ledger."""

from pathlib import Path

from ....engine._audit import audit
from ....engine._bundle import writing_in
from ....engine._forms import as_written, as_yaml
from ....engine._judge import Reviewer
from ....engine._model import Comment, Review
from ....engine._packs import Catalog
from ..refusals import Refused
from .judging import JudgedDraft
from .loading import SOURCES
from .record import DraftRecord

_HEAD = "# Entered at the review desk."


def final_review(judged: JudgedDraft, catalog: Catalog, folder: Path) -> Review:
    """If nothing was changed, the uploaded record itself is reviewed, and no file is written."""
    draft = judged.draft
    if not judged.has_verdict:
        cure = "Each is listed at the head of the draft's review."
        raise Refused(409, "Some values of this draft cannot be read, or wait for you to look at them.", cure)
    as_uploaded = draft.record not in ("", draft.written_as) and not draft.edited and not draft.loose_ends
    path = folder / draft.record if as_uploaded else _write(judged, folder)
    review = Reviewer(catalog, decisions=judged.decisions, provisional=judged.is_audited, root=folder).review(path)
    if review.verdict != judged.verdict:
        raise RuntimeError(f"a draft was shown as {judged.verdict}, and its file is {review.verdict}")
    texts = [" ".join(each.split()) for each in draft.comments.split("\n\n") if each.strip()]
    texts += [f"Noted on opening the files: {each.text}" for each in draft.loose_ends]
    author = draft.reviewer.strip() or "Reviewer"
    review = review._replace(comments=tuple(Comment(author, each) for each in texts))
    return audit(review) if judged.is_audited else review


def _write(judged: JudgedDraft, folder: Path) -> Path:
    draft = judged.draft
    record = DraftRecord(draft, judged.pack, folder)
    data = as_written(record.tree())
    sources = {}
    for path, address in judged.addresses.items():
        if (origin := draft.origins.get(address)) and address in draft.values:
            source = {"file": origin.file, "page": origin.page, "box": " ".join(f"{at:g}" for at in origin.box or ())}
            sources[path] = {key: str(value) for key, value in source.items() if value}
    if sources and SOURCES not in judged.pack.fields.fields:
        data[SOURCES] = sources
    with writing_in(draft.written_as):
        record.path.write_text(f"{_HEAD}\n{as_yaml(data)}", "utf-8")
    return record.path
