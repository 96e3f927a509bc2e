"""Tries mutants against a pack's scenarios.

Records are typed once. A mutant is first run on just the rules and results that it touches; only where one of them
changes is the record reviewed in full and judged by its scenario's Then steps.
"""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from copy import copy
from decimal import localcontext
from typing import NamedTuple

from ...engine._evaluation import Evaluation, evaluation_of
from ...engine._intake import Map, Text
from ...engine._judge import assess, judge
from ...engine._language import RUN, Definition, Run, definitions_behind
from ...engine._model import EXACT, InputError, Place, Problem, Review, Unknown, Unreadable
from ...engine._packs import SENTENCE_KEYS, Pack, Rule, RuleReader
from .checker import Checker, judge_by
from .draft import copied
from .grammar import StepFailure
from .mutants import Mutant, definitions_of
from .script import Check
from .state import Reviewed

Effects = dict[str | Definition, list[object]]  # By a rule's id, or by result.


class _Case(NamedTuple):
    """One record, what the scenarios say of it, and what the unchanged pack makes of it."""

    reviewed: Reviewed
    evaluation: Evaluation
    checks: list[Check]
    effects: Effects


class MutantRunner:
    """Refuses scenarios that fail as they stand, since they would seem to catch everything."""

    def __init__(self, pack: Pack, checker: Checker, checks: Iterable[tuple[Place, Check]]) -> None:
        self._pack = pack
        self._behind_rules = {rule.id: definitions_behind(rule.conditions) for rule in pack.rules}
        self._behind = {each: definitions_of(each) for each in pack.names.definitions.values()}
        cases: dict[int, _Case] = {}
        problems = []
        for place, check in checks:
            try:
                checker.verify(check)
            except StepFailure as failure:
                problems.append(Problem(place, f"A scenario fails with no change to the pack: {failure}", ""))
                continue
            reviewed = checker.reviewed(check.folder, check.setup)
            review = reviewed.review
            if isinstance(review, Review) and evaluation_of(review).pack is pack and not check.mention:
                if id(reviewed) not in cases:
                    effects = _effects(evaluation_of(review), pack.rules, list(pack.results))
                    cases[id(reviewed)] = _Case(reviewed, evaluation_of(review), [], effects)
                cases[id(reviewed)].checks.append(check)
        if problems:
            raise InputError(problems)
        self._cases = list(cases.values())
        self._claims = {id(case): " ".join(each.claim.text for each in case.checks) for case in self._cases}

    def catches(self, mutant: Mutant) -> bool | None:
        """None if the mutant is no valid pack."""
        with localcontext(EXACT), ExitStack() as stack:
            try:
                pack, rules, results = stack.enter_context(self._changed(mutant))
            except (InputError, Unreadable):
                owner = mutant.owner
                source = str(owner.written[mutant.key]) if isinstance(owner, Rule) else mutant.holder.source
                with self._changed(mutant._replace(source=source)):  # It must be the change that was refused.
                    return None
            for case in self._likeliest_first(rules):
                if _is_caught(case, pack, rules, results):
                    self._cases.sort(key=lambda other: other is not case)  # It may well catch the next one too.
                    return True
        return False

    def _likeliest_first(self, rules: list[Rule]) -> list[_Case]:
        names = [f'"{name}"' for rule in rules[:8] for name in (rule.title, rule.id)]
        return sorted(self._cases, key=lambda case: not any(name in self._claims[id(case)] for name in names))

    @contextmanager
    def _changed(self, mutant: Mutant) -> Iterator[tuple[Pack, list[Rule], list[str]]]:
        """The changed pack, with the rules and results that the change can reach."""
        pack, owner = self._pack, mutant.owner
        if isinstance(owner, Rule):
            written = copied(owner.written)
            written[mutant.key] = Text(mutant.source, mutant.place)
            yield *self._recompiled([owner._replace(written=written)]), []
            return
        # Compiled expressions hold their definitions, so those are changed in place and then put back.
        bodies = {each: each.body for each, behind in self._behind.items() if owner in behind and each.body}
        holder = mutant.holder
        source, holder.source = holder.source, mutant.source
        try:
            for each in bodies:
                each.body = None
            for each in bodies:
                pack.names.body(each)
            rules = [rule for rule in pack.rules if owner in self._behind_rules[rule.id]]
            yield *self._recompiled(rules), [each.name for each in bodies if each.is_result]
        finally:
            holder.source = source
            for each, body in bodies.items():
                each.body = body

    def _recompiled(self, rules: list[Rule]) -> tuple[Pack, list[Rule]]:
        pack = self._pack
        reader = RuleReader(pack.names, pack.results, pack.about, approvable=bool(pack.approvals_clause))
        fresh = {rule.id: reader.read(_without_sentences(rule.written), rule.limit_set) for rule in rules}
        return pack._replace(rules=tuple(fresh.get(rule.id, rule) for rule in pack.rules)), list(fresh.values())


def _without_sentences(written: Map) -> Map:
    """They may name a comparison that the mutant lacks, and a change of wording is no catch."""
    bare = Map(written.place)
    bare.update((key, value) for key, value in written.items() if key not in SENTENCE_KEYS)
    return bare


def _is_caught(case: _Case, pack: Pack, rules: list[Rule], results: list[str]) -> bool:
    if _effects(case.evaluation, rules, results).items() <= case.effects.items():
        return False
    unchanged, decisions, provisional = case.reviewed
    assert isinstance(unchanged, Review)
    review = assess(pack, case.evaluation.record, linked=unchanged.linked, decisions=decisions, provisional=provisional)
    try:
        for check in case.checks:
            judge_by(check, review)
    except StepFailure:
        return True
    return False


def _effects(evaluation: Evaluation, rules: Iterable[Rule], results: list[str]) -> Effects:
    """The outcomes and the numbers, with the gate as it stood in the unchanged review."""
    facts = _afresh(evaluation.facts)
    calculating = [_afresh(run) for run in (evaluation.released, evaluation.provisional) if run]
    unheld = _afresh(evaluation.released)
    unheld.hold(())
    effects: Effects = {}
    with localcontext(EXACT):
        for rule in rules:
            if rule.reads_results and rule.raises_doubts:
                runs = [unheld]
            elif rule.reads_results:
                runs = calculating
            elif rule.kind == "standard":
                runs = calculating[:1]
            else:
                runs = [facts]
            judged = (each for run in runs for each in judge([rule], run))
            effects[rule.id] = [(each.outcome, each.subject is not None and each.subject.path) for each in judged]
        for spec in (evaluation.pack.results[name] for name in results):
            values = (
                spec.definition.value(item, run.env)
                for run in calculating
                for item, _ in evaluation.occasions(spec, run)
            )
            effects[spec.definition] = [None if isinstance(value, Unknown) else value for value in values]
    return effects


def _afresh(run: Run) -> Run:
    """The same run, with nothing remembered."""
    twin = copy(run)
    twin.memo, twin.env = {}, {**run.env, RUN: twin}
    return twin
