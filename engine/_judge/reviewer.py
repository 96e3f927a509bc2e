"""Reviews record files, following their links."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from .._evaluation import evaluation_of
from .._intake import Document, Map, fold, open_document, read_record
from .._model import Decision, Field, InputError, Place, Problem, Record, Review, refusal
from .._packs import Catalog, Pack, choose
from .assessment import assess
from .links import link_to

_DEEPEST_LINK = 32


class ManyTests(InputError):
    """A record stands for many tests, where one was asked for."""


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

    def review_each(self, path: Path, only: str | None = None) -> Iterator[tuple[str, Review | InputError]]:
        """The tests of a record with `register:`, by their ids; or `only` that one. A fault of them all is raised."""
        from .._intake import Register

        root, document = self.root or path.parent, open_document(path)
        editions = self.catalog.editions(document.procedure, document.procedure.place)
        registers: dict[Field, Register] = {}
        done: dict[Path, Review] = {}

        def register(fields: Field) -> Register:
            if fields not in registers:
                zone = next(each.time_zone for each in editions if each.fields is fields)
                registers[fields] = Register(document.tree(fields), path, fields, root=root, default_zone=zone)
            return registers[fields]

        def review(id: str) -> Review:
            pack, tree = choose(
                editions, Document(document.procedure, lambda each: register(each).tree(id)), path, root
            )
            one = self._tree(pack, tree, path, root, (), done, sheet=register(pack.fields).file)
            evaluation_of(one).registered = id
            return one

        newest = editions[0]
        ids = register(newest.fields).ids
        # A slip in the shared facts is reported once, and not for each test.
        read_record(register(newest.fields).shared, path, newest.fields, root=root, default_zone=newest.time_zone)
        for id in ids if only is None else [only]:
            try:
                yield id, review(id)
            except InputError as error:
                yield id, error

    def review_test(self, path: Path, id: str) -> Review:
        """One test of a record with `register:`."""
        ((_, outcome),) = self.review_each(path, id)
        if isinstance(outcome, InputError):
            raise outcome
        return outcome

    def review_tree(self, pack: Pack, tree: Map, path: Path) -> Review:
        """For a record that is not on disk as it stands. Its files are looked for beside `path`."""
        return self._tree(pack, tree, path, self.root or path.parent, (), {})

    def _file(self, path: Path, root: Path, chain: tuple[Path, ...], done: dict[Path, Review]) -> Review:
        pack, tree = self.catalog.open(path, root)
        if "register" in map(fold, tree) and "register" not in pack.fields.fields:
            cause = "This record stands for many tests, so it has no one review."
            if chain:
                raise refusal(tree.place, cause, "Link to a record of one test.")
            raise ManyTests([Problem(tree.place, cause, "Review it with `vaporgate check`, which gives one for each.")])
        return self._tree(pack, tree, path, root, chain, done)

    def _tree(
        self,
        pack: Pack,
        tree: Map,
        path: Path,
        root: Path,
        chain: tuple[Path, ...],
        done: dict[Path, Review],
        sheet: Path | None = None,
    ) -> Review:
        record = read_record(tree, path, pack.fields, root=root, default_zone=pack.time_zone)
        if sheet:
            record = record._replace(files=(*record.files, sheet))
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
