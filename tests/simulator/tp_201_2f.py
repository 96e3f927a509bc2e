"""TP-201.2F at an invented station, whose tanks leak through one orifice.

The truth is the leak's flow at the true tank pressure, second by second. The decay tests are the same leak, integrated
through twenty minutes; Equation 9.1 is not used.
"""

import math
from copy import deepcopy
from datetime import datetime, timedelta
from typing import NamedTuple

from simulator.harness import Simulated, Slip

ATMOSPHERE = 406.9  # inH2O
WEIGHTS = {"propane": 44.096, "butane": 58.123}
ATTESTED = (
    *("test_assembly", "nitrogen_only", "relief_valve", "ground_strap", "caps_removed", "manhole_cover_removed"),
    *("flow_established", "thermometer_unshaded", "equipment_leak_checked"),
)


def clock(moment):
    return f"{moment:%Y-%m-%d %H:%M}"


def number(text):
    return float(text.split()[0])


def scaled(text, factor):
    return f"{number(text) * factor:.6g} {text.split()[1]}"


class Station(NamedTuple):
    """`groups` holds the tanks that share a vapor space, each with its leak in cfh at 1 inH2O."""

    groups: list
    start: datetime
    hours: int
    gallons: float
    gas: str
    hc: float
    pressures: list  # The true pressure in each minute.
    volume: float  # Leaked, in ft3.

    @property
    def factor(self):
        return self.volume * self.hc / 100 * WEIGHTS[self.gas] / 386.9 * 1000 / self.gallons

    def with_leak_times(self, share):
        return self._replace(groups=[(tanks, leak * share) for tanks, leak in self.groups], volume=self.volume * share)


def station(rng):
    sizes = [rng.choice((8000, 10000, 12000, 15000, 20000)) for _ in range(rng.choice((1, 2, 2, 3)))]
    tanks = dict(zip(("87", "89", "91"), sizes, strict=False))
    groups = [tanks] if rng.random() < 0.8 else [{name: size} for name, size in tanks.items()]
    groups = [(group, rng.uniform(1.2, 5) / len(groups) ** 0.5) for group in groups]
    start = datetime(2026, rng.randint(4, 9), rng.randint(1, 28), rng.randint(6, 14), rng.choice((0, 7, 30)))
    hours, gas = rng.choice((24, 24, 30, 48)), rng.choice(list(WEIGHTS))
    # Vapor grows while the station is shut, and ORVR fuelings draw a vacuum by day. The vent valve bounds both.
    mean, swing, wander, pressures = rng.uniform(-2, 1.2), rng.uniform(1, 3), 0.0, []
    swing = max(swing, 1 - mean) * (2.5 if rng.random() < 0.2 else 1)
    for minute in range(hours * 60 + 1):
        wander += rng.gauss(0, 0.012) - wander / 60
        daily = math.cos((start.hour * 60 + minute - 240) / 1440 * math.tau)
        pressures.append(min(3.0, max(-8.0, mean + swing * daily + wander)))
    leak = sum(leak for _, leak in groups)
    volume = sum(leak * math.sqrt(each) / 60 for each in pressures[:-1] if each > 0)
    gallons = sum(sizes) * rng.uniform(0.15, 0.6) * hours / 24
    hc = rng.uniform(28, 52) * (0.76 if gas == "butane" else 1)
    return Station(groups, start, hours, gallons, gas, hc, pressures, volume)


def decay_test(rng, name, tanks, leak, start):
    ullage = rng.uniform(3500, min(14000, 0.8 * sum(tanks.values())))
    cubic_feet = ullage * rng.uniform(1.0, 1.02) / 7.481  # With the piping.
    first, growth = rng.choice((2.0, 2.0, 2.0, 2.01, 1.99)), rng.uniform(-0.004, 0.004)

    def pressure(minutes):
        root = math.sqrt(first) - leak / 60 * ATMOSPHERE / cubic_feet * minutes / 2
        return f"{root**2 + growth * minutes / 10 + rng.gauss(0, 0.002):.2f} inH2O"

    readings = [{"elapsed": f"{minute} min", "pressure": pressure(minute)} for minute in range(1, 21)]
    flow, warm, share = rng.uniform(1.3, 4.5), rng.uniform(50, 95), 1 - ullage / sum(tanks.values())
    filling = cubic_feet * 2 / ATMOSPHERE / (flow - leak / 60) * rng.uniform(0.95, 1.3)
    return {
        "name": name,
        "start": clock(start),
        "duration": rng.choice(("20 min", "20.0 min", "1200 s", "1201 s", "1199 s")),
        "tanks": [
            {"name": grade, "capacity": f"{size} gal", "gasoline": f"{size * share:.0f} gal", "submergence": "20 in"}
            for grade, size in tanks.items()
        ],
        "last_dispensing": clock(start - timedelta(minutes=rng.randint(60, 100))),
        "no_dispensing": "yes",
        "vacuum_lifted_with": rng.choice(("nitrogen", "no vacuum", "not applicable")),
        "vapor_growth": f"{growth + rng.gauss(0, 0.004):.2f} inH2O",
        "vapor_growth_duration": rng.choice(("10 min", "10.0 min", "599 s", "12 min")),
        "nitrogen_flow": f"{flow:.1f} cfm",
        "time_to_pressurize": f"{filling:.1f} min",
        "pressurized_to": f"{rng.uniform(2.2, 2.4):.2f} inH2O",
        "initial_pressure": f"{first:.2f} inH2O",
        "final_pressure": readings[-1]["pressure"],
        "ambient_start": f"{warm:.1f} degF",
        "ambient_end": f"{warm + rng.uniform(-3, 3):.1f} degF",
        "readings": readings,
    }


def decay_tests(rng, site):
    """Each side has one delivery, hours before any of its decay tests."""
    tests, end = [], site.start + timedelta(hours=site.hours)
    sides = {
        "before": site.start - timedelta(hours=rng.randint(30, 66)),
        "after": end + timedelta(hours=rng.randint(2, 16)),
    }
    for side, start in sides.items():
        delivery = clock(start - timedelta(minutes=rng.randint(180, 900)))
        for turn, (tanks, leak) in enumerate(site.groups):
            test = decay_test(rng, f"{side} {turn + 1}", tanks, leak, start + timedelta(minutes=50 * turn))
            tests.append({**test, "last_delivery": delivery})
    return tests


def logged(rng, site):
    """Rows of time and reading. The logger is noisy, a little late, and drops the odd reading."""
    step, noise, offset = rng.choice((1, 1, 2, 5)), rng.choice((0, 0.003, 0.01)), rng.uniform(-0.01, 0.01)
    rows = [
        [site.start + timedelta(minutes=minute, seconds=rng.choice((0, 0, 0, 1))), site.pressures[minute] + offset]
        for minute in range(0, site.hours * 60, step)
    ]
    rows = [[time, f"{pressure + rng.gauss(0, noise):.2f}"] for time, pressure in rows]
    for _ in range(rng.choice((0, 0, 1, 2)) if step == 1 else 0):
        rng.choice(rows)[1] = "NAN"
    return [row for row in rows if rng.random() > 0.002]


def tabulated(rng, site):
    minutes = [math.ceil(each / 0.25) for each in site.pressures[:-1] if each > 0]
    digits = rng.choice((1, 2))
    return [
        {
            "low": f"{(band - 1) * 0.25:.2f} inH2O",
            "high": f"{band * 0.25:.2f} inH2O",
            "duration": f"{minutes.count(band) / 60:.{digits}f} h",
        }
        for band in sorted(set(minutes))
    ]


def record_of(rng, site):
    tests, end = decay_tests(rng, site), site.start + timedelta(hours=site.hours)
    opened = (site.start - timedelta(days=rng.randint(10, 150))).date()
    days = (opened + timedelta(days) for days in range(180))
    first_decay = datetime.fromisoformat(tests[0]["start"])
    method = rng.choice(("fid", "ndir", "method_18"))
    return {
        "procedure": "carb-tp-201.2f",
        "facility": {"name": "Invented Station", "city": "Sacramento", "nozzles": str(rng.choice((8, 12, 16)))},
        "tester": "Invented Testing",
        **dict.fromkeys(("positive_pressure", "all_tanks_tested", "no_modifications"), "yes"),
        "manifolded": "yes" if len(site.groups) == 1 else "no",
        "operational_test": {
            "start": str(opened),
            "end": str(opened + timedelta(179)),
            "decay_tests": [{"date": str(day + timedelta(rng.randint(-5, 5)))} for day in days if day.day == 15],
        },
        "phase_two_test": {"start": clock(site.start), "end": clock(end)},
        "gauge": {
            **{"resolution": "0.01 inH2O", "full_scale": "5 inH2O", "accuracy": "0.5 %"},
            "calibrated": str(first_decay.date() - timedelta(rng.randint(1, 160))),
            "calibration_points": [
                {"level": f"{level * rng.uniform(0.98, 1.02):.1f} %", "error": f"{rng.uniform(-0.4, 0.4):.2f} %"}
                for level in rng.choice(((20, 50, 80), (10, 20, 50, 80, 98)))
            ],
        },
        "transducer": {"accuracy": "0.05 inH2O"},
        "recorder": {"kind": "datalogger", "fastest_interval": "1 s"},
        **{"stopwatch_accuracy": "0.1 s", "thermometer_accuracy": "1 degF", "flowmeter_sensitivity": "0.1 cfm"},
        "setup": {
            **dict.fromkeys(ATTESTED, "yes"),
            **{name: rng.choice(("yes", "not applicable")) for name in ("gauging_stick", "drain_valves_installed")},
        },
        "decay_tests": tests,
        "hydrocarbon": {
            **{"method": method, "calibration_gas": site.gas, "at_tank_top": "yes", "epa_method_followed": "yes"},
            **({} if method == "method_18" else {"range_low": "0 %", "range_high": "100 %"}),
            "concentration": f"{site.hc * rng.uniform(0.99, 1.01):.1f} %",
            "start": clock(first_decay - timedelta(minutes=100)),
            "duration": f"{rng.randint(60, 80)} min",
        },
        "monitoring": {"start": clock(site.start), "end": clock(end), "throughput": f"{site.gallons:.0f} gal"},
    }


class Draft(NamedTuple):
    site: Station
    record: dict
    log: list  # Empty where the record has a table.

    def finished(self, verdict):
        if not self.log:
            return Simulated(self.record, verdict, {}, {"emission_factor": self.site.factor})
        self.record["monitoring"]["log"] = {"file": "pressure.csv"}
        text = "time,pressure (inH2O)\n" + "".join(f"{time},{pressure}\n" for time, pressure in self.log)
        return Simulated(self.record, verdict, {"pressure.csv": text}, {"emission_factor": self.site.factor})


def draft(rng, site, *, with_log):
    record = record_of(rng, site)
    if not with_log:
        hours = sum(each > 0 for each in site.pressures) / 60
        record["monitoring"] |= {"continuous": "yes", "pressures": tabulated(rng, site)}
        record["monitoring"] |= {"duration": f"{site.hours} h", "positive_hours": f"{hours:.1f} h"}
    return Draft(site, record, logged(rng, site) if with_log else [])


def limit(factor):
    return {"emission_factor": {"at_most": f"{factor:.4f} lb/kgal", "source": "an invented permit"}}


def honest(rng):
    test = draft(rng, station(rng), with_log=rng.random() < 0.6)
    verdict = rng.choice(("valid", "accepted", "accepted", "failed"))
    if verdict != "valid":
        margin = rng.uniform(1.15, 2.5)
        test.record["limits"] = limit(test.site.factor * (margin if verdict == "accepted" else 1 / margin))
    return test.finished(verdict)


def slip(kind, *, with_log=None, leaves_evidence=True):
    """Declares a slip, which changes the draft of a test that is 10 to 25 percent over its limit."""

    def declare(change):
        def plant(rng):
            test = draft(rng, station(rng), with_log=rng.random() < 0.5 if with_log is None else with_log)
            test.record["limits"] = limit(test.site.factor / rng.uniform(1.1, 1.25))
            change(rng, test)
            return test.finished("failed")

        SLIPS.append(Slip(kind, change.__name__.replace("_", " "), plant, leaves_evidence))

    return declare


SLIPS = []


def under_pressure(rng, test):
    """The rows from some way into the positive readings to some way before their end."""
    rows = [row for row in test.log if row[1] != "NAN" and float(row[1]) > 0]
    return rows[int(len(rows) * rng.uniform(0.05, 0.3)) : int(len(rows) * rng.uniform(0.7, 1))]


@slip("failed instrument", with_log=True)
def transducer_hose_off(rng, test):
    noise = rng.choice((0, 0.01))
    for row in under_pressure(rng, test):
        row[1] = f"{rng.gauss(0, noise):.2f}"


@slip("failed instrument", with_log=True)
def transducer_dies_at_an_offset(rng, test):
    offset, rows = rng.choice((-1, 1)) * rng.uniform(0.08, 0.3), [row for row in test.log if row[1] != "NAN"]
    died = rng.choice(
        [at for at, row in enumerate(rows[: len(rows) * 2 // 3]) if abs(float(row[1]) - offset) > 0.6] or [0]
    )
    for row in rows[died:]:
        row[1] = f"{rng.gauss(offset, 0.01):.2f}"


@slip("failed instrument", with_log=True)
def transducer_range_too_small(rng, test):
    rows = [row for row in test.log if row[1] != "NAN"]
    top = max(float(row[1]) for row in rows) * rng.uniform(0.2, 0.5)
    for row in rows:
        row[1] = f"{min(float(row[1]), top):.2f}"


@slip("failed instrument", with_log=True)
def transducer_freezes(rng, test):
    rising = next(at for at, row in enumerate(test.log) if row[1] != "NAN" and float(row[1]) > 0.1)
    for row in test.log[rising : rising + int(len(test.log) * rng.uniform(0.3, 1))]:
        row[1] = test.log[rising][1]


@slip("failed instrument", with_log=True)
def logger_stops(rng, test):
    lost = {time for time, _ in under_pressure(rng, test)}
    test.log[:] = [row for row in test.log if row[0] not in lost]


@slip("failed instrument")
def gauge_sticks(rng, test):
    for decay in test.record["decay_tests"]:
        minute = rng.randint(6, 13)
        decay["final_pressure"] = decay["readings"][minute]["pressure"]
        for reading in decay["readings"][minute:]:
            reading["pressure"] = decay["final_pressure"]


@slip("cut short", with_log=True)
def period_ends_early(rng, test):
    end = test.site.start + timedelta(hours=test.site.hours * rng.uniform(0.4, 0.7))
    test.record["monitoring"]["end"] = clock(end)
    if rng.random() < 0.5:
        test.log[:] = [row for row in test.log if row[0] <= end]


@slip("out of balance")
def throughput_of_many_days(rng, test):
    test.record["monitoring"]["throughput"] = f"{test.site.gallons * rng.choice((14, 30)):.0f} gal"


@slip("out of balance")
def ullage_understated(rng, test):
    share = rng.uniform(0.3, 0.55)
    for tank in (tank for decay in test.record["decay_tests"] for tank in decay["tanks"]):
        capacity = number(tank["capacity"])
        tank["gasoline"] = f"{capacity - (capacity - number(tank['gasoline'])) * share:.0f} gal"


@slip("out of balance")
def concentration_diluted(rng, test):
    sample = test.record["hydrocarbon"]
    sample["concentration"] = scaled(sample["concentration"], rng.choice((0.1, 0.2, 0.33)))


@slip("summary against readings")
def final_pressure_mistyped(rng, test):
    also_the_reading = rng.random() < 0.5
    for decay in test.record["decay_tests"]:
        decay["final_pressure"] = f"{2 - (2 - number(decay['final_pressure'])) * rng.uniform(0.1, 0.6):.2f} inH2O"
        if also_the_reading:
            decay["readings"][-1]["pressure"] = decay["final_pressure"]


@slip("summary against readings", with_log=False)
def highest_ranges_left_out(rng, test):
    rows = test.record["monitoring"]["pressures"]
    del rows[max(1, int(len(rows) * rng.uniform(0.4, 0.8))) :]


def retested(rng, test, at):
    """The decay test as it would be an hour later, with most of the leak mended."""
    decay, (tanks, leak) = test.record["decay_tests"][at], test.site.groups[at % len(test.site.groups)]
    start = datetime.fromisoformat(decay["start"]) + timedelta(hours=3)
    tight = decay_test(rng, f"{decay['name']} again", tanks, leak * rng.uniform(0.05, 0.3), start)
    return {**tight, "last_delivery": decay["last_delivery"]}


@slip("copied")
def decay_of_a_larger_ullage_copied(rng, test):
    tests, count = test.record["decay_tests"], len(test.site.groups)
    for pair in zip(tests[:count], tests[count:], strict=True):
        leaky, tight = sorted(pair, key=lambda decay: number(decay["final_pressure"]))
        leaky.update(readings=deepcopy(tight["readings"]), final_pressure=tight["final_pressure"])


@slip("copied", with_log=True)
def first_half_of_the_log_repeated(rng, test):
    half = len(test.log) // 2
    for row, original in zip(test.log[half:], test.log[:half], strict=False):
        row[1] = original[1]


@slip("set aside")
def leaky_decay_test_voided(rng, test):
    tests, count = test.record["decay_tests"], len(test.site.groups)
    for at in rng.choice((range(count), range(count, 2 * count))):
        tests.append(retested(rng, test, at))
        if rng.random() < 0.5:
            del tests[at]["readings"][rng.randint(2, 15)]
        else:
            tests[at]["ambient_end"] = f"{number(tests[at]['ambient_start']) + 7:.1f} degF"


@slip("set aside", with_log=True)
def leak_said_to_begin_late(rng, test):
    """The leak is there for nearly all of the period, and the first decay tests came before it."""
    for at in range(len(test.site.groups)):
        test.record["decay_tests"][at] = retested(rng, test, at)
    late = test.site.start + timedelta(hours=test.site.hours * rng.uniform(0.8, 0.99))
    test.record["monitoring"]["leak_changed"] = clock(late)


@slip("contradiction")
def capacity_mistyped(rng, test):
    for decay in test.record["decay_tests"][len(test.site.groups) :]:
        for tank in decay["tanks"]:
            capacity = number(tank["capacity"])
            tank["capacity"] = f"{capacity - (capacity - number(tank['gasoline'])) * rng.uniform(0.3, 0.6):.0f} gal"


@slip("contradiction")
def sample_of_another_season(rng, test):
    sample = test.record["hydrocarbon"]
    sample["start"] = clock(datetime.fromisoformat(sample["start"]) - timedelta(days=rng.randint(30, 500)))
    sample["concentration"] = scaled(sample["concentration"], 0.72)


@slip("limits and approvals")
def limit_as_a_floor(rng, test):
    bound = test.record["limits"]["emission_factor"]
    bound["at_least"] = bound.pop("at_most")


@slip("out of balance", leaves_evidence=False)
def throughput_of_a_few_days(rng, test):
    """A quiet station's week is a busy one's day, so this is often within what the tanks could supply."""
    test.record["monitoring"]["throughput"] = f"{test.site.gallons * rng.randint(2, 7):.0f} gal"


@slip("calibration", with_log=True, leaves_evidence=False)
def transducer_reads_half(rng, test):
    for row in (row for row in test.log if row[1] != "NAN"):
        row[1] = f"{float(row[1]) / 2:.2f}"
