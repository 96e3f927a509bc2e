"""Puts a judgement into words."""

from collections.abc import Iterable

from .._evaluation import Evaluation, Sources
from .._language import RUN, TABLE, Env, Explainer, Link, Node, Read, Reader, Run, no_rows
from .._model import (
    Absent,
    Finding,
    Item,
    Lacking,
    Outcome,
    Unknown,
    make_tuple,
    sentence,
    sentences,
)
from .._packs import Rule
from .conditions import Judgement
from .drafts import DraftFinding
from .links import grounds
from .unknowns import needs_of, why_unknown

REFERRED = "A reviewer must decide this"


_SUBJECT, _LABEL = map(Finding._fields.index, ("subject", "subject_label"))
_RATIONALE, _SOURCES = map(Finding._fields.index, ("rationale", "sources"))
_VOIDS = DraftFinding._fields.index("voids")


class _Prepared:
    """What all of a rule's drafts with one outcome have in common, whatever the record."""

    def __init__(self, rule: Rule, outcome: Outcome, *, provisional: bool) -> None:
        unmet = outcome in ("violated", "review") and not rule.caution
        finding = Finding(
            rule.id,
            (rule.found or f"Not met: {rule.title}") if unmet else rule.title,
            rule.kind,
            outcome,
            rule.sections,
            rule.citation,
            subject=None,
            subject_label="",
            rationale="",
            remedy=rule.remedy,
            attested=rule.attested,
            provisional=provisional,
            indicative=bool(rule.limit_set and rule.limit_set.indicative),
            interpretations=rule.interpretations if outcome != "not_applicable" else (),
            origin=rule.origin,
            condition=rule.title,
        )
        self.rule = rule
        self.fields: list[object] = list(finding)
        self.binding = rule.kind != "advisory" and rule.origin != "cross_check"
        self.closing = f" ({rule.citation})." if rule.citation else "."
        self.has_sentence = "met" in rule.sentences.written
        self.is_simply_met = outcome == "met" and not (rule.reads_results or TABLE in rule.require.uses)
        self.needs_attention = outcome in ("violated", "missing", "review")
        # The variable of the row that it voids or concerns, and the fields of a draft from `voids` on.
        self.row_key = (rule.voids or rule.loops.keys[0]) if rule.loops and (rule.voids or rule.blocks) else ""
        draft = DraftFinding(finding, blocks=rule.blocks, waivable=rule.waivable)
        self.effects_without_a_row = draft[_VOIDS:]
        self.effects_on_a_row = draft._replace(voids=bool(rule.voids))[_VOIDS:]


def draft_finding(judgement: Judgement, evaluation: Evaluation) -> DraftFinding:
    """This runs for every finding, so what does not depend on the record is prepared once for each rule."""
    rule, outcome, env, _ = judgement
    run = env[RUN]
    prepared = rule.blanks.get((outcome, run.provisional))
    if prepared is None or prepared.rule is not rule:
        prepared = rule.blanks[outcome, run.provisional] = _Prepared(rule, outcome, provisional=run.provisional)
    subject = judgement.subject if rule.loops else None
    explainer = Explainer(subject, prepared.binding)
    if prepared.is_simply_met:  # As most are.
        own = _filled_sentence("met", rule, env, explainer) if prepared.has_sentence else None
        words = own or explainer.explain(rule.require, env, True)
    else:
        words = _reason(judgement, explainer, evaluation)
    fields, opening = prepared.fields.copy(), ""
    if subject is not None:
        fields[_SUBJECT], fields[_LABEL], opening = run.row_names.get(subject) or _name_row(subject, run)
    fields[_RATIONALE] = f"{opening}{words}{prepared.closing}" if opening else sentence(words) + prepared.closing
    fields[_SOURCES] = Sources(evaluation, explainer.notes)
    finding = make_tuple(Finding, fields)
    if prepared.row_key and isinstance(row := env.get(prepared.row_key), Item):
        draft = make_tuple(DraftFinding, (finding, judgement, row, *prepared.effects_on_a_row))
    else:
        draft = make_tuple(DraftFinding, (finding, judgement, None, *prepared.effects_without_a_row))
    return _needing_attention(draft, judgement) if prepared.needs_attention else draft


def _name_row(subject: Item, run: Run) -> tuple[str, str, str]:
    """Its path, its label, and the words with which a rationale about it opens."""
    label = subject.label
    names = run.row_names[subject] = subject.path, label, label and f"{sentence(label)}: "
    return names


def _needing_attention(draft: DraftFinding, judgement: Judgement) -> DraftFinding:
    rule, outcome, _, basis = judgement
    if outcome == "missing" and isinstance(basis, Unknown):
        draft = draft.changed(needs=needs_of(basis.causes))
    elif outcome == "violated" and (rule.impossible or isinstance(basis, Unknown)):
        draft = draft._replace(voids=False, waivable=False, impossible=True)
    return _with_linked_reasons(draft, judgement) if "link" in rule.require.uses else draft


def _reason(judgement: Judgement, explainer: Explainer, evaluation: Evaluation) -> str:
    """The rule's own sentence where it has one that fits; otherwise one that is made from its expression."""
    rule, outcome, env, basis = judgement
    if isinstance(basis, Unknown):
        opening = "this is not checked" if outcome == "not_applicable" else ""
        return why_unknown(basis.causes, explainer.subject, opening)
    if outcome == "not_applicable":
        return _why_not_applicable(rule, basis, env, explainer)
    if outcome == "review" and rule.caution:
        return rule.caution.removesuffix(".")
    key = "met" if outcome == "met" else "not_met"
    if rule.raises_doubts and rule.reads_results:  # The gate has yet to release them, so no sentence may name them.
        own = _own_sentence(key, rule, {**env, RUN: evaluation.facts}, explainer)
        if outcome == "met":
            return own or rule.title
        return own or rule.found or f"this does not hold: {rule.title}"
    if outcome == "review" and (own := _own_sentence("to_review", rule, env, explainer)):
        return sentences([own, *explainer.origins(rule.require, env)])
    own = _own_sentence(key, rule, env, explainer)
    words = sentences([own or explainer.explain(rule.require, env, True), *explainer.origins(rule.require, env)])
    if outcome == "review" and rule.review_if:
        words += f". {REFERRED}"
        if not (own or rule.review_if.is_literal):
            words += f", as {explainer.explain(rule.review_if, env, None)}"
    return words


def _why_not_applicable(rule: Rule, condition: Node | None, env: Env, explainer: Explainer) -> str:
    """`condition` is the one that ruled it out, or None if there were no rows to judge."""
    own = _own_sentence("does_not_apply", rule, env, explainer)
    if condition is None:
        assert rule.loops
        return own or f"this does not apply, as {no_rows(rule.loops)}"
    why = own or f"this does not apply, as {explainer.explain(condition, env, None)}"
    return sentences([why, *explainer.origins(condition, env)])


def _own_sentence(key: str, rule: Rule, env: Env, explainer: Explainer) -> str | None:
    """The rule's own sentence for this outcome, if it has one that fits."""
    if rule.loops and rule.loops.keys[-1] not in env:
        return _own_sentence_without_rows(rule, env)
    return _filled_sentence(key, rule, env, explainer)


def _filled_sentence(key: str, rule: Rule, env: Env, explainer: Explainer) -> str | None:
    """Also notes the values that the sentence rests on, which become the finding's sources."""
    said = rule.sentences.say(key, env, explainer.subject)
    if said is None:
        return None
    text, nodes, scope = said
    if not nodes and key != "does_not_apply":
        nodes = [rule.require]
    for node in nodes:
        explainer.notes.append((node, scope))
    return text


def _own_sentence_without_rows(rule: Rule, env: Env) -> str | None:
    """A rule of each row that does not apply at all. Only a sentence that names no row fits."""
    assert rule.loops
    rowless = {**env, **dict.fromkeys(rule.loops.keys, Unknown(Lacking("rows")))}
    said = rule.sentences.say("does_not_apply", rowless, None)
    return said[0] if said else None


def on_its_void_row(draft: DraftFinding, run: Run) -> DraftFinding:
    """In nested lists, a finding lapses with whichever row around its subject is void, unless it voids one itself."""
    if not run.voided or draft.row is None or draft.judgement is None:
        return draft
    subject = draft.judgement.subject
    if subject is None or (draft.voids and draft.finding.outcome == "violated"):
        return draft
    return draft._replace(row=next((row for row in subject.lineage() if row in run.voided), draft.row))


def _with_linked_reasons(draft: DraftFinding, judgement: Judgement) -> DraftFinding:
    """A finding that rests on a linked record's verdict carries that record's reasons."""
    reads: Iterable[Read]
    if isinstance(judgement.basis, Unknown):
        reads = (cause for cause in judgement.basis.causes if isinstance(cause, Absent))
    else:
        reads = Reader(calculated=False).reads(judgement.rule.require, judgement.env)
    for link in dict.fromkeys(item for item, name in reads if isinstance(item, Link) and item.turns_on_verdict(name)):
        because = (*draft.finding.because, *grounds(link.review))
        draft = draft.adding(f"There: {link.review.summary}", because=because)
    return draft


def rationale(words: str, subject: Item | None, citation: str) -> str:
    about = subject.label if subject is not None else ""
    return sentence(f"{about}: {words}" if about else words) + (f" ({citation})." if citation else ".")


def with_shown_values(draft: DraftFinding, runs: Iterable[Run]) -> DraftFinding:
    """Adds what the rule `shows` to a finding that needs attention, from the first run that knows it."""
    judgement = draft.judgement
    if judgement is None or draft.finding.outcome not in ("violated", "review") or not judgement.has_its_rows:
        return draft
    for node in judgement.rule.shows:
        if words := next(filter(None, (_shown(node, judgement, run) for run in runs)), None):
            draft = draft.adding(words)
    return draft


def _shown(node: Node, judgement: Judgement, run: Run) -> str | None:
    env = {**judgement.env, RUN: run}
    if isinstance(node.run(env), Unknown):
        return None
    mark = " (provisional)" if run.provisional and node.results else ""
    return f"{sentence(Explainer(judgement.subject).term(node, env))}{mark}."
