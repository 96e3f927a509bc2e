"""A sheet of many tests, from its upload to its cases."""

import csv
import io
import json
import re
from pathlib import Path

import openpyxl
from desk import fleet
from desk.fleet import HtmlForm, drop, give_facts, to_columns, to_table
from desk.papers import MARKUP, parts, plainly, upload, verdicts, word_text, words

CASES = Path(__file__).parents[1] / "cases"
FLEET = [CASES / "fleet.yaml", CASES / "fleet.csv"]
HOSES = "Test,Hose,Length,Sound\nH-1,left,10,yes\nH-1,right,5,no\nH-2,left,12,yes\n"


def rows(response):
    """Each test with the tester's result and our verdict, in the table's order."""
    found = re.findall(r'(?s)<th scope="row">(.*?)</th>\s*<td[^>]*>(.*?)</td>\s*<td>(.*?)</td>', response.text)
    return [(plainly(name).split()[0], plainly(claim), plainly(ours).split()[-1]) for name, claim, ours in found]


def hose_table(client, text=HOSES):
    columns = {"holds-0-0": "id", "holds-1-0": "hoses.name", "holds-2-0": "hoses.length", "holds-3-0": "hoses.sound"}
    facts = HtmlForm(to_columns(client, text, "hose"), "/columns").send(client, columns)
    return HtmlForm(facts, "/facts").send(client, {"inspected": "2026-03-10"})


def save(client, table):
    return HtmlForm(table, "/save").send(client, {"by": "Reviewer A"})


def test_a_layout_and_its_facts_outlast_a_restart_but_the_facts_are_confirmed_again(client, open_desk):
    facts = HtmlForm(to_columns(client, fleet.sheet(7)), "/columns").send(client)
    assert not {"start", "delivery_tank.unit_number", "compartments.capacity"} & set(HtmlForm(facts, "/facts").names)
    table = give_facts(client, facts, {"end": "2026-05-30 17:00"})
    assert rows(table)[:2] == [("T-07", "Pass We disagree", "Failed"), ("T-01", "Pass", "Accepted")]
    assert verdicts(client) == []

    later = open_desk()
    assert rows(later.get(table.url.path)) == rows(table)
    facts = drop(later, fleet.sheet(2), "june.csv")
    assert "those of trucks.csv" in words(facts)
    assert later.get(facts.url.path.replace("facts", "report?format=pdf")).status_code == 409
    form = HtmlForm(facts, "/facts")
    assert (form.values["manometer.serial"], form.values["end"]) == ("M-2701", "")
    assert rows(form.send(later)) == [("T-01", "Pass", "Accepted"), ("T-02", "Pass", "Accepted")]


def test_facts_left_blank_are_missing_and_one_that_cannot_be_read_is_kept(client):
    facts = HtmlForm(to_columns(client, fleet.sheet(2)), "/columns").send(client)
    refused = give_facts(client, facts, {"manometer.full_scale": "thirty", "tester": MARKUP})
    kept = HtmlForm(refused, "/facts").values
    assert (refused.status_code, kept["manometer.full_scale"], kept["tester"]) == (422, "thirty", MARKUP)
    assert "Full scale: " in words(refused)
    assert client.get(facts.url.path.removesuffix("/facts")).url.path == facts.url.path
    table = HtmlForm(refused, "/facts").send(client, {"manometer.full_scale": ""})
    assert [ours for *_, ours in rows(table)] == ["Incomplete"] * 2
    assert "Every test lacks the same fact" in words(table)
    assert "<img" not in table.text


def test_a_unit_is_asked_for_and_a_time_is_given_for_every_run(client):
    headers = fleet.HEADERS.replace(" (in. WC)", "").replace("Time (min)", "Bay")
    form = HtmlForm(to_columns(client, fleet.sheet(7, headers=headers)), "/columns")
    assert form.values["unit-4"] == "inH2O"
    clash = form.send(client, {"rows-6-0": "1"})
    assert (clash.status_code, "holds 'Pressure run 1: initial pressure' too" in words(clash)) == (422, True)
    facts = HtmlForm(clash, "/columns").send(client, {"rows-6-0": "2"})
    times = {f"compartments.{each}.duration": "5" for each in ("pressure_runs", "vacuum_runs", "vapor_valve")}
    assert [ours for *_, ours in rows(give_facts(client, facts, times))] == ["Failed", *["Accepted"] * 6]


def test_a_list_that_the_sheet_lacks_takes_rows(client):
    form = HtmlForm(to_columns(client, "Test,Site\nH-1,North\nH-2,South\n", "hose"), "/columns")
    form = HtmlForm(form.send(client, {"holds-0-0": "id", "holds-1-0": "facility.name"}), "/facts")
    first = {"hoses[1].name": "a", "hoses[1].length": "10", "hoses[1].sound": "yes", "inspected": "2026-03-10"}
    form = HtmlForm(form.send(client, first | {"add-row": "hoses"}), "/facts")
    table = form.send(client, {"hoses[2].name": "b", "hoses[2].length": "7", "hoses[2].sound": "yes"})
    review = client.get(f"{table.url.path}/tests/1/report?format=json").json()
    assert (review["id"], [each["value"] for each in review["results"].values()]) == ("H-2", [17])


def test_a_workbook_with_an_unreadable_row(client):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in csv.reader(fleet.sheet(3, {2: ("seventeen", "17.5")}).splitlines()):
        book.active.append(row)
    book.create_sheet("Notes").append(["Invented"])
    book.save(file)
    columns = to_columns(client, file.getvalue(), name="trucks.xlsx")
    columns = HtmlForm(columns, "/worksheet").send(client, {"worksheet": "Sheet"})
    table = give_facts(client, HtmlForm(columns, "/columns").send(client))
    assert [(name, ours) for name, _, ours in rows(table)] == [
        ("T-02", "Unreadable"),
        ("T-01", "Accepted"),
        ("T-03", "Accepted"),
    ]
    letter = word_text(client.get(f"{table.url.path}/report?format=letter-docx").content)
    assert "trucks.xlsx" in letter
    assert "F3" in letter
    assert "sheet_" not in letter + table.text  # The desk's own folder.


def test_an_uploaded_register_gives_each_paper_and_each_test(client):
    table = client.post("/drafts", files=parts(FLEET))
    expected = [("T-102", "Pass We disagree", "Failed"), ("T-103", "Pass We disagree", "Incomplete")]
    assert rows(table) == [*expected, ("T-101", "Pass", "Accepted")]
    for format, start in (("pdf", b"%PDF"), ("letter-pdf", b"%PDF"), ("docx", b"PK")):
        assert client.get(f"{table.url.path}/report?format={format}").content.startswith(start)
    link = re.search(r'href="([^"]+)">T-102', table.text)[1]
    assert "T-102 ✗ Failed" in words(client.get(link))
    assert client.get(f"{link}/report?format=letter-docx").status_code == 200
    assert client.get(f"{link}/report?format=record").status_code == 409
    renamed = client.post(f"{table.url.path}/files", files=parts({"other.csv": FLEET[1].read_bytes()}))
    assert "does not name other.csv" in words(renamed)


def test_review_and_save_takes_a_register_and_an_entry_opens_its_sheet(client):
    record = {"procedure": "hose", "inspected": "2026-03-10"}
    record["register"] = {"file": "h.csv", "columns": {"id": "Test", "hoses.name": "Hose", "hoses.sound": "Sound"}}
    table = upload(client, {"h.json": json.dumps(record), "h.csv": HOSES, "cover.txt": "Invented."})
    assert "2 tests were saved" in words(table)
    assert client.get("/entries/2/file?name=cover.txt").text == "Invented."
    HtmlForm(table, "/discard").send(client)
    assert client.get(table.url.path).status_code == 404
    assert [name for name, *_ in rows(client.post("/entries/2/draft"))] == ["H-1", "H-2"]


def test_a_corrected_sheet_leaves_the_unchanged_tests_decided_and_signed(client):
    table = save(client, hose_table(client))
    answer = {"decision": "accept", "by": "Reviewer B", "reason": "Seen on site."}
    HtmlForm(client.get("/cases/1"), "/decisions").send(client, answer)
    for number in (1, 2):
        HtmlForm(client.get(f"/cases/{number}"), "/notes").send(client, {"action": "sign", "by": "Reviewer B"})
    assert [ours for *_, ours in rows(client.get(table.url.path))] == ["Valid", "Valid"]

    corrected = HOSES.replace("H-2,left,12", "H-2,left,13").replace("H-1,left", "H-0,left,3,yes\nH-1,left")
    table = save(client, client.post(f"{table.url.path}/files", files=parts({"corrected.csv": corrected})))
    assert "2 tests were saved in the ledger. 1 test is there already" in words(table)
    cases = {each.current.id: (each.status, len(each.submissions)) for each in client.app.state.desk.cases().all()}
    assert cases == {"H-0": ("in review", 1), "H-1": ("signed", 2), "H-2": ("in review", 2)}


def test_a_changed_shared_fact_is_a_new_submission_and_a_stale_table_is_not_saved(client):
    table = hose_table(client, "Test,Hose,Length,Sound\nH-2,left,12,yes\n")
    facts = HtmlForm(client.get(f"{table.url.path}/facts"), "/facts")
    fresh = facts.send(client, {"tester": "One Firm"})
    assert (save(client, table).status_code, verdicts(client)) == (409, [])
    save(client, fresh)
    save(client, facts.send(client, {"tester": "Another Firm"}))
    assert [len(each.submissions) for each in client.app.state.desk.cases().all()] == [2]


def test_a_corrected_sheet_with_a_new_column_is_matched_again(client):
    table = hose_table(client)
    wider = "".join(f"{line},{'Bend' if 'Test' in line else 4}\n" for line in HOSES.splitlines())
    page = client.post(f"{table.url.path}/files", files=parts({"trucks.csv": wider}))
    kept = HtmlForm(page, "/columns").values
    assert (kept["holds-2-0"], kept["header-4"], kept["holds-4-0"]) == ("hoses.length", "Bend", "")


def test_a_lone_table_can_still_be_the_draft_of_one_test(client):
    opened = HtmlForm(drop(client, HOSES), "/draft").send(client)
    assert opened.url.path.startswith("/drafts/")
    assert "Sheets of many" not in words(client.get("/"))


def test_another_sites_page_cannot_save_a_sheet(client):
    form = HtmlForm(to_table(client, fleet.sheet(1)), "/save")
    refused = client.post(form.action, data=form.values | {"by": "X"}, headers={"Origin": "null"})
    assert (refused.status_code, verdicts(client)) == (403, [])
