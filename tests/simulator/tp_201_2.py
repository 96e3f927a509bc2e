"""TP-201.2 at an invented station. Each test point has a true mass, and the instruments read it with their errors."""

import json
from datetime import datetime, timedelta
from itertools import pairwise
from typing import NamedTuple

from simulator import tp_201_2f
from simulator.harness import Simulated, Slip
from simulator.tp_201_2f import clock, number, scaled

WEIGHTS = {"propane": 44, "butane": 58}
CARBONS = {"propane": 3, "butane": 4}
SLIPS = []


class Draft(NamedTuple):
    record: dict
    factor: float
    efficiency: float
    fugitives: tp_201_2f.Draft | None

    @property
    def verdict(self):
        return "accepted" if self.factor <= 0.38 and self.efficiency >= 95 else "failed"

    @property
    def strain(self):
        """One at the nearer limit."""
        return max(self.factor / 0.38, (100 - self.efficiency) / 5)

    def finished(self):
        files = {}
        if self.fugitives:
            linked = self.fugitives.finished("valid")
            files = {"fugitives.json": json.dumps(linked.record), **linked.files}
        return Simulated(self.record, self.verdict, files, {"emission_factor": self.factor})


class Instruments:
    def __init__(self, rng, gas):
        self.rng, self.gas = rng, gas
        self.barometer = rng.choice((rng.uniform(29.5, 30.3),) * 4 + (rng.uniform(23.5, 29),))
        self.by_readings, self.non_detects = rng.random() < 0.3, rng.random() < 0.3

    def fraction(self, pounds, standard_volume):
        return pounds * 385 / WEIGHTS[self.gas] / standard_volume

    def pounds(self, fraction, standard_volume):
        return fraction * standard_volume * WEIGHTS[self.gas] / 385

    def hc(self, fraction):
        read = fraction * self.rng.gauss(1, 0.01) * 1e6 + self.rng.gauss(0, 1.5)
        if read > 20_000:
            return f"{read / 1e4:.1f} %"
        return "<5 ppm" if self.non_detects and read < 5 else f"{read:.0f} ppm"

    def point(self, standard_volume, fraction, pressure):
        warm = self.rng.uniform(45, 100)
        volume = standard_volume * (warm + 460) / 528 * 29.92 / (self.barometer + pressure / 13.6)
        volume *= self.rng.gauss(1, 0.005)
        read = {"temperature": f"{warm:.0f} degF", "pressure": f"{pressure:.1f} inH2O", "hc": self.hc(fraction)}
        if not self.by_readings:
            return {**read, "volume": f"{volume:.2f} ft3"}
        dial = 100 if volume < 50 else 100_000
        start = self.rng.uniform(0, dial - 1)
        read |= {"meter_start": f"{start:.2f} ft3", "meter_end": f"{(start + volume) % dial:.2f} ft3"}
        read |= {"rolls_over_at": f"{dial} ft3"} if start + volume >= dial else {}
        return read | ({"volume": f"{volume:.2f} ft3"} if self.rng.random() < 0.5 else {})


def fuelings(rng, meters, saturated, loss):
    """The episodes, and the pounds lost and returned for each 1,000 gal. ORVR canisters keep most of the vapor."""
    episodes, lost, returned, total = [], 0, 0, 0
    pump, air_to_liquid = rng.uniform(4.5, 6), rng.uniform(0.9, 1.15) * meters.barometer / 29.92
    orvr_every = rng.choice((3, 3, 12))
    for at in range(rng.randint(4, 12)):
        gallons, orvr = rng.uniform(4, 24), at % orvr_every == 1
        drawn = pump * (gallons / rng.uniform(6.5, 10) + rng.uniform(0.05, 0.3))
        pounds = loss * gallons / 1000 * (rng.choice((0.001, 0.05, 0.1)) if orvr else rng.uniform(0.5, 2.5))
        back = gallons / 7.481 * air_to_liquid * (rng.uniform(0.2, 0.9) if orvr else rng.uniform(0.92, 1.05))
        richness = saturated * (rng.uniform(0.05, 0.2) if orvr else rng.uniform(0.85, 1.05))
        sleeve = meters.point(drawn, meters.fraction(pounds, drawn), -1.2)
        episode = {"name": f"vehicle {at + 1}", "orvr": "yes" if orvr else "no", "dispensed": f"{gallons:.2f} gal"}
        episodes.append({**episode, "sleeve": sleeve, "vapor_return": meters.point(back, richness, 0.3)})
        lost, returned, total = lost + pounds, returned + meters.pounds(richness, back), total + gallons
    return episodes, lost / total * 1000, returned / total * 1000


def vent(rng, meters, site, factor, kind):
    """A sleeve draws air past the vent at a steady rate. Sales are brisker in some periods than in others."""
    cuts = [0, *sorted(rng.sample(range(4, site.hours - 3, 4), rng.randint(1, 2))), site.hours]
    spans = list(pairwise(cuts)) if kind == "periods" else [(0, site.hours)]
    sales = [(last - first) * rng.uniform(0.3, 1.5) for first, last in spans]
    pump, periods = rng.uniform(3, 8) * 60, []
    for (first, last), sold in zip(spans, sales, strict=True):
        drawn, pounds = pump * (last - first), factor * site.gallons / 1000 * (last - first) / site.hours
        period = meters.point(drawn, meters.fraction(pounds, drawn), -0.8)
        times = {"start": clock(site.start + timedelta(hours=first)), "end": clock(site.start + timedelta(hours=last))}
        periods.append({**period, "throughput": f"{site.gallons * sold / sum(sales):.0f} gal", **times})
    return {"vent_periods": periods} if kind == "periods" else {"vent": periods[0]}


def processor(rng, meters, site, saturated, factor, kind):
    pounds, fed = factor * site.gallons / 1000, site.gallons / 7.481 * rng.uniform(0.08, 0.3)
    throughput = {"throughput": f"{site.gallons * rng.uniform(0.99, 1.01):.0f} gal"}
    if kind == "membrane":
        return meters.point(fed, meters.fraction(pounds, fed), 0.2) | throughput
    inlet, co2, carbons = saturated * rng.uniform(0.6, 1), rng.uniform(0.02, 0.11), CARBONS[meters.gas]
    unburned = meters.fraction(pounds, 1)  # In scf.
    exhaust = carbons * (fed * inlet - unburned) / (co2 + 0.0001 - 0.0003)
    return meters.point(fed, unburned / exhaust, 0.2) | {
        **{"meter": "inlet", "inlet_hc": meters.hc(inlet), "exhaust_co": "100 ppm", **throughput},
        "exhaust_co2": f"{co2 * 100:.2f} %",
    }


def leaking(rng, factor):
    """A station with these fugitives, whose leak is not too large for a decay test to measure."""
    while True:
        site = tp_201_2f.station(rng)
        site = site.with_leak_times(factor / site.factor)
        if max(leak for _, leak in site.groups) < 6:
            return site


def draft(rng, *, heavy="", venting=None, burning=None, linked=None, winter=False):
    """`heavy` names the test point that loses the most. Winter fuel gives richer vapor."""
    factors = {name: rng.uniform(0.01, 0.05) for name in ("nozzle", "vent", "processor", "fugitives")}
    factors |= {heavy: rng.uniform(0.2, 0.45)} if heavy else {}
    site = leaking(rng, factors["fugitives"])
    meters, saturated = Instruments(rng, site.gas), site.hc / 100 * (1.33 if winter else 1)
    episodes, factors["nozzle"], returned = fuelings(rng, meters, saturated, factors["nozzle"])
    burning = burning or rng.choice(("none", "membrane", "incinerator"))
    venting = venting or rng.choice(("one", "one", "periods", *(["none"] if burning != "none" else [])))
    linked = rng.random() < 0.25 if linked is None else linked
    record = {
        "procedure": "carb-tp-201.2",
        "facility": {"name": rng.choice(("Invented Station", "INVENTED STATION, INC.")), "city": "Sacramento"},
        "start": clock(site.start),
        "end": clock(site.start + timedelta(hours=site.hours)),
        "barometric_pressure": f"{meters.barometer:.2f} inHg",
        "calibration_gas": site.gas,
        "episodes": episodes,
        **({"vent": "none"} if venting == "none" else vent(rng, meters, site, factors["vent"], venting)),
        "processor": "none",
        "fugitives": {"record": "fugitives.json"} if linked else {"emission_factor": f"{site.factor:.3f} lb/kgal"},
    }
    if burning != "none":
        record["processor"] = processor(rng, meters, site, saturated, factors["processor"], burning)
    absent = {"vent": venting, "processor": burning}
    factor = sum(value for name, value in factors.items() if absent.get(name) != "none")
    fugitives = tp_201_2f.draft(rng, site, with_log=False) if linked else None
    return Draft(record, factor, 100 * returned / (returned + factor), fugitives)


def honest(rng, **kinds):
    while True:
        test = draft(rng, heavy=rng.choice(("", "", "", "nozzle", "vent", "processor")), **kinds)
        if not 0.88 < test.strain < 1.12:
            return test.finished()


def failing(rng, where=bool, **kinds):
    """`where` picks the tests in which a slip can occur."""
    while True:
        if 1.08 < (test := draft(rng, **kinds)).strain < 1.5 and where(test):
            return test


def slip(kind, *, leaves_evidence=True, **kinds):
    def declare(change):
        def plant(rng):
            test = failing(rng, **{"linked": False, **kinds})
            change(rng, test)
            return test.finished()

        SLIPS.append(Slip(kind, change.__name__.replace("_", " "), plant, leaves_evidence))

    return declare


def scale_volume(point, factor):
    if "volume" not in point:
        dial = number(point.pop("rolls_over_at", "inf ft3"))
        point["volume"] = f"{(number(point.pop('meter_end')) - number(point.pop('meter_start'))) % dial} ft3"
    point["volume"] = scaled(point["volume"], factor)


def later_part(rng, rows):
    return rows[int(len(rows) * rng.uniform(0.2, 0.5)) :]


@slip("failed instrument", heavy="vent", venting="one")
def vent_analyzer_dead(rng, test):
    test.record["vent"]["hc"] = rng.choice(("0 ppm", "1 ppm", "-1 ppm", "0.00 %"))


@slip("failed instrument", heavy="nozzle")
def sleeve_line_comes_off(rng, test):
    for episode in later_part(rng, test.record["episodes"]):
        episode["sleeve"]["hc"] = f"{rng.gauss(0, 1):.0f} ppm"


@slip("failed instrument", heavy="nozzle", where=lambda test: len(test.record["episodes"]) >= 8)
def sleeve_analyzer_sticks(rng, test):
    reading = f"{rng.randint(50, 400)} ppm"
    for episode in later_part(rng, test.record["episodes"]):
        episode["sleeve"]["hc"] = reading


@slip("failed instrument", heavy="nozzle")
def sleeve_meter_jams(rng, test):
    for episode in rng.sample(test.record["episodes"], len(test.record["episodes"]) // 2):
        scale_volume(episode["sleeve"], rng.uniform(0.05, 0.3))


@slip("failed instrument", heavy="vent", venting="periods")
def vent_meter_slips_in_some_periods(rng, test):
    periods = test.record["vent_periods"]
    shortest = min(
        periods, key=lambda each: datetime.fromisoformat(each["end"]) - datetime.fromisoformat(each["start"])
    )
    for period in (period for period in periods if period is not shortest):
        scale_volume(period, rng.uniform(0.02, 0.4))


@slip("out of balance", heavy="nozzle")
def return_volume_too_large(rng, test):
    factor = rng.choice((2, 5, 7.481, 10))
    for episode in test.record["episodes"]:
        scale_volume(episode["vapor_return"], factor)


# The barometer scales what is returned too, so it cannot mend an efficiency.
@slip("out of balance", heavy="nozzle", winter=True, where=lambda test: test.efficiency > 95.05)
def barometer_mistyped(rng, test):
    test.record["barometric_pressure"] = f"{rng.uniform(19.5, 21):.2f} inHg"


@slip("out of balance", heavy="nozzle")
def sleeve_ppm_typed_as_ppb(rng, test):
    for episode in test.record["episodes"]:
        episode["sleeve"]["hc"] = episode["sleeve"]["hc"].replace("ppm", "ppb")


@slip("out of balance", heavy="processor", burning="membrane")
def processor_meter_typed_in_gallons(rng, test):
    processor = test.record["processor"]
    scale_volume(processor, 1)
    for reading in {"volume", "meter_start", "meter_end", "rolls_over_at"} & processor.keys():
        processor[reading] = processor[reading].replace("ft3", "gal")


@slip("out of balance", heavy="vent", venting="one")
def rankine_as_fahrenheit(rng, test):
    test.record["vent"]["temperature"] = f"{number(test.record['vent']['temperature']) + 460} degF"


@slip("out of balance", heavy="processor", burning="incinerator")
def inlet_too_lean(rng, test):
    burner = test.record["processor"]
    burner["inlet_hc"] = scaled(burner["inlet_hc"], rng.choice((0.1, 0.2)))


def oxygen(test):
    return 20.9 - 1.5 * number(test.record["processor"]["exhaust_co2"])


@slip("out of balance", heavy="processor", burning="incinerator", where=lambda test: oxygen(test) > 15.5)
def oxygen_as_co2(rng, test):
    test.record["processor"]["exhaust_co2"] = f"{oxygen(test):.1f} %"


# With less excess air, the oxygen reading is one that CO2 could have.
@slip(
    "out of balance",
    heavy="processor",
    burning="incinerator",
    leaves_evidence=False,
    where=lambda test: 11 < oxygen(test) < 15,
)
def less_oxygen_as_co2(rng, test):
    test.record["processor"]["exhaust_co2"] = f"{oxygen(test):.1f} %"


@slip("summary against readings", heavy="vent", venting="one")
def volume_not_from_the_readings(rng, test):
    point = test.record["vent"]
    scale_volume(point, 1)
    point.pop("rolls_over_at", None)
    point |= {"meter_start": "0.00 ft3", "meter_end": f"{number(point['volume']):.2f} ft3"}
    scale_volume(point, rng.choice((0.1, 0.2, 0.5)))


@slip("copied", heavy="nozzle")
def clean_episode_copied(rng, test):
    episodes = test.record["episodes"]
    for at in rng.sample([at for at, episode in enumerate(episodes) if episode["orvr"] == "no"], 2):
        episodes[at] = {**episodes[1], "name": episodes[at]["name"], "vapor_return": episodes[at]["vapor_return"]}


@slip("set aside", heavy="processor", burning="incinerator")
def inlet_meter_called_outlet(rng, test):
    test.record["processor"]["meter"] = "outlet"


@slip("contradiction", heavy="vent", venting="one", burning="membrane")
def two_throughputs(rng, test):
    test.record["vent"]["throughput"] = scaled(test.record["vent"]["throughput"], rng.choice((2, 5, 10)))


@slip("contradiction", heavy="fugitives", linked=True)
def linked_throughput_too_high(rng, test):
    monitoring = test.fugitives.record["monitoring"]
    monitoring["throughput"] = scaled(monitoring["throughput"], rng.choice((2, 3, 10)))


@slip("failed instrument", heavy="vent", venting="one", leaves_evidence=False)
def vent_analyzer_reads_a_tenth(rng, test):
    test.record["vent"]["hc"] = scaled(test.record["vent"]["hc"], 0.1)
