"""Reads an agency's policy file. docs/agency.md describes it."""

from pathlib import Path
from typing import NamedTuple

from .._intake import Map, PackEntry, Text, read_yaml
from .._model import Agency, refusal

KEYS = ("name", "address", "signers", "templates", "doubts_matter_above", "switch_off", "procedures")
PROCEDURE_KEYS = (
    "editions",
    "limits",
    "standards",
    "doubts_matter_above",
    "switch_off",
    "retune",
    "fields",
    "define",
    "rules",
)


class AgencyFile(NamedTuple):
    path: Path
    office: Agency  # With no `changes`, since those differ by procedure.
    whole: PackEntry
    procedures: dict[str, PackEntry]

    @property
    def files(self) -> dict[str, Path]:
        """By the names under which they can be written into one folder, and be read again from the first."""
        folder = self.path.parent
        templates = {path.relative_to(folder).as_posix(): path for path in self.office.templates.values()}
        return {self.path.name: self.path, **templates}

    def on(self, procedure: str) -> PackEntry:
        return self.procedures.get(procedure.lower()) or PackEntry(Map(self.whole.place), "policy", ())


def read_agency(path: Path) -> AgencyFile:
    whole = PackEntry(read_yaml(path), "policy of an agency", KEYS)
    written = PackEntry(whole.mapping("templates"), "list of templates", ("letter", "memo"))
    office = Agency(
        name=" ".join(whole.text("name").split()),
        address=tuple(line.strip() for text in whole.texts("address") for line in text.splitlines() if line.strip()),
        signers=whole.strings("signers"),
        templates={str(name): _template(path, written.text(name)) for name in written.tree},
    )
    procedures = {
        name.lower(): PackEntry(tree, "policy on a procedure", PROCEDURE_KEYS)
        for name, tree in whole.mapping("procedures").items()
    }
    return AgencyFile(path, office, whole, procedures)


def _template(policy: Path, name: Text) -> Path:
    path = policy.parent / name
    if Path(name).is_absolute() or ".." in Path(name).parts:
        raise refusal(name.place, f"'{name}' lies outside this file's folder.", "Put the template beside this file.")
    if path.suffix.lower() != ".docx" or not path.is_file():
        raise refusal(name.place, f"There is no Word file '{name}'.", "Name a .docx file that lies beside this one.")
    return path
