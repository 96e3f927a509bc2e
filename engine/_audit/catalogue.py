"""Reads the catalogue of known mistakes."""

import math
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from ...calc.equation import equations
from .._intake import PackEntry, Text, Tree, errors_at, read_yaml
from .._language import read_formula
from .._model import Term, Unreadable, refusal, suggest

_KEYS = (
    *("id", "family", "text", "rewrite", "formulas", "inputs", "water_as_mercury", "concentration_times"),
    *("instead", "voided", "leave_out", "round_to"),
)


class Mistake(NamedTuple):
    """docs/audit.md describes the keys. With its defaults, it changes nothing."""

    id: str = ""
    family: str = ""
    text: str = ""
    rewrite: Mapping[str, Decimal] = {}
    formulas: Mapping[str, Term] = {}
    inputs: Mapping[str, Mapping[float, float]] = {}
    water_as_mercury: bool = False
    concentration_times: float | None = None
    instead: Mapping[str, Mapping[str, Text]] = {}
    voided: str = ""
    leave_out: str = ""
    round_to: tuple[int, ...] = ()


def read_catalogue(path: Path) -> list[Mistake]:
    return [
        _mistake(PackEntry(row, "mistake", _KEYS))
        for row in PackEntry(read_yaml(path), "catalogue", ("mistakes",)).rows("mistakes")
    ]


def _mistake(entry: PackEntry) -> Mistake:
    formulas = {}
    for name, formula in _texts(entry.mapping("formulas")).items():
        with errors_at(formula):
            formulas[name] = _formula(name, formula)
    times = entry.optional("concentration_times")
    try:
        return Mistake(
            id=str(entry.text("id")),
            family=str(entry.text("family")),
            text=entry.prose("text"),
            rewrite={str(old): Decimal(_finite(new)) for old, new in _texts(entry.mapping("rewrite")).items()},
            formulas=formulas,
            inputs={symbol: _numbers(values) for symbol, values in entry.mapping("inputs").items()},
            water_as_mercury=entry.flag("water_as_mercury"),
            concentration_times=_finite(times) if times else None,
            instead={procedure: _texts(results) for procedure, results in entry.mapping("instead").items()},
            voided=entry.one_of("voided", ("included", "left_out"), ""),
            leave_out=entry.prose("leave_out"),
            round_to=tuple(map(int, entry.texts("round_to"))),
        )
    except ValueError as error:
        raise refusal(entry.place, f"A number is due here: {error}.", "Write a plain number.") from None


def _formula(name: str, formula: str) -> Term:
    equation = equations().get(name)
    if equation is None:
        raise Unreadable(f"There is no equation '{name}'.", suggest(name, equations()))
    try:
        return read_formula(str(formula), tuple(equation.inputs))
    except Unreadable:
        cure = f"Use its symbols, {', '.join(equation.inputs)}, and check the functions."
        raise Unreadable(f"'{formula}' cannot stand for {name}.", cure) from None


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(text)
    return number


def _numbers(tree: Tree) -> dict[float, float]:
    return {_finite(old): _finite(new) for old, new in _texts(tree).items()}


def _texts(tree: Tree) -> dict[str, Text]:
    entry = PackEntry(tree, "mapping", None)
    return {key: entry.text(key) for key in entry.tree}
