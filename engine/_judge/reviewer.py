"""Reviews record files, following their links."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from .._evaluation import evaluation_of
from .._intake import Document, Map, fold, open_document, read_record
from .._model import Decision, Field, InputError, Item, Place, Problem, Record, Review, refusal
from .._packs import Catalog, Pack, choose
from .assessment import assess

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
        return _Family(self, path).review_file(path, chain=())

    def review_each(self, path: Path, only: str | None = None) -> Iterator[tuple[str, Review | InputError]]:
        """The tests of a record with `register:`, by their ids; or `only` that one. A fault of them all is raised."""
        from .._intake import Register

        family = _Family(self, path)
        root = family.root
        document = open_document(path)
        editions = self.catalog.editions(document.procedure, document.procedure.place)
        registers: dict[Field, Register] = {}  # By the fields of each edition.

        def register(fields: Field) -> Register:
            if fields not in registers:
                zone = next(each.time_zone for each in editions if each.fields is fields)
                registers[fields] = Register(document.tree(fields), path, fields, root=root, default_zone=zone)
            return registers[fields]

        def review(id: str) -> Review:
            of_one_test = Document(document.procedure, lambda fields: register(fields).tree(id))
            already_read: dict[Field, Record] = {}
            pack, tree = choose(editions, of_one_test, path, root, already_read)
            record = already_read.get(pack.fields) or family.read(pack, tree, path)
            record = record._replace(files=(*record.files, register(pack.fields).file))
            one = family.review_record(pack, record, chain=())
            evaluation_of(one).registered = id
            return one

        newest = editions[0]
        ids = register(newest.fields).ids
        # A slip in the shared facts is reported once, and not for each test.
        family.read(newest, register(newest.fields).shared, path)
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
        family = _Family(self, path)
        return family.review_record(pack, family.read(pack, tree, path), chain=())

    def open(self, path: Path, root: Path, already_read: dict[Field, Record]) -> tuple[Pack, Map]:
        """As `Catalog.open`. A subclass may take a record from somewhere other than its file."""
        return self.catalog.open(path, root, already_read)

    def known_review(self, path: Path) -> Review | None:
        """A subclass may give the review of a linked record, which then is not made again."""
        return None


class _Family:
    """Reviews a record with those that it links to, each of them once.

    A `chain` holds the files through whose links a record was reached. It is empty for the record that was asked for.
    """

    def __init__(self, reviewer: Reviewer, path: Path) -> None:
        self._reviewer = reviewer
        self._linked: dict[Path, Review] = {}
        self.root = reviewer.root or path.parent

    def read(self, pack: Pack, tree: Map, path: Path) -> Record:
        return read_record(tree, path, pack.fields, root=self.root, default_zone=pack.time_zone)

    def review_file(self, path: Path, chain: tuple[Path, ...]) -> Review:
        already_read: dict[Field, Record] = {}
        pack, tree = self._reviewer.open(path, self.root, already_read)
        if "register" in map(fold, tree) and "register" not in pack.fields.fields:
            cause = "This record stands for many tests, so it has no one review."
            if chain:
                raise refusal(tree.place, cause, "Link to a record of one test.")
            raise ManyTests([Problem(tree.place, cause, "Review it with `vaporgate check`, which gives one for each.")])
        return self.review_record(pack, already_read.get(pack.fields) or self.read(pack, tree, path), chain)

    def review_record(self, pack: Pack, record: Record, chain: tuple[Path, ...]) -> Review:
        linked = self._follow_links(record, chain)
        # A decision reaches a linked record only if it names that record.
        decisions = [each for each in self._reviewer.decisions if each.record or not chain]
        return assess(pack, record, linked=linked, decisions=decisions, provisional=self._reviewer.provisional)

    def _follow_links(self, record: Record, chain: tuple[Path, ...]) -> list[Review]:
        """Puts a `Link` in place of each linked file's name, and gives the reviews of those files."""
        linked: dict[Path, Review] = {}
        problems: list[Problem] = []
        for item, field in _links_in(record):
            from .links import link_to

            target = item[field.name]
            try:
                other = self._review_linked(item, field, (*chain, record.path.resolve()))
                item[field.name] = link_to(other, field, item)
                linked[target] = other
            except InputError as error:
                if chain:  # Going on would meet the same fault again by every route to it.
                    raise
                problems += error.problems
        if problems:
            raise InputError(problems)
        return list(linked.values())

    def _review_linked(self, item: Item, field: Field, chain: tuple[Path, ...]) -> Review:
        target = item[field.name]
        place = item.readings[field.name].place
        _refuse_cycle(target, chain, place)
        if target not in self._linked:
            self._linked[target] = self._reviewer.known_review(target) or self.review_file(target, chain)
        other = self._linked[target]
        if field.procedures and other.procedure not in field.procedures:
            cure = f"Link a record of {' or '.join(field.procedures)}."
            raise refusal(place, f"{target.name} is a record of {other.procedure}.", cure)
        return other


def _links_in(record: Record) -> list[tuple[Item, Field]]:
    """Each link that the record gives, with what holds it."""
    if not any(field.type == "link" for field in record.facts.field.descendants()):
        return []  # So a long table need not be gone through.
    links = []
    for item in record.facts.walk():
        links += [(item, field) for name, field in item.field.fields.items() if field.type == "link" and name in item]
    return links


def _refuse_cycle(target: Path, chain: tuple[Path, ...], place: Place) -> None:
    if target in chain:
        circle = " → ".join(each.name for each in (*chain[chain.index(target) :], target))
        raise refusal(place, f"These records link to each other in a cycle: {circle}.", "Remove one of the links.")
    if len(chain) > _DEEPEST_LINK:
        raise refusal(place, f"Records are linked more than {_DEEPEST_LINK} deep.", "Link to the test directly.")
