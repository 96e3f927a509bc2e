"""Judges a draft as it stands."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ....engine._audit import audit, figures_of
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
    """`review` is of the values that could be read, so its verdict and results count only if `has_verdict`."""

    draft: Draft
    pack: Pack
    review: Review | None
    problems: dict[str, list[Problem]]  # By address.
    addresses: dict[str, str]  # By the path that a finding gives.
    decisions: list[Decision]  # Those that hold.
    lapsed: list[Decision]  # Those whose findings have changed since.
    is_audited: bool = False  # Like an upload, a draft is audited if it reports any figure or outcome.

    @property
    def has_verdict(self) -> bool:
        return self.review is not None and not self.problems and all(each.seen for each in self.draft.loose_ends)

    @property
    def verdict(self) -> str:
        return self.review.verdict if self.review and self.has_verdict else ""


def judge(draft: Draft, catalog: Catalog, folder: Path) -> JudgedDraft:
    """It also stores in the draft its edition, its verdict, and the basis of any new decision."""
    pack = _edition_for(draft, catalog, folder)
    _set_aside_unknown_fields(draft, pack)
    record = DraftRecord(draft, pack, folder)
    own_id = draft.values.get("id", "").strip() or record.path.stem
    rulings: dict[Decision, DraftDecision] = {}
    for each in draft.rulings:
        decision = each.for_record(own_id)
        rulings.pop(decision, None)  # The last decision holds, even if it repeats an earlier one word for word.
        rulings[decision] = each
    holding = list(rulings)
    is_audited = any("reported" in address.split(".") for address in draft.values)
    while True:  # Once a decision lapses, the findings of another may change.
        reviewer = Reviewer(catalog, decisions=holding, provisional=is_audited, root=folder)
        review = record.read(partial(reviewer.review_tree, pack, path=record.path))
        if review and not is_audited and any(figures_of(review)):  # A table's file reports them.
            is_audited = True
            continue
        still_holding = [each for each in holding if review and _holds(rulings[each], each, review)]
        if len(still_holding) == len(holding):
            break
        holding = still_holding
    addresses = record.addresses_by_path(evaluation_of(review).record.facts) if review else {}
    if review and is_audited and not record.problems:
        review = audit(review)
    lapsed = [each for each in rulings if each not in holding]
    judged = JudgedDraft(
        draft=draft,
        pack=pack,
        review=review,
        problems=record.problems,
        addresses=addresses,
        decisions=holding,
        lapsed=lapsed,
        is_audited=is_audited,
    )
    draft.verdict = judged.verdict
    return judged


def _holds(ruling: DraftDecision, decision: Decision, review: Review) -> bool:
    """A decision was made on what its findings said. If an edit changes that, it must be made again."""
    grounds = [
        [finding.rationale, [(source.path, source.text.split()[:1]) for source in finding.sources]]
        for each in review.family()
        for finding in each.findings
        if finding.decision == decision
    ]
    basis = fingerprint(grounds) if grounds else "none"
    ruling.basis = ruling.basis or basis
    return bool(grounds) and ruling.basis == basis


def _edition_for(draft: Draft, catalog: Catalog, folder: Path) -> Pack:
    """Chosen as for a record's file. While the values do not settle the choice, the draft keeps its edition."""
    editions = catalog.editions(draft.procedure)
    pack = next((each for each in editions if each.key == draft.edition), editions[0])
    if len(editions) > 1:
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
    earlier_notes = {_not_judged(address, value) for address, value in draft.set_aside.items()}
    values = draft.set_aside | draft.values
    draft.values = {}
    draft.set_aside = {}
    for address, value in values.items():
        try:
            field_at(pack.fields, address)
            draft.values[address] = value
        except Refused:
            draft.set_aside[address] = value
    notes = [_not_judged(address, value) for address, value in draft.set_aside.items()]
    outdated = earlier_notes - set(notes)
    draft.loose_ends = [each for each in draft.loose_ends if each.text not in outdated]
    listed = {each.text for each in draft.loose_ends}
    draft.loose_ends += [UploadNote(text=text) for text in notes if text not in listed]


def _not_judged(address: str, value: str) -> str:
    return f"These rules have no field '{address}', so its value, '{value}', is not judged."
