import json
import pickle
import shutil
import subprocess
import sys
from hashlib import sha256
from importlib.metadata import version
from importlib.resources import files

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from editing import edit
from ledger.office import RULES, write_log
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main
from vaporgate.app._saving import bundle
from vaporgate.engine import InputError
from vaporgate.engine._bundle import parts
from vaporgate.engine._ledger import save, tables
from vaporgate.engine._model import Decision
from vaporgate.reports import render


def test_an_entry_holds_the_review_its_files_its_rules_and_who_saved_it(office, tmp_path):
    write_log(office.folder / "logs" / "log.csv", "2026-03-10 08:00")
    office.write("more/earlier.json", id="T-0", log={"file": "../logs/log.csv"})
    review = office.review(office.write(earlier="more/earlier.json"))
    assert office.keep(review).startswith("Saved as entry 1 ")
    assert office.run("show", 1, "--format", "json") == (0, render(review, "json").decode())
    code, shown = office.run("show", 1)
    assert code == 0 and f"by Reviewer A, with vaporgate {version('vaporgate')}" in shown
    assert shown.endswith(render(review).decode())
    assert "Conditions met" in office.run("show", 1, "--verbose")[1]

    assert office.run("export", "--output", tmp_path / "out")[0] == 0
    out = tmp_path / "out" / "1"
    for name in ("record.json", "more/earlier.json", "logs/log.csv"):
        assert (out / "inputs" / name).read_bytes() == (office.folder / name).read_bytes()
    assert (out / "rules/bench/pack.yaml").read_bytes() == (RULES / "bench/pack.yaml").read_bytes()
    assert (out / "rules/bench/_gate/policy.yaml").is_file()
    assert sha256((out / "entry.json").read_bytes()).hexdigest() == office.data("verify")[0]["head"]
    assert "already exists" in office.run("export", 1, "--output", tmp_path / "out")[1]


def test_entries_are_numbered_and_chained(office):
    for flow in (1, 9, 2):
        office.save(flow=f"{flow} cfm")
    lines = [json.loads(line) for line in office.run("export")[1].splitlines()]
    assert [(each["number"], each["review"]["verdict"]) for each in lines] == [
        (1, "valid"),
        (2, "invalid"),
        (3, "valid"),
    ]
    assert [each["previous"] for each in lines] == ["0" * 64, lines[0]["hash"], lines[1]["hash"]]
    assert [row.split()[0] for row in office.run("list")[1].splitlines()] == ["Entry", "1", "2", "3"]
    for number in (0, 4, 10**30):
        code, said = office.run("show", number)
        assert code == 2 and f"There is no entry {number}." in said


def test_the_same_thing_from_another_folder_or_person_adds_nothing(office, tmp_path):
    office.save()
    office.save(flow="3 cfm")
    copy = shutil.copy(office.write(), tmp_path)
    assert office.keep(office.review(copy), by="Reviewer B").startswith("Already saved as entry 1 ")
    assert office.keep(office.review(copy, provisional=True)).startswith("Saved as entry 3 ")


def test_a_long_file_is_stored_once_in_parts(office, monkeypatch):
    monkeypatch.setattr(parts, "PART_BYTES", 20_000)
    write_log(log := office.folder / "log.csv", "2026-03-10 08:00")
    for name in ("T-1", "T-2"):
        office.save(id=name, log={"file": "log.csv"})
    stored = office.sql(
        "SELECT count(*) FROM ledger_parts WHERE file_hash = :h", h=sha256(log.read_bytes()).hexdigest()
    )
    assert stored == [(4,)]  # About 75,000 bytes.
    with office.open() as ledger:
        assert ledger.read(ledger.entry(2), "inputs/log.csv") == log.read_bytes()


def test_users_text_stays_text(office):
    odd = "x'); DROP TABLE ledger_entries; -- %s :a \0 \x1b[2J \u202e \U0001f600 ñ"
    review = office.review(office.write("ré cord.json", id=odd, site=odd, gas={"serial": odd, "assayed_by": odd}))
    office.keep(review, by=odd + "\udc80")
    (row,) = office.data("list")
    assert (row["id"], row["site"]["name"], row["saved_by"]) == (odd, odd, odd + "\udc80")
    assert office.data("cylinders", odd)[0]["serial"] == odd
    for words in (["list"], ["show", 1], ["cylinders"], ["verify"], ["replay", 1]):
        code, said = office.run(*words)
        assert code == 0 and not set(said) & set("\0\x1b\u202e")


@pytest.mark.parametrize("change", [{"flow": "3 cfm"}, {"site": "Station B"}, {"flow": "much"}, None])
def test_a_record_that_changed_after_its_review_is_not_saved(file_office, change):
    review = file_office.review(path := file_office.write())
    if change:
        file_office.write(**change)
    else:
        path.unlink()
    with pytest.raises(InputError, match="was not saved"):
        bundle(review)


def test_rules_that_changed_after_the_review_are_not_saved(file_office, tmp_path):
    pack = shutil.copytree(RULES, tmp_path / "rules") / "bench/pack.yaml"
    review = file_office.review(file_office.write(), rules=pack.parent)
    edit(pack, "5 cfm", "6 cfm")
    with pytest.raises(InputError, match="changed during the review"):
        bundle(review)


def test_files_reached_by_symbolic_links_or_through_the_folder_above(file_office):
    office = file_office
    write_log(office.folder / "raw" / "0001.csv", "2026-03-10 08:00")
    (office.folder / "log.csv").symlink_to("raw/0001.csv")
    office.save(log={"file": "log.csv"})
    office.save(log={"file": "../records/raw/0001.csv"})
    shutil.rmtree(office.folder)
    assert [office.run("replay", number)[0] for number in (1, 2)] == [0, 0]


def test_a_bundle_passes_between_processes_and_outlives_its_files(file_office):
    made = pickle.dumps(bundle(file_office.review(file_office.write())))
    shutil.rmtree(file_office.folder)
    with file_office.open(create=True) as ledger:
        save(ledger, pickle.loads(made), "Reviewer A")
    assert file_office.run("replay", 1)[0] == 0


def test_a_decision_makes_a_new_entry_with_a_new_verdict(office):
    office.save(steady="no")
    shutil.rmtree(office.folder)
    decision = Decision("steady", None, None, True, "Reviewer B", "The chart is level.")
    with office.open() as ledger, ledger.reviewed_again(ledger.entry(1), decisions=[decision]) as review:
        office.keep(review, by="Reviewer B")
    assert [each["verdict"] for each in office.data("list")] == ["incomplete", "valid"]
    changes = office.data("diff", 1, 2)[0]["changes"]
    assert {each["topic"] for each in changes} == {"verdict", "findings", "results", "decisions"}
    assert office.run("replay", 2)[0] == 0


def test_the_migrations_build_the_tables_that_the_code_uses(office):
    scripts = ScriptDirectory(str(files("vaporgate.engine._ledger.migrations")))
    assert tuple(each.revision for each in scripts.walk_revisions())[::-1] == tables.REVISIONS
    with office.open(create=True) as ledger, ledger.database.reading() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": tables.VERSION_TABLE})
        assert compare_metadata(context, tables.metadata) == []


def test_check_saves_in_the_working_folder_under_the_login_name(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("VAPORGATE_LEDGER", raising=False)
    monkeypatch.setenv("LOGNAME", "reviewer-a")
    record = str(EXAMPLES / "carb-tp-201.2f/warm-morning.yaml")
    assert main(["check", record, "--save", "--format", "json"]) == 1
    printed = capsys.readouterr()
    assert "Saved as entry 1 in vaporgate-ledger.sqlite" in printed.err
    assert main(["ledger", "show", "1", "--format", "json"]) == 0
    assert capsys.readouterr().out == printed.out
    assert main(["ledger", "list"]) == 0
    assert "reviewer-a" in capsys.readouterr().out
    monkeypatch.setenv("VAPORGATE_LEDGER", "other.sqlite")
    main(["check", record, "--save"])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["other.sqlite", "vaporgate-ledger.sqlite"]


def test_offering_to_save_imports_no_database_library():
    code = "import sys, vaporgate.app._saving, vaporgate.engine._bundle; sys.exit('sqlalchemy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
