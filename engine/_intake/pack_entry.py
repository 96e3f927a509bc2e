"""Reads one mapping of a pack file, with errors that point at its lines."""

from collections.abc import Iterable

from .._model import InputError, Place, Problem, Unreadable, refusal, suggest
from .tree import Map, Seq, Text, Tree, place_of

_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


class ProblemList(list[Problem]):
    def noting(self, place: Place) -> "_Noting":
        """A context that notes a fault and goes on, so that an author sees all of them at once."""
        return _Noting(self, place)

    def refuse(self) -> None:
        """Raises them all, if there are any."""
        if self:
            raise InputError(self)


# Loading a pack enters thousands of these two contexts, and a class takes a third of the time of a generator.
class _Noting:
    __slots__ = ("_place", "_problems")

    def __init__(self, problems: ProblemList, place: Place) -> None:
        self._problems = problems
        self._place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool | None:
        if error is None:
            return False
        if isinstance(error, Unreadable):
            self._problems.append(error.at(self._place))
        elif isinstance(error, InputError):
            self._problems.extend(error.problems)
        elif isinstance(error, RecursionError):  # Everything further up the chain would only repeat this.
            cause = "This rests on too long a chain of definitions."
            problem = Problem(self._place, cause, "Shorten it, as with a `sum` over a list.")
            raise InputError([*self._problems, problem]) from None
        else:
            return False
        return True


class errors_at:
    """A context that raises an `Unreadable` from within it as an `InputError` at the text's place."""

    __slots__ = ("_text",)

    def __init__(self, text: Text) -> None:
        self._text = text

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error is not None and isinstance(error, Unreadable):
            raise InputError([error.at(self._text.place)]) from None


def in_long_form(tree: Tree) -> Tree:
    """An expression written alone stands for `{is: expression}`."""
    if not isinstance(tree, Text):
        return tree
    mapping = Map(tree.place)
    mapping["is"] = tree
    return mapping


class PackEntry:
    """One mapping, such as a rule. `what` names it in errors. It may have only `keys`, or any if those are None."""

    def __init__(self, tree: Tree, what: str, keys: Iterable[str] | None) -> None:
        if not isinstance(tree, Map):
            raise refusal(tree.place, f"This {what} is not a mapping.", "Write it as `key: value` lines.")
        self.tree = tree
        self.what = what
        self.place = tree.place
        if keys is not None and (unknown := tree.keys() - keys):
            raise InputError(
                Problem(place_of(key, tree), f"'{key}' is not a key of a {what}.", suggest(key, keys))
                for key in tree
                if key in unknown
            )

    def optional(self, key: str) -> Text | None:
        if key not in self.tree:
            return None
        value = self.tree[key]
        if not isinstance(value, Text):
            raise refusal(value.place, f"`{key}` must be text.", "If it starts with [ or {, put it in quotes.")
        return value or None

    def text(self, key: str) -> Text:
        if value := self.optional(key):
            return value
        raise refusal(self.place, f"This {self.what} has no `{key}`.", "Add it.")

    def prose(self, key: str, default: str = "") -> str:
        """A text on one line, with single spaces."""
        if key not in self.tree and not default:
            return ""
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
        if key not in self.tree:
            return ()
        texts = []
        for value in self.rows(key):
            if not isinstance(value, Text):
                raise refusal(value.place, f"`{key}` must list texts.", "Put each in quotes.")
            texts.append(value)
        return tuple(texts)

    def strings(self, key: str) -> tuple[str, ...]:
        """As `texts`, each on one line and without its place."""
        return tuple(" ".join(text.split()) for text in self.texts(key)) if key in self.tree else ()

    def mapping(self, key: str) -> Map:
        value = self.tree.get(key) or Map(self.place)
        if not isinstance(value, Map):
            raise refusal(value.place, f"`{key}` must be a mapping.", "Write it as `name: ...` lines.")
        return value
