"""A rule pack once it is loaded and checked."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal, NamedTuple

from .._gate import Policy
from .._intake import Map
from .._language import Definition, Loops, Names, Node
from .._model import EXACT, Agency, Clause, Field, Interpretation, Origin, Place, Procedure, RuleKind, Unit
from .judgement import DoubtPolicy
from .other_readings import OtherReading
from .sentences import Sentences

Worse = Literal["higher", "lower", "neither"]


class LimitSet(NamedTuple):
    id: str
    title: str
    default: bool  # Judged whether or not the record names it.
    indicative: bool


class Rule(NamedTuple):
    id: str
    kind: RuleKind
    title: str
    sections: tuple[str, ...]
    citation: str
    place: Place
    written: Map  # The rule as its author wrote it.
    require: Node
    sentences: Sentences
    prepared: dict[str, Any]  # By outcome, where the judge keeps the parts of its findings that no record changes.
    origin: Origin = "procedure"
    summary: str = ""  # Opens the verdict that a violation leads to, in place of the usual sentence.
    found: str = ""  # The heading of a finding that does not meet it.
    other_readings: Sequence[OtherReading] = ()
    only_if_given: bool = False
    loops: Loops | None = None
    guard: Node | None = None  # The part of `when` that no row affects.
    when: Node | None = None
    review_if: Node | None = None
    shows: tuple[Node, ...] = ()
    lapses: Node | None = None
    voids: str | None = None  # The key of a loop variable.
    blocks: tuple[str, ...] = ()
    waivable: bool = False
    impossible: bool = False
    remedy: str = ""
    caution: str = ""
    interpretations: tuple[str, ...] = ()
    limit_set: LimitSet | None = None
    reads_results: bool = False
    survivor_lists: frozenset[Field] = frozenset()
    attested: bool = False

    def compile_the_rest(self) -> None:
        """Raises the faults of the parts that are otherwise compiled only when they are needed."""
        list(self.other_readings)
        self.sentences.check()

    @property
    def raises_doubts(self) -> bool:
        """Whether it is a cross-check that sends what fails it to a reviewer."""
        return self.origin == "cross_check" and self.kind == "validity" and not self.impossible

    @property
    def voided_list(self) -> Field | None:
        """The list of which a violation voids a row."""
        if self.loops is None or self.voids is None:
            return None
        return self.loops.sources[self.loops.keys.index(self.voids)].type.row_field

    @property
    def conditions(self) -> list[Node]:
        """Every expression that bears on the outcome."""
        rows = self.loops.parts if self.loops else ()
        return [node for node in (self.guard, *rows, self.when, self.require, self.review_if) if node]


class Rounding(NamedTuple):
    digits: int
    significant: bool

    def apply(self, number: Decimal) -> Decimal:
        """Halves go away from zero."""
        places = self.digits - 1 - number.adjusted() if self.significant and number else self.digits
        if number.adjusted() + places >= EXACT.prec:  # It has no digits that far down.
            return number
        rounded = EXACT.quantize(number, Decimal(1).scaleb(-places))
        if self.significant and number and rounded.adjusted() > number.adjusted():  # 9.9996 became 10.000.
            return self.apply(rounded)
        return rounded if rounded else abs(rounded)  # Never -0.


class ResultSpec(NamedTuple):
    definition: Definition
    owner: Field
    unit: Unit
    when: Node | None
    needs: frozenset[str]  # The results that it is calculated from.
    nearest_needs: tuple[str, ...]  # Those of them that none of the others is calculated from.
    rounding: Rounding
    judged_rounded: bool
    tolerance: Decimal  # The fraction within which an audit calls a difference minor.
    intermediate: bool
    caveat: tuple[Node, str] | None  # Words to add to its label, and when.
    worse_when: Worse


class Edition(NamedTuple):
    id: str
    stands_beside: bool  # Whether it has an id of its own, and so does not take the place of the built-in pack.
    since: date | None
    until: date | None  # Its last day in force.
    confirmed: bool | None = None  # None where no agency says which editions it has confirmed.

    @property
    def is_dated(self) -> bool:
        return bool(self.since or self.until)

    def covers(self, day: date) -> bool:
        return (self.since or date.min) <= day <= (self.until or date.max)


class WrittenLimit(NamedTuple):
    """A limit that a record or an agency sets on a result."""

    result: str
    bound: str  # `at_most` or `at_least`.
    figure: str
    source: str
    place: Place


class Pack(NamedTuple):
    about: Procedure
    folder: Path
    files: tuple[Path, ...]  # Every file read for it, shared ones and the gate's policy too.
    time_zone: str | None
    approvals_clause: str | None
    fields: Field
    names: Names
    rules: tuple[Rule, ...]
    results: dict[str, ResultSpec]
    limit_sets: dict[str, LimitSet]
    clauses: dict[str, Clause]
    interpretations: dict[str, Interpretation]
    policy: Policy
    mistakes: Path  # The catalogue, which only an audit reads.
    format: int
    retired: dict[str, str]  # The ids of rules that are gone, each with the rule that took its place, if one did.
    judging: DoubtPolicy
    particulars: tuple[tuple[str, Node], ...]
    edition: Edition
    agency: Agency | None = None  # This and the rest come from an agency's policy.
    agency_files: dict[str, Path] = {}  # noqa: RUF012 (It is replaced, never changed.)
    default_limits: tuple[WrittenLimit, ...] = ()
    default_sets: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        """Tells it from the procedure's other editions, as `Catalog.pack` takes it."""
        return f"{self.about.id}@{self.edition.id}" if self.edition.stands_beside else self.about.id

    @property
    def named_files(self) -> dict[str, Path]:
        """By the names under which they would load from one folder: `pack.yaml`, `_shared/record.yaml`."""
        named = {}
        for path in self.files:
            if path.parent == self.folder:
                named[path.name] = path
            else:  # A file in `_shared/format-1` is found in `_shared` too.
                shared = (folder.name for folder in path.parents[:2] if folder.name.startswith("_"))
                named[f"{next(shared, path.parent.name)}/{path.name}"] = path
        return named

    def cite(self, sections: tuple[str, ...]) -> str:
        return self.about.cite(sections)

    @property
    def clause_users(self) -> list[Rule | Definition]:
        """Everything that cites sections and interpretations."""
        return [*self.rules, *self.names.definitions.values(), *self.names.tables.values()]

    @property
    def weighed_expressions(self) -> list[Node]:
        """Those that a doubt is weighed by: the main results, the standards and the preclusions."""
        nodes = [node for rule in self.rules if rule.kind in ("standard", "preclusion") for node in rule.conditions]
        main = [spec for spec in self.results.values() if not spec.intermediate]
        return nodes + [node for spec in main for node in (spec.definition.body, spec.when) if node]

    def rules_under(self, named: list[str]) -> list[Rule]:
        """Without the sets of limits that are neither named nor judged by default."""
        named = named or list(self.default_sets)
        left_out = {each for each in self.limit_sets.values() if not each.default and each.id not in named}
        return [rule for rule in self.rules if rule.limit_set not in left_out]

    def define(self, name: str) -> Definition | None:
        """A definition of the record as a whole, such as `first_day`."""
        return self.names.definitions.get((self.fields, name))
