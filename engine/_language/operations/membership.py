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
        for option in options.args if options.loops is None else ():
            check_choice(option, value.type)
        return cls(TRUTH, value, options)

    def value(self, value: Any, options: list[Any]) -> Truth:
        return settle((option == value for option in options), True)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        (one, among), holds, zone = self.args, self.run(env), env[RUN].zone
        explainer.note(among, env)
        element = one.type if one.type.field else among.type.element or one.type
        found = value_text(one.run(env), element, zone)
        options = [value_text(each, element, zone) for each in among.run(env) if not isinstance(each, Unknown)]
        unmet = wanted is not None and wanted is not holds
        if among.uses and (one.is_literal or one.key):
            words = f"{found} is {'' if holds else 'not '}listed in {explainer.noun(among, env)}"
            return f"{words}, and it {explainer.must} {'' if wanted else 'not '}be" if unmet else words
        if among.uses:
            named = f"listed in {explainer.noun(among, env)}" + (f" ({listing(options)})" if options else "")
            demand = f"; it {explainer.must} {'' if wanted else 'not '}be {named}"
            ending = demand if unmet else f", which is {'' if holds else 'not '}{named}"
        elif unmet and wanted:
            ending = f"; it {explainer.must} be {listing(options, 'or')}"
        elif wanted is None:
            ending = ""
        else:
            ending = f", which is {'not ' * unmet}{'allowed' if explainer.binding else 'as advised'}"
        return explainer.statement(one, env, found, ending)
