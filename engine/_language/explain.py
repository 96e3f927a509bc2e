"""Says in words why a condition came out as it did. Each declaration words itself, with the help given here."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import islice
from typing import Any

from .._model import Item, Unit, Unknown, bare, sentences
from .figures import figure_text
from .nodes import RECORD, RUN, TABLE, Env, Node, Runner
from .reads import ReadFinder
from .wording import value_text, within

_MOST_OPERANDS = 5
_MOST_ORIGINS = 3
_MOST_READS = 400  # In a search for origins.
_SHORT_ENDING = 80  # In letters.
_LONGEST_NOUN = 16  # In words.
_LONGEST_SENTENCE = 34  # In words. The name of the row and a few words of the engine's may be put before it.


Note = tuple[Node, Env]


class Explainer:
    """Explains conditions about one subject. Its `notes` are the expressions that it has named, for `sources_of`."""

    __slots__ = ("binding", "notes", "subject")

    def __init__(self, subject: Item | None, binding: bool = True, notes: list[Note] | None = None) -> None:
        self.subject = subject
        self.binding = binding  # False for advice, and for a cross-check.
        self.notes = [] if notes is None else notes

    @property
    def must(self) -> str:
        return "must" if self.binding else "should"

    def must_be(self, wanted: bool | None) -> str:
        return f"{self.must} be" if wanted else f"{self.must} not be"

    def explain(self, node: Node, env: Env, wanted: bool | None) -> str:
        """`wanted` is what the rule requires of the condition; with None, the facts are given without a demand."""
        if node.definition and self._is_shared(node):
            return self._once(node, env, wanted, lambda explainer: explainer.explain(node, env, wanted))
        return node.explain(self, env, wanted) if isinstance(node, Explained) else self.term(node, env)

    def term(self, node: Node, env: Env) -> str:
        """Such as `the total ullage is 10,000 gal (...)`."""
        return self.statement(node, env, self.value(node, env, node.run(env)), "")

    def statement(self, node: Node, env: Env, value: str, ending: str, afterwards: Sequence[str] = ()) -> str:
        """`the X is VALUE (what it comes from)ENDING`. What would make that too long follows as a sentence."""
        if node.is_direct and not afterwards and len(ending) < _SHORT_ENDING:
            self.notes.append((node, env))
            return f"{node.noun(env, self.subject)} is {value}{ending}"
        fact = f"{self.noun(node, env)} is {value}"
        detail = self.detail(node, env)
        if ";" not in detail and detail.endswith(f" {value}"):  # It would only repeat the figure.
            detail = ""
        whole = f"{fact} ({detail}){ending}" if detail else fact + ending
        if whole.count(" ") < _LONGEST_SENTENCE:
            return sentences([whole, *afterwards]) if afterwards else whole
        source = comes_from(value, detail) if detail else ""
        if (fact + ending).count(" ") < _LONGEST_SENTENCE:
            return sentences([fact + ending, source, *afterwards])
        return sentences([fact, _as_a_sentence(ending), source, *afterwards])

    def noun(self, node: Node, env: Env) -> str:
        if node.is_named:
            return node.noun(env, self.subject)
        node = node.branch(env)
        words = node.noun(env, self.subject)
        if node.is_named or words.count(" ") < _LONGEST_NOUN:
            return words
        words = node.noun()
        return words if words.count(" ") < _LONGEST_NOUN else "the calculated value"

    def value(self, node: Node, env: Env, value: Any, unit: Unit | None = None, others: Sequence[Runner] = ()) -> str:
        if type(value) is Decimal and node.type.unit:
            return figure_text(node, env, value, unit, others)
        return value_text(value, node.type, env[RUN].zone)

    def note(self, node: Node, env: Env) -> None:
        self.notes.append((node, env))

    def origins(self, node: Node, env: Env) -> list[str]:
        """A sentence on each row of a table, and each dated figure, that the expression used."""
        if TABLE not in node.uses:
            return []
        reader = ReadFinder(calculated=True)
        for _ in islice(reader.reads(node, env), _MOST_READS):  # The reader collects the look-ups as it goes.
            pass
        found = dict.fromkeys(lookup.origin(scope) for lookup, scope in reader.lookups[:_MOST_READS])
        return list(filter(None, found))[:_MOST_ORIGINS]

    def detail(self, node: Node, env: Env) -> str:
        """The values that a computed value came from. It notes the sources too."""
        if node.is_direct:
            self.notes.append((node, env))
            return ""
        if node.definition and "list" in node.uses:
            return self._once(node, env, "detail", lambda explainer: explainer._detail(node, env))
        return self._detail(node, env)

    def _detail(self, node: Node, env: Env) -> str:
        from_results = node.results and node.branch(env).results
        meant, its_scope = node.meaning(env)
        if not from_results and isinstance(meant, Picking) and (picked := meant.picked(its_scope)):
            row, body, scope = picked
            self.note(body, scope)
            return within(row, self.subject)
        self.notes.append((node, env))
        operands: list[str] = []
        if from_results or not meant.shows_operands or not self._add_operands(meant, its_scope, operands):
            return ""
        return "; ".join(dict.fromkeys(operands))

    def _add_operands(self, node: Node, env: Env, operands: list[str]) -> bool:
        """False as soon as there are too many to list."""
        node = node if node.is_named else node.branch(env)
        if node.loops or node.shows_operands:
            parts = node.terms(env) if node.loops else ((arg, env) for arg in node.args)
            return all(self._add_operands(part, scope, operands) for part, scope in parts)
        if (node.uses or node.is_named) and not (node.is_literal or node.type.element or _names_its_row(node)):
            name = bare(self.noun(node, env))
            value = self.value(node, env, node.run(env))
            operands.append(f"{name} {value}" if name[-1:].isalpha() else f"{name}, {value}")
        return len(operands) <= _MOST_OPERANDS

    def _is_shared(self, node: Node) -> bool:
        """A definition of the whole record that goes through a list reads the same for every row."""
        return self.subject is not None and node.args[0].key == RECORD and "list" in node.uses

    def _once(self, node: Node, env: Env, purpose: object, words_from: Callable[["Explainer"], str]) -> str:
        """Words a definition once for each run, since many findings may give it."""
        item = node.args[0].run(env)
        if type(item) is Unknown:
            return words_from(self)
        subject = None if self._is_shared(node) else self.subject
        shared: dict[object, tuple[str, list[Note]]] = env[RUN].shared_words
        key = node.definition, item, subject, purpose, self.binding
        if key not in shared:
            explainer = Explainer(subject, self.binding)
            shared[key] = words_from(explainer), explainer.notes
        words, notes = shared[key]
        self.notes += notes
        return words


def _as_a_sentence(ending: str) -> str:
    """From `; it must be ...` or `, which is ...`."""
    if not ending or ending.startswith("; "):
        return ending.removeprefix("; ")
    return f"that is {ending.removeprefix(', ').removeprefix('which is ')}"


def comes_from(value: str, detail: str) -> str:
    """Empty if it would be too long. The derivation and the sources still give it."""
    parts = detail.removeprefix("the ").replace("; ", "; the ")
    return f"the figure of {value} comes from the {parts}" if parts.count(" ") < _LONGEST_SENTENCE else ""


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
