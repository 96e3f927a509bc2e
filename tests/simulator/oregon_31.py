"""Method 31: a bulk plant's storage tanks are filled, or trucks are filled from them."""

from copy import deepcopy
from datetime import datetime, timedelta
from statistics import mean

from simulator.harness import Simulated, Slip
from simulator.oregon_loadings import Site, loading_slips, restate
from simulator.oregon_records import figure, number, paperwork, scale


def plant(rng, shares, *, into_storage=None, secondary=False, vents=None, back_to_back=False, **habits):
    """`shares` is the hydrocarbon vented in each loading, as a share of that returned."""
    into_storage = rng.random() < 0.5 if into_storage is None else into_storage
    record = paperwork("oregon-31/passing")
    site = Site(rng, vents=vents or rng.randint(1, 2), secondary=secondary, **habits)
    site.describe(record)
    record["test"] = "storage_tank_loading" if into_storage else "delivery_tank_loading"
    record["loadings_required"] = str(rng.randint(1, len(shares)))
    record["loadings"], efficiencies = [], []
    start = datetime(2026, 6, 9, 7) + timedelta(seconds=rng.randint(0, 3600))
    for position, share in enumerate(shares, 1):
        gallons = rng.uniform(4000, 9000) if into_storage else rng.uniform(1200, 4200)
        seconds = int(60 * gallons / rng.uniform(220, 400))
        followed = into_storage and back_to_back and position < len(shares)
        normal = None if into_storage else rng.choice([None, rng.randint(15, 50)])
        watched = rng.choice([1200, 2400]) if followed else 60 * (normal or 60)
        row, returned, vented = site.loading(f"load {position}", start, gallons, seconds, share, watched=watched)
        row["recording_interval"] = rng.choice(["continuous", "60 s", "62 s"])
        record["loadings"].append(row | ({"time_to_normal": f"{normal} min"} if normal else {}))
        efficiencies.append(100 * (returned - vented) / returned)
        start += timedelta(seconds=seconds + watched + rng.randint(100, 900 if followed else 5000))
    efficiency = mean(efficiencies)
    return Simulated(record, "accepted" if efficiency >= 90 else "failed", truth={"efficiency": efficiency})


def honest(rng):
    usual = rng.uniform(0.005, 0.07) if rng.random() < 0.7 else rng.uniform(0.14, 0.3)
    shares = [usual * rng.uniform(0.8, 1.2) for _ in range(rng.randint(1, 3))]
    return plant(rng, shares, secondary=rng.random() < 0.25, back_to_back=rng.random() < 0.5)


def _failing(rng, **site):
    return plant(rng, [rng.uniform(0.12, 0.17) for _ in range(2)], **site)


def _one_bad_loading(rng, **site):
    return plant(rng, [rng.uniform(0.2, 0.3), rng.uniform(0.03, 0.07)], vents=1, **site)


def _loading_copied(rng):
    test = _one_bad_loading(rng, into_storage=False)
    loadings = test.record["loadings"]
    loadings[0] = deepcopy(loadings[1]) | {"name": "load 1"}
    for holder in (loadings[0], *loadings[0]["vents"][0]["readings"]):
        for name in holder.keys() & {"start", "end", "time"}:
            holder[name] = str(datetime.fromisoformat(holder[name]) + timedelta(hours=4))
    return test


def _advance_lost(rng):
    """The first loading's readings are taken from an idle meter, so the next loading's start far above them."""
    test = _one_bad_loading(rng, into_storage=True, back_to_back=True, course="steady")
    vent = test.record["loadings"][0]["vents"][0]
    first, kept = number(vent["readings"][0]["meter"]), rng.uniform(0.15, 0.3)
    for reading in vent["readings"]:
        reading["meter"] = figure((first + kept * ((number(reading["meter"]) - first) % 10000)) % 10000, 1, "ft3")
    restate(vent)
    return test


def _dead_in_one_loading(rng):
    test = plant(rng, [rng.uniform(0.13, 0.17)] * 2, into_storage=False, vents=1, course="steady", tabulates=True)
    vent = test.record["loadings"][1]["vents"][0]
    for reading in vent["readings"]:
        reading["meter"] = vent["readings"][0]["meter"]
    restate(vent)
    return test


def _dead_below_the_setting(rng):
    """The valve is set higher than it opens, as the first loading shows. The meter is dead in the second."""
    shares = [rng.uniform(0.03, 0.06), rng.uniform(0.2, 0.3)]
    test = plant(rng, shares, into_storage=False, vents=1, course="steady", tabulates=True)
    first, second = (loading["vents"][0] for loading in test.record["loadings"])
    first["valve_setting"] = second["valve_setting"] = "16 inH2O"
    for reading in second["readings"]:
        reading["meter"] = second["readings"][0]["meter"]
        scale(reading, "pressure", 1.6)
    restate(second)
    return test


def _dead_throughout(rng):
    test = _failing(rng, vents=1)
    vents = [loading["vents"][0] for loading in test.record["loadings"]]
    for vent in vents:
        for reading in vent["readings"]:
            reading["meter"] = vents[0]["readings"][0]["meter"]
        restate(vent)
    return test


def _mean_hides_a_delivery(rng):
    return plant(rng, [rng.uniform(0.12, 0.15), rng.uniform(0.02, 0.04)], into_storage=True)


SLIPS = [
    *loading_slips(_failing),
    Slip("copied", "a good loading overwrites a bad one", _loading_copied),
    Slip("summary against readings", "the meter jumps between loadings", _advance_lost),
    Slip("failed instrument", "the meter is dead in one loading", _dead_in_one_loading),
    Slip("failed instrument", "the meter dies, under a setting that the valve belied", _dead_below_the_setting),
    Slip("failed instrument", "the meter is dead throughout, under the valve's setting", _dead_throughout, False),
    Slip("set aside", "the mean hides a delivery", _mean_hides_a_delivery),
]
