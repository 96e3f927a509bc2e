import json
from hashlib import sha256
from pathlib import Path

import pytest
from vaporgate.app._saving import bundle
from vaporgate.engine import InputError
from vaporgate.engine._ledger import save, tables


@pytest.fixture
def filled(office):
    for number in (1, 2, 3):
        office.save(id=f"T-{number}", meter={"serial": "M-1"})
    return office


def record_hash(office, number):
    with office.open() as ledger:
        return ledger.entry(number).content["files"]["inputs/record.json"]


def test_an_intact_ledger_prints_its_head_and_accepts_an_earlier_one(filled):
    first, _, head = (each["hash"] for each in filled.data("list"))
    assert filled.run("verify") == (0, f"Intact: 3 entries.\nHead: {head}\n")
    code, said = filled.run("verify", "--head", first.upper())
    assert code == 0 and "that of entry 1" in said
    assert filled.run("verify", "--head", "f" * 64)[0] == 1


ALTERATIONS = {
    "ledger_entries.number": ("UPDATE ledger_entries SET number = 9 WHERE number = 3", "Entry 9 was altered"),
    "ledger_entries.hash": ("UPDATE ledger_entries SET hash = 'x' WHERE number = 3", "Entry 3 was altered"),
    "ledger_entries.content_hash": ("UPDATE ledger_entries SET content_hash = 'x' WHERE number = 2", "Entry 2 was"),
    "ledger_entries.body": ("UPDATE ledger_entries SET body = replace(body, 'Reviewer A', 'B')", "Entry 1 was altered"),
    "ledger_parts.file_hash": ("UPDATE ledger_parts SET file_hash = 'x' WHERE file_hash = :h", "Entry 2: the file"),
    "ledger_parts.position": ("UPDATE ledger_parts SET position = 1 WHERE file_hash = :h", "Entry 2: the file"),
    "ledger_parts.data": ("UPDATE ledger_parts SET data = 'x' WHERE file_hash = :h", "inputs/record.json was altered"),
    "ledger_keys.number": ("UPDATE ledger_keys SET number = 7 WHERE number = 2", "Entry 2: its rows"),
    "ledger_keys.key": ("UPDATE ledger_keys SET key = 'x' WHERE number = 2", "Entry 2: its rows"),
    "first entry": ("DELETE FROM ledger_entries WHERE number = 1", "Entry 1 was removed"),
    "last entry": ("DELETE FROM ledger_entries WHERE number = 3", "Entry 3 was removed"),
    "a file": ("DELETE FROM ledger_parts WHERE file_hash = :h", "Entry 2: the file inputs/record.json"),
    "an added part": ("INSERT INTO ledger_parts VALUES (:h, 1, '')", "Entry 2: the file inputs/record.json"),
    "an added key": ("INSERT INTO ledger_keys VALUES (1, 'x')", "Entry 1: its rows"),
    "a table": ("DROP TABLE ledger_keys", "ledger_keys"),
    "the version": ("DELETE FROM ledger_version", "ledger_version"),
}


def test_every_column_is_among_the_alterations():
    assert {str(column) for table in tables.metadata.tables.values() for column in table.c} <= set(ALTERATIONS)


@pytest.mark.parametrize("what", ALTERATIONS)
def test_whatever_is_altered_or_removed_is_found_and_placed(filled, what):
    statement, place = ALTERATIONS[what]
    filled.sql(statement, h=record_hash(filled, 2))
    code, said = filled.run("verify")
    assert code == 1 and place in said


def test_bytes_added_to_a_part_or_taken_from_another_file_are_found(filled):
    query = "SELECT data FROM ledger_parts WHERE file_hash = :h"
    own, other = (bytes(filled.sql(query, h=record_hash(filled, number))[0][0]) for number in (1, 2))
    for data, expected in ((own + b"\0", 1), (own[:-1], 1), (other, 1), (own, 0)):
        filled.sql("UPDATE ledger_parts SET data = :d WHERE file_hash = :h", d=data, h=record_hash(filled, 1))
        assert filled.run("verify")[0] == expected


def test_an_entry_rewritten_with_a_fresh_hash_breaks_the_chain(filled):
    body = filled.sql("SELECT body FROM ledger_entries WHERE number = 2")[0][0].replace("Reviewer A", "Reviewer B")
    filled.sql(
        "UPDATE ledger_entries SET body = :b, hash = :h WHERE number = 2", b=body, h=sha256(body.encode()).hexdigest()
    )
    code, said = filled.run("verify")
    assert code == 1 and "Entry 3 does not follow from entry 2" in said


def test_an_entry_with_fresh_hashes_but_in_another_form_is_found(office):
    office.save()
    body = office.sql("SELECT body FROM ledger_entries")[0][0].replace('{"audit":', '{ "audit":')
    content = body.removeprefix('{"content":').partition(',"number":')[0]
    hashes = {"h": sha256(body.encode()).hexdigest(), "c": sha256(content.encode()).hexdigest()}
    office.sql("UPDATE ledger_entries SET body = :b, hash = :h, content_hash = :c", b=body, **hashes)
    code, said = office.run("verify")
    assert code == 1 and "Entry 1 was altered" in said


def test_only_the_noted_head_catches_an_end_that_was_cut_off_cleanly(filled):
    head = filled.data("verify")[0]["head"]
    *kept, last = (set(json.loads(line)["content"]["files"].values()) for line in filled.run("export")[1].splitlines())
    filled.sql("DELETE FROM ledger_entries WHERE number = 3")
    filled.sql("DELETE FROM ledger_keys WHERE number = 3")
    assert "belong to no entry" in filled.run("verify")[1]
    for file_hash in last.difference(*kept):
        filled.sql("DELETE FROM ledger_parts WHERE file_hash = :h", h=file_hash)
    assert filled.run("verify")[0] == 0
    code, said = filled.run("verify", "--head", head)
    assert code == 1 and "cut off" in said


def test_nothing_altered_is_shown_or_built_upon(filled):
    filled.sql("UPDATE ledger_entries SET body = replace(body, '\"valid\"', '\"accepted\"') WHERE number = 3")
    for words in (["list"], ["show", 3], ["replay", 3], ["diff", 1, 3], ["export", 3], ["instruments"]):
        code, said = filled.run(*words)
        assert code == 2 and "Entry 3 was altered" in said and "accepted" not in said
    with pytest.raises(InputError, match="Entry 3 was altered"):
        filled.save(id="T-4")


def test_saving_again_does_not_vouch_for_a_damaged_copy(office):
    office.save()
    office.sql("UPDATE ledger_parts SET data = 'x' WHERE file_hash = :h", h=record_hash(office, 1))
    with pytest.raises(InputError, match="Nothing was saved"):
        office.save()


def test_a_file_cut_short_does_not_verify(file_office):
    file_office.save()
    path = Path(file_office.where)
    path.write_bytes(path.read_bytes()[:-8192])
    code, said = file_office.run("verify")
    assert code == 1 and "damaged" in said


def test_an_entry_that_contradicts_its_stored_review(office):
    made = bundle(office.review(office.write(flow="9 cfm")))
    made.content["verdict"] = "accepted"
    with office.open(create=True) as ledger:
        save(ledger, made, "Reviewer A")
    for words in (["verify"], ["replay", 1]):
        code, said = office.run(*words)
        assert code == 1 and "gives the verdict 'accepted', but its stored review gives 'invalid'" in said
