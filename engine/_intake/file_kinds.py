"""Tells a workbook from text by its content, since loggers and people give files any ending."""

from pathlib import Path

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # An .xls workbook, or a newer one with a password.
_MARKUP = (b"<?xml", b"<html", b"<!doctype html", b"<table", b"mime-version:")


def first_bytes(path: Path) -> bytes:
    """Empty if the file cannot be read. The reader that opens it next will say why."""
    try:
        if path.is_file():
            with path.open("rb") as file:
                return file.read(256)
    except (OSError, ValueError):
        pass
    return b""


def is_workbook(path: Path) -> bool:
    return first_bytes(path).startswith((ZIP, COMPOUND_FILE))


def is_markup(path: Path) -> bool:
    """Whether this is a web page or XML, which some programs export under a workbook's name."""
    return first_bytes(path).lstrip(b"\xef\xbb\xbf \t\r\n").lower().startswith(_MARKUP)
