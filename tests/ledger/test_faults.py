"""Where a ledger cannot be opened or written, the error is plain and nothing is lost."""

import resource
import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest
from ledger.office import Office
from sqlalchemy import event, make_url
from vaporgate.app._saving import bundle
from vaporgate.engine import InputError
from vaporgate.engine._ledger import save
from vaporgate.engine._ledger.database import file_uri

READING = (["list"], ["show", 1], ["export"], ["diff", 1, 2], ["verify"], ["replay", 1], ["history"], ["cylinders"])


def test_reading_never_starts_a_ledger(office):
    for words in READING:
        code, said = office.run(*words)
        assert code == 2 and "There is no ledger here" in said
    assert list(office.folder.parent.iterdir()) == [office.folder]


def test_a_ledger_from_a_newer_version_is_left_alone(office):
    office.save()
    office.sql("UPDATE ledger_version SET version_num = '0999'")
    for words in READING:
        code, said = office.run(*words)
        assert code == 2 and "from a newer version" in said
    with pytest.raises(InputError, match="Upgrade vaporgate"):
        office.save(id="T-2")
    assert office.sql("SELECT count(*) FROM ledger_entries") == [(1,)]


@pytest.mark.parametrize("kind", ["text", "one byte", "database"])
def test_a_file_that_is_no_ledger_is_left_alone(file_office, kind):
    path = Path(file_office.where)
    if kind == "database":
        file_office.sql("CREATE TABLE invoices (number INTEGER)")
    else:
        path.write_text("procedure: bench\n" if kind == "text" else "x")
    before = path.read_bytes()
    with pytest.raises(InputError, match="not a vaporgate ledger"):
        file_office.save()
    assert file_office.run("verify")[0] == 2
    assert path.read_bytes() == before


@pytest.mark.parametrize(("name", "cause"), [(".", "not a vaporgate ledger"), ("absent/ledger", "its folder exists")])
def test_a_folder_or_a_place_in_no_folder(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        Office(str(tmp_path / name), tmp_path / "records").save()


def test_a_locked_ledger(office):
    made = bundle(office.review(office.write()))
    with office.open(create=True) as holder, office.open(wait=0.05) as waiter:
        with holder.database.writing(), pytest.raises(InputError, match="locked by another program"):
            save(waiter, made, "Reviewer A")
        assert save(waiter, made, "Reviewer A")[0].number == 1


def test_a_file_locked_against_readers(file_office):
    file_office.save()
    with closing(sqlite3.connect(file_office.where)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(InputError, match="locked by another program"):
            file_office.open(wait=0.05)


def test_a_full_disk(office):
    """Each database is made to raise the fault that it gives for a full disk."""
    office.save()
    made = bundle(office.review(office.write(id="T-2", notes=str(list(range(9000))))))
    with office.open() as ledger:
        with ledger.database.writing() as connection:
            if ledger.database.is_file:
                no_more_pages = "PRAGMA max_page_count = 1"
                event.listen(ledger.database.engine, "connect", lambda opened, _: opened.execute(no_more_pages))
            else:
                connection.exec_driver_sql(
                    "CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';"
                    "CREATE TRIGGER fill BEFORE INSERT ON ledger_entries EXECUTE FUNCTION fill()"
                )
        with pytest.raises(InputError, match="The disk is full"):
            save(ledger, made, "Reviewer A")
    assert office.run("verify")[1].startswith("Intact: 1 entry.")


def test_writes_that_the_system_refuses(file_office):
    file_office.save()
    review = file_office.review(file_office.write(id="T-2", notes=str(list(range(40_000)))))
    made, limits = bundle(review), resource.getrlimit(resource.RLIMIT_FSIZE)
    with file_office.open() as ledger:
        resource.setrlimit(resource.RLIMIT_FSIZE, (Path(file_office.where).stat().st_size, limits[1]))
        try:
            with pytest.raises(InputError, match="Check that it is not full"):
                save(ledger, made, "Reviewer A")
            with pytest.raises(InputError, match="room on the disk"):
                bundle(review)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert file_office.run("verify")[1].startswith("Intact: 1 entry.")


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://user:s3cret@/db?host={folder}",
        "postgres://user@/db?host={folder}&password=s3cret",
        "postgresql://user:x@s3cret@/db?host={folder}",
        "postgresql://user:s3cret/db?host={folder}",
        "postgresql:/user:s3cret@/db?host={folder}",
        "mysql://user:s3cret@/db",
        "host={folder} password=s3cret",
    ],
)
def test_a_password_is_never_shown(tmp_path, capsys, url):
    code, said = Office(url.format(folder=tmp_path), tmp_path, capsys).run("list")  # No server has its socket there.
    assert code == 2 and "s3cret" not in said and "There is no ledger" not in said


@pytest.mark.parametrize("where", ["postgres"], indirect=True)
def test_a_password_is_not_shown_on_saving(office):
    office.where += "&sslpassword=s3cret"
    said = office.save()
    assert said.startswith("Saved as entry 1") and "s3cret" not in said


@pytest.mark.parametrize("where", ["postgres"], indirect=True)
def test_a_reader_does_not_wait_on_a_server_without_end(office):
    office.save()
    with office.open() as holder, office.open(wait=0.05) as reader, holder.database.writing() as connection:
        connection.exec_driver_sql("LOCK TABLE ledger_entries")
        for _ in range(2):  # The bound outlasts the first rollback.
            with pytest.raises(InputError, match="locked by another program"):
                reader.entry(1)


@pytest.mark.parametrize("where", ["postgres"], indirect=True)
def test_a_user_who_may_not_create_tables_is_told_so(office):
    ((schema,),) = office.sql("SELECT current_schema()")
    office.sql(f"GRANT USAGE ON SCHEMA {schema} TO pg_read_all_data")
    url = make_url(office.where)
    office.where = url.update_query_dict({"options": f"{url.query['options']} -crole=pg_read_all_data"})
    office.where = office.where.render_as_string(False).replace("+-c", "%20-c")
    with pytest.raises(InputError, match="administrator for CREATE") as raised:
        office.save()
    assert "folder" not in str(raised.value)


@pytest.mark.parametrize(
    ("path", "uri"),
    [(r"\\server\share\a #1.sqlite", "file:////server/share/a%20%231.sqlite"), (r"C:\a?.db", "file:///C:/a%3F.db")],
)
def test_a_windows_path_gives_a_uri_with_no_host(path, uri):
    assert file_uri(PureWindowsPath(path)) == uri
