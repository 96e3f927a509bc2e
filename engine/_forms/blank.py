"""A procedure's record with nothing filled in."""

from .._model import Field
from .._packs import Pack
from .asking import asking
from .order import in_order
from .plain import Plain

_OUTER_ROWS = 2  # For how many rows of a list the series within them are written.


def form_title(pack: Pack) -> str:
    return f"{pack.about.short}: {pack.about.title}"


def blank_form(pack: Pack, format: str) -> bytes:
    """`format` is `yaml` or `xlsx`."""
    if format == "xlsx":
        from .workbook_form import as_workbook

        return as_workbook(
            {"procedure": pack.about.id, **_prefilled(pack.fields)}, in_order(pack), form_title(pack), asking(pack)
        )
    if format == "yaml":
        from .text_forms import blank_yaml

        return blank_yaml(in_order(pack), pack.about.id, form_title(pack)).encode()
    raise ValueError(f"there is no blank form as {format!r}")


def _prefilled(group: Field) -> Plain:
    """The regular series that the pack gives. A row with nothing else in it is not read."""
    data: Plain = {}
    for name, field in group.fields.items():
        if field.prefill:
            data[name] = [
                dict(zip(field.prefill, row, strict=True)) for row in zip(*field.prefill.values(), strict=False)
            ]
        elif field.type in ("group", "list") and (inner := _prefilled(field)):
            data[name] = inner if field.type == "group" else [inner] * _OUTER_ROWS
    return data
