"""Evaluates rules on facts. Words come later, from the same expressions."""

from collections.abc import Iterable
from typing import NamedTuple

from .._language import Env, Loops, Node, Run, Truth, settle
from .._model import Impossible, Item, NotReleased, Outcome, Unknown, make_tuple
from .._packs import Rule


class Judgement(NamedTuple):
    rule: Rule
    outcome: Outcome
    env: Env
    basis: Node | Unknown | None  # The condition that decided it, or what was unknown. None if there were no rows.
    subject: Item | None = None  # The innermost row of `for_each`.

    @property
    def path(self) -> str:
        return "" if self.subject is None else self.subject.path

    @property
    def has_its_rows(self) -> bool:
        """False where a rule of each row was settled before any row was reached."""
        return self.rule.loops is None or self.rule.loops.keys[-1] in self.env


def judge(rules: Iterable[Rule], run: Run) -> list[Judgement]:
    judgements: list[Judgement] = []
    env = run.env
    for rule in rules:
        try:
            if rule.loops:
                judgements += _judge_each_row(rule, rule.loops, env)
            else:
                judgements.append(_judge_once(rule, env))
        except Exception as fault:  # It goes on up: a rule that raises is never a pass.
            fault.add_note(f"while judging the rule '{rule.id}' ({rule.place})")
            raise
    return judgements


def _judge_each_row(rule: Rule, loops: Loops, env: Env) -> list[Judgement]:
    guard: Truth = rule.guard.run(env) if rule.guard else True
    if guard is False:
        return [Judgement(rule, "not_applicable", env, rule.guard)]
    condition = loops.condition
    innermost = loops.keys[-1]
    judgements = []
    for scope in loops.scopes(env):
        if isinstance(scope, Unknown):
            judgements.append(_undecided(rule, env, subject=None, parts=(guard, scope)))
            continue
        applies = settle((guard, condition.run(scope)), deciding=False) if condition else guard
        if applies is not False:
            row = scope[innermost]
            subject = row if isinstance(row, Item) else _outer_row(loops, scope)
            judgements.append(_judge_once(rule, scope, subject, applies))
    return judgements or [Judgement(rule, "not_applicable", env, basis=None)]


def _outer_row(loops: Loops, scope: Env) -> Item | None:
    """The subject, where the innermost loop goes through plain values."""
    rows = (scope[key] for key in reversed(loops.keys))
    return next((row for row in rows if isinstance(row, Item)), None)


def _judge_once(rule: Rule, env: Env, subject: Item | None = None, applies: Truth = True) -> Judgement:
    """For the whole record or one row. `applies` is what the conditions of its loops gave: true, or unknown."""
    if rule.when:
        applies = settle((applies, rule.when.run(env)), deciding=False)
        if applies is False:
            return Judgement(rule, "not_applicable", env, rule.when, subject)
    require = rule.require
    holds: Truth = require.run(env)
    if holds is True:
        return make_tuple(Judgement, (rule, "met", env, require, subject))
    if holds is not False or applies is not True:
        return _undecided(rule, env, subject, (applies, holds))
    referred = rule.review_if.run(env) if rule.review_if else rule.raises_doubts
    if isinstance(referred, Unknown):
        return _undecided(rule, env, subject, (referred,))
    return Judgement(rule, "review" if referred else "violated", env, require, subject)


def _undecided(rule: Rule, env: Env, subject: Item | None, parts: tuple[Truth, ...]) -> Judgement:
    """At least one of the parts is unknown."""
    causes = [cause for part in parts if isinstance(part, Unknown) for cause in part.causes]
    outcome = outcome_of(causes)
    if rule.only_if_given and outcome == "missing":
        outcome = "not_applicable"
    elif rule.raises_doubts and outcome == "violated":  # It cannot be worked out, which does not void a test.
        outcome = "review"
    return Judgement(rule, outcome, env, Unknown(*dict.fromkeys(causes)), subject)


def outcome_of(causes: Iterable[object]) -> Outcome:
    """The outcome of a rule or a result that is unknown for these causes."""
    sorts = set(map(type, causes))
    if Impossible in sorts:
        return "violated"
    return "withheld" if sorts == {NotReleased} else "missing"
