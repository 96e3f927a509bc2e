"""Reads the sentences in which a rule gives its own reasons."""

from functools import cached_property
from typing import NamedTuple

from .._intake import Entry, Text, Tree, at
from .._language import TRUTH, Env, Names, Node, Outline, Template, Variables
from .._model import Item

SENTENCE_KEYS = ("met", "not_met", "to_review", "does_not_apply")


class Variant(NamedTuple):
    when: Text | None
    text: Text


_Compiled = tuple[Node | None, Template, bool]  # Its `when`, its text, and whether either names a row.


class Sentences:
    """Each of `SENTENCE_KEYS` holds a sentence, or a list of which the first that fits is used.

    They are compiled when they are first needed, since one review uses few of them.
    """

    def __init__(self, rule: Entry, names: Names, variables: Variables, conditions: dict[str, Node | None]) -> None:
        self.written = {key: [_variant(tree) for tree in rule.rows(key)] for key in SENTENCE_KEYS if rule.tree.get(key)}
        self._names = names
        self._variables = variables
        self._conditions = conditions
        self._compiled: dict[str, list[_Compiled]] = {}

    @cached_property
    def outline(self) -> Outline:
        return Outline(self._variables, self._conditions)

    def check(self) -> None:
        """Raises the faults of all of them."""
        for key in self.written:
            self._variants(key)

    def say(self, key: str, env: Env, subject: Item | None) -> tuple[str, list[Node], Env] | None:
        """The sentence, with the values that it names and their scope. None if no sentence fits."""
        scope = env
        for when, template, names_a_row in self._compiled.get(key) or self._variants(key):
            if names_a_row and scope is env:
                scope = self.outline.scope(env)
            if (when is None or when.run(scope) is True) and (text := template.fill(scope, subject)):
                return text, template.nodes, scope
        return None

    def _variants(self, key: str) -> list[_Compiled]:
        if key not in self._compiled:
            self._compiled[key] = list(map(self._compile, self.written.get(key, ())))
        return self._compiled[key]

    def _compile(self, variant: Variant) -> _Compiled:
        when, template = self._when(variant.when), self._template(variant.text)
        return when, template, any(map(self.outline.names_a_row, filter(None, (when, *template.nodes))))

    def _when(self, text: Text | None) -> Node | None:
        if text is None:
            return None
        with at(text):
            return self._names.compile(text, self.outline.variables, TRUTH)

    def _template(self, text: Text) -> Template:
        with at(text):
            return Template(text, self._names, self.outline)


def _variant(tree: Tree) -> Variant:
    if isinstance(tree, Text):
        return Variant(None, tree)
    entry = Entry(tree, "sentence (one that starts with { needs quotes)", ("when", "say"))
    return Variant(entry.optional("when"), entry.text("say"))
