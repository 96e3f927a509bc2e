"""All in one process: the test client opens no socket, whatever a header says."""

import asyncio
import tempfile

import httpx2 as httpx
import pytest
from desk.papers import hoses, parts, upload, verdicts, words
from vaporgate.app._desk import submissions, uploads


def causes(answer):
    return [each["cause"] for each in answer.json()["problems"]]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:9000", "Origin": "http://localhost:9000", "Sec-Fetch-Site": "same-origin"}, 201),
        ({"Host": "elsewhere.invalid:8201"}, 400),
        ({"Host": "127.0.0.1.elsewhere.invalid"}, 400),
        ({"Origin": "http://elsewhere.invalid"}, 403),
        ({"Origin": "http://127.0.0.1:8202"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "same-site", "Sec-Fetch-Dest": "document"}, 403),
    ],
)
def test_only_the_desks_own_pages_may_save(client, headers, status):
    assert client.post("/api/entries", files=parts({"a.json": hoses()}), headers=headers).status_code == status
    assert verdicts(client) == (["valid"] if status == 201 else [])


def test_another_site_may_link_to_a_page_but_not_load_it(client):
    asked = ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": use} for use in ("document", "script"))
    assert [client.get("/entries", headers=each).status_code for each in asked] == [200, 403]


def test_every_answer_has_a_strict_policy(client):
    answers = [client.get(path) for path in ("/entries", "/static/desk.css", "/nowhere", "/api/entries")]
    for answer in (*answers, client.get("/", headers={"Host": "elsewhere.invalid"})):
        policy = answer.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'")
        assert "frame-ancestors 'none'" in policy
        assert "unsafe" not in policy
        assert answer.headers["X-Content-Type-Options"] == "nosniff"


def test_a_declared_size_over_the_bound_is_refused(client):
    assert uploads.MOST_BYTES > 200 * 2**20
    headers = {"Content-Length": str(uploads.MOST_BYTES + 1)}
    assert client.post("/api/reviews", files=parts({"a.json": hoses()}), headers=headers).status_code == 413
    assert client.post("/api/entries/1/decisions", json={"reason": "x" * 200_000}).status_code == 413


def test_a_chunked_body_is_cut_off_at_the_bound(client, monkeypatch):
    monkeypatch.setattr(uploads, "MOST_BYTES", 10_000)
    sent = []

    async def body():
        yield b'--b\r\nContent-Disposition: form-data; name="files"; filename="log.csv"\r\n\r\n'
        for number in range(100):
            sent.append(number)
            yield b"0" * 1000

    async def send():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(client.app), base_url=client.base_url) as sender:
            headers = {"Content-Type": "multipart/form-data; boundary=b"}
            return await sender.post("/api/reviews", content=body(), headers=headers)

    answer = asyncio.run(send())
    assert "Content-Length" not in answer.request.headers
    assert (answer.status_code, len(sent)) == (413, 10)


def test_the_number_of_files_is_bounded(client):
    files = {"a.json": hoses()} | {f"{number}.csv": "" for number in range(uploads.MOST_FILES - 1)}
    assert client.post("/api/reviews", files=parts(files)).status_code == 200
    assert "Too many files" in words(upload(client, files | {"last.csv": ""}))


def test_no_name_leaves_the_folder_and_nothing_is_left_behind(client, tmp_path, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    wrong = ["../up.csv", "a/../../up.csv", "..\\up.csv", f"{scratch}/up.csv", "C:up.csv", "a//b", ".. /up.csv"]
    wrong += [
        "a\u202eb.csv",
        "NUL",
        "x" * 300,
        "A.JSON",
        "a.json/b.csv",
        "why?.csv",
        "10:30.csv",
        "a|b.csv",
        "dot./a.csv",
    ]
    answer = client.post("/api/reviews", files=parts({"a.json": hoses()} | dict.fromkeys(wrong, "x")))
    assert (answer.status_code, len(causes(answer))) == (422, len(wrong))
    assert upload(client, {"é ü/a.json": hoses()}).status_code == 200
    assert list(scratch.iterdir()) == []


def test_a_record_cannot_name_a_file_outside_the_upload(client, tmp_path):
    (tmp_path / "outside.json").write_text(hoses())
    answer = client.post("/api/reviews", files=parts({"a.json": hoses(earlier="../outside.json")}))
    assert "lies outside" in causes(answer)[0]


def test_a_fault_of_ours_is_told_in_the_terminal_and_saves_nothing(client, monkeypatch, capsys):
    def fail(*_):
        raise RuntimeError("at /secret/place")

    monkeypatch.setattr(submissions, "review_record", fail)
    answer = upload(client, {"a.json": hoses()})
    assert (answer.status_code, verdicts(client)) == (500, [])
    assert "no verdict was reached" in answer.text
    assert "/secret/place" not in answer.text
    assert "/secret/place" in capsys.readouterr().err
