"""Cases: how submissions are joined, what reviewers do about them, and how they are found."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier

import openpyxl
import pytest
from editing import edit
from ledger.office import readings
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._saving import bundle
from vaporgate.engine import InputError, audit, check
from vaporgate.engine._ledger import Conflict, add_note, cases_of, save, sign_off
from vaporgate.engine._model import Decision


def groups(office):
    return sorted(each["submissions"] for each in office.data("cases"))


def act(office, *words, by="Reviewer A"):
    code, said = office.run(*words, "--by", by)
    assert code == 0, said


def sign(office, number, by="Reviewer A"):
    with office.open() as ledger:
        return sign_off(ledger, number, by)


@pytest.mark.parametrize(
    ("first", "second", "joined"),
    [
        ({}, {}, True),
        ({}, {"id": "T-1 Rev 1"}, True),
        ({}, {"id": "t1_rev.B"}, True),
        ({"id": "T-1 rev 1"}, {"id": "T-1 (corrected)"}, True),
        ({"id": "Test #12"}, {"id": "Test No. 12"}, True),
        ({"site": "Station #12"}, {"site": "STATION No. 12"}, True),
        ({"site": "Station #12"}, {"site": "Station #21"}, False),
        ({"id": "1-12"}, {"id": "11-2"}, False),
        ({"id": "Rev 1"}, {"id": "Rev 2"}, False),
        ({}, {"id": "T-1 run 2"}, False),
        ({}, {"id": "T-1 retest"}, False),
        ({}, {"day": "2026-03-11"}, False),
        ({"facility": {"name": "A", "city": "Davis"}}, {"facility": {"name": "A", "city": "Dixon"}}, False),
        ({"facility": {"name": "A"}}, {"facility": {"name": "A", "city": "Dixon"}}, True),
        ({"id": None}, {"id": None}, False),  # Nothing but the day tells these apart, or together.
        ({"facility": None, "day": None}, {"facility": None, "day": None}, False),
    ],
)
def test_a_resubmission_is_joined_only_where_that_is_plain(file_office, first, second, joined):
    file_office.save(**first)
    file_office.save(flow="3 cfm", **second)
    assert groups(file_office) == ([[1, 2]] if joined else [[1], [2]])


def test_a_renamed_resubmission_is_not_called_copied(file_office):
    rows = readings("2026-03-10 08:00")
    file_office.save(site="Station #12", readings=rows)
    said = file_office.save(id="T-1 Rev 1", site="Station No. 12", readings=rows)
    assert "History" not in said and "Case 1 is in review" in said


def test_two_owners_trucks_with_one_id_are_two_cases(file_office):
    record = Path(shutil.copy(EXAMPLES / "oregon-32/passing.yaml", file_office.folder))
    file_office.keep(check(record))
    edit(record, "Example Hauling", "Other Hauling")
    file_office.keep(check(record))
    assert groups(file_office) == [[1], [2]]
    assert [each["case"] for each in file_office.data("cases", "other", "haul", "t41")] == [2]


def test_joining_and_separating_by_hand(office):
    rows = readings("2026-03-10 08:00")
    office.save(readings=rows)
    office.save(id="T-9", site="Staton A", readings=rows)
    assert len(office.data("history")) == 1
    act(office, "join", 1, 2)
    assert (groups(office), office.data("history")) == ([[1, 2]], [])
    assert "already both in case 1" in office.run("join", 2, 1, "--by", "Reviewer B")[1]
    office.save(id="T-9", site="Staton A", flow="3 cfm")
    act(office, "comment", 2, "Wrong site.")
    act(office, "separate", 2)
    assert groups(office) == [[1, 4], [2]]
    assert [len(office.data("case", each)[0]["comments"]) for each in (1, 2)] == [0, 1]
    assert "nothing to separate" in office.run("separate", 2, "--by", "Reviewer B")[1]
    assert office.run("verify")[1].startswith("Intact: 6 entries.")


def test_a_case_from_review_to_sign_off_and_back(office):
    def state():
        (case,) = office.data("cases")
        return case["current"], case["status"], case["reviewer"]

    office.save(flow="7 cfm")
    act(office, "assign", 1, "Reviewer B")
    act(office, "await", 1, "Letter sent.")
    assert state() == (1, "awaiting the tester", "Reviewer B")
    office.save(flow="3 cfm")
    assert state() == (4, "in review", "Reviewer B")
    with pytest.raises(Conflict, match="Entry 1 was superseded by entry 4"):
        sign(office, 1)
    sign(office, 4, "Reviewer C")
    assert state() == (4, "signed", "Reviewer C")
    with pytest.raises(Conflict, match="Reviewer C signed entry 4"):
        sign(office, 4)
    assert "Entry 1 is superseded" in office.run("show", 1)[1]
    assert [len(office.data("cases", "--status", each)) for each in ("signed", "review")] == [1, 0]
    act(office, "reopen", 4)
    assert state()[1] == "in review"
    sign(office, 4)
    office.save(flow="4 cfm")
    assert state()[:2] == (8, "in review")
    assert [each["number"] for each in office.data("list")] == [1, 4, 8]
    assert len(office.data("list", "--all")) == 8
    assert "a reviewer's note on entry 1" in office.run("replay", 2)[1]


def test_notes_are_links_of_the_chain(office):
    office.save()
    act(office, "comment", 1, "The gauge is doubtful.")
    office.save(id="T-2")
    lines = [json.loads(line) for line in office.run("export")[1].splitlines()]
    assert [each["previous"] for each in lines[1:]] == [each["hash"] for each in lines[:2]]
    office.sql("UPDATE ledger_entries SET body = replace(body, 'doubtful', 'sound')")
    assert office.run("verify") == (1, "NOT INTACT\n  - Entry 2 was altered.\n")
    office.sql("DELETE FROM ledger_entries WHERE number = 2")
    assert "Entry 2 was removed" in office.run("verify")[1]
    assert office.run("cases")[0] == 2
    with pytest.raises(InputError, match="so nothing was saved"):
        sign(office, 1)


@pytest.mark.parametrize("words", [["comment", 1, " "], ["comment", 1, "x" * 10_001], ["comment", 9, "x"]])
def test_a_note_needs_its_text_and_its_entry(file_office, words):
    file_office.save()
    assert file_office.run(*words, "--by", "Reviewer A")[0] == 2
    assert len(file_office.data("list", "--all")) == 1


def test_decisions_are_refused_on_a_superseded_submission(file_office, tmp_path):
    office, decisions = file_office, tmp_path / "decisions.yaml"
    decisions.write_text("decisions: [{rule: steady, decision: accept, reviewer: Reviewer B, reason: Level.}]")
    office.save("first.json", steady="no")
    office.save("second.json", steady="no", flow="3 cfm")
    with pytest.raises(Conflict, match="superseded by entry 2"):
        office.keep(office.review(office.folder / "first.json", decisions=decisions))
    code, said = office.run("decide", 1, decisions, "--by", "Reviewer B")
    assert code == 2 and "superseded by entry 2" in said
    act(office, "decide", 2, decisions)
    assert [(each["submissions"], each["verdict"]) for each in office.data("cases")] == [([1, 2, 3], "valid")]
    edit(decisions, "steady", "flow")
    assert "settles no finding" in office.run("decide", 3, decisions, "--by", "Reviewer B")[1]


def race(office, works):
    """Each on a connection of its own, all at once. A result is None where the work met a conflict."""
    start = Barrier(len(works))

    def run(work):
        with office.open() as ledger:
            cases_of(ledger)
            start.wait()
            try:
                return work(ledger)
            except Conflict:
                return None

    with ThreadPoolExecutor(len(works)) as pool:
        return list(pool.map(run, works))


def test_of_racing_decisions_and_sign_offs_one_is_kept_and_no_comment_is_lost(office):
    office.save(steady="no")
    bundles = []
    for name in "ABC":
        decision = Decision("steady", None, None, True, name, "Level.")
        with office.open() as ledger, ledger.reviewed_again(ledger.entry(1), decisions=[decision]) as review:
            bundles.append(bundle(review))
    works = [lambda ledger, made=made: save(ledger, made, "Reviewer", follows=1) for made in bundles]
    works += [lambda ledger, name=name: sign_off(ledger, 1, name) for name in "DE"]
    works += [lambda ledger, name=name: add_note(ledger, "comment", 1, name, "Seen.") for name in "FGH"]
    assert sum(each is not None for each in race(office, works)[:5]) == 1
    assert sorted(each["author"] for each in office.data("cases")[0]["comments"]) == list("FGH")
    assert office.run("verify")[1].startswith("Intact: 5 entries.")


def test_each_racing_writers_memo_names_its_own_entry(office):
    office.save()
    bundles = [bundle(office.review(office.write(id=f"T-{number}"))) for number in range(2, 8)]
    all_drawing = Barrier(len(bundles))

    def work(made):
        drawn = []

        def draw(number):
            drawn.append(number)
            if len(drawn) == 1:
                all_drawing.wait(20)  # So all have counted on one number.
            return b"Entry %d" % number

        def save_and_read(ledger):
            entry, _ = save(ledger, made, "A", draw=draw)
            return entry.number, ledger.read(entry, "review/memo.pdf")

        return save_and_read

    assert sorted(race(office, list(map(work, bundles)))) == [(n, b"Entry %d" % n) for n in range(2, 8)]


@pytest.mark.parametrize("restore", [shutil.copy, shutil.move])
def test_a_restored_backup_is_read_afresh(file_office, tmp_path, restore):
    file_office.save()
    backup = shutil.copy(file_office.where, tmp_path / "backup")
    file_office.save(id="T-2")
    with file_office.open() as ledger:
        assert cases_of(ledger).of(2).current.verdict == "valid"
        restore(backup, file_office.where)
        file_office.save(id="T-3", flow="9 cfm")
        assert cases_of(ledger).of(2).current.verdict == "invalid"


def test_search(file_office):
    file_office.save(
        facility={"name": "Station 12", "city": "San José"}, tester="Acme Testing", meter={"serial": "M-77"}
    )
    file_office.save(id="T-2", site="Station 120", day="2026-12-12", flow="9 cfm", notes="Looks valid to us.")
    act(file_office, "comment", 2, "Ask about the hose.", by="Reviewer B")
    expected = {
        **dict.fromkeys(["valid", "josé", "ACME test", "12", "#12", "m77", "M-77", "2026-03", "valid acme"], (1,)),
        **dict.fromkeys(["invalid", "120", "hose", "t2", "2026-12-12", "reviewer b t-2"], (2,)),
        **dict.fromkeys(["station", "bench", "in review", "2026", ""], (2, 1)),
        **dict.fromkeys(["signed", "7", "valid hose", "mismatch", ".*z"], ()),
    }
    with file_office.open() as ledger:
        assert {text: tuple(each.number for each in cases_of(ledger).find(text)) for text in expected} == expected


def test_cases_by_facility(file_office):
    sites = [("Station #1", "Davis"), ("station no. 1", None), ("Depot", "Davis"), ("Depot", "Dixon"), ("Depot", None)]
    for number, (name, city) in enumerate(sites):
        file_office.save(id=f"T-{number}", facility={"name": name, **({"city": city} if city else {})})
    found = [(each["city"], [case["case"] for case in each["cases"]]) for each in file_office.data("facilities")]
    assert found == [("", [5]), ("Davis", [3]), ("Dixon", [4]), ("Davis", [2, 1])]
    assert "Depot, Dixon: 1 case" in file_office.run("facilities", "dixon")[1]


def test_an_audit_mismatch_shows_in_the_lists_until_the_record_changes(file_office):
    record = Path(shutil.copy(EXAMPLES / "carb-tp-201.2f/passing.yaml", file_office.folder))
    edit(record, "mass_rate: 0.152", "mass_rate: 1.52")
    file_office.keep(audit(record))
    file_office.keep(check(record))
    assert all("valid, audit MISMATCH" in file_office.run(each)[1] for each in ("list", "cases"))
    assert "The audit disagrees with: 1 figure" in file_office.run("case", 1)[1]
    edit(record, "mass_rate: 1.52", "mass_rate: 0.152")
    file_office.keep(audit(record))
    assert file_office.data("cases", "mismatch") == []


def test_a_dismissed_prompt_stays_dismissed_until_its_facts_change(file_office):
    def submit(calibrated, **more):
        return file_office.save(id="T-2", day="2026-04-01", meter={"serial": "M-1", "calibrated": calibrated}, **more)

    file_office.save(meter={"serial": "M-1", "calibrated": "2026-01-05"})
    submit("2026-02-20")
    (prompt,) = file_office.data("history")
    assert f"[{prompt['key']}]" in file_office.run("history")[1]
    assert file_office.run("dismiss", "0123456789", "No.", "--by", "Reviewer B")[0] == 2
    act(file_office, "dismiss", prompt["key"], "Both certificates were seen.", by="Reviewer B")
    assert "History" not in submit("2026-02-20", flow="3 cfm") + file_office.run("show", 1)[1]
    assert file_office.data("history") == []
    assert "Both certificates were seen." in file_office.data("history", "--all")[0]["dismissed"]
    assert "2026-01-05 in entry 1" in submit("2026-02-21")


def test_the_cases_as_a_workbook_keep_text_as_text(file_office, tmp_path):
    texts = ["=1+1", "00123", "http://example.invalid", "<r><t>x</r>"]
    for text in texts:
        file_office.save(id=text, site=text)
    act(file_office, "comment", 1, "@SUM(A1)\0")
    for _ in range(2):  # It may replace its own earlier export.
        assert file_office.run("cases", "--output", tmp_path / "cases.xlsx")[0] == 0
    book = openpyxl.load_workbook(tmp_path / "cases.xlsx")
    columns = {column[0].value: column[1:] for column in book["Cases"].columns}
    assert sorted(cell.value.strip() for cell in columns["Test"]) == sorted(texts)
    assert {(cell.data_type, cell.hyperlink) for cell in columns["Test"]} == {("s", None)}
    assert columns["Tested"][0].value.isoformat().startswith("2026-03-10")
    assert book["Entries of cases"].max_row == 6
