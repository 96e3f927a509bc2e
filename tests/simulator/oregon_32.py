"""Method 32: each compartment leaks as the root of its pressure, while its temperature drifts a little."""

from datetime import datetime, timedelta
from math import sqrt

from simulator.harness import Simulated, Slip
from simulator.oregon_records import altered, figure, number, paperwork, stamp

# For each unit: how many make an inch of water, the decimals read, and the method's two starting points.
GAUGES = {"inH2O": (1, 1, 18, 6), "mmH2O": (25.4, 0, 457, 152), "Pa": (249.089, 0, 4500, 1500)}


def left_after(start, minutes, loss_from_18):
    """In inches of water. `loss_from_18` is what the same leak loses in five minutes from 18."""
    return max(sqrt(start) - (sqrt(18) - sqrt(18 - loss_from_18)) * minutes / 5, 0) ** 2


def truck(rng, losses, *, unit=None):
    record = paperwork("oregon-32/passing")
    unit = unit or rng.choice(["inH2O", "inH2O", "mmH2O", "Pa"])
    per_inch, decimals, pressure, vacuum = GAUGES[unit]
    sign, longer = rng.choice([1, -1]), rng.random() < 0.15

    def hold(target, loss, sign):
        start = target / per_inch + rng.uniform(-0.12, 0.12)
        seconds = rng.choice([330, 360]) if longer and loss < 2 else 300 + rng.choice([0, 0, 0, -1, 1, 2])
        end = left_after(start, seconds / 60, loss) + rng.uniform(-0.05, 0.05)
        return {
            "initial": figure(sign * start * per_inch, decimals, unit),
            "final": figure(sign * max(end, 0) * per_inch, decimals, unit),
            "duration": f"{seconds} s",
        }

    record["compartments"] = [
        {
            "name": str(position),
            "capacity": figure(rng.uniform(600, 4000), 0, "gal"),
            "pressure_test": hold(pressure, loss, 1),
            "vacuum_test": hold(vacuum, loss * rng.uniform(0.5, 1.1), sign),
        }
        for position, loss in enumerate(losses, 1)
    ]
    joined = rng.randint(1, 4) if len(losses) == 1 else 1
    record["compartments"][0]["interconnected"] = str(joined)
    record["delivery_tank"]["compartment_count"] = str(len(losses) + joined - 1)
    record["apparatus"]["pressure_relief"] = rng.choice(["28 inH2O", "1 psi", "7 kPa"])
    record["manometer"]["vertical"] = rng.choice(["yes", "not applicable"])
    start = datetime(2026, 5, 18, rng.randint(6, 14), rng.randint(0, 59))
    record |= {"start": stamp(start), "end": stamp(start + timedelta(minutes=len(losses) * rng.uniform(13, 30)))}
    return Simulated(record, "accepted" if max(losses) < 3 else "failed")


def honest(rng):
    losses = [rng.choice([0, rng.uniform(0, 2.7)]) for _ in range(rng.randint(1, 5))]
    if rng.random() < 0.3:
        losses[rng.randrange(len(losses))] = rng.uniform(3.3, 14)
    return truck(rng, losses)


def _failing(rng):
    return truck(rng, [rng.uniform(0, 2), rng.uniform(3.3, 4.2)], unit="inH2O")


def _leaky_test(record):
    return record["compartments"][-1]["pressure_test"]


def _read_early(rng, record):
    test, minutes = _leaky_test(record), rng.uniform(1, 3.4)
    loss = (number(test["initial"]) - number(test["final"])) * minutes / 5
    test["final"] = figure(number(test["initial"]) - loss, 1, "inH2O")


def _exchanged(rng, record):
    test = _leaky_test(record)
    test["initial"], test["final"] = test["final"], test["initial"]


def _warmed(rng, record):
    _leaky_test(record)["final"] = figure(rng.uniform(18.4, 20), 1, "inH2O")


def _left_out(rng, record):
    record["compartments"].pop()


def _copied(rng, record):
    record["compartments"] = [record["compartments"][0] | {"name": name} for name in ("No. 1", "no 1")]


def _misread(rng, record):
    _leaky_test(record)["final"] = figure(number(_leaky_test(record)["final"]) + 2, 1, "inH2O")


SLIPS = [
    Slip("cut short", "the manometer is read early, and called five minutes", altered(_failing, _read_early), False),
    Slip("summary against readings", "start and end are exchanged", altered(_failing, _exchanged)),
    Slip("failed instrument", "the shut-off valve lets air by", altered(_failing, _warmed)),
    Slip("set aside", "the leaky compartment is left out", altered(_failing, _left_out)),
    Slip("copied", "the tight compartment is entered twice", altered(_failing, _copied)),
    Slip("summary against readings", "the final reading is miscopied", altered(_failing, _misread), False),
]
