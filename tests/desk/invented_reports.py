"""Invented testers' reports, each in five layouts, with the value that each field should get."""

import io
import json
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import yaml
from vaporgate.engine._intake import Text
from vaporgate.engine._intake.scalars import convert
from vaporgate.engine._model import Place

LAYOUTS = ("form", "columns", "typewriter", "boxes", "letter")
_UNITS = {
    "inH2O": ("in. H2O", "inWC", "IN. WC", '"WC'),
    "degF": ("°F", "°F", "DEG F", "°F"),
    "gal": ("gal", "gallons", "GAL", "gal"),
    "lb/kgal": ("lb/1000 gal", "lb/kgal", "LB/1000 GAL", "lb/1000 gal"),
    "h": ("h", "hr", "HOURS", "h"),
}
_DATES = ("%m/%d/%Y", "%Y-%m-%d", "%m/%d/%Y", "%b %d, %Y")
_CLOCKS = ("%H:%M", "%H:%M", "%I:%M %p", "%I:%M %p")
_PROSE = (
    "This invented report describes no real site. The crew of 2 arrived at 6:30 AM, and the equipment warmed up for "
    "30 min before any reading was taken. The final pressure must be at least 1.40 inH2O for the system to pass."
)


class Fact(NamedTuple):
    label: str
    values: list[tuple[str, str]]  # The figure and its unit, for each row.


class Table(NamedTuple):
    caption: str
    headers: list[tuple[str, str]]
    parts: list[list[list[str]]]  # The rows of the table, for each row of its section.


class Section(NamedTuple):
    heading: str
    rows: list[str]
    facts: list[Fact]
    tables: list[Table]


class InventedReport:
    """`truth` has each field's value by its path, with rows counted from 0."""

    def __init__(self, name, layout):
        data = yaml.load((Path(__file__).with_name("invented") / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)
        self.procedure, self.title, self.layout = data["procedure"], data["title"], layout
        self.style, self.truth = LAYOUTS.index(layout), {}
        self.sections = [self._section(each) for each in data["sections"]]

    def _worded(self, wordings):
        return wordings[self.style % len(wordings)]

    def _note(self, path, row, value):
        if "null" not in path:
            self.truth[path.replace("*", str(row))] = value

    def _unit(self, unit):
        return self._worded(_UNITS.get(unit, [unit]))

    def _printed(self, value):
        if value[:5] == "2026-":
            clock = f" {self._worded(_CLOCKS)}" if ":" in value else ""
            return datetime.fromisoformat(value).strftime(self._worded(_DATES) + clock), ""
        number, _, unit = value.partition(" ")
        if number[0].isdigit() and unit and " " not in unit:
            return number, self._unit(unit)
        return {"fid": "FID"}.get(value, value[0].upper() + value[1:]), ""

    def _section(self, data):
        facts = []
        for path, values, *labels in data["facts"]:
            values = values if isinstance(values, list) else [values]
            for row, value in enumerate(values):
                self._note(path, row, value)
            facts.append(Fact(self._worded(labels), list(map(self._printed, values))))
        rows = data.get("rows", [""])
        tables = [self._table(each, len(rows)) for each in data.get("tables", ())]
        return Section(self._worded(data["headings"]), rows, facts, tables)

    def _table(self, data, count):
        parts = data.get("rows") or [_counted(*data["counted"])] * count
        for part, rows in enumerate(parts):
            for position, row in enumerate(rows):
                for (key, unit, *_), value in zip(data["columns"], row, strict=True):
                    self._note(f"{data['of']}.{position}.{key}", part, f"{value} {unit}".strip())
        headers = [(self._worded(labels), self._unit(unit)) for _, unit, *labels in data["columns"]]
        printed = [[[self._printed(each)[0] for each in row] for row in rows] for rows in parts]
        return Table(self._worded(data["captions"]), headers, printed)

    def pdf(self):
        drawers = {"form": _form, "columns": _columns, "typewriter": _typewriter, "boxes": _boxes, "letter": _letter}
        return drawers[self.layout](self)

    def score(self, fields, proposals):
        """The paths that were proposed rightly; those proposed wrongly, with their values; and those not proposed."""
        right, wrong = [], []
        for path, cell in (each for proposal in proposals for each in proposal.values):
            field, key = fields, ".".join(map(str, path))
            for name in path:
                field = field if isinstance(name, int) else field.fields[name]
            values = [
                convert(Text(each, Place("")), field, UTC, False)[0]
                for each in (cell.text, self.truth.get(key))
                if each
            ]
            if len(values) == 2 and values[0] == values[1]:
                right.append(key)
            else:
                wrong.append((key, cell.text))
        return right, wrong, [key for key in self.truth if key not in right and key not in dict(wrong)]


def _counted(count, *columns):
    def value(first, step, row):
        if ":" in first:
            return f"{datetime.fromisoformat(first) + timedelta(minutes=row):%Y-%m-%d %H:%M}"
        decimals = 2 if "." in first else 0
        return f"{float(first) + float(step) * row:.{decimals}f}"

    return [[value(*column, row) for column in columns] for row in range(int(count))]


def _joined(value):
    return " ".join(value).strip()


def _bracketed(label, unit):
    return f"{label} ({unit})" if unit else label


def _built(report, blocks):
    """Of headings, as texts, and tables, as rows and a style; with a running head and foot."""
    from reportlab.lib.styles import getSampleStyleSheet
    from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer
    from reportlab.platypus import Table as Grid

    def margins(canvas, document):
        canvas.setFont("Helvetica", 8)
        canvas.drawString(72, 760, f"{report.title} (invented)")
        canvas.drawString(280, 30, f"Page {document.page}")

    styles = getSampleStyleSheet()
    story = [Paragraph(report.title, styles["Title"]), Paragraph(_PROSE, styles["Normal"])]
    for content, style in blocks:
        if isinstance(content, str):
            story.append(Paragraph(content, styles[style]))
        else:
            story += [Grid(content, hAlign="LEFT", **style), Spacer(0, 8)]
    document = SimpleDocTemplate(output := io.BytesIO(), pagesize=(612, 792), invariant=True)
    document.build(story, onFirstPage=margins, onLaterPages=margins)
    return output.getvalue()


_RULED = [("GRID", (0, 0), (-1, -1), 0.4, "grey"), ("FONTNAME", (0, 0), (-1, 0), "Helvetica-Bold")]


def _form(report):
    """Two labels to a line, each with its value; a section for each row; headers that repeat on each page."""
    blocks = []
    for section in report.sections:
        for row, name in enumerate(section.rows):
            cells = [text for each in section.facts for text in (f"{each.label}:", _joined(each.values[row]))]
            lines = [[*cells[at : at + 4], "", ""][:4] for at in range(0, len(cells), 4)]
            blocks += [
                (f"{section.heading} {name}", "Heading2"),
                (lines, {"style": [("FONTSIZE", (0, 0), (-1, -1), 9)]}),
            ]
            for table in section.tables:
                rows = [[_bracketed(*each) for each in table.headers], *table.parts[row]]
                blocks += [(table.caption, "Heading4"), (rows, {"style": _RULED, "repeatRows": 1})]
    return _built(report, blocks)


def _columns(report):
    """A column of units and one for each row; tables that rows share; headers that do not repeat."""
    blocks, style = [], {"style": [*_RULED, ("ALIGN", (1, 0), (-1, -1), "RIGHT")]}
    for section in report.sections:
        lines = [[each.label, each.values[0][1], *(value for value, _ in each.values)] for each in section.facts]
        blocks += [
            (section.heading, "Heading2"),
            ([["Item", "Units", *(each or "Value" for each in section.rows)], *lines], style),
        ]
        for table in section.tables:
            head = [list(each) for each in zip(*table.headers, strict=True)]
            if not table.parts[1:]:
                rows = head + table.parts[0]
            elif table.headers[2:]:
                rows = [["Test", *head[0]], ["", *head[1]]]
                rows += [[name, *row] for name, part in zip(section.rows, table.parts, strict=True) for row in part]
            else:
                rows = [
                    [head[0][0], *(f"{head[0][1]}, {each.lower()}" for each in section.rows)],
                    [*head[1], head[1][1]],
                ]
                rows += [[one[0], one[1], two[1]] for one, two in zip(*table.parts, strict=True)]
            blocks += [(table.caption, "Heading4"), (rows, style)]
    return _built(report, blocks)


def _typewriter(report):
    """One typeface of fixed width, with dotted leaders; long tables are printed side by side with themselves."""
    from reportlab.pdfgen.canvas import Canvas

    lines = [report.title.upper(), "(INVENTED)"]
    for section in report.sections:
        for row, name in enumerate(section.rows):
            lines += ["", f"{section.heading} {name}".upper()]
            lines += [f"  {each.label + ' ':.<40} {_joined(each.values[row])}" for each in section.facts]
            for table in section.tables:
                rows, head = table.parts[row], [list(each) for each in zip(*table.headers, strict=True)]
                if len(rows) > 10 and len(head[0]) == 2:
                    rows, head = [a + b for a, b in zip(rows[:10], rows[10:], strict=True)], [each * 2 for each in head]
                widths = [max(map(len, column)) + 3 for column in zip(*head, *rows, strict=True)]
                lines += ["", table.caption.upper(), *("".join(map(str.rjust, each, widths)) for each in head + rows)]
    canvas = Canvas(output := io.BytesIO(), pagesize=(612, 792), invariant=True)
    for number, at in enumerate(range(0, len(lines), 48), 1):
        canvas.setFont("Courier", 9)
        for position, line in enumerate(lines[at : at + 48]):
            canvas.drawString(54, 715 - 13 * position, line)
        canvas.drawString(280, 30, f"- {number} -")
        canvas.showPage()
    canvas.save()
    return output.getvalue()


def _boxes(report):
    """Set by Typst: boxes with small captions over their values, and short series that run across the page."""
    import typst

    def grid(rows):
        cells = ", ".join(f"[{_escaped(each)}]" for row in rows for each in row)
        return f"#table(columns: {len(rows[0])}, align: center, {cells})"

    source = [
        '#set page(paper: "us-letter", numbering: "1 / 1")',
        f"= {_escaped(report.title)}",
        _escaped(_PROSE),
    ]
    for section in report.sections:
        for row, name in enumerate(section.rows):
            boxes = (_box(each.label, *each.values[row]) for each in section.facts)
            source += [
                f"== {_escaped(f'{section.heading} {name}')}",
                f"#table(columns: (1fr,) * 3, {', '.join(boxes)})",
            ]
            for table in section.tables:
                head, rows = [_bracketed(*each) for each in table.headers], table.parts[row]
                halves = [[head, *rows[:10]], [head, *rows[10:]]]
                across = len(rows) == 20 and [list(line) for half in halves for line in zip(*half, strict=True)]
                source += [f"=== {_escaped(table.caption)}", grid(across or [head, *rows])]
    return typst.compile("\n\n".join(source).encode())


def _box(label, figure, unit):
    return f"[#text(7pt)[{_escaped(_bracketed(label, unit))}] \\ {_escaped(figure)}]"


def _letter(report):
    """Set by Typst on a wide page: justified sentences, and unruled tables with their captions beneath."""
    import typst

    source = [f'#set page(paper: "us-letter", flipped: true, header: [{_escaped(report.title)}], numbering: "1")']
    source += ["#set par(justify: true)", '#set heading(numbering: "1.")', _escaped(_PROSE)]
    for section in report.sections:
        for row, name in enumerate(section.rows):
            clauses = [f"{each.label.rstrip('?').lower()} was {_joined(each.values[row])}" for each in section.facts]
            sentences = (f"The {', and the '.join(clauses[at : at + 2])}." for at in range(0, len(clauses), 2))
            source += [f"= {_escaped(f'{section.heading} {name}')}", _escaped(" ".join(sentences))]
            for table in section.tables:
                head = ", ".join(f"[*{_escaped(label)}* \\ {_escaped(unit)}]" for label, unit in table.headers)
                cells = ", ".join(f"[{_escaped(each)}]" for line in table.parts[row] for each in line)
                grid = f"table(columns: {len(table.headers)}, stroke: none, table.header({head}), {cells})"
                source += [
                    "#show figure: set block(breakable: true)",
                    f"#figure({grid}, caption: [{_escaped(table.caption)}])",
                ]
    return typst.compile("\n\n".join(source).encode())


def _escaped(text):
    return f"#{json.dumps(text, ensure_ascii=False)}"
