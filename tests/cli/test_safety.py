"""No output takes an input's place or passes for whole when it is not, and no fault of the machine is called ours."""

import errno
import json
import os
import resource
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from threading import Thread
from xml.etree import ElementTree
from zipfile import ZipFile

import openpyxl
import pytest
from command import COMMAND
from editing import edit
from vaporgate.app import _exits, _reviewing
from vaporgate.app._batch import cluster, job, workers
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main
from vaporgate.engine._ledger import Ledger
from vaporgate.engine._model import Place, refusal

TRUCK = EXAMPLES / "oregon-32/passing.yaml"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """In a folder with three trucks in `in`. Batches are reviewed in this process."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(workers, "on_cores", in_this_process)
    Path("in").mkdir()
    for name in "abc":
        shutil.copy(TRUCK, f"in/{name}.yaml")

    def command(line):
        return main(line.split()), "".join(capsys.readouterr())

    return command


def in_this_process(work, records, _):
    for found in records:
        yield from job.review_in_worker(work, found)


def stop_after(count, error, monkeypatch):
    def outcomes(work, records, _):
        yield from in_this_process(work, records[:count], None)
        raise error

    monkeypatch.setattr(workers, "on_cores", outcomes)


@pytest.mark.parametrize("how", ["read", "unreadable", "not reached", "by another name"])
def test_a_table_that_a_later_record_names_is_not_written_over(run, monkeypatch, how):
    table = Path(shutil.copy(EXAMPLES / "carb-tp-201.1a/vent.csv", "in/vent.txt"))
    record = Path(shutil.copy(EXAMPLES / "carb-tp-201.1a/passing.yaml", "in/z.yaml"))
    edit(record, "vent.csv", "vent.txt")
    before, target = table.read_bytes(), table
    if how == "unreadable":
        record.write_text(record.read_text("utf-8") + "bad: [", "utf-8")
    elif how == "not reached":
        stop_after(2, KeyboardInterrupt(), monkeypatch)
    elif how == "by another name":
        (target := Path("link.txt")).symlink_to(table)
    code, said = run(f"check in -o {target}")
    assert table.read_bytes() == before
    assert code == 130 if how == "not reached" else (code, "would be lost" in said) == (2, True)
    assert not list(Path().rglob("*.part"))


def test_a_failed_write_leaves_the_earlier_file(run):
    lines = ["check in/a.yaml -o out.json", "check in --format html -o memos", "new oregon-32 -o form.yaml --force"]
    lines += ["check in --summary summary.xlsx"]
    assert [run(line)[0] for line in lines] == [0] * 4
    before = {path: path.read_bytes() for path in Path().rglob("*.*")}
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (500, limits[1]))
    try:
        ends = [run(line) for line in lines]
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [(code, "Make room" in said) for code, said in ends] == [(2, True)] * 4
    assert {path: path.read_bytes() for path in Path().rglob("*.*")} == before


def test_a_replaced_file_keeps_its_permissions_and_a_device_is_written_directly(run):
    Path("out.txt").touch(0o600)
    assert run("check in/a.yaml -o out.txt")[0] == run("check in/a.yaml -o /dev/null")[0] == 0
    assert Path("out.txt").stat().st_mode & 0o777 == 0o600 and Path("/dev/null").is_char_device()


@pytest.mark.parametrize("done", [0, 2])
@pytest.mark.parametrize(("error", "code"), [(KeyboardInterrupt(), 130), (refusal(Place("x"), "Lost.", "Retry."), 2)])
def test_a_stopped_batch_says_so_in_every_format(run, monkeypatch, error, code, done):
    run("check in -o out.xml --summary out.xlsx")
    stop_after(done, error, monkeypatch)
    stopped = f"Stopped after {done} of 3 records."
    for options in ("-o out.xml --summary out.xlsx", "-o out.json", "-o out.txt"):
        assert run(f"check in {options}")[0] == code
    assert ElementTree.parse("out.xml").find("testsuite/testcase/error").text.startswith(stopped)
    assert json.loads(Path("out.json").read_text("utf-8").splitlines()[-1])["stopped"].startswith(stopped)
    assert stopped in Path("out.txt").read_text("utf-8")
    book = openpyxl.load_workbook("out.xlsx")
    assert book["Verdicts"]["A2"].value.startswith(stopped) and stopped in book["Records"].cell(done + 2, 1).value
    assert stopped in run("check in --format letter -o letters")[1]


def test_a_fault_of_the_ledger_leaves_no_green_report(run, monkeypatch):
    def full(*_):
        raise refusal(Place("ledger"), "The disk is full.", "Make room.")

    run("check in/a.yaml -o out.xml")
    monkeypatch.setattr(Ledger, "append", full)
    assert run("check in/a.yaml -o out.xml --save --by A --ledger l.sqlite")[0] == 2
    assert "Stopped after 0 of 1 record. ledger: The disk is full." in Path("out.xml").read_text("utf-8")


@pytest.mark.parametrize("moment", ["as workers start", "while they work"])
def test_ctrl_c_ends_the_workers_with_no_traceback(run, moment):
    """A worker hangs at that moment, so the command could never end by waiting for it."""
    hang = "(open('hung', 'w'), time.sleep(600))"
    hook = f"sys.addaudithook(lambda event, args: event == 'open' and str(args[0]).endswith('b.yaml') and {hang})"
    Path("sitecustomize.py").write_text(
        f"import sys, time\nif '--multiprocessing-fork' in sys.argv: {hang if moment == 'as workers start' else hook}\n"
    )
    options = {"env": {**os.environ, "PYTHONPATH": str(Path.cwd())}, "start_new_session": True}
    options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    words = [*COMMAND, "check", "in", "--jobs", "2"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options) as batch:
        try:
            while not Path("hung").exists() and batch.poll() is None:
                time.sleep(0.05)
            os.killpg(batch.pid, signal.SIGINT)
            said = batch.communicate(timeout=60)[0]
        finally:
            batch.kill()
    assert (batch.returncode, "Traceback" in said, "of 3 records. The run was interrupted." in said) == (
        130,
        False,
        True,
    )


@pytest.mark.parametrize(("lost", "said"), [("workers", "has no worker"), ("scheduler", "no longer answers")])
def test_a_cluster_that_is_lost_midway_ends_the_batch(run, monkeypatch, lost, said):
    import dask
    from distributed import LocalCluster

    monkeypatch.setattr(cluster, "WAIT_SECONDS", 2)
    monkeypatch.setattr(cluster, "QUEUED_PER_WORKER", 1)
    options = {"processes": False, "protocol": "tcp://", "host": "127.0.0.1", "dashboard_address": None}
    quick = dask.config.set({"distributed.comm.timeouts.connect": "3s"})  # For the cluster to close by.
    with quick, LocalCluster(n_workers=1, threads_per_worker=1, local_directory="dask", **options) as local:
        add = _reviewing.Output.add

        def add_and_lose(output, outcome):
            add(output, outcome)
            ending = Thread(
                target=local.sync, args=[(local.scheduler if lost == "scheduler" else local.workers[0]).close]
            )
            ending.start()
            ending.join()

        monkeypatch.setattr(_reviewing.Output, "add", add_and_lose)
        code, text = run(f"check in --scheduler {local.scheduler_address}")
    assert (code, said in text, "Stopped after 1 of 3" in text, "fault in vaporgate" in text) == (2, True, True, False)


def test_no_escape_in_a_files_name_reaches_the_terminal(run):
    shutil.copy(TRUCK, "in/\x1b[2J\u202e.yaml")
    Path("in/\x1b]0;x\x07\nACCEPTED.yaml").write_text("procedure: [")
    lines = [
        "check in",
        "check in -v",
        "check in/a.yaml -o \x1b[2J.txt",
        "convert \x1b[2J.yaml x.json",
        "examples \x1b[H",
    ]
    for line in lines:
        said = run(line)[1]
        assert "[" in said and not set(said) & set("\x1b\x07\u202e") and "\nACCEPTED.yaml" not in said


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize(("redirection", "code", "lines"), [("2>/dev/full", 0, 3), ("2>&-", 0, 3), (">&-", 2, 0)])
def test_a_full_or_closed_stream(run, redirection, code, lines):
    words = ["sh", "-c", f'"$@" {redirection}', "sh", *COMMAND, "check", "in", "--format", "json", "--jobs", "1"]
    done = subprocess.run(words, capture_output=True, text=True)
    assert (done.returncode, len(list(map(json.loads, done.stdout.splitlines())))) == (code, lines)
    assert "Traceback" not in done.stderr and "fault in vaporgate" not in done.stderr


@pytest.mark.parametrize("fault", [MemoryError(), OSError(errno.EMFILE, "Too many open files")])
@pytest.mark.parametrize("where", ["review", "command"])
def test_a_fault_of_the_machine_is_not_called_ours(run, monkeypatch, fault, where):
    def fail(*_, **__):
        raise fault

    monkeypatch.setattr(*((job, "render") if where == "review" else (_reviewing, "find_records")), fail)
    code, said = run("check in/a.yaml")
    assert (code, "The computer" in said, "fault in vaporgate" in said) == (2, True, False)


def test_windows_calls_a_closed_pipe_an_invalid_argument(monkeypatch):
    faults = OSError(errno.EINVAL, "Invalid argument"), OSError(errno.EINVAL, "Invalid argument", "a?.txt")
    assert list(map(_exits.is_closed_pipe, faults)) == [False, False]
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        assert list(map(_exits.is_closed_pipe, faults)) == [True, False]


@pytest.mark.parametrize(("platform", "most"), [("win32", 61), ("linux", 128)])
def test_windows_takes_at_most_61_workers(monkeypatch, platform, most):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        assert workers.usable_workers(128) == most


def test_lines_end_alike_on_every_system(run, monkeypatch):
    run("check in/a.yaml --save --by A --ledger l.sqlite")
    with Path("printed").open("w", newline="\r\n") as windows, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", windows)
        assert main(["ledger", "show", "1", "--format", "json", "--ledger", "l.sqlite"]) == 0
        assert main(["ledger", "export", "--ledger", "l.sqlite"]) == 0
    assert Path("printed").read_bytes().count(b"}\n") == 2


@pytest.mark.parametrize(
    ("options", "name", "is_letter"),
    [
        ("--format letter -o x.docx", "x.docx", True),
        ("-o x.letter.docx", "x.letter.docx", True),
        ("-o x.docx", "x.docx", False),
        ("--format letter-docx -o out/", "out/a.review.letter.docx", True),
    ],
)
def test_a_name_that_ends_in_docx_gives_word(run, options, name, is_letter):
    assert run(f"check in/a.yaml {options}")[0] == run("check in/a.yaml --format letter-docx -o letter.docx")[0] == 0
    with ZipFile(name) as written, ZipFile("letter.docx") as letter:
        assert (written.read("word/document.xml") == letter.read("word/document.xml")) is is_letter


def test_the_enclosure_and_the_summary_cannot_be_one_file(run):
    code, said = run("check in/a.yaml --format letter --enclose gaps.xlsx --summary in/../gaps.xlsx")
    assert (code, "a name of its own" in said) == (2, True)


def test_a_letter_encloses_the_marked_workbook(run):
    edit(Path("in/a.yaml"), "  fittings: yes\n", "")
    assert (
        run("check in/a.yaml --enclose gaps.xlsx")[0]
        == run("check in --format letter -o x --enclose gaps.xlsx")[0]
        == 2
    )
    code, said = run("check in/a.yaml --format letter --enclose gaps.xlsx")
    assert (code, said.count("gaps.xlsx") > 1, run("check gaps.xlsx")[0]) == (3, True, 3)
    assert "would be lost" in run("check gaps.xlsx --format letter --enclose gaps.xlsx")[1]
