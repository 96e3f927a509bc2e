"""Reviews record files, following their links."""

from collections.abc import Iterable
from pathlib import Path

from .._intake import Map, read_record
from .._model import Decision, InputError, Place, Problem, Record, Review, refusal
from .._packs import Catalog, Pack
from .assessment import assess
from .links import link_to

_DEEPEST_LINK = 32


class Reviewer:
    """`root` is the folder under review, in or below which every file must lie; by default the record's own."""

    def __init__(
        self,
        catalog: Catalog | None = None,
        *,
        decisions: Iterable[Decision] = (),
        provisional: bool = False,
        root: Path | None = None,
    ) -> None:
        self.catalog = catalog or Catalog()
        self.decisions = tuple(decisions)
        self.provisional = provisional
        self.root = root

    def review(self, path: Path) -> Review:
        return self._file(path, self.root or path.parent, (), {})

    def review_tree(self, pack: Pack, tree: Map, path: Path) -> Review:
        """For a record that is not on disk as it stands. Its files are looked for beside `path`."""
        return self._tree(pack, tree, path, self.root or path.parent, (), {})

    def _file(self, path: Path, root: Path, chain: tuple[Path, ...], done: dict[Path, Review]) -> Review:
        pack, tree = self.catalog.open(path, root)
        return self._tree(pack, tree, path, root, chain, done)

    def _tree(
        self, pack: Pack, tree: Map, path: Path, root: Path, chain: tuple[Path, ...], done: dict[Path, Review]
    ) -> Review:
        record = read_record(tree, path, pack.fields, root=root, default_zone=pack.time_zone)
        linked = self._follow_links(record, root, (*chain, path.resolve()), done)
        decisions = [each for each in self.decisions if each.record or not chain]  # A linked record must be named.
        return assess(pack, record, linked=linked, decisions=decisions, provisional=self.provisional)

    def _follow_links(
        self, record: Record, root: Path, chain: tuple[Path, ...], done: dict[Path, Review]
    ) -> list[Review]:
        """Puts a `Link` in place of each linked file's name, and gives the reviews of those files."""
        linked: dict[Path, Review] = {}
        problems: list[Problem] = []
        for item in list(record.facts.walk()):
            for name, field in item.field.fields.items():
                if field.type != "link" or name not in item:
                    continue
                target, place = item[name], item.readings[name].place
                try:
                    _refuse_cycle(target, chain, place)
                    other = done[target] = done.get(target) or self._file(target, root, chain, done)
                    if field.procedures and other.procedure not in field.procedures:
                        cure = f"Link a record of {' or '.join(field.procedures)}."
                        raise refusal(place, f"{target.name} is a record of {other.procedure}.", cure)
                    item[name] = link_to(other, field, item)
                    linked[target] = other
                except InputError as error:
                    if chain[1:]:  # Going on would meet the same fault again by every route to it.
                        raise
                    problems += error.problems
        if problems:
            raise InputError(problems)
        return list(linked.values())


def _refuse_cycle(target: Path, chain: tuple[Path, ...], place: Place) -> None:
    if target in chain:
        circle = " → ".join(each.name for each in (*chain[chain.index(target) :], target))
        raise refusal(place, f"These records link to each other in a cycle: {circle}.", "Remove one of the links.")
    if len(chain) > _DEEPEST_LINK:
        raise refusal(place, f"Records are linked more than {_DEEPEST_LINK} deep.", "Link to the test directly.")
