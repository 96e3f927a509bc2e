"""Fills a draft's tables: from a paste, from a table in the report, from a table's file, or with regular times."""

from datetime import UTC
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Body
from pydantic import BaseModel

from .....engine._evaluation import evaluation_of
from .....engine._forms import fields_by_path, unit_of
from .....engine._intake import split_quantity
from .....engine._model import counted, refusal
from ...desk import CurrentDesk, Desk
from ...drafting.addresses import columns_of, is_scalar, parts_of, title_of
from ...drafting.editing import DraftEditor
from ...drafting.form import sections_of
from ...drafting.model import Origin, UploadNote
from ...drafting.regular_times import clock_of, regular_times
from ...matching.columns import Box, FoundTable, match_columns, pasted_table, runs_of
from ...matching.values import is_clock, split_label, value_for
from ...refusals import NOWHERE, not_found
from ...rendering import fragment
from .actions import Reply, editing, judge_safely, keep_and_answer
from .files import report_of
from .values import BodyText

router = APIRouter(prefix="/drafts/{id}")


class TableSource(BaseModel):
    """Pasted text, or a box on a page of a report; and the table that is to take it."""

    address: str = ""
    text: str = ""
    name: str = ""
    page: int = 0
    box: Box = (0, 0, 0, 0)
    follow: bool = True


class MatchedTable(TableSource):
    columns: list[str]
    units: list[str]
    day: str = ""
    add: bool = False


def _table_of(desk: Desk, id: str, source: TableSource) -> FoundTable:
    if source.name:
        table = report_of(desk, id, source.name).table(source.page, source.box, follow=source.follow)
    else:
        table = pasted_table(source.text)
    if not table.rows:
        raise refusal(NOWHERE, "There are no rows here.", "Copy or drag over the rows of a table, with their headers.")
    return table


@router.post("/paste")
def paste(
    desk: CurrentDesk, id: str, address: BodyText, text: BodyText, columns: Annotated[list[str], Body()]
) -> Reply:
    """Into a grid's cell, and on down and across the `columns` that are shown. With headers, they are matched first."""
    table = pasted_table(text)
    with editing(desk, id) as editor:
        row = next((each for each in reversed(parts_of(editor.fields, address)) if each.row), None)
        if row is None or address.removeprefix(f"{row.address}.") not in columns:
            raise not_found("such cell")
        holder, keys = row.address.rpartition(".")[0], columns[columns.index(address[len(row.address) + 1 :]) :]
        if any(table.headers) or len(table.headers) > len(keys):
            return match(desk, id, TableSource(address=holder, text=text))
        ids = editor.draft.rows.get(holder, [])
        rows = [{key: (cell.text, None) for key, cell in zip(keys, cells, strict=False)} for cells in table.rows]
        editor.put_rows(holder, rows, ids.index(row.row) if row.row in ids else len(ids))
        return keep_and_answer(
            desk, editor.draft, undoable=True, message=f"Pasted {counted(len(rows), 'row')}.", focus=address
        )


@router.post("/ask-paste")
def ask_paste(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        title = title_of(editor.draft, editor.fields, address)
        return {"dialog": fragment("draft/ask-paste", address=address, title=title)}


@router.post("/match")
def match(desk: CurrentDesk, id: str, source: TableSource) -> Reply:
    """Asks which column is which. Without a table to fill, the one whose columns fit best is offered."""
    table = _table_of(desk, id, source)
    with editing(desk, id) as editor:
        parts = (part for section in sections_of(judge_safely(desk, editor.draft)) for part in section.walk())
        tables = {part.address: part for part in parts if part.kind in ("grid", "cards", "file")}

        def fit(address: str) -> tuple[float, bool]:
            matches = match_columns(table, tables[address].field)
            return round(sum(each.score for each in matches if each), 2), not tables[address].filled

        address = source.address if source.address in tables else max(tables, key=fit)
        field = tables[address].field
        matches, slots = match_columns(table, field), columns_of(field)
        keys = [each.slot.key if each else "" for each in matches]
        if not any(table.headers):
            keys = [*(each.key for each in slots), *keys][: len(keys)]
        values: dict[str, Any] = {
            "titles": {each: title_of(editor.draft, editor.fields, each) for each in tables},
            "units": [split_label(header)[1] for header in table.headers],
            "in_use": editor.rows_in_use(address),
            "has_clocks": any(is_clock(cell.text) for cell in table.rows[0]),
            "pages": sorted({cell.page for row in table.rows for cell in row if cell.page}),
        }
        source.address = address
        return {"dialog": fragment("draft/match", source=source, table=table, slots=slots, keys=keys, **values)}


@router.post("/take-rows")
def take_rows(desk: CurrentDesk, id: str, matched: MatchedTable) -> Reply:
    """Columns that are matched twice over are a table printed side by side with itself, and are put end to end."""
    table = _table_of(desk, id, matched)
    with editing(desk, id) as editor:
        fields = {slot.key: slot.field for slot in columns_of(editor.table(matched.address))}
        runs = runs_of([key if key in fields else None for key in matched.columns[: len(table.headers)]])
        if not runs[0] or any(run.keys() != runs[0].keys() for run in runs):
            cause = "Two columns are matched with one field." if runs[0] else "No column is matched with a field."
            raise refusal(NOWHERE, cause, "Choose a different field for each column that you want.")
        units, rows = dict(enumerate(matched.units)), []
        for run, cells in ((run, cells) for run in runs for cells in table.rows):
            row = {}
            for key, position in run.items():
                text, page, box = cells[position]
                unit = units.get(position, "").strip() or unit_of(fields[key])
                if unit_of(fields[key]) and (parts := split_quantity(text)) and not parts[1]:
                    text = f"{text} {unit}"
                origin = Origin(file=matched.name, page=page, box=box) if page else None
                row[key] = value_for(fields[key], text, day=matched.day.strip()) or text, origin
            rows += [row] * any(text for text, _ in row.values())
        _put(editor, matched, rows)
        told = f"Took {counted(len(rows), 'row')}."
        return keep_and_answer(desk, editor.draft, undoable=True, message=told, focus=matched.address)


def _put(editor: DraftEditor, matched: MatchedTable, rows: list[dict[str, tuple[str, Origin | None]]]) -> None:
    if not matched.add:
        editor.remove(matched.address)
    editor.put_rows(matched.address, rows, editor.rows_in_use(matched.address))


@router.post("/ask-times")
def ask_times(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        table, draft = editor.table(address), editor.draft
        if (column := clock_of(table)) is None:
            raise not_found("column of times in this table")
        unit, first, step = draft.units.get(f"{address}.*.{column.name}", unit_of(column)), "0", "1"
        usual = [split_quantity(each) or ("", "") for each in table.prefill.get(column.name, ())]
        if column.type == "time":
            first = draft.values.get(f"{address.rpartition('.')[0]}.start", "")
        elif len(usual) > 1:
            unit, first, step = usual[0][1] or unit, usual[0][0], f"{float(usual[1][0]) - float(usual[0][0]):g}"
        count = editor.rows_in_use(address) or len(usual) or 10
        values = {"column": column, "unit": unit, "first": first, "step": step, "count": count}
        return {"dialog": fragment("draft/ask-times", address=address, **values)}


@router.post("/times")
def fill_times(
    desk: CurrentDesk,
    id: str,
    address: BodyText,
    first: BodyText,
    step: BodyText,
    unit: BodyText,
    count: Annotated[int, Body()],
) -> Reply:
    with editing(desk, id) as editor:
        if (column := clock_of(editor.table(address))) is None:
            raise not_found("column of times in this table")
        review = judge_safely(desk, editor.draft).review
        zone = evaluation_of(review).record.zone if review else UTC
        times = regular_times(column, first=first, step=step, count=count, zone=zone)
        editor.put_rows(address, ({column.name: (f"{each} {unit}".strip(), None)} for each in times), 0)
        others = [slot.key for slot in columns_of(editor.table(address)) if slot.field is not column]
        focus = f"{editor.row_at(address, 0)}.{next(iter(others), column.name)}"
        return keep_and_answer(
            desk, editor.draft, undoable=True, message=f"Filled in {counted(count, 'time')}.", focus=focus
        )


@router.post("/rows-from-file")
def rows_from_file(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    """So that they can be corrected. What had to be settled in reading the file is put to the reviewer."""
    with editing(desk, id) as editor:
        draft, judged = editor.draft, judge_safely(desk, editor.draft)
        record = evaluation_of(judged.review).record if judged.review else None
        walked = fields_by_path(record.facts) if record else ()
        items = next((item.get(name) for path, item, name in walked if judged.addresses[path] == address), None)
        if record is None or not isinstance(items, list):
            raise refusal(NOWHERE, "The rows of this file cannot be read.", "Copy them from it, and paste them here.")
        rows = [
            {
                name: (str(reading.text), Origin(file=Path(reading.place.file).name))
                for name, reading in item.readings.items()
                if is_scalar(item.field.fields[name])
            }
            for item in items
        ]
        files = {reading.place.file for item in items for reading in item.readings.values()}
        draft.loose_ends += [UploadNote(text=each.found) for each in record.alternatives if each.place.file in files]
        editor.put_rows(address, rows, 0)
        return keep_and_answer(desk, draft, undoable=True, message=f"Took {counted(len(rows), 'row')}.", focus=address)
