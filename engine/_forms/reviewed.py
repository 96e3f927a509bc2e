"""A reviewed record as a workbook, to fill in further."""

from .._evaluation import evaluation_of
from .._intake import open_document
from .._model import Item, Review
from .asking import asking, needed_paths
from .blank import form_title
from .order import in_order
from .plain import Missing, Plain, plain


def marked_workbook(review: Review) -> bytes:
    """With the cells marked that the verdict waits for. The record's file must still be in place."""
    from .workbook_form import as_workbook

    evaluation = evaluation_of(review)
    pack, record = evaluation.pack, evaluation.record
    data = plain(open_document(record.path).tree(pack.fields), pack.fields, str)
    data.setdefault("id", review.id)  # Otherwise the workbook's own name would become the test's.
    needed = needed_paths(review)
    _mark(data, record.facts, needed)
    return as_workbook(data, in_order(pack), title=form_title(pack), needs=asking(pack), marked=bool(needed))


def _mark(data: Plain, item: Item, needed: set[str]) -> None:
    """Puts `Missing` in the data wherever a path is needed. For a table in a file, it marks the file's name."""
    for name, field in item.field.fields.items():
        path = item.path_to(name)
        value = data.get(name)
        needs_part = bool(field.fields) and any(each.startswith((f"{path}.", f"{path}[")) for each in needed)
        if field.type == "group":
            if needs_part and not isinstance(value, str):
                _mark(data.setdefault(name, {}), item.get(name) or Item(field, item), needed)
            elif path in needed and not isinstance(value, dict) and (value is not None or field.words):
                data[name] = Missing(value or "")
        elif isinstance(value, dict):
            if (needs_part or path in needed) and isinstance(value["file"], str):
                value["file"] = Missing(value["file"])
        elif field.type == "list" and needs_part and isinstance(value, list):
            for row_data, row in zip(value, item[name], strict=False):
                _mark(row_data, row, needed)
        elif path in needed and isinstance(value, str | None):
            data[name] = Missing(value or "")
