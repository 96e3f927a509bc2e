"""Chooses the words of a finding: the rule's own sentence where one fits, or else one made from its expression."""

from .._evaluation import Evaluation
from .._language import RUN, Explainer, no_rows
from .._model import NoRows, Unknown, sentences
from .conditions import Judgement
from .unknowns import why_unknown

REFERRED = "A reviewer must decide this"


def reason(judgement: Judgement, explainer: Explainer, evaluation: Evaluation) -> str:
    rule, outcome, env, basis, subject = judgement
    if isinstance(basis, Unknown):
        opening = "this is not checked" if outcome == "not_applicable" else ""
        return why_unknown(basis.causes, subject, opening)
    if outcome == "not_applicable":
        return _why_not_applicable(judgement, explainer)
    if outcome == "review" and rule.caution:
        return rule.caution.removesuffix(".")
    key = "met" if outcome == "met" else "not_met"
    if rule.raises_doubts and rule.reads_results:  # The gate has yet to release them, so no sentence may name them.
        own = rule.sentences.say(key, {**env, RUN: evaluation.facts}, subject, explainer.notes)
        if outcome == "met":
            return own or rule.title
        return own or rule.found or f"this does not hold: {rule.title}"
    origins = explainer.origins(rule.require, env)
    if outcome == "review" and (own := rule.sentences.say("to_review", env, subject, explainer.notes)):
        return sentences([own, *origins])
    own = rule.sentences.say(key, env, subject, explainer.notes)
    words = sentences([own or explainer.explain(rule.require, env, wanted=True), *origins])
    if outcome == "review" and rule.review_if:
        words += f". {REFERRED}"
        if not (own or rule.review_if.is_literal):
            words += f", as {explainer.explain(rule.review_if, env, wanted=None)}"
    return words


def _why_not_applicable(judgement: Judgement, explainer: Explainer) -> str:
    rule, _, env, condition, subject = judgement
    assert not isinstance(condition, Unknown)
    if rule.loops and not judgement.has_its_rows:  # Only a sentence that names no row can fit.
        rowless = {**env, **dict.fromkeys(rule.loops.keys, Unknown(NoRows("rows")))}
        own = rule.sentences.say("does_not_apply", rowless, subject=None, notes=[])
    else:
        own = rule.sentences.say("does_not_apply", env, subject, explainer.notes)
    if condition is None:
        assert rule.loops
        return own or f"this does not apply, as {no_rows(rule.loops)}"
    why = own or f"this does not apply, as {explainer.explain(condition, env, wanted=None)}"
    return sentences([why, *explainer.origins(condition, env)])
