"""A record under review, with the runs that were made over it."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from decimal import Decimal, localcontext
from functools import cached_property, partial
from os.path import realpath, relpath
from pathlib import Path
from typing import Any

from ._language import (
    MADE_BY_A_FUNCTION,
    Definition,
    Note,
    Read,
    ReadSearch,
    Run,
    Tracer,
    Truth,
    result_key,
    result_label,
    sources_of,
)
from ._model import EXACT, Decision, Field, Item, Place, Record, Result, Review, Source, Step
from ._packs import Pack, ResultSpec


class Evaluation:
    """A record with the runs over it.

    `facts` sees every row and no result. `released` sees the rows that are not void, and the results that the gate
    let through. `provisional` sees every row and every result, and is made only if it is asked for.
    """

    def __init__(
        self, pack: Pack, record: Record, *, decisions: tuple[Decision, ...] = (), provisional_asked: bool = False
    ) -> None:
        self.pack = pack
        self.record = record
        self.id: str = record.facts.get("id", record.path.stem)
        self.decisions = decisions  # With the next, what it takes to make this review again.
        self.provisional_asked = provisional_asked
        self.items = list(record.facts.walk())
        self.by_field: dict[Field, list[Item]] = {}
        for item in self.items:
            self.by_field.setdefault(item.field, []).append(item)
        self.facts = Run(record)
        self.released = Run(record, calculating=True)
        self.facts.held = self.released.held = frozenset(spec.definition for spec in pack.results.values())
        self.provisional: Run | None = None
        self.registered: str | None = None  # Its id, if it is one of the tests of a register.
        self.definitions_used: dict[str, tuple[Definition, ...]] = {}  # By the name of each result.
        self.non_detects = [(item, name) for item in self.items for name, each in item.readings.items() if each.below]
        self.spreads: dict[str, tuple[Decimal, Decimal]] = {}  # By result, how far the notes can move it.
        self.under_notes: list[Callable[[], AbstractContextManager[Run]]] = []  # Each enters their other readings.
        self._ungated: Run | None = None
        self._tracers: dict[Run, Tracer] = {}
        self._ever_absent: dict[Field, bool] = {}
        self._files: dict[str, str] = {}

    def void(self, rows: Collection[Item]) -> None:
        self.facts.void(rows)
        self.released.void(rows)

    def release(self, names: set[str]) -> None:
        """Lets `released` calculate these results, and no others."""
        held = [spec.definition for name, spec in self.pack.results.items() if name not in names]
        self.released.hold(held)
        if self._ungated and not held:  # The same calculation need not be made twice.
            self.released.memo.update(self._ungated.memo)

    def ungated(self) -> Run:
        """What `released` will be if the gate opens. Doubts are weighed by it, and none of its numbers is shown."""
        if self._ungated is None:
            self._ungated = Run(self.record, calculating=True)
            self._ungated.void(self.facts.voided)
        return self._ungated

    def defined(self, name: str) -> object:
        """The value of a definition of the whole record, such as `first_day`. None if the pack has no such one."""
        definition = self.pack.define(name)
        return definition.value(self.record.facts, self.facts.env) if definition else None

    def locate(self, place: Place) -> Place:
        """Relative to the record's folder, so that a review reads the same wherever its files are kept."""
        if place.file not in self._files:
            name = place.file
            with suppress(ValueError):
                name = Path(relpath(realpath(name), realpath(self.record.path.parent))).as_posix()
            self._files[place.file] = name
        return Place(self._files[place.file], *place[1:])

    def source(self, read: Read) -> Source:
        item, name = read
        return Source(item.path_to(name), str(item.readings[name].text), self.locate(item.readings[name].place))

    def occasions(self, spec: ResultSpec, run: Run) -> Iterator[tuple[Item, Truth]]:
        """The items that a result belongs to, with whether it is due for each."""
        for item in self.by_field.get(spec.owner, ()):
            if not run.is_void(item):
                due = spec.when.run(spec.definition.scope(item, run.env)) if spec.when else True
                if due is not False:
                    yield item, due

    def is_ever_absent(self, field: Field) -> bool:
        """False for a field that every row gives, and for the parts of a row that a function makes."""
        if field not in self._ever_absent:
            holder = next((each for each in self.by_field if each.fields.get(field.name) is field), None)
            if holder is None:
                self._ever_absent[field] = field.place != MADE_BY_A_FUNCTION
            else:
                self._ever_absent[field] = any(field.name not in item for item in self.by_field[holder])
        return self._ever_absent[field]

    def rests_on_non_detect(self, reads: Iterable[Read]) -> bool:
        """`reads` is gone through only if the record has any."""
        return bool(self.non_detects) and any(map(_is_non_detect, reads))

    @cached_property
    def _non_detect_fields(self) -> set[Field]:
        return {item.field.fields[name] for item, name in self.non_detects}

    def result(self, spec: ResultSpec, item: Item, value: Decimal, run: Run) -> Result:
        definition = spec.definition
        number = spec.unit.from_base(value)
        rounded = spec.rounding.apply(number)
        is_tiny = spec.rounding.significant and rounded != 0 and rounded.adjusted() < -4
        label = result_label(definition, item)
        if spec.caveat:
            condition, words = spec.caveat
            if condition.run(definition.scope(item, run.env)) is not False:
                label += f" ({words})"
        search = ReadSearch(_is_non_detect, self._non_detect_fields.__contains__, calculated=True)
        return Result(
            key=result_key(definition, item),
            name=definition.name,
            label=label,
            value=number,
            rounded=f"{rounded:e}" if is_tiny else f"{rounded:f}",
            display_unit=spec.unit,
            sections=definition.sections,
            intermediate=spec.intermediate,
            at_most=self.rests_on_non_detect(search.enter(definition, item, run.env)),
            derivation=partial(self._derive, spec, item, run),
        )

    def tracer(self, run: Run) -> Tracer:
        if run not in self._tracers:
            self._tracers[run] = Tracer(self.pack.cite, self.locate)
        return self._tracers[run]

    def _derive(self, spec: ResultSpec, item: Item, run: Run) -> Step:
        with localcontext(EXACT):
            return self.tracer(run).definition(spec.definition, item, run.env)


class Sources(Sequence[Source]):
    """Where the values of a finding were written. They are looked up only if a report shows them."""

    __slots__ = ("_evaluation", "_found", "_notes")

    def __init__(self, evaluation: Evaluation, notes: list[Note]) -> None:
        self._evaluation, self._notes = evaluation, notes
        self._found: tuple[Source, ...] | None = None

    def _all(self) -> tuple[Source, ...]:
        if self._found is None:
            with localcontext(EXACT):
                self._found = tuple(map(self._evaluation.source, sources_of(self._notes)))
        return self._found

    def __getitem__(self, index: Any) -> Any:
        return self._all()[index]

    def __iter__(self) -> Iterator[Source]:
        return iter(self._all())

    def __len__(self) -> int:
        return len(self._all())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._all() == tuple(other)

    def __hash__(self) -> int:
        return hash(self._all())


def _is_non_detect(read: Read) -> bool:
    item, name = read
    return name in item.readings and item.readings[name].below


def evaluation_of(review: Review) -> Evaluation:
    assert isinstance(review.evaluation, Evaluation)
    return review.evaluation
