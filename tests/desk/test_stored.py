"""What earlier releases stored must open. `stored` is a folder of drafts as 0a95a57 wrote it, with invented tests."""

import json
import shutil
from pathlib import Path

import pytest
from desk.fleet import HtmlForm, drop
from desk.papers import DraftDriver, words

STORED = Path(__file__).with_name("stored")
DRAFT = "fa9b34036328"
SHEET = "/sheets/acf7716cb55d"


@pytest.fixture
def client(open_desk, tmp_path):
    return open_desk(drafts=shutil.copytree(STORED, tmp_path / "drafts"))


def total(client, address):
    return client.get(f"{address}/report?format=json").json()["results"]["total"]["value"]


def test_every_stored_key_is_read_and_written_alike(client):
    desk = client.app.state.desk
    read = {
        STORED / DRAFT / "draft.json": desk.drafts.read(DRAFT),
        next(STORED.glob("sheet_*/sheet.json")): desk.sheets.all()[0],
        next(STORED.glob("layouts/*")): desk.sheets.recall(["Test", "Hose", "Length", "Sound"]),
    }
    for path, state in read.items():
        assert json.loads(state.model_dump_json(exclude_defaults=True)) == json.loads(path.read_text())


def test_a_stored_draft_keeps_its_units_origins_and_decision(client):
    draft = DraftDriver(client, client.get(f"/drafts/{DRAFT}"))
    assert draft.state["verdict"] == "valid"
    assert draft.state["origins"]["hoses.1.length"]["text"] == "report.pdf, page 2"
    assert total(client, draft.address) == 17  # 120 in, 60 in and 2 ft.
    [decided] = [each["decision"] for each in draft.save()["findings"] if "decision" in each]
    assert (decided["reviewer"], decided["reason"]) == ("Reviewer A", "Seen on site.")


def test_a_stored_draft_can_undo_its_last_change(client):
    draft = DraftDriver(client, client.get(f"/drafts/{DRAFT}"))
    assert draft.act("undo")["verdict"] == "incomplete"


def test_a_stored_sheet_is_reviewed_as_it_was_set_up(client):
    assert SHEET in client.get("/").text
    assert [total(client, f"{SHEET}/tests/{position}") for position in (0, 1)] == [15, 12]


def test_a_stored_layout_is_known(client):
    facts = drop(client, "Sound,Test,Hose,Length\nyes,H-9,left,36\n", "next.csv")
    assert "those of hoses.csv" in words(facts)
    table = HtmlForm(facts, "/facts").send(client)
    assert total(client, f"{table.url.path}/tests/0") == 3


def test_the_entries_that_a_draft_and_a_sheet_name_are_stored_as_pairs(client):
    desk = client.app.state.desk
    HtmlForm(client.get(SHEET), "/save").send(client, {"by": "Reviewer A"})
    stored = json.loads(next(desk.drafts.folder.glob("sheet_*/sheet.json")).read_text())
    assert stored["saved"]["H-2"] == [2, desk.entry(2).hash]

    DraftDriver(client, client.get(f"/drafts/{DRAFT}")).save()
    correction = DraftDriver(client, client.post("/entries/3/draft")).stored
    stored = json.loads((desk.drafts.folder / correction.id / "draft.json").read_text())
    assert stored["follows"] == [3, desk.entry(3).hash]
