"""For a passing test, the typed figures in which one ordinary slip would hide a failure."""

from collections.abc import Iterator
from copy import copy
from decimal import Decimal, localcontext
from functools import cached_property

from .._evaluation import Evaluation
from .._language import Link, Read, ReadSearch, Run, field_noun
from .._model import EXACT, GATING, Field, Item, Slip, ToVerify, bare, find_unit, number_text
from .built_in import bound_broken
from .conditions import judge
from .recalculating import Recalculator, RuleAndRow
from .standards import rules_in_force
from .supposing import Supposition, with_values

_WORK = 150_000  # Recalculations, times the rows of the record.
_LONGEST_TYPED_LIST = 30  # A longer list comes from a logger.


def figures_to_verify(evaluation: Evaluation) -> ToVerify:
    with localcontext(EXACT):
        search = _SlipSearch(evaluation)
        slips = tuple(filter(None, map(search.slip_in, search.typed_figures())))
        return ToVerify(slips, complete=search.tries_left >= 0)


class _SlipSearch:
    """Works on a copy of the facts, since the review may be in use elsewhere."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._pack = evaluation.pack
        self._copies: dict[Item, Item] = {}  # By original.
        self._record = evaluation.record._replace(facts=self._copied(evaluation.record.facts, parent=None))
        self._voided = frozenset(self._copies[row] for row in evaluation.facts.voided)
        self._rules = rules_in_force(self._pack, self._record.facts)
        self._checks = [rule for rule in self._rules if rule.kind in GATING]
        self.tries_left = max(_WORK // len(evaluation.items), 4)

    @cached_property
    def _recalculator(self) -> Recalculator:
        run = Run(self._record, calculating=True)
        run.void(self._voided)
        return Recalculator(self._pack, self._record, self._rules, run)

    @cached_property
    def _usual_objections(self) -> set[RuleAndRow]:
        return self._objections()

    def _copied(self, item: Item, parent: Item | None) -> Item:
        twin = self._copies[item] = Item(item.field, parent, item.key)
        twin.readings = copy(item.readings)
        for name, value in item.items():
            if item.field.fields[name].type == "list":
                value = [self._copied(row, twin) for row in value]
            elif isinstance(value, Item) and not isinstance(value, Link):
                value = self._copied(value, twin)
            twin[name] = value
        return twin

    def typed_figures(self) -> list[Read]:
        """Those that the standards rest on, and the limits on record."""
        facts = self._evaluation.record.facts
        search = ReadSearch(lambda read: self._is_typed(*read), self._may_be_typed, calculated=True)
        standards = [rule for rule in self._rules if rule.kind == "standard"]
        judged = (each for each in judge(standards, self._evaluation.released) if each.outcome == "met")
        reads = [read for each in judged for read in search.among(search.reads(each.rule.require, each.env))]
        limits = facts["limits"].values() if "limits" in facts.readings else ()
        reads += [(limit, name) for limit in limits for name in limit]
        return [read for read in dict.fromkeys(reads) if self._is_typed(*read)]

    def _may_be_typed(self, field: Field) -> bool:
        holders = (items for holder, items in self._evaluation.by_field.items() if field in holder.fields.values())
        return any(self._is_typed(item, field.name) for items in holders for item in items)

    def _is_typed(self, item: Item, name: str) -> bool:
        if item not in self._copies or name not in item.readings or item.field.fields[name].type != "quantity":
            return False
        lists = (row.parent[row.field.name] for row in item.lineage() if row.parent is not None and row.key)
        return bool(item.get(name)) and all(len(rows) <= _LONGEST_TYPED_LIST for rows in lists)

    def slip_in(self, read: Read) -> Slip | None:
        item, name = read
        field = item.field.fields[name]
        for value, written in self._ordinary_slips(item, name):
            if not bound_broken(field, value) and self._would_fail(self._copies[item], name, value):
                return Slip(bare(field_noun(field.label, item, subject=None)), self._evaluation.source(read), written)
        return None

    def _ordinary_slips(self, item: Item, name: str) -> Iterator[tuple[Decimal, str]]:
        """What the field sheet might really show: each value, and how it would be written."""
        number, unit = item.readings[name].number, item.readings[name].unit
        if number is None or unit is None or unit.to_base(number) != item[name]:
            return
        others = [(number.scaleb(1), unit), (number.scaleb(-1), unit)]
        for group in self._pack.judging.mistaken_units:
            if unit.symbol in group:
                found = (find_unit(symbol, unit.kind) for symbol in group)
                others += [(number, other) for other in found if other and other != unit]
        for figure, other in others:
            yield other.to_base(figure), f"{number_text(figure)} {other.shown}".rstrip()

    def _would_fail(self, item: Item, name: str, value: Decimal) -> bool:
        """A figure that the other rules would object to is not one that the field sheet could show."""
        self.tries_left -= 1
        if self.tries_left < 0:
            return False
        supposed = Supposition(((item, name, value),))
        if self._recalculator.conclusion(self._recalculator.under(supposed)) != "fails":
            return False
        with with_values(supposed.values):
            objections = self._objections()
        return not objections or objections <= self._usual_objections

    def _objections(self) -> set[RuleAndRow]:
        """The conditions that the facts, as they now are, break or leave to a reviewer."""
        run = Run(self._record)
        run.void(self._voided)
        judged = judge(self._checks, run)
        run.memo.clear()  # The run refers to itself, so its values would otherwise wait for the garbage collector.
        return {(each.rule.id, each.path) for each in judged if each.outcome in ("violated", "review")}
