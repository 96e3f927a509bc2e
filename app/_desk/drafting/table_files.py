"""Copies the rows of a table's file into a draft, so that they can be corrected."""

from collections.abc import Iterator
from pathlib import Path

from ....engine._evaluation import evaluation_of
from ....engine._forms import fields_by_path
from ....engine._model import Item, refusal
from ..refusals import NOWHERE
from .addresses import is_scalar
from .editing import DraftEditor, NewValue
from .judging import JudgedDraft
from .model import Origin, UploadNote


def copy_rows_from_file(editor: DraftEditor, judged: JudgedDraft, table: str) -> int:
    """Gives their number. What had to be settled in reading the file is put to the reviewer."""
    record = evaluation_of(judged.review).record if judged.review else None
    fields = fields_by_path(record.facts) if record else ()
    rows = next((item.get(name) for path, item, name in fields if judged.addresses[path] == table), None)
    if record is None or not isinstance(rows, list):
        raise refusal(NOWHERE, "The rows of this file cannot be read.", "Copy them from it, and paste them here.")
    files = {reading.place.file for row in rows for reading in row.readings.values()}
    editor.draft.loose_ends += [UploadNote(text=each.found) for each in record.alternatives if each.place.file in files]
    editor.put_rows(table, (dict(_cells(row)) for row in rows), first=0)
    return len(rows)


def _cells(item: Item, prefix: str = "") -> Iterator[tuple[str, NewValue]]:
    """The text of a reading from a file has its unit, or its date in full with its time zone."""
    for name, field in item.field.fields.items():
        if is_scalar(field) and (reading := item.readings.get(name)):
            yield prefix + name, NewValue(str(reading.text), Origin(file=Path(reading.place.file).name))
        elif field.type == "group" and name in item:
            yield from _cells(item[name], f"{prefix}{name}.")
