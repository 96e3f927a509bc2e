"""Holds a pack's files against their pydantic models, which are imported only when this is done."""

from collections.abc import Iterator
from typing import Any

from .._intake import Map, Seq, Tree, place_of
from .._model import Place, Problem, suggest

_SHAPES = {
    "string_type": ("must be text", "If it starts with [ or {, put it in quotes."),
    "list_type": ("must be a list", "Start each entry with a dash."),
    "dict_type": ("must be a mapping", "Write it as `key: value` lines."),
    "model_type": ("must be a mapping", "Write it as `key: value` lines."),
}


def pack_schema() -> dict[str, Any]:
    from .schema import PackFile, WithPlainNames

    schema = PackFile.model_json_schema(schema_generator=WithPlainNames)
    return {"$schema": WithPlainNames.schema_dialect, **schema}


def faults_of_shape(tree: Tree) -> Iterator[Problem]:
    from pydantic import ValidationError

    from .schema import PackFile, Shape

    try:
        PackFile.model_validate(_plain(tree))
    except ValidationError as error:
        for each in error.errors():
            place, key, holder = _found(tree, each["loc"])
            if each["type"] == "extra_forbidden":
                cure = suggest(key, _likeliest_keys(Shape, holder))
                if place.line and list(holder)[-1] == key and not holder[key]:  # As `{say: a, b}` gives.
                    cure += " If it is the end of a sentence with a comma, put that sentence in quotes."
                yield Problem(place, f"'{key}' is not a key here.", cure)
            elif each["type"] == "literal_error":
                yield Problem(place, f"'{each['input']}' is not a possible `{key}`.", f"Use {each['ctx']['expected']}.")
            else:
                due, cure = _SHAPES.get(each["type"], ("is not as it should be", f"{each['msg']}."))
                yield Problem(place, f"`{key}` {due}." if key else f"This file {due}.", cure)


def _plain(tree: Tree) -> object:
    if isinstance(tree, Map):
        return {str(key): _plain(value) for key, value in tree.items()}
    return list(map(_plain, tree)) if isinstance(tree, Seq) else str(tree)


def _found(tree: Tree, steps: tuple[int | str, ...]) -> tuple[Place, str, Map]:
    """The place, the key and the mapping that pydantic's path leads to. A short form has fewer steps than that."""
    place, key, holder = tree.place, "", Map(tree.place)
    for step in steps:
        if isinstance(tree, Map) and isinstance(step, str) and step in tree:
            key = next(each for each in tree if each == step)  # As written, with its place.
            place = place_of(key, tree)
            holder, tree = tree, tree[step]
        elif isinstance(tree, Seq) and isinstance(step, int):
            tree = tree[step]
            place = tree.place
    return place, key, holder


def _likeliest_keys(base: Any, holder: Map) -> list[str]:
    """Those of the model that knows most of this mapping's keys."""
    models, found = [base], []
    for model in models:  # The list grows as it goes, to take in subclasses at any depth.
        models += model.__subclasses__()
        found.append([field.alias or name for name, field in model.model_fields.items()])
    return max(found, key=lambda keys: (sum(key in keys for key in holder), len(keys)))
