"""The ledger's tables as they are today. The migrations create them."""

from sqlalchemy import Column, Integer, LargeBinary, MetaData, String, Table, Text

REVISIONS = ("0001", "0002")  # Every migration, oldest first.
VERSION_TABLE = "ledger_version"

metadata = MetaData()

entries = Table(
    "ledger_entries",
    metadata,
    Column("number", Integer, primary_key=True, autoincrement=False),
    Column("hash", String(64), nullable=False),  # Of `body`.
    Column("content_hash", String(64), nullable=False, unique=True),  # Leaves out who saved it and when.
    Column("body", Text, nullable=False),
)

parts = Table(
    "ledger_parts",
    metadata,
    Column("file_hash", String(64), primary_key=True),
    Column("position", Integer, primary_key=True, autoincrement=False),
    Column("data", LargeBinary, nullable=False),
)

# An index of the entries by serial number and by series of readings.
keys = Table(
    "ledger_keys",
    metadata,
    Column("number", Integer, primary_key=True, autoincrement=False),
    Column("key", String(64), primary_key=True, index=True),
)
