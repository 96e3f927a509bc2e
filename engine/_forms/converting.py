"""Writes a record in another format, with the files that it names still within its reach."""

import filecmp
import os
import shutil
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from .._intake import Map, SheetTree, confined, key_for, open_document, read_record, register_in
from .._model import Assumption, Field, InputError, Place, Problem, Record, check_free, refusal, save
from .._packs import Catalog, Pack
from .asking import FieldNeeds, asking
from .blank import form_title
from .order import in_order
from .plain import Plain, as_written, plain
from .suffixes import format_of
from .text_forms import as_json, as_yaml


class Converted(NamedTuple):
    copied: list[Path]  # Files that the record names, put beside the new one.
    left_out: list[Assumption]  # Parts of the record that hold no facts.


def convert(source: Path, target: Path, catalog: Catalog, *, overwrite: bool = False) -> Converted:
    format = format_of(target)
    if not overwrite:
        check_free(target)
    folder, new_folder = (Path(os.path.realpath(path.parent)) for path in (source, target))
    pack, tree, record = _read(source, catalog, folder)
    is_within_reach = folder.is_relative_to(new_folder)  # Whether the new record may name the files where they are.
    base = new_folder if is_within_reach else folder
    data = plain(tree, pack.fields, lambda name: confined(name, folder, folder).relative_to(base).as_posix())
    sources = None if "sources" in pack.fields.fields else key_for("sources", tree)
    left_out = list(tree.assumptions) if isinstance(tree, SheetTree) else []
    if format == "xlsx":
        content = render(data, in_order(pack), format, title=form_title(pack), needs=asking(pack))
        if sources:
            left_out.append(Assumption(tree[sources].place, "A workbook has no place for `sources`."))
    else:
        cited = {str(sources): as_written(tree[sources])} if sources else {}
        content = render(data | cited, pack.fields, format)
    _check_reads_back(content, data, pack.fields, target)
    files = [] if is_within_reach else _named_files(record, catalog, folder)
    copied = _copy({path: target.parent / path.relative_to(folder) for path in files}, target)
    save(target, content, overwrite=overwrite)
    return Converted(copied, left_out)


def render(data: Plain, fields: Field, format: str, title: str = "", *, needs: FieldNeeds | None = None) -> bytes:
    if format == "xlsx":
        from .workbook_form import as_workbook

        return as_workbook(data, fields, title=title, needs=needs)
    return (as_json(data) if format == "json" else as_yaml(data)).encode()


def _read(path: Path, catalog: Catalog, root: Path) -> tuple[Pack, Map, Record]:
    pack, tree = catalog.open(path, root)
    if register_in(tree, pack.fields) is not None:
        raise refusal(tree.place, "This record stands for a sheet of many tests.", "Only one test can be converted.")
    return pack, tree, read_record(tree, path, pack.fields, root=root, default_zone=pack.time_zone)


def _named_files(record: Record, catalog: Catalog, root: Path) -> list[Path]:
    """Its tables, logs and linked records, and theirs in turn."""
    found: dict[Path, None] = {}
    records = [record]
    while records:
        record = records.pop()
        found |= dict.fromkeys(record.files[1:])  # The first is the record itself.
        for link in _links(record):
            if link not in found:
                found[link] = None
                _, _, linked = _read(link, catalog, root)
                records.append(linked)
    return list(found)


def _links(record: Record) -> Iterator[Path]:
    for item in record.facts.walk():
        yield from (value for value in item.values() if isinstance(value, Path))


def _copy(copies: dict[Path, Path], target: Path) -> list[Path]:
    """Copies each file to its new place, unless it is there already. Gives those that it copied."""
    try:
        absent = {old: new for old, new in copies.items() if not os.path.lexists(new)}
        if clashes := [new for old, new in copies.items() if new == target or not (old in absent or _same(old, new))]:
            cause = "The record names a file that would be copied here, over a different one."
            raise InputError(Problem(Place(str(new)), cause, "Convert into another folder.") for new in clashes)
        for old, new in absent.items():
            new.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(old, new)
    except OSError as error:
        cause = f"The files that the record names cannot be copied beside it: {error.strerror}."
        raise refusal(Place(str(target)), cause, "Check the folder's permissions and free space.") from None
    return list(absent.values())


def _same(one: Path, other: Path) -> bool:
    return filecmp.cmp(one, other, shallow=False)


def _check_reads_back(content: bytes, data: Plain, fields: Field, target: Path) -> None:
    """A format may not hold everything: a cell has 32,767 characters, and a last row called Total is no row."""
    with TemporaryDirectory() as scratch:
        trial = Path(scratch, f"record{target.suffix}")
        trial.write_bytes(content)
        try:
            lost = _first_difference(data, plain(open_document(trial).tree(fields), fields, str), "")
        except InputError as error:
            cause = f"The record would not be readable in this format. {error.problems[0].cause}"
            raise refusal(Place(str(target)), cause, error.problems[0].cure) from None
    if lost is not None:
        cause = f"'{lost}' would not read the same in this format."
        raise refusal(Place(str(target)), cause, "Reword or shorten it, or choose another format.")


def _first_difference(one: Any, other: Any, path: str) -> str | None:
    """Its path; or None if there is none."""
    if one == other:
        return None
    if isinstance(one, dict) and isinstance(other, dict):
        name = next(name for name in one | other if one.get(name) != other.get(name))
        return _first_difference(one.get(name), other.get(name), f"{path}.{name}".lstrip("."))
    if isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
        at = next(at for at, row in enumerate(one) if row != other[at])
        return _first_difference(one[at], other[at], f"{path}[{at + 1}]")
    return path
