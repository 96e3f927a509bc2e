"""An invented Phase II system's tests, as its applicant lists them. The two tests come from their own models."""

import json
from datetime import date, timedelta

from simulator import tp_201_2, tp_201_2f
from simulator.harness import Simulated, Slip

SLIPS = []
KINDS = {"burning": "membrane", "linked": True}


def application(test):
    finished = test.finished()
    record = {
        "procedure": "carb-certification",
        "system": {"name": "Invented System", "phase": "phase_two", "positive_pressure": "yes", "processor": "other"},
        "operational_test": test.fugitives.record["operational_test"],
        "tests": [{"name": name, "record": f"{name}.json"} for name in ("efficiency", "fugitives")],
    }
    return Simulated(record, finished.verdict, {**finished.files, "efficiency.json": json.dumps(finished.record)})


def state_fugitives(test, factor):
    test.record["fugitives"] = {"emission_factor": f"{factor:.3f} lb/kgal"}


def honest(rng):
    while True:
        test = tp_201_2.draft(rng, heavy=rng.choice(("", "", "nozzle", "fugitives")), **KINDS)
        if not 0.88 < test.strain < 1.12:
            return application(test)


def slip(kind, *, leaves_evidence=True):
    """Declares a slip in the application of a system that fails by its fugitives."""

    def declare(change):
        def plant(rng):
            test = tp_201_2.failing(rng, heavy="fugitives", **KINDS)
            change(rng, test)
            return application(test)

        SLIPS.append(Slip(kind, change.__name__.replace("_", " "), plant, leaves_evidence))

    return declare


def use_a_tight_station(rng, test):
    tight = test.fugitives.site.with_leak_times(0.2)
    test.fugitives.record.update(tp_201_2f.draft(rng, tight, with_log=False).record)


@slip("summary against readings")
def fugitives_understated(rng, test):
    state_fugitives(test, test.fugitives.site.factor * rng.choice((0.1, 0.2, 0.5)))


@slip("set aside")
def fugitives_declared_absent(rng, test):
    test.record["fugitives"] = "none"


@slip("contradiction")
def fugitives_of_another_site(rng, test):
    use_a_tight_station(rng, test)
    test.fugitives.record["facility"] |= rng.choice(({"name": "Other Station"}, {"city": "Fresno"}))
    state_fugitives(test, test.fugitives.site.factor / 4)


@slip("contradiction")
def efficiency_of_another_year(rng, test):
    """An earlier test of a tight system stands in."""
    state_fugitives(test, 0.02)
    earlier = rng.randint(100, 2000)
    for name in ("start", "end"):
        day = date.fromisoformat(test.record[name][:10]) - timedelta(days=earlier)
        test.record[name] = f"{day}{test.record[name][10:]}"


@slip("contradiction")
def two_throughputs(rng, test):
    times, monitoring = rng.choice((2, 3)), test.fugitives.record["monitoring"]
    monitoring["throughput"] = tp_201_2f.scaled(monitoring["throughput"], times)
    state_fugitives(test, 1.1 * test.fugitives.site.factor / times)


@slip("set aside", leaves_evidence=False)
def leak_mended_for_the_decay_tests(rng, test):
    use_a_tight_station(rng, test)
