"""A ledger as the second release wrote it, of invented records. If these fail, mend the code, not the file.

Entries 1 to 6 are two bench tests: one is decided and signed, and the other links to it and is overruled. Entries 7 to
9 are the trucks of one sheet, and 10 is an audit under an office's policy. The rest are the other kinds of note.
"""

from hashlib import sha256

import pytest
from docx import Document

HEAD = "67bda38ff56e4143ca4820616701989b6abc27efc978dd20996b024f70b3ea96"
SIGNED_MEMO = "d98d7156ce51335a8841fa668a73c581a1a691866bd9d8d9bb78cd75b228eb18"
VERDICTS = {
    1: "incomplete",
    3: "valid",
    5: "invalid",
    6: "valid",
    7: "accepted",
    8: "failed",
    9: "incomplete",
    10: "accepted",
}


@pytest.fixture
def old(file_office):
    return file_office.restore("second-format.sqlite")


def test_it_verifies_and_gives_the_cases_that_its_release_gave(office):
    office.restore("second-format.sqlite")
    assert office.run("verify") == (0, f"Intact: 17 entries.\nHead: {HEAD}\n")
    assert [(each["submissions"], each["status"], each["reviewer"]) for each in office.data("cases")] == [
        ([5, 6], "in review", "Reviewer A"),
        ([8], "in review", "Reviewer B"),
        ([7], "in review", "Reviewer A"),
        ([9], "awaiting the tester", "Reviewer A"),
        ([10], "in review", "Reviewer A"),
        ([1, 3], "signed", "Reviewer B"),
    ]
    assert [each["case"] for each in office.data("cases", "hauling", "failed")] == [8]


def test_its_dismissed_prompt_stays_dismissed(old):
    assert old.data("history") == []
    assert [each["key"] for each in old.data("history", "--all")] == ["39fcbd510a"]


@pytest.mark.parametrize(("number", "verdict"), VERDICTS.items())
def test_it_replays_to_the_same_verdict_outcomes_and_results(old, number, verdict):
    (replay,) = old.data("replay", number)
    assert [each for each in replay["changes"] if each["topic"] != "wording"] == []
    assert replay["same"] and replay["verdict"] == verdict


def test_it_gives_its_signed_memo_as_issued_and_draws_it_anew_for_word(old, tmp_path):
    assert old.run("show", 4, "-o", tmp_path / "memo.pdf")[0] == 0
    assert sha256((tmp_path / "memo.pdf").read_bytes()).hexdigest() == SIGNED_MEMO
    assert old.run("show", 4, "-o", tmp_path / "memo.docx")[0] == 0
    text = " ".join(Document(tmp_path / "memo.docx").element.xpath("//w:t/text()"))
    assert "The field sheet agrees." in text and "signed off by Reviewer B" in text


def test_it_gives_back_its_attachment(old, tmp_path):
    old.run("export", 3, "-o", tmp_path)
    assert (tmp_path / "3/attachments/sheet.txt").read_text() == "An invented field sheet.\n"


def test_a_resubmission_joins_its_case_and_its_chain(old):
    old.save(id="T-1 Rev 1")
    assert old.data("case", 1)[0]["submissions"] == [1, 3, 18]
    assert old.run("verify", "--head", HEAD)[0] == 0
