"""Draws charts as SVG. Series differ by dash, marker or hatching as well as by color."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from math import ceil
from textwrap import fill
from typing import TYPE_CHECKING, Any, NamedTuple

from ...engine._model import Plots, Series, sentence
from .._legible import legible

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WIDTH = 7.0  # Inches: that of the page's text.
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "vaporgate",  # Else every run gives other ids.
    "text.parse_math": False,  # A `$` in a name is a dollar sign.
    "font.size": 8,
    "font.sans-serif": ["DejaVu Sans"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e4e4e4",
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "figure.constrained_layout.use": True,
}
_COLORS = ("#1f4e79", "#b45309", "#3f7d4e", "#7a3e8e", "#555555")
_DASHES = ("-", "--", "-.", ":")
_MARKERS = ("o", "s", "^", "D", "v", "P", "X")
_HATCHES = ("", "////", "....", "xxxx")
_MET_BAR: dict[str, Any] = {"color": "#c9d9e8", "edgecolor": _COLORS[0], "hatch": ""}
_MISSED_BAR: dict[str, Any] = {"color": "#f3d0cc", "edgecolor": "#9b1c1c", "hatch": "////"}
_MOST_MARKERS = 70
_MOST_NAMED = 24  # Of bars, and of series in a legend.
_LEGEND_WIDTH = 110  # Characters.
_DAY = 86400
_MOST_SECONDS = 3e10  # From 1970.
_FARTHEST = 300.0  # Percent. A longer bar would flatten the rest.


class MarginBar(NamedTuple):
    label: str
    figures: str
    percent: float
    met: bool
    provisional: bool


@contextmanager
def _figure(height: float) -> Iterator["Figure"]:
    from matplotlib import style
    from matplotlib.figure import Figure

    with style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # Of glyphs that only the reader's fonts need have.
        yield Figure(figsize=(_WIDTH, height))


def _svg(figure: "Figure") -> bytes:
    file = BytesIO()
    figure.savefig(file, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    content = file.getvalue()
    return content[content.index(b"<svg") :]


def _label(text: str, longest: int = 60) -> str:
    """A long one loses its middle."""
    plain = " ".join(legible(text).split())
    half = longest // 2
    return plain if len(plain) <= longest else f"{plain[:half]}…{plain[-(half - 1) :]}"


def margins(bars: list[MarginBar]) -> bytes:
    with _figure(0.55 + 0.33 * len(bars)) as figure:
        axes = figure.subplots()
        lengths = [max(-_FARTHEST, min(each.percent, _FARTHEST)) for each in bars]
        for place, (each, length) in enumerate(zip(bars, lengths, strict=True)):
            style = _MET_BAR if each.met else _MISSED_BAR
            axes.barh(place, length, height=0.55, linestyle="--" if each.provisional else "-", **style)
            axes.annotate(_margin_text(each), (max(length, 0), place), (4, 0), textcoords="offset points", va="center")
        low, high = min(0, *lengths), max(0, *lengths)
        span = high - low or 10
        axes.set_xlim(low - span * 0.05, high + span * 0.35)
        axes.set_ylim(len(bars) - 0.4, -0.6)
        axes.set_yticks(range(len(bars)), [f"{_label(each.label)}\n{_label(each.figures, 70)}" for each in bars])
        axes.axvline(0, color="black", linewidth=1.2)
        axes.grid(axis="y", visible=False)
        axes.set_xlabel("Margin, % of the limit")
        return _svg(figure)


def _margin_text(bar: MarginBar) -> str:
    side = "within" if bar.met else "past"
    text = f"{abs(bar.percent):,.3g} % {side}" if bar.percent else "on the limit"
    return f"{text}\n(provisional)" if bar.provisional else text


def fits_a_calendar(plots: Plots) -> bool:
    """False if a slip in the record puts a time centuries away, where a calendar axis cannot follow."""
    points = (point for panel in plots.panels for each in panel.series for point in each.points)
    return plots.zone is None or not any(abs(number) > _MOST_SECONDS for point in points for number in point)


def chart(plots: Plots) -> bytes:
    is_stacked = len(plots.panels) > 1
    with _figure(0.7 + 1.05 * len(plots.panels) if is_stacked else 2.15) as figure:
        painter = _SeriesPainter(scale=1 / _DAY if plots.zone else 1)
        column = figure.subplots(len(plots.panels), sharex=True, squeeze=False)[:, 0]
        for axes, panel in zip(column, plots.panels, strict=True):
            for series in panel.series:
                painter.draw(axes, series)
            axes.set_ylabel(fill(_label(panel.label, 40), width=16 if is_stacked else 26))
        bottom = column[-1]
        usual_label = f"Time ({plots.zone})" if plots.zone else ""
        bottom.set_xlabel(_label(plots.across or usual_label))
        if plots.zone:
            _mark_times(bottom, plots)
        if painter.bars:
            _name_bars(bottom, list(painter.bars))
        if painter.legend:
            _add_legend(figure, painter.legend)
        return _svg(figure)


def _name_bars(axes: Any, names: list[str]) -> None:
    step = ceil(len(names) / _MOST_NAMED)
    slant = {"rotation": 40, "ha": "right"} if len(names) > 5 else {}
    axes.set_xticks(range(0, len(names), step), [_label(sentence(name), 28) for name in names[::step]], **slant)


def _add_legend(figure: "Figure", drawn_by_label: dict[str, Any]) -> None:
    labels = [_label(sentence(each)) for each in drawn_by_label][:_MOST_NAMED]
    drawn = list(drawn_by_label.values())[:_MOST_NAMED]
    columns_that_fit = _LEGEND_WIDTH // (max(map(len, labels)) + 8)
    # Matplotlib drops a label that begins with `_`, so the real ones are put in afterwards.
    legend = figure.legend(drawn, ["-"] * len(labels), loc="outside upper left", ncols=max(1, min(columns_that_fit, 4)))
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set_text(label)


def _mark_times(axes: Any, plots: Plots) -> None:
    from matplotlib import dates

    locator = dates.AutoDateLocator(plots.zone, minticks=4, maxticks=9)  # type: ignore[no-untyped-call]
    days = ["", "%Y", "%Y-%m", "%Y-%m-%d", "%Y-%m-%d", "%Y-%m-%d %H:%M"]
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(dates.ConciseDateFormatter(locator, plots.zone, offset_formats=days))  # type: ignore[no-untyped-call]


class _SeriesPainter:
    """Draws series, each by the method that its `draw` names.

    A `look` numbers the colors, dashes, markers and hatches. One label has one look in every panel.
    """

    def __init__(self, scale: float) -> None:
        self._scale = scale  # Matplotlib counts days from 1970.
        self._looks: dict[str, dict[str, int]] = {}
        self.legend: dict[str, Any] = {}
        self.bars: dict[str, int] = {}

    def draw(self, axes: Any, series: Series) -> None:
        palette = series.draw if series.draw in ("shade", "level") else "data"
        looks = self._looks.setdefault(palette, {})
        look = looks.setdefault(series.label, len(looks))
        drawn = getattr(self, f"_{series.draw}")(axes, series, look)
        if series.label:
            # The space keeps a line's entry in the legend apart from that of points with the same label.
            self.legend.setdefault(f"{series.label} " if series.draw == "line" else series.label, drawn)

    def _curve(self, axes: Any, series: Series, look: int, **style: Any) -> Any:
        xs, ys = zip(*series.points, strict=True)
        return axes.plot([x * self._scale for x in xs], ys, color=_nth(_COLORS, look), markersize=3.5, **style)[0]

    def _line(self, axes: Any, series: Series, look: int) -> Any:
        marker = _nth(_MARKERS, look) if len(series.points) <= _MOST_MARKERS else ""
        return self._curve(axes, series, look, linestyle=_nth(_DASHES, look), marker=marker, linewidth=1.1, mfc="none")

    def _points(self, axes: Any, series: Series, look: int) -> Any:
        return self._curve(axes, series, look, linestyle="", marker=_nth(_MARKERS, look))

    def _log(self, axes: Any, series: Series, look: int) -> Any:
        return self._curve(axes, series, look, linestyle=_nth(_DASHES, look), linewidth=0.8)

    def _level(self, axes: Any, series: Series, look: int) -> Any:
        dash = _nth(_DASHES[1:], look)
        lines = [axes.axhline(y, color="black", linestyle=dash, linewidth=0.9) for (y,) in series.points]
        return lines[0]

    def _outline(self, series: Series) -> tuple[list[float], list[float]]:
        """One shape for all the spans, however many. Those that touch have no edge between them."""
        corners: list[tuple[float, float]] = []
        last_end = None
        for start, end, *height in sorted(series.points):
            top = height[0] if height else 1  # A shade has no height, and fills its panel.
            if start == last_end:
                corners.pop()
            else:
                corners.append((start, 0))
            corners += [(start, top), (end, top), (end, 0)]
            last_end = end
        return [x * self._scale for x, _ in corners], [y for _, y in corners]

    def _blocks(self, axes: Any, series: Series, look: int) -> Any:
        return axes.fill(*self._outline(series), **_filling(look))[0]

    def _shade(self, axes: Any, series: Series, look: int) -> Any:
        style = {"facecolor": "#f3f3f3", "edgecolor": "#b0b0b0", "linewidth": 0.6, "zorder": 0.6}
        hatch = _nth(("\\\\\\", "..."), look)
        return axes.fill(*self._outline(series), transform=axes.get_xaxis_transform(), hatch=hatch, **style)[0]

    def _bars(self, axes: Any, series: Series, look: int) -> Any:
        axes.grid(axis="x", visible=False)
        places = [self.bars.setdefault(name, len(self.bars)) for name in series.names]
        spans: list[tuple[float, ...]] = [
            (place - 0.3, place + 0.3, y) for place, (y,) in zip(places, series.points, strict=True)
        ]
        return self._blocks(axes, series._replace(points=spans), look)


def _filling(look: int) -> dict[str, Any]:
    color = _nth(_COLORS, look)
    return {"facecolor": (color, 0.25), "edgecolor": color, "hatch": _nth(_HATCHES, look), "linewidth": 0.8}


def _nth(choices: tuple[str, ...], number: int) -> str:
    return choices[number % len(choices)]
