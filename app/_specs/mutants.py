"""The small changes that can be made to a pack's expressions."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from ...engine._intake import Text
from ...engine._language import MONTHS, Cell, Definition, LookupTable, Token, definitions_behind, tokens
from ...engine._model import Place, Unreadable, units_spelled
from ...engine._packs import Pack, Rule

DROPPED = "dropped"
_CONDITIONS = ("for_each", "when", "require", "review_if")
_SIGNS = {
    "<": ("<=", ">"),
    "<=": ("<", ">="),
    ">": (">=", "<"),
    ">=": (">", "<="),
    "==": ("!=", "<=", ">="),
    "!=": ("==",),
}
_BREAKS = ("and", "or", "if", "else", "for", "end")


class Mutant(NamedTuple):
    """`source` takes the place of a definition's expression, or of a rule's under `key`."""

    owner: Rule | Definition
    key: str
    source: str
    place: Place
    was: str  # The clause around the change, before and after.
    now: str

    @property
    def holder(self) -> Definition | Cell:
        """What holds the `source` that it replaces, unless its owner is a rule."""
        assert not isinstance(self.owner, Rule)
        return list(self.owner.cells())[int(self.key)][1] if isinstance(self.owner, LookupTable) else self.owner

    @property
    def name(self) -> str:
        return self.owner.id if isinstance(self.owner, Rule) else self.owner.name


def mutants_of(pack: Pack, *, results: bool) -> Iterator[Mutant]:
    """Some will not compile, such as `<=` between texts."""
    with pack.names.units.in_use():
        return iter(list(_mutants_of(pack, results=results)))


def _mutants_of(pack: Pack, *, results: bool) -> Iterator[Mutant]:
    used = definitions_behind((node for rule in pack.rules for node in rule.conditions), results=False)
    if results:
        used.update(
            *(definitions_of(definition) for definition in pack.names.definitions.values() if definition.is_result)
        )
    for rule in pack.rules:
        found = [Mutant(rule, "require", "true", rule.place, rule.title, DROPPED)]
        for key in _CONDITIONS:
            if isinstance(text := rule.written.get(key), Text) and text:
                found += _changes(rule, key, text, text.place if text.place.file == rule.place.file else rule.place)
        yield from _told_apart(found)
    for definition in pack.names.definitions.values():
        if definition in used:
            yield from _told_apart(_changes(definition, "is", definition.source, definition.place))
    for table in pack.names.tables.values():
        if table in used:
            yield from _told_apart(_changed_cells(table))


def _changed_cells(table: LookupTable) -> Iterator[Mutant]:
    """The `key` of each is the number of its cell."""
    for number, (which, cell) in enumerate(table.cells()):
        with suppress(Unreadable):  # A key may be any text.
            for mutant in _changes(table, str(number), cell.source, cell.place):
                yield mutant._replace(was=f"{which} {mutant.was}", now=f"{which} {mutant.now}")


def definitions_of(definition: Definition) -> set[Definition]:
    return {definition, *definitions_behind(filter(None, [definition.body]))}


def _changes(owner: Rule | Definition, key: str, source: str, place: Place) -> Iterator[Mutant]:
    found = tokens(source)
    for at, token in enumerate(found):
        first, last = _clause(found, at)
        start, end = token.start, token.start + len(token.text)
        if token.kind == "in" and found[at - 1].kind == "not":
            start, replacements = found[at - 1].start, ["in"]
        else:
            replacements = _replacements(token)
        for replacement in replacements:
            was, now = source[first:last], source[first:start] + replacement + source[end:last]
            changed = source[:start] + replacement + source[end:]
            yield Mutant(owner, key, changed, place, " ".join(was.split()), " ".join(now.split()))


def _replacements(token: Token) -> list[str]:
    if token.kind == "date":
        return [str(date.fromisoformat(token.text) + timedelta(days)) for days in (1, -1)]
    if token.kind != "number":
        return ["not in"] if token.kind == "in" else list(_SIGNS.get(token.kind, ()))
    figure = Decimal(token.text)
    step = Decimal(1).scaleb(int(figure.as_tuple().exponent))
    counted = not token.unit or token.unit in MONTHS or units_spelled(token.unit)[0].symbol == "days"
    if len(figure.as_tuple().digits) == 1 and not (counted and step == 1):
        step /= 10
    return [f"{figure + step:f}", f"{figure - step:f}"]


def _clause(found: list[Token], at: int) -> tuple[int, int]:
    """Where the stretch around a token begins and ends: at a word of logic, or at the brackets that hold it."""

    def reach(way: int, opening: str) -> Token:
        edge, depth = at, 0
        while 0 <= edge + way < len(found):
            kind = found[edge + way].kind
            if kind in ("(", ")", "[", "]"):
                depth += 1 if kind in opening else -1
            if depth < 0 or (depth == 0 and kind in _BREAKS):
                break
            edge += way
        return found[edge]

    return reach(-1, ")]").start, reach(1, "([").end


def _told_apart(mutants: Iterable[Mutant]) -> Iterator[Mutant]:
    """Numbers the repeats, so that `now` names one mutant of its rule or definition."""
    seen: Counter[str] = Counter()
    for mutant in mutants:
        seen[mutant.now] += 1
        yield mutant._replace(now=f"{mutant.now} ({seen[mutant.now]})") if seen[mutant.now] > 1 else mutant
