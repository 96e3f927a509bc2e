"""Two editions of the invented `stack` procedure: runs of 60 minutes until 2026, and of 90 from then on."""

import shutil
from pathlib import Path

import pytest
from editing import edit
from judgement.stack import RULES, finding, write
from vaporgate.engine import InputError, check
from vaporgate.engine._judge import reviewer
from vaporgate.engine._packs import BUILT_IN

EXAMPLES = Path(__file__).parents[2] / "examples"


def edition(folder, name, in_force, minutes):
    text = (RULES / "stack" / "pack.yaml").read_text().replace("60 min", f"{minutes} min")
    (folder / name).mkdir(parents=True)
    (folder / name / "pack.yaml").write_text(f"{text}edition_id: '{name}'\nin_force: {in_force}\n")


@pytest.fixture
def rules(tmp_path):
    edition(tmp_path / "rules", "2020", "{from: 2020-01-01, until: 2025-12-31}", 60)
    edition(tmp_path / "rules", "2026", "{from: 2026-01-01}", 90)
    return tmp_path / "rules"


@pytest.mark.parametrize(("day", "verdict"), [("2025-12-31", "accepted"), ("2026-01-01", "invalid")])
def test_the_date_of_the_test_chooses(tmp_path, rules, day, verdict):
    reviewed = check(write(tmp_path, day=day), rules=rules)
    assert reviewed.verdict == verdict
    assert reviewed.edition_chosen == f"This edition was in force on {day}, the test's first day."


def test_a_record_may_name_its_edition_but_one_out_of_force_is_a_doubt(tmp_path, rules):
    named = check(write(tmp_path, day=None, edition="2020"), rules=rules)
    assert (named.verdict, named.edition_chosen) == ("accepted", "The record names this edition.")
    lenient = check(write(tmp_path, day="2026-05-01", edition="2020"), rules=rules)
    assert (lenient.verdict, finding(lenient, "edition").outcome) == ("incomplete", "review")
    with pytest.raises(InputError, match=r"no edition '2021' of Stack\. Use one of: 2026, 2020"):
        check(write(tmp_path, edition="2021"), rules=rules)


def test_without_a_date_or_before_every_edition_nothing_passes(tmp_path, rules):
    runs = [{"name": "1", "duration": "90 min", "volume": "1 ft3", "hc": "1 %"}]
    assert finding(check(write(tmp_path, *runs, day=None), rules=rules), "edition").missing == ("day",)
    assert check(write(tmp_path, *runs, day="2019-01-01"), rules=rules).verdict == "incomplete"


def test_editions_that_overlap_and_namesakes_are_refused(tmp_path, rules):
    edition(rules, "2024", "{from: 2024-01-01}", 70)
    with pytest.raises(InputError, match="are in force at the same time"):
        check(write(tmp_path), rules=rules)
    shutil.copytree(rules / "2020", rules / "copy")
    with pytest.raises(InputError, match="is also in"):
        check(write(tmp_path), rules=rules)


def test_an_edition_that_the_agency_has_not_confirmed_is_a_doubt(tmp_path, rules):
    agency = tmp_path / "agency.yaml"
    agency.write_text("name: The district\nprocedures: {stack: {editions: ['2020']}}\n")
    confirmed = check(write(tmp_path, day="2025-01-01"), rules=rules, agency=agency)
    assert confirmed.edition_chosen.endswith("The district has confirmed it.")
    assert check(write(tmp_path, day="2026-05-01"), rules=rules, agency=agency).verdict == "incomplete"


@pytest.mark.parametrize(("since", "built_in"), [("2000-01-01", False), ("2099-01-01", True)])
def test_an_edition_of_ones_own_stands_beside_the_built_in_one(tmp_path, since, built_in):
    shutil.copytree(BUILT_IN / "oregon-32", tmp_path / "newer")
    with (tmp_path / "newer" / "pack.yaml").open("a") as head:
        head.write(f"edition_id: newer\nin_force: {{from: {since}}}\n")
    assert check(EXAMPLES / "oregon-32" / "passing.yaml", rules=tmp_path).about.built_in is built_in


def test_a_record_that_was_read_for_its_date_is_not_read_again(monkeypatch, tmp_path, rules):
    monkeypatch.setattr(reviewer, "read_record", None)
    assert check(write(tmp_path, day="2026-01-01"), rules=rules).verdict == "invalid"


def test_a_record_that_was_read_for_its_date_keeps_its_links(tmp_path, rules):
    for pack in rules.glob("*/pack.yaml"):
        edit(
            pack, "  stack: {type: text}", "  stack: {type: text}\n  earlier: {type: link, fields: {mass: {unit: lb}}}"
        )
    write(tmp_path, day="2025-01-01").rename(tmp_path / "earlier.yaml")
    (linked,) = check(write(tmp_path, earlier="earlier.yaml"), rules=rules).linked
    assert (linked.id, linked.verdict) == ("earlier", "accepted")
