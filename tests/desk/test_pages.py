import io
import re
import shutil
import sqlite3
import tempfile
from contextlib import closing

import openpyxl
import pypdf
import pytest
from desk.papers import FUGITIVES, MARKUP, RULES, decide, hoses, parts, upload, verdicts, words
from editing import edit
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main
from vaporgate.engine._packs.model import Rounding


def alter(ledger, statement):
    with closing(sqlite3.connect(ledger.name)) as connection, connection:
        connection.execute(statement)


def test_a_workbook_that_reports_figures_is_audited(client, tmp_path):
    workbook = tmp_path / "test.xlsx"
    assert main(["convert", str(FUGITIVES / "passing.yaml"), "--output", str(workbook)]) == 0
    page = upload(client, [workbook, *FUGITIVES.glob("*.csv")])
    assert "Audit of the reported figures" in page.text
    audited = client.get("/api/entries/1").json()["review"]["audit"]
    assert [each["reported"] for each in audited] == ["3.700 cfh", "0.152 lb/h"]
    assert client.get("/entries/1/file", params={"name": "test.xlsx"}).content == workbook.read_bytes()


def test_a_wrong_reported_figure_is_told_beside_the_verdict(client):
    page = upload(client, {"a.json": hoses(reported={"total": "14 ft"})})
    assert "The audit disagrees with 1 reported figure." in words(page)


def test_a_folder_gives_an_entry_for_each_record_that_no_other_links_to(client):
    files = {"site/z/a.json": hoses(id="A", earlier="../b.json"), "site/b.json": hoses(id="B")}
    page = upload(client, files | {"site/c.json": hoses("left", id="C"), "site/photo.jpg": "x"})
    assert "2 separate records" in words(page)
    assert sorted(each["id"] for each in client.get("/api/entries").json()) == ["A", "C"]
    assert "This is a linked record of A" in words(client.get("/entries/2?linked=1"))
    assert client.get("/entries/2/report?format=json&linked=1").json()["id"] == "B"


def test_bad_input_shows_every_error_by_its_uploaded_name_and_saves_nothing(client):
    files = {"site/a.json": hoses(inspected="soon", hosess=[]), "site/old/b.yaml": "procedure: nozzle", "c.xlsx": "x"}
    page = upload(client, files | {"good.json": hoses()})
    places = re.findall("<li><strong>(.*?):</strong>", page.text)
    assert [each.partition(",")[0] for each in places] == ["c.xlsx", "site/a.json", "site/a.json", "site/old/b.yaml"]
    assert tempfile.gettempdir() not in page.text
    assert (page.status_code, verdicts(client)) == (422, [])


@pytest.mark.parametrize(("files", "expected"), [({}, "No file was chosen"), ({"log.csv": "x"}, "None of these files")])
def test_an_upload_without_a_record_says_so(client, files, expected):
    assert expected in words(upload(client, files))


def test_a_broken_pack_is_named_without_its_path_and_hides_no_other(open_desk, tmp_path):
    rules = shutil.copytree(RULES, tmp_path / "ours")
    client = open_desk(rules)
    upload(client, {"a.json": hoses()})
    pack = rules / "hose" / "pack.yaml"
    edit(pack, "hose.sound", "hose.sond")
    for page in (upload(client, {"a.json": hoses()}), client.get("/rules")):
        assert "<strong>ours/hose/pack.yaml, line" in page.text
        assert str(tmp_path) not in page.text
    assert "TP-201.2F" in page.text
    assert "The hose was sound" in open_desk(rules).get("/entries/1").text


def test_an_entry_that_no_longer_replays_is_shown_as_it_was_saved(open_desk, monkeypatch):
    client = open_desk()
    upload(client, {"a.json": hoses("left", reported={"total": "15 ft"})})
    saved = client.get("/entries/1/report?format=json").content
    memo = client.get("/entries/1/report?format=pdf").content
    monkeypatch.setattr(Rounding, "apply", lambda _, number: number + 1)  # As if a later engine calculated otherwise.
    client = open_desk()
    page = client.get("/entries/1")
    assert "Shown as the text that was saved" in page.text
    assert "The hose was sound" in page.text
    assert 'class="memo"' not in page.text
    assert client.get("/entries/1/report?format=json").content == saved
    assert client.get("/entries/1/report?format=pdf").content == memo
    assert client.get("/entries/1/report?format=xlsx").status_code == 409
    assert decide(client, 1, "hoses[left]").status_code == 409
    assert 'class="memo"' in client.post("/entries/1/again", data={"by": "Reviewer B"}).text
    assert decide(client, 2, "hoses[left]").json()["verdict"] == "valid"


def test_an_altered_entry_is_not_shown(open_desk, ledger):
    upload(open_desk(), {"a.json": hoses("left"), "b.json": hoses(id="B")})
    alter(ledger, "UPDATE ledger_entries SET body = replace(body, 'incomplete', 'accepted') WHERE number = 1")
    client = open_desk()
    page = client.get("/entries/1")
    assert (page.status_code, client.get("/api/entries").status_code) == (503, 503)
    assert "the ledger: Entry 1 was altered." in words(page)
    assert "not listed: entry 1." in words(client.get("/entries"))
    assert client.get("/entries/2").status_code == 200


def test_a_decision_on_a_stale_page_is_offered_again_on_the_last_entry(client):
    upload(client, {"a.json": hoses("left", "right")})
    decide(client, 1, "hoses[left]")
    assert "Entry 2 carries this review on" in words(client.get("/entries/1"))
    assert "Incomplete now entry 2" in words(client.get("/entries"))
    assert "/decisions" not in client.get("/entries/1").text
    form = {"question": 1, "decision": "reject", "by": "Reviewer C", "reason": "Split at the cuff."}
    page = client.post("/entries/1/decisions", data=form)
    assert page.status_code == 409
    assert 'action="/entries/2/decisions"' in page.text
    assert ">Split at the cuff.</textarea>" in page.text
    client.post("/entries/2/decisions", data=form)
    assert verdicts(client) == ["incomplete", "incomplete", "invalid"]


def test_history_prompts_the_diff_and_the_cylinder_log(client):
    for assayed in ("2026-01-05", "2026-02-05"):
        page = upload(client, {"a.json": hoses(gas={"serial": "CC-7", "assayed": assayed})})
    assert "the date of assay is 2026-01-05 in entry 1" in words(page)
    assert "/diff?before=1&amp;after=2" in page.text
    assert "assayed 2026-01-05 2026-02-05" in words(client.get("/diff?before=1&after=2"))
    assert re.findall(r"2026-0\d-05", words(client.get("/cylinders?serial=cc 7"))) == ["2026-01-05", "2026-02-05"]
    assert "No entry lists any instrument" in words(client.get("/instruments"))
    assert "0 of 2 entries" in words(client.get("/entries?find=failed"))


def test_downloads_hold_the_entrys_decisions(client):
    upload(client, {"a.json": hoses("left")})
    decide(client, 1, "hoses[left]", "reject")
    pdf, workbook, letter = (client.get(f"/entries/2/report?format={each}") for each in ("pdf", "xlsx", "letter"))
    assert "Seen on site." in " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf.content)).pages)
    cells = (cell for sheet in openpyxl.load_workbook(io.BytesIO(workbook.content)) for cell in sheet.values)
    assert "Rejected by Reviewer B" in str(list(cells))
    assert "Dear tester" in letter.text
    assert pdf.headers["Content-Disposition"].startswith('attachment; filename="H-1.entry-2.pdf"')


@pytest.mark.parametrize("format", ["yaml", "xlsx"])
def test_a_blank_form_comes_back_incomplete(client, format):
    upload(client, {f"blank.{format}": client.get(f"/rules/oregon-32/form?format={format}").content})
    assert verdicts(client) == ["incomplete"]


def test_users_text_stays_text(client):
    record = hoses(MARKUP, id=f"../é{MARKUP}", facility={"name": MARKUP}, gas={"serial": MARKUP})
    pages = [upload(client, {"a.json": record}), upload(client, {"b.yaml": f"procedure: {MARKUP}"})]
    form = {"question": 0, "by": MARKUP, "reason": f"</textarea>{MARKUP}"}
    pages += [client.post("/entries/1/decisions", data=form | {"decision": each}) for each in ("", "accept")]
    query = {"find": MARKUP, "serial": MARKUP, "before": 1, "after": 2}
    pages += [client.get(path, params=query) for path in ("/", "/entries", "/diff", "/cylinders")]
    assert verdicts(client) == ["incomplete", "valid"]
    for page in pages:
        assert "<img src=x" not in page.text
        assert "&lt;img src=x" in page.text
    header = client.get("/entries/2/report?format=html").headers["Content-Disposition"]
    assert re.fullmatch(r"""attachment; filename="[\w. -]+"; filename\*=UTF-8''_%C3%A9[\w%.-]+\.html""", header)


def test_examples_are_offered_until_there_is_an_entry_and_saved_only_if_asked(client):
    address = "/examples/oregon-32/in-the-sun"
    assert address in client.get("/").text
    assert "the tank stood in the sun" in client.get(address).text
    assert client.get(f"{address}/report?format=json").json()["verdict"] == "invalid"
    assert verdicts(client) == []
    assert "For a reviewer to decide" in client.post(address, data={"by": "Reviewer A"}).text
    assert address not in client.get("/").text
    assert client.get("/examples/oregon-32/absent").status_code == 404


def test_every_procedure_has_a_page_with_all_its_rules(client):
    links = set(re.findall('href="(/rules/[^/"]+)"', client.get("/rules").text))
    pages = {link: client.get(link) for link in links}
    assert {page.status_code for page in pages.values()} == {200}
    assert re.findall('id="rule-(.*?)"', pages["/rules/hose"].text)[:3] == ["sound", "earlier-valid", "short"]
    assert "ambient-swing" in pages["/rules/carb-tp-201.2f"].text


def test_a_claimed_pass_that_differs_is_not_called_a_figure_and_the_list_shows_a_mismatch(client):
    page = upload(client, {"a.yaml": (EXAMPLES / "oregon-32/passing.yaml").read_text() + "reported: {verdict: fail}"})
    assert "The audit disagrees with the claimed outcome." in words(page)
    upload(client, {"a.json": hoses(id="H-2", reported={"total": "100 ft"})})
    assert "The audit disagrees with 1 figure" in words(client.get("/entries"))


def test_every_upload_is_kept_through_decisions(client):
    papers = {"site/report.pdf": b"%PDF-1.4", "site/cover.docx": b"PK"}
    upload(client, {"site/a.json": hoses("left")} | papers)
    decide(client, 1, "hoses[left]")
    assert {name: client.get("/entries/2/file", params={"name": name}).content for name in papers} == papers


def test_after_a_backup_is_restored_a_number_shows_its_new_entry(client, ledger, tmp_path):
    def copy(source, target):
        with closing(sqlite3.connect(source)) as one, closing(sqlite3.connect(target)) as other:
            one.backup(other)

    copy(ledger.name, tmp_path / "backup")
    assert "first-hose" in upload(client, {"a.json": hoses(id="first-hose")}).text
    copy(tmp_path / "backup", ledger.name)
    page = upload(client, {"a.json": hoses("left", id="second-hose")})
    assert (page.url.path, verdicts(client)) == ("/entries/1", ["incomplete"])
    assert "first-hose" not in page.text + client.get("/entries").text


def test_a_comment_reaches_the_memo_and_a_prompt_is_dismissed(client):
    for name, assayed in (("A", "2026-01-05"), ("B", "2026-02-05")):
        page = upload(client, {"a.json": hoses(id=name, gas={"serial": "CC-7", "assayed": assayed})})
    said = {"by": "Reviewer B", "key": re.search('name="key" value="(.*?)"', page.text)[1], "reason": "Assayed again."}
    assert "History to look into" not in client.post("/entries/2/dismissals", data=said).text
    assert "Looks right." in client.post("/entries/2/comments", data={"by": "Reviewer B", "text": "Looks right."}).text
    memos = (client.get(f"/entries/2/{each}").content for each in ("report?format=pdf", "memo.pdf"))
    texts = [" ".join(each.extract_text() for each in pypdf.PdfReader(io.BytesIO(memo)).pages) for memo in memos]
    assert ["Looks right." in each for each in texts] == [True, False]


@pytest.mark.parametrize(
    "files",
    [
        {"a.yaml": "id: x"},
        {"a.yaml": "procedure: nozzle"},
        {"a.pdf": "x"},
        {"a.json": hoses(approvals=[{"date": "2026-01-01"}])},
    ],
)
def test_no_cure_is_a_command(client, files):
    problems = client.post("/api/reviews", files=parts(files)).json()["problems"]
    assert [each["cure"] for each in problems if not each["cure"] or re.search("vaporgate |--", each["cure"])] == []
