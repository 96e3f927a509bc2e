"""The summary of a batch as a workbook. Rows go to disk as they come."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from ._digest import Digest, Tally
from ._phrases import words

_Cell = str | float | None
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
# The heading and width of each column.
_SHEETS = {
    "Verdicts": {"Verdict": 36, "Records": 10},
    "Most violated rules": {"Records": 10, "Rule": 30, "Condition": 70, "Clause": 30},
    "Smallest margins": {"Margin": 10, "File": 40, "Quantity": 30, "Value": 18, "Limit": 18, "Provisional": 12},
    "Records": {
        "File": 40,
        "Test": 26,
        "Procedure": 22,
        "Verdict": 14,
        "Margin": 10,
        "Provisional": 12,
        "Mismatches": 12,
        "Rules violated": 40,
        "Reason": 120,
    },
}


class SummaryWorkbook:
    """Until it is finished, its rows are kept in `folder`."""

    def __init__(self, tally: Tally, folder: Path) -> None:
        self._path = folder / "summary.xlsx"
        self._tally = tally
        self._book = Workbook(str(self._path), {"constant_memory": True, "tmpdir": str(folder)})
        self._sheets: dict[str, Any] = {name: self._book.add_worksheet(name) for name in _SHEETS}
        self._rows = dict.fromkeys(_SHEETS, 0)
        bold, share = self._book.add_format({"bold": True}), self._book.add_format({"num_format": "+0.0%;-0.0%"})
        for name, columns in _SHEETS.items():
            for index, (heading, width) in enumerate(columns.items()):
                self._sheets[name].set_column(index, index, width, share if heading == "Margin" else None)
            self._sheets[name].write_row(0, 0, columns, bold)
            self._sheets[name].freeze_panes(1, 0)

    def _append(self, name: str, cells: Iterable[_Cell]) -> None:
        self._rows[name] += 1
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                write_text(self._sheets[name], self._rows[name], column, cell)
            elif cell is not None:
                self._sheets[name].write_number(self._rows[name], column, cell)

    def add(self, digest: Digest) -> None:
        margin = (digest.margin.share, ("yes" if digest.margin.provisional else "")) if digest.margin else (None, None)
        rules = ", ".join(rule for rule, _, _ in digest.violated)
        about = digest.file, digest.id, digest.procedure, words(digest.verdict)
        self._append(
            "Records",
            (*about, *margin, digest.mismatches or None, rules, " ".join([digest.summary, *digest.disagreements])),
        )

    def finished(self) -> bytes:
        if stopped := self._tally.stopped:
            self._append("Verdicts", [stopped])
            self._append("Records", [stopped])
        for verdict, number in self._tally.verdicts.most_common():
            self._append("Verdicts", (words(verdict), number))
        for rule, number in self._tally.rules.most_common():
            self._append("Most violated rules", (number, *rule))
        for margin in self._tally.margins:
            self._append("Smallest margins", (*margin[:-1], ("yes" if margin.provisional else "")))
        self._sheets["Records"].autofilter(0, 0, self._rows["Records"], len(_SHEETS["Records"]) - 1)
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None  # The system's own fault.
        return self._path.read_bytes()


def write_text(sheet: Any, row: int, column: int, text: str, style: object = None) -> None:
    """XlsxWriter takes text between <r> and </r> for its own markup, so a space follows such text."""
    plain = _NOT_XML.sub("\ufffd", text)
    sheet.write_string(row, column, f"{plain} " if plain.endswith("</r>") else plain, style)
