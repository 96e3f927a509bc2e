"""The values of a workbook's cells, from the library that reads its format."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from .looks import Looks


class Values(NamedTuple):
    sheet: str
    is_hidden: bool
    rows: Iterable[Sequence[Any]]  # From A1.


def by_openpyxl(path: Path, sheets: dict[str, Looks]) -> Iterator[Values]:
    from openpyxl import load_workbook

    warnings.filterwarnings("ignore", module="openpyxl")  # About features that it would lose on saving.
    with (
        path.open("rb") as stream,
        closing(load_workbook(stream, read_only=True, data_only=True, keep_links=False)) as book,
    ):
        for sheet in book.worksheets:
            looks = sheets[sheet.title]
            sheet.reset_dimensions()  # The stated size may be wrong, or huge.
            rows = sheet.iter_rows(1, looks.height, 1, looks.width, values_only=True) if looks.height else ()
            yield Values(sheet.title, sheet.sheet_state != "visible", rows)


def by_calamine(path: Path, sheets: dict[str, Looks]) -> Iterator[Values]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    with path.open("rb") as stream, closing(CalamineWorkbook.from_filelike(stream)) as book:
        for sheet in book.sheets_metadata:
            if sheet.name in sheets:
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                yield Values(sheet.name, sheet.visible != SheetVisibleEnum.Visible, rows)
