"""Says in words why a condition came out as it did, from the expression that decided it."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import islice
from typing import Any

from .._model import TOTALS, Item, Unknown, bare
from .nodes import RUN, Env, Loops, Node
from .reads import Read, Reader
from .types import Type
from .wording import noun, value_text, within

_MOST_SOURCES = 12
_MOST_ROWS = 3
_MOST_OPERANDS = 5
_NEGATED = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}
_RELATIONS = {"<=": "at most ", ">=": "at least ", "<": "under ", ">": "over ", "==": "", "!=": "other than "}
_IN_TIME = _RELATIONS | {"<=": "no later than ", ">=": "no earlier than ", "<": "before ", ">": "after "}
_ABOUT_A_READING = {
    "given": ("the record gives {}", "the record does not give {}"),
    "recorded": ("the record gives {}", "the record gives no figure for {}"),
    "says": ("the record says '{word}' for {}", "the record does not say '{word}' for {}"),
    "metric": ("{} is in a metric unit", "{} is not in a metric unit"),
    "non_detect": ("{} is below detection", "{} was detected"),
}
_ARITHMETIC = ("+", "-", "*", "/", "abs", "sqrt", "in_unit", "shown", "list", "equation")


def unwrap(node: Node, env: Env, *, names: bool = True) -> tuple[Node, Env]:
    """The expression in force: the chosen branch of an `if` and, with `names`, what a name stands for."""
    while True:
        if node.op == "if" and isinstance(chosen := node.args[0].run(env), bool):
            node = node.args[1 if chosen else 2]
        elif names and node.op in ("as", "use"):
            node = node.args[0]
        elif names and node.op == "definition" and isinstance(item := node.args[0].run(env), Item):
            node, env = node.data.body, node.data.scope(item, env)
        else:
            return node, env


def shown_type(comparison: Node, env: Env) -> Type:
    """Both sides of a comparison are shown in the limit's unit."""
    left, right = comparison.args
    limit = unwrap(right, env, names=False)[0]
    return limit.type if limit.op == "literal" or left.type.unit is None else left.type


class Explainer:
    """Explains conditions about one subject, and collects the `sources` of the values that it names."""

    def __init__(self, subject: Item | None, *, binding: bool = True) -> None:
        self._must = "must" if binding else "should"
        self._binding = binding
        self.subject = subject
        self.sources: dict[Read, None] = {}

    def explain(self, node: Node, env: Env, wanted: bool | None) -> str:
        """`wanted` is what the rule requires of the condition; with None, the facts are told without a demand."""
        if self._is_shared(node):
            return self._once(node, env, wanted, lambda explainer: explainer.explain(node, env, wanted))
        value = node.run(env)
        match node.op:
            case "not":
                return self.explain(node.args[0], env, None if wanted is None else not wanted)
            case "and" | "or":
                return self._connected(node, env, value, wanted)
            case "compare":
                return self._comparison(node, env, value, wanted)
            case "range":
                return self._range(node, env, value, wanted)
            case "in":
                return self._membership(node, env, value, wanted)
            case "all" | "any":
                return self._rows(node, env, value, wanted)
            case "if":
                branch = node.args[1 if node.args[0].run(env) is True else 2]
                if node.args[0].op == "non_detect" and branch is node.args[2]:  # An ordinary reading needs no remark.
                    return self.explain(branch, env, wanted)
                return f"as {self.explain(node.args[0], env, None)}: {self.explain(branch, env, wanted)}"
            case "as" if node.args[0].op == "literal":  # Each row is a finding, which the label states.
                return str(node.data)
            case "as":
                facts = self.explain(node.args[0], env, wanted)
                return f"{node.data} ({facts})" if value is True else f"it is not so that {node.data} ({facts})"
            case "use":
                return self.explain(node.args[0], env, wanted)
            case "definition":
                return self.explain(node.data.body, node.data.scope(node.args[0].run(env), env), wanted)
            case "field":
                return self._attestation(node, env, value, wanted)
            case _ if node.op in _ABOUT_A_READING:
                self.note(node.args[0], env)
                yes, no = _ABOUT_A_READING[node.op]
                return (no if value is False else yes).format(self._noun(node.args[0], env), word=node.data)
            case "supplied":
                rows = node.args[0]
                return f"{self._noun(rows, env)} include {value_text(rows.run(env), rows.type, env[RUN].zone)}"
            case "literal":
                return "nothing more is required" if value is wanted else "the procedure does not allow this"
        return self.term(node, env)

    def term(self, node: Node, env: Env, shown: Type | None = None, limits: tuple[Any, ...] = ()) -> str:
        """Such as `the total ullage is 10,000 gal (...)`."""
        detail = self._detail(node, env)
        node = unwrap(node, env, names=False)[0]
        apart = [limit for limit in limits if isinstance(limit, Decimal)]
        value = value_text(node.run(env), shown or node.type, env[RUN].zone, apart)
        return f"{self._noun(node, env)} is {value}" + (f" ({detail})" if detail else "")

    def _is_shared(self, node: Node) -> bool:
        """A definition of the whole record that goes through a list reads the same for every row."""
        return (
            self.subject is not None and node.op == "definition" and node.args[0].op == "record" and "list" in node.uses
        )

    def _once(self, node: Node, env: Env, purpose: object, tell: Callable[["Explainer"], str]) -> str:
        shared, key = env[RUN].told, (node.data, purpose, self._binding)
        if key not in shared:
            explainer = Explainer(None, binding=self._binding)
            shared[key] = tell(explainer), explainer.sources
        told, sources = shared[key]
        self.sources.update(dict.fromkeys(islice(sources, max(_MOST_SOURCES - len(self.sources), 0))))
        return str(told)

    def _noun(self, node: Node, env: Env) -> str:
        return noun(node, env, self.subject)

    def note(self, node: Node, env: Env) -> None:
        if len(self.sources) < _MOST_SOURCES and node.uses:
            reads = Reader(calculated=False).reads(node, env)
            given = (read for read in islice(reads, 8 * _MOST_SOURCES) if _is_written_value(read))
            self.sources.update(dict.fromkeys(islice(given, _MOST_SOURCES - len(self.sources))))

    def _detail(self, node: Node, env: Env) -> str:
        """The values that a computed value came from. It notes the sources too."""
        if self._is_shared(node):
            return self._once(node, env, "detail", lambda explainer: explainer._detail(node, env))
        from_results = unwrap(node, env, names=False)[0].results
        meant, where = unwrap(node, env)
        if not from_results and meant.op in ("min", "max") and meant.args[0].op == "each":
            body, loops, best = meant.args[0].args[0], meant.args[0].data, meant.run(where)
            scope = next((scope for scope in loops.chosen(where) if (body.run(scope) == best) is True), None)
            if scope and isinstance(row := scope[loops.keys[-1]], Item):
                self.note(body, scope)
                return within(row, self.subject)
        self.note(node, env)
        if from_results or meant.op not in (*_ARITHMETIC, *TOTALS):
            return ""
        operands = list(islice(self._operands(meant, where), _MOST_OPERANDS + 1))
        return "; ".join(dict.fromkeys(operands)) if len(operands) <= _MOST_OPERANDS else ""

    def _operands(self, node: Node, env: Env) -> Iterator[str]:
        node = unwrap(node, env, names=False)[0]
        if node.op in (*_ARITHMETIC, *TOTALS):
            for part in node.args:
                yield from self._operands(part, env)
        elif node.op == "each":
            for scope in node.data.chosen(env):
                yield from self._operands(node.args[0], scope)
        elif node.op != "literal" and not _names_its_row(node):
            yield f"{bare(self._noun(node, env))} {value_text(node.run(env), node.type, env[RUN].zone)}"

    def _limit(self, node: Node, env: Env, shown: Type, value: Any) -> str:
        detail = self._detail(node, env)
        node = unwrap(node, env, names=False)[0]
        text = value_text(node.run(env), shown, env[RUN].zone, [value] if isinstance(value, Decimal) else [])
        if node.op == "literal":
            return text
        about = ", from ".join(filter(None, (self._noun(node, env), detail)))
        return f"{text} ({about})"

    def _comparison(self, node: Node, env: Env, value: bool, wanted: bool | None) -> str:
        (left, right), shown = node.args, shown_type(node, env)
        fact = self.term(left, env, shown, (right.run(env),))
        sign = node.data if (value if wanted is None else wanted) else _NEGATED[node.data]
        if wanted is None and sign in ("==", "!=") and right.op == "literal":
            return fact
        relations = _IN_TIME if shown.name in ("time", "date") else _RELATIONS
        limit = relations[sign] + self._limit(right, env, shown, left.run(env))
        if wanted is None:
            return f"{fact}, which is {limit}"
        if self._binding and relations is _RELATIONS and sign in ("<=", ">="):
            return f"{fact}; {limit} is {'allowed' if sign == '<=' else 'required'}"
        return f"{fact}; it {self._must} be {limit}"

    def _range(self, node: Node, env: Env, value: bool, wanted: bool | None) -> str:
        if any(part.args[0] is not node.args[0].args[0] for part in node.args):
            return self._connected(node, env, value, wanted)
        middle, shown = node.args[0].args[0], shown_type(node.args[1], env)
        fact = self.term(middle, env, shown, tuple(part.args[1].run(env) for part in node.args))
        relations = _IN_TIME if shown.name in ("time", "date") else _RELATIONS
        bounds = " and ".join(
            relations[part.data] + self._limit(part.args[1], env, shown, middle.run(env)) for part in node.args
        )
        if wanted is None:
            return f"{fact}, which is {'' if value else 'not '}{bounds}"
        return f"{fact}; it {self._must} {'' if wanted else 'not '}be {bounds}"

    def _membership(self, node: Node, env: Env, value: bool, wanted: bool | None) -> str:
        one, among = node.args
        self.note(among, env)
        options = value_text(among.run(env), among.type, env[RUN].zone)
        named = options if among.op == "list" else f"{self._noun(among, env)} ({options})"
        fact = value_text(one.data, one.type, env[RUN].zone) if one.op == "literal" else f"{self.term(one, env)}, which"
        if wanted is None or wanted is value:
            return f"{fact} is {'' if value else 'not '}among {named}"
        return f"{fact} {self._must} {'' if wanted else 'not '}be among {named}"

    def _attestation(self, node: Node, env: Env, value: bool, wanted: bool | None) -> str:
        self.note(node, env)
        owner = within(node.args[0].run(env), self.subject)
        told = f"the tester attests that {node.data.label}" if value else f"the tester denies that {node.data.label}"
        if wanted is False and value:
            told += ", which is not allowed"
        return f"for {owner}, {told}" if owner else told

    def _connected(self, node: Node, env: Env, value: bool, wanted: bool | None) -> str:
        """Tells only the parts that decided the outcome."""
        parts = [part for part in node.args if part.run(env) is value]
        if node.op == "or" and value:
            parts = parts[:1]
        told = [self.explain(part, env, wanted) for part in parts]
        alternatives = wanted is not None and wanted is not value and (node.op == "or") is wanted
        return ("; failing that, " if alternatives else "; and ").join(dict.fromkeys(told))

    def _rows(self, node: Node, env: Env, value: bool, wanted: bool | None) -> str:
        body: Node = node.args[0].args[0]
        loops: Loops = node.args[0].data
        rows = noun(loops.sources[-1], env if len(loops.keys) == 1 else None, self.subject)
        rows += " that qualify" if loops.condition else ""
        scopes = list(loops.chosen(env))
        telling = [scope for scope in scopes if body.run(scope) is value]
        if not telling:
            return f"there are none of {rows}"
        if value is (node.op == "any"):  # Some rows decided it: name them.
            shown = telling[: 1 if value is wanted else _MOST_ROWS]
            left_out = len(telling) - len(shown)
            more = f"; and so for {left_out:,} more" if value is not wanted and left_out else ""
            return "; ".join(self._row(body, scope, loops, wanted) for scope in shown) + more
        nearest = self._row(body, min(telling, key=lambda scope: distance(body, scope)), loops, wanted)
        if not value:
            return f"none of {rows} meets the condition: {nearest}{', for one' if scopes[1:] else ''}"
        every = "both" if len(scopes) == 2 else f"all {len(scopes):,}"
        return f"{every} of {rows} meet the condition; for example, {nearest}" if scopes[1:] else nearest

    def _row(self, body: Node, scope: Env, loops: Loops, wanted: bool | None) -> str:
        row, subject = scope[loops.keys[-1]], self.subject
        if not isinstance(row, Item):
            name = value_text(row, loops.sources[-1].type.element or body.type, scope[RUN].zone)
            return f"for {name}, {self.explain(body, scope, wanted)}"
        self.subject = row if row.parent is not None or "earlier" not in row else row["earlier"].parent
        told = self.explain(body, scope, wanted)
        self.subject = subject
        return f"for {within(row, subject) or row.own_label}, {told}"


def _names_its_row(node: Node) -> bool:
    """The time of a reading, which the reading's name already gives."""
    holder = node.args[0].type.field if node.op == "field" else None
    return bool(holder and holder.is_series and node.data.name == holder.key)


def _is_written_value(read: Read) -> bool:
    item, name = read
    return name in item.readings and item.field.fields[name].type not in ("group", "list")


def distance(body: Node, scope: Env) -> Decimal:
    """How far a row is from its limit, so that the example shown is the closest call."""
    comparisons = body.args if body.op == "range" else (body,) if body.op == "compare" else ()
    gaps = [part.args[0].run(scope) - part.args[1].run(scope) for part in comparisons if part.args[0].type.unit]
    return min((abs(gap) for gap in gaps if not isinstance(gap, Unknown)), default=Decimal(0))
