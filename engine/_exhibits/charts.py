"""A chart's numbers for one review."""

from collections.abc import Iterator
from datetime import tzinfo
from decimal import Decimal
from math import isfinite, nan

from .._language import Env
from .._model import Log, Plot, Plots, Series, Unknown
from .declared import Chart, DeclaredMark, Value
from .showing import Showing

_SLICES = 700  # About one for each dot of a printed chart's width.


def plots_of(chart: Chart, showing: Showing, env: Env, zone: tzinfo) -> Plots:
    """Panels with nothing to draw but levels are left out."""
    plotter = _Plotter(showing)
    panels = []
    for panel in chart.panels:
        series = [each for mark in panel.marks for each in plotter.series(mark, env)]
        if any(each.draw != "level" for each in series):
            panels.append(Plot(_with_unit(panel.label, panel.unit), series))
    across = _with_unit(chart.across, chart.x.unit.shown if chart.x and chart.x.unit else "")
    in_time = chart.x is not None and chart.x.name == "time"
    return Plots(across, zone if in_time else None, panels, plotter.provisional, plotter.withheld)


def _with_unit(label: str, unit: str) -> str:
    return ", ".join(filter(None, (label, unit)))


class _Plotter:
    def __init__(self, showing: Showing) -> None:
        self._showing = showing
        self.provisional = self.withheld = False

    def series(self, mark: DeclaredMark, env: Env) -> Iterator[Series]:
        for scope, name in self._showing.rows(mark.series, env):
            points: list[tuple[float, ...]] = []
            names, provisional, at_most = [], False, False
            for row, row_name in self._showing.rows(mark.rows, scope):
                shown = [self._showing.value(value, row) for value in mark.values.values()]
                self.withheld |= any(each.withheld for each in shown)
                if any(isinstance(each.value, Unknown) for each in shown):
                    continue
                found = [each.value for each in shown]
                if mark.draw == "log":
                    points += _envelope(mark.values["log"], *found)
                elif all(map(isfinite, point := tuple(map(_number, mark.values.values(), found)))):
                    points.append(point)
                    names.append(row_name)
                provisional |= any(each.provisional for each in shown)
                at_most |= any(each.at_most for each in shown)
            self.provisional |= provisional
            if points:
                notes = (" (non-detects at their limit)" if at_most else "") + (" (provisional)" if provisional else "")
                yield Series(mark.draw, (", ".join(filter(None, (mark.label, name))) + notes).strip(), points, names)


def _number(value: Value, found: Decimal) -> float:
    return float(value.type.unit.from_base(found) if value.type.unit else found)


def _envelope(value: Value, log: Log, start: Decimal, end: Decimal) -> Iterator[tuple[float, float]]:
    """The lowest and highest reading of each slice, so that no peak is lost. No line crosses a gap."""
    summary = log.summary(start, end) if start < end else None
    if summary is None:
        return
    longest = 3 * max(float(summary.interval), float(end - start) / _SLICES)
    before = None
    for time, *bounds in log.envelope(start, end, _SLICES):
        if before is not None and time - before > longest:
            yield time, nan
        yield from ((time, _number(value, Decimal(each))) for each in dict.fromkeys(bounds))
        before = time
