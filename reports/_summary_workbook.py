"""The summary of a batch as a workbook. Rows go to disk as they come."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from ._digest import Digest, Tally
from ._wording import as_words
from ._workbook.sheet import write_text

_Cell = str | float | None
# The heading and width of each column.
_SHEETS = {
    "Verdicts": {"Verdict": 36, "Records": 10},
    "Most violated rules": {"Records": 10, "Rule": 30, "Condition": 70, "Clause": 30},
    "Smallest margins": {
        "Margin": 10,
        "File": 40,
        "Quantity": 30,
        "Value": 18,
        "Limit": 18,
        "Provisional": 12,
        "Verdict": 14,
    },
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
        bold = self._book.add_format({"bold": True})
        share = self._book.add_format({"num_format": "+0.0%;-0.0%"})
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
        margin = digest.margin
        cells = [
            digest.file,
            digest.id,
            digest.procedure,
            as_words(digest.verdict),
            margin.share if margin else None,
            _yes_or_blank(margin.provisional) if margin else None,
            digest.mismatches or None,
            ", ".join(rule.id for rule in digest.violated),
            " ".join([digest.summary, *digest.disagreements]),
        ]
        self._append("Records", cells)

    def finished(self) -> bytes:
        if stopped := self._tally.stopped:
            self._append("Verdicts", [stopped])
            self._append("Records", [stopped])
        for verdict, number in self._tally.verdicts.most_common():
            self._append("Verdicts", (as_words(verdict), number))
        for rule, number in self._tally.rules.most_common():
            self._append("Most violated rules", (number, rule.id, rule.title, rule.citation))
        for margin in self._tally.margins:
            figures = margin.share, margin.file, margin.label, margin.value, margin.limit
            self._append("Smallest margins", (*figures, _yes_or_blank(margin.provisional), as_words(margin.verdict)))
        self._sheets["Records"].autofilter(0, 0, self._rows["Records"], len(_SHEETS["Records"]) - 1)
        try:
            self._book.close()
        except FileCreateError as error:
            (system_error,) = error.args
            raise system_error from None
        return self._path.read_bytes()


def _yes_or_blank(is_so: bool) -> str:
    return "yes" if is_so else ""
