"""The figures that a record reports, each with our result for it."""

from collections.abc import Iterator

from .._evaluation import evaluation_of
from .._judge import ReportedFigure, reported_reading
from .._language import result_key
from .._model import Review


def figures_of(review: Review) -> Iterator[ReportedFigure]:
    """In the order of the calculation."""
    evaluation = evaluation_of(review)
    for name, spec in evaluation.pack.results.items():
        for item in evaluation.by_field.get(spec.owner, ()):
            if reading := reported_reading(item, name):
                key = result_key(spec.definition, item)
                result = review.results.get(key) or review.provisional_results.get(key)
                readable = result if reading.number is not None else None
                yield ReportedFigure(
                    spec, item, key, reading, result=readable, provisional=key in review.provisional_results
                )
