"""The values of a workbook's cells, from the library that reads its format."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from .appearance import Appearance


class SheetValues(NamedTuple):
    sheet: str
    is_hidden: bool
    rows: Iterable[Sequence[Any]]  # From A1.


def by_openpyxl(path: Path, sheets: dict[str, Appearance]) -> Iterator[SheetValues]:
    from openpyxl import load_workbook

    warnings.filterwarnings("ignore", module="openpyxl")  # About features that it would lose on saving.
    with (
        path.open("rb") as stream,
        closing(load_workbook(stream, read_only=True, data_only=True, keep_links=False)) as book,
    ):
        for sheet in book.worksheets:
            appearance = sheets[sheet.title]
            sheet.reset_dimensions()  # The stated size may be wrong, or huge.
            rows = (
                sheet.iter_rows(1, appearance.height, 1, appearance.width, values_only=True)
                if appearance.height
                else ()
            )
            yield SheetValues(sheet.title, sheet.sheet_state != "visible", rows)


def by_calamine(path: Path, sheets: dict[str, Appearance]) -> Iterator[SheetValues]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    with path.open("rb") as stream, closing(CalamineWorkbook.from_filelike(stream)) as book:
        for sheet in book.sheets_metadata:
            if sheet.name in sheets:
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                yield SheetValues(sheet.name, sheet.visible != SheetVisibleEnum.Visible, rows)
