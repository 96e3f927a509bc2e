"""A procedure's record with nothing filled in."""

from .._packs import Pack
from .asking import asking
from .order import in_order


def form_title(pack: Pack) -> str:
    return f"{pack.about.short}: {pack.about.title}"


def blank_form(pack: Pack, format: str) -> bytes:
    """`format` is `yaml` or `xlsx`."""
    if format == "xlsx":
        from .workbook_form import as_workbook

        return as_workbook({"procedure": pack.about.id}, in_order(pack), form_title(pack), asking(pack))
    if format == "yaml":
        from .text_forms import blank_yaml

        return blank_yaml(in_order(pack), pack.about.id, form_title(pack)).encode()
    raise ValueError(f"there is no blank form as {format!r}")
