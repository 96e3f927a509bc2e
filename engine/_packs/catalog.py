"""The packs within reach: the built-in ones, and those in folders that the user names."""

from collections.abc import Iterable
from functools import cache
from os import PathLike
from pathlib import Path

from .._intake import Map, open_document, read_yaml
from .._model import COMMAND_LINE, Place, refusal, squeezed, suggest
from .loader import load_pack
from .model import Pack

BUILT_IN = Path(__file__).parents[2] / "rules"


class Catalog:
    """A folder holds packs, or is one. A user's pack takes the place of a built-in one for the same procedure."""

    def __init__(self, folders: Iterable[str | PathLike[str]] = ()) -> None:
        self._own: dict[str, Path] = {}
        self._loaded: dict[str, Pack] = {}
        roots = []
        for folder in map(Path, folders):
            heads = [folder / "pack.yaml"] if (folder / "pack.yaml").is_file() else sorted(folder.glob("*/pack.yaml"))
            if not heads:
                cause = "No rule pack is here." if folder.is_dir() else "There is no such folder."
                raise refusal(
                    Place(str(folder)), cause, "Name a folder with a pack.yaml, or with folders that have one."
                )
            roots += [folder, heads[0].parent.parent]
            for head in heads:
                tree = read_yaml(head)
                name = tree.get("procedure") if isinstance(tree, Map) else None
                procedure = name.lower() if isinstance(name, str) else head.parent.name
                first = self._own.setdefault(procedure, head.parent)
                if not first.samefile(head.parent):
                    cause = f"The procedure '{procedure}' is also in {first}."
                    raise refusal(Place(str(head)), cause, "Keep one of them, or give each its own `procedure`.")
        self._roots = (*dict.fromkeys(roots), BUILT_IN)

    def procedures(self) -> list[str]:
        return sorted({*self._own, *(head.parent.name for head in BUILT_IN.glob("*/pack.yaml"))})

    def own_procedures(self) -> list[str]:
        return sorted(self._own)

    def pack(self, procedure: str, asked_at: Place | None = None) -> Pack:
        name = self._called(procedure)
        if name in self._own:
            if name not in self._loaded:
                self._loaded[name] = load_pack(self._own[name], self._roots, built_in=False)
            return self._loaded[name]
        if name not in _built_in_names():
            cure = f"{suggest(name, self.procedures())} For a pack of your own, pass --rules."
            raise refusal(asked_at or COMMAND_LINE, f"There is no procedure '{procedure}'.", cure)
        return _built_in(name)

    def _called(self, procedure: str) -> str:
        """A procedure goes by its id, or by the name that it is cited by, such as `TP-201.2F`."""
        name = procedure.strip().lower()
        if name in self._own or name in _built_in_names():
            return name
        for each in self.procedures():
            head = read_yaml(self._own.get(each, BUILT_IN / each) / "pack.yaml")
            short = head.get("short") if isinstance(head, Map) else None
            if isinstance(short, str) and squeezed(procedure) in (squeezed(short), squeezed(each)):
                return each
        return name

    def open(self, record: Path) -> tuple[Pack, Map]:
        """The pack that a record's file names, and the record's tree."""
        document = open_document(record)
        pack = self.pack(document.procedure, document.procedure.place)
        return pack, document.tree(pack.fields)


@cache
def _built_in_names() -> frozenset[str]:
    return frozenset(Catalog().procedures())


@cache
def _built_in(name: str) -> Pack:
    return load_pack(BUILT_IN / name, (BUILT_IN,), built_in=True)
