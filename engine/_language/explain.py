"""Says in words why a condition came out as it did. Each declaration words itself, with the help given here."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from itertools import islice
from typing import Any

from .._model import Item, Unit, bare, sentences
from .figures import figure_text
from .nodes import RECORD, RUN, TABLE, Env, Node
from .reads import Read, Reader
from .wording import value_text, within

_MOST_SOURCES = 12
_MOST_OPERANDS = 5
_MOST_ORIGINS = 3
_MOST_READS = 400  # In a search for them.
_LONGEST_NOUN = 16  # In words.
_LONGEST_SENTENCE = 34  # The name of the row and a few words of the engine's may be put before it.


class Explainer:
    """Explains conditions about one subject, and collects the `sources` of the values that it names."""

    def __init__(self, subject: Item | None, *, binding: bool = True) -> None:
        self.subject = subject
        self.binding = binding
        self.must = "must" if binding else "should"
        self.sources: dict[Read, None] = {}

    def explain(self, node: Node, env: Env, wanted: bool | None) -> str:
        """`wanted` is what the rule requires of the condition; with None, the facts are given without a demand."""
        if self._is_shared(node):
            return self._once(node, env, wanted, lambda explainer: explainer.explain(node, env, wanted))
        return node.explain(self, env, wanted) if isinstance(node, Explained) else self.term(node, env)

    def term(self, node: Node, env: Env) -> str:
        """Such as `the total ullage is 10,000 gal (...)`."""
        return self.statement(node, env, self.value(node, env, node.run(env)), "")

    def statement(self, node: Node, env: Env, value: str, ending: str, *afterwards: str) -> str:
        """`the X is VALUE (what it comes from)ENDING`. What would make that too long follows as a sentence."""
        fact, detail = f"{self.noun(node, env)} is {value}", self.detail(node, env)
        if detail.endswith(f" {value}") and ";" not in detail:  # It would only repeat the figure.
            detail = ""
        whole = f"{fact} ({detail}){ending}" if detail else fact + ending
        if detail and whole.count(" ") >= _LONGEST_SENTENCE:
            source = f"the figure of {value} comes from {detail}" if detail.count(" ") < _LONGEST_SENTENCE else ""
            return sentences([fact + ending, source, *afterwards])
        return sentences([whole, *afterwards]) if afterwards else whole

    def noun(self, node: Node, env: Env) -> str:
        node = node.branch(env)
        words = node.noun(env, self.subject)
        if node.is_named or words.count(" ") < _LONGEST_NOUN:
            return words
        words = node.noun()
        return words if words.count(" ") < _LONGEST_NOUN else "the calculated value"

    def value(self, node: Node, env: Env, value: Any, unit: Unit | None = None, others: Sequence[Any] = ()) -> str:
        if type(value) is Decimal and node.type.unit:
            return figure_text(node, env, value, unit, [each for each in others if type(each) is Decimal])
        return value_text(value, node.type, env[RUN].zone)

    def note(self, node: Node, env: Env) -> None:
        if len(self.sources) < _MOST_SOURCES and node.uses:
            reads = Reader(calculated=False).reads(node, env)
            given = (read for read in islice(reads, 8 * _MOST_SOURCES) if _is_written_value(read))
            self.sources.update(dict.fromkeys(islice(given, _MOST_SOURCES - len(self.sources))))

    def origins(self, node: Node, env: Env) -> list[str]:
        """A sentence on each row of a table, and each dated figure, that the expression used."""
        if TABLE not in node.uses:
            return []
        reader = Reader(calculated=True)
        deque(islice(reader.reads(node, env), _MOST_READS), maxlen=0)
        found = dict.fromkeys(lookup.origin(scope) for lookup, scope in reader.lookups[:_MOST_READS])
        return list(filter(None, found))[:_MOST_ORIGINS]

    def detail(self, node: Node, env: Env) -> str:
        """The values that a computed value came from. It notes the sources too."""
        if self._is_shared(node):
            return self._once(node, env, "detail", lambda explainer: explainer.detail(node, env))
        from_results = node.branch(env).results
        meant, where = node.meaning(env)
        if not from_results and isinstance(meant, Picking) and (picked := meant.picked(where)):
            row, body, scope = picked
            self.note(body, scope)
            return within(row, self.subject)
        self.note(node, env)
        if from_results or not meant.shows_operands:
            return ""
        operands = list(islice(self._operands(meant, where), _MOST_OPERANDS + 1))
        return "; ".join(dict.fromkeys(operands)) if len(operands) <= _MOST_OPERANDS else ""

    def _operands(self, node: Node, env: Env) -> Iterator[str]:
        node = node.branch(env)
        if node.loops:
            for body, scope in node.terms(env):
                yield from self._operands(body, scope)
        elif node.shows_operands:
            for part in node.args:
                yield from self._operands(part, env)
        elif (
            (node.uses or node.is_named)
            and not node.is_literal
            and not _names_its_row(node)
            and node.type.name != "list"
        ):
            yield f"{bare(self.noun(node, env))} {self.value(node, env, node.run(env))}"

    def _is_shared(self, node: Node) -> bool:
        """A definition of the whole record that goes through a list reads the same for every row."""
        return bool(self.subject is not None and node.definition and node.args[0].key == RECORD and "list" in node.uses)

    def _once(self, node: Node, env: Env, purpose: object, words_from: Callable[["Explainer"], str]) -> str:
        shared, key = env[RUN].shared_words, (node.definition, purpose, self.binding)
        if key not in shared:
            explainer = Explainer(None, binding=self.binding)
            shared[key] = words_from(explainer), explainer.sources
        words, sources = shared[key]
        self.sources.update(dict.fromkeys(islice(sources, max(_MOST_SOURCES - len(self.sources), 0))))
        return str(words)


class Explained(Node):
    """A condition that gives its own reason."""

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        raise NotImplementedError


class Picking(Node):
    """A value that is that of one row among many."""

    def picked(self, env: Env) -> tuple[Item, Node, Env] | None:
        """The row, with the expression and the scope that gave its value."""
        raise NotImplementedError


def _names_its_row(node: Node) -> bool:
    """The time of a reading, which the reading's name already gives."""
    holder = node.args[0].type.field if node.field else None
    return bool(holder and node.field and holder.is_series and node.field.name == holder.key)


def _is_written_value(read: Read) -> bool:
    item, name = read
    return name in item.readings and item.field.fields[name].type not in ("group", "list")
