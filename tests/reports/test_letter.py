import re

import pytest
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import check
from vaporgate.reports import render

NO_STRAP = {"ground_strap: yes": "ground_strap: no"}
LIMIT = {"\nreported:": "\nlimits: {emission_factor: {at_most: 0.38 lb/kgal, source: invented permit}}\nreported:"}
FOR_MAINTAINERS = r"(?i)our copy|that copy|(ask|confirm with) DEQ (whether|that)|\bgate\b|\bpack\b|--[a-z]|\[\w+\]"


def numbered_items(review):
    found = re.findall(r"(?ms)^\d+\. .*?\n\n", render(review, "letter").decode())
    return [" ".join(each.split()) for each in found]


@pytest.mark.parametrize("typed", ["6.35", "70.0", "635", "-635"])
def test_one_mistyped_temperature_gives_one_item(example, typed):
    review = example("carb-tp-201.2f/passing", {"ambient_end: 63.5": f"ambient_end: {typed}"})
    assert sum(each.outcome == "violated" for each in review.findings) >= 3
    (item,) = numbered_items(review)
    assert f"{typed} °F" in item
    assert "As a result:" in item
    assert render(review).count(b"Remedy:") == 1
    assert render(review, "junit").count(b"<failure") == 2  # The verdict, and the cause.


def test_two_causes_give_two_items(example):
    review = example("carb-tp-201.2f/passing", {"ambient_end: 63.5": "ambient_end: 70.0", **NO_STRAP})
    first, second = numbered_items(review)
    assert "§7.8" in first
    assert "ground strap" in second


def test_absent_facts_are_grouped_with_their_clauses(example):
    review = example("carb-tp-201.2f/passing", {r"  (ground_strap|relief_valve).*\n": ""})
    assert (
        "1.  Set-up:\n"
        "    - whether a 1 psig relief valve was fitted (TP-201.2F §6.1.2)\n"
        "    - whether a ground strap was used (TP-201.2F §6.1.3)\n"
    ) in render(review, "letter").decode()


def test_a_fact_that_many_rows_lack_is_asked_for_once(example, tmp_path):
    example("carb-tp-201.1a/passing")
    table = tmp_path / "carb-tp-201.1a" / "vent.csv"
    header, *rows = table.read_text("utf-8").splitlines()
    table.write_text("\n".join([header, *(each.rpartition(",")[0] + "," for each in rows)]), "utf-8")
    (item,) = numbered_items(check(table.with_name("passing.yaml")))
    assert f"{len(rows)} rows" in item
    assert item.count("- pressure") == 1


def test_a_linked_tests_fault_is_asked_for_once_by_that_tests_name(example):
    found = [each for each in numbered_items(example("carb-tp-201.2/invalid-fugitives")) if "ground strap" in each]
    assert len(found) == 1
    assert found[0].startswith("1. In 'no-ground-strap': ")
    assert "As a result: A linked test gave no result" in found[0]


def test_a_provisional_exceedance_is_an_item(example, text_of):
    review = example("carb-tp-201.2f/passing", NO_STRAP | LIMIT, provisional=True)
    assert re.search(r"0\.428.*0\.38 lb/kgal.*provisional", numbered_items(review)[1])
    assert "For your information" not in text_of(review, "letter")
    assert "Limits missed on provisional figures" in text_of(review, "text")


def test_a_sound_test_gets_a_letter_that_asks_for_nothing(example, text_of):
    letter = text_of(example("carb-tp-201.2f/passing"), "letter")
    assert "We found no deficiency" in letter
    assert "Emission factor: 0.428 lb/kgal" in letter
    assert "Deficiencies" not in letter
    assert "Please" not in letter


def test_the_letter_names_its_enclosure(example, text_of):
    review = example("carb-tp-201.2f/passing", {r"  ground_strap.*\n": ""})
    assert "nclos" not in text_of(review, "letter")
    letter = text_of(review._replace(enclosure="record.xlsx"), "letter")
    assert "marked in orange" in letter
    assert letter.endswith("Enclosure: record.xlsx")


@pytest.mark.parametrize(
    "folder", [each for each in sorted(EXAMPLES.glob("[a-z]*")) if each.is_dir()], ids=lambda each: each.name
)
def test_nothing_for_maintainers_reaches_a_tester(folder, text_of):
    letters = [text_of(check(path, provisional=True), "letter") for path in sorted(folder.glob("*.yaml"))]
    assert letters
    assert [found[0] for each in letters if (found := re.search(FOR_MAINTAINERS, each))] == []
