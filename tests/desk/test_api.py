import json
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest
from desk.papers import FUGITIVES, WITH_A_GAP, DraftDriver, decide, hoses, parts, verdicts
from vaporgate.app._main import main


def save(client, files):
    return client.post("/api/entries", files=parts(files), data={"by": "Reviewer A"})


@pytest.mark.parametrize(
    ("mode", "command"),
    [("check", ["check"]), ("provisional", ["check", "--provisional"]), ("audit", ["audit"]), ("auto", ["audit"])],
)
def test_a_review_has_the_bytes_of_the_command_line(client, tmp_path, mode, command):
    record, output = FUGITIVES / "warm-morning.yaml", tmp_path / "review.json"
    main([*command, str(record), "--output", str(output)])
    answer = client.post("/api/reviews", files=parts([record, *FUGITIVES.glob("*.csv")]), data={"mode": mode})
    assert answer.content == output.read_bytes()
    assert answer.json()["verdict"] == "invalid"
    assert verdicts(client) == []


def test_auto_gives_no_withheld_figure_where_none_is_reported(client):
    review = client.post("/api/reviews", files=parts(WITH_A_GAP), data={"mode": "auto"}).json()
    assert (review["verdict"], review["provisional_results"], review["audit"]) == ("incomplete", {}, [])


def test_of_several_records_one_must_be_named(client):
    files = parts({"a.json": hoses(id="A"), "sub/b.json": hoses(id="B")})
    unnamed, misnamed, named = (
        client.post("/api/reviews", files=files, data={"record": name}) for name in ("", "../a.json", "sub/b.json")
    )
    assert "a.json, sub/b.json" in unnamed.json()["problems"][0]["cause"]
    assert (unnamed.status_code, misnamed.status_code, named.json()["id"]) == (422, 422, "B")


def test_saving_twice_adds_nothing(client):
    first, second = (save(client, {"a.json": hoses()}) for _ in range(2))
    assert (first.status_code, second.status_code) == (201, 200)
    assert first.json() == second.json() == client.get("/api/entries/1").json()
    assert first.json()["review"]["results"]["total"]["value"] == 10
    assert verdicts(client) == ["valid"]


def test_each_decision_is_an_entry_and_settles_one_finding(client):
    save(client, {"a.json": hoses("left", "right")})
    assert decide(client, 1, "hoses[left]").status_code == 201
    last = decide(client, 2, "hoses[right]").json()
    assert (last["saved_by"], last["review"]["results"]["total"]["value"]) == ("Reviewer B", 20)
    assert verdicts(client) == ["incomplete", "incomplete", "valid"]
    assert client.get("/api/entries/1").json()["carried_on_by"] == 3
    changes = client.get("/api/diff", params={"before": 2, "after": 3}).json()
    assert {"topic": "findings", "name": "sound, hoses[right]", "before": "review", "after": "met"} in changes


def test_a_repeated_decision_adds_nothing_and_a_changed_one_holds(client):
    save(client, {"a.json": hoses("left")})
    repeats = [decide(client, number, "hoses[left]") for number in (1, 1, 2)]
    assert [(each.status_code, each.json()["number"]) for each in repeats] == [(201, 2), (200, 2), (200, 2)]
    decide(client, 2, "hoses[left]", "reject")
    assert verdicts(client) == ["incomplete", "valid", "invalid"]


def test_of_decisions_sent_at_once_one_is_saved(client):
    save(client, {"a.json": hoses("left", "right")})
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(lambda name: decide(client, 1, f"hoses[{name}]"), ["left", "right"] * 2)
    assert sorted(each.status_code for each in answers) == [200, 201, 409, 409]
    assert len(verdicts(client)) == 2


def test_a_rejection_cannot_be_lost_by_deciding_on_an_earlier_entry(client):
    save(client, {"a.json": hoses("left", "right")})
    decide(client, 1, "hoses[left]", "reject")
    assert decide(client, 1, "hoses[right]").status_code == 409
    assert verdicts(client) == ["incomplete", "invalid"]


def test_a_decision_stays_in_its_own_record(client):
    save(client, {"a.json": hoses("left", earlier="old/b.json"), "old/b.json": hoses("left", id="H-0")})
    review = decide(client, 1, "hoses[left]").json()["review"]
    assert (review["verdict"], review["linked"][0]["verdict"]) == ("incomplete", "incomplete")
    review = decide(client, 2, "hoses[left]", record="H-0").json()["review"]
    assert (review["verdict"], review["linked"][0]["verdict"]) == ("valid", "valid")


def test_no_decision_is_taken_where_linked_records_share_an_id(client):
    save(client, {"a.json": hoses("left", earlier="b.json"), "b.json": hoses("left")})
    answer = decide(client, 1, "hoses[left]")
    assert answer.status_code == 409
    assert "its own id" in answer.json()["problems"][0]["cure"]
    assert verdicts(client) == ["incomplete"]


@pytest.mark.parametrize(
    "wrong",
    [
        {"subject": "hoses[good]"},
        {"subject": None},
        {"record": "H-2"},
        {"decision": "waive"},
        {"reviewer": " \u200b"},
        {"reason": ""},
        {"reason": "x" * 2001},
        {"outcome": "met"},
    ],
)
def test_a_faulty_decision_is_refused(client, wrong):
    save(client, {"a.json": hoses("left")})
    answer = decide(client, 1, **{"subject": "hoses[left]", **wrong})
    assert (answer.status_code, len(answer.json()["problems"])) == (422, 1)
    assert verdicts(client) == ["incomplete"]


def test_answers_fit_the_openapi_document(client):
    document = client.get("/api/openapi.json").json()
    answers = {
        ("post", "/api/entries"): save(client, {"a.json": hoses("left", earlier="b.json"), "b.json": hoses(id="B")}),
        ("post", "/api/entries/{number}/decisions"): decide(client, 1, "hoses[left]"),
        ("post", "/api/reviews"): client.post("/api/reviews", data={"mode": "guess"}),
        ("get", "/api/entries"): client.get("/api/entries"),
        ("get", "/api/procedures"): client.get("/api/procedures"),
    }
    assert [each.status_code for each in answers.values()] == [201, 201, 422, 200, 200]
    for (method, path), answer in answers.items():
        shape = document["paths"][path][method]["responses"][str(answer.status_code)]["content"]["application/json"]
        jsonschema.validate(answer.json(), {**shape["schema"], "components": document["components"]})
    assert all(path in client.get("/api").text for path in document["paths"])
    assert "hoses" in client.get("/api/procedures/hose/schema").json()["properties"]
    assert [client.get(path).status_code for path in ("/docs", "/redoc", "/api/entries/9")] == [404] * 3


def test_the_schemas_keep_their_published_names(client):
    schemas = client.get("/api/openapi.json").json()["components"]["schemas"]
    published = "AuditedFigure Change Decision Finding Listed Problem Problems Procedure Prompt Result Review Saved"
    assert {name: schemas[name]["title"] for name in published.split()} == {name: name for name in published.split()}


def test_a_figure_that_only_a_tables_file_reports_is_audited_in_an_upload_and_in_a_draft(client):
    record = {"procedure": "carb-tp-201.2f", "decay_tests": {"file": "d.csv"}}
    files = {"a.json": json.dumps(record), "d.csv": "name,reported.ullage (gal)\nbefore,9000\n"}
    audited, auto = (client.post("/api/reviews", files=parts(files), data={"mode": each}) for each in ("audit", "auto"))
    assert [each["reported"] for each in auto.json()["audit"]] == ["9000 gal"]
    assert auto.content == audited.content
    assert [each["reported"] for each in DraftDriver.of(client, files).review()["audit"]] == ["9000 gal"]
