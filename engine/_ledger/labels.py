"""Puts the paths that an entry stores into the words of its rule pack."""

import re
from contextlib import suppress
from typing import Self

from .._bundle import RULES, Entry, StoredRules, scratch_folder
from .._model import Field, InputError
from .._packs import Pack
from .store import Ledger

_STEP = re.compile(r"(\w+)(?:\[(.*?)\](?=\.\w|$))?")  # A field, with the name of its row if it is a list.


class Labels:
    """A path whose pack is not known is spelled out as it stands."""

    def __init__(self) -> None:
        self._packs: dict[str, Pack] = {}
        self._procedures: dict[str, str] = {}  # By what stands before a record's paths: its id, or nothing.

    @classmethod
    def of_entries(cls, ledger: Ledger, *entries: Entry) -> Self:
        """By their stored rules. Where two have rules for one procedure, those of the last are used."""
        labels = cls()
        for entry in reversed(entries):
            tests = entry.content["tests"]
            own, *linked = tests
            labels._procedures.setdefault("", own["procedure"])
            for test in linked:
                labels._procedures.setdefault(f"{test['id']}: ", test["procedure"])
            if wanted := {test["procedure"] for test in tests} - labels._packs.keys():
                with scratch_folder() as folder:
                    ledger.restore(entry, folder, [name for name in entry.files if name.startswith(RULES)])
                    with suppress(InputError):  # A comparison is still of use without labels.
                        rules = StoredRules(folder, entry.content)
                        labels._packs |= {procedure: rules.pack(procedure) for procedure in wanted}
        return labels

    def of_value(self, name: str) -> str:
        prefix = max((each for each in self._procedures if name.startswith(each)), key=len, default="")
        return prefix + self.of_path(self._procedures.get(prefix, ""), name.removeprefix(prefix))

    def of_path(self, procedure: str, path: str) -> str:
        """`tanks[87].ullage` gives `tank '87', ullage`."""
        pack = self._packs.get(procedure)
        field: Field | None = pack.fields if pack else None
        parts = []
        for name, row in _STEP.findall(path):
            field = field.fields.get(name) if field else None
            if field is None:
                label = name.replace("_", " ")
            elif row:
                label = field.item_label
            else:
                label = field.label
            parts.append(f"{label} '{row}'" if row else label)
        return ", ".join(parts) or path

    def of_result(self, procedure: str, name: str) -> str:
        pack = self._packs.get(procedure)
        return pack.results[name].definition.label if pack and name in pack.results else name.replace("_", " ")
