"""What lint checks of the sentences in which a rule gives its reasons."""

import re
from collections.abc import Iterator
from decimal import Decimal

from .._intake import Text
from .._language import MONTHS, PLACEHOLDER, tokens
from .._model import InputError, Problem, units_spelled
from .._packs import Rule

_FIGURE = re.compile(r"(?<![\w.§(-])(?P<number>\d[\d,]*(?:\.\d+)?)(?![\d.]*\d) ?(?P<unit>%|[A-Za-z°µ][\w/]*)?")
_NAMED_BY_NUMBER = re.compile(r"(Equation|Method|Form|[Ss]ection|Ringelmann|item|CFR|subpart|Table)s? $")
_NOT_UNITS = ("in", "d", "s", "m", "f", "c", "k", "number")  # As often a word or a letter.


def faults_of_wording(rule: Rule, *, complete: bool) -> Iterator[Problem]:
    """With `complete`, the rule must also give every sentence that the engine cannot make well for it."""
    try:
        rule.compile_the_rest()
    except InputError as error:
        yield from error.problems
    written = rule.sentences.written
    for variant in (each for variants in written.values() for each in variants):
        if figure := _typed_limit(variant.text, rule):
            cure = "Write {limit}, or a definition in braces, so that the sentence follows the rule."
            yield Problem(variant.text.place, f"The sentence has the figure {figure} typed in.", cure)
        if rule.origin == "cross_check" and re.search(r"\b(is|are) required\b|\bmust\b", variant.text):
            yield Problem(variant.text.place, "A cross-check requires nothing.", "Say what would be expected.")
    if not complete or rule.caution:
        return
    if not rule.found:
        cure = "Add `found`, such as 'The pressure log has a gap'."
        yield Problem(rule.place, f"The rule '{rule.id}' has no heading for when it is not met.", cure)
    never_met = rule.require.unlabelled.is_literal
    due = ["not_met"] if never_met else ["met", "not_met"]
    lacking = [f"`{key}`" for key in due if key not in written]
    if lacking and (rule.origin == "cross_check" or not rule.require.is_simple):
        cause = f"The rule '{rule.id}' is more than a simple comparison, and lacks a sentence."
        yield Problem(rule.place, cause, f"Add {' and '.join(lacking)}.")


def _typed_limit(text: Text, rule: Rule) -> str | None:
    """A figure with a unit, or one that the rule's own expressions hold."""
    for placeholder in PLACEHOLDER.findall(text):
        expression, _, _ = placeholder.partition("|")
        if [token.kind for token in tokens(expression)][:-1] == ["number"]:  # The last token only marks the end.
            return str(placeholder)
    own = _numbers_in(rule)
    words = PLACEHOLDER.sub("…", text)
    for match in _FIGURE.finditer(words):
        if _NAMED_BY_NUMBER.search(words[: match.start()]):
            continue
        if _is_unit(match["unit"]):
            return match.group()
        if Decimal(match["number"].replace(",", "")) in own:
            return match["number"]
    return None


def _numbers_in(rule: Rule) -> set[Decimal]:
    numbers: set[Decimal] = set()
    for key in ("require", "when", "review_if"):
        if isinstance(source := rule.written.get(key), Text):
            numbers.update(Decimal(token.text) for token in tokens(source) if token.kind == "number")
    return numbers


def _is_unit(word: str | None) -> bool:
    if not word or word.lower() in _NOT_UNITS:
        return False
    return word in MONTHS or bool(units_spelled(word))
