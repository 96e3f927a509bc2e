"""Reads how a pack treats imperfect data: when a doubt matters, what is noise, and which slips are ordinary."""

from decimal import Decimal
from typing import NamedTuple

from .._intake import PackEntry, Text, Tree, errors_at, place_of
from .._language import Loops, Names, Node, Variables
from .._model import CONCENTRATION, PERCENT, Unit, Unreadable, refusal, units_of
from .fields import read_constant


class InstrumentRange(NamedTuple):
    """The range of the instrument that read a field."""

    loops: Loops | None
    field: Node
    range: Node


class DoubtPolicy(NamedTuple):
    """The defaults are those of a format 1 pack."""

    share: Decimal | None = None  # By how much of its limit a doubt may worsen a result, and still be a note.
    noise: Decimal = Decimal(0)  # The share of its range by which a concentration may be under zero.
    least_ranges: tuple[tuple[Unit, Decimal], ...] = ()  # By the unit of a reading, where its range is not known.
    ranges: tuple[InstrumentRange, ...] = ()
    mistaken_units: tuple[tuple[str, ...], ...] = ()  # Those within a group are easily taken for each other.
    checks: frozenset[str] = frozenset()  # The engine's own cross-checks that are made.


def read_judging(head: PackEntry, names: Names) -> DoubtPolicy:
    ranges = tuple(_range(tree, names) for tree in head.rows("ranges"))
    if "judgement" not in head.tree:
        if ranges:
            raise refusal(head.tree["ranges"].place, "`ranges` needs a pack of format 2.", "Write `format: 2`.")
        return DoubtPolicy()
    keys = ("doubts_matter_above", "noise", "least_ranges", "mistaken_units", "cross_checks")
    entry = PackEntry(head.tree["judgement"], "judgement", keys)
    least = (read_constant(text, units_of(CONCENTRATION)[0]) for text in entry.texts("least_ranges"))
    return DoubtPolicy(
        share=read_share(entry.text("doubts_matter_above")),
        noise=read_share(entry.text("noise")),
        least_ranges=tuple((unit, value) for value, unit in least),
        ranges=ranges,
        mistaken_units=tuple(tuple(group.split()) for group in entry.texts("mistaken_units")),
        checks=frozenset(entry.strings("cross_checks")),
    )


def read_share(text: Text) -> Decimal:
    share = read_constant(text, units_of(PERCENT)[0])[0]
    if not 0 <= share <= 1:
        raise refusal(text.place, f"{text} is not a share.", "Give 0 % to 100 %.")
    return share


def _range(tree: Tree, names: Names) -> InstrumentRange:
    entry = PackEntry(tree, "range", ("for_each", "of", "is"))
    loops: Loops | None = None
    variables: Variables = {}
    if text := entry.optional("for_each"):
        with errors_at(text):
            loops, variables = names.loops(text)
    with errors_at(entry.text("of")):
        field = names.compile(entry.text("of"), variables)
        if field.field is None or field.type.unit is None:
            raise Unreadable(f"'{entry.text('of')}' is not a measured field.", "Name the field that holds the reading.")
    with errors_at(entry.text("is")):
        return InstrumentRange(loops, field, names.compile(entry.text("is"), variables, field.type))


def read_particulars(head: PackEntry, names: Names) -> tuple[tuple[str, Node], ...]:
    """What names the thing under test, such as a truck's number, by its label."""
    written = PackEntry(head.mapping("particulars"), "list of particulars", None)
    found = []
    for label in written.tree:
        with errors_at(written.text(label)):
            node = names.compile(written.text(label))
        if node.results:
            raise refusal(place_of(label, written.tree), "A result cannot name the test.", "Use the record's fields.")
        found.append((str(label), node))
    return tuple(found)
