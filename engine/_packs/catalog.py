"""The packs within reach: the built-in ones, and those in folders that the user names."""

from collections.abc import Iterable
from functools import cache
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from .._intake import Map, Text, open_document, place_of, read_yaml
from .._model import COMMAND_LINE, Field, Place, Record, refusal, squeezed, suggest
from .agency import AgencyFile, read_agency
from .editions import choose, in_order, named
from .model import Pack
from .precompiled import precompiled

if TYPE_CHECKING:
    from .overlay import Overlay

BUILT_IN = Path(__file__).parents[2] / "rules"


class PackFolder(NamedTuple):
    """`roots` are the folders in which its shared files are looked for."""

    path: Path
    roots: tuple[Path, ...]
    built_in: bool

    @property
    def is_installed(self) -> bool:
        """False for a user's pack, and for the copy of a built-in pack that a ledger holds."""
        return self.roots == (BUILT_IN,) and self.path.parent == BUILT_IN

    def load(self, overlay: "Overlay | None" = None) -> Pack:
        from .loader import load_pack  # A precompiled pack needs none of the readers.

        return load_pack(self.path, self.roots, built_in=self.built_in, overlay=overlay)


class Catalog:
    """A folder holds packs, or is one. `agency` is a policy file, which is laid over each pack.

    A user's pack takes the place of the built-in one for its procedure, unless it has an `edition_id` of its own.
    """

    checks_policy = True  # Whether what the policy names must be at hand. Stored rules hold only what was used.

    def __init__(self, folders: Iterable[str | PathLike[str]] = (), agency: str | PathLike[str] | None = None) -> None:
        self._own: dict[str, dict[str, Path]] = {}  # By procedure, and by `edition_id` or "".
        self._editions: dict[str, list[Pack]] = {}
        roots = []
        for folder in map(Path, folders):
            heads = [folder / "pack.yaml"] if (folder / "pack.yaml").is_file() else sorted(folder.glob("*/pack.yaml"))
            if not heads:
                cause = "No rule pack is here." if folder.is_dir() else "There is no such folder."
                cure = "Name a folder with a pack.yaml, or with folders that have one."
                raise refusal(Place(str(folder)), cause, cure)
            roots += [folder, heads[0].parent.parent]
            for head in heads:
                self._add(head)
        self._roots = (*dict.fromkeys(roots), BUILT_IN)
        self.agency: AgencyFile | None = read_agency(Path(agency)) if agency else None
        self._check_policy()

    def _add(self, head: Path) -> None:
        procedure, edition = (_said_in(head, key) for key in ("procedure", "edition_id"))
        procedure = procedure.lower() or head.parent.name
        first = self._own.setdefault(procedure, {}).setdefault(squeezed(edition), head.parent)
        if not first.samefile(head.parent):
            cause = f"The procedure '{procedure}' is also in {first}."
            raise refusal(Place(str(head)), cause, "Keep one of them, or give each edition its own `edition_id`.")

    def _check_policy(self) -> None:
        """A misspelt procedure would otherwise be passed over in silence."""
        if self.agency is None or not self.checks_policy:
            return
        written = self.agency.whole.mapping("procedures")
        for name in written:
            if name.lower() not in self.procedures():
                cure = f"{suggest(name, self.procedures())} For a pack of your own, pass --rules."
                raise refusal(place_of(name, written), f"There is no procedure '{name}'.", cure)

    def procedures(self) -> list[str]:
        return sorted({*self._own, *_built_in_names()})

    def own_procedures(self) -> list[str]:
        return sorted(self._own)

    def folders(self, procedure: str) -> list[PackFolder]:
        """Where the editions of a procedure lie. A later one takes the place of an earlier with the same id."""
        own = self._own.get(procedure, {})
        ours = [BUILT_IN / procedure] if procedure in _built_in_names() and "" not in own else []
        built_in = [PackFolder(path, (BUILT_IN,), built_in=True) for path in ours]
        return built_in + [PackFolder(path, self._roots, built_in=False) for path in own.values()]

    def editions(self, procedure: str, asked_at: Place | None = None) -> list[Pack]:
        """The newest first."""
        name = self._called(procedure)
        if name not in self._editions:
            packs = {squeezed(pack.edition.id): pack for pack in map(self._load, self.folders(name))}
            if not packs:
                cure = f"{suggest(name, self.procedures())} For a pack of your own, pass --rules."
                raise refusal(asked_at or COMMAND_LINE, f"There is no procedure '{procedure}'.", cure)
            self._check_confirmed_editions(name, [pack.edition.id for pack in packs.values()])
            self._editions[name] = in_order(list(packs.values()))
        return self._editions[name]

    def _check_confirmed_editions(self, procedure: str, known: list[str]) -> None:
        if self.agency is None or not self.checks_policy:
            return
        for each in self.agency.on(procedure).texts("editions"):
            if squeezed(each) not in map(squeezed, known):
                raise refusal(each.place, f"No edition '{each}' of {procedure} is at hand.", suggest(each, known))

    def _load(self, folder: PackFolder) -> Pack:
        pack = _installed_pack(folder) if folder.is_installed else folder.load()
        if self.agency is None:
            return pack
        from .overlay import Overlay

        return folder.load(Overlay(self.agency, pack))

    def pack(self, procedure: str, asked_at: Place | None = None) -> Pack:
        """The newest edition; or the one that is named, as in `carb-tp-201.2@2003`."""
        name, _, edition = procedure.partition("@")
        packs = self.editions(name, asked_at)
        if not edition:
            return next((each for each in packs if each.edition.confirmed is not False), packs[-1])
        return named(packs, Text(edition, asked_at or COMMAND_LINE))

    def _called(self, procedure: str) -> str:
        """A procedure goes by its id, or by the name that it is cited by, such as `TP-201.2F`."""
        name = procedure.strip().lower()
        if self.folders(name):
            return name
        for each in self.procedures():
            names = (each, *(_said_in(folder.path / "pack.yaml", "short") for folder in self.folders(each)))
            if squeezed(procedure) in map(squeezed, filter(None, names)):
                return each
        return name

    def open(
        self, record: Path, root: Path | None = None, already_read: dict[Field, Record] | None = None
    ) -> tuple[Pack, Map]:
        """The edition that a record's file is judged by, and the record's tree. Its files lie in or below `root`."""
        document = open_document(record)
        editions = self.editions(document.procedure, document.procedure.place)
        return choose(editions, document, record, root or record.parent, already_read)


def _said_in(head: Path, key: str) -> str:
    tree = read_yaml(head)
    value = tree.get(key) if isinstance(tree, Map) else None
    return value if isinstance(value, str) else ""


@cache
def _built_in_names() -> frozenset[str]:
    return frozenset(head.parent.name for head in BUILT_IN.glob("*/pack.yaml"))


@cache
def _installed_pack(folder: PackFolder) -> Pack:
    return precompiled(folder.path, folder.load)
