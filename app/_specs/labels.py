"""Finds the field, row, rule or result that a scenario names in words."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...engine._judge import CHECKS
from ...engine._model import Field
from ...engine._packs import Pack
from .grammar import StepFailure, nearest, parts, plain, splits, unquoted

HOLDER = " (?:of|for|in) "
EVERY = 0
_LAST = -1
_ORDINALS = {"first": 1, "second": 2, "third": 3, "fourth": 4, "fifth": 5, "sixth": 6, "last": _LAST, "every": EVERY}
_ROW_BY_ORDER = re.compile(rf"(?P<order>{'|'.join(_ORDINALS)}) (?P<item>.+)")
_ROW_BY_KEY = re.compile(r'(?P<item>.+?) (?:at )?"(?P<key>.*)"')
_ROW_BY_NUMBER = re.compile(r"(?P<item>.+) (?P<number>[1-9][0-9]{0,8})")
# The labels within these repeat those of measurements, so a step must name the group too.
_NAMED_ONLY = ("reported", "limits", "approvals")


class RouteSegment(NamedTuple):
    """One field on the way from the record. `row` picks from a list: by key, by position from 1, or all."""

    field: Field
    row: str | int | None = None

    def pick(self, keys: list[str]) -> list[int]:
        """The positions of the rows that are meant, given every row's key."""
        row = self.row
        everything = list(range(len(keys)))
        if isinstance(row, str):
            found = [at for at in everything if plain(keys[at]) in (row, f"{row}:00")]  # A time may lack its seconds.
        elif row is None:
            found = everything if len(keys) == 1 else []
        elif row == EVERY:
            found = everything
        elif row == _LAST:
            found = everything[-1:]
        else:
            found = everything[row - 1 : row]
        if not found:
            known = ", ".join(f'"{key}"' for key in keys[:12]) or "none"
            asked = "Say which" if row is None else "There is no such"
            raise StepFailure(f"{asked} {self.field.item_label}. The record has {known}.")
        return found


Route = tuple[RouteSegment, ...]


def route_to(text: str, record: Field) -> Route:
    routes = _routes(" ".join(text.casefold().split()), record)
    if len(routes) > 1:
        raise StepFailure(f"'{text}' could be: {'; or '.join(map(_in_words, routes))}.")
    if not routes:
        head, *_ = parts(text, " (?:of|for|in) (?=[a-z ]+ _)")  # Up to a holder that is named in quotes.
        known = (label for label, _ in _labels(record))
        raise StepFailure(f"Nothing in the record is labelled '{text}'. {nearest(plain(head), known)}")
    return routes[0]


def route_to_holder(text: str, record: Field) -> Route:
    route = route_to(text, record)
    if route[-1].field.type not in ("group", "list"):
        raise StepFailure(f"'{text}' is not a row or a group.")
    return route


def _in_words(route: Route) -> str:
    return " of ".join(f"the {segment.field.item_label}" for segment in reversed(route))


@lru_cache(maxsize=16384)
def _routes(text: str, scope: Field) -> tuple[Route, ...]:
    """Those on which the text names every holder, if there are any. Otherwise all, by the fewest left unnamed."""
    found = sorted(_candidates(text, scope), key=lambda each: each.unnamed)
    complete = [each for each in found if each.unnamed == 0]
    return tuple(dict.fromkeys(each.route for each in complete or found))


class _CandidateRoute(NamedTuple):
    route: Route
    unnamed: int  # How many of the groups and lists on the way the text leaves out.


def _candidates(text: str, scope: Field) -> Iterator[_CandidateRoute]:
    """The text as one label, and as `INNER of OUTER` at each place where it can be cut."""
    for route in _named(text, scope):
        yield _CandidateRoute(route, len(route) - 1)
    for inner, outer in splits(text, HOLDER):
        for route in _named(outer, scope):
            if route[-1].field.type in ("group", "list"):
                for rest in _candidates(inner, route[-1].field):
                    yield _CandidateRoute(route + rest.route, rest.unnamed + len(route) - 1)


def _named(text: str, scope: Field) -> Iterator[Route]:
    """The fields that have this label, and the rows that it names."""
    name = _bare_label(text)
    yield from (route for label, route in _labels(scope) if label == name)
    if row := _row_named(name):
        item, which = row
        for label, (*outer, last) in _labels(scope):
            if last.field.type == "list" and label == item == plain(last.field.item_label):
                yield (*outer, RouteSegment(last.field, which))


def _row_named(name: str) -> tuple[str, str | int] | None:
    """What a row is called, and which one it is: from `first tank`, `tank "87"` or `tank 2`."""
    if match := _ROW_BY_ORDER.fullmatch(name):
        return match["item"], _ORDINALS[match["order"]]
    if match := _ROW_BY_KEY.fullmatch(name):
        return match["item"], plain(match["key"])
    if match := _ROW_BY_NUMBER.fullmatch(name):
        return match["item"], int(match["number"])
    return None


def _bare_label(text: str) -> str:
    """Its article may stand inside or outside the quotes."""
    return plain(unquoted(plain(text)))


@lru_cache(maxsize=4096)
def _labels(scope: Field) -> tuple[tuple[str, Route], ...]:
    """Every label at any depth within the scope, with its route."""
    found = []
    for field in scope.fields.values():
        here: Route = (RouteSegment(field),)
        found += [(label, here) for label in dict.fromkeys(map(plain, (field.label, field.item_label)))]
        if field.type in ("group", "list") and field.name not in _NAMED_ONLY:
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
    """By id, of the pack's rules and the engine's own checks."""
    return {name: texts[0] for name, texts in CHECKS.items()} | {rule.id: rule.title for rule in pack.rules}


def results_labelled(text: str, pack: Pack) -> list[str]:
    name = _bare_label(text)
    labels = {result: plain(spec.definition.label) for result, spec in pack.results.items()}
    found = [result for result, label in labels.items() if label == name]
    if not found:
        raise StepFailure(f"No result is labelled '{text}'. {nearest(name, labels.values())}")
    return found
