"""Comparisons and three-valued logic."""

import operator
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from .._model import Unknown, Unreadable, unknown_among
from .nodes import Env, Loops, Node, Runner
from .types import TRUTH

Truth = bool | Unknown
SIGNS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
    "==": operator.eq,
    "!=": operator.ne,
}
MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "==", "!=": "!="}


def settle(values: Iterable[Truth], deciding: bool) -> Truth:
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


def opposite(value: Truth) -> Truth:
    return value if isinstance(value, Unknown) else not value


def connect(word: str, parts: tuple[Node, ...]) -> Node:
    runners, deciding = [part.run for part in parts], word == "or"
    return Node(word, TRUTH, lambda env: settle((runner(env) for runner in runners), deciding), parts)


def negate(part: Node) -> Node:
    run = part.run
    return Node("not", TRUTH, lambda env: opposite(run(env)), (part,))


def compare(signs: list[str], sides: list[Node]) -> Node:
    """One comparison, kept with its limit on the right; or a range such as `low <= x <= high`."""
    ordered = sides[0].type.name in ("quantity", "date", "time")
    only_matched = sides[0].type.name in ("text", "truth", "item") and set(signs) <= {"==", "!="}
    if not (ordered or only_matched):
        raise Unreadable(f"'{signs[0]}' cannot be applied to {sides[0].type.words}.", "Compare quantities or times.")
    if len(signs) == 1:
        if sides[0].op == "literal":
            signs, sides = [MIRRORED[signs[0]]], sides[::-1]
        return Node("compare", TRUTH, _comparison(signs[0], *sides), tuple(sides), signs[0])
    if len(signs) > 2 or set(signs) - {"<", "<="}:
        raise Unreadable("A range is written low <= value <= high.", "Rewrite it so, or use `and`.")
    parts = (compare([MIRRORED[signs[0]]], [sides[1], sides[0]]), compare(signs[1:], sides[1:]))
    return Node("range", TRUTH, connect("and", parts).run, parts)


def _comparison(sign: str, left: Node, right: Node) -> Runner:
    test, run_left, run_right = SIGNS[sign], left.run, right.run
    if left.type.name == "item":  # Identity is the only equality that rows have.
        same = sign == "=="

        def identical(env: Env) -> Truth:
            one, other = run_left(env), run_right(env)
            unknown = unknown_among((one, other))
            return (one is other) is same if unknown is None else unknown

        return identical
    if right.op == "literal":
        limit = right.data
        return lambda env: test(run_left(env), limit)
    return lambda env: test(run_left(env), run_right(env))


def member_of(value: Node, among: Node) -> Node:
    def run(env: Env) -> Truth:
        wanted, options = value.run(env), among.run(env)
        unknown = unknown_among((wanted, options))
        return settle((option == wanted for option in options), True) if unknown is None else unknown

    return Node("in", TRUTH, run, (value, among))


def quantify(word: str, each: Node) -> Node:
    """`all` or `any`. A row whose filter is unknown matters only if it could decide the answer."""
    body, deciding = each.args[0].run, word == "any"
    loops: Loops = each.data

    def verdicts(env: Env) -> Iterator[Truth]:
        for scope in loops.scopes(env):
            if isinstance(scope, Unknown):
                yield scope
            elif (chosen := loops.condition.run(scope) if loops.condition else True) is True:
                yield body(scope)
            elif chosen is not False:
                yield settle((chosen, body(scope)), not deciding)

    return Node(word, TRUTH, lambda env: settle(verdicts(env), deciding), (each,))


def choose(condition: Node, yes: Node, no: Node) -> Node:
    test, run_yes, run_no = condition.run, yes.run, no.run

    def run(env: Env) -> Any:
        chosen = test(env)
        return run_yes(env) if chosen is True else run_no(env) if chosen is False else chosen

    return Node("if", yes.type, run, (condition, yes, no))
