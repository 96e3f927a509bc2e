"""The small changes that can be made to a pack's expressions."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from ...engine._intake import Text
from ...engine._language import MONTHS, Definition, LookupCell, LookupTable, Token, definitions_behind, tokens
from ...engine._model import Place, Unreadable, units_spelled
from ...engine._packs import Pack, Rule

_DROPPED = "dropped"
_CONDITIONS = ("for_each", "when", "require", "review_if")
_OTHER_COMPARISONS = {
    "<": ("<=", ">"),
    "<=": ("<", ">="),
    ">": (">=", "<"),
    ">=": (">", "<="),
    "==": ("!=", "<=", ">="),
    "!=": ("==",),
    "in": ("not in",),
}
_ENDS_OF_A_CLAUSE = ("and", "or", "if", "else", "for", "end")


class Mutant(NamedTuple):
    """`source` takes the place of a definition's expression, or of a rule's under `key`."""

    owner: Rule | Definition
    key: str
    source: str
    place: Place
    was: str  # The clause around the change, before and after.
    now: str

    @property
    def holder(self) -> Definition | LookupCell:
        """What holds the `source` that it replaces, unless its owner is a rule."""
        assert not isinstance(self.owner, Rule)
        if isinstance(self.owner, LookupTable):
            _, cell = list(self.owner.cells())[int(self.key)]
            return cell
        return self.owner

    @property
    def name(self) -> str:
        return self.owner.id if isinstance(self.owner, Rule) else self.owner.name


def mutants_of(pack: Pack, *, results: bool) -> list[Mutant]:
    """Some will not compile, such as `<=` between texts."""
    with pack.names.units.in_use():
        return list(_mutants_of(pack, results=results))


def _mutants_of(pack: Pack, *, results: bool) -> Iterator[Mutant]:
    used = definitions_behind((node for rule in pack.rules for node in rule.conditions), results=False)
    if results:
        for definition in pack.names.definitions.values():
            if definition.is_result:
                used.update(with_definitions_behind(definition))
    for rule in pack.rules:
        found = [Mutant(rule, key="require", source="true", place=rule.place, was=rule.title, now=_DROPPED)]
        for key in _CONDITIONS:
            text = rule.written.get(key)
            if isinstance(text, Text) and text:
                place = text.place if text.place.file == rule.place.file else rule.place
                found += _changes(rule, key, text, place)
        yield from _with_repeats_numbered(found)
    for definition in pack.names.definitions.values():
        if definition in used:
            yield from _with_repeats_numbered(_changes(definition, "is", definition.source, definition.place))
    for table in pack.names.tables.values():
        if table in used:
            yield from _with_repeats_numbered(_changed_cells(table))


def _changed_cells(table: LookupTable) -> Iterator[Mutant]:
    """The `key` of each is the number of its cell."""
    for number, (which, cell) in enumerate(table.cells()):
        with suppress(Unreadable):  # A key may be any text.
            for mutant in _changes(table, str(number), cell.source, cell.place):
                yield mutant._replace(was=f"{which} {mutant.was}", now=f"{which} {mutant.now}")


def with_definitions_behind(definition: Definition) -> set[Definition]:
    return {definition, *definitions_behind(filter(None, [definition.body]))}


def _changes(owner: Rule | Definition, key: str, source: str, place: Place) -> Iterator[Mutant]:
    found = tokens(source)
    for at, token in enumerate(found):
        first, last = _clause(found, at)
        start, end = token.start, token.start + len(token.text)
        if token.kind == "in" and found[at - 1].kind == "not":
            start = found[at - 1].start
            replacements = ["in"]
        else:
            replacements = _replacements(token)
        for replacement in replacements:
            was = " ".join(source[first:last].split())
            now = " ".join((source[first:start] + replacement + source[end:last]).split())
            yield Mutant(owner, key, source=source[:start] + replacement + source[end:], place=place, was=was, now=now)


def _replacements(token: Token) -> list[str]:
    """A figure moves by one in its last digit. One of a single digit moves by a tenth of that, unless it is a count."""
    if token.kind == "date":
        return [str(date.fromisoformat(token.text) + timedelta(days)) for days in (1, -1)]
    if token.kind != "number":
        return list(_OTHER_COMPARISONS.get(token.kind, ()))
    figure = Decimal(token.text)
    step = Decimal(1).scaleb(int(figure.as_tuple().exponent))
    is_count = not token.unit or token.unit in MONTHS or units_spelled(token.unit)[0].symbol == "days"
    if len(figure.as_tuple().digits) == 1 and not (is_count and step == 1):
        step /= 10
    return [f"{figure + step:f}", f"{figure - step:f}"]


def _clause(found: list[Token], at: int) -> tuple[int, int]:
    """Where the stretch around a token begins and ends: at a word of logic, or at the brackets that hold it."""

    def last_token(way: int, opening: str) -> Token:
        edge, depth = at, 0
        while 0 <= edge + way < len(found):
            kind = found[edge + way].kind
            if kind in ("(", ")", "[", "]"):
                depth += 1 if kind in opening else -1
            if depth < 0 or (depth == 0 and kind in _ENDS_OF_A_CLAUSE):
                break
            edge += way
        return found[edge]

    return last_token(-1, ")]").start, last_token(1, "([").end


def _with_repeats_numbered(mutants: Iterable[Mutant]) -> Iterator[Mutant]:
    """Numbers the repeats, so that `now` names one mutant of its rule or definition."""
    seen: Counter[str] = Counter()
    for mutant in mutants:
        seen[mutant.now] += 1
        copy = seen[mutant.now]
        yield mutant if copy == 1 else mutant._replace(now=f"{mutant.now} ({copy})")
