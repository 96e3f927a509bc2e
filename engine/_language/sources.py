"""Finds the written values that a finding rests on."""

from collections.abc import Iterable, Iterator
from itertools import islice

from .._model import Item
from .explain import Note
from .nodes import RUN, Definition, Env
from .reads import Read, ReadFinder

_MOST_SOURCES = 12
_MOST_READS = 8 * _MOST_SOURCES  # In the search for them, so that a long table is not gone through.


def sources_of(notes: Iterable[Note]) -> list[Read]:
    """The first few written values behind the expressions."""
    finder = _SourceFinder(calculated=False)
    found: dict[Read, None] = {}
    for node, env in notes:
        if len(found) < _MOST_SOURCES and node.uses:
            found.update(dict.fromkeys(filter(_is_written_value, _first_few(finder.reads(node, env)))))
    return list(found)[:_MOST_SOURCES]


class _SourceFinder(ReadFinder):
    """Goes through each definition once for each run, since many findings rest on the same ones."""

    def enter(self, definition: Definition, item: Item, env: Env) -> Iterator[Read]:
        known: dict[object, list[Read]] = env[RUN].shared_words
        key = "sources", definition, item
        if key not in known:
            assert definition.body
            known[key] = _first_few(self.reads(definition.body, definition.scope(item, env)))
        return iter(known[key])


def _first_few(reads: Iterator[Read]) -> list[Read]:
    """Each once, until there are enough written values among them."""
    found: dict[Read, None] = {}
    written = 0
    for read in islice(reads, _MOST_READS):
        if read not in found:
            found[read] = None
            if _is_written_value(read):
                written += 1
            if written == _MOST_SOURCES:
                break
    return list(found)


def _is_written_value(read: Read) -> bool:
    item, name = read
    return name in item.readings and item.field.fields[name].type not in ("group", "list")
