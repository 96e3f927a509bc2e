"""Simulated tests by TP-201.1A, honest and with slips."""

from simulator.harness import Simulated, Slip
from simulator.phase_one_record import Tester, table
from simulator.phase_one_site import history, random_site, true_factor

LIMIT = 0.15
VENT = "tank vent.csv"
METER, HC, TEMPERATURE = 1, 2, 3


def written(tester, factor, limit=LIMIT):
    tester.record.setdefault("limits", {"emission_factor": {"at_most": f"{limit:.3f} lb/kgal", "source": "invented"}})
    files = {name: table(tester.header, rows) for name, rows in tester.logs.items()}
    truth = {"emission_factor": factor} if factor > 0.03 else {}  # Under that, the meter's last digit tells.
    return Simulated(tester.record, "failed" if factor > limit else "accepted", files, truth)


def honest(rng):
    while True:
        site = random_site(rng)
        moments = history(site, rng)
        factor = true_factor(site, moments)
        if abs(factor / LIMIT - 1) > 0.12:
            return written(Tester(site, moments, rng), factor)


def slip(kind, *, device="none", over=(1.15, 2), leaves_evidence=True):
    """Registers a change to the record of a test that is this many times its limit."""

    def register(change):
        def plant(rng):
            while True:
                site = random_site(rng, device, leaky=device == "none")
                if device == "incinerator":  # It takes all the excess, and burns it badly.
                    site.excess, site.device_flow, site.unburned = rng.uniform(0.03, 0.045), 4, rng.uniform(0.1, 0.3)
                elif device == "processor":
                    site.excess, site.device_flow, site.unburned = rng.uniform(0.03, 0.06), 4, rng.uniform(0.08, 0.14)
                moments = history(site, rng)
                if (factor := true_factor(site, moments)) > 0.04:
                    tester = Tester(site, moments, rng)
                    change(tester, rng)
                    return written(tester, factor, factor / rng.uniform(*over))

        SLIPS.append(Slip(kind, change.__name__.replace("_", " "), plant, leaves_evidence))

    return register


SLIPS = []


def whole(tester):
    rows = tester.logs[VENT]
    rows[:] = [row for row in rows if "NAN" not in row]
    return rows


def advance(rows, at):
    return (float(rows[at][METER]) - float(rows[0][METER]) + 5000) % 10000 - 5000


def part_way(tester, rng):
    """The readings, and the place among them by which a tenth to a half of the gas had been vented."""
    rows, share = whole(tester), rng.uniform(0.1, 0.5)
    total = max(advance(rows, at) for at in range(len(rows)))
    return rows, next(at for at in range(len(rows)) if advance(rows, at) >= share * total)


def scaled(text, factor):
    number, _, unit = text.partition(" ")
    return f"{float(number) * factor:.3f} {unit}".strip()


def intervals(tester):
    return tester.record["incinerator"]["intervals"]


@slip("failed instrument")
def meter_jams(tester, rng):
    rows, at = part_way(tester, rng)
    for row in rows[at:]:
        row[METER] = rows[at][METER]


@slip("failed instrument")
def meter_never_turns(tester, rng):
    for row in whole(tester):
        row[METER] = "412.50"


@slip("failed instrument")
def meter_drags(tester, rng):
    (rows, at), share = part_way(tester, rng), rng.uniform(0.1, 0.35)
    totals = [advance(rows, each) for each in range(len(rows))]
    for row, total in zip(rows, totals, strict=True):
        row[METER] = f"{500 + min(total, totals[at] + (total - totals[at]) * share):.2f}"


@slip("failed instrument")
def meter_reversed(tester, rng):
    rows = whole(tester)
    for row, total in [(row, advance(rows, at)) for at, row in enumerate(rows)]:
        row[METER] = f"{500 - total:.2f}"


@slip("failed instrument")
def sample_line_leaks(tester, rng):
    (rows, at), share = part_way(tester, rng), rng.choice([0.001, 0.1, 0.2, 0.3])
    for row in rows[at:]:
        row[HC] = scaled(row[HC], share)


@slip("failed instrument", over=(1.15, 1.5))
def analyzer_freezes(tester, rng):
    for row in whole(tester):
        row[HC] = f"{tester.site.vapor * 55:.2f}"


@slip("failed instrument", device="incinerator")
def inlet_meter_jams(tester, rng):
    for row in intervals(tester)[rng.randrange(3) :]:
        row["inlet_volume"] = "0.00 ft3"


@slip("failed instrument", device="incinerator")
def exhaust_analyzer_dies(tester, rng):
    for row in intervals(tester)[rng.randrange(3) :]:
        row["exhaust_hc"] = f"{rng.randrange(3)} ppm"


@slip("cut short")
def called_normal_too_soon(tester, rng):
    """The transfer is said to end, and recording stops, while gas is still venting."""
    rows, at = part_way(tester, rng)
    del rows[at + 1 :]
    tester.record["delivery"] |= {"end": rows[-1][0], "conditions_returned": "yes"}


@slip("cut short")
def start_typed_late(tester, rng):
    late = tester.site.transfer * rng.uniform(0.7, 0.9)
    tester.record["delivery"] |= {"start": tester.at(late), "end": tester.at(late + tester.site.transfer)}
    rows = whole(tester)
    for step in range(1, 3):
        rows.append([tester.at(tester.times[-1] + 300 * step, "seconds"), *rows[-1][1:]])


@slip("out of balance")
def inventory_as_delivery(tester, rng):
    tank = tester.record["tanks"][0]
    gallons = round(tester.site.gallons[0] * rng.uniform(1.9, 2.4))
    tank |= {"delivered": f"{gallons} gal", "capacity": "20000 gal"}
    tester.record["delivery"]["volume"] = f"{gallons + sum(tester.site.gallons[1:])} gal"


@slip("out of balance", over=(1.1, 1.3))
def barometer_mistyped(tester, rng):
    barometer = tester.record["barometric_pressure"]
    for end in barometer:
        barometer[end] = f"{float(barometer[end][:5]) - 10:.2f} inHg"


@slip("out of balance", over=(1.04, 1.1))
def fahrenheit_taken_for_celsius(tester, rng):
    for row in whole(tester):
        row[TEMPERATURE] = f"{float(row[TEMPERATURE]) * 1.8 + 32:.1f}"


@slip("out of balance")
def concentration_scaled(tester, rng):
    share = rng.choice([0.01, 0.1, 0.2])
    for row in whole(tester):
        row[HC] = scaled(row[HC], share)


@slip("out of balance", device="incinerator")
def oxygen_as_co2(tester, rng):
    for row in intervals(tester):
        row["exhaust_co2"] = f"{20.9 - 1.5 * float(row['exhaust_co2'].split()[0]) / 1e4:.1f} %"


@slip("out of balance", device="incinerator")
def inlet_concentration_scaled(tester, rng):
    share = rng.choice([0.1, 0.2])
    for row in intervals(tester)[rng.randrange(2) :]:
        row["inlet_hc"] = scaled(row["inlet_hc"], share)


@slip("out of balance")
def meter_typed_in_gallons(tester, rng):
    tester.header[METER] = "meter (gal)"


@slip("out of balance", device="incinerator", over=(1.01, 1.04))
def one_co2_doubled(tester, rng):
    busiest = max(intervals(tester), key=lambda row: float(row["inlet_volume"].split()[0]))
    busiest["exhaust_co2"] = scaled(busiest["exhaust_co2"], 2)


@slip("set aside", device="processor")
def processor_left_out(tester, rng):
    """Its instruments stay in the record."""
    del tester.record["vents"][-1]
    tester.record |= {"control_device": "none", "device_tested": "not applicable"}


@slip("copied", device="incinerator")
def idle_rows_pasted_over_a_burn(tester, rng):
    rows = intervals(tester)
    idle = [row for row in rows if row["inlet_volume"] == "0.00 ft3"]
    burns = [row for row in rows if row not in idle]
    for burn, pasted in zip(burns[1:], idle, strict=False):
        burn |= pasted | {"start": burn["start"], "duration": burn["duration"]}


@slip("summary against readings")
def delivery_above_the_tanks(tester, rng):
    tester.record["delivery"]["volume"] = f"{sum(tester.site.gallons) * rng.uniform(1.5, 2.2):.0f} gal"


@slip("copied")
def one_log_for_two_vents(tester, rng):
    """The second vent, whose own log is lost, let out enough to fail the test."""
    record = tester.record
    record["meters"].append(record["meters"][0] | {"serial": "M-2"})
    record["vents"].append(record["vents"][0] | {"name": "second vent", "meter": "M-2"})
    record["vent_count"] = "2"
    record["limits"] = {"emission_factor": {"at_most": f"{2.5 * true_factor(tester.site, tester.moments):.3f} lb/kgal"}}
    record["limits"]["emission_factor"]["source"] = "invented"


@slip("contradiction")
def span_gas_mistyped(tester, rng):
    """Both span gases are given at a fraction of what the cylinders hold, which the drift correction follows."""
    analyzer, share = tester.record["analyzers"][0], rng.uniform(0.3, 0.6)
    for gas in (analyzer["mid_gas"], analyzer["high_gas"]):
        gas["concentration"] = scaled(gas["concentration"], share)
    analyzer["highest_expected"] = scaled(analyzer["highest_expected"], share)


@slip("limits and approvals")
def floor_on_emissions(tester, rng):
    tester.record["limits"] = {"emission_factor": {"at_least": "0.02 lb/kgal", "source": "invented"}}


@slip("calibration")
def responses_in_percent_of_chart(tester, rng):
    analyzer, times = tester.record["analyzers"][0], rng.uniform(1.5, 1.9)
    for gas in ("mid", "high"):
        analyzer[f"{gas}_gas"]["predicted"] = scaled(analyzer[f"{gas}_gas"]["predicted"], times)
        for check in (check for check in analyzer["checks"] if gas in check):
            check[gas] = analyzer[f"{gas}_gas"]["predicted"]


@slip("out of balance", leaves_evidence=False)
def meter_multiplier_halved(tester, rng):
    rows = whole(tester)
    for row, total in [(row, advance(rows, at)) for at, row in enumerate(rows)]:
        row[METER] = f"{500 + total / 2:.2f}"


@slip("out of balance", device="incinerator", leaves_evidence=False)
def exhaust_read_on_the_wrong_range(tester, rng):
    for row in intervals(tester):
        row["exhaust_hc"] = scaled(row["exhaust_hc"], 0.4)
