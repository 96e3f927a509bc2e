"""Reads the sentences in which a rule gives its own reasons."""

from functools import cached_property
from typing import NamedTuple

from .._intake import PackEntry, Text, Tree, errors_at
from .._language import TRUTH, Env, Names, Node, Note, SentenceNames, Template, Variables
from .._model import Item

SENTENCE_KEYS = ("met", "not_met", "to_review", "does_not_apply")


class WrittenSentence(NamedTuple):
    when: Text | None
    text: Text


class _CompiledSentence:
    def __init__(self, when: Node | None, template: Template, sources: list[Node], *, names_a_row: bool) -> None:
        self.when = when
        self.template = template
        self.sources = sources  # The values that it rests on.
        self.names_a_row = names_a_row


class Sentences:
    """Each of `SENTENCE_KEYS` holds a sentence, or a list of which the first that fits is used.

    They are compiled when they are first needed, since one review uses few of them.
    """

    def __init__(self, rule: PackEntry, names: Names, variables: Variables, conditions: dict[str, Node | None]) -> None:
        """`conditions` are as `SentenceNames` takes them."""
        self.written = {key: list(map(_read, rule.rows(key))) for key in SENTENCE_KEYS if rule.tree.get(key)}
        self._names = names
        self._variables = variables
        self._conditions = conditions
        self._compiled: dict[str, list[_CompiledSentence]] = {}

    @cached_property
    def sentence_names(self) -> SentenceNames:
        return SentenceNames(self._variables, self._conditions)

    def check(self) -> None:
        """Raises the faults of all of them."""
        for key in self.written:
            self._all_under(key)

    def say(self, key: str, env: Env, subject: Item | None, notes: list[Note]) -> str | None:
        """None if no sentence fits. The values that it rests on are added to `notes`."""
        scope = env
        for each in self._compiled.get(key) or self._all_under(key):
            if each.names_a_row and scope is env:
                scope = self.sentence_names.scope(env)
            if each.when is not None and each.when.run(scope) is not True:
                continue
            if text := each.template.fill(scope, subject):
                for node in each.sources:
                    notes.append((node, scope))
                return text
        return None

    def _all_under(self, key: str) -> list[_CompiledSentence]:
        if key not in self._compiled:
            self._compiled[key] = [self._compile(key, each) for each in self.written.get(key, ())]
        return self._compiled[key]

    def _compile(self, key: str, written: WrittenSentence) -> _CompiledSentence:
        when = None
        if written.when is not None:
            with errors_at(written.when):
                when = self._names.compile(written.when, self.sentence_names.variables, TRUTH)
        with errors_at(written.text):
            template = Template(written.text, self._names, self.sentence_names)
        names_a_row = any(self.sentence_names.names_a_row(node) for node in (when, *template.nodes) if node)
        sources, require = template.nodes, self._conditions[""]
        if not sources and require and key != "does_not_apply":  # With no figure, it rests on the whole condition.
            sources = [require]
        return _CompiledSentence(when, template, sources, names_a_row=names_a_row)


def _read(tree: Tree) -> WrittenSentence:
    if isinstance(tree, Text):
        return WrittenSentence(when=None, text=tree)
    entry = PackEntry(tree, "sentence (one that starts with { needs quotes)", ("when", "say"))
    return WrittenSentence(entry.optional("when"), entry.text("say"))
