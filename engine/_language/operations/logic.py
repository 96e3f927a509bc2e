"""Three-valued logic, and the choice between two values."""

from collections.abc import Iterable, Iterator
from typing import Any, ClassVar

from ..._model import Item, Unknown, listing, sentences, unknown_among
from ..calls import Call
from ..declarations import Operation
from ..explain import Explained, Explainer
from ..nodes import Env, Node, Runner
from ..reads import Read, ReadFinder, ReadsSelectively
from ..types import TRUTH

Truth = bool | Unknown
_SHORT = 28  # Plain facts of up to this many words share a sentence.


def settle(values: Iterable[Truth], *, deciding: bool) -> Truth:
    """`and` where `deciding` is False, `or` where it is True. One deciding value outweighs any unknown one."""
    unknowns = []
    for value in values:
        if value is deciding:
            return deciding
        if type(value) is Unknown:
            unknowns.append(value)
    if not unknowns:
        return not deciding
    merged = unknown_among(unknowns)
    assert merged is not None
    return merged


class Condition(Operation, Explained, shared=True):
    gives = TRUTH
    words = "the condition"
    notation = None

    def unremarkable(self, env: Env) -> bool:
        """Whether it came out as any reader would assume, so that a choice by it needs no remark."""
        return False


class Connective(Condition, shared=True):
    deciding: ClassVar[bool]  # The value of one part that settles the whole.

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(TRUTH, *(call.scope.typed(arg, TRUTH) for arg in call.args))

    def runner(self) -> Runner:
        runners = [part.run for part in self.args]
        deciding = self.deciding
        other = not deciding

        def run(env: Env) -> Truth:
            unknowns = []
            for runner in runners:
                value: Truth = runner(env)
                if value is deciding:
                    return deciding
                if value is not other:
                    unknowns.append(value)
            return settle(unknowns, deciding=deciding) if unknowns else other

        return run

    @property
    def conditions(self) -> tuple[Node, ...]:
        return self.args

    def qualifier(self) -> str | None:
        parts = [part.qualifier() or "" for part in self.args]
        return f" {self.name or 'and'} ".join(parts) if all(parts) and len(parts) <= 2 else None

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        """Gives only the parts that decided the outcome."""
        values = [part.run(env) for part in self.args]
        value = settle(values, deciding=self.deciding)
        parts = [part for part, its in zip(self.args, values, strict=True) if its is value]
        if value is self.deciding and (value or wanted is None):
            parts = parts[:1]
        reasons = [explainer.explain(part, env, wanted) for part in parts]
        if wanted is None:
            together = listing(list(dict.fromkeys(reasons)))
            if together.count(" ") < _SHORT:
                return together
        if wanted is self.deciding and wanted is not value and len(set(reasons)) > 1:
            reasons.append(f"mending {'either' if len(parts) == 2 else 'any one'} of these would be enough")
        return sentences(reasons)


class _ShortCircuit(Connective, ReadsSelectively, shared=True):
    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        deciding = next((part for part in self.args if reader.peek(part, env) is self.deciding), None)
        return reader.reads_of_all((deciding,) if deciding else self.args, env)


class And(_ShortCircuit, operator="and"):
    deciding = False

    @property
    def conjuncts(self) -> tuple[Node, ...]:
        return self.args


class Or(_ShortCircuit, operator="or"):
    deciding = True


def all_of(parts: tuple[Node, ...]) -> Node:
    return And(TRUTH, *parts)


class Not(Condition, operator="not"):
    takes = (TRUTH,)

    def runner(self) -> Runner:
        part = self.args[0].run

        def run(env: Env) -> Truth:
            value = part(env)
            return value if type(value) is Unknown else not value

        return run

    @property
    def is_simple(self) -> bool:  # type: ignore[override]
        return self.args[0].field is not None

    @property
    def conditions(self) -> tuple[Node, ...]:
        return self.args

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        return explainer.explain(self.args[0], env, None if wanted is None else not wanted)


class IfElse(Operation, Explained, ReadsSelectively, operator="if"):
    """Its arguments are the condition and the two branches. A derivation follows the branch that is chosen."""

    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        condition = call.scope.typed(call.args[0], TRUTH)
        branches = call.scope.alike(call.args[1:], call.hint)
        return cls(branches[0].type, condition, *branches)

    def runner(self) -> Runner:
        test, yes, no = (part.run for part in self.args)

        def run(env: Env) -> Any:
            chosen = test(env)
            if chosen is True:
                return yes(env)
            return no(env) if chosen is False else chosen

        return run

    @property
    def may_be_a_figure(self) -> bool:
        return self.args[1].may_be_a_figure or self.args[2].may_be_a_figure

    @property
    def conditions(self) -> tuple[Node, ...]:
        condition, yes, no = self.args
        return yes, condition, no

    def branch(self, env: Env) -> Node:
        condition, yes, no = self.args
        chosen = condition.run(env)
        if chosen is True:
            return yes.branch(env)
        return no.branch(env) if chosen is False else self

    def meaning(self, env: Env) -> tuple[Node, Env]:
        chosen = self.branch(env)
        return (self, env) if chosen is self else chosen.meaning(env)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        condition, yes, no = self.args
        chosen = no if env and condition.run(env) is False else yes
        return chosen.noun(env, subject)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        condition, yes, no = self.args
        chosen = yes if condition.run(env) is True else no
        if isinstance(condition, Condition) and condition.unremarkable(env):
            return explainer.explain(chosen, env, wanted)
        return sentences([explainer.explain(condition, env, wanted=None), explainer.explain(chosen, env, wanted)])

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        condition, yes, no = self.args
        yield from reader.reads(condition, env)
        chosen = reader.peek(condition, env)
        if chosen is None or chosen is True:
            yield from reader.reads(yes, env)
        if chosen is None or chosen is False:
            yield from reader.reads(no, env)
