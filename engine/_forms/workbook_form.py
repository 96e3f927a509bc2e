"""Lays a record, blank or filled, out as a workbook: a front sheet, and a sheet for each list or log."""

import io
from datetime import datetime

import xlsxwriter

from .._intake import form_tables
from .._model import Field
from .asking import FieldNeeds
from .form_book import FormBook
from .front_sheet import write_front_sheet
from .plain import Plain
from .table_sheet import TableSheet


def as_workbook(
    record: Plain, fields: Field, *, title: str, needs: FieldNeeds | None = None, marked: bool = False
) -> bytes:
    """Without `needs`, needed fields are not told from optional ones. `marked` says that some values are `Missing`."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": title, "created": datetime(2000, 1, 1)})  # Fixed, so that the bytes are too.
        book = FormBook(workbook, fields, needs)
        write_front_sheet(book, record, title=title, marked=marked)
        for table in form_tables(fields):
            TableSheet(book, table, record).write()
        book.cells.write_long_lists()
    return output.getvalue()
