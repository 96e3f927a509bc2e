"""A ledger as the first release wrote it, of invented records. If these fail, mend the code, not the file."""

import pytest
from ledger.office import write_log
from pypdf import PdfReader
from vaporgate.engine._ledger import tables

HEAD = "ee6473c7f175c962b185a2223195645f52946737f409dd43e03f6fe4cd7e4ea0"


@pytest.fixture
def old(file_office):
    return file_office.restore("first-format.sqlite")


def test_it_opens_and_verifies(old):
    assert old.run("verify") == (0, f"Intact: 4 entries.\nHead: {HEAD}\n")
    assert [each["id"] for each in old.data("list")] == ["T-1", "T-1", "T-2", "fugitives-worked-example"]
    assert old.data("show", 4)[0]["results"]["mass_rate"]["rounded"] == "0.152"
    assert "accepted by Reviewer B" in old.run("diff", 1, 2)[1]


@pytest.mark.parametrize(("number", "verdict"), [(1, "incomplete"), (2, "valid"), (3, "invalid"), (4, "valid")])
def test_it_replays_to_the_same_verdict_outcomes_and_results(old, number, verdict):
    (replay,) = old.data("replay", number)
    assert replay["same"] and replay["verdict"] == verdict


def test_new_entries_join_its_chain_and_meet_its_history(old):
    write_log(old.folder / "log.csv", "2026-04-01 10:00", count=60)
    old.save(id="T-3", day="2026-04-01", gas={"serial": "C-1"}, log={"file": "log.csv"})
    found = [(each["kind"], each["entries"]) for each in old.data("history", 5)]
    assert found == [("used_after_service", [2, 5]), ("repeated_readings", [2, 5]), ("repeated_readings", [3, 5])]
    assert old.run("verify", "--head", HEAD)[0] == 0


CASES_HEAD = "9cc221d85a4dab4db73bf95ce56d180fe871e5b6c20b8adad36ae730ce1caa68"
# A truck, and a decision on it; an audit with a mismatch, and its resubmission; a decided test that links another.
VERDICTS = ["incomplete", "accepted", "valid", "valid", "invalid"]


def test_it_is_read_as_it_is_and_migrated_by_the_first_write(office):
    office.restore("first-format-cases.sqlite")
    rows = office.sql("SELECT * FROM ledger_entries ORDER BY number")
    assert [each["submissions"] for each in office.data("cases")] == [[5], [3, 4], [1, 2]]
    assert [each["mismatches"] for each in office.data("list")] == [0, 0, 1, 0, 0]
    assert [office.data("cases", word)[0]["case"] for word in ("hauling", "T-41", "sacramento")] == [1, 1, 3]
    assert office.data("history") == []
    assert office.sql("SELECT * FROM ledger_version") == [("0001",)]

    assert office.run("comment", 2, "Seen.", "--by", "Reviewer A")[0] == 0
    assert office.sql("SELECT * FROM ledger_version") == [(tables.REVISIONS[-1],)]
    assert office.sql("SELECT * FROM ledger_entries ORDER BY number")[:5] == rows
    assert office.run("verify", "--head", CASES_HEAD)[0] == 0
    replays = [office.data("replay", number)[0] for number in range(1, 6)]
    assert [(each["same"], each["verdict"]) for each in replays] == [(True, each) for each in VERDICTS]


def test_an_entry_with_no_memo_says_that_its_memo_is_drawn_anew(old, tmp_path):
    code, said = old.run("show", 2, "-o", tmp_path / "memo.pdf")
    assert code == 0 and "drawn anew" in said
    assert "drawn anew from entry 2" in " ".join(PdfReader(tmp_path / "memo.pdf").pages[0].extract_text().split())


def test_its_entries_are_compared_by_their_labels(file_office):
    file_office.restore("first-format-cases.sqlite")
    said = file_office.run("diff", 3, 4)[1]
    assert "decay test 'before', ambient temperature at the end: 63.5 degF → 63.1 degF" in said
    assert "decay_tests" not in said
