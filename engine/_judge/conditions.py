"""Evaluates rules on facts. Words come later, from the same expressions."""

from collections.abc import Iterable
from typing import NamedTuple

from .._language import Env, Node, Run, Truth, settle
from .._model import Held, Impossible, Item, Outcome, Unknown, make_tuple
from .._packs import Rule


class Judgement(NamedTuple):
    """`basis` is the condition that decided it, or what was unknown; None if there were no rows to judge."""

    rule: Rule
    outcome: Outcome
    env: Env
    basis: Node | Unknown | None

    @property
    def subject(self) -> Item | None:
        """The innermost row of `for_each`."""
        loops = self.rule.loops
        if loops and isinstance(row := self.env.get(loops.keys[-1]), Item):
            return row
        for key in loops.keys[-2::-1] if loops else ():
            if isinstance(row := self.env.get(key), Item):
                return row
        return None

    @property
    def path(self) -> str:
        subject = self.subject
        return "" if subject is None else subject.path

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
                judgements += _judge_each_row(rule, env)
            else:
                judgements.append(_judge_once(rule, env, applies=True))
        except Exception as fault:  # It goes on up: a rule that raises is never a pass.
            fault.add_note(f"while judging the rule '{rule.id}' ({rule.place})")
            raise
    return judgements


def _judge_each_row(rule: Rule, env: Env) -> list[Judgement]:
    assert rule.loops
    guard: Truth = rule.guard.run(env) if rule.guard else True
    if guard is False:
        return [Judgement(rule, "not_applicable", env, rule.guard)]
    condition, judgements = rule.loops.condition, []
    for scope in rule.loops.scopes(env):
        if isinstance(scope, Unknown):
            judgements.append(_undecided(rule, env, (guard, scope)))
            continue
        applies = settle((guard, condition.run(scope)), deciding=False) if condition else guard
        if applies is not False:
            judgements.append(_judge_once(rule, scope, applies))
    return judgements or [Judgement(rule, "not_applicable", env, None)]


def _judge_once(rule: Rule, env: Env, applies: Truth) -> Judgement:
    """For the whole record or one row. `applies` is what the conditions of its loops gave: true, or unknown."""
    if rule.when:
        applies = settle((applies, rule.when.run(env)), deciding=False)
        if applies is False:
            return Judgement(rule, "not_applicable", env, rule.when)
    holds: Truth = rule.require.run(env)
    if holds is True:
        return make_tuple(Judgement, (rule, "met", env, rule.require))
    if holds is not False or applies is not True:
        return _undecided(rule, env, (applies, holds))
    referred = rule.review_if.run(env) if rule.review_if else rule.raises_doubts
    if isinstance(referred, Unknown):
        return _undecided(rule, env, (referred,))
    return Judgement(rule, "review" if referred else "violated", env, rule.require)


def _undecided(rule: Rule, env: Env, parts: tuple[Truth, ...]) -> Judgement:
    """At least one of the parts is unknown."""
    causes = [cause for part in parts if isinstance(part, Unknown) for cause in part.causes]
    outcome = outcome_of(causes)
    if rule.only_if_given and outcome == "missing":
        outcome = "not_applicable"
    elif rule.raises_doubts and outcome == "violated":  # It cannot be worked out, which does not void a test.
        outcome = "review"
    return Judgement(rule, outcome, env, Unknown(*dict.fromkeys(causes)))


def outcome_of(causes: Iterable[object]) -> Outcome:
    """The outcome of a rule or a result that is unknown for these causes."""
    sorts = set(map(type, causes))
    if Impossible in sorts:
        return "violated"
    return "withheld" if sorts == {Held} else "missing"
