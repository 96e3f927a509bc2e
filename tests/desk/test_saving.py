"""A save stores the review that was made. It makes a second one only if a file may have changed meanwhile."""

import shutil

import pytest
from desk import fleet
from desk.papers import FUGITIVES, RULES, DraftDriver, decide, hoses, parts, upload, verdicts
from editing import edit
from vaporgate.app._main import main
from vaporgate.engine._judge import reviewer


@pytest.fixture
def reviews(monkeypatch):
    """Grows by one with each review of a record."""
    made = []
    assess = reviewer.assess

    def counting(*arguments, **options):
        made.append(1)
        return assess(*arguments, **options)

    monkeypatch.setattr(reviewer, "assess", counting)
    return made


def replays(ledger, number):
    return main(["ledger", "replay", str(number), "--ledger", ledger.name]) == 0


@pytest.mark.parametrize("address", ["/", "/api/entries"])
def test_an_upload_that_reports_figures_is_reviewed_once(client, ledger, reviews, address):
    sent = {"by": "Reviewer A", "mode": "auto"}
    client.post(address, files=parts([FUGITIVES / "passing.yaml"]), data=sent, follow_redirects=False)
    assert (verdicts(client), len(reviews)) == (["valid"], 1)
    assert replays(ledger, 1)


def test_a_draft_is_judged_as_a_form_and_as_its_file_and_no_more(client, ledger, reviews):
    draft = DraftDriver.of(client, [FUGITIVES / "passing.yaml"])
    draft.act("values", values={"tester": "Example Testing"}, about={"reviewer": "Reviewer A"})
    reviews.clear()
    draft.act("save", revision=draft.state["revision"])
    assert len(reviews) == 2
    assert replays(ledger, 1)


def test_a_decision_is_reviewed_once(client, reviews):
    upload(client, {"a.json": hoses("left")})
    reviews.clear()
    assert (decide(client, 1, "hoses[left]").json()["verdict"], len(reviews)) == ("valid", 1)


def test_a_sheet_is_saved_from_the_reviews_that_its_table_shows(client, ledger, reviews):
    form = fleet.HtmlForm(fleet.to_table(client, fleet.sheet(2)), "/save")
    reviews.clear()
    client.post(form.action, data=form.values | {"by": "Reviewer A"}, follow_redirects=False)
    assert (verdicts(client), reviews) == (["accepted"] * 2, [])
    assert replays(ledger, 2)


def test_a_sheet_whose_file_was_changed_by_hand_is_reviewed_again_before_it_is_saved(client):
    form = fleet.HtmlForm(fleet.to_table(client, fleet.sheet(1)), "/save")
    sheets = client.app.state.desk.sheets
    edit(sheets.files(sheets.all()[0]) / "trucks.csv", "17.4,18.0,17.5", "16.3,18.0,16.5")
    form.send(client, {"by": "Reviewer A"})
    assert verdicts(client) == ["failed"]


def test_after_an_edit_of_the_rules_the_stored_copies_are_reviewed(open_desk, tmp_path, reviews):
    rules = shutil.copytree(RULES, tmp_path / "ours")
    client = open_desk(rules)
    edit(rules / "hose" / "pack.yaml", "99 ft", "98 ft")
    client.post("/api/entries", files=parts({"a.json": hoses()}))
    assert (verdicts(client), len(reviews)) == (["valid"], 2)
