"""The earlier name of `_field_checklist`, until `vaporgate plan` imports that."""

from ._field_checklist import field_checklist as render

__all__ = ["render"]
