"""A value against a limit or a range."""

import operator
from collections.abc import Callable
from datetime import UTC
from decimal import Decimal
from functools import cached_property
from typing import Any

from ..._model import NUMBER, Item, Unit, Unreadable, bare, unknown_among
from ..agreement import check_same_rows
from ..calls import Call
from ..declarations import Operation
from ..explain import Explainer, comes_from
from ..figures import figure_text, shared_unit, stated_unit
from ..nodes import Env, Node, Runner
from ..types import TRUTH, Type
from ..wording import value_text
from .logic import Condition, Connective

SIGNS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
    "==": operator.eq,
    "!=": operator.ne,
}
_MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "==", "!=": "!="}
_NEGATED = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}
_DEMANDED = {"<=": "at most ", ">=": "at least ", "<": "under ", ">": "over ", "==": "", "!=": "other than "}
_FOUND = _DEMANDED | {"<=": "no more than ", ">=": "no less than ", "<": "less than ", ">": "more than "}
_IN_TIME = _DEMANDED | {"<=": "no later than ", ">=": "no earlier than ", "<": "before ", ">": "after "}


class Comparison(Condition, operator="compare"):
    """It is kept with its limit on the right."""

    def __init__(self, sign: str, left: Node, right: Node) -> None:
        if left.is_literal:
            sign, left, right = _MIRRORED[sign], right, left
        self.sign, self._test = sign, SIGNS[sign]
        self.stated_unit = stated_unit(left, right)
        self._endings: dict[object, str] = {}  # The words for a limit that is written out are made once.
        self.is_simple = left.type.name in ("quantity", "time", "date") and left.is_named and right.is_named
        super().__init__(TRUTH, left, right)

    @classmethod
    def build(cls, call: Call) -> Node:
        signs = call.syntax.value.split()
        sides = list(map(call.scope.as_compared, call.scope.alike(call.args)))
        ordered = sides[0].type.name in ("quantity", "date", "time")
        only_matched = sides[0].type.name in ("text", "truth", "item") and set(signs) <= {"==", "!="}
        if not (ordered or only_matched):
            cause = f"'{signs[0]}' cannot be applied to {sides[0].type.words}."
            raise Unreadable(cause, "Compare quantities or times.")
        if sides[0].type.members:
            check_same_rows(sides[0].type, sides[1].type)
        if len(signs) == 1:
            return cls(signs[0], *sides)
        if len(signs) > 2 or set(signs) - {"<", "<="}:
            raise Unreadable("A range is written low <= value <= high.", "Rewrite it so, or use `and`.")
        return WithinRange(TRUTH, cls(_MIRRORED[signs[0]], sides[1], sides[0]), cls(signs[1], *sides[1:]))

    def runner(self) -> Runner:
        left, right = self.args
        run_left, run_right = left.run, right.run
        test = self._test

        def of_rows(env: Env) -> Any:
            one, other = run_left(env), run_right(env)
            unknown = unknown_among((one, other))
            return test(id(one), id(other)) if unknown is None else unknown

        if left.type.name == "item":  # Identity is the only equality that rows have.
            return of_rows
        if right.is_literal:
            limit = right.constant
            return lambda env: test(run_left(env), limit)
        return lambda env: test(run_left(env), run_right(env))

    def distance(self, env: Env) -> Decimal:
        left, right = self.args
        gap = left.run(env) - right.run(env) if left.type.unit else None
        return abs(gap) if isinstance(gap, Decimal) else Decimal(0)

    def qualifier(self) -> str | None:
        left, right = self.args
        if not (left.is_named and right.is_named) or left.type.name == "item":
            return None
        limit = value_text(right.constant, left.type, UTC) if isinstance(right.constant, str) else right.noun()
        return f"whose {bare(left.noun())} is {self.relations(_DEMANDED)[self.sign]}{limit}"

    def relations(self, of_quantities: dict[str, str]) -> dict[str, str]:
        return _IN_TIME if self.args[0].type.name in ("time", "date") else of_quantities

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        left, right = self.args
        value = left.run(env)
        holds = self._test(value, right.run(env))
        unit = self.stated_unit or shared_unit(left, right, env)
        found = figure_text(left, env, value, unit, (right.run,)) if unit else explainer.value(left, env, value)
        if not right.is_literal:
            if left.is_direct:  # So that the value's source comes before the limit's.
                explainer.notes.append((left, env))
            bound, afterwards = self.limit_words(explainer, env, unit)
            return explainer.statement(left, env, found, self._ending(explainer, bound, holds, wanted), afterwards)
        key = holds, wanted, explainer.binding, unit and unit.symbol
        ending = self._endings.get(key)
        if ending is None:
            bound, _ = self.limit_words(explainer, env, unit)
            ending = self._endings[key] = self._ending(explainer, bound, holds, wanted)
        return explainer.statement(left, env, found, ending)

    def _ending(self, explainer: Explainer, bound: str, holds: bool, wanted: bool | None) -> str:
        """What follows the value."""
        right = self.args[1]
        stated = holds if wanted is None else wanted  # The ending says what is so, or else what is demanded.
        sign = self.sign if stated else _NEGATED[self.sign]
        if wanted is None:
            is_evident = right.is_literal and (sign in ("==", "!=") or _goes_without_saying(right))
            return "" if is_evident else f", which is {self.relations(_FOUND)[sign]}{bound}"
        if sign == "==" and holds is wanted and right.is_literal:
            return ", as required" if explainer.binding else ", as advised"
        if sign == "!=" and holds is not wanted and right.is_literal:
            return ", which is not allowed" if explainer.binding else ", which is not advised"
        relations = self.relations(_DEMANDED)
        if explainer.binding and sign in ("<=", ">=") and relations is _DEMANDED:
            return f"; {relations[sign]}{bound} is {'allowed' if sign == '<=' else 'required'}"
        return f"; it {explainer.must} be {relations[sign]}{bound}"

    def limit_words(
        self, explainer: Explainer, env: Env, unit: Unit | None, longest: int = 18
    ) -> tuple[str, list[str]]:
        """The limit with its name, and a sentence on it if that would take more words than the `longest`."""
        left, right = self.args
        limit = right.run(env)
        detail = explainer.detail(right, env)
        text = explainer.value(left if isinstance(limit, str) else right, env, limit, unit, (left.run,))
        chosen = right if right.is_named else right.branch(env)
        if chosen.is_literal:
            return text, []
        name = explainer.noun(right, env)
        if not detail:
            return f"{text} ({name})", []
        if name.count(" ") + detail.count(" ") < longest:
            return f"{text} ({name}, from {detail})", []
        return f"{text} ({name})", [comes_from(text, detail)]


def _goes_without_saying(limit: Node) -> bool:
    """No reader needs telling that 3 is more than 0, or that a count of 2 is more than 1."""
    return bool(limit.constant == 0 or (limit.constant == 1 and limit.type.kind == NUMBER))


def shown_type(comparison: Node, env: Env) -> Type:
    """A margin is given in the limit's unit."""
    left, right = comparison.args
    limit = right.branch(env)
    return limit.type if limit.is_stated or left.type.unit is None else left.type


class WithinRange(Connective):
    """`low <= value <= high`, as two comparisons."""

    deciding = False
    args: tuple[Comparison, ...]

    @cached_property
    def _endings(self) -> dict[object, str]:
        """The words for limits that are written out are made once."""
        return {}

    @property
    def is_simple(self) -> bool:  # type: ignore[override]
        return all(part.is_simple for part in self.args)

    def distance(self, env: Env) -> Decimal:
        return min(part.distance(env) for part in self.args)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        lower, upper = self.args
        middle = lower.args[0]
        if upper.args[0] is not middle:
            return super().explain(explainer, env, wanted)
        low, high = lower.args[1], upper.args[1]
        unit = upper.stated_unit or shared_unit(middle, high, env)
        found = explainer.value(middle, env, middle.run(env), unit, (low.run, high.run))
        holds = self.run(env) if wanted is None else None  # It makes no difference to a demand.
        key = holds, wanted, explainer.binding, unit and unit.symbol
        if key in self._endings:
            return explainer.statement(middle, env, found, self._endings[key])
        bounds, afterwards = [], []
        for part in self.args:
            bound, more = part.limit_words(explainer, env, unit, longest=7)
            bounds.append(part.relations(_FOUND if wanted is None else _DEMANDED)[part.sign] + bound)
            afterwards += more
        if holds is False:
            ending = f", which is outside the range of {' and '.join(bounds)}"
        elif wanted is None:
            ending = f", which is {' and '.join(bounds)}"
        else:
            ending = f"; it {explainer.must_be(wanted)} {' and '.join(bounds)}"
        if low.is_literal and high.is_literal and low.type.unit is high.type.unit:
            self._endings[key] = ending
        return explainer.statement(middle, env, found, ending, afterwards)


class AsPrescribed(Operation):
    """A result, rounded as the procedure prescribes before it is compared."""

    notation = None

    def __init__(self, side: Node, unit: Unit, rounded: Callable[[Decimal], Decimal]) -> None:
        self._unit, self._rounded = unit, rounded
        self.is_named = side.is_named
        super().__init__(side.type, side)

    def value(self, exact: Decimal) -> Decimal:
        return self._unit.to_base(self._rounded(self._unit.from_base(exact)))

    @property
    def measure(self) -> Node:
        return self.args[0]

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"{self.args[0].noun(env, subject)}, rounded as the procedure prescribes,"
