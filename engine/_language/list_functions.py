"""Functions of a list."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from .._model import TEMPERATURE, Lacking, Unknown, Unreadable, unknown_among
from .calls import Call, Function
from .logic import quantify
from .nodes import RUN, Env, Node, strict
from .parser import Syntax
from .types import PLAIN, TRUTH, Type, mismatch
from .wording import noun


def _reduction(op: str, rows: Node, result: Type, reduce: Callable[[list[Any]], Any], empty: Any = None) -> Node:
    def apply(values: list[Any]) -> Any:
        if not values:
            return Unknown(Lacking(noun(rows))) if empty is None else empty
        unknown = unknown_among(values)
        return reduce(values) if unknown is None else unknown

    return strict(op, result, apply, (rows,), "the different values of {}")


def _extreme(call: Call) -> Node:
    if len(call.args) > 1:
        call = call._replace(args=(Syntax("list", call.args),))
    rows, element = call.rows("quantity", "time", "date")
    return _reduction(call.name, rows, element, max if call.name == "max" else min)


def _sum(call: Call) -> Node:
    rows, element = call.rows("quantity")
    if element.kind == TEMPERATURE:
        raise Unreadable("Temperatures cannot be added up.", "Use mean().")
    return _reduction("sum", rows, element, sum, empty=Decimal(0))


def _mean(call: Call) -> Node:
    rows, element = call.rows("quantity")
    return _reduction("mean", rows, element, lambda values: sum(values) / len(values))


def _median(call: Call) -> Node:
    def median(values: list[Decimal]) -> Decimal:
        from statistics import median

        return median(values)

    rows, element = call.rows("quantity")
    return _reduction("median", rows, element, median)


def _end(call: Call) -> Node:
    rows, element = call.rows()
    index = 0 if call.name == "first" else -1
    return strict(call.name, element, lambda values: values[index] if values else Unknown(Lacking(noun(rows))), (rows,))


def _count(call: Call) -> Node:
    return strict("count", PLAIN, lambda values: Decimal(len(values)), (call.rows()[0],))


def _supplied(call: Call) -> Node:
    """Never false: rows that are not there can still be supplied."""
    return _reduction("supplied", call.rows()[0], TRUTH, lambda values: True)


def _distinct(call: Call) -> Node:
    rows, _ = call.rows("quantity", "text", "date", "time", "truth")
    return _reduction("distinct", rows, rows.type, lambda values: list(dict.fromkeys(values)), empty=[])


def _quantifier(call: Call) -> Node:
    each, element = call.rows()
    if each.op != "each" or element != TRUTH:
        raise mismatch(element, "a condition followed by `for row in list`")
    return quantify(call.name, each)


def _valid(call: Call) -> Node:
    rows, element = call.rows("item")
    get = rows.run
    node = Node("valid", rows.type, lambda env: env[RUN].survivors(get(env)), (rows,), "{} not voided")
    return node.using(element.field)


def _void(call: Call) -> Node:
    row = call.first("item")
    get = row.run

    def run(env: Env) -> Any:
        item = get(env)
        return item if type(item) is Unknown else env[RUN].is_void(item)

    return Node("void", TRUTH, run, (row,), "whether {} is void").using(row.type.field)


FUNCTIONS: dict[str, Function] = {
    "min": _extreme,
    "max": _extreme,
    "sum": _sum,
    "mean": _mean,
    "median": _median,
    "first": _end,
    "last": _end,
    "count": _count,
    "supplied": _supplied,
    "distinct": _distinct,
    "all": _quantifier,
    "any": _quantifier,
    "valid": _valid,
    "void": _void,
}
