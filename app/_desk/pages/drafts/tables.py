"""Fills a draft's tables: from a paste, from a table in the report, from a table's file, or with regular times."""

from datetime import UTC
from typing import Annotated, Any

from fastapi import APIRouter, Body
from pydantic import BaseModel

from .....engine._evaluation import evaluation_of
from .....engine._forms import unit_of
from .....engine._intake import split_quantity
from .....engine._model import Field, counted, refusal
from ...desk import CurrentDesk, Desk
from ...drafting.addresses import columns_of, holder_of, parts_of, title_of, within
from ...drafting.editing import NewValue
from ...drafting.form import all_parts, sections_of
from ...drafting.model import Origin
from ...drafting.regular_times import regular_times, time_column
from ...drafting.table_files import copy_rows_from_file
from ...matching.columns import Box, FoundCell, FoundTable, match_columns, pasted_table, side_by_side_parts
from ...matching.values import is_bare_number, is_clock, split_label, value_for
from ...refusals import NOWHERE, not_found
from ...rendering import fragment
from .actions import BodyText, Reply, editing, judge_safely, keep_and_reply
from .files import report_of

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
    columns: list[str]  # The key of each one's field; empty to leave it out.
    units: list[str]
    day: str = ""  # For times that have no date.
    add: bool = False  # After the rows that are there, and not in their place.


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
        holder = holder_of(row.address)
        keys = columns[columns.index(address.removeprefix(f"{row.address}.")) :]
        if any(table.headers) or len(table.headers) > len(keys):
            return match(desk, id, TableSource(address=holder, text=text))
        ids = editor.draft.rows.get(holder, [])
        rows = [{key: NewValue(cell.text) for key, cell in zip(keys, cells, strict=False)} for cells in table.rows]
        editor.put_rows(holder, rows, first=ids.index(row.row) if row.row in ids else len(ids))
        return keep_and_reply(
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
        parts = all_parts(sections_of(judge_safely(desk, editor.draft)))
        tables = {part.address: part for part in parts if part.kind in ("grid", "cards", "file")}

        def fit(address: str) -> tuple[float, bool]:
            matches = match_columns(table, tables[address].field)
            return round(sum(each.score for each in matches if each), 2), not tables[address].filled

        address = source.address if source.address in tables else max(tables, key=fit)
        field = tables[address].field
        slots = columns_of(field)
        keys = [each.slot.key if each else "" for each in match_columns(table, field)]
        if not any(table.headers):  # The columns are then offered in the form's order.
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
        parts = side_by_side_parts([key if key in fields else None for key in matched.columns[: len(table.headers)]])
        if not parts[0] or any(part.keys() != parts[0].keys() for part in parts):
            cause = "Two columns are matched with one field." if parts[0] else "No column is matched with a field."
            raise refusal(NOWHERE, cause, "Choose a different field for each column that you want.")
        rows = [
            {key: _new_value(matched, fields[key], cells[position], position) for key, position in part.items()}
            for part in parts
            for cells in table.rows
        ]
        rows = [row for row in rows if any(each.text for each in row.values())]
        if not matched.add:
            editor.remove(matched.address)
        editor.put_rows(matched.address, rows, first=editor.rows_in_use(matched.address))
        message = f"Took {counted(len(rows), 'row')}."
        return keep_and_reply(desk, editor.draft, undoable=True, message=message, focus=matched.address)


def _new_value(matched: MatchedTable, field: Field, cell: FoundCell, column: int) -> NewValue:
    """A cell that its field cannot read is kept as it is, to be corrected in the form."""
    text = cell.text
    if unit_of(field) and is_bare_number(text):
        unit = matched.units[column].strip() if column < len(matched.units) else ""
        text = f"{text} {unit or unit_of(field)}"
    origin = Origin(file=matched.name, page=cell.page, box=cell.box) if cell.page else None
    return NewValue(value_for(field, text, day=matched.day.strip()) or text, origin)


def _time_column(table: Field) -> Field:
    if (column := time_column(table)) is None:
        raise not_found("column of times in this table")
    return column


@router.post("/ask-times")
def ask_times(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        draft = editor.draft
        table = editor.table(address)
        column = _time_column(table)
        unit = draft.units.get(f"{address}.*.{column.name}", unit_of(column))
        first, step = "0", "1"
        usual = [split_quantity(each) or ("", "") for each in table.prefill.get(column.name, ())]
        if column.type == "time":
            first = draft.values.get(within(holder_of(address), "start"), "")
        elif len(usual) > 1:
            (first, usual_unit), (second, _) = usual[:2]
            unit = usual_unit or unit
            step = f"{float(second) - float(first):g}"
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
        column = _time_column(editor.table(address))
        review = judge_safely(desk, editor.draft).review
        zone = evaluation_of(review).record.zone if review else UTC
        times = regular_times(column, first=first, step=step, count=count, zone=zone)
        editor.put_rows(address, ({column.name: NewValue(f"{each} {unit}".strip())} for each in times), first=0)
        others = [slot.key for slot in columns_of(editor.table(address)) if slot.field is not column]
        focus = f"{editor.row_at(address, 0)}.{next(iter(others), column.name)}"
        return keep_and_reply(
            desk, editor.draft, undoable=True, message=f"Filled in {counted(count, 'time')}.", focus=focus
        )


@router.post("/rows-from-file")
def rows_from_file(desk: CurrentDesk, id: str, address: BodyText) -> Reply:
    with editing(desk, id) as editor:
        count = copy_rows_from_file(editor, judge_safely(desk, editor.draft), address)
        return keep_and_reply(
            desk, editor.draft, undoable=True, message=f"Took {counted(count, 'row')}.", focus=address
        )
