"""`in`."""

from typing import Any

from ..._model import Unknown, listing
from ..agreement import check_choice, fits
from ..calls import Call
from ..explain import Explainer
from ..nodes import RUN, Env, Node
from ..types import TRUTH, mismatch
from ..wording import value_text
from .logic import Condition, Truth, settle


class Membership(Condition, operator="in"):
    @classmethod
    def build(cls, call: Call) -> Node:
        value = call.scope.compile(call.args[0])
        options = call.scope.compile(call.args[1], value.type.kind)
        element = options.type.element
        if element is None or element.name in ("item", "list", "log"):
            raise mismatch(options.type, "a list of values")
        if not fits(value, element):
            value = call.scope.typed(call.args[0], element)
        check_choice(value, element)
        if options.loops is None:
            for option in options.args:
                check_choice(option, value.type)
        return cls(TRUTH, value, options)

    def value(self, value: Any, options: list[Any]) -> Truth:
        return settle((option == value for option in options), deciding=True)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        one, among = self.args
        holds = self.run(env)
        unmet = wanted is not None and wanted is not holds
        explainer.note(among, env)
        zone = env[RUN].zone
        element = one.type if one.type.field else among.type.element or one.type
        found = value_text(one.run(env), element, zone)
        options = [value_text(each, element, zone) for each in among.run(env) if not isinstance(each, Unknown)]
        if not among.uses:
            return explainer.statement(one, env, found, _beside_written_options(explainer, options, wanted, unmet))
        listed = f"listed in {explainer.noun(among, env)}"
        is_or_is_not = "is" if holds else "is not"
        if one.is_literal or one.key:
            words = f"{found} {is_or_is_not} {listed}"
            return f"{words}, and it {explainer.must_be(wanted)}" if unmet else words
        if options:
            listed += f" ({listing(options)})"
        ending = f"; it {explainer.must_be(wanted)} {listed}" if unmet else f", which {is_or_is_not} {listed}"
        return explainer.statement(one, env, found, ending)


def _beside_written_options(explainer: Explainer, options: list[str], wanted: bool | None, unmet: bool) -> str:
    """What follows the value, where the pack writes out the list."""
    if wanted is None:
        return ""
    if unmet and wanted:
        return f"; it {explainer.must} be {listing(options, 'or')}"
    allowed = "allowed" if explainer.binding else "as advised"
    return f", which is not {allowed}" if unmet else f", which is {allowed}"
