"""Finds the field, row, rule or result that a scenario names in words."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...engine._judge import CHECKS
from ...engine._model import Field
from ...engine._packs import Pack
from .grammar import StepFailure, nearest, plain, splits, unquoted

HOLDER = " (?:of|for|in) "
EVERY = 0
_ORDINALS = {"first": 1, "second": 2, "third": 3, "fourth": 4, "fifth": 5, "sixth": 6, "last": -1}
_ROW = re.compile(rf'({"|".join(_ORDINALS)}|every) (.+)|(.+?) (?:at )?"(.*)"|(.+) ([1-9][0-9]{{0,8}})')
_ASIDE = ("reported", "limits", "approvals")  # Their labels repeat those of measurements, so they must be named.


class Hop(NamedTuple):
    """One field on the way from the record. `row` picks from a list: by key, by position from 1, or all."""

    field: Field
    row: str | int | None = None

    def pick(self, keys: list[str]) -> list[int]:
        row, everything = self.row, list(range(len(keys)))
        if isinstance(row, str):
            found = [at for at in everything if plain(keys[at]) in (row, f"{row}:00")]
        elif row:
            found = everything[-1:] if row < 0 else everything[row - 1 : row]
        else:
            found = everything if row == EVERY or len(keys) == 1 else []
        if not found:
            known = ", ".join(f'"{key}"' for key in keys[:12]) or "none"
            asked = "Say which" if row is None else "There is no such"
            raise StepFailure(f"{asked} {self.field.item_label}. The record has {known}.")
        return found


Route = tuple[Hop, ...]


def route_to(text: str, record: Field) -> Route:
    routes = _routes(" ".join(text.casefold().split()), record)
    if len(routes) > 1:
        raise StepFailure(f"'{text}' could be: {'; or '.join(map(_spoken, routes))}.")
    if not routes:
        head = next(splits(text, " (?:of|for|in) (?=[a-z ]+ _)"), (text,))[0]
        known = (label for label, _ in _labels(record))
        raise StepFailure(f"Nothing in the record is labelled '{text}'. {nearest(plain(head), known)}")
    return routes[0]


def route_to_holder(text: str, record: Field) -> Route:
    route = route_to(text, record)
    if route[-1].field.type not in ("group", "list"):
        raise StepFailure(f"'{text}' is not a row or a group.")
    return route


def _spoken(route: Route) -> str:
    return " of ".join(f"the {hop.field.item_label}" for hop in reversed(route))


@lru_cache(maxsize=16384)
def _routes(text: str, scope: Field) -> tuple[Route, ...]:
    """A reading that leaves out no holder is preferred to those that do."""
    found = sorted(_readings(text, scope), key=lambda reading: reading[1])
    complete = [route for route, skipped in found if not skipped]
    return tuple(dict.fromkeys(complete or [route for route, _ in found]))


def _readings(text: str, scope: Field) -> Iterator[tuple[Route, int]]:
    for route in _named(text, scope):
        yield route, len(route) - 1
    for inner, outer in splits(text, HOLDER):
        for route in _named(outer, scope):
            if route[-1].field.type in ("group", "list"):
                for rest, skipped in _readings(inner, route[-1].field):
                    yield route + rest, skipped + len(route) - 1


def _named(text: str, scope: Field) -> Iterator[Route]:
    name = plain(unquoted(plain(text)))
    yield from (route for label, route in _labels(scope) if label == name)
    if match := _ROW.fullmatch(name):
        order, item = match[1], match[2] or match[3] or match[5]
        row: str | int
        if order:
            row = _ORDINALS.get(order, EVERY)
        elif match[3]:
            row = plain(match[4])
        else:
            row = int(match[6])
        for label, (*outer, last) in _labels(scope):
            if last.field.type == "list" and label == item == plain(last.field.item_label):
                yield (*outer, Hop(last.field, row))


@lru_cache(maxsize=4096)
def _labels(scope: Field) -> tuple[tuple[str, Route], ...]:
    found = []
    for field in scope.fields.values():
        here: Route = (Hop(field),)
        found += [(label, here) for label in dict.fromkeys(map(plain, (field.label, field.item_label)))]
        if field.type in ("group", "list") and field.name not in _ASIDE:
            found += [(label, here + route) for label, route in _labels(field)]
    return tuple(found)


def rule_named(name: str, titles: dict[str, str]) -> str:
    """The id of the rule with this title or id. `titles` is by id."""
    found = [name] if name in titles else [rule for rule, title in titles.items() if plain(title) == plain(name)]
    if len(found) > 1:
        raise StepFailure(f"Several rules have this title. Use an id: {', '.join(found)}.")
    if not found:
        raise StepFailure(f'No rule is called "{name}". {nearest(name, titles.values())}')
    return found[0]


def titles_of(pack: Pack) -> dict[str, str]:
    return {name: texts[0] for name, texts in CHECKS.items()} | {rule.id: rule.title for rule in pack.rules}


def results_labelled(text: str, pack: Pack) -> list[str]:
    name = plain(unquoted(plain(text)))
    labels = {result: plain(spec.definition.label) for result, spec in pack.results.items()}
    found = [result for result, label in labels.items() if label == name]
    if not found:
        raise StepFailure(f"No result is labelled '{text}'. {nearest(name, labels.values())}")
    return found
