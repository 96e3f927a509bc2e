"""Says in a sentence what hangs on a doubt. No sentence shows a number that the review does not show."""

from decimal import Decimal

from .._model import number_text, sentence
from .recalculating import MainResult, Recalculation
from .weighing import Effect, Weigher, Weight


def consequence_of(weight: Weight, weigher: Weigher, *, released: set[str], provisional: set[str]) -> str:
    """The sets are the keys of the results that the review shows."""
    effect, other = weight.effect, weight.effect.recalculation
    opening = sentence(weight.says) + (", and with the other doubts" if weight.with_others else "")
    if other is None:
        return f"{opening}, no result can be calculated, so a reviewer must settle this."
    change = ""
    if key := _most_moved(effect, weigher, released | provisional):
        change = _change(weigher.usual.results[key], other.results[key])
        change += " (provisional)" if key in provisional else ""
    if weight.matters:
        why = f"{opening}, {_why_it_matters(effect, other, weigher)}."
        return f"{why} {sentence(change)}." if change else why
    if change:
        return f"{opening}, {change}. That cannot change the verdict."
    if effect.conclusion == "fails":
        return f"{opening}, the test would still fail."
    if other.results and not any(isinstance(each.value, Decimal) for each in other.results.values()):
        return f"{opening}, there is no figure that tells against the result."
    return f"{opening}, the verdict would be the same."


def _most_moved(effect: Effect, weigher: Weigher, shown: set[str]) -> str | None:
    """The key of a result. One that has a limit comes before any that has none."""
    harms = effect.harm_to_results
    moved = [key for key in harms if harms[key] and key in shown]
    return max(moved, key=lambda key: (key in weigher.limit_scales, abs(harms[key])), default=None)


def _change(usual: MainResult, other: MainResult) -> str:
    before, after = (f"{number_text(each.rounded)} {each.spec.unit.shown}".rstrip() for each in (usual, other))
    if usual.rounded == other.rounded:
        return f"the {usual.label} would still be {after}"
    return f"the {usual.label} would be {after} in place of {before}"


def _why_it_matters(effect: Effect, other: Recalculation, weigher: Weigher) -> str:
    if effect.conclusion == weigher.conclusion and effect.worst and weigher.share is not None:
        result = weigher.usual.results[effect.worst]
        scale = "its limit" if effect.worst in weigher.limit_scales else "itself"
        if result.spec.unit.kind.name == "efficiency":
            scale = "the loss allowed"
        return f"the {result.label} is worse by more than {number_text((weigher.share * 100).normalize())} % of {scale}"
    for key, standard in other.standards.items():
        usual, comparison = weigher.usual.standards.get(key), standard.comparison
        if comparison is None or usual is None or usual.outcome == standard.outcome:
            continue
        if effect.conclusion == "fails":
            return f"the {comparison.label} is {'over' if comparison.is_upper_limit else 'under'} its limit"
        if effect.conclusion == "passes":
            return f"the {comparison.label} is within its limit, which it otherwise misses"
    return f"the test {effect.conclusion}"
