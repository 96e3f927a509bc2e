"""A built-in pack is kept once it is compiled. The copy must judge alike, and never outlive a change."""

import os
import pickle
import shutil
from functools import cache
from pathlib import Path

import pytest
from vaporgate.engine import audit, check
from vaporgate.engine._packs import BUILT_IN, Catalog, PackFolder, catalog, precompiled
from vaporgate.reports import render

EXAMPLES = Path(__file__).parents[2] / "examples"
PROCEDURE = "oregon-submerged-fill"


@cache
def compiled_afresh(folder):
    return folder.load()


@cache
def pickled(folder):
    return pickle.loads(pickle.dumps(folder.load()))


@pytest.mark.parametrize("procedure", Catalog().procedures())
def test_a_kept_pack_gives_the_same_reviews(procedure, monkeypatch):
    reviews = {}
    for load in (compiled_afresh, pickled):
        monkeypatch.setattr(catalog, "_installed_pack", load)
        reviews[load] = [render(audit(record), "json") for record in sorted((EXAMPLES / procedure).glob("*.yaml"))]
    assert reviews[pickled]
    assert reviews[pickled] == reviews[compiled_afresh]


class Installation:
    """A copy of one built-in pack, with the shared rules."""

    def __init__(self, root):
        for source in (BUILT_IN / PROCEDURE, *BUILT_IN.glob("_[a-z]*/")):
            shutil.copytree(source, root / source.name, ignore=shutil.ignore_patterns("__pycache__"))
        self.folder = root / PROCEDURE
        self.times_compiled = 0

    def pack(self):
        return precompiled.precompiled(self.folder, self.compile)

    def compile(self):
        self.times_compiled += 1
        return PackFolder(self.folder, (self.folder.parent,), built_in=True).load()


@pytest.fixture
def installed(tmp_path):
    installation = Installation(tmp_path)
    installation.pack()
    return installation


def test_a_pack_is_compiled_once(installed):
    assert installed.pack().about.id == PROCEDURE
    assert installed.times_compiled == 1


def test_an_edit_that_keeps_the_size_and_the_time_is_seen(installed):
    head = installed.folder / "pack.yaml"
    edited = shutil.copy2(head, installed.folder / "edited")
    edited.write_bytes(
        head.read_bytes().replace(f"procedure: {PROCEDURE}".encode(), b"procedure: oregon-submerged-pipe")
    )
    shutil.copystat(head, edited)
    edited.replace(head)
    assert installed.pack().about.id == "oregon-submerged-pipe"


@pytest.mark.parametrize("name", [f"{PROCEDURE}/more.yaml", "_shared/record.yaml", "_gate/policy.yaml"])
def test_a_new_or_changed_file_of_rules_is_seen(installed, tmp_path, name):
    with (tmp_path / name).open("a", encoding="utf-8") as file:
        file.write("\n# A comment.\n")
    installed.pack()
    assert installed.times_compiled == 2


def test_an_editors_lock_is_no_file_of_rules(installed, tmp_path):
    (tmp_path / "_shared" / ".#record.yaml").symlink_to("someone@host.1234")
    assert installed.pack().about.id == PROCEDURE


def test_a_change_to_the_engine_is_seen(installed, monkeypatch):
    names = [Path(path).name for path, *_ in precompiled._CODE]
    assert {"compiler.py", "arithmetic.py", "units.py", "gas.py"} <= set(names)
    monkeypatch.setattr(precompiled, "_CODE", precompiled._CODE[1:])
    installed.pack()
    assert installed.times_compiled == 2


@pytest.mark.parametrize("share", [0, 0.01, 0.9])
def test_a_copy_that_is_cut_short_is_replaced(installed, share):
    (kept,) = (installed.folder / "__pycache__").iterdir()
    content = kept.read_bytes()
    kept.write_bytes(content[: int(len(content) * share)])
    assert [installed.pack().about.id for _ in range(2)] == [PROCEDURE, PROCEDURE]
    assert installed.times_compiled == 2


def test_where_no_copy_can_be_written_the_pack_still_loads(tmp_path):
    installation = Installation(tmp_path)
    (installation.folder / "__pycache__").write_text("Not a folder.")
    assert installation.pack().about.id == PROCEDURE


@pytest.mark.skipif(os.name != "posix", reason="it has other permissions")
def test_only_its_owner_may_change_a_copy(tmp_path):
    installation = Installation(tmp_path)
    usual = os.umask(0)
    try:
        installation.pack()
    finally:
        os.umask(usual)
    (kept,) = (installation.folder / "__pycache__").iterdir()
    assert kept.stat().st_mode & 0o777 == 0o644


def test_a_users_pack_is_never_kept(tmp_path):
    folder = Installation(tmp_path).folder
    check(EXAMPLES / PROCEDURE / "passing.yaml", rules=[tmp_path])
    assert not (folder / "__pycache__").exists()
