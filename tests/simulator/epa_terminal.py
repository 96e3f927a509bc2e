"""The federal loading rack test: recovery units and combustors under each subpart, as a raw log or a table."""

from simulator import loading_rack as rack
from simulator.harness import Simulated, Slip
from simulator.oregon_records import altered, number, scale

# From 40 CFR 60.502, 60.502a, 63.422 and 63.11092, and OAR 340-232-0090: mg/L, but for XXa's recovery units.
LIMITS = {"subpart-xx": 35, "subpart-xxa": 10, "subpart-r": 10, "subpart-bbbbbb": 80, "oregon": 80}
XXA_PPM = 5500


def terminal(rng, share, *, subpart=None, burns=None, logged=None, every=1):
    """`share` is the true emission, as a share of its limit."""
    subpart = subpart or rng.choice(list(LIMITS))
    burns = rng.random() < 0.35 if burns is None else burns
    logged = not burns and (rng.random() < 0.5 if logged is None else logged)
    gas = "butane" if subpart != "subpart-xxa" and not burns and rng.random() < 0.2 else "propane"
    positions, steps, loads = rng.randint(2, 4), rng.choice([720, 720, 780]), []
    while sum(each.gallons for each in loads) < 81000:
        loads = rack.trucks(rng, positions, steps)
    flow, vapor = rack.exhaust(rng, loads, steps, burns)
    if subpart == "subpart-xxa" and not burns:
        truth, size = {"highest_average": share * XXA_PPM}, share * XXA_PPM / rack.highest_average(flow)
    else:
        truth = {"emission_rate": share * LIMITS[subpart]}
        size = truth["emission_rate"] / rack.milligrams_per_liter(flow, loads, gas)
    flow = [step._replace(ppm=step.ppm * size) for step in flow]

    record, files = rack.rack_record(rng, loads, positions, steps), {}
    record["standards"] = [subpart]
    record["processor"] |= {"type": "combustion" if burns else "recovery", "name": "Unit 1"}
    record["analyzer"]["gas"] = gas
    record["terminal"]["daily_throughput"] = f"{rng.randint(200, 900)}000 gal/day"
    if subpart == "subpart-xxa":
        record["terminal"] |= {"commenced": "2024-09-03", "construction": "modified"}
    if subpart in ("subpart-xxa", "subpart-r", "subpart-bbbbbb"):
        record["leak_survey"]["highest_reading"] = f"{rng.randint(0, 400)} ppm"
        record["leak_detector"] |= {"methane": "495 ppm", "first_response": "495 ppm", "last_response": "480 ppm"}
    span, checks = rack.analyzer(rng, record, max(step.ppm for step in flow), steps)
    meter, lag = list(rack.metered(rng, record, flow)), rng.randint(1, 2)
    record["analyzer"]["response_time"] = f"{lag * rack.STEP + rng.randint(-8, 8)} s"
    if logged:
        record["log"] = {"file": "exhaust.csv"}
        rows = rack.log_rows(rng, flow, meter, span=span, checks=checks, lag=lag, every=every)
        files["exhaust.csv"] = rack.log_text(rows)
    else:
        record["intervals"] = rack.table(rng, flow, meter, burns=burns, vapor=vapor)
    return Simulated(record, "accepted" if share < 1 else "failed", files, truth)


def honest(rng):
    test = terminal(rng, rng.uniform(1.15, 2.5) if rng.random() < 0.3 else rng.uniform(0.05, 0.85))
    if test.record["processor"]["type"] == "recovery" and rng.random() < 0.15:  # The report leaves out the gallons.
        for loading in test.record["loadings"]:
            del loading["gasoline"]
    return test


def _failing(rng, **choices):
    usual = {"subpart": rng.choice(["subpart-xx", "subpart-r"]), "burns": False, "logged": False}
    return terminal(rng, rng.uniform(1.08, 1.3), **usual | choices)


def _combustor(rng):
    return _failing(rng, burns=True)


def _volume(row):
    return "volume" if "volume" in row else "standard_volume"


def _late_rows(rng, record):
    return record["intervals"][rng.randint(25, 48) :]


def _meter_jams(rng, record):
    for row in _late_rows(rng, record):
        scale(row, _volume(row), 0)


def _meter_jams_unseen(rng, record):
    _meter_jams(rng, record)
    for loading in record["loadings"]:
        del loading["start"], loading["end"]


def _flame_out(rng, record):
    for row in _late_rows(rng, record):
        row["hc"] = f"{rng.uniform(0, 3):.1f} ppm"


def _analyzer_sticks(rng, record):
    rows = _late_rows(rng, record)
    lowest = min((row["hc"] for row in record["intervals"]), key=number)
    for row in rows:
        row["hc"] = lowest


def _off_scale(rng, record):
    """The analyzer's range was chosen far too low, and it reads no higher."""
    top = sorted(number(row["hc"]) for row in record["intervals"])[5]
    factor, period = top / number(record["analyzer"]["span"]), record["periods"][0]
    for holder in (record["analyzer"], period["calibration"], *period["drift_checks"]):
        for name in [name for name, value in holder.items() if value.endswith("ppm")]:
            scale(holder, name, factor)
    for row in record["intervals"]:
        row["hc"] = min(row["hc"], record["analyzer"]["span"], key=number)


def _worst_left_out(rng, record):
    rows = record["intervals"]
    worst = sorted(rows, key=lambda row: number(row["hc"]) * number(row[_volume(row)]))[-rng.randint(8, 16) :]
    record["intervals"] = [row for row in rows if row not in worst]


def _hours_copied(rng, record):
    """The least emitting stretch is pasted over the rest of the table."""
    rows, length = record["intervals"], rng.randint(8, 14)
    masses = [number(row["hc"]) * number(row[_volume(row)]) for row in rows]
    first = min(range(len(rows) - length), key=lambda at: sum(masses[at : at + length]))
    source = rows[first : first + length]
    record["intervals"] = [source[at % length] | {"time": row["time"]} for at, row in enumerate(rows)]


def _meter_slows(rng, record):
    factor = rng.uniform(0.05, 0.25)
    for row in _late_rows(rng, record):
        scale(row, _volume(row), factor)


def _table_cut_short(rng, record):
    del record["intervals"][rng.randint(35, 50) :]


def _percent_as_ppm(rng, record):
    for row in record["intervals"]:
        row["hc"] = f"{number(row['hc']) / 10000:.3f} ppm"


def _volumes_scaled(*factors):
    def change(rng, record):
        factor = rng.choice(factors)
        for row in record["intervals"]:
            scale(row, _volume(row), factor)

    return change


def _whole_day_counted(rng, record):
    scale(record["periods"][0], "gasoline", rng.uniform(1.35, 3.8))


def _loadings_twice(rng, record):
    record["loadings"] += [row | {"name": f"{row['name']}a"} for row in record["loadings"][::2]]
    record["periods"][0]["gasoline"] = f"{sum(number(row['gasoline']) for row in record['loadings']):.0f} gal"


def _barometer_in_psi(rng, record):
    for end in ("barometer_start", "barometer_end"):
        scale(record["periods"][0], end, 0.491)


def _raw_table(rng):
    while "volume" not in (test := _failing(rng)).record["intervals"][0]:
        pass
    return test


def _limit_lifted(rng, record):
    scale(record["terminal"], "daily_throughput", 0.02)


def _older_subpart(rng, record):
    record["standards"] = ["subpart-xx"]
    record["leak_detector"]["methane"] = "10000 ppm"


def _diluted(rng, record):
    for row in record["intervals"]:
        scale(row, "hc", 0.7)


def _peaks_blanked(rng):
    test = _failing(rng, logged=True)
    rows = [line.split(",") for line in test.files["exhaust.csv"].splitlines()[1:]]
    level = sorted(float(row[1]) for row in rows if row[1])[round(len(rows) * rng.uniform(0.45, 0.6))]
    for row in rows:
        row[1] = "" if row[1] and float(row[1]) > level else row[1]
    return test._replace(files={"exhaust.csv": rack.log_text(rows)})


SLIPS = [
    Slip("failed instrument", "the meter jams", altered(_failing, _meter_jams)),
    Slip("failed instrument", "the meter jams, and loadings are not timed", altered(_failing, _meter_jams_unseen)),
    Slip("failed instrument", "the analyzer's flame goes out", altered(_failing, _flame_out)),
    Slip("failed instrument", "the analyzer sticks", altered(_failing, _analyzer_sticks)),
    Slip("failed instrument", "the sample line draws in air throughout", altered(_failing, _diluted), False),
    Slip("calibration", "the analyzer is off scale", altered(_failing, _off_scale)),
    Slip("set aside", "the worst intervals are left out", altered(_failing, _worst_left_out)),
    Slip("set aside", "the log's peaks are blank", _peaks_blanked),
    Slip("cut short", "the table ends early", altered(_failing, _table_cut_short)),
    Slip("out of balance", "percent is written as ppm", altered(_failing, _percent_as_ppm)),
    Slip("out of balance", "the volumes are scaled down", altered(_failing, _volumes_scaled(0.1, 0.2, 0.0283))),
    Slip("out of balance", "the carbon number is forgotten", altered(_combustor, _volumes_scaled(1 / 3))),
    Slip("out of balance", "the barometer is read in psi", altered(_raw_table, _barometer_in_psi)),
    Slip("summary against readings", "gasoline from outside the test", altered(_failing, _whole_day_counted)),
    Slip("copied", "one stretch of intervals is pasted over the rest", altered(_failing, _hours_copied)),
    Slip("failed instrument", "the meter slows", altered(_failing, _meter_slows)),
    Slip("copied", "some loadings are listed twice", altered(_failing, _loadings_twice)),
    Slip(
        "limits and approvals",
        "a small throughput lifts Oregon's limit",
        altered(lambda rng: _failing(rng, subpart="oregon"), _limit_lifted),
    ),
    Slip(
        "contradiction",
        "subpart XX is named for a new terminal",
        altered(lambda rng: _failing(rng, subpart="subpart-xxa"), _older_subpart),
    ),
]
