"""Opens a record that is a workbook."""

from functools import partial
from pathlib import Path

from .._model import Field, InputError, Place, refusal
from .form_layout import LISTS_MARK
from .form_sheets import front_values, table_mark
from .form_tree import TreeAssembly
from .keys import fold
from .remarks import FileQuestion, Remarks
from .tree import SheetTree, quoted
from .workbook import read_workbook


class FormReader:
    """Finds the front sheet: the one that names the procedure, and holds the single values."""

    def __init__(self, path: Path) -> None:
        self._book = read_workbook(path)
        self._sheets = [sheet for sheet in self._book.sheets if sheet.grid[0][0] != LISTS_MARK]
        for sheet in sorted(self._sheets, key=lambda sheet: sheet.is_hidden):
            named = [each.value for each in front_values(sheet, Remarks()) if fold(each.key) == "procedure"]
            if named and table_mark(sheet) is None:
                if sheet.is_hidden:
                    cause = (
                        f"Only the sheet {quoted(sheet.name)} names the procedure, and a hidden sheet is never read."
                    )
                    raise refusal(sheet.place, cause, "If it holds the record, unhide it.")
                self.procedure = named[0]
                self._front = sheet
                return
        if uncalculated := [problem for sheet in self._sheets for problem in sheet.problems]:
            raise InputError(uncalculated)
        cure = "Start from the form that 'vaporgate new PROCEDURE --output form.xlsx' writes."
        raise refusal(Place(str(path)), "The workbook does not name its procedure.", cure)

    def tree(self, fields: Field, other: FileQuestion | None = None) -> SheetTree:
        form = SheetTree(Place(self.procedure.place.file), partial(self.tree, fields))
        form.assumptions += self._book.assumptions
        table_sheets = [sheet for sheet in self._sheets if sheet is not self._front]
        with fields.units.in_use():
            TreeAssembly(form, fields, other).build(self._front, table_sheets)
        return form
