"""Invented random records, with a separate calculation of each in which one known mistake can be planted.

Each maker takes a random source and returns the record, the name and unit of a result, and a function from a set of
mistakes to that result. Nothing here uses the engine's equations or its catalogue.
"""

import json
import math
from itertools import pairwise
from statistics import fmean

import yaml
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import audit

# Each mistake, with words that its cause must hold.
MISTAKES = {
    "379": "379",
    "385": "385",
    "386.9": "386.9",
    "fahrenheit": "°F, not °R",
    "sixty": "60 °F",
    "mercury": "inches of mercury",
    "uncorrected": "no correction",
    "butane": "butane",
    "percent": "ppm taken as percent",
    "carbon": "carbon number dropped",
    "formula": "efficiency formula",
    "plain": "plain mean",
    "voided": "voided sample",
    "vent": "vent left out",
    "rounding": "early rounding",
}


def molar(made, own):
    return next((float(each) for each in ("379", "385", "386.9") if each in made), own)


def standard(made, volume, temperature, gauge, barometer):
    if "uncorrected" in made:
        return volume
    absolute = barometer + gauge / (1 if "mercury" in made else 13.6)
    return (
        volume
        * (520 if "sixty" in made else 528)
        / (temperature + (0 if "fahrenheit" in made else 460))
        * absolute
        / 29.92
    )


def weight(made):
    return 58 if "butane" in made else 44


def early(made, value):
    return float(f"{value:.2g}") if "rounding" in made else value


def drawn(rng, **ranges):
    """Numbers, and the same as a record writes them."""
    numbers = {name: float(f"{rng.uniform(low, high):.4g}") for name, (low, high, _) in ranges.items()}
    return numbers, {name: f"{numbers[name]} {unit}" for name, (_, _, unit) in ranges.items()}


def fugitives(rng):
    n, _ = drawn(rng, ullage=(3000, 14000, ""), final=(1.1, 1.9, ""), hc=(25, 55, ""), gallons=(3000, 15000, ""))
    rows = [drawn(rng, pressure=(0.2, 3.5, "inH2O"), duration=(1, 7, "h")) for _ in range(3)]
    tank = {"name": "one", "capacity": "20000 gal", "gasoline": f"{20000 - n['ullage']} gal"}
    test = {"duration": "20 min", "tanks": [tank], "final_pressure": f"{n['final']} inH2O"}
    record = {
        "procedure": "carb-tp-201.2f",
        "decay_tests": [{**test, "start": "2026-04-06 09:00"}, {**test, "start": "2026-04-08 14:00"}],
        "hydrocarbon": {"concentration": f"{n['hc']} %", "calibration_gas": "propane"},
        "monitoring": {
            "start": "2026-04-07 12:00",
            "end": "2026-04-08 12:00",
            "throughput": f"{n['gallons']} gal",
            "pressures": [written for _, written in rows],
        },
    }

    def factor(made):
        leak = 3 * n["ullage"] * (2 - n["final"]) / (7.481 * 406.9 * (2 * n["final"]) ** 0.25)
        flows = [(leak * math.sqrt(row["pressure"]), row["duration"]) for row, _ in rows]
        mean = fmean(flow for flow, _ in flows) if "plain" in made else sum(flow * hours for flow, hours in flows) / 24
        rate = mean * n["hc"] / 100 * (58.123 if "butane" in made else 44.096) / molar(made, 386.9)
        return early(made, rate) * 24_000 / n["gallons"]

    return record, "emission_factor", "lb/kgal", factor


def phase_one(rng):
    n, _ = drawn(rng, barometer=(29.2, 30.3, ""), gallons=(3000, 8000, ""))
    vents = []
    for _ in range(2):
        rows = [
            drawn(
                rng,
                meter=(step * 3, step * 3 + 2.9, "ft3"),
                hc=(10, 45, "%"),
                temperature=(45, 95, "degF"),
                pressure=(0.3, 3, "inH2O"),
            )
            for step in range(5)
        ]
        vents.append(rows)
    burn, written = drawn(
        rng,
        inlet_volume=(20, 60, "ft3"),
        inlet_temperature=(45, 95, "degF"),
        inlet_pressure=(0.5, 3, "inH2O"),
        inlet_hc=(25, 45, "%"),
        exhaust_hc=(100, 900, "ppm"),
        exhaust_co2=(3, 6, "%"),
        exhaust_co=(20, 150, "ppm"),
    )
    record = {
        "procedure": "carb-tp-201.1a",
        "barometric_pressure": dict.fromkeys(("start", "end"), f"{n['barometer']} inHg"),
        "delivery": {"volume": f"{n['gallons']} gal"},
        "vents": [
            {
                "name": f"vent {number}",
                "calibration_gas": "propane",
                "readings": [{"time": f"2026-04-14 10:0{m}", **row} for m, (_, row) in enumerate(rows)],
            }
            for number, rows in enumerate(vents)
        ],
        "incinerator": {
            "calibration_gas": "propane",
            "intervals": [{"start": "2026-04-14 10:00", "duration": "12 min", **written}],
        },
    }

    def factor(made):
        vented = 0
        for rows in vents[: 1 if "vent" in made else 2]:
            for (a, _), (b, _) in pairwise(rows):
                mean = {key: (a[key] + b[key]) / 2 for key in a}
                hc = fmean(row["hc"] for row, _ in rows) if "plain" in made else mean["hc"]
                vented += (
                    standard(made, b["meter"] - a["meter"], mean["temperature"], mean["pressure"], n["barometer"])
                    * hc
                    / 100
                )
        carbon, out = 1 if "carbon" in made else 3, burn["exhaust_hc"] / (100 if "percent" in made else 1e6)
        inlet = standard(made, burn["inlet_volume"], burn["inlet_temperature"], burn["inlet_pressure"], n["barometer"])
        exhaust = (
            inlet
            * carbon
            * burn["inlet_hc"]
            / 100
            / (carbon * out + burn["exhaust_co2"] / 100 + burn["exhaust_co"] / 1e6 - 0.0003)
        )
        return (vented + exhaust * out) * weight(made) / molar(made, 385) * 1000 / n["gallons"]

    return record, "emission_factor", "lb/kgal", factor


def phase_two(rng):
    def point(volume, hc):
        return drawn(
            rng, volume=(*volume, "ft3"), temperature=(45, 95, "degF"), pressure=(-1.5, -0.3, "inH2O"), hc=(*hc, "ppm")
        )

    barometer = round(rng.uniform(29.2, 30.3), 2)
    episodes = [(round(rng.uniform(5, 20), 1), point((4, 10), (300, 4000))) for _ in range(3)]
    vent = point((3000, 9000), (50, 400))
    record = {
        "procedure": "carb-tp-201.2",
        "barometric_pressure": f"{barometer} inHg",
        "calibration_gas": "propane",
        "episodes": [
            {"orvr": False, "dispensed": f"{gallons} gal", "sleeve": sleeve[1]} for gallons, sleeve in episodes
        ],
        "vent": {"throughput": "5000 gal", **vent[1]},
        "processor": "none",
        "fugitives": {"emission_factor": "0.041 lb/kgal"},
    }

    def factor(made):
        def mass(p):
            volume = standard(made, p["volume"], p["temperature"], p["pressure"], barometer)
            return volume * p["hc"] / (100 if "percent" in made else 1e6) * weight(made) / molar(made, 385)

        pairs = [(mass(sleeve[0]), gallons) for gallons, sleeve in episodes]
        nozzle = (
            fmean(m / g for m, g in pairs) if "plain" in made else sum(m for m, _ in pairs) / sum(g for _, g in pairs)
        )
        return nozzle * 1000 + (0 if "vent" in made else mass(vent[0]) / 5) + 0.041

    return record, "emission_factor", "lb/kgal", factor


def toxics(rng):
    barometer = round(rng.uniform(29.2, 30.3), 2)
    samples = [
        drawn(
            rng,
            duration=(8, 9, "min") if void else (4, 6, "min"),
            inlet_volume=(12, 15, "ft3") if void else (24, 30, "ft3"),
            inlet_temperature=(45, 95, "degF"),
            inlet_pressure=(1, 3, "inH2O"),
            inlet_hc=(30, 45, "%"),
            exhaust_hc=(30, 120, "ppm"),
            exhaust_co2=(4, 6, "%"),
            exhaust_co=(20, 80, "ppm"),
            benzene=(150, 200, "ppb") if void else (250, 600, "ppb"),
        )
        for void in (False, False, False, True)  # Counting the void one would lower each rate, so it raises no doubt.
    ]
    record = yaml.load((EXAMPLES / "carb-tp-201.2h" / "passing.yaml").read_text("utf-8"), yaml.BaseLoader)
    kept = {
        "container": "bag",
        "shipped_by_air": False,
        "no_condensate": True,
        "kept_dark": True,
        "analyzed": "2026-05-06 15:00",
    }
    others = {
        "butadiene_sampling": "direct",
        "butadiene": "20 ppb",
        "formaldehyde": "800 ppb",
        "acetaldehyde": "200 ppb",
    }
    record["barometric_pressure"] = f"{barometer} inHg"
    record["samples"] = [  # The fourth bag is overfilled, and so void.
        {
            "burn": n + 1,
            "start": f"2026-05-05 11:{n}0",
            "fill": "85 %" if n == 3 else "60 %",
            **kept,
            **others,
            **written,
        }
        for n, (_, written) in enumerate(samples)
    ]

    def rate(made):
        rates, carbon = [], 1 if "carbon" in made else 3
        for s, _ in samples[: 4 if "voided" in made else 3]:
            inlet = standard(made, s["inlet_volume"], s["inlet_temperature"], s["inlet_pressure"], barometer)
            out = s["exhaust_hc"] * (1e4 if "percent" in made else 1)
            flow = (
                inlet
                * carbon
                * s["inlet_hc"]
                * 1e4
                / (carbon * out + s["exhaust_co2"] * 1e4 + s["exhaust_co"] - 300)
                / s["duration"]
            )
            rates.append(78.11 * s["benzene"] / 1e9 / molar(made, 385) * flow)
        return fmean(rates)

    return record, "benzene_rate", "lb/min", rate


def loading(procedure, test):
    def maker(rng):
        n, _ = drawn(rng, barometer=(29.2, 30.3, ""), gallons=(1500, 5000, ""))
        back, written = drawn(rng, temperature=(45, 95, "degF"), pressure=(0.2, 3, "inH2O"), hc=(30, 50, "%"))
        vents = [drawn(rng, volume=(5, 40, "ft3"), temperature=(45, 95, "degF"), hc=(20, 40, "%")) for _ in range(2)]
        row = {"volume": f"{n['gallons']} gal", "vapor_return": written, "vents": [each for _, each in vents]}
        record = {
            "procedure": procedure,
            "test": test,
            "barometric_pressure": f"{n['barometer']} inHg",
            "loadings": [row],
        }

        def efficiency(made):
            gauge = back["pressure"] * (1 if "mercury" in made else 13.6 / 13.5951)
            returned = standard(made, 0.1337 * n["gallons"], back["temperature"], gauge, n["barometer"]) * back["hc"]
            kept = vents[: 1 if "vent" in made else 2]
            vented = sum(standard(made, v["volume"], v["temperature"], 0, n["barometer"]) * v["hc"] for v, _ in kept)
            station = (procedure == "oregon-30") != ("formula" in made)
            return 100 * (returned / (returned + vented) if station else 1 - vented / returned)

        return record, "efficiency", "%", efficiency

    return maker


def terminal(rng):
    n, _ = drawn(rng, barometer=(29.2, 30.3, ""), gallons=(1e5, 6e5, ""))
    vent, written = drawn(rng, volume=(1e4, 6e4, "ft3"), temperature=(45, 95, "degF"), hc=(0.3, 3, "%"))
    record = {
        "procedure": "oregon-33",
        "test": "delivery_tank_loading",
        "barometric_pressure": f"{n['barometer']} inHg",
        "calibration_gas": "propane",
        "loaded": f"{n['gallons']} gal",
        "processor": written,
    }

    def factor(made):
        volume = early(made, standard(made, vent["volume"], vent["temperature"], 0, n["barometer"]))
        return vent["hc"] * volume * weight(made) * 10 / (molar(made, 379) * n["gallons"])

    return record, "emission_factor", "lb/kgal", factor


MAKERS = [
    fugitives,
    phase_one,
    phase_two,
    toxics,
    loading("oregon-30", "tank_filling"),
    loading("oregon-31", "delivery_tank_loading"),
    terminal,
]


def audited(folder, record, name, unit, figure):
    path = folder / "record.json"
    path.write_text(json.dumps({**record, "reported": {name: f"{figure:.3e} {unit}"}}), "utf-8")
    (comparison,) = audit(path).audit
    return comparison


def plantings(folder, rng, maker):
    """For each mistake that changes the figure of one random record: the mistake, and whether it was named."""
    record, name, unit, calculate = maker(rng)
    true = calculate(set())
    assert audited(folder, record, name, unit, true).status == "match"
    for mistake, words in MISTAKES.items():
        if f"{(wrong := calculate({mistake})):.3e}" != f"{true:.3e}":
            yield mistake, any(words in cause for cause in audited(folder, record, name, unit, wrong).causes)


def arbitrary(folder, rng, maker, spread):
    """Whether a figure that is off by a random share, up to `spread`, is given a cause."""
    record, name, unit, calculate = maker(rng)
    true = calculate(set())
    while f"{(wrong := true * rng.uniform(1 - spread, 1 if unit == '%' else 1 + spread)):.3e}" == f"{true:.3e}":
        pass
    return bool(audited(folder, record, name, unit, wrong).causes)
