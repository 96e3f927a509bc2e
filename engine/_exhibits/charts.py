"""A chart's numbers for one review."""

from collections.abc import Iterator
from datetime import tzinfo
from decimal import Decimal
from math import isfinite, nan

from .._language import Env
from .._model import Log, Plot, Plots, Series, Unknown
from .declared import Chart, DeclaredMark, Value
from .values import ExhibitValues, ShownValue

_SLICES = 700  # About one for each dot of a printed chart's width.


def plots_of(chart: Chart, values: ExhibitValues, env: Env, zone: tzinfo) -> Plots:
    """Panels with nothing to draw but levels are left out."""
    plotter = _Plotter(values)
    panels = []
    for panel in chart.panels:
        series = [each for mark in panel.marks for each in plotter.series(mark, env)]
        if any(each.draw != "level" for each in series):
            panels.append(Plot(_joined(panel.label, panel.unit), series))
    across = _joined(chart.across, chart.x.unit.shown if chart.x and chart.x.unit else "")
    in_time = chart.x is not None and chart.x.name == "time"
    return Plots(across, zone if in_time else None, panels, provisional=plotter.provisional, withheld=plotter.withheld)


def _joined(*parts: str) -> str:
    return ", ".join(filter(None, parts))


class _Plotter:
    """Notes, as it goes, whether any value of the chart is provisional or withheld."""

    def __init__(self, values: ExhibitValues) -> None:
        self._values = values
        self.provisional = self.withheld = False

    def series(self, mark: DeclaredMark, env: Env) -> Iterator[Series]:
        for scope, name in self._values.rows(mark.series, env):
            points: list[tuple[float, ...]] = []
            names: list[str] = []
            drawn: list[ShownValue] = []
            for row, row_name in self._values.rows(mark.rows, scope):
                shown = [self._values.value(value, row) for value in mark.values.values()]
                self.withheld |= any(each.withheld for each in shown)
                found = [each.value for each in shown]
                if any(isinstance(each, Unknown) for each in found):
                    continue
                drawn += shown
                if mark.draw == "log":
                    points += _envelope(mark.values["log"], *found)
                    continue
                point = tuple(map(_number, mark.values.values(), found))
                if all(map(isfinite, point)):
                    points.append(point)
                    names.append(row_name)
            self.provisional |= any(each.provisional for each in drawn)
            if points:
                yield Series(mark.draw, _legend(_joined(mark.label, name), drawn), points, names)


def _legend(label: str, drawn: list[ShownValue]) -> str:
    if any(each.at_most for each in drawn):
        label += " (non-detects at their limit)"
    if any(each.provisional for each in drawn):
        label += " (provisional)"
    return label.strip()


def _number(value: Value, found: Decimal) -> float:
    return float(value.type.unit.from_base(found) if value.type.unit else found)


def _envelope(value: Value, log: Log, start: Decimal, end: Decimal) -> Iterator[tuple[float, float]]:
    """The lowest and highest reading of each slice, so that no peak is lost. No line crosses a gap."""
    summary = log.summary(start, end) if start < end else None
    if summary is None:
        return
    longest_step = 3 * max(float(summary.interval), float(end - start) / _SLICES)
    before = None
    for time, *bounds in log.envelope(start, end, _SLICES):
        if before is not None and time - before > longest_step:
            yield time, nan
        yield from ((time, _number(value, Decimal(each))) for each in dict.fromkeys(bounds))
        before = time
