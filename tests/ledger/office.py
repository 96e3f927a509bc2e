"""Writes records of the invented bench test, saves them, and runs `vaporgate ledger`."""

import json
import shutil
import sqlite3
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import Path

from sqlalchemy import NullPool, create_engine, text
from vaporgate.app._main import main
from vaporgate.app._saving import bundle, receipt_for
from vaporgate.engine import check
from vaporgate.engine._ledger import save, tables
from vaporgate.engine._ledger.location import locate
from vaporgate.engine._ledger.store import Ledger

RULES = Path(__file__).with_name("rules")
PRESSURES = [1.97, 1.93, 1.94, 1.88, 1.81, 1.83, 1.76, 1.7, 1.71, 1.62]


def readings(start, pressures=PRESSURES):
    times = (datetime.fromisoformat(start) + timedelta(minutes=n) for n in range(len(pressures)))
    return [{"time": str(time), "pressure": f"{value} inH2O"} for time, value in zip(times, pressures, strict=True)]


def write_log(path, start, count=3000, step=7):
    began = datetime.fromisoformat(start)
    rows = (f"{began + timedelta(seconds=n)},{(n * n * step % 397) / 100}\n" for n in range(count))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("time,pressure (inH2O)\n" + "".join(rows))


class Office:
    def __init__(self, where, folder, capsys=None):
        self.where, self.folder, self._capsys = where, folder, capsys
        folder.mkdir(exist_ok=True)

    def write(self, name="record.json", *, site="Station A", **fields):
        record = {"procedure": "bench", "id": "T-1", "facility": {"name": site}, "day": "2026-03-10"}
        record |= {"flow": "2 cfm", "steady": "yes", **fields}
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps({key: value for key, value in record.items() if value is not None}, indent=1))
        return path

    def review(self, path, rules=RULES, **options):
        return check(path, rules=[rules], **options)

    def keep(self, review, by="Reviewer A"):
        """Without a memo, which is slow to draw."""
        with self.open(create=True) as ledger:
            return receipt_for(ledger, *save(ledger, bundle(review), by))

    def save(self, name="record.json", **fields):
        return self.keep(self.review(self.write(name, **fields)))

    def restore(self, name):
        """Makes this ledger a copy of a pinned one. On PostgreSQL, it gets the same rows."""
        file = Path(__file__).with_name(name)
        if "://" not in self.where:
            shutil.copy(file, self.where)
            return self
        with closing(sqlite3.connect(f"{file.as_uri()}?immutable=1", uri=True)) as source:
            source.row_factory = sqlite3.Row
            with self.open(create=True) as ledger, ledger.database.writing() as connection:
                for table in tables.metadata.tables.values():
                    connection.execute(table.insert(), list(map(dict, source.execute(f"SELECT * FROM {table.name}"))))
            (revision,) = source.execute("SELECT version_num FROM ledger_version").fetchone()
        self.sql("UPDATE ledger_version SET version_num = :revision", revision=revision)
        return self

    def open(self, **options):
        return Ledger(self.where, **options)

    def main(self, *words):
        """The exit code, and all that was printed."""
        self._capsys.readouterr()
        code = main([*map(str, words), "--ledger", self.where])
        return code, "".join(self._capsys.readouterr())

    def run(self, *words):
        return self.main("ledger", *words)

    def data(self, *words):
        return [json.loads(line) for line in self.run(*words, "--format", "json")[1].splitlines()]

    def sql(self, statement, **values):
        """Behind the ledger's back."""
        place = locate(self.where)
        if isinstance(place, Path):
            engine = create_engine("sqlite://", creator=lambda: sqlite3.connect(place), poolclass=NullPool)
        else:
            engine = create_engine(place.url, poolclass=NullPool)
        with engine.begin() as connection:
            result = connection.execute(text(statement), values)
            return result.all() if result.returns_rows else result.rowcount
