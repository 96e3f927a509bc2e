"""Proposes a printed table for the list whose columns its headers match best."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ....engine._model import Field
from ..matching.columns import ColumnMatch, FoundCell, FoundTable, candidates, match_columns, side_by_side_parts
from ..matching.values import is_date, is_figure, split_label, value_for
from ..matching.wording import terms
from .tables import PrintedBlock
from .targets import FieldPath, ProposedValue, TargetField, ValueProposal

_SUMMARIES = "total mean sum"
_FEWEST_ACROSS = 6  # Columns, for a table whose readings may run across the page.
_LEAST_LEAD = 0.05  # Over the next best list. Where two fit alike, neither is proposed.

_Rows = list[dict[str, FoundCell]]  # Each with its cells by their fields' keys.


class _TableFit(NamedTuple):
    score: float
    table: FoundTable
    target: TargetField


class TableProposer:
    """The first table for a list within a list goes to the first row of the outer one, and so on."""

    def __init__(self, targets: Sequence[TargetField]) -> None:
        self._lists = [each for each in targets if each.field.type == "list"]
        self._tables_seen: Counter[Field] = Counter()

    def propose(self, block: PrintedBlock) -> list[ValueProposal]:
        if (fit := self._best_fit(block)) is None:
            return []
        label = ", ".join(dict.fromkeys(filter(None, fit.table.headers)))
        proposals = []
        for rows in _rows_by_outer_row(fit.table, fit.target):
            path = fit.target.path(self._tables_seen[fit.target.field])
            self._tables_seen[fit.target.field] += 1
            if values := tuple(_values(path, rows)):
                proposals.append(ValueProposal(path, label, values))
        return proposals

    def _best_fit(self, block: PrintedBlock) -> _TableFit | None:
        printed = block.table
        fits = [
            _TableFit(_score(table, target, block.body[0].headings), table, target)
            for table in filter(None, (printed, _transposed(printed)))
            for target in self._lists
        ]
        fits.sort(key=lambda each: -each.score)
        runner_up = fits[1].score if len(fits) > 1 else 0
        return fits[0] if fits and fits[0].score - runner_up >= _LEAST_LEAD else None


def _transposed(table: FoundTable) -> FoundTable | None:
    """For a table with labels down its left and readings across. Labels that come again carry the readings on."""
    if len(table.headers) < _FEWEST_ACROSS or any(table.headers) or any(map(is_figure, table.column(0))):
        return None
    series: dict[str, list[FoundCell]] = {}
    for label, *cells in table.rows:
        series.setdefault(label.text, []).extend(cells)
    return FoundTable(list(series), [list(row) for row in zip(*series.values(), strict=False)])


def _score(table: FoundTable, target: TargetField, headings: tuple[str, ...]) -> float:
    """0 unless two columns match, and half of them all. Words that name the list or its holders add to it."""
    matches = {each.slot.key: each for each in match_columns(table, target.field, strict=True) if each}
    is_all_text = all(each.slot.field.type == "text" for each in matches.values())
    if is_all_text or len(matches) < 2 or len(matches) < len(set(table.headers)) / 2:
        return 0
    said = terms(" ".join((*headings, *table.headers)))
    namings = [terms(each) - terms("test") for each in (target.field.name, target.field.label)]
    share_named = max(len(each & said) / max(len(each), 1) for each in namings)
    holders_named = [each for each in target.meaning.holders if each & (said - terms("test duration"))]
    share_filled = len(matches) / len(target.field.fields)
    return sum(each.score for each in matches.values()) + share_named + len(holders_named) + share_filled / 4


def _rows_by_outer_row(table: FoundTable, target: TargetField) -> Iterator[_Rows]:
    """One printed table may serve several rows of an outer list, such as two decay tests.

    Its first column then names that row, or each such row has a column of readings of its own.
    """
    matches = match_columns(table, target.field, strict=True)
    if target.lists:
        for position, match in enumerate(matches):
            matches[position] = match or next(iter(candidates(table, position, target.field, strict=True)), None)
    parts = side_by_side_parts([each.slot.key if each else None for each in matches])
    rows = [row for row in table.rows if not _is_summary(row[0].text)]
    read = partial(_read, matches=matches, headers=table.headers)
    if any(part.keys() != parts[0].keys() for part in parts):
        for part in parts if target.lists else parts[:1]:
            yield read(rows, parts[0] | part)
    elif target.lists and matches[0] is None and not any(map(is_figure, table.column(0))):
        for group in _by_first_cell(rows):
            yield read(group, parts[0])
    else:
        yield [row for part in parts for row in read(rows, part)]


def _is_summary(label: str) -> bool:
    return bool(terms(label) & terms(_SUMMARIES)) or "total" in label.lower()


def _by_first_cell(rows: list[list[FoundCell]]) -> list[list[list[FoundCell]]]:
    """A row whose first cell is blank goes with the row above."""
    groups: list[list[list[FoundCell]]] = []
    name = ""
    for row in rows:
        if not groups or row[0].text not in ("", name):
            name = row[0].text
            groups.append([])
        groups[-1].append(row)
    return groups


def _read(
    rows: list[list[FoundCell]], columns: dict[str, int], *, matches: list[ColumnMatch | None], headers: list[str]
) -> _Rows:
    """A cell that its field cannot read is left out. A bare time takes the day from a column of dates."""
    date_columns = [at for at, header in enumerate(headers) if terms(split_label(header)[0]) == terms("date")]
    found = []
    for row in rows:
        day = next((row[at].text for at in date_columns if is_date(row[at].text)), "")
        cells = {}
        for key, position in columns.items():
            match, cell = matches[position], row[position]
            assert match
            if cell.text and (text := value_for(match.slot.field, cell.text, unit=match.unit, day=day)):
                cells[key] = cell._replace(text=text)
        if cells:
            found.append(cells)
    return found


def _values(path: FieldPath, rows: _Rows) -> Iterator[ProposedValue]:
    for position, cells in enumerate(rows):
        for key, cell in cells.items():
            yield ProposedValue((*path, position, *key.split(".")), cell)
