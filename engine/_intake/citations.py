"""A record's `sources`: the report and the page from which each value was copied."""

import re
from pathlib import Path

from .._model import Field, Item, Place, Problem, suggest
from .keys import fold, is_blank
from .tree import Map, Text, Tree, place_of, quoted

_KEYS = ("file", "page", "box")
_EXAMPLE = "Write it like gauge.calibrated: {file: report.pdf, page: 14}."

Citations = dict[str, tuple[str, int | None]]  # The file's name and the page, by the path of a value.


def without_citations(tree: Map, fields: Field, problems: list[Problem]) -> tuple[Map, Citations]:
    """The rest of the record, and its citations. A pack's own field of that name comes first."""
    key = next((key for key in tree if fold(key) == "sources"), None)
    if key is None or "sources" in fields.fields:
        return tree, {}
    rest = Map(tree.place)
    rest.update((name, node) for name, node in tree.items() if name != key)
    given = tree[key]
    if not isinstance(given, Map):
        if not is_blank(given):
            problems.append(Problem(given.place, "'sources' pairs values with where they stand.", _EXAMPLE))
        return rest, {}
    return rest, {path: cited for path, node in given.items() if (cited := _citation(node, problems))}


def _citation(node: Tree, problems: list[Problem]) -> tuple[str, int | None] | None:
    if not isinstance(node, Map) or not isinstance(file := node.get("file"), Text) or is_blank(file):
        problems.append(Problem(node.place, "This source names no file.", _EXAMPLE))
        return None
    for key in node:
        if key not in _KEYS:
            problems.append(
                Problem(place_of(key, node), f"{quoted(key)} is not a key of a source.", suggest(key, _KEYS))
            )
    if not file.isprintable():
        problems.append(Problem(file.place, "A file's name cannot have control characters.", "Remove them."))
    if (page := node.get("page")) is None or is_blank(page):
        return file.strip(), None
    if not isinstance(page, Text) or not re.fullmatch("[1-9][0-9]{0,5}", page.strip()):
        problems.append(Problem(page.place, "A page is a whole number, from 1.", _EXAMPLE))
        return None
    return file.strip(), int(page)


def cite(facts: Item, citations: Citations, folder: Path) -> None:
    """Gives each cited reading the place that it was copied from. The file is only named, and never opened."""
    for item in facts.walk() if citations else ():
        for name, reading in item.readings.items():
            if cited := citations.get(item.path_to(name)):
                item.readings[name] = reading._replace(place=Place(str(folder / cited[0]), page=cited[1]))
