"""Method 33: gasoline displaces its own volume of vapor, which a recovery unit strips or an incinerator burns."""

from datetime import datetime, timedelta
from math import sin

from simulator.harness import Simulated, Slip
from simulator.oregon_records import altered, figure, number, paperwork, scale, stamp, standard

LIMIT = 80 / 119.8264  # Oregon's 80 mg/L, in lb/kgal.
GASES = ["zero", "5%", "10%", "30%", "70%"]


def _trucks(rng, start, hours, count):
    rows = []
    for position in range(count):
        begins, minutes = start + timedelta(minutes=rng.uniform(0, hours * 60 - 25)), rng.uniform(9, 22)
        waits = [at + rng.uniform(0, 0.3) for at in range(rng.randint(0, 4), int(minutes), 5)]
        level = rng.uniform(3, 12)
        readings = [
            {"time": stamp(begins + timedelta(minutes=at)), "pressure": figure(level + rng.gauss(0, 1), 1, "inH2O")}
            for at in waits
        ]
        times = {"start": stamp(begins), "end": stamp(begins + timedelta(minutes=minutes))}
        rows.append({"name": f"truck {position + 1}", **times, "leak_tight": "yes", "readings": readings})
    return rows


def _terminal(rng, example, start, hours):
    record = paperwork(f"oregon-33/{example}")
    end = start + timedelta(hours=hours, minutes=rng.choice([0, 0, -1, 3]))
    daily, needed = rng.uniform(1e5, 3e5), rng.randint(1, 3)
    gallons = daily * hours / 24 * rng.uniform(0.7, 1.2 if hours == 24 else 1.6)
    record |= {
        "start": stamp(start),
        "end": stamp(end),
        "loaded": figure(gallons, 0, "gal"),
        "daily_throughput": figure(daily, 0, "gal/day"),
        "trucks": _trucks(rng, start, hours, needed + rng.randint(0, 2)),
    }
    record["schedule"] |= {"test_period": f"{hours} h", "trucks": str(needed)}
    if rng.random() < 0.3:
        record["standards"].append("oregon-loading-leaks")
        record["leak_survey"] = {"highest_reading": figure(rng.uniform(-1, 60), 0, "%LEL"), "all_sources_probed": "yes"}
    checks = [start - timedelta(minutes=30), end + timedelta(minutes=20)]
    if hours == 24:
        checks[1:1] = [start + timedelta(hours=11), end - timedelta(hours=3)]
    record["analyzers"][0]["checks"] = [{"time": stamp(each), "gases": GASES} for each in checks]
    return record, gallons


def _holder_log(rng, record, start):
    """Two days of readings, of which a few are lost."""
    tank = record["tanks"][0]
    del tank["periods_above"], tank["continuous"]
    begins = start - timedelta(hours=12)
    tank |= {"start": stamp(begins), "end": stamp(begins + timedelta(days=2)), "log": {"file": "holder.csv"}}
    tank["transducer"]["recalibrated"] = "2026-06-11"
    record["schedule"]["monitoring_period"] = "2 days"
    lines = ["time,pressure (inH2O)"]
    for at in range(289):
        pressure = "NAN" if rng.random() < 0.005 else f"{1.8 + 1.5 * sin(at / 23) + rng.gauss(0, 0.1):.2f}"
        lines.append(f"{stamp(begins + timedelta(minutes=10 * at))},{pressure}")
    return {"holder.csv": "\n".join(lines)}


def recovery_unit(rng, factor, *, beds=1, logged=False):
    """The air in the displaced vapor leaves by the vents, carrying `factor` pounds for each 1,000 gallons."""
    start, hours = datetime(2026, 6, 9, rng.randint(6, 9)), rng.choice([6, 8, 24])
    record, gallons = _terminal(rng, "passing", start, hours)
    barometer, temperature = rng.uniform(29, 30.4), rng.uniform(40, 105)
    air = standard(gallons / 7.48052, 60, barometer) * (1 - rng.uniform(0.15, 0.5))
    hydrocarbon = factor * gallons / 1000 / 44.1 * 385.3
    vents, spent = [], rng.uniform(0.2, 0.8)
    for bed, share in enumerate([spent, 1 - spent] if beds == 2 else [1], 1):
        gas = air / beds * rng.uniform(0.97, 1.03) + hydrocarbon * share
        vents.append(
            {
                "name": f"bed {bed}",
                "volume": figure(gas / standard(1, temperature, barometer) * rng.gauss(1, 0.01), 0, "ft3"),
                "temperature": figure(temperature + rng.gauss(0, 1), 0, "degF"),
                "hc": figure(100 * hydrocarbon * share / gas * rng.gauss(1, 0.015), 3, "%"),
                "peak_flow": figure(gas / hours * rng.uniform(1.5, 4), 0, "scfh"),
            }
        )
    record["processor"] = {"vents": vents} if beds == 2 else {k: v for k, v in vents[0].items() if k != "name"}
    record["barometric_pressure"] = figure(barometer, 2, "inHg")
    record["flowmeter"]["capacity"] = "30000 scfh"
    files = _holder_log(rng, record, start) if logged else {}
    return Simulated(record, "accepted" if factor < LIMIT else "failed", files, {"emission_factor": factor})


def incinerator(rng, factor):
    """The vapor burns as propane, and the exhaust is measured dry."""
    hours = rng.choice([6, 8])
    record, gallons = _terminal(rng, "passing-incinerator", datetime(2026, 7, 14, 7), hours)
    temperature, pressure = rng.uniform(50, 95), rng.uniform(29.5, 31)
    volume, vapor = gallons / 7.48052 * rng.uniform(0.95, 1.1), rng.uniform(0.18, 0.5)
    fuel = standard(volume, temperature, pressure) * vapor
    air = fuel * 5 / 0.209 * rng.uniform(1.6, 3.5)
    exhaust, burning = air - 2 * fuel, hours * rng.uniform(0.6, 1)
    hydrocarbon = 1e6 * factor * gallons / 1000 / 44.1 * 385.3 / exhaust
    record["incinerator"] |= {
        "inlet_volume": figure(volume, 0, "ft3"),
        "inlet_temperature": figure(temperature, 0, "degF"),
        "inlet_absolute_pressure": figure(pressure, 2, "inHg"),
        "exhaust_hc": figure(hydrocarbon * rng.gauss(1, 0.015), 1, "ppm"),
        "exhaust_o2": figure(100 * (0.209 * air - 5 * fuel) / exhaust + rng.gauss(0, 0.1), 1, "%"),
        "exhaust_n2": figure(100 * 0.791 * air / exhaust + rng.gauss(0, 0.2), 1, "%"),
        "sample_volume": figure(rng.uniform(0.995, 1.1), 2, "ft3"),
        "exhaust_flow": figure(exhaust / burning / 60 * rng.gauss(1, 0.015), 0, "scfm"),
        "burn_time": figure(burning, 1, "h"),
    }
    return Simulated(
        record, "accepted" if factor < LIMIT else "failed", {}, {"emission_factor_by_exhaust_flow": factor}
    )


def honest(rng):
    """An incinerator that fails by its exhaust flow alone goes to a reviewer by design, so those made here pass."""
    if rng.random() < 0.3:
        return incinerator(rng, LIMIT * rng.uniform(0.02, 0.88))
    factor = LIMIT * (rng.uniform(0.02, 0.9) if rng.random() < 0.65 else rng.uniform(1.1, 2))
    return recovery_unit(rng, factor, beds=rng.choice([1, 1, 2]), logged=rng.random() < 0.3)


def _failing(rng, **layout):
    return recovery_unit(rng, LIMIT * rng.uniform(1.1, 1.4), **layout)


def _failing_beds(rng):
    return _failing(rng, beds=2)


def _failing_burner(rng):
    return incinerator(rng, LIMIT * rng.uniform(1.1, 1.6))


def _scaled(group, name, factors):
    return lambda rng, record: scale(record[group] if group else record, name, rng.choice(factors))


def _barometer(rng, record):
    record["barometric_pressure"] = figure(number(record["barometric_pressure"]) - 10, 2, "inHg")


def _rankine(rng, record):
    record["processor"]["temperature"] = figure(number(record["processor"]["temperature"]) + 460, 0, "degF")


def _valve_open(rng, record):
    share = rng.uniform(0.3, 0.9)
    duration = figure(share * number(record["schedule"]["test_period"]), 1, "h")
    record["tanks"][0]["periods_above"] = [{"start": record["start"], "duration": duration}]
    scale(record["processor"], "volume", 1 - share)


def _bed_copied(rng, record):
    cleaner = min(record["processor"]["vents"], key=lambda vent: number(vent["hc"]))
    record["processor"]["vents"] = [cleaner | {"name": name} for name in ("bed 1", "bed 2")]


def _bed_meter_stops(rng, record):
    scale(max(record["processor"]["vents"], key=lambda vent: number(vent["hc"])), "volume", rng.uniform(0.05, 0.4))


def _bed_left_out(rng, record):
    record["processor"]["vents"].pop()


def _floor(rng, record):
    record |= {"standards": [], "limits": {"emission_factor": {"at_least": "80 mg/L", "source": "An invented permit"}}}


def _no_traverse(rng, record):
    del record["incinerator"]["exhaust_flow"], record["incinerator"]["burn_time"]


def _slip(kind, name, change, failing=_failing, *, evidence=True):
    return Slip(kind, name, altered(failing, change), evidence)


SLIPS = [
    _slip("failed instrument", "the flowmeter stops", _scaled("processor", "volume", [0.1, 0.2, 0.4])),
    _slip("failed instrument", "the sample line comes off", _scaled("processor", "hc", [0, 1e-4])),
    _slip("failed instrument", "one bed's meter stops", _bed_meter_stops, _failing_beds),
    _slip("out of balance", "the gasoline is overstated", _scaled(None, "loaded", [3.785, 10, 30])),
    _slip("out of balance", "a digit of the barometer", _barometer),
    _slip("out of balance", "degrees Rankine as Fahrenheit", _rankine),
    _slip(
        "out of balance",
        "the burn time is understated",
        _scaled("incinerator", "burn_time", [0.1, 0.2]),
        _failing_burner,
    ),
    _slip(
        "out of balance",
        "the exhaust flow is understated",
        _scaled("incinerator", "exhaust_flow", [1 / 60, 0.1, 0.2]),
        _failing_burner,
    ),
    _slip("set aside", "the holder's valve is open", _valve_open),
    _slip("set aside", "one bed is left out", _bed_left_out, _failing_beds),
    _slip("set aside", "the traverse is left out", _no_traverse, _failing_burner),
    _slip("copied", "the cleaner bed is entered twice", _bed_copied, _failing_beds),
    _slip("limits and approvals", "the throughput is understated", _scaled(None, "daily_throughput", [1 / 24, 1e-3])),
    _slip("limits and approvals", "a floor on emissions", _floor),
    _slip("summary against readings", "the average is a tenth", _scaled("processor", "hc", [0.1]), evidence=False),
]
