"""Puts a judgement into words."""

from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple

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
from .links import grounds
from .supposing import Supposition
from .unknowns import needs_of, why_unknown

REFERRED = "A reviewer must decide this"


class Other(NamedTuple):
    """An other reading of a doubt. Those of one doubt with the same `subject` exclude each other."""

    says: str
    supposed: Callable[[], Supposition | None]
    subject: Hashable = None
    may_lack_data: bool = False


class Case(NamedTuple):
    """A finding, with what the gate needs to know of it. The engine's own findings have no judgement."""

    finding: Finding
    judgement: Judgement | None = None
    row: Item | None = None  # The row that it voids; or, if it blocks results, the row that it concerns.
    voids: bool = False
    blocks: tuple[str, ...] = ()
    waivable: bool = False
    impossible: bool = False
    approved_in_time: bool | None = None  # None where no approval names it.
    for_want_of_rows: bool = False  # Whether it would not be violated if no row were void.
    others: tuple[Other, ...] = ()  # For one of the engine's own doubts.

    def changed(self, **changes: object) -> "Case":
        return self._replace(finding=self.finding._replace(**changes))  # type: ignore[arg-type]

    def adding(self, text: str, **changes: object) -> "Case":
        return self.changed(rationale=f"{self.finding.rationale} {text}", **changes)


_SUBJECT, _LABEL = map(Finding._fields.index, ("subject", "subject_label"))
_RATIONALE, _SOURCES = map(Finding._fields.index, ("rationale", "sources"))
_VOIDS = Case._fields.index("voids")


class _Blank:
    """What all of a rule's cases with one outcome have in common, whatever the record."""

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
        # The variable of the row that it voids or concerns, and the fields of a case from `voids` on.
        self.row_key = (rule.voids or rule.loops.keys[0]) if rule.loops and (rule.voids or rule.blocks) else ""
        case = Case(finding, blocks=rule.blocks, waivable=rule.waivable)
        self.effects_without_a_row = case[_VOIDS:]
        self.effects_on_a_row = case._replace(voids=bool(rule.voids))[_VOIDS:]


def case_of(judgement: Judgement, evaluation: Evaluation) -> Case:
    """This runs for every finding, so what does not depend on the record is prepared once for each rule."""
    rule, outcome, env, _ = judgement
    run = env[RUN]
    blank = rule.blanks.get((outcome, run.provisional))
    if blank is None or blank.rule is not rule:
        blank = rule.blanks[outcome, run.provisional] = _Blank(rule, outcome, provisional=run.provisional)
    subject = judgement.subject if rule.loops else None
    explainer = Explainer(subject, blank.binding)
    if blank.is_simply_met:  # As most are.
        own = _said("met", rule, env, explainer) if blank.has_sentence else None
        words = own or explainer.explain(rule.require, env, True)
    else:
        words = _reason(judgement, explainer, evaluation)
    fields, opening = blank.fields.copy(), ""
    if subject is not None:
        fields[_SUBJECT], fields[_LABEL], opening = run.row_names.get(subject) or _name_row(subject, run)
    fields[_RATIONALE] = f"{opening}{words}{blank.closing}" if opening else sentence(words) + blank.closing
    fields[_SOURCES] = Sources(evaluation, explainer.notes)
    finding = make_tuple(Finding, fields)
    if blank.row_key and isinstance(row := env.get(blank.row_key), Item):
        case = make_tuple(Case, (finding, judgement, row, *blank.effects_on_a_row))
    else:
        case = make_tuple(Case, (finding, judgement, None, *blank.effects_without_a_row))
    return _needing_attention(case, judgement) if blank.needs_attention else case


def _name_row(subject: Item, run: Run) -> tuple[str, str, str]:
    label = subject.label
    names = run.row_names[subject] = subject.path, label, label and f"{sentence(label)}: "
    return names


def _needing_attention(case: Case, judgement: Judgement) -> Case:
    rule, outcome, _, basis = judgement
    if outcome == "missing" and isinstance(basis, Unknown):
        case = case.changed(needs=needs_of(basis.causes))
    elif outcome == "violated" and (rule.impossible or isinstance(basis, Unknown)):
        case = case._replace(voids=False, waivable=False, impossible=True)
    return _traced(case, judgement) if "link" in rule.require.uses else case


def _reason(judgement: Judgement, explainer: Explainer, evaluation: Evaluation) -> str:
    """The rule's own sentence where it has one that fits; otherwise one that is made from its expression."""
    rule, outcome, env, basis = judgement
    if isinstance(basis, Unknown):
        return why_unknown(basis.causes, explainer.subject, "this is not checked" * (outcome == "not_applicable"))
    if outcome == "not_applicable":
        why = _own("does_not_apply", rule, env, explainer)
        why = why or f"this does not apply, as {explainer.explain(basis, env, None) if basis else _no_rows(rule)}"
        return sentences([why, *explainer.origins(basis, env)]) if basis else why
    if outcome == "review" and rule.caution:
        return rule.caution.removesuffix(".")
    if rule.raises_doubts and rule.reads_results:  # The gate has yet to release them, so no sentence may name them.
        own = _own("met" if outcome == "met" else "not_met", rule, {**env, RUN: evaluation.facts}, explainer)
        return own or (rule.title if outcome == "met" else rule.found or f"this does not hold: {rule.title}")
    if outcome == "review" and (own := _own("to_review", rule, env, explainer)):
        return sentences([own, *explainer.origins(rule.require, env)])
    own = _own("met" if outcome == "met" else "not_met", rule, env, explainer)
    words = sentences([own or explainer.explain(rule.require, env, True), *explainer.origins(rule.require, env)])
    if outcome == "review" and rule.review_if:
        plain = own or rule.review_if.is_literal
        words += f". {REFERRED}" + ("" if plain else f", as {explainer.explain(rule.review_if, env, None)}")
    return words


def _own(key: str, rule: Rule, env: Env, explainer: Explainer) -> str | None:
    if (loops := rule.loops) and loops.keys[-1] not in env:
        return _own_without_rows(rule, env)
    return _said(key, rule, env, explainer)


def _said(key: str, rule: Rule, env: Env, explainer: Explainer) -> str | None:
    said = rule.sentences.say(key, env, explainer.subject)
    if said is None:
        return None
    text, nodes, scope = said
    for node in nodes or (() if key == "does_not_apply" else (rule.require,)):
        explainer.notes.append((node, scope))
    return text


def _own_without_rows(rule: Rule, env: Env) -> str | None:
    """A rule of each row that does not apply at all. Only a sentence that names no row fits."""
    assert rule.loops
    rowless = {**env, **dict.fromkeys(rule.loops.keys, Unknown(Lacking("rows")))}
    said = rule.sentences.say("does_not_apply", rowless, None)
    return said[0] if said else None


def on_its_void_row(case: Case, run: Run) -> Case:
    """In nested lists, a finding lapses with whichever row around its subject is void, unless it voids one itself."""
    subject = case.judgement.subject if case.judgement and case.row is not None and run.voided else None
    if subject is None or (case.voids and case.finding.outcome == "violated"):
        return case
    return case._replace(row=next((row for row in subject.lineage() if row in run.voided), case.row))


def _traced(case: Case, judgement: Judgement) -> Case:
    """A finding that rests on a linked record's verdict carries that record's reasons."""
    reads: Iterable[Read]
    if isinstance(judgement.basis, Unknown):
        reads = (cause for cause in judgement.basis.causes if isinstance(cause, Absent))
    else:
        reads = Reader(calculated=False).reads(judgement.rule.require, judgement.env)
    for link in dict.fromkeys(item for item, name in reads if isinstance(item, Link) and item.turns_on_verdict(name)):
        because = (*case.finding.because, *grounds(link.review))
        case = case.adding(f"There: {link.review.summary}", because=because)
    return case


def rationale(words: str, subject: Item | None, citation: str) -> str:
    about = subject.label if subject is not None else ""
    return sentence(f"{about}: {words}" if about else words) + (f" ({citation})." if citation else ".")


def _no_rows(rule: Rule) -> str:
    assert rule.loops
    return no_rows(rule.loops)


def with_shown_values(case: Case, runs: Iterable[Run]) -> Case:
    """Adds what the rule `shows` to a finding that needs attention, from the first run that knows it."""
    judgement = case.judgement
    if judgement is None or case.finding.outcome not in ("violated", "review") or not judgement.has_its_rows:
        return case
    for node in judgement.rule.shows:
        if words := next(filter(None, (_shown(node, judgement, run) for run in runs)), None):
            case = case.adding(words)
    return case


def _shown(node: Node, judgement: Judgement, run: Run) -> str | None:
    env = {**judgement.env, RUN: run}
    if isinstance(node.run(env), Unknown):
        return None
    mark = " (provisional)" if run.provisional and node.results else ""
    return f"{sentence(Explainer(judgement.subject).term(node, env))}{mark}."
