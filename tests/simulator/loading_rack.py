"""A terminal's racks and vapor processor, half a minute at a time, and the record that a tester makes of them."""

from datetime import datetime, timedelta
from math import sin
from typing import NamedTuple

from simulator.oregon_records import figure, paperwork, stamp, standard

STEP = 30  # Seconds.
START = datetime(2026, 6, 9, 6)
MOLAR_MASS = {"propane": 44.1, "butane": 58.1}
LITERS_IN_FT3, GALLONS_IN_FT3, LITERS_IN_A_MOLE = 28.317, 7.4805, 24.055


class Truck(NamedTuple):
    position: int
    first: int  # Steps from the start.
    last: int
    gallons: int


class Step(NamedTuple):
    scf: float
    ppm: float
    inlet_scf: float


def at(step):
    return START + timedelta(seconds=STEP * step)


def trucks(rng, positions, steps):
    """Each position loads a truck, and then waits for the next."""
    found = []
    for position in range(1, positions + 1):
        first = rng.randrange(0, 40, 2)
        while (last := first + rng.randrange(24, 36, 2)) <= steps:
            found.append(Truck(position, first, last, rng.randrange(7600, 9200, 10)))
            first = last + rng.randrange(20, 70, 2)
    return sorted(found, key=lambda truck: truck.first)


def exhaust(rng, loads, steps, burns):
    """The concentration has its shape, but not yet its size. Carbon beds load up, and change every 15 minutes."""
    growth, vapor, air = rng.uniform(0.95, 1.15), rng.uniform(0.2, 0.4), rng.uniform(45, 60)
    found = []
    for step in range(steps):
        gallons = sum(each.gallons / (each.last - each.first) for each in loads if each.first <= step < each.last)
        inlet = gallons / GALLONS_IN_FT3 * growth
        shape = (1 + 0.3 * sin(step / 47)) * rng.uniform(0.85, 1.15) * (1 if burns else 0.4 + step % 30 / 25)
        found.append(Step(inlet * (1 + air * vapor if burns else 1 - vapor), shape, inlet))
    return found, vapor


def milligrams_per_liter(flow, loads, gas):
    moles = sum(step.scf * step.ppm for step in flow) / 1e6 * LITERS_IN_FT3 / LITERS_IN_A_MOLE
    return moles * MOLAR_MASS[gas] * 1000 / (sum(each.gallons for each in loads) * 3.7854)


def highest_average(flow):
    return max(sum(step.ppm for step in flow[first : first + 360]) / 360 for first in range(0, len(flow) - 359, 10))


def analyzer(rng, record, peak, steps):
    span = float(f"{peak * rng.uniform(1.3, 2.5):.2g}")
    gases = {
        name: span * share * rng.uniform(0.97, 1.03) for name, share in (("low", 0.3), ("mid", 0.5), ("high", 0.85))
    }
    record["analyzer"] |= {f"{name}_gas": figure(value, 1, "ppm") for name, value in gases.items()}
    record["analyzer"]["span"] = figure(span, 1, "ppm")

    def read(value, noise):
        return figure(value + span * rng.uniform(-noise, noise), 1, "ppm")

    period = record["periods"][0]
    period["calibration"] = {name: read(value, 0.004) for name, value in {"zero": 0, **gases}.items()}
    period["calibration"]["time"] = stamp(at(-2 * rng.randint(15, 100)))
    checks = [*(step + rng.randrange(-4, 6, 2) for step in range(120, steps - 10, 120)), steps + 2 * rng.randint(1, 12)]
    period["drift_checks"] = [
        {"time": stamp(at(step)), "zero": read(0, 0.012), "mid": read(gases["mid"], 0.02)} for step in checks
    ]
    return span, checks


def metered(rng, record, flow):
    """Each step's volume as the meter counts it, its temperature and its pressure."""
    barometer, morning, coefficient = rng.uniform(25, 30.3), rng.uniform(40, 85), rng.uniform(0.97, 1.03)
    record["periods"][0] |= {
        f"barometer_{end}": figure(barometer + rng.uniform(-0.04, 0.04), 2, "inHg") for end in ("start", "end")
    }
    record["meter"]["coefficient"] = f"{coefficient:.3f}"
    record["meter"]["coefficient_after"] = f"{coefficient + rng.uniform(-0.02, 0.02):.3f}"
    for number, step in enumerate(flow):
        fahrenheit, inches = morning + number / 50 + rng.gauss(0, 0.3), step.scf / 200 + rng.gauss(0, 0.02)
        yield step.scf / standard(1, fahrenheit, barometer + inches / 13.6) / coefficient, fahrenheit, inches


def log_rows(rng, flow, meter, *, span, checks, lag, every=1):
    """The analyzer is `lag` steps late, and off the stack for two minutes at each drift check."""
    rows, dial = [], rng.uniform(1000, 90000)
    for step in range(len(flow) + lag + 1):
        volume, fahrenheit, inches = meter[step] if step < len(flow) else (0, *meter[-1][1:])
        ppm = flow[min(max(step - lag, 0), len(flow) - 1)].ppm + rng.gauss(0, span / 1000)
        is_off = any(0 <= step - check < 4 for check in checks) or rng.random() < 0.002
        if step % every == 0:
            cells = ("" if is_off else f"{ppm:.0f}", f"{dial:.1f}", f"{fahrenheit:.1f}", f"{inches + 0:.2f}")
            rows.append([stamp(at(step), seconds=True), *cells])
        dial += volume
    return rows


def log_text(rows):
    return "time,hc (ppm),meter (ft3),temperature (degF),pressure (inH2O)\n" + "".join(
        f"{','.join(row)}\n" for row in rows
    )


def table(rng, flow, meter, *, burns, vapor):
    rows, is_raw = [], not burns and rng.random() < 0.5
    for first in range(0, len(flow), 10):
        steps, counted = flow[first : first + 10], meter[first : first + 10]
        scf, inlet = sum(step.scf for step in steps), sum(step.inlet_scf for step in steps)
        row = {"time": stamp(at(first)), "hc": figure(sum(step.ppm for step in steps) / 10, 1, "ppm")}
        if is_raw:
            row["volume"] = figure(sum(each[0] for each in counted), 0, "ft3")
            row |= {"temperature": figure(counted[5][1], 0, "degF"), "pressure": figure(counted[5][2], 1, "inH2O")}
        else:
            row["standard_volume"] = figure(scf, 0, "scf")
        if burns:
            row["combustion_temperature"] = figure(rng.gauss(1450 if scf else 700, 30), 0, "degF")
            row |= {"inlet_volume": figure(inlet, 0, "scf"), "inlet_hc": figure(vapor * 100, 1, "%")}
            row["co2"] = figure(300 * vapor * inlet / scf * rng.uniform(0.97, 1.03) if scf else 0.04, 2, "%")
        rows.append(row)
    return rows


def rack_record(rng, loads, positions, steps):
    record = paperwork("epa-terminal/passing")
    del record["log"]
    record["terminal"]["loading_positions"] = str(positions)
    record["conduct"] |= {"response_allowed_for": "yes", "method_2b": "yes"}
    gallons = sum(each.gallons for each in loads)
    record["periods"] = [{"name": "1", "start": stamp(START), "end": stamp(at(steps)), "gasoline": f"{gallons} gal"}]
    record["loadings"] = [
        {
            "name": str(number),
            "position": f"bay {each.position}",
            "start": stamp(at(each.first)),
            "end": stamp(at(each.last)),
            "gasoline": f"{each.gallons} gal",
            "highest_pressure": figure(rng.uniform(5, 14), 1, "inH2O"),
        }
        for number, each in enumerate(loads, 1)
    ]
    return record
