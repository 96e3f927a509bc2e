"""Copies the rows of a table's file into a draft, so that they can be corrected."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path

from ....engine._evaluation import evaluation_of
from ....engine._forms import fields_by_path
from ....engine._intake import Text, convert
from ....engine._model import Item, Unreadable, refusal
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
    editor.put_rows(table, (dict(_cells(row, record.zone)) for row in rows), first=0)
    return len(rows)


def _cells(item: Item, zone: tzinfo, prefix: str = "") -> Iterator[tuple[str, NewValue]]:
    for name, field in item.field.fields.items():
        if is_scalar(field) and name in item.readings:
            origin = Origin(file=Path(item.readings[name].place.file).name)
            yield prefix + name, NewValue(_text_of(item, name, zone), origin)
        elif field.type == "group" and name in item:
            yield from _cells(item[name], zone, f"{prefix}{name}.")


def _text_of(item: Item, name: str, zone: tzinfo) -> str:
    """As written, if the form reads that alike. A file may have its own time zone, start or order of day and month."""
    field, reading = item.field.fields[name], item.readings[name]
    if field.type not in ("time", "date") or name not in item:
        return str(reading.text)
    with suppress(Unreadable):
        value, _ = convert(Text(reading.text, NOWHERE), field, zone, decimal_comma=False)
        if value == item[name]:
            return str(reading.text)
    if field.type == "date":
        return str(item[name])
    moment = datetime.fromtimestamp(0, UTC) + timedelta(microseconds=int(item[name] * 10**6))
    return moment.astimezone(zone).isoformat(" ")
