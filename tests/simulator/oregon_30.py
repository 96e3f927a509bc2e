"""Method 30: deliveries to a station, and a station's incinerator."""

from datetime import datetime, timedelta
from statistics import mean

from simulator.harness import Simulated, Slip
from simulator.oregon_loadings import Site, loading_slips, restate
from simulator.oregon_records import altered, figure, number, paperwork, scale, stamp


def filling(rng, shares, *, secondary=False, vents=None, **habits):
    """`shares` is the hydrocarbon vented in each delivery, as a share of that returned."""
    record = paperwork("oregon-30/passing")
    site = Site(rng, vents=vents or rng.randint(1, 3), secondary=secondary, **habits)
    site.describe(record)
    record["loadings"], efficiencies = [], []
    start = datetime(2026, 5, 12, 7) + timedelta(seconds=rng.randint(0, 7200))
    for position, share in enumerate(shares, 1):
        gallons, normal = rng.uniform(2500, 8800), rng.randint(15, 70)
        seconds = int(60 * gallons / rng.uniform(280, 480))
        watched = 60 * normal if secondary else rng.choice([3600, 3600, 4800])
        row, returned, vented = site.loading(f"drop {position}", start, gallons, seconds, share, watched=watched)
        record["loadings"].append(row | ({"time_to_normal": f"{normal} min"} if secondary else {}))
        efficiencies.append(100 * returned / (returned + vented))
        start += timedelta(hours=rng.uniform(2.5, 4))
    efficiency = mean(efficiencies)
    return Simulated(record, "accepted" if efficiency >= 90 else "failed", truth={"efficiency": efficiency})


def incinerator(rng, unburned, *, dilution=None):
    """The exhaust holds the inlet's carbon, as hydrocarbon or as carbon dioxide, in `dilution` times the volume."""
    record = paperwork("oregon-30/passing-incinerator")
    inlet, air = rng.uniform(0.2, 0.5) * 1e6, rng.uniform(400, 480)
    carbon = 1e6 / (dilution or rng.uniform(28, 110))  # As propane, in ppm.
    minutes, cycles, gallons = rng.randint(176, 260), rng.randint(3, 7), rng.uniform(600, 3000)
    start, hydrocarbon = datetime(2026, 5, 12, 8, 40), carbon * unburned + rng.gauss(0, 1)
    samples = [air + rng.gauss(0, 8) for _ in range(cycles)]
    record["incinerator"] |= {
        "start": stamp(start),
        "end": stamp(start + timedelta(minutes=minutes)),
        "burn_cycles": str(cycles),
        "sampling_time": figure(minutes / 60, 1, "h"),
        "dispensed": figure(gallons, 0, "gal"),
        "inlet_volume": figure(gallons / 7.48 * rng.uniform(0.2, 1.4), 1, "ft3"),
        "inlet_temperature": figure(rng.uniform(40, 95), 0, "degF"),
        "inlet_pressure": figure(rng.uniform(0.5, 6), 1, "inH2O"),
        "inlet_hc": figure(inlet / 1e4, 1, "%"),
        "exhaust_hc": "<5 ppm" if hydrocarbon < 5 else figure(hydrocarbon, 0, "ppm"),
        "exhaust_co2": figure((3 * carbon * (1 - unburned) + air) * rng.gauss(1, 0.01) / 1e4, 2, "%"),
        "ambient_co2": figure(round(mean(samples), -1), 0, "ppm"),
        "ambient_samples": [
            {"time": stamp(start + timedelta(minutes=minutes * at / cycles)), "co2": figure(co2, 0, "ppm")}
            for at, co2 in enumerate(samples, 1)
        ],
    }
    return Simulated(record, "accepted" if unburned < 0.1 else "failed", truth={"efficiency": 100 * (1 - unburned)})


def honest(rng):
    passes = rng.random() < 0.7
    if rng.random() < 0.3:
        return incinerator(rng, 10 ** rng.uniform(-4, -1.1) if passes else rng.uniform(0.12, 0.3))
    usual = rng.uniform(0.005, 0.08) if passes else rng.uniform(0.15, 0.35)
    shares = [usual * rng.uniform(0.85, 1.15) for _ in range(rng.choice([1, 1, 2]))]
    return filling(rng, shares, secondary=rng.random() < 0.25)


def _failing(rng, **site):
    return filling(rng, [rng.uniform(0.13, 0.19)], **site)


def _failing_burner(rng):
    return incinerator(rng, rng.uniform(0.12, 0.2), dilution=rng.uniform(70, 110))


def _called_normal_early(rng):
    """The tester stops reading halfway, and takes what had been delivered by then for the end."""
    test = filling(rng, [rng.uniform(0.13, 0.17)], secondary=True, course="steady", tabulates=True)
    (loading,) = test.record["loadings"]
    for vent in loading["vents"]:
        during = [reading for reading in vent["readings"] if reading["time"] <= loading["end"]]
        vent["readings"] = during[: int(0.6 * len(during)) + 1]
        restate(vent)
    loading |= {"end": vent["readings"][-2]["time"], "time_to_normal": "1 min"}
    return test


def _mean_hides_a_delivery(rng):
    return filling(rng, [rng.uniform(0.15, 0.19), rng.uniform(0.02, 0.03)])


def _oxygen_as_co2(rng, record):
    burner = record["incinerator"]
    burner["exhaust_co2"] = figure(20.9 - 1.5 * number(burner["exhaust_co2"]), 1, "%")


def _percent_as_ppm(rng, record):
    scale(record["incinerator"], "exhaust_hc", 1e-4)


def _stopped_early(rng, record):
    """Only the clean first minutes of each burn were caught."""
    record["incinerator"]["sampling_time"] = figure(rng.uniform(10, 100), 0, "min")
    scale(record["incinerator"], "exhaust_hc", 0.3)


def _exhaust_a_tenth(rng, record):
    scale(record["incinerator"], "exhaust_hc", 0.1)


SLIPS = [
    *loading_slips(_failing),
    Slip("cut short", "called normal while venting", _called_normal_early),
    Slip("set aside", "the mean hides a delivery", _mean_hides_a_delivery),
    Slip("out of balance", "oxygen as carbon dioxide", altered(_failing_burner, _oxygen_as_co2)),
    Slip("failed instrument", "the exhaust's percent as ppm", altered(_failing_burner, _percent_as_ppm)),
    Slip("cut short", "sampling stops early", altered(_failing_burner, _stopped_early)),
    Slip("summary against readings", "the exhaust is a tenth", altered(_failing_burner, _exhaust_a_tenth), False),
]
