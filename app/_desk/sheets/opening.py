"""Tells a sheet of many tests from other uploads, and opens it."""

from contextlib import suppress
from pathlib import Path

from ....engine._bundle import Entry
from ....engine._intake import WORKBOOK_SUFFIXES, open_document, propose_columns, worksheets_in
from ....engine._ledger import Ledger
from ....engine._model import Field, InputError, Place
from ....engine._packs import Catalog
from ..._batch.discovery import is_register
from ..refusals import Refused
from ..storage import files_of_entry
from ..uploads import names_in
from .model import UploadedSheet
from .store import SheetStore

NO_FIELDS = Field("", "group", "", Place(""))
_TEXT_SUFFIXES = (".csv", ".tsv")


def registers_in(folder: Path) -> list[str]:
    written = (name for name in names_in(folder) if name.lower().endswith((".yaml", ".yml", ".json")))
    return [name for name in written if is_register(folder / name)]


def tables_in(folder: Path) -> list[str]:
    """A workbook that names its procedure is a record, and is left out."""

    def is_table(path: Path) -> bool:
        if path.suffix.lower() not in WORKBOOK_SUFFIXES:
            return path.suffix.lower() in _TEXT_SUFFIXES
        try:
            open_document(path)
        except InputError:
            return True
        return False

    return [name for name in names_in(folder) if is_table(folder / name)]


def headers_of(folder: Path, sheet: UploadedSheet) -> list[str]:
    return [each.header for each in propose_columns(folder / sheet.file, NO_FIELDS, sheet.worksheet or None)]


def open_registers(sheets: SheetStore, folder: Path) -> list[UploadedSheet]:
    """One for each record with `register:`."""
    return [_with_record(sheets, folder, name) for name in registers_in(folder)]


def open_sheet_of(sheets: SheetStore, ledger: Ledger, entry: Entry) -> UploadedSheet:
    """The one on the desk that the entry was saved from; or else a new one, of the entry's files."""
    if kept := next((each for each in sheets.all() if (entry.number, entry.hash) in each.saved.values()), None):
        return kept
    with files_of_entry(ledger, entry) as (folder, record):
        return _with_record(sheets, folder, record)


def _with_record(sheets: SheetStore, folder: Path, name: str) -> UploadedSheet:
    sheet = sheets.new()
    sheet.record = name
    tables = tables_in(folder)
    if len(tables) == 1:
        sheet.file = tables[0]
    sheets.add_files(sheet, folder)
    sheets.write(sheet)
    return sheet


def open_lone_sheet(sheets: SheetStore, catalog: Catalog, folder: Path) -> list[UploadedSheet]:
    """Empty unless the upload is one table with a header."""
    if len(names_in(folder)) != 1 or not (tables := tables_in(folder)):
        return []
    sheet = sheets.new()
    sheet.file = tables[0]
    try:
        apply_known_layout(sheets, catalog, sheet, headers_of(folder, sheet))
    except InputError:  # It is then opened as a draft, whose page says why it cannot be read.
        return []
    sheets.add_files(sheet, folder)
    sheets.write(sheet)
    return [sheet]


def apply_known_layout(sheets: SheetStore, catalog: Catalog, sheet: UploadedSheet, headers: list[str]) -> None:
    """The columns of a known layout are taken as matched. Its facts are only offered, as they may have changed."""
    if (setup := sheets.recall(headers)) and setup.procedure in catalog.procedures():
        sheet.setup = setup
        sheet.columns_confirmed = True
        sheet.facts_confirmed = False


def _change_sheet(sheets: SheetStore, sheet: UploadedSheet, folder: Path, name: str) -> None:
    """Any change in the headers must be looked at, since a new column would otherwise go unread."""
    earlier_headers = headers_of(sheets.files(sheet), sheet) if sheet.columns_confirmed else []
    sheet.file = name
    if sheet.worksheet and sheet.worksheet not in worksheets_in(folder / name):
        sheet.worksheet = ""
        sheet.columns_confirmed = False
    if headers_of(folder, sheet) != earlier_headers:
        sheet.columns_confirmed = False


def take_corrected(sheets: SheetStore, sheet: UploadedSheet, folder: Path) -> None:
    """An uploaded table takes the sheet's place, and an uploaded record the record's. Other files are only kept."""
    tables = tables_in(folder)
    registers = registers_in(folder)
    new_tables = [name for name in tables if name not in sheets.names(sheet)]
    if len(registers) > 1 or (new_tables and len(tables) > 1 and not registers):
        raise Refused(422, "These files hold more than one sheet.", "Give one corrected sheet at a time.")
    if new_tables and sheet.record and not registers:
        cause = f"The record {sheet.record} does not name {new_tables[0]}."
        raise Refused(422, cause, "Give the corrected sheet the name of the old one, or add the corrected record too.")
    replaced = set()
    if registers:
        replaced.add(sheet.record)
        sheet.record = registers[0]
    corrected = [name for name in tables if name in (sheet.file, *new_tables)]
    if len(corrected) == 1:
        if sheet.file:
            replaced |= {sheet.file, sheet.written_as}
        _change_sheet(sheets, sheet, folder, corrected[0])
    sheets.add_files(sheet, folder)
    sheet.saved = {}
    sheets.write(sheet)
    for name in replaced - {"", *names_in(folder)}:  # Last, so that a failed copy loses nothing.
        with suppress(OSError):
            (sheets.files(sheet) / name).unlink()
