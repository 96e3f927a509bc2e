"""The largest sizes, under a cap on memory and processor time, and what a record may not read."""

import os
import subprocess
import sys
import zipfile

import pytest
import xlsxwriter
from record_fields import problems, read
from vaporgate.engine._intake.json_reader import parse_json
from vaporgate.engine._intake.record import open_document
from vaporgate.engine._intake.yaml_reader import parse_yaml

posix = pytest.mark.skipif(os.name != "posix", reason="needs resource limits, links and pipes")
CAPPED = """
import resource, sys
from pathlib import Path
resource.setrlimit(resource.RLIMIT_DATA, (400 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from vaporgate.engine._model.errors import InputError
from vaporgate.engine._intake.record import open_document
for name in sys.argv[1:]:
    try:
        open_document(Path(name))
    except InputError as error:
        print(error)
"""


def aliases(leaf, levels):
    return f"a0: &a0 {leaf}\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(levels))


def packed(path, megabyte, count):
    archive = zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("xl/worksheets/sheet1.xml", "w") as part:
        for _ in range(count):
            part.write(megabyte)


def far_cell(path):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Record").write("XFD1048576", "stray")


def shared_text(path):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_column(0, 0, ["x" * 32_000] * 17_000)


@posix
def test_oversized_files_are_refused_within_a_cap_on_memory_and_time(tmp_path):
    cases = {
        "large.yaml": ("#" * (10 * 2**20 + 1), "larger than 10 MB"),
        "deep.yaml": ("[" * 5_000_000, "32 levels"),
        "indented.yaml": ("- " * 1_000_000, "32 levels"),
        "deep.json": ("[" * 5_000_000, "32 levels"),
        "aliases.yaml": (aliases("x", 20), "aliases expand"),
        "empty-aliases.yaml": (aliases("[]", 20), "aliases expand"),
        "long-aliases.yaml": (aliases("x" * 200_000, 2), "aliases expand"),
        "many.yaml": ("- 1\n" * 2_000_000, "500,000"),
        "many.json": (f"[{'1,' * 4_000_000}1]", "500,000"),
        "unpacks.xlsx": (lambda path: packed(path, b" " * 2**20, 501), "more than 500 MB"),
        "cells.xlsx": (lambda path: packed(path, b"<c/>" * 2**18, 60), "2,000,000 cells"),
        "shared.xlsx": (shared_text, "more than 500 MB"),
        "far.xlsx": (far_cell, "cell Record!XFD1048576"),
    }
    for name, (content, _) in cases.items():
        if callable(content):
            content(tmp_path / name)
        else:
            (tmp_path / name).write_text(content)
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}  # NumPy, if openpyxl finds it, reserves memory per core.
    command = [sys.executable, "-c", CAPPED, *cases]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=True)
    for (name, (_, words)), line in zip(cases.items(), done.stdout.splitlines(), strict=True):
        assert line.startswith(name)
        assert words in line


@pytest.mark.parametrize("parse", [parse_yaml, parse_json])
def test_nesting_of_32_is_the_most(parse):
    assert len(parse("[" * 32 + "]" * 32, "f")) == 1
    assert "32 levels" in problems(parse, "[" * 33 + "]" * 33, "f")[0].cause


def test_aliases_cannot_nest_deeper():
    text = "a0: &a0 []\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))
    [problem] = problems(parse_yaml, text, "f")
    assert (problem.place.line, "32 levels" in problem.cause) == (32, True)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "outside.csv").write_text("time,meter (ft3)\n2026-04-14 10:00,1\n")
    (tmp_path / "site" / "logs").mkdir(parents=True)
    return tmp_path / "site"


@pytest.mark.parametrize("line", ["readings: {file: '%s'}", "log: {file: ['%s']}", "other: '%s'"])
@pytest.mark.parametrize(
    "name", ["../outside.csv", "logs/../../outside.csv", "..\\outside.csv", "../absent", "C:x", ""]
)
def test_a_path_out_of_the_folder_is_refused(folder, line, name):
    [problem] = problems(read, folder, line % (name or folder.parent / "outside.csv"))
    assert "outside the folder" in problem.cause


@posix
@pytest.mark.parametrize("name", ["link.csv", "up/outside.csv", "loop/../link.csv"])
def test_a_link_out_of_the_folder_is_refused(folder, name):
    (folder / "link.csv").symlink_to("../outside.csv")
    (folder / "up").symlink_to("..")
    (folder / "loop").symlink_to("loop")
    [problem] = problems(read, folder, f"readings: {{file: {name}}}")
    assert repr(name) in problem.cause


@posix
def test_only_ordinary_files_are_read(folder):
    os.mkfifo(folder / "pipe.yaml")
    for name in ("pipe.yaml", "logs", "absent.csv"):
        assert "no ordinary file" in problems(read, folder, f"readings: {{file: {name}}}")[0].cause
    assert "not an ordinary file" in problems(open_document, folder / "pipe.yaml")[0].cause


def test_the_folder_under_review_widens_what_may_be_read(folder):
    facts = read(folder, "other: ../outside.csv", root=folder.parent).facts
    assert facts["other"] == (folder.parent / "outside.csv").resolve()
