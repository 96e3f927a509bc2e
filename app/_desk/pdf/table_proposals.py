"""Proposes a printed table for the list whose columns its headers match best."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from ....engine._model import Field
from ..matching.columns import ColumnMatch, FoundCell, FoundTable, candidates, match_columns, runs_of
from ..matching.values import is_date, is_figure, split_label, value_for
from ..matching.wording import terms
from .tables import TableLines
from .targets import FieldPath, Target, ValueProposal

_SUMMARIES = "total mean sum"
_FEWEST_ACROSS = 6  # Columns, for a table whose readings may run across the page.

_Rows = list[dict[str, FoundCell]]


class TableProposer:
    """The first table for a list within a list goes to the first row of the outer one, and so on."""

    def __init__(self, targets: Sequence[Target]) -> None:
        self._lists = [each for each in targets if each.field.type == "list"]
        self._seen: Counter[Field] = Counter()

    def propose(self, block: TableLines) -> list[ValueProposal]:
        printed, headings = block.table, block.body[0].headings
        tables = [printed, *_turned(printed)]
        fits = [(_fit(table, each, headings), table, each) for table in tables for each in self._lists]
        fits.sort(key=lambda each: -each[0])
        if not fits or not fits[0][0] or (fits[1:] and fits[0][0] - fits[1][0] < 0.05):
            return []
        _, table, target = fits[0]
        proposals = []
        for rows in _parts(table, target):
            path = target.path(self._seen[target.field] if target.lists else 0)
            self._seen[target.field] += 1
            values = tuple(_values(path, rows))
            if values:
                label = ", ".join(dict.fromkeys(filter(None, table.headers)))
                proposals.append(ValueProposal(path, label, values))
        return proposals


def _turned(table: FoundTable) -> list[FoundTable]:
    """With labels down the left side and readings across. Labels that come again carry the readings on."""
    if len(table.headers) < _FEWEST_ACROSS or any(table.headers) or any(map(is_figure, table.column(0))):
        return []
    series: dict[str, list[FoundCell]] = {}
    for label, *cells in table.rows:
        series.setdefault(label.text, []).extend(cells)
    return [FoundTable(list(series), [list(row) for row in zip(*series.values(), strict=False)])]


def _fit(table: FoundTable, target: Target, headings: tuple[str, ...]) -> float:
    matches = {each.slot.key: each for each in match_columns(table, target.field, strict=True) if each}
    measured = [each for each in matches.values() if each.slot.field.type != "text"]
    namings = [terms(each) - terms("test") for each in (target.field.name, target.field.label)]
    said = terms(" ".join((*headings, *table.headers)))
    if not measured or len(matches) < 2 or len(matches) < 0.5 * len(set(table.headers)):
        return 0
    placed = max(len(own & said) / max(len(own), 1) for own in namings) + sum(
        bool(each & said - terms("test duration")) for each in target.meaning.holders
    )
    return sum(each.score for each in matches.values()) + placed + len(matches) / len(target.field.fields) / 4


def _parts(table: FoundTable, target: Target) -> Iterator[_Rows]:
    """One for each row of the outer list, where a column names that row, or where each has a column of readings."""
    matches = match_columns(table, target.field, strict=True)
    if target.lists:
        for position in [at for at, each in enumerate(matches) if each is None]:
            matches[position] = next(iter(candidates(table, position, target.field, strict=True)), None)
    runs = runs_of([each and each.slot.key for each in matches])
    rows = [
        row for row in table.rows if not terms(row[0].text) & terms(_SUMMARIES) and "total" not in row[0].text.lower()
    ]
    if all(run.keys() == runs[0].keys() for run in runs):
        if target.lists and matches[0] is None and not any(map(is_figure, table.column(0))):
            names = [row[0].text for row in rows]
            for at in range(1, len(names)):
                names[at] = names[at] or names[at - 1]
            for _, group in groupby(zip(names, rows, strict=True), key=lambda pair: pair[0]):
                yield _read([row for _, row in group], runs[0], matches, table)
        else:
            yield [row for run in runs for row in _read(rows, run, matches, table)]
    elif target.lists:
        for run in runs:
            yield _read(rows, runs[0] | run, matches, table)
    else:
        yield _read(rows, runs[0], matches, table)


def _read(
    rows: list[list[FoundCell]], run: dict[str, int], matches: list[ColumnMatch | None], table: FoundTable
) -> _Rows:
    days = [at for at, header in enumerate(table.headers) if terms(split_label(header)[0]) == terms("date")]
    found = []
    for row in rows:
        day = next((row[at].text for at in days if is_date(row[at].text)), "")
        cells = {}
        for key, position in run.items():
            match, cell = matches[position], row[position]
            assert match
            if cell.text and (text := value_for(match.slot.field, cell.text, match.unit, day)):
                cells[key] = cell._replace(text=text)
        found += [cells] * bool(cells)
    return found


def _values(path: FieldPath, rows: _Rows) -> Iterator[tuple[FieldPath, FoundCell]]:
    for position, cells in enumerate(rows):
        for key, cell in cells.items():
            yield (*path, position, *key.split(".")), cell
