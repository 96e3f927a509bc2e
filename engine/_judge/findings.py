"""Makes a finding from a judgement."""

from collections.abc import Iterable

from .._evaluation import Evaluation, Sources
from .._language import RUN, TABLE, Explainer, Link, Node, Note, Read, ReadFinder, Run
from .._model import Absent, Finding, Item, Outcome, Unknown, make_tuple, sentence
from .._packs import Rule
from .conditions import Judgement
from .drafts import DraftFinding
from .reasons import reason
from .unknowns import needs_of

_SUBJECT, _LABEL = map(Finding._fields.index, ("subject", "subject_label"))
_RATIONALE, _SOURCES = map(Finding._fields.index, ("rationale", "sources"))
_VOIDS = DraftFinding._fields.index("voids")


class _Prepared:
    """What all of a rule's findings with one outcome have in common, whatever the record."""

    def __init__(self, rule: Rule, outcome: Outcome, *, provisional: bool) -> None:
        unmet = outcome in ("violated", "review") and not rule.caution
        finding = Finding(
            rule=rule.id,
            title=(rule.found or f"Not met: {rule.title}") if unmet else rule.title,
            kind=rule.kind,
            outcome=outcome,
            sections=rule.sections,
            citation=rule.citation,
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
        self.is_simply_met = outcome == "met" and not (rule.reads_results or TABLE in rule.require.uses)
        self.own_sentences = rule.sentences if self.is_simply_met and "met" in rule.sentences.written else None
        self.needs_attention = outcome in ("violated", "missing", "review")
        # The variable of the row that it voids or concerns, and the fields of a draft from `voids` on.
        self.row_key = (rule.voids or rule.loops.keys[0]) if rule.loops and (rule.voids or rule.blocks) else ""
        draft = DraftFinding(finding, blocks=rule.blocks, waivable=rule.waivable)
        self.effects_without_a_row = draft[_VOIDS:]
        self.effects_on_a_row = draft._replace(voids=bool(rule.voids))[_VOIDS:]


def draft_finding(judgement: Judgement, evaluation: Evaluation) -> DraftFinding:
    """This runs for every finding, so it is written for speed. It fills in a copy of what is prepared for the rule."""
    rule, env, subject = judgement.rule, judgement.env, judgement.subject
    run = env[RUN]
    prepared = None if run.provisional else rule.prepared.get(judgement.outcome)
    if prepared is None or prepared.rule is not rule:  # A changed copy of a rule shares its store.
        prepared = _prepare(rule, judgement.outcome, run)

    notes: list[Note] = []
    words = prepared.own_sentences and prepared.own_sentences.say("met", env, subject, notes)
    if not words:
        explainer = Explainer(subject, prepared.binding, notes)
        if prepared.is_simply_met:
            words = explainer.explain(rule.require, env, True)
        else:
            words = reason(judgement, explainer, evaluation)

    fields = prepared.fields.copy()
    opening = ""
    if subject is not None:
        fields[_SUBJECT], fields[_LABEL], opening = run.row_names.get(subject) or _name_row(subject, run)
    if opening:
        fields[_RATIONALE] = f"{opening}{words}{prepared.closing}"
    else:
        fields[_RATIONALE] = f"{words[:1].upper()}{words[1:]}{prepared.closing}"
    fields[_SOURCES] = Sources(evaluation, notes)
    finding = make_tuple(Finding, fields)

    if prepared.row_key and isinstance(row := env.get(prepared.row_key), Item):
        draft = make_tuple(DraftFinding, (finding, judgement, row) + prepared.effects_on_a_row)  # noqa: RUF005
    else:
        draft = make_tuple(DraftFinding, (finding, judgement, None) + prepared.effects_without_a_row)  # noqa: RUF005
    return _needing_attention(draft, judgement) if prepared.needs_attention else draft


def _prepare(rule: Rule, outcome: Outcome, run: Run) -> _Prepared:
    """Provisional findings are few, so what is prepared for them is not kept."""
    prepared = _Prepared(rule, outcome, provisional=run.provisional)
    if not run.provisional:
        rule.prepared[outcome] = prepared
    return prepared


def _name_row(subject: Item, run: Run) -> tuple[str, str, str]:
    """Its path, its label, and the words with which a rationale about it opens."""
    label = subject.label
    names = run.row_names[subject] = subject.path, label, f"{sentence(label)}: " if label else ""
    return names


def _needing_attention(draft: DraftFinding, judgement: Judgement) -> DraftFinding:
    rule, outcome, _, basis, _ = judgement
    if outcome == "missing" and isinstance(basis, Unknown):
        draft = draft.changed(needs=needs_of(basis.causes))
    elif outcome == "violated" and (rule.impossible or isinstance(basis, Unknown)):
        draft = draft._replace(voids=False, waivable=False, impossible=True)
    return _with_linked_reasons(draft, judgement) if "link" in rule.require.uses else draft


def on_its_void_row(draft: DraftFinding, run: Run) -> DraftFinding:
    """In nested lists, a finding lapses with whichever row around its subject is void, unless it voids one itself."""
    if not run.voided or draft.row is None or draft.judgement is None:
        return draft
    subject = draft.judgement.subject
    if subject is None or draft.voids_its_row:
        return draft
    return draft._replace(row=next((row for row in subject.lineage() if row in run.voided), draft.row))


def _with_linked_reasons(draft: DraftFinding, judgement: Judgement) -> DraftFinding:
    """A finding that rests on a linked record's verdict carries that record's reasons."""
    from .links import grounds

    reads: Iterable[Read]
    if isinstance(judgement.basis, Unknown):
        reads = (cause for cause in judgement.basis.causes if isinstance(cause, Absent))
    else:
        reads = ReadFinder(calculated=False).reads(judgement.rule.require, judgement.env)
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
