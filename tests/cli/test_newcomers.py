"""Slips at the command line, and folders that hold more than records."""

import io
import shutil
import sqlite3
import subprocess
from contextlib import closing, redirect_stderr, redirect_stdout
from pathlib import Path

import pytest
from command import COMMAND
from editing import edit
from made_up import rule, write_pack
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main
from vaporgate.engine._model import progress_bar

DECISIONS = "- {rule: log-gaps, decision: accept, reviewer: Reviewer A, reason: Invented.}\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a command in a folder with two records under `in`; gives its exit code and all that it printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("VAPORGATE_LEDGER", raising=False)
    Path("in").mkdir()
    for name in "ab":
        shutil.copy(EXAMPLES / "oregon-32" / "passing.yaml", f"in/{name}.yaml")

    def command(line):
        try:
            code = main(line.split())
        except SystemExit as stop:
            code = stop.code
        return code, "".join(capsys.readouterr())

    return command


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("chek in", "Did you mean 'check'?"),
        ("check in/a.yaml -o memo.odt", "No report is written as .odt"),
        ("check in/a.yaml -o memo.pdf --format html", "This name is for pdf"),
        ("check in/a.yaml -o memos/", "This is a folder"),
        ("check in -o all.pdf", "Several records give several pdf files"),
        ("check in --summary s.csv", "End its name with .xlsx"),
        ("check in --summary in/a.yaml/s.xlsx", "s.xlsx: The file cannot be written"),
        ("check in/a.yaml --ledger my.sqlite", "--ledger: Nothing is saved without --save"),
        ("check in/*.json", "cannot be read"),
        ("check log.csv", "a table or a log, not a record"),
        ("check report.pdf", "vaporgate new"),
        ("rules show oregon-32 sheltered --format markdown", "the whole procedure"),
    ],
)
def test_a_slip_is_refused_before_anything_is_reviewed_or_written(run, line, said):
    code, text = run(line)
    assert (code, said in text, "ACCEPTED" in text) == (2, True, False)
    assert [each.name for each in Path().iterdir()] == ["in"]


def test_help_is_a_command(run):
    for line, usage in (("help", "usage: vaporgate [-h]"), ("help new", "usage: vaporgate new"), ("-h", "commands:")):
        code, text = run(line)
        assert (code, usage in text) == (0, True)


def test_the_progress_bar_stays_out_of_the_lines(run, monkeypatch):
    class Terminal(io.TextIOWrapper):
        def isatty(self):
            return True

    shutil.copy("in/a.yaml", "in/c.yaml")
    screen = Terminal(io.BytesIO(), write_through=True, newline="")
    monkeypatch.setattr(progress_bar, "PATIENCE", 0)
    with redirect_stdout(screen), redirect_stderr(screen):
        main(["check", "in", "--jobs", "1"])
    written = screen.buffer.getvalue().decode()
    left = [line.rpartition("\r")[2] for line in written.split("\n")]
    assert "Reviewing" in written
    assert left[:5] == [*(f"ACCEPTED: {Path('in', name)}.yaml" for name in "abc"), "", "Summary of 3 records"]


def test_one_memo_can_go_to_a_folder(run):
    assert run("check in/a.yaml --format LETTER -o out/") == (0, "Wrote 1 file in out.\n")
    assert Path("out/a.review.letter.txt").is_file()


def test_the_summarys_folder_is_made(run):
    assert run("check in/a.yaml --summary new/s.xlsx")[1].endswith(f"Wrote {Path('new/s.xlsx')}.\n")
    assert Path("new/s.xlsx").read_bytes().startswith(b"PK")


def test_a_wildcard_that_the_shell_left_is_expanded(run):
    assert "Summary of 2 records" in run("check in/*.yaml")[1]


def test_the_ledger_may_be_named_before_its_command(run):
    run("check in/a.yaml --save --ledger my.sqlite")
    assert "tank-truck" in run("ledger --ledger my.sqlite list")[1]


@pytest.mark.parametrize("name", ["other.csv", "decisions.yaml", "broken.json", "broken.xlsx", "ledger", "log.txt"])
def test_a_report_does_not_replace_data(run, name):
    shutil.copytree(EXAMPLES / "carb-tp-201.2f", ".", dirs_exist_ok=True)
    shutil.copy("tank-pressure.csv", "log.txt")
    record = Path("passing-log.yaml")
    edit(record, "tank-pressure.csv", "log.txt")
    with closing(sqlite3.connect("ledger")) as database:
        database.execute("create table entries (number)")
    if not Path(name).exists():
        Path(name).write_text(DECISIONS)
    before = Path(name).read_bytes()
    format = "" if name.endswith((".json", ".xlsx")) else "--format text"
    code, text = run(f"check {record} {format} -o {name}")
    assert (code, "would be lost" in text, Path(name).read_bytes()) == (2, True, before)


@pytest.mark.parametrize("option", ["-o r.json", "-o r.xlsx", "--summary s.xlsx", "-o r.txt"])
def test_a_report_replaces_an_earlier_one(run, option):
    assert [run(f"check in/a.yaml {option}")[0] for _ in range(2)] == [0, 0]


def test_our_own_files_in_a_folder_are_named_and_skipped(run):
    run("check in/a.yaml -o in/r.json --summary in/s.xlsx --save")
    run("check in/a.yaml -o in/r.xlsx")
    run("ledger export --output in/exported")
    Path("in/listed.yaml").write_text(DECISIONS)
    Path("in/decisions.yaml").write_text(f"decisions:\n{DECISIONS}")
    code, text = run("check in --jobs 1")
    assert (code, "Summary of 3 records" in text) == (0, True)  # The export holds the third.
    for name in ("r.json", "r.xlsx", "s.xlsx", "listed.yaml", "decisions.yaml", "entry.json", "pack.yaml"):
        assert f"{name}: Skipped" in text
    assert "a review, not a record" in run("check in/r.json")[1]


@pytest.mark.parametrize("content", ["procedure: [", "id: no procedure", "procedure: oregon-32\ndecisions: none"])
@pytest.mark.parametrize("name", ["pack.yaml", "decisions.yaml"])
def test_a_damaged_record_is_never_skipped(run, name, content):
    Path("lone").mkdir()
    Path("lone", name).write_text(content)
    code, text = run("check lone")
    assert (code, "1  unreadable" in text, "Skipped" in text) == (2, True, False)


def test_a_folder_with_only_other_files_is_no_pass(run, tmp_path):
    (tmp_path / "rules").mkdir()
    write_pack(tmp_path / "rules", [rule("true")])
    code, text = run("check rules --jobs 1")
    assert (code, "There is no record in this folder" in text) == (2, True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_no_fault_of_ours():
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*COMMAND, "rules", "equations"], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n"), "disk is full" in done.stderr) == (2, 1, True)
