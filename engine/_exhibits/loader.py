"""Reads a pack's exhibits.yaml."""

from decimal import localcontext

from .._intake import Map, PackEntry, ProblemList, Tree, place_of, read_yaml
from .._language import Scope, Type, mismatch, quantity
from .._model import EXACT, InputError, refusal, suggest
from .._packs import EXHIBITS, Pack
from .declared import Chart, DeclaredForm, DeclaredMark, DeclaredPart, DeclaredTable, Panel, RowChoice, Value
from .expressions import read_choice, read_value

_ACROSS = ("quantity", "time")
_PRINTABLE = ("quantity", "time", "date", "text", "truth")
_TYPES = {"x": _ACROSS, "start": _ACROSS, "end": _ACROSS, "y": ("quantity",), "log": ("log",)}
_DRAWN_FROM = {
    "line": ("x", "y"),
    "points": ("x", "y"),
    "blocks": ("start", "end", "y"),
    "bars": ("y",),
    "shade": ("start", "end"),
    "log": ("log", "start", "end"),
    "level": ("y",),
}
_CHOICE = ("for_each", "when")


def load_exhibits(pack: Pack) -> list[Chart | DeclaredForm]:
    path = pack.folder / EXHIBITS
    if path not in pack.files:
        return []
    reader = _ExhibitReader(pack)
    exhibits: list[Chart | DeclaredForm] = []
    with localcontext(EXACT), pack.names.units.in_use():
        for tree in PackEntry(read_yaml(path), "file of exhibits", ("exhibits",)).rows("exhibits"):
            with reader.problems.noting(tree.place):
                exhibits.append(reader.form(tree) if isinstance(tree, Map) and "form" in tree else reader.chart(tree))
    reader.problems.refuse()
    return exhibits


class _ExhibitReader:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.problems = ProblemList()

    def chart(self, tree: Tree) -> Chart:
        entry = PackEntry(tree, "chart", ("chart", "sections", "across", "panels", *_CHOICE))
        choice, scope = read_choice(entry, Scope(self.pack.names, {}))
        across: list[Type] = []
        panels = [self._panel(each, scope, across) for each in _at_least_one(entry, "panels")]
        if across and any(mark.draw == "bars" for panel in panels for mark in panel.marks):
            raise refusal(entry.place, "Bars cannot share a chart with marks that have an `x`.", "Make two charts.")
        x = across[0] if across else None
        return Chart(
            title=str(entry.text("chart")),
            sections=entry.strings("sections"),
            choice=choice,
            across=entry.prose("across"),
            x=x,
            panels=panels,
        )

    def _panel(self, tree: Tree, scope: Scope, across: list[Type]) -> Panel:
        entry = PackEntry(tree, "panel", ("label", "marks"))
        upward: list[Type] = []
        marks = []
        for each in _at_least_one(entry, "marks"):
            with self.problems.noting(each.place):
                marks.append(self._mark(each, scope, across, upward))
        unit = upward[0].unit if upward else None
        return Panel(str(entry.text("label")), unit.shown if unit else "", marks)

    def _mark(self, tree: Tree, scope: Scope, across: list[Type], upward: list[Type]) -> DeclaredMark:
        """The first value on an axis sets its unit, and joins `across` or `upward` for the others to follow."""
        draw = PackEntry(tree, "mark", ("draw", "label", "rows", *_CHOICE, *_TYPES)).one_of("draw", _DRAWN_FROM)
        entry = PackEntry(tree, f"mark drawn as {draw}", ("draw", "label", "rows", *_CHOICE, *_DRAWN_FROM[draw]))
        series, scope = read_choice(entry, scope)
        rows, scope = read_choice(entry, scope, "rows", guarded=False)
        values = {}
        for key in _DRAWN_FROM[draw]:
            written = entry.tree.get(key) or entry.text(key)  # `text` refuses one that is absent.
            allowed = ("time",) if draw == "log" and key in ("start", "end") else _TYPES[key]
            value = read_value(written, scope, self.pack, *allowed)
            axis = upward if key in ("y", "log") else across
            axis.append(quantity(value.type.unit) if value.type.unit else value.type)
            if not axis[-1].agrees_with(axis[0]):
                raise InputError([mismatch(axis[-1], axis[0]).at(written.place)])
            values[key] = value._replace(type=axis[0])
        return DeclaredMark(draw, entry.prose("label"), series=series, rows=rows, values=values)

    def form(self, tree: Tree) -> DeclaredForm:
        entry = PackEntry(tree, "form", ("form", "sections", "parts", *_CHOICE))
        choice, scope = read_choice(entry, Scope(self.pack.names, {}))
        parts = [self._part(each, scope) for each in _at_least_one(entry, "parts")]
        return DeclaredForm(str(entry.text("form")), entry.strings("sections"), choice, parts)

    def _part(self, tree: Tree, scope: Scope) -> DeclaredPart:
        entry = PackEntry(tree, "part of a form", ("heading", "entries", "tables", *_CHOICE))
        choice, scope = read_choice(entry, scope)
        entries = self._values(entry.mapping("entries"), scope)
        return DeclaredPart(
            entry.prose("heading"), choice, entries, [self._table(each, scope) for each in entry.rows("tables")]
        )

    def _table(self, tree: Tree, scope: Scope) -> DeclaredTable:
        entry = PackEntry(tree, "table", ("rows", "when", "columns", "totals", "fold"))
        entry.text("rows")  # Refused if absent.
        _at_least_one(entry, "columns")
        guard, _ = read_choice(entry, scope)
        rows, inner = read_choice(entry, scope, "rows", guarded=False)
        columns, totals = entry.mapping("columns"), entry.mapping("totals")
        for heading in totals:
            if heading not in columns:
                raise refusal(place_of(heading, totals), f"There is no column '{heading}'.", suggest(heading, columns))
        fold = int(entry.one_of("fold", tuple("12345"), "1"))
        if fold > 1 and totals:
            raise refusal(entry.place, "A folded table has no place for totals.", "Leave out `fold` or `totals`.")
        return DeclaredTable(
            RowChoice(rows.loops, guard.when), self._values(columns, inner), self._values(totals, scope), fold
        )

    def _values(self, written: Map, scope: Scope) -> dict[str, Value]:
        values = {}
        for label, tree in written.items():
            with self.problems.noting(tree.place):
                values[str(label)] = read_value(tree, scope, self.pack, *_PRINTABLE)
        return values


def _at_least_one(entry: PackEntry, key: str) -> list[Tree]:
    if rows := entry.rows(key):
        return rows
    raise refusal(entry.place, f"This {entry.what} has no `{key}`.", "Add at least one.")
