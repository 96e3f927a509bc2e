"""`all` and `any`."""

from collections.abc import Iterator
from typing import ClassVar

from ..._model import Item, Unknown, bare, sentences
from ..calls import Call
from ..explain import Explainer
from ..nodes import RUN, Env, Loops, Node, Runner
from ..types import TRUTH, mismatch
from ..wording import value_text, within
from .logic import Condition, Truth, settle

_MOST_ROWS = 3
_LONGEST_SENTENCE = 35  # In words. The name of the finding's own row may come before it.


class Quantifier(Condition, shared=True):
    """A row whose filter is unknown matters only if it could decide the answer."""

    deciding: ClassVar[bool]  # The value for one row that settles the whole.

    def __init__(self, each: Node, rows: Loops) -> None:
        self.body, self.rows = each.args[0], rows
        super().__init__(TRUTH, each)

    @classmethod
    def build(cls, call: Call) -> Node:
        each, element = call.rows()
        if each.loops is None or element != TRUTH:
            raise mismatch(element, "a condition followed by `for row in list`")
        return cls(each, each.loops)

    def runner(self) -> Runner:
        body = self.body.run
        condition = self.rows.condition

        def of_each_row(env: Env) -> Iterator[Truth]:
            for scope in self.rows.scopes(env):
                if isinstance(scope, Unknown):
                    yield scope
                    continue
                chosen = condition.run(scope) if condition else True
                if chosen is True:
                    yield body(scope)
                elif chosen is not False:
                    yield settle((chosen, body(scope)), deciding=not self.deciding)

        return lambda env: settle(of_each_row(env), deciding=self.deciding)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        value = self.run(env)
        alike = [scope for scope in self.rows.chosen(env) if self.body.run(scope) is value]
        if not alike:
            return no_rows(self.rows, env, explainer.subject)
        if value is self.deciding and value is wanted:  # One row is all that was asked for.
            return self._row(explainer, alike[0], wanted)
        shown = alike[:_MOST_ROWS] if value is self.deciding else [min(alike, key=self.body.distance)]
        reasons = [self._row(explainer, scope, wanted) for scope in shown]
        comply = None if wanted is None else value is wanted
        return sentences([*reasons, _of_the_others(len(alike) - len(shown), comply)])

    def _row(self, explainer: Explainer, scope: Env, wanted: bool | None) -> str:
        row, subject = scope[self.rows.keys[-1]], explainer.subject
        if not isinstance(row, Item):
            name = value_text(row, self.rows.sources[-1].type.element or self.body.type, scope[RUN].zone)
            reason = explainer.explain(self.body, scope, wanted)
            return reason if name in reason else f"for {name}, {reason}"
        is_pair = row.parent is None and "earlier" in row
        explainer.subject = row["earlier"].parent if is_pair else row
        reason = explainer.explain(self.body, scope, wanted)
        explainer.subject = subject
        name = within(row, subject) or row.own_label
        if f"{name} {reason.partition('. ')[0]}".count(" ") >= _LONGEST_SENTENCE:
            return sentences([f"this concerns {name}", reason])
        return f"for {name}, {reason}"


class AllRows(Quantifier, function="all"):
    deciding = False


class AnyRow(Quantifier, function="any"):
    deciding = True


def no_rows(rows: Loops, env: Env | None = None, subject: Item | None = None) -> str:
    return f"there are no {bare(rows.noun(env, subject))}"


def _of_the_others(number: int, comply: bool | None) -> str:
    if not number:
        return ""
    others = "one other" if number == 1 else f"{number:,} others"
    if comply is None:
        return f"it is much the same for {others}"
    if number == 1:
        return f"{others} also {'complies' if comply else 'falls short'}"
    return f"{others} also {'comply' if comply else 'fall short'}"
