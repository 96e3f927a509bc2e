"""Says why something is not known, and what to ask the tester for."""

from collections.abc import Iterable, Iterator

from .._language import Link, field_noun, within
from .._model import (
    Absent,
    Cause,
    Field,
    Impossible,
    Item,
    Need,
    NoRows,
    NotReleased,
    Review,
    Uncovered,
    listing,
    sentences,
)

_LONGEST_LIST = 22  # In words.


def needs_of(causes: Iterable[Cause]) -> tuple[Need, ...]:
    needs: list[Need] = []
    for cause in causes:
        if isinstance(cause, Absent) and isinstance(cause.item, Link) and cause.item.turns_on_verdict(cause.name):
            needs += needs_in(cause.item)
        elif isinstance(cause, Absent):
            field = cause.item.field.fields[cause.name]
            unread = cause.item.readings.get(cause.name)
            label = f"{field.label} (given as '{unread.text}')" if unread else field.label
            needs.append(
                Need(cause.item.path_to(cause.name), label, cause.item.label, attestation=field.type == "yes_no")
            )
        elif isinstance(cause, Uncovered):
            needs.append(Need(path=cause.needed, label=cause.needed, owner=""))
        elif isinstance(cause, NoRows):
            needs.append(Need(path=cause.what, label=f"at least one of {cause.what}", owner=""))
    return tuple(dict.fromkeys(needs))


def needs_in(link: Link) -> Iterator[Need]:
    """What the linked record lacks, as the linking one asks for it."""
    other = link.review
    for need in dict.fromkeys(need for each in other.findings if each.deciding for need in each.needs):
        owner = need.owner if need.record else ", ".join(filter(None, (f"test '{other.id}'", need.owner)))
        yield need._replace(path=link.path_to(need.path), owner=owner, record=need.record or other.id)


def verdict_in_words(other: Review) -> str:
    return f"the {other.about.short} test '{other.id}' is {other.verdict.replace('_', ' ')}"


def why_unknown(causes: Iterable[Cause], subject: Item | None, opening: str = "") -> str:
    """`opening` is such as `the mass cannot be calculated`. Without it, the words are those for a rule."""
    absent: dict[object, list[Absent | str]] = {}  # By field, since one is often absent from many rows.
    impossible, held, unsettled = [], [], []
    for cause in causes:
        match cause:
            case Absent(Link() as link, name) if link.turns_on_verdict(name):
                unsettled.append(verdict_in_words(link.review))
            case Absent(item, name):
                absent.setdefault(item.field.fields[name], []).append(cause)
            case NoRows(what):
                absent[what] = [f"any of {what}"]
            case Uncovered(why):
                unsettled.append(why)
            case Impossible(why):
                impossible.append(why)
            case NotReleased(label):
                held.append(f"the {label}")
    if impossible:
        return sentences([opening, f"the data are physically impossible: {_a_few(impossible, 'and')}"])
    opening = opening or "this cannot be judged"
    if absent:
        return f"{opening}, as the record does not give {_list_of_absent(list(absent.values()), subject)}"
    if unsettled:
        return f"{opening}, as {_a_few(unsettled, 'and')}"
    return f"this is not judged until {listing(list(dict.fromkeys(held)))} can be given"


def _list_of_absent(by_field: list[list[Absent | str]], subject: Item | None) -> str:
    ordered = [cause for causes in by_field for cause in dict.fromkeys(causes)]
    if len(ordered) > 3:  # Name different fields before more rows of one.
        ordered = [causes[0] for causes in by_field]
        ordered += [cause for causes in by_field for cause in causes[1:]]
    return _a_few([_named(cause, subject) for cause in ordered[:3]], "or", total=len(ordered))


def _named(cause: Absent | str, subject: Item | None) -> str:
    if isinstance(cause, str):
        return cause
    field: Field = cause.item.field.fields[cause.name]
    if field.type != "yes_no":
        return field_noun(field.label, cause.item, subject)
    owner = within(cause.item, subject)
    return f"whether {field.label}" + (f" (for {owner})" if owner else "")


def _a_few(parts: list[str], word: str, total: int = 0) -> str:
    """As many as fit in a short sentence, and a count of the rest."""
    parts = list(dict.fromkeys(parts))
    total = max(total, len(parts))
    shown = parts[:3] if total == 3 else parts[:2]  # A third part is no longer than "1 more".
    while len(shown) > 1 and sum(len(each.split()) for each in shown) > _LONGEST_LIST:
        shown.pop()
    return listing([*shown, f"{total - len(shown):,} more"] if total > len(shown) else shown, word)
