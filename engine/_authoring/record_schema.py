"""The pydantic model of a pack's records, and its JSON Schema, for editors and for programs that write records.

It describes the plain spelling of keys and choices. Intake also takes them in any case.
"""

import operator
from functools import reduce
from typing import Annotated, Any, Literal

import pydantic

from .._intake import units_for
from .._model import Field


class FileOfRows(pydantic.BaseModel, extra="forbid"):
    """A table in files of its own."""

    file: str | list[str] | None
    columns: dict[str, str] | None = None
    time_zone: str | None = None
    start: str | None = None
    sheet: str | None = None


# Made by a call, so that it has this name in the schema and not in the source, where intake has a `Register`.
_REGISTER: Any = pydantic.create_model(
    "Register",
    __doc__="A sheet of many tests. `columns` gives the header for each field's dotted key.",
    __config__=pydantic.ConfigDict(extra="forbid"),
    file=(str, ...),
    columns=(dict[str, str], ...),
    every_row=(dict[str, Any] | None, None),
    sheet=(str | None, None),
    time_zone=(str | None, None),
)


class Citation(pydantic.BaseModel, extra="forbid"):
    """Where in the tester's report a value was found."""

    file: str
    page: int
    box: list[float] | str | None = None


def json_schema(fields: Field) -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **model_of(fields).model_json_schema()}


def model_of(group: Field, path: str = "record") -> type[pydantic.BaseModel]:
    quantities = "|".join(name for name, field in group.fields.items() if field.type == "quantity")
    with_unit: dict[str, Any] = {rf"^({quantities}) ?\(.+\)$": {"type": ["number", "string", "null"]}}
    config = pydantic.ConfigDict(
        extra="forbid", title=group.item_label, json_schema_extra={"patternProperties": with_unit} if quantities else {}
    )
    # The prefix keeps a field called `copy` or `schema` apart from pydantic's own attributes.
    attributes: dict[str, Any] = {f"f_{name}": _attribute(field, path) for name, field in group.fields.items()}
    if path == "record":
        attributes.setdefault("f_sources", (dict[str, Citation] | None, pydantic.Field(default=None, alias="sources")))
        attributes.setdefault("f_register", (_REGISTER | None, pydantic.Field(default=None, alias="register")))
    return pydantic.create_model(path, __config__=config, **attributes)


def _attribute(field: Field, path: str) -> tuple[Any, Any]:
    notes: dict[str, Any] = {"x-sections": list(field.sections)} if field.sections else {}
    if field.takes_unit:
        notes["x-units"] = [unit.symbol for unit in units_for(field)]
    default = ... if (path, field.name) == ("record", "procedure") else None  # `...` marks it as required.
    about = pydantic.Field(
        default, alias=field.name, title=field.label, description=field.help or None, json_schema_extra=notes
    )
    return reduce(operator.or_, [*_forms(field, f"{path}_{field.name}"), *_one_of(*field.words), None]), about


def _one_of(*words: str) -> list[Any]:
    return [Literal[words]] if words else []


def _text(example: str, pattern: str | None = None) -> Any:
    return Annotated[str, pydantic.Field(pattern=pattern, examples=[example])]


def _forms(field: Field, path: str) -> list[Any]:
    """The ways in which a value may be written."""
    list_of: Any = list  # mypy would not let `list` take a type that is made at run time.
    match field.type:
        case "group":
            return [model_of(field, path)]
        case "list":
            return [list_of[model_of(field, path)], FileOfRows, *_one_of("none")]
        case "log":
            return [list_of[model_of(field, path)], FileOfRows]
        case "choice":
            return _one_of(*field.choices)
        case "choices":
            return [*(list_of[each] for each in _one_of(*field.choices)), *_one_of(*field.choices, "none")]
        case "yes_no":
            return [bool, *_one_of("yes", "no", "true", "false")]
        case "count":
            return [int, _text("1,200", r"^-?[\d,]+$")]
        case "quantity" if field.unit and field.takes_unit:
            below = "(< ?)?" if field.non_detect else ""
            return [_text(f"12.5 {field.unit.symbol}", rf"^{below}[-+−]?[\d.,]+([eE][-+]?\d+)? ?[^\d.,\s].*$")]
        case "quantity" | "text":
            return [float, str]
        case "time":
            return [_text("2026-04-14 10:00")]
        case "date":
            return [_text("2026-04-14")]
    return [str]
