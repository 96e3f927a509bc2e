"""Reads one mapping of a pack file, with errors that point at its lines."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from .._model import InputError, Place, Problem, Unreadable, refusal, suggest
from .tree import Map, Seq, Text, Tree, place_of

_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


class Problems(list[Problem]):
    @contextmanager
    def noting(self, place: Place) -> Iterator[None]:
        """Notes a fault and goes on, so that an author sees all of them at once."""
        try:
            yield
        except Unreadable as fault:
            self.append(fault.at(place))
        except InputError as error:
            self.extend(error.problems)
        except RecursionError:  # Everything further up the chain would only repeat this.
            cause = "This rests on too long a chain of definitions."
            raise InputError([*self, Problem(place, cause, "Shorten it, as with a `sum` over a list.")]) from None

    def refuse(self) -> None:
        """Raises them all, if there are any."""
        if self:
            raise InputError(self)


@contextmanager
def at(text: Text) -> Iterator[None]:
    """Raises an `Unreadable` from within as an `InputError` at the text's place."""
    try:
        yield
    except Unreadable as fault:
        raise InputError([fault.at(text.place)]) from None


def in_long_form(tree: Tree) -> Tree:
    """An expression written alone stands for `{is: expression}`."""
    if not isinstance(tree, Text):
        return tree
    mapping = Map(tree.place)
    mapping["is"] = tree
    return mapping


class Entry:
    """One mapping, such as a rule. `what` names it in errors. It may have only `keys`, or any if those are None."""

    def __init__(self, tree: Tree, what: str, keys: Iterable[str] | None) -> None:
        if not isinstance(tree, Map):
            raise refusal(tree.place, f"This {what} is not a mapping.", "Write it as `key: value` lines.")
        self.tree = tree
        self.what = what
        self.place = tree.place
        if keys is not None and (unknown := [key for key in tree if key not in keys]):
            raise InputError(
                Problem(place_of(key, tree), f"'{key}' is not a key of a {what}.", suggest(key, keys))
                for key in unknown
            )

    def optional(self, key: str) -> Text | None:
        value = self.tree.get(key)
        if value is not None and not isinstance(value, Text):
            raise refusal(value.place, f"`{key}` must be text.", "If it starts with [ or {, put it in quotes.")
        return value or None

    def text(self, key: str) -> Text:
        if value := self.optional(key):
            return value
        raise refusal(self.place, f"This {self.what} has no `{key}`.", "Add it.")

    def prose(self, key: str, default: str = "") -> str:
        """A text on one line, with single spaces."""
        return " ".join((self.optional(key) or default).split())

    def one_of(self, key: str, options: Iterable[str], default: str | None = None) -> str:
        value = self.text(key) if default is None else self.optional(key)
        if value is not None and value not in options:
            raise refusal(value.place, f"'{value}' is not a possible `{key}`.", suggest(value, options))
        return str(value or default)

    def flag(self, key: str, default: bool = False) -> bool:
        if key not in self.tree or self.optional(key) is None:
            return default
        return _FLAGS[self.one_of(key, _FLAGS)]

    def rows(self, key: str) -> list[Tree]:
        """A list, or one value alone."""
        value = self.tree.get(key)
        if isinstance(value, Seq):
            return value
        return [value] if value else []

    def texts(self, key: str) -> tuple[Text, ...]:
        """A list of texts, or one alone."""
        values = self.rows(key)
        for value in values:
            if not isinstance(value, Text):
                raise refusal(value.place, f"`{key}` must list texts.", "Put each in quotes.")
        return tuple(value for value in values if isinstance(value, Text))

    def strings(self, key: str) -> tuple[str, ...]:
        """As `texts`, each on one line and without its place."""
        return tuple(" ".join(text.split()) for text in self.texts(key)) if key in self.tree else ()

    def mapping(self, key: str) -> Map:
        value = self.tree.get(key) or Map(self.place)
        if not isinstance(value, Map):
            raise refusal(value.place, f"`{key}` must be a mapping.", "Write it as `name: ...` lines.")
        return value
