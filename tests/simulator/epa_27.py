"""Method 27: a tank leaks as the root of its pressure, and its first runs are disturbed by a settling temperature."""

from math import sqrt

from simulator.harness import Simulated, Slip
from simulator.oregon_records import altered, figure, number, paperwork

# From 40 CFR 63.425(e)(1): the least capacity in gallons, and the change allowed in inches of water.
SUBPART_R = ((2500, 1.0), (1500, 1.5), (1000, 2.0), (0, 2.5))
GAUGES = {"inH2O": (1, 1, 18, 6), "mmH2O": (25.4, 0, 460, 150)}  # To the inch, the decimals read, the two starts.


def allowed(subpart, capacity):
    by_size = next(change for least, change in SUBPART_R if capacity >= least)
    return {"subpart-r": by_size, "subpart-xxa": by_size / 2}.get(subpart, 3.0)


def runs(rng, unit, target, loss, sign=1):
    """The tester goes on until two runs in a row agree. `loss` is in inches, over five minutes from the target."""
    per_inch, decimals = GAUGES[unit][:2]
    made, changes, unsettled = [], [], rng.choice([0, 0, 0, rng.uniform(0.8, 1.5)])
    while len(changes) < 2 or abs(changes[-1] - changes[-2]) > 0.48:
        start, seconds = target / per_inch + rng.uniform(-0.1, 0.1), 300 + rng.choice([0, 0, 0, -1, 1, 2])
        fall = loss * sqrt(start * per_inch / target) * seconds / 300 + unsettled + rng.uniform(-0.04, 0.04)
        initial, final = (round(each * per_inch, decimals) for each in (start, max(start - fall, 0)))
        made.append(
            {"initial": f"{sign * initial} {unit}", "final": f"{sign * final} {unit}", "duration": f"{seconds} s"}
        )
        changes.append(abs(initial - final) / per_inch)
        unsettled = 0
    return made


def tank(rng, shares, *, subpart=None, unit=None, capacity=None):
    """`shares` are each compartment's true loss, as a share of what is allowed."""
    record, unit = paperwork("epa-27/passing"), unit or rng.choice(["inH2O", "inH2O", "mmH2O"])
    subpart = subpart or rng.choice(["subpart-r", "subpart-xxa", "subpart-xx", "subpart-bbbbbb", "oregon"])
    pressure, vacuum = GAUGES[unit][2:]
    record["compartments"] = []
    for position, share in enumerate(shares, 1):
        size = capacity or round(rng.uniform(7000, 11000) / len(shares) * rng.uniform(0.5, 1.2))
        loss = share * allowed(subpart, size)
        row = {"name": str(position), "capacity": f"{size} gal", "pressure_runs": runs(rng, unit, pressure, loss)}
        if subpart != "subpart-xx":
            row["vacuum_runs"] = runs(rng, unit, vacuum, loss * rng.uniform(0.3, 0.9), rng.choice([1, -1]))
        if subpart in ("subpart-r", "subpart-xxa"):
            row["vapor_valve"] = {"rise": figure(rng.uniform(-0.05, 2), 1, "inH2O"), "duration": "5 min"}
        record["compartments"].append(row)
    record["delivery_tank"]["compartment_count"] = str(len(shares))
    record |= {"standards": [subpart], "end": f"2026-05-18 {9 + len(shares):02}:{rng.randint(0, 59):02}"}
    return Simulated(record, "accepted" if max(shares) < 1 else "failed")


def honest(rng):
    shares = [rng.choice([0, rng.uniform(0, 0.75)]) for _ in range(rng.choice([1, 1, 1, 2, 4]))]
    if rng.random() < 0.3:
        shares[rng.randrange(len(shares))] = rng.uniform(1.3, 1.9)
    return tank(rng, shares)


def _failing(rng):
    return tank(rng, [rng.uniform(0.45, 0.7), rng.uniform(1.3, 1.8)], subpart="subpart-r", unit="inH2O", capacity=4500)


def _one_large(rng):
    return tank(rng, [rng.uniform(1.3, 1.8)], subpart="subpart-r", unit="inH2O", capacity=rng.randint(7000, 9900))


def _all_runs(row):
    return [*row["pressure_runs"], *row["vacuum_runs"]]


def _eased(run, share):
    start, end = number(run["initial"]), number(run["final"])
    return run | {"final": figure(start - (start - end) * share, 1, "inH2O")}


def _capacity_a_tenth(rng, record):
    record["compartments"][0]["capacity"] = f"{number(record['compartments'][0]['capacity']) // 10:.0f} gal"


def _kept_trying(rng, record):
    row = record["compartments"][-1]
    for side in ("pressure_runs", "vacuum_runs"):
        row[side] += [_eased(row[side][-1], rng.uniform(0.3, 0.45)) for _ in range(2)]


def _left_out(rng, record):
    record["compartments"].pop()


def _copied(rng, record):
    record["compartments"][1] = record["compartments"][0] | {"name": "2"}


def _read_early(rng, record):
    for run in _all_runs(record["compartments"][-1]):
        run |= _eased(run, 0.5)


def _warmed(rng, record):
    row = record["compartments"][-1]
    for run in row["pressure_runs"]:
        run |= _eased(run, -0.3)
    row["vacuum_runs"] = [_eased(run, 0.4) for run in row["vacuum_runs"]]


def _older_subpart(rng, record):
    record |= {"standards": ["subpart-xx"], "terminal_commenced": "2023-03-01"}


SLIPS = [
    Slip("out of balance", "the capacity loses a digit", altered(_one_large, _capacity_a_tenth)),
    Slip("set aside", "runs go on until two pass, with no repair", altered(_failing, _kept_trying)),
    Slip("set aside", "the leaky compartment is left out", altered(_failing, _left_out)),
    Slip("copied", "the tight compartment's readings stand for both", altered(_failing, _copied)),
    Slip("cut short", "the manometer is read early, and called five minutes", altered(_failing, _read_early), False),
    Slip("failed instrument", "the shut-off valve lets air by", altered(_failing, _warmed)),
    Slip("limits and approvals", "subpart XX is named for a new terminal", altered(_failing, _older_subpart)),
]
