"""A record's `sources`: the report and the page from which each value was copied."""

import re
from pathlib import Path

from .._model import Item, Place, Problem, suggest
from .keys import is_blank
from .tree import Map, Text, Tree, place_of, quoted

_KEYS = ("file", "page", "box")
_EXAMPLE = "Write it like gauge.calibrated: {file: report.pdf, page: 14}."

Citations = dict[str, Place]  # By the path of a value.


def read_citations(sources: Tree, problems: list[Problem]) -> Citations:
    if not isinstance(sources, Map):
        if not is_blank(sources):
            problems.append(Problem(sources.place, "'sources' pairs values with where they stand.", _EXAMPLE))
        return {}
    return {path: cited for path, node in sources.items() if (cited := _citation(node, problems))}


def _citation(node: Tree, problems: list[Problem]) -> Place | None:
    file = node.get("file") if isinstance(node, Map) else None
    if not isinstance(node, Map) or not isinstance(file, Text) or is_blank(file):
        problems.append(Problem(node.place, "This source names no file.", _EXAMPLE))
        return None
    for key in node:
        if key not in _KEYS:
            problems.append(
                Problem(place_of(key, node), f"{quoted(key)} is not a key of a source.", suggest(key, _KEYS))
            )
    if not file.isprintable():
        problems.append(Problem(file.place, "A file's name cannot have control characters.", "Remove them."))
    page = node.get("page")
    if page is None or is_blank(page):
        return Place(file.strip())
    if not isinstance(page, Text) or not re.fullmatch("[1-9][0-9]{0,5}", page.strip()):
        problems.append(Problem(page.place, "A page is a whole number, from 1.", _EXAMPLE))
        return None
    return Place(file.strip(), page=int(page))


def cite(facts: Item, citations: Citations, folder: Path) -> None:
    """Gives each cited reading the place that it was copied from. The file is only named, and never opened."""
    for item in facts.walk():
        for name, reading in item.readings.items():
            if cited := citations.get(item.path_to(name)):
                item.readings[name] = reading._replace(place=Place(str(folder / cited.file), page=cited.page))
