"""Validates a group of fields with pydantic's core.

A review calls the core directly, because importing the layer of model classes takes as long as the rest of a small
review. `_authoring/record_schema.py` builds those classes from the same fields, for the JSON Schema.
"""

from functools import lru_cache
from typing import Any

from pydantic_core import SchemaValidator, core_schema

from .._model import Field


def validator_of(group: Field) -> SchemaValidator:
    """It forbids unknown keys, and passes each known one with its value to the validation's context."""
    return _validator(tuple(group.fields))


def _convert(node: Any, info: core_schema.ValidationInfo) -> Any:
    assert info.context
    return info.context(info.field_name, node)


@lru_cache(maxsize=1024)
def _validator(names: tuple[str, ...]) -> SchemaValidator:
    converted = core_schema.typed_dict_field(core_schema.with_info_plain_validator_function(_convert), required=False)
    return SchemaValidator(core_schema.typed_dict_schema(dict.fromkeys(names, converted), extra_behavior="forbid"))
