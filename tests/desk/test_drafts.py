"""Entering, correcting, deciding and saving a draft."""

import io
import shutil

import openpyxl
import pytest
from desk.papers import FUGITIVES, MARKUP, RULES, DraftDriver, decide, hoses, parts, upload, verdicts, word_text, words
from editing import edit
from vaporgate.app._desk.drafting import judging
from vaporgate.app._desk.drafting.finishing import final_review
from vaporgate.app._desk.drafting.opening import open_record
from vaporgate.app._desk.drafting.store import DraftStore
from vaporgate.app._desk.submissions import files_read, review_record
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine._packs import Catalog

TRUCK = EXAMPLES / "oregon-32" / "passing.yaml"
LEFT = ["H-1", "sound", "hoses[left]"]


def substance(review):
    results = {key: each.value for key, each in (review.results | review.provisional_results).items()}
    return review.verdict, results, [(each.rule, each.subject, each.outcome) for each in review.findings]


@pytest.mark.parametrize(
    "path",
    [*sorted(EXAMPLES.glob("*/passing.yaml")), FUGITIVES / "log-gap.yaml"],
    ids=lambda path: f"{path.parent.name}/{path.stem}",
)
def test_a_record_is_judged_alike_as_a_file_as_a_draft_and_as_the_drafts_file(path, tmp_path):
    drafts, expected = DraftStore(tmp_path), review_record(Catalog(), path, path.parent, "auto")
    names = [each.relative_to(path.parent.resolve()).as_posix() for each in files_read(expected)]
    draft = open_record(drafts, Catalog(), path.parent, path.name, files=names)
    draft.edited = True
    judged = judging.judge(draft, Catalog(), drafts.files(draft))
    assert substance(judged.review) == substance(expected)
    assert substance(final_review(judged, Catalog(), drafts.files(draft))) == substance(expected)


def test_a_typo_opens_in_its_field_gives_no_verdict_and_takes_one_edit(client):
    draft = DraftDriver.of(client, {"a.yaml": TRUCK.read_text().replace("final: 17.2 inH2O", "final: 17..2 inH2O")})
    field = "compartments.1.pressure_test.final"
    assert (draft.state["verdict"], list(draft.state["problems"])) == ("", [field])
    draft.act("values", about={"reviewer": "Reviewer A"})
    assert "cannot be read" in draft.refusal("save", revision=draft.state["revision"])
    assert draft.type({field: "12.2"})["verdict"] == "failed"
    assert draft.state["tones"][field] == "bad"
    assert f'data-go="{field}"' in draft.state["panel"]
    assert draft.type({field: "17.2"})["verdict"] == "accepted"
    assert verdicts(client) == []
    assert draft.save()["verdict"] == "accepted"
    assert "17..2" in client.get("/entries/1/file?name=a.yaml").text
    assert client.get(draft.address).status_code == 404


def test_what_the_form_cannot_hold_must_be_seen_and_goes_into_the_memo(client):
    draft = DraftDriver.of(client, {"a.json": hoses(limts={"total": "5 ft"}), "sums.xlsx": "not a form"})
    assert "'limts' is not a field" in draft.panel
    assert draft.act("seen", position=0)["verdict"] == ""
    assert draft.act("seen", position=1)["verdict"] == "valid"
    draft.save()
    assert "'limts' is not a field" in word_text(client.get("/entries/1/report?format=docx").content)


def test_a_draft_survives_a_restart_and_an_unchanged_one_saves_the_uploaded_record(open_desk):
    draft = DraftDriver.of(open_desk(), {"a.json": hoses()})
    draft.act("values", about={"comments": "Kept."})
    draft.client = client = open_desk()
    assert draft.address in client.get("/").text
    assert draft.stored.comments == "Kept."
    direct = client.post("/api/reviews", files=parts({"a.json": hoses()})).json()
    assert draft.save() == direct


def test_a_blank_form_asks_only_what_can_still_matter(client):
    draft = DraftDriver.blank(client, "oregon-33")
    assert "incinerator" in draft.state["folded"]
    assert "test" in draft.state["needed"]
    assert "incinerator.exhaust_hc" in draft.type({"test": "incinerator"})["needed"]
    assert "incinerator" not in draft.state["folded"]
    assert "incinerator" in draft.type({"test": "delivery_tank_loading"})["folded"]


@pytest.mark.parametrize("procedure", Catalog().procedures())
def test_every_procedure_has_a_form_that_begins_incomplete(client, procedure):
    draft = DraftDriver.blank(client, procedure)
    assert (draft.state["verdict"], draft.state["problems"]) == ("incomplete", {})
    assert all(f'data-part="{each}"' in draft.state["form"] for each in draft.state["needed"])
    assert "vaporgate " not in draft.state["form"]


def test_a_bare_number_takes_its_columns_unit_and_its_own_unit_wins(client):
    draft = DraftDriver.of(client, {"a.json": hoses()})
    draft.act("values", values={"hoses.2.length": "24 in", "hoses.2.sound": "yes"})
    assert draft.review()["results"]["total"]["value"] == 12
    draft.act("values", values={"hoses.1.length": "36"}, units={"hoses.*.length": "in"})
    assert draft.review()["results"]["total"]["value"] == 5


def test_removing_a_row_can_be_undone_until_the_next_edit(client):
    draft = DraftDriver.of(client, {"a.json": hoses("left")})
    assert draft.act("remove", address="hoses.2")["verdict"] == "valid"
    assert draft.act("undo")["verdict"] == "incomplete"
    draft.act("remove", address="hoses.2")
    draft.type({"id": "H-2"})
    assert "no longer" in draft.refusal("undo")


def test_a_statement_of_none_cannot_hide_rows(client):
    draft = DraftDriver.of(client, {"a.json": hoses("left")})
    assert "Values are given" in draft.refusal("values", values={"hoses": "none"})


def test_a_decision_holds_only_while_its_finding_reads_the_same(client):
    draft = DraftDriver.of(client, {"a.yaml": TRUCK.read_text().replace("readability: 0.1", "readability: 0.5")})
    assert draft.state["verdict"] == "invalid"
    [rule] = {each["rule"] for each in draft.review()["findings"] if each["outcome"] == "violated"}
    said = {"key": ["tank-truck", rule, None], "by": "Reviewer A", "reason": "The margin is wide."}
    assert "No such decision" in draft.refusal("decide", decision="accept", **said)
    assert draft.act("decide", decision="overrule", **said)["verdict"] == "accepted"
    assert draft.type({"manometer.readability": "5"})["verdict"] == "invalid"
    assert "1 earlier decision is set aside" in draft.panel
    assert draft.type({"manometer.readability": "0.5", "id": "renamed"})["verdict"] == "accepted"
    assert [each["decision"]["reason"] for each in draft.save()["findings"] if each["outcome"] == "waived"] == [
        said["reason"]
    ]


def test_deciding_twice_and_withdrawing(client):
    draft = DraftDriver.of(client, {"a.json": hoses("left")})
    said = {"key": LEFT, "by": "Reviewer A", "reason": "Seen."}
    found = [draft.act("decide", decision=each, **said)["verdict"] for each in ("accept", "reject", "withdraw")]
    assert found == ["valid", "invalid", "incomplete"]


def test_an_entry_is_overruled_but_not_where_a_standard_fails(client):
    upload(
        client, {"a.yaml": TRUCK.read_text().replace("readability: 0.1", "readability: 0.5").replace("17.2", "12.2")}
    )
    broken = {
        each["kind"]: each
        for each in client.get("/api/entries/1").json()["review"]["findings"]
        if each["outcome"] == "violated"
    }
    said = {"decision": "overrule", "reviewer": "Reviewer B", "reason": "The margin is wide."}
    answers = [
        client.post("/api/entries/1/decisions", json={"rule": each["rule"], "subject": each["subject"], **said})
        for each in (broken["standard"], broken["validity"])
    ]
    assert [each.status_code for each in answers] == [422, 201]
    assert verdicts(client) == ["invalid", "failed"]
    assert "Overruled by Reviewer B" in words(client.get("/entries/2"))


def test_an_entry_is_corrected_with_one_edit_and_keeps_its_decisions_files_and_comments(client):
    DraftDriver.of(client, {"a.json": hoses("left"), "cover.docx": "letter"}).save("First look.")
    decide(client, 1, "hoses[left]")
    draft = DraftDriver(client, client.post("/entries/2/draft"))
    assert client.post("/entries/2/draft").url.path == draft.address
    draft.type({"hoses.1.length": "11"})
    review = draft.save("Corrected a length.")
    assert (review["verdict"], review["results"]["total"]["value"]) == ("valid", 16)
    assert "Entry 3 carries this review on" in words(client.get("/entries/2"))
    assert client.get("/entries/3/file?name=cover.docx").text == "letter"
    memo = word_text(client.get("/entries/3/report?format=docx").content)
    assert [memo.count(each) for each in ("First look.", "Corrected a length.")] == [1, 1]


def test_a_draft_does_not_displace_an_entry_or_an_edit_that_its_page_has_not_shown(client):
    upload(client, {"a.json": hoses("left")})
    draft = DraftDriver(client, client.post("/entries/1/draft"))
    draft.act("values", values={"hoses.1.length": "11"}, about={"reviewer": "Reviewer A"})
    decide(client, 1, "hoses[left]", "reject")
    revision = draft.state["revision"]
    assert "another window" in draft.refusal("save", revision=revision - 1)
    assert "Entry 2 was saved" in draft.refusal("save", revision=revision)
    assert "entry 2 has become this test's current one" in words(client.get(draft.address))
    assert draft.act("save", revision=revision, after=2)["go"].startswith("/entries/3")


def test_practice_never_reaches_the_ledger(client):
    draft = DraftDriver(client, client.post("/examples/carb-tp-201.2/passing/draft"))
    draft.act("values", about={"reviewer": "Reviewer A"})
    assert "never saved" in draft.refusal("save", revision=draft.state["revision"])
    assert "Practice on an invented example" in words(client.get(f"{draft.address}/memo"))
    assert verdicts(client) == []


def test_a_folder_gives_a_draft_for_each_record_that_no_other_links_to(client):
    files = {"site/z/a.json": hoses(id="A", earlier="../b.json"), "site/b.json": hoses(id="B")}
    client.post("/drafts", files=parts(files | {"site/c.json": hoses(id="C"), "site/photo.jpg": "x"}))
    drafts = client.app.state.desk.drafts
    assert {each.title: drafts.names(each) for each in drafts.all()[0]} == {
        "A": ["site/b.json", "site/photo.jpg", "site/z/a.json"],
        "C": ["site/c.json", "site/photo.jpg"],
    }


def test_a_missing_log_is_added_to_the_draft(client):
    draft = DraftDriver.of(client, [FUGITIVES / "passing-log.yaml", FUGITIVES / "decay-readings.csv"])
    assert list(draft.state["problems"]) == ["monitoring.log.@file"]
    added = client.post(f"{draft.address}/add-files", files=parts([FUGITIVES / "tank-pressure.csv"]))
    assert added.json()["verdict"] == "valid"


def test_a_drafts_papers(client):
    draft = DraftDriver.of(client, {"a.yaml": TRUCK.read_text().replace(" sheltered: yes,", "")})
    draft.act("values", about={"reviewer": "Reviewer A", "comments": "Was it indoors?"})
    get = {
        each: client.get(f"{draft.address}/report?format={each}").content
        for each in ("docx", "letter-docx", "letter-pdf", "record")
    }
    assert all(each in word_text(get["docx"]) for each in ("Reviewer A", "Was it indoors?", "not saved in the ledger"))
    assert "tank-truck.draft.record.xlsx" in word_text(get["letter-docx"])
    assert get["letter-pdf"].startswith(b"%PDF")
    rows = openpyxl.load_workbook(io.BytesIO(get["record"]))["Record"].values
    assert [row[5] for row in rows if row[6] == "Missing"] == ["preparation.sheltered"]


def test_a_field_that_the_pack_loses_is_set_aside_and_comes_back(open_desk, tmp_path):
    rules = shutil.copytree(RULES, tmp_path / "ours")
    draft = DraftDriver.of(open_desk(rules), {"a.json": hoses(gas={"assayed": "2026-01-05"})})
    edit(rules / "hose" / "pack.yaml", "assayed:", "tested:")
    assert draft.type({})["verdict"] == ""
    assert "'2026-01-05', is not judged" in draft.panel
    edit(rules / "hose" / "pack.yaml", "tested:", "assayed:")
    assert draft.type({})["verdict"] == "valid"
    assert draft.stored.values["gas.assayed"] == "2026-01-05"
    assert "is not judged" not in words(draft.client.get(f"{draft.address}/memo"))


def test_a_fault_of_ours_keeps_what_was_typed_and_gives_no_verdict(client, monkeypatch, capsys):
    draft = DraftDriver.of(client, {"a.json": hoses()})
    monkeypatch.setattr(judging, "Reviewer", lambda *_, **__: 1 / 0)
    assert draft.type({"id": "typed"})["verdict"] == ""
    assert draft.stored.title == "typed"
    assert "ZeroDivisionError" in capsys.readouterr().err


def test_a_damaged_draft_hides_no_other(client):
    damaged, sound = (DraftDriver.of(client, {"a.json": hoses()}) for _ in range(2))
    (client.app.state.desk.drafts.files(damaged.stored).parent / "draft.json").write_text("{")
    assert "1 draft cannot be read" in words(client.get("/"))
    assert [client.get(each.address).status_code for each in (damaged, sound)] == [409, 200]


def test_users_text_stays_text_in_a_draft(client):
    draft = DraftDriver.of(
        client, {"a.json": hoses(MARKUP, id=MARKUP, inspected=MARKUP, notes=f"{MARKUP}\n</textarea>")}
    )
    shown = [client.get(draft.address).text, client.get("/").text, draft.state["form"], draft.state["panel"]]
    assert not any("<img src=x" in each for each in shown)
    assert "&lt;img src=x" in draft.state["form"]
    assert draft.send("values", values={"hoses.1.nowhere": "x"}).status_code == 404
    assert client.get(f"{draft.address}/file", params={"name": "../draft.json"}).status_code == 404


@pytest.mark.parametrize(
    ("first", "second", "verdict"), [("reject", "accept", "invalid"), ("accept", "reject", "valid")]
)
def test_a_correction_keeps_the_last_decision_though_it_repeats_the_first(client, first, second, verdict):
    upload(client, {"a.json": hoses("left")})
    for number, decision in enumerate((first, second, first), 1):
        decide(client, number, "hoses[left]", decision)
    assert DraftDriver(client, client.post("/entries/4/draft")).state["verdict"] == verdict


def test_an_uploaded_number_without_a_unit_gives_no_verdict_until_its_unit_is_seen(client):
    rows = [
        {"name": name, "length": length, "sound": "yes"} for name, length in (("a", "24 in"), ("b", "6"), ("c", "6"))
    ]
    draft = DraftDriver.of(client, {"a.json": hoses(hoses=rows)})
    assert draft.state["verdict"] == ""
    assert "The length is '6', with no unit. The unit 'in' was assumed" in draft.panel
    assert draft.act("seen", position=0)["verdict"] == "valid"
    assert draft.save()["results"]["total"]["value"] == 3
