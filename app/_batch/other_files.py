"""Knows the files that have a record's ending but belong to vaporgate: its reports, rule packs and decisions."""

import re
from pathlib import Path

from ...engine._intake import Map, Seq, fold, is_json_review, open_document, read_yaml
from ...engine._model import InputError

_RULE_FOLDERS = ("_shared", "_limits", "_gate", "_mistakes")
_REPORT_SHEETS = (
    {"Summary", "Figures", "Findings", "Files"},
    {"Verdicts", "Most violated rules", "Smallest margins", "Records"},
    {"Cases", "Entries of cases"},
)
_POLICY_KEYS = {"procedures", "signers", "templates", "switch_off", "doubts_matter_above"}
_EXPORTED = ("entry.json", "review/review.json", "review/values.json")


def kind_of_other_file(path: Path) -> str | None:
    """What the file is, if it is certainly no record. A damaged record gives None, so that it is still reported."""
    if is_report(path):
        return "a report by vaporgate"
    if any(_is_exported(path, folder) for folder in path.parents[:2]):
        return "part of an exported ledger entry"
    keys = _keys(path)
    if keys in ({"decisions"}, {"rule", "decision"}):
        return "a decisions file"
    if "name" in keys and "procedure" not in keys and keys & _POLICY_KEYS:
        return "an office's policy"
    if _is_pack(path) or (keys and "procedure" not in keys and _holds_rules(path.parent)):
        return "part of a rule pack"
    return None


def _holds_rules(folder: Path) -> bool:
    return folder.name in _RULE_FOLDERS or _is_pack(folder / "pack.yaml")


def is_report(path: Path) -> bool:
    """Whether this is a review as JSON or a workbook, the summary of a batch, or a list of cases."""
    if path.suffix.lower() != ".xlsx":
        return is_json_review(path)
    sheets = _sheet_names(path)
    return any(names <= sheets for names in _REPORT_SHEETS) and not _names_procedure(path)


def _is_exported(path: Path, folder: Path) -> bool:
    parts = [folder / name for name in _EXPORTED]
    return path in parts and all(map(Path.is_file, parts))


def _is_pack(path: Path) -> bool:
    return path.name == "pack.yaml" and {"title", "edition", "status"} <= _keys(path)


def _keys(path: Path) -> set[str]:
    """Those at the top of a YAML file. Of a bare list of decisions, the two that mark it."""
    try:
        tree = read_yaml(path) if path.suffix.lower() in (".yaml", ".yml") else None
    except InputError:
        return set()
    if isinstance(tree, Seq) and tree and isinstance(tree[0], Map):
        return {"rule", "decision"} & set(map(fold, tree[0]))
    return set(map(fold, tree)) if isinstance(tree, Map) else set()


def _sheet_names(path: Path) -> set[str]:
    from zipfile import ZipFile

    try:
        with ZipFile(path) as book, book.open("xl/workbook.xml") as index:
            return set(re.findall(r'<sheet name="([^"]*)"', index.read(100_000).decode(errors="replace")))
    except Exception:  # A damaged archive fails in many ways, and its own review says how.
        return set()


def _names_procedure(path: Path) -> bool:
    try:
        open_document(path)
    except InputError:
        return False
    return True
