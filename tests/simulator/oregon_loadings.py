"""The loadings of Oregon's Methods 30 and 31, and the slips that they share.

A tank's pressure follows one of four courses while gasoline moves, and then dies away. Each vent passes gas as the root
of the pressure over its valve's setting. The first gas out is the air that stood in the pipe.
"""

from datetime import timedelta
from itertools import pairwise
from math import exp, sqrt

from simulator.harness import Slip
from simulator.oregon_records import altered, figure, number, scale, stamp, standard

STEP = 10  # Seconds.
COURSES = {
    "steady": lambda done: 1.0,
    "rising": lambda done: 0.3 + 0.7 * done,
    "surge": lambda done: 0.15 + 0.85 * exp(-3 * done),
    "into vacuum": lambda done: 1.0 - 1.3 * done,
}


class Site:
    """One system, and the habits of the crew that tests it."""

    def __init__(self, rng, *, vents, secondary, course=None, tabulates=None):
        self.rng, self.secondary = rng, secondary
        self.names = ["tank", "processor"] if secondary else ["regular", "premium", "plus"][:vents]
        self.barometer = rng.choice([rng.uniform(29.3, 30.3)] * 4 + [rng.uniform(25.5, 28)])
        self.air = rng.uniform(25, 98)
        self.vapor = rng.uniform(0.25, 0.55)
        self.course = COURSES[course or rng.choice(list(COURSES))]
        self.setting = rng.choice([0, 0, 0.5, 3.0])
        self.peak = self.setting + rng.uniform(0.5, 2.5)
        self.decimals = rng.choice([0, 1, 1, 2])
        self.seconds = rng.random() < 0.5
        self.tabulates = rng.random() < 0.5 if tabulates is None else tabulates
        self.interval = rng.choice([60, 120, 120])
        self.sample_cfm = rng.choice([0, 0, 0.035])
        self.dials = {name: rng.choice([rng.uniform(0, 9000), rng.uniform(9960, 9999)]) for name in self.names}

    def describe(self, record):
        record["system"] |= {"kind": "secondary" if self.secondary else "balance", "vents": str(len(self.names))}
        record["meters"] = [record["meters"][0] | {"serial": f"M-{each}"} for each in range(3)]
        start, end = (self.barometer + self.rng.gauss(0, 0.02) for _ in range(2))
        record["barometric_pressure"] = figure((start + end) / 2, 2, "inHg")
        record["weather"] = {
            "start_pressure": figure(start, 2, "inHg"),
            "start_temperature": figure(self.air, 0, "degF"),
            "end_pressure": figure(end, 2, "inHg"),
            "end_temperature": figure(self.air + self.rng.uniform(-3, 8), 0, "degF"),
        }
        for analyzer in record["analyzers"]:
            first, last = analyzer["checks"]
            first["time"], last["time"] = first["time"][:11] + "06:10", last["time"][:11] + "19:40"

    def loading(self, name, start, gallons, seconds, vented_share, *, watched=3600):
        """The row, and the standard cubic feet of hydrocarbon that truly were returned and vented."""
        rng = self.rng
        temperature, vapor = 55 + 0.3 * (self.air - 55), self.vapor * rng.uniform(0.9, 1.1)
        gauge = self.peak * self.course(1) - rng.uniform(0, 1.5)
        returned = standard(gallons / 7.48052, temperature, self.barometer + gauge / 13.6) * vapor
        pressures = self._pressures(seconds, watched)
        times = self._reading_times(seconds, watched)
        shares = [0.3, 0.7] if self.secondary else [rng.uniform(0.3, 1) for _ in self.names]
        rows, vented = [], 0
        for vent, share in zip(self.names, shares, strict=True):
            richness = vapor * (0.2 if vent == "processor" else rng.uniform(0.7, 1))
            volume = returned * vented_share * share / sum(shares) / richness
            row, emitted = self._vent(vent, start, seconds, pressures, times, volume, richness)
            rows.append(row)
            vented += emitted
        row = {
            "name": name,
            "start": stamp(start, seconds=self.seconds),
            "end": stamp(start + timedelta(seconds=seconds), seconds=self.seconds),
            "volume": figure(gallons, 0, "gal"),
            "leak_tight": "yes",
            "recording_delay": figure(rng.uniform(0, 15), 0, "s"),
            "vapor_return": {
                "temperature": figure(temperature + rng.gauss(0, 0.7), 0, "degF"),
                "pressure": figure(gauge, 1, "inH2O"),
                "hc": figure(100 * vapor * rng.gauss(1, 0.01), 1, "%"),
            },
            "vents": rows,
        }
        return row, returned, vented

    def _pressures(self, seconds, watched):
        final = self.peak * self.course(1)
        resting = self.rng.uniform(-0.3, 0.9 * self.setting) if self.setting else 0
        settling = self.rng.uniform(30, 150)
        return [
            self.peak * self.course(at / seconds)
            if at <= seconds
            else resting + (final - resting) * exp((seconds - at) / settling)
            for at in range(0, seconds + watched + 200, STEP)
        ]

    def _reading_times(self, seconds, watched):
        during = [0] + [at + self.rng.randint(-4, 4) for at in range(self.interval, seconds - 5, self.interval)]
        waits = [*range(1200, watched, 1200), watched]
        return [*during, seconds, *(seconds + wait + self.rng.randint(-20, 40) for wait in waits)]

    def _vent(self, name, start, seconds, pressures, times, volume, richness):
        rng = self.rng
        opening = [sqrt(max(pressure - self.setting, 0)) for pressure in pressures]
        conductance, temperature = volume / sum(opening), self.air + rng.uniform(-8, 5)
        dial, passed, hydrocarbon, history = self.dials[name], 0, 0, []
        for pressure, root in zip(pressures[: times[-1] // STEP + 1], opening, strict=False):
            concentration = richness * (1 - 0.7 * exp(-passed / 0.8))
            history.append((dial, concentration, pressure))
            passed += conductance * root
            hydrocarbon += conductance * root * concentration
            dial += conductance * (root if self.setting or pressure > 0 else -sqrt(-pressure))
        self.dials[name] = history[-1][0]
        readings = []
        for at in times:
            meter, concentration, pressure = history[at // STEP]
            reading = {
                "time": stamp(start + timedelta(seconds=at), seconds=self.seconds),
                "meter": figure(round(meter, self.decimals) % 10000, self.decimals, "ft3"),
            }
            if self.tabulates or at > seconds:
                reading["hc"] = figure(100 * concentration * rng.gauss(1, 0.015), 1, "%")
                reading["temperature"] = figure(temperature + rng.gauss(0, 1), 0, "degF")
                reading["pressure"] = figure(pressure + rng.gauss(0, 0.04), 1, "inH2O")
            readings.append(reading)
        row = {
            "name": name,
            "temperature": figure(temperature, 0, "degF"),
            "hc": figure(100 * hydrocarbon / passed * rng.gauss(1, 0.01), 1, "%"),
            "readings": readings,
        }
        restate(row)
        if self.sample_cfm:  # The analyzer draws ahead of the meter while gas flows, so the tester adds that back.
            sample = min(self.sample_cfm * seconds / 60, 0.05 * passed)
            row["sample_volume"] = figure(sample, 2, "ft3")
            row["volume"] = figure(number(row["volume"]) + sample, 1, "ft3")
        return row, standard(hydrocarbon, temperature, self.barometer)


def restate(vent):
    """The tester adds up the meter's advances, minding the dial's return to zero."""
    meters = [number(reading["meter"]) for reading in vent["readings"]]
    advances = ((later - earlier + 5000) % 10000 - 5000 for earlier, later in pairwise(meters))
    vent["volume"] = figure(sum(max(each, 0) for each in advances), 1, "ft3")


def vents_of(record):
    return [(loading, vent) for loading in record["loadings"] for vent in loading["vents"]]


def _meters_jam(rng, record):
    done = rng.uniform(0.15, 0.5)
    for loading, vent in vents_of(record):
        during = [reading for reading in vent["readings"] if reading["time"] <= loading["end"]]
        at = max(1, int(done * len(during)))
        for reading in vent["readings"][at:]:
            reading["meter"] = during[at]["meter"]
        restate(vent)


def _entered_in_reverse(rng, record):
    for _, vent in vents_of(record):
        meters = [reading["meter"] for reading in vent["readings"]]
        for reading in vent["readings"]:
            reading["meter"] = meters.pop()
        restate(vent)


def _sample_line_off(rng, record):
    left = rng.choice([0, 0.002, 0.05, 0.15])
    for _, vent in vents_of(record):
        for holder in (vent, *vent["readings"]):
            if "hc" in holder:
                scale(holder, "hc", left)


def _analyzer_drops_out(rng, record):
    for loading, vent in vents_of(record):
        during = [reading for reading in vent["readings"] if reading["time"] <= loading["end"]]
        kept = max(2, int(rng.uniform(0.3, 0.5) * len(during)))
        for reading in vent["readings"][kept:]:
            reading["hc"] = "0.1 %"
        scale(vent, "hc", kept / len(during))


def _scaled_vents(name, factors):
    def change(rng, record):
        factor = rng.choice(factors)
        for _, vent in vents_of(record):
            scale(vent, name, factor)

    return change


def _scaled_gasoline(factors):
    def change(rng, record):
        factor = rng.choice(factors)
        for loading in record["loadings"]:
            scale(loading, "volume", factor)

    return change


def _rankine(rng, record):
    for _, vent in vents_of(record):
        vent["temperature"] = figure(number(vent["temperature"]) + 460, 0, "degF")


def _absolute_pressure(rng, record):
    for loading in record["loadings"]:
        loading["vapor_return"]["pressure"] = record["barometric_pressure"]


def _vent_left_out(rng, record):
    for loading in record["loadings"]:
        loading["vents"].remove(max(loading["vents"], key=lambda vent: number(vent["volume"]) * number(vent["hc"])))


def _richer_return(rng, record):
    for loading in record["loadings"]:
        scale(loading["vapor_return"], "hc", 1.4)


def loading_slips(failing):
    """`failing(rng, **site)` gives a test of a balance system that truly fails."""

    def slip(kind, name, change, *, evidence=True, **site):
        return Slip(kind, name, altered(lambda rng: failing(rng, **site), change), evidence)

    return [
        slip("failed instrument", "the meters jam", _meters_jam, course="steady", tabulates=True),
        slip(
            "failed instrument",
            "the meters jam, with no pressures tabulated",
            _meters_jam,
            course="steady",
            tabulates=False,
        ),
        slip("failed instrument", "the sample line comes off", _sample_line_off),
        slip("failed instrument", "the analyzer drops out", _analyzer_drops_out, course="steady", tabulates=True),
        slip("summary against readings", "meter readings entered in reverse", _entered_in_reverse, course="rising"),
        slip("summary against readings", "the volume is understated", _scaled_vents("volume", [0.1, 0.2, 0.5])),
        slip("summary against readings", "the average is understated", _scaled_vents("hc", [0.1, 0.2, 0.5])),
        slip("out of balance", "the gasoline is overstated", _scaled_gasoline([3.785, 10])),
        slip("out of balance", "degrees Rankine as Fahrenheit", _rankine),
        slip("out of balance", "absolute pressure as gauge", _absolute_pressure),
        slip("set aside", "a vent is left out", _vent_left_out, vents=2),
        slip("out of balance", "the gasoline is half as much again", _scaled_gasoline([1.5]), evidence=False),
        slip("calibration", "the return line's analyzer reads high", _richer_return, evidence=False),
    ]
