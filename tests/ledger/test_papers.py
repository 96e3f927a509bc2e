"""An entry keeps its memo as it was issued, and every file that came with the record."""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import time
from io import BytesIO
from pathlib import Path
from unittest.mock import Mock

import pytest
from docx import Document
from editing import edit
from ledger.office import RULES
from pypdf import PdfReader
from vaporgate.app import _issued, _saving
from vaporgate.app._batch import job, workers
from vaporgate.app._saving import bundle
from vaporgate.engine import InputError
from vaporgate.engine._bundle import bundling, scratch_folder
from vaporgate.engine._judge import reviewer
from vaporgate.engine._packs import Catalog

SAVING = "--rules", RULES, "--save", "--by", "Reviewer A"


def text_of(path):
    content = Path(path).read_bytes()
    if content.startswith(b"%PDF"):
        return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages).split()).lower()
    return " ".join(Document(BytesIO(content)).element.xpath("//w:t/text()")).lower()


def test_the_memo_names_its_entry_and_is_given_back_byte_for_byte(office, tmp_path, monkeypatch):
    office.save(id="T-0")
    assert office.main("check", office.write(), *SAVING, "-o", tmp_path / "issued.pdf")[0] == 0
    assert "entry 2" in text_of(tmp_path / "issued.pdf")
    monkeypatch.setattr(_issued, "render", lambda *_: b"a later release's wording")
    assert "anew" not in office.run("show", 2, "-o", tmp_path / "shown.pdf")[1]
    assert (tmp_path / "shown.pdf").read_bytes() == (tmp_path / "issued.pdf").read_bytes()
    assert "Already saved as entry 2" in office.main("check", office.write(), *SAVING)[1]
    with office.open() as ledger:
        office.sql("DELETE FROM ledger_parts WHERE file_hash = :h", h=ledger.entry(2).memo)
    assert "Entry 2: the file review/memo.pdf was altered" in office.run("verify")[1]


def test_each_memo_of_a_batch_names_its_own_entry(file_office, tmp_path):
    for name in "ac":
        file_office.write(f"{name}.json", id=name)
    file_office.write("b.json", flow="much")
    assert file_office.main("check", file_office.folder, *SAVING, "--format", "docx", "-o", tmp_path / "out")[0] == 2
    assert "entry 2" in text_of(tmp_path / "out/c.review.docx")
    file_office.run("show", 2, "-o", tmp_path / "c.pdf")
    assert "entry 2" in text_of(tmp_path / "c.pdf")


def test_a_sign_off_keeps_the_memo_with_its_comments(file_office, tmp_path):
    file_office.save()
    file_office.run("comment", 1, "Field sheets seen.", "--by", "Reviewer A")
    assert file_office.run("sign", 1, "--by", "Reviewer B")[0] == 0
    for name in ("signed.pdf", "signed.docx"):
        assert file_office.run("show", 3, "-o", tmp_path / name)[0] == 0
        said = text_of(tmp_path / name)
        assert "field sheets seen." in said and "reviewer b" in said and "signed off in ledger entry 3" in said


def test_attachments_are_kept_and_carried_on_by_a_decision(file_office, tmp_path):
    report, decisions = tmp_path / "the report.pdf", tmp_path / "decisions.yaml"
    report.write_bytes(content := b"%PDF" + os.urandom(1000))
    record = file_office.write(steady="no")
    assert file_office.main("check", record, *SAVING, "--attach", tmp_path / "absent.pdf")[0] == 2
    assert "would be lost" in file_office.main("check", record, *SAVING, "--attach", report, "-o", report)[1]
    assert file_office.main("check", record, *SAVING, "--attach", report, "--attach", record)[0] == 3
    report.unlink()
    decisions.write_text("decisions: [{rule: steady, decision: accept, reviewer: Reviewer B, reason: Level.}]")
    assert file_office.run("decide", 1, decisions, "--by", "Reviewer B")[0] == 0
    assert "Attached: the report.pdf\n" in file_office.run("show", 2)[1]
    file_office.run("export", 2, "-o", tmp_path / "out")
    assert (tmp_path / "out/2/attachments/the report.pdf").read_bytes() == content


def test_an_entry_keeps_the_offices_policy_and_letterhead(file_office, tmp_path):
    (folder := tmp_path / "policy").mkdir()
    letterhead = Document()
    letterhead.add_paragraph("Invented letterhead")
    letterhead.save(folder / "head.docx")
    rule = "{id: low, kind: validity, title: The flow was low, require: flow <= 1 cfm}"
    (folder / "agency.yaml").write_text(
        f"name: Example District\ntemplates: {{letter: head.docx}}\nprocedures: {{bench: {{rules: [{rule}]}}}}\n"
    )
    assert file_office.main("check", file_office.write(), *SAVING, "--agency", folder / "agency.yaml")[0] == 1
    assert file_office.run("replay", 1, "--rules", RULES, "--agency", folder / "agency.yaml")[0] == 0
    shutil.rmtree(folder)
    assert file_office.run("replay", 1) == (0, "SAME: entry 1, replayed by its stored rules, is invalid.\n")
    code, said = file_office.run("replay", 1, "--rules", RULES)
    assert code == 1 and "add --agency" in said
    assert file_office.run("show", 1, "--format", "letter", "-o", tmp_path / "letter.docx")[0] == 0
    assert "invented letterhead" in text_of(tmp_path / "letter.docx")


def test_a_review_is_repeated_only_if_a_file_may_have_changed(file_office, monkeypatch):
    record = file_office.write()
    time.sleep(0.1)
    began, review = time.time_ns(), file_office.review(record)
    thorough = bundle(review)
    with monkeypatch.context() as patch:
        patch.setattr(bundling, "reviewed_from", None)
        assert bundle(review, began=began) == thorough
    times = record.stat()
    edit(record, "2 cfm", "9 cfm")
    os.utime(record, ns=(times.st_atime_ns, times.st_mtime_ns))  # As a copy that keeps its times would.
    with pytest.raises(InputError, match="changed during the review"):
        bundle(review, began=began)


def test_files_in_a_private_folder_need_no_second_review_but_changed_rules_do(file_office, tmp_path, monkeypatch):
    pack = shutil.copytree(RULES, tmp_path / "rules") / "bench/pack.yaml"
    time.sleep(0.1)
    began = time.time_ns()
    review = file_office.review(file_office.write(), rules=pack.parent)
    with monkeypatch.context() as patch:
        patch.setattr(bundling, "reviewed_from", None)
        quick = bundle(review, began=began, private=file_office.folder)
    assert quick == bundle(review)
    edit(pack, "5 cfm", "6 cfm")
    with pytest.raises(InputError, match="changed during the review"):
        bundle(review, began=began, private=file_office.folder)


def test_a_review_of_stored_copies_is_not_repeated_unless_its_rules_are_todays(file_office, monkeypatch):
    file_office.save()
    monkeypatch.setattr(bundling, "reviewed_from", Mock(wraps=bundling.reviewed_from))
    with file_office.open() as ledger:
        entry = ledger.entry(1)
        with ledger.reviewed_again(entry) as review:
            assert bundle(review).content == entry.content
        assert bundling.reviewed_from.call_count == 0
        with ledger.reviewed_again(entry, catalog=Catalog([RULES])) as review:
            bundle(review)
        assert bundling.reviewed_from.call_count == 1


def test_a_batch_reviews_each_record_once_and_composes_no_memo_for_one_already_saved(file_office, monkeypatch):
    def as_workers_do(work, records, _):
        for record in records:
            yield from pickle.loads(pickle.dumps(job.review_in_worker(work, record)))

    for name in "ab":
        file_office.write(f"{name}.json", id=name)
    monkeypatch.setattr(job, "_BEGAN", time.time_ns() + 10**10)  # As if the records were written long before.
    monkeypatch.setattr(workers, "on_cores", as_workers_do)
    monkeypatch.setattr(reviewer, "assess", Mock(wraps=reviewer.assess))
    monkeypatch.setattr(_saving, "compose", Mock(wraps=_saving.compose))
    assert file_office.main("check", file_office.folder, *SAVING)[1].count("Saved as entry") == 2
    assert (reviewer.assess.call_count, _saving.compose.call_count) == (2, 2)
    assert file_office.main("check", file_office.folder, *SAVING)[1].count("Already saved as entry") == 2
    assert (reviewer.assess.call_count, _saving.compose.call_count) == (4, 2)
    assert file_office.run("replay", 2)[0] == 0


def test_the_copies_of_a_killed_save_are_cleared_and_those_in_use_are_not(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    (tmp_path / "vaporgate-examples").mkdir()
    code = "import os, vaporgate.engine._bundle as b\nwith b.scratch_folder() as f: (f / 'copy').touch(); os._exit(9)"
    subprocess.run([sys.executable, "-c", code], env={**os.environ, "TMPDIR": str(tmp_path)})
    assert list(tmp_path.glob("*/copy"))
    with scratch_folder() as first, scratch_folder() as second:
        assert set(tmp_path.iterdir()) == {first, second, tmp_path / "vaporgate-examples"}
