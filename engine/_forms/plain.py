"""A record as plain data: keys and choices spelled as the pack spells them, every other value as it was written."""

from collections.abc import Callable
from typing import Any

from .._intake import (
    YES_NO,
    Map,
    Seq,
    Text,
    Tree,
    by_name,
    choices,
    fold,
    is_blank,
    number_and_unit,
    reading_without_value,
    spelled,
    split_quantity,
)
from .._model import Field

Plain = dict[str, Any]  # Each value is a str, a bool, a list or a Plain.
Rename = Callable[[str], str]  # Gives the new name of a file that the record names.


class Missing(str):
    """Stands for a value that a review lacks, to be marked in a workbook. Its text is whatever the record had."""


def plain(mapping: Map, group: Field, rename: Rename) -> Plain:
    """The tree must be free of input errors. Blanks are left out, and keys take the pack's order."""
    given = by_name(mapping, group.fields, problems=[])
    return {
        name: _value(given[name], field, rename)
        for name, field in group.fields.items()
        if name in given and not is_blank(given[name])
    }


def _value(node: Tree, field: Field, rename: Rename) -> Any:
    if isinstance(node, Text) and (reading := reading_without_value(node, field)):
        return reading.word or _sentinel(reading.text)
    if field.type == "choices":
        return choices(node, field)
    if isinstance(node, Map):
        return plain(node, field, rename) if field.type == "group" else _file_options(node, rename)
    if isinstance(node, Seq):
        return [plain(row, field, rename) for row in node if isinstance(row, Map) and not is_blank(row)]
    text = node.strip()
    match field.type:
        case "list":
            return []
        case "yes_no":
            return YES_NO[fold(text)]
        case "choice":
            return spelled(text, field.choices)
        case "link":
            return rename(text)
        case "quantity":
            return " ".join(number_and_unit(text)).rstrip()
    return text


def _sentinel(text: str) -> str:
    """Without its unit, which means nothing."""
    mark, *_ = split_quantity(text) or text.split()
    return mark


def _file_options(mapping: Map, rename: Rename) -> Plain:
    options: Plain = {}
    for key, node in mapping.items():
        if is_blank(node):
            continue
        if isinstance(node, Map):
            options["columns"] = {
                str(name): str(header).strip() for name, header in node.items() if not is_blank(header)
            }
        elif fold(key) == "file":
            names = [rename(str(name).strip()) for name in (node if isinstance(node, Seq) else [node])]
            options["file"] = names if len(names) > 1 else names[0]
        else:
            options[fold(key)] = str(node).strip()
    return options


def as_written(node: Tree) -> Any:
    """Any tree as plain data, with nothing respelled."""
    if isinstance(node, Map):
        return {str(key): as_written(inner) for key, inner in node.items()}
    return list(map(as_written, node)) if isinstance(node, Seq) else str(node)
