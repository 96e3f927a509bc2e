"""Submerged fill: a tape is read to an eighth of an inch, or to half a centimeter."""

from simulator.harness import Simulated, Slip
from simulator.oregon_records import altered, number, paperwork


def _tank(rng, name, fill, *, submerged):
    metric = rng.random() < 0.2

    def tape(inches):
        read = inches + rng.gauss(0, 0.08)
        return f"{round(read * 2.54 * 2) / 2} cm" if metric else f"{round(read * 8) / 8} in"

    if fill == "top":
        depth, gap = rng.uniform(60, 190), rng.uniform(1, 5.5) if submerged else rng.uniform(6.6, 40)
        return {"name": name, "fill": fill, "depth_to_pipe_end": tape(depth - gap), "depth_to_tank_bottom": tape(depth)}
    diameter = rng.choice([2, 3, 4, 6, 8])
    tank = {"name": name, "fill": rng.choice(["bottom", "side"]), "pipe_diameter": f"{diameter} in"}
    if fill == "line":
        return tank | {"pipe_top_height": tape(rng.uniform(diameter + 0.5, 17.5) if submerged else rng.uniform(29, 70))}
    axis = rng.choice(["upright", "horizontal"])
    outlet = rng.uniform(2, 17.5 if axis == "upright" else 5.5) if submerged else rng.uniform(29, 35)
    elbow = {"tank_axis": axis, "outlet_height": tape(outlet)}
    return tank | {"pipe_top_height": tape(rng.uniform(36, 90)), "elbow": elbow}


def inspection(rng, faulty=None):
    """`faulty` is the sort of fill pipe that the last tank has too high."""
    record, sorts = paperwork("oregon-submerged-fill/passing"), ["top", "top", "line", "elbow"]
    record["tanks"] = [_tank(rng, f"tank {at}", rng.choice(sorts), submerged=True) for at in range(rng.randint(1, 4))]
    if faulty:
        record["tanks"].append(_tank(rng, "last tank", faulty, submerged=False))
    return Simulated(record, "failed" if faulty else "accepted")


def honest(rng):
    return inspection(rng, rng.choice([None, None, None, None, "top", "line", "elbow"]))


def _exchange(one, other):
    def change(rng, record):
        tank = record["tanks"][-1]
        tank[one], tank[other] = tank[other], tank[one]

    return change


def _depths_in_feet(rng, record):
    for name in ("depth_to_pipe_end", "depth_to_tank_bottom"):
        written = record["tanks"][-1][name]
        record["tanks"][-1][name] = f"{number(written) / 12 / (2.54 if 'cm' in written else 1):.2f} in"


def _diameter_tenfold(rng, record):
    record["tanks"][-1]["pipe_diameter"] = f"{number(record['tanks'][-1]['pipe_diameter']) * 10:.0f} in"


def _called_bottom_fill(rng, record):
    record["tanks"][-1] |= {"fill": "bottom", "pipe_diameter": "4 in", "pipe_top_height": "6 in"}


def _left_out(rng, record):
    record["tanks"].pop()


def _slip(kind, name, faulty, change, *, evidence=True):
    return Slip(kind, name, altered(lambda rng: inspection(rng, faulty), change), evidence)


SLIPS = [
    _slip("out of balance", "diameter and height are exchanged", "line", _exchange("pipe_diameter", "pipe_top_height")),
    _slip("out of balance", "the diameter is tenfold", "line", _diameter_tenfold),
    _slip("out of balance", "feet are written as inches", "top", _depths_in_feet),
    _slip(
        "contradiction",
        "the tape readings are exchanged",
        "top",
        _exchange("depth_to_pipe_end", "depth_to_tank_bottom"),
    ),
    _slip("contradiction", "a top fill is called a bottom fill", "top", _called_bottom_fill),
    _slip("set aside", "the tank is left out", "top", _left_out, evidence=False),
]
