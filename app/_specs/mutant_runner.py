"""Tries mutants against a pack's scenarios.

Records are read once. A mutant is first run on just the rules and results that it touches; only where one of them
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
from .grammar import StepFailure
from .mutants import Mutant, with_definitions_behind
from .record import copied
from .script import Check
from .state import ScenarioReview

RuleEffects = dict[str | Definition, list[object]]  # By a rule's id, or by result.


class _TestedRecord(NamedTuple):
    """One record, what the scenarios say of it, and what the unchanged pack makes of it."""

    reviewed: ScenarioReview
    evaluation: Evaluation
    checks: list[Check]
    effects: RuleEffects


class _MutatedPack(NamedTuple):
    """With the rules and the results that its change can reach."""

    pack: Pack
    rules: list[Rule]
    results: list[str]


class MutantRunner:
    """Refuses scenarios that fail as they stand, since they would seem to catch everything."""

    def __init__(self, pack: Pack, checker: Checker, checks: Iterable[tuple[Place, Check]]) -> None:
        self._pack = pack
        self._behind_rules = {rule.id: definitions_behind(rule.conditions) for rule in pack.rules}
        self._behind = {each: with_definitions_behind(each) for each in pack.names.definitions.values()}
        records: dict[int, _TestedRecord] = {}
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
                if id(reviewed) not in records:
                    effects = _effects(evaluation_of(review), pack.rules, list(pack.results))
                    records[id(reviewed)] = _TestedRecord(reviewed, evaluation_of(review), checks=[], effects=effects)
                records[id(reviewed)].checks.append(check)
        if problems:
            raise InputError(problems)
        self._records = list(records.values())
        self._claims = {id(record): " ".join(each.claim.text for each in record.checks) for record in self._records}

    def catches(self, mutant: Mutant) -> bool | None:
        """None if the mutant is no valid pack."""
        with localcontext(EXACT), ExitStack() as stack:
            try:
                mutated = stack.enter_context(self._changed(mutant))
            except (InputError, Unreadable):
                owner = mutant.owner
                source = str(owner.written[mutant.key]) if isinstance(owner, Rule) else mutant.holder.source
                # This raises if the unchanged source is refused too, as the fault is then not the mutant's.
                with self._changed(mutant._replace(source=source)):
                    return None
            for record in self._likeliest_first(mutated.rules):
                if _is_caught(record, mutated):
                    # It goes first, as it may well catch the next mutant too.
                    self._records = [record, *(other for other in self._records if other is not record)]
                    return True
        return False

    def _likeliest_first(self, rules: list[Rule]) -> list[_TestedRecord]:
        """Those whose scenarios name one of these rules come first."""
        names = [f'"{name}"' for rule in rules[:8] for name in (rule.title, rule.id)]
        return sorted(self._records, key=lambda record: not any(name in self._claims[id(record)] for name in names))

    @contextmanager
    def _changed(self, mutant: Mutant) -> Iterator[_MutatedPack]:
        pack = self._pack
        owner = mutant.owner
        if isinstance(owner, Rule):
            written = copied(owner.written)
            written[mutant.key] = Text(mutant.source, mutant.place)
            yield self._recompiled([owner._replace(written=written)], results=[])
            return
        # Compiled expressions hold their definitions, so those are changed in place and then put back.
        bodies = {each: each.body for each, behind in self._behind.items() if owner in behind and each.body}
        holder = mutant.holder
        source = holder.source
        holder.source = mutant.source
        try:
            for each in bodies:
                each.body = None
            for each in bodies:
                pack.names.body(each)
            rules = [rule for rule in pack.rules if owner in self._behind_rules[rule.id]]
            yield self._recompiled(rules, results=[each.name for each in bodies if each.is_result])
        finally:
            holder.source = source
            for each, body in bodies.items():
                each.body = body

    def _recompiled(self, rules: list[Rule], *, results: list[str]) -> _MutatedPack:
        pack = self._pack
        reader = RuleReader(pack.names, pack.results, pack.about, approvable=bool(pack.approvals_clause))
        fresh = {rule.id: reader.read(_without_sentences(rule.written), rule.limit_set) for rule in rules}
        changed = pack._replace(rules=tuple(fresh.get(rule.id, rule) for rule in pack.rules))
        return _MutatedPack(changed, list(fresh.values()), results)


def _without_sentences(written: Map) -> Map:
    """They may name a comparison that the mutant lacks, and a change of wording is no catch."""
    bare = Map(written.place)
    bare.update((key, value) for key, value in written.items() if key not in SENTENCE_KEYS)
    return bare


def _is_caught(record: _TestedRecord, mutated: _MutatedPack) -> bool:
    if _effects(record.evaluation, mutated.rules, mutated.results).items() <= record.effects.items():
        return False
    unchanged, decisions, provisional = record.reviewed
    assert isinstance(unchanged, Review)
    review = assess(
        mutated.pack, record.evaluation.record, linked=unchanged.linked, decisions=decisions, provisional=provisional
    )
    try:
        for check in record.checks:
            judge_by(check, review)
    except StepFailure:
        return True
    return False


def _effects(evaluation: Evaluation, rules: Iterable[Rule], results: list[str]) -> RuleEffects:
    """The outcomes and the numbers, with the gate as it stood in the unchanged review."""
    facts = _without_memory(evaluation.facts)
    calculating = [_without_memory(run) for run in (evaluation.released, evaluation.provisional) if run]
    unheld = _without_memory(evaluation.released)
    unheld.hold(())
    effects: RuleEffects = {}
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


def _without_memory(run: Run) -> Run:
    """The same run, with nothing remembered."""
    duplicate = copy(run)
    duplicate.memo, duplicate.env = {}, {**run.env, RUN: duplicate}
    return duplicate
