import json
import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import psutil
import pytest
from command import COMMAND, vaporgate
from distributed import LocalCluster
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._exits import worst

PASSING = (EXAMPLES / "carb-tp-201.2f" / "passing.yaml").read_text("utf-8")
LIMIT = "limits: {{emission_factor: {{at_most: {} lb/kgal, source: invented permit}}}}\n"


def write(folder, name, text):
    path = folder / f"{name}.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text.replace("fugitives-worked-example", json.dumps(path.stem)), "utf-8")


@pytest.fixture
def archive(tmp_path):
    write(tmp_path, "in/=a", PASSING + LIMIT.format("0.5"))
    write(tmp_path, "in/b", PASSING.replace("ground_strap: yes", "ground_strap: no"))
    write(tmp_path, "in/c", "procedure: [")
    write(tmp_path, "in/deep/d", PASSING + LIMIT.format("0.4"))
    write(tmp_path, "in/e", PASSING.replace("ground_strap: yes", "ground_strap: no"))
    return tmp_path


@pytest.fixture
def many(tmp_path):
    for number in range(40):
        write(tmp_path, f"in/{number:02}", PASSING)
    return tmp_path


def ids(lines):
    return [json.loads(line)["id"] for line in lines.splitlines()]


def test_a_bad_record_costs_only_itself(archive):
    done = vaporgate("check", "in", "--format", "json", cwd=archive)
    assert (done.returncode, ids(done.stdout)) == (2, ["=a", "b", "d", "e"])
    assert done.stderr.startswith(f"{Path('in/c.yaml')}, line")


def test_the_summary_on_the_terminal_and_as_a_workbook(archive):
    done = vaporgate("check", "in", "--summary", "in/summary.xlsx", cwd=archive)
    summary = " ".join(done.stdout.partition("Summary of 5 records")[2].split())
    assert summary.startswith("2 invalid 1 accepted 1 unreadable 1 failed")
    assert "2 A ground strap was used [ground-strap]" in summary
    assert summary.index("-7.1%") < summary.index("+14.3%")  # 0.4285 against 0.4 and 0.5.
    book = openpyxl.load_workbook(archive / "in" / "summary.xlsx")
    rows = list(book["Records"].iter_rows(min_row=2))
    assert [row[3].value for row in rows] == ["accepted", "invalid", "unreadable", "failed", "invalid"]
    assert (rows[0][1].value, rows[0][1].data_type) == ("=a", "s")
    assert book["Most violated rules"]["B2"].value == "ground-strap"


def test_junit_has_a_suite_for_each_record_and_an_error_for_a_bad_one(archive):
    suites = ElementTree.fromstring(vaporgate("check", "in", "--format", "junit", cwd=archive).stdout)
    assert [(each.get("failures") != "0", each.get("errors")) for each in suites] == [
        (False, "0"), (True, "0"), (False, "1"), (True, "0"), (True, "0"),
    ]  # fmt: skip


def test_letters_go_to_a_folder(archive):
    assert vaporgate("check", "in", "--format", "letter", cwd=archive).stdout == ""
    vaporgate("check", "in", "--format", "letter", "--output", "out", cwd=archive)
    assert (archive / "out" / "deep" / "d.review.letter.txt").is_file()
    assert len(list((archive / "out").rglob("*.txt"))) == 4


@pytest.mark.parametrize(("codes", "code"), [([0, 3], 3), ([3, 1], 1), ([1, 2, 3], 2), ([2, 70], 70), ([0], 0)])
def test_the_worst_exit_code_wins(codes, code):
    assert worst(codes) == code


def test_an_empty_folder_is_no_pass(tmp_path):
    assert vaporgate("check", tmp_path).returncode == 2


def test_a_link_out_of_the_folder_is_not_followed(tmp_path):
    write(tmp_path, "outside", PASSING)
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.yaml").symlink_to(tmp_path / "outside.yaml")
    done = vaporgate("check", "in", cwd=tmp_path)
    assert (done.returncode, "outside the folder" in done.stderr) == (2, True)


def interrupted(folder, kill, *words):
    """The output of a batch in which `kill` is called after the fifth record."""
    words = [*COMMAND, "check", "in", "--format", "json", *words]
    with subprocess.Popen(
        words, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8"
    ) as batch:
        first = "".join(batch.stdout.readline() for _ in range(5))
        kill(batch)
        return first + batch.stdout.read(), batch.wait()


def test_a_killed_worker_changes_nothing(many):
    def kill(batch):
        next(each for each in psutil.Process(batch.pid).children() if "spawn_main" in " ".join(each.cmdline())).kill()

    expected = vaporgate("check", "in", "--format", "json", "--jobs", "1", cwd=many).stdout
    assert ids(expected) == [f"{number:02}" for number in range(40)]
    assert interrupted(many, kill, "--jobs", "2") == (expected, 0)


def test_a_record_that_kills_its_worker_is_reported_and_costs_only_itself(many):
    (many / "sitecustomize.py").write_text(
        "import os, sys\n"
        "sys.addaudithook(lambda event, args: event == 'open' and str(args[0]).endswith('07.yaml') and os._exit(9))\n"
    )
    done = vaporgate("check", "in", "--format", "json", cwd=many, env={**os.environ, "PYTHONPATH": str(many)})
    assert (done.returncode, ids(done.stdout)) == (70, [f"{number:02}" for number in range(40) if number != 7])
    assert "07.yaml: The process that was reviewing this record died" in done.stderr


def test_dask_gives_the_same_output_with_a_worker_killed_midway(many):
    write(many, "in/20", "procedure: [")
    expected = vaporgate("check", "in", "--format", "json", cwd=many).stdout
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(**options, local_directory=str(many / "dask")) as cluster:
        victim = psutil.Process(cluster.workers[0].pid)
        assert interrupted(many, lambda _: victim.kill(), "--scheduler", cluster.scheduler_address) == (expected, 2)


def test_a_margin_that_did_not_decide_is_given_with_the_verdict(tmp_path):
    records = [EXAMPLES / "oregon-32" / name for name in ("in-the-sun.yaml", "passing.yaml")]
    done = vaporgate("check", *records, "--summary", tmp_path / "summary.xlsx")
    margins = " ".join(done.stdout.partition("Smallest margins")[2].split())
    assert margins.count("the verdict is") == 1
    assert margins.endswith("18.7 inH2O against 15.0 inH2O; the verdict is invalid")
    rows = openpyxl.load_workbook(tmp_path / "summary.xlsx")["Smallest margins"].values
    assert [row[-1] for row in rows] == ["Verdict", "accepted", "invalid"]
