"""Works out a formula for all the rows of a long sum at once."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from .._model import Applied, Step, Term

Values = Any  # A float, or an array of one for each row.


def column_of(step: Step) -> Values:
    assert step.column
    return np.array(step.column())


def for_each_row(function: Callable[..., float], *values: Values) -> Values:
    if not any(isinstance(each, np.ndarray) for each in values):
        return function(*values)
    return np.array(list(map(function, *(each.tolist() for each in np.broadcast_arrays(*values)))))


def worked_out_for_rows(term: Term, value_of: Callable[[str], Values]) -> Values:
    if not isinstance(term, Applied):
        return value_of(term) if isinstance(term, str) else float(term)
    parts = [worked_out_for_rows(part, value_of) for part in term.parts]
    with np.errstate(all="raise", under="ignore"):
        if term.notation.ufunc:
            ufunc = getattr(np, term.notation.ufunc)
            return ufunc(*parts) if ufunc.nin == 1 else reduce(ufunc, parts)
        try:
            return term.notation.in_floats(*parts)
        except (TypeError, ValueError):  # The signs take arrays, but a function such as `round` does not.
            return for_each_row(term.notation.in_floats, *parts)


def total_of(values: Values, rows: int) -> float:
    """A single value is that of every row."""
    return float(values.sum() if isinstance(values, np.ndarray) else values * rows)
