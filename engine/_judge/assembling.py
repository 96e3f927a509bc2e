"""Puts a review together from its findings, its results and what the gate concluded."""

from collections.abc import Iterable, Iterator
from functools import cache, partial

from .._evaluation import Evaluation
from .._model import Assumption, Figure, Headnote, Interpretation, Result, Review, ToVerify
from .._packs import Rule
from .drafts import DraftFinding
from .editions import why_this_edition
from .for_reports import exhibits, hashed_files, outer_rows, to_verify
from .gating import Gate
from .particulars import notices_from_links, overrulings, particulars, unread_columns
from .verdict import verdict_of


def assembled(
    evaluation: Evaluation,
    *,
    rules: list[Rule],
    drafts: list[DraftFinding],
    gate: Gate,
    results: dict[str, Result],
    provisional: dict[str, Result],
    assumptions: Iterable[Assumption],
    unused: Iterable[str],
    linked: tuple[Review, ...],
) -> Review:
    """`unused` are the notices on approvals and decisions that match no finding."""
    pack, record = evaluation.pack, evaluation.record
    verdict, summary = verdict_of(drafts, pack.about.called)
    held = [name for name in pack.results if name not in gate.released]
    if verdict in ("accepted", "valid", "failed") and held:
        raise RuntimeError(f"the gate did not release {', '.join(held)}, though no finding stands against the test")
    due = [name for name in held if any(evaluation.occasions(pack.results[name], evaluation.released))]
    position = {rule.id: number for number, rule in enumerate(rules)}
    drafts = sorted(drafts, key=lambda draft: position.get(draft.finding.rule, len(position)))
    findings = tuple(draft.finding for draft in drafts)
    unread = tuple(unread_columns(evaluation, findings))
    if unread and verdict == "incomplete":
        summary = f"{' '.join(each.text for each in unread[:3])} {summary}"
    shown = provisional | results

    def figures() -> tuple[Figure, ...]:
        from .figures import side_by_side

        return side_by_side(evaluation, rules=rules, findings=findings, results=shown, withheld=set(due))

    return Review(
        about=pack.about,
        id=evaluation.id,
        file=record.path.name,
        verdict=verdict,
        summary=summary,
        findings=findings,
        results=results,
        provisional_results=provisional,
        withheld=tuple(map(gate.withheld, due)),
        voided=gate.voided_rows(),
        facility={name: value for name, value in record.facts["facility"].items() if isinstance(value, str)},
        interpretations=_interpretations(evaluation, drafts, shown.values()),
        not_checked=tuple(clause for clause in pack.clauses.values() if clause.not_checked),
        assumptions=tuple(each._replace(place=evaluation.locate(each.place)) for each in assumptions),
        headnotes=(
            *(Headnote("overruling", text) for text in overrulings(findings)),
            *(Headnote("procedure", text) for text in pack.about.notices),
            *(Headnote("caution", text) for text in dict.fromkeys(_cautions(drafts))),
            *(Headnote("linked", text) for text in notices_from_links(linked)),
            *(Headnote("unused", text) for text in unused),
        ),
        linked=linked,
        evaluation=evaluation,
        unread=unread,
        agency=pack.agency,
        edition_chosen=why_this_edition(evaluation),
        particulars=tuple(particulars(evaluation)),
        to_verify=cache(partial(to_verify, evaluation)) if verdict == "accepted" else ToVerify,
        claim=record.facts["reported"].get("verdict"),
        figures=cache(figures),
        exhibits=partial(exhibits, evaluation, results, provisional),
        rows=partial(outer_rows, evaluation),
        files=partial(hashed_files, evaluation, linked),
    )


def _interpretations(
    evaluation: Evaluation, drafts: list[DraftFinding], results: Iterable[Result]
) -> tuple[Interpretation, ...]:
    """Those that definitions_used an outcome or a number, and those that hold throughout."""
    used = {name for draft in drafts for name in draft.finding.interpretations}
    for result in {each.name for each in results}:
        used.update(name for definition in evaluation.definitions_used[result] for name in definition.interpretations)
    return tuple(each for each in evaluation.pack.interpretations.values() if each.id in used or not each.sections)


def _cautions(drafts: list[DraftFinding]) -> Iterator[str]:
    for draft in drafts:
        if draft.judgement and draft.judgement.rule.caution and draft.finding.outcome == "review":
            yield f"Caution: {draft.finding.condition}."
