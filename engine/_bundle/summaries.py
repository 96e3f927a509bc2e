"""Takes from a review what the list of cases shows, and what history compares: site, days, equipment and series."""

from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime, timedelta, tzinfo
from decimal import Decimal, localcontext
from itertools import pairwise
from typing import NamedTuple

from .._evaluation import evaluation_of
from .._judge import Equipment, equipment_of
from .._model import DURATION, EXACT, Field, Item, Log, Review, squeezed
from .model import CaseSummary, EquipmentUse, SeriesSummary, TestSummary, fingerprint

SITE = ("name", "address", "city")  # The fields of `facility` that tell one site from another.
# Shorter or flatter series than these can agree by chance.
_FEWEST_READINGS, _FEWEST_VALUES = 8, 6
_LONG_READINGS, _LONG_VALUES = 30, 3
_FEWEST_ROWS, _TABLE_VALUES = 4, 8
_LOG_SLICES = 1000
_MOST_NAMES = 200
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class _FoundSeries(NamedTuple):
    key: str
    readings: int
    began: Decimal | None  # In seconds since 1970, if its readings have times.


def serial_key(kind: str, serial: str) -> str:
    return fingerprint([kind, squeezed(serial)])


def summary_of_test(review: Review) -> TestSummary:
    evaluation = evaluation_of(review)
    with localcontext(EXACT):
        first_day = _iso(evaluation.defined("first_day"))
        start = evaluation.defined("test_start")
        return TestSummary(
            procedure=review.procedure,
            id=str(review.id),
            named="id" in evaluation.record.facts,
            site={part: str(review.facility[part]) for part in SITE if part in review.facility},
            start=_iso(_moment(start)) if isinstance(start, Decimal) else None,
            first_day=first_day,
            last_day=_iso(evaluation.defined("last_day")) or first_day,
            equipment=[_use(each) for each in equipment_of(review)],
            series=list(_all_series(review, first_day)),
        )


def summary_of_case(review: Review) -> CaseSummary:
    texts: list[tuple[Item, str]] = []
    for item in evaluation_of(review).items:
        if not item.field.is_series:
            texts += [
                (item, name) for name, field in item.field.fields.items() if field.type == "text" and name in item
            ]
    return CaseSummary(
        particulars=[[str(label), str(value)] for label, value in review.particulars],
        names=list(dict.fromkeys(str(item[name]) for item, name in texts))[:_MOST_NAMES],
        subject={item.path_to(name): str(item[name]) for item, name in texts if _describes_subject(item)},
        mismatches=[each.result for each in review.mismatches],
    )


def _describes_subject(item: Item) -> bool:
    """Whether this is a group of the record itself, such as a truck, and neither the site nor the test's equipment."""
    is_top_group = item.key is None and item.parent is not None and item.parent.parent is None
    return is_top_group and not item.field.equipment and item.field.name not in ("facility", "reported", "limits")


def _moment(seconds: Decimal) -> datetime:
    """On Windows, `fromtimestamp` fails before 1970."""
    return _EPOCH + timedelta(seconds=int(seconds))


def _iso(value: object) -> str | None:
    return value.isoformat() if isinstance(value, date) else None


def _use(equipment: Equipment) -> EquipmentUse:
    item = equipment.item
    stated = item.get("tests_since_calibration")
    return EquipmentUse(
        key=serial_key(equipment.kind, equipment.serial),
        kind=equipment.kind,
        serial=str(equipment.serial),
        label=str(equipment.label),
        calibrated=_iso(equipment.calibrated),
        in_service=_iso(equipment.in_service),
        out_of_service=_iso(equipment.out_of_service),
        tests_allowed=item.field.tests_per_calibration,
        tests_stated=int(stated) if isinstance(stated, Decimal) else None,
        details={
            str(field.label): str(item.readings[name].text)
            for name, field in item.field.fields.items()
            if name != "serial" and name in item.readings and item.readings[name].text
        },
    )


def _all_series(review: Review, first_day: str | None) -> Iterator[SeriesSummary]:
    zone = evaluation_of(review).record.zone
    for item in evaluation_of(review).items:
        for name, field in item.field.fields.items():
            if field.type not in ("log", "list") or not item.get(name):
                continue
            if any(each.field.equipment for each in item.lineage()):  # One calibration rightly serves many tests.
                continue
            label = f"{field.label} of the {item.label}" if item.label else str(field.label)
            found = _series_of_log(item[name]) if field.type == "log" else _series_of_rows(field, item[name])
            for key, readings, began in found:
                yield SeriesSummary(key=key, label=label, readings=readings, day=_day(began, item, zone) or first_day)


def _day(began: Decimal | None, holder: Item, zone: tzinfo) -> str | None:
    """Readings with no times of their own are dated by the nearest `start` around them."""
    for moment in (began, *(each.get("start") for each in holder.lineage())):
        if isinstance(moment, Decimal):
            return _iso(_moment(moment).astimezone(zone).date())
    return None


def _series_of_log(log: Log) -> Iterator[_FoundSeries]:
    if summary := log.summary():
        slices = log.envelope(summary.start, summary.end, _LOG_SLICES)
        lows = [Decimal(f"{low:.9g}") for _, low, _ in slices]
        highs = [Decimal(f"{high:.9g}") for _, _, high in slices]
        if _is_distinctive(summary.readings, max(_variety(lows), _variety(highs))):
            yield _FoundSeries(_key([lows, highs]), summary.readings, summary.start)


def _series_of_rows(field: Field, rows: list[Item]) -> Iterator[_FoundSeries]:
    """Each column that is distinctive by itself, or else the whole table. Rows with names are things, not readings."""
    clocks = [name for name, each in field.fields.items() if each.type == "time" or _is_duration(each)]
    if not clocks or "name" in field.fields:
        return
    times = (row.get(name) for name in clocks if field.fields[name].type == "time" for row in rows)
    began = min(filter(None, times), default=None)
    columns = [
        [row[name] for row in rows if name in row]
        for name, each in field.fields.items()
        if each.type == "quantity" and name not in (*clocks, field.key)
    ]
    varied = [column for column in columns if _variety(column)]
    distinctive = [column for column in varied if _is_distinctive(len(column), _variety(column))]
    for column in distinctive:
        yield _FoundSeries(_key([column]), len(column), began)
    if not distinctive and len(rows) >= _FEWEST_ROWS and sum(map(_variety, varied)) >= _TABLE_VALUES:
        yield _FoundSeries(_key(varied), len(rows), began)


def _is_duration(field: Field) -> bool:
    return field.unit is not None and field.unit.kind == DURATION


def _variety(values: Sequence[Decimal]) -> int:
    """How many values differ; none if they stay level or change by one even step."""
    steps = (round(float(later - earlier), 9) for earlier, later in pairwise(values))
    first = next(steps, None)
    return len(set(values)) if any(step != first for step in steps) else 0


def _is_distinctive(readings: int, variety: int) -> bool:
    fewest_values = _LONG_VALUES if readings >= _LONG_READINGS else _FEWEST_VALUES
    return readings >= _FEWEST_READINGS and variety >= fewest_values


def _key(columns: list[list[Decimal]]) -> str:
    """Adding 0.0 turns -0.0 into 0.0, so that they are written alike."""
    return fingerprint([[f"{float(value) + 0.0:.9g}" for value in column] for column in columns])
