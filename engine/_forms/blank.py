"""A procedure's record with nothing filled in."""

from .._model import Field
from .._packs import Pack
from .asking import asking
from .order import in_order
from .plain import Plain

_OUTER_ROWS = 2  # A series within a list is written for this many of its rows.


def form_title(pack: Pack) -> str:
    return f"{pack.about.short}: {pack.about.title}"


def blank_form(pack: Pack, format: str) -> bytes:
    """`format` is `yaml` or `xlsx`."""
    if format == "xlsx":
        from .workbook_form import as_workbook

        record = {"procedure": pack.about.id, **_prefilled(pack.fields)}
        return as_workbook(record, in_order(pack), title=form_title(pack), needs=asking(pack))
    if format == "yaml":
        from .text_forms import blank_yaml

        return blank_yaml(in_order(pack), pack.about.id, form_title(pack)).encode()
    raise ValueError(f"there is no blank form as {format!r}")


def _prefilled(group: Field) -> Plain:
    """The regular series that the pack gives. A row with nothing else in it is not read."""
    data: Plain = {}
    for name, field in group.fields.items():
        if field.prefill:
            rows = zip(*field.prefill.values(), strict=False)
            data[name] = [dict(zip(field.prefill, row, strict=True)) for row in rows]
        elif field.type in ("group", "list") and (inner := _prefilled(field)):
            data[name] = inner if field.type == "group" else [inner] * _OUTER_ROWS
    return data
