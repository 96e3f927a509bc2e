"""Judges a draft as it stands."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ....engine._audit import audit
from ....engine._bundle import fingerprint
from ....engine._evaluation import evaluation_of
from ....engine._intake import Document, Text
from ....engine._judge import Reviewer
from ....engine._model import Decision, InputError, Problem, Review
from ....engine._packs import Catalog, Pack, choose
from ..refusals import NOWHERE, Refused
from .addresses import field_at
from .model import Draft, DraftDecision, UploadNote
from .record import DraftRecord


class JudgedDraft(NamedTuple):
    """`review` is of the values that could be read, so its verdict and results count only if `is_whole`."""

    draft: Draft
    pack: Pack
    review: Review | None
    problems: dict[str, list[Problem]]  # By address.
    addresses: dict[str, str]  # By the path that a finding gives.
    decisions: list[Decision]  # Those that hold.
    lapsed: list[Decision]  # Those whose findings have changed since.

    @property
    def is_whole(self) -> bool:
        return self.review is not None and not self.problems and all(each.seen for each in self.draft.loose_ends)

    @property
    def verdict(self) -> str:
        return self.review.verdict if self.review and self.is_whole else ""


def is_audited(draft: Draft) -> bool:
    """As an upload is: if it reports any figure or outcome."""
    return any("reported" in address.split(".") for address in draft.values)


def judge(draft: Draft, catalog: Catalog, folder: Path) -> JudgedDraft:
    """Notes in the draft its verdict, and the basis of any new ruling."""
    pack = _edition_for(draft, catalog, folder)
    _set_aside_unknown_fields(draft, pack)
    built = DraftRecord(draft, pack, folder)
    own_id = draft.values.get("id", "").strip() or built.path.stem
    rulings = {each.decision._replace(record=each.decision.record or own_id): each for each in draft.rulings}
    holding = list(rulings)
    while True:
        reviewer = Reviewer(catalog, decisions=holding, provisional=is_audited(draft), root=folder)
        review = built.read(partial(reviewer.review_tree, pack, path=built.path))
        still = [each for each in holding if review and _holds(rulings[each], each, review)]
        if len(still) == len(holding):
            break
        holding = still
    addresses = built.addresses_by_path(evaluation_of(review).record.facts) if review else {}
    if review and is_audited(draft) and not built.problems:
        review = audit(review)
    lapsed = [each for each in rulings if each not in holding]
    judged = JudgedDraft(draft, pack, review, built.problems, addresses, holding, lapsed)
    draft.verdict = judged.verdict
    return judged


def _holds(ruling: DraftDecision, decision: Decision, review: Review) -> bool:
    """A decision was made on what its findings said. If an edit changes that, it must be made again."""
    said = [
        [finding.rationale, [(source.path, source.text.split()[:1]) for source in finding.sources]]
        for each in review.family()
        for finding in each.findings
        if finding.decision == decision
    ]
    basis = fingerprint(said) if said else "none"
    ruling.basis = ruling.basis or basis
    return bool(said) and ruling.basis == basis


def _edition_for(draft: Draft, catalog: Catalog, folder: Path) -> Pack:
    """As its record would be given one. While that cannot be told, it keeps the one that it had."""
    editions = catalog.editions(draft.procedure)
    pack = next((each for each in editions if each.key == draft.edition), editions[0])
    if editions[1:]:
        whole = draft.model_copy(update={"values": draft.set_aside | draft.values})
        document = Document(
            Text(draft.procedure, NOWHERE),
            lambda fields: DraftRecord(whole, pack._replace(fields=fields), folder).tree(),
        )
        with suppress(InputError):
            pack = choose(editions, document, folder / draft.written_as, folder)[0]
    draft.edition = pack.key
    return pack


def _set_aside_unknown_fields(draft: Draft, pack: Pack) -> None:
    """Another edition may lack a field, or the pack may have lost it since. The value comes back with the field."""
    values, draft.values, draft.set_aside = draft.set_aside | draft.values, {}, {}
    for address, value in values.items():
        try:
            field_at(pack.fields, address)
            draft.values[address] = value
        except Refused:
            draft.set_aside[address] = value
            text = f"These rules have no field '{address}', so its value, '{value}', is not judged."
            if all(each.text != text for each in draft.loose_ends):
                draft.loose_ends.append(UploadNote(text=text))
