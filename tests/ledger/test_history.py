from random import Random
from shutil import copytree

import pytest
import yaml
from editing import edit
from ledger.office import PRESSURES, RULES, readings, write_log
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import InputError, check


def found(office, *numbers):
    return [(each["kind"], each["entries"]) for each in office.data("history", *numbers)]


def meter(calibrated, **more):
    return {"serial": "M-1", "calibrated": calibrated, **more}


def test_conflicting_dates_are_shown_on_saving_and_with_either_entry(office):
    office.save(meter=meter("2026-01-05"))
    said = office.save(id="T-2", day="2026-04-01", meter=meter("2026-02-20", serial="m 1"))
    assert "2026-01-05 in entry 1" in said and "2026-02-20 in entry 2" in said
    assert found(office, 1) == found(office, 2) == found(office) == [("conflicting_dates", [1, 2])]
    assert "History, for a reviewer" in office.run("show", 1)[1]


@pytest.mark.parametrize(
    ("second", "conflict"),
    [
        ({"id": "T-2", "day": "2026-04-01", "meter": meter("2026-03-20")}, False),  # Recalibrated since.
        ({"id": "T-2", "day": "2026-04-01", "meter": meter("2026-03-10")}, False),  # Perhaps after that day's test.
        ({"id": "T-2", "day": "2026-04-01", "meter": meter("2026-03-09")}, True),
        ({"id": "T-0", "day": "2025-12-01", "meter": meter("2025-11-01")}, False),  # An older test, saved later.
        ({"id": "T-0", "day": "2026-02-01", "meter": meter("2025-11-01")}, True),
        ({"id": "T-2", "meter": meter("2026-02-20", serial="M-2")}, False),
        ({"id": "T-2", "meter": {"serial": "M-1"}}, False),
        ({"flow": "3 cfm", "meter": meter("2026-01-05")}, False),  # Resubmitted.
        ({"meter": meter("2026-03-10")}, True),  # Resubmitted with another date.
    ],
)
def test_which_calibration_dates_conflict(file_office, second, conflict):
    file_office.save(meter=meter("2026-01-05"))
    file_office.save(**second)
    assert found(file_office) == ([("conflicting_dates", [1, 2])] if conflict else [])


def test_a_corrected_submission_stops_conflicting_with_other_tests(file_office):
    file_office.save(meter=meter("2025-01-05"))
    file_office.save(meter=meter("2026-01-05"))
    file_office.save(id="T-2", day="2026-03-11", meter=meter("2026-01-05"))
    assert found(file_office, 3) == []


def test_a_serial_that_is_none_links_nothing(file_office):
    file_office.save(meter=meter("2026-01-05", serial="unknown"))
    file_office.save(id="T-2", meter=meter("2026-02-05", serial="unknown"))
    assert found(file_office) == []


@pytest.mark.parametrize(
    ("day", "gas", "expected"),
    [
        ("2026-04-01", {}, []),
        ("2026-04-02", {}, ["used_after_service"]),
        ("2026-05-01", {"in_service": "2026-04-20", "assayed": "2026-04-18"}, []),  # Recharged.
        ("2026-03-20", {"in_service": "2026-02-02"}, ["conflicting_dates"]),
        ("2026-04-10", {"out_of_service": "2026-04-30"}, ["conflicting_dates", "used_after_service"]),
    ],
)
def test_a_cylinder_used_after_it_left_service(office, day, gas, expected):
    office.save(id="T-2", day=day, gas={"serial": "C-1", **gas})
    office.save(gas={"serial": "C-1", "in_service": "2026-02-01", "out_of_service": "2026-04-01"})
    assert found(office) == [(kind, [1, 2]) for kind in expected]


def test_the_cylinder_log_by_serial_number(office):
    office.write("earlier.json", id="T-0", gas={"serial": "C-2"})
    office.save(gas={"serial": "C-1", "assayed": "2026-01-20", "assayed_by": "Laboratory A"}, earlier="earlier.json")
    office.save(id="T-2", gas={"serial": "c1", "out_of_service": "2026-06-01"}, meter={"serial": "C-1"})
    assert [(each["serial"], each["entry"]) for each in office.data("cylinders")] == [("C-1", 1), ("c1", 2), ("C-2", 1)]
    said = office.run("cylinders", "C-1")[1]
    assert "assayed by: Laboratory A" in said and "out of service: 2026-06-01" in said and "C-2" not in said
    assert office.run("cylinders", "C-3") == (0, "No entry lists this cylinder.\n")
    assert [each["entry"] for each in office.data("instruments")] == [2]


def test_more_tests_than_one_calibration_covers(office):
    for day in (10, 11, 13):  # The bench test allows three.
        office.save(id=f"T-{day}", day=f"2026-03-{day}", meter=meter("2026-03-10"))
    office.save(id="T-13", day="2026-03-13", meter=meter("2026-03-10"), flow="3 cfm")
    office.save(id="t 13", site="STATION A", day="2026-03-13", meter=meter("2026-03-10"))
    office.save(id="T-20", day="2026-03-20", meter=meter("2026-03-15"))
    assert found(office) == []
    said = office.save(id="T-12", day="2026-03-12", meter=meter("2026-03-10"))  # It makes that of the 13th the fourth.
    assert "used in 3 tests (entries 1, 2, 7) before entry 5" in said and "covers 3" in said
    assert found(office, 6) == []


def test_a_record_without_an_id_may_be_resubmitted_under_another_name(file_office):
    for name in ("report.json", "report-corrected.json"):
        file_office.save(name, id=None, meter=meter("2026-03-01", tests_since_calibration=0))
    assert found(file_office) == []


def test_fewer_tests_stated_than_the_ledger_holds(file_office):
    for day, stated in ((10, 0), (11, 1), (12, 1)):
        file_office.save(day=f"2026-03-{day}", meter=meter("2026-03-01", tests_since_calibration=stated))
    assert found(file_office) == [("tests_since_calibration", [1, 2, 3])]


def test_method_33_allows_five_tests(file_office):
    record = yaml.load((EXAMPLES / "oregon-33/passing.yaml").read_text(), yaml.BaseLoader)
    del record["flowmeter"]["tests_since_calibration"]
    folder = copytree(EXAMPLES / "oregon-33", file_office.folder / "33")
    counted = []
    for number in range(6):
        (folder / "test.yaml").write_text(yaml.safe_dump({**record, "id": f"T-{number}"}))
        counted.append("one calibration covers 5" in file_office.keep(check(folder / "test.yaml")))
    assert counted == [False] * 5 + [True]


@pytest.mark.parametrize("most", ["0", "five"])
def test_tests_per_calibration_is_a_whole_number(file_office, tmp_path, most):
    pack = copytree(RULES, tmp_path / "rules") / "bench/pack.yaml"
    edit(pack, "calibration: 3", f"calibration: {most}")
    with pytest.raises(InputError, match="whole number"):
        file_office.review(file_office.write(), rules=pack.parent)


@pytest.mark.parametrize(
    ("second", "filed_for"),
    [
        ({"site": "Station B", "readings": readings("2026-03-10 08:00")}, "another site:"),
        ({"day": "2026-05-02", "readings": readings("2026-05-02 13:17")}, "another day:"),
        ({"day": None, "readings": readings("2026-05-02 13:17")}, "another day:"),
        ({"site": "STATION  A.", "flow": "3 cfm", "readings": readings("2026-03-10 09:00")}, None),
        ({"site": "Station B", "readings": readings("2026-03-10 08:00", PRESSURES[::-1])}, None),
    ],
)
def test_the_same_readings_for_another_site_or_day(office, second, filed_for):
    office.save(readings=readings("2026-03-10 08:00"))
    said = office.save(**second)
    assert found(office) == ([("repeated_readings", [1, 2])] if filed_for else [])
    assert not filed_for or f"The same 10 readings were filed for {filed_for}" in said


@pytest.mark.parametrize("pressures", [PRESSURES[:4], [2] * 50, [2, 1.99] * 25, [n / 10 for n in range(20)]])
def test_short_level_or_evenly_stepped_series_are_not_compared(file_office, pressures):
    for site in ("Station A", "Station B"):
        file_office.save(site=site, readings=readings("2026-03-10 08:00", pressures))
    assert found(file_office) == []


def test_a_short_table_is_compared_as_a_whole(file_office):
    rows = readings("2026-03-10 08:00", PRESSURES[:5])
    rows = [{**row, "temperature": f"{degrees} degF"} for row, degrees in zip(rows, (61, 63, 62, 66, 67), strict=True)]
    for site in ("Station A", "Station B"):
        file_office.save(site=site, readings=rows)
    assert found(file_office) == [("repeated_readings", [1, 2])]


def test_a_log_shifted_in_time(office):
    for start, step in (("2026-03-10 08:00:00", 7), ("2026-06-21 11:23:45", 7), ("2026-07-01 08:00:00", 11)):
        write_log(office.folder / "log.csv", start, step=step)
        office.save(day=start[:10], log={"file": "log.csv"})
    assert found(office) == [("repeated_readings", [1, 2])]


def test_a_record_that_repeats_its_own_readings_may_be_resubmitted(file_office):
    text = (EXAMPLES / "carb-tp-201.2f/passing.yaml").read_text()  # Both of its decay tests read alike.
    path = file_office.folder / "test.yaml"
    for version in (text, text + "notes: Resubmitted.\n", text.replace("Example Station", "Other Station")):
        path.write_text(version)
        file_office.keep(check(path))
    assert found(file_office, 3) == [("repeated_readings", [2, 3])]
    assert ("repeated_readings", [1, 2]) not in found(file_office)


def test_one_fault_names_only_a_few_of_many_tests(file_office):
    for day in range(10, 24):
        file_office.save(
            id=f"T-{day}", day=f"2026-03-{day}", meter=meter("2026-03-01"), readings=readings("2026-03-10")
        )
    kinds = [kind for kind, _ in found(file_office, 14)]
    assert (kinds.count("repeated_readings"), kinds.count("tests_since_calibration")) == (3, 1)
    assert "used in 13 tests (the last of them in entries 4, 5," in " ".join(file_office.run("history", 14)[1].split())


def test_every_test_in_a_conflict_of_calibration_dates_is_prompted(file_office):
    """The index is held against the rule itself, applied to every pair."""
    random = Random(3)
    tests = [sorted(f"2026-03-{random.randint(10, 28)}" for _ in range(2)) for _ in range(25)]
    for number, (calibrated, day) in enumerate(tests):
        file_office.save(id=f"T-{number}", day=day, meter=meter(calibrated))
    numbered = list(enumerate(tests, 1))
    pairs = {frozenset((n, m)) for n, (cited, day) in numbered for m, (other, _) in numbered if cited < other < day}
    for number, _ in numbered:
        named = {frozenset(entries) for kind, entries in found(file_office, number) if kind == "conflicting_dates"}
        assert named <= pairs and bool(named) == any(number in pair for pair in pairs)


def test_a_test_from_before_1970(file_office):
    file_office.save(day="1969-03-10", readings=readings("1969-03-10 08:00"))
    with file_office.open() as ledger:
        assert ledger.entry(1).test["series"][0]["day"] == "1969-03-10"
