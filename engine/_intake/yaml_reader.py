"""Reads YAML into a tree whose scalars stay text, so that `10:30`, `7.10`, `NO` and `010` mean what they say."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml
from yaml import AliasEvent, MappingEndEvent, MappingStartEvent, ScalarEvent, SequenceEndEvent

from .._model import InputError, Place, Problem, make_tuple, refusal
from . import limits
from .decoding import read_document_text
from .tree import Map, Seq, Text, Tree, given_twice, quoted

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("~", "null", "Null", "NULL"))
_TAGS = frozenset(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "timestamp", "map", "seq"))
_NUMBER_SIGN = r"[ \t]+(#\d\S*)"
_new_str = str.__new__


def read_yaml(path: Path) -> Tree:
    return parse_yaml(read_document_text(path), str(path))


def parse_yaml(text: str, file: str) -> Tree:
    try:
        return _TreeBuilder(text.replace("\u00a0", " "), file).document()  # Pasted text has no-break spaces.
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):  # The parser's own limit, met while it looks ahead.
            raise limits.too_deep(Place(file)) from None
        from .yaml_faults import syntax_problem

        raise InputError([syntax_problem(error, text, file)]) from None
    except (yaml.YAMLError, UnicodeError):
        odd = yaml.reader.Reader.NON_PRINTABLE.search(text)
        place = Place(file, text.count("\n", 0, odd.start()) + 1 if odd else None)
        raise refusal(place, "This holds a character that is not text.", "Remove it, or save as UTF-8.") from None


class _Anchor:
    """A node that aliases may repeat, with the size and the depth that each repeat adds."""

    def __init__(self, tree: Tree, *, characters: int, values: int, height: int) -> None:
        self.tree = tree
        self.characters = characters
        self.values = values
        self.height = height


class _TreeBuilder:
    """Builds from the parser's events, so that a limit stops the work at the point where it is passed."""

    def __init__(self, text: str, file: str) -> None:
        self.next_event: Callable[[], Any] = _Loader(text).get_event
        self.file = file
        self.line_index = -1  # Of the last event, from 0.
        self.place = Place(file)  # Events on one line share it.
        self.text = text
        self.has_number_signs = any(f"#{digit}" in text for digit in range(10))
        self.problems: list[Problem] = []
        self.anchors: dict[str, _Anchor] = {}
        self.characters = self.values = self.deepest = 0  # As if every alias were written out.

    def document(self) -> Tree:
        documents: list[Tree] = []
        while type(event := self.next_event()) is not yaml.StreamEndEvent:
            if type(event) is not yaml.DocumentStartEvent:
                continue
            tree = self.node(self.next_event(), depth=0)
            if tree == "":  # An empty document, as after a closing `---`.
                continue
            if documents:
                raise refusal(tree.place, "A second document starts here.", "Keep one to a file, or remove '---'.")
            documents.append(tree)
        if self.problems:
            raise InputError(self.problems[: limits.PROBLEMS])
        return documents[0] if documents else Map(Place(self.file, 1))

    def node(self, event: Any, depth: int) -> Tree:
        """A rule pack has thousands of scalars, so a plain one is made here with no further call in Python."""
        if event.start_mark.line != self.line_index:
            self.line_index = event.start_mark.line
            self.place = make_tuple(Place, (self.file, self.line_index + 1, None, None))
        kind = type(event)
        if kind is AliasEvent:
            return self.alias(str(event.anchor), depth)
        if event.anchor or event.tag:
            return self.with_anchor_or_tag(event, depth)
        self.values += 1
        if self.values > limits.RECORD_VALUES:
            raise limits.too_many_values(self.place)
        if kind is ScalarEvent:
            value = event.value
            self.characters += len(value)
            if self.has_number_signs:
                self.check_number_sign(event)
            text = _new_str(Text, "" if value in _NULLS and not event.style else value)
            text.place = self.place
            return text
        self.check_depth(depth + 1)
        return self.mapping(depth + 1) if kind is MappingStartEvent else self.sequence(depth + 1)

    def with_anchor_or_tag(self, event: Any, depth: int) -> Tree:
        if event.tag and event.tag not in _TAGS:
            self.problems.append(Problem(self.place, f"The tag {quoted(event.tag)} has no meaning here.", "Remove it."))
        anchor = event.anchor
        event.anchor = event.tag = None
        characters, values, deepest = self.characters, self.values, self.deepest
        self.deepest = depth
        tree = self.node(event, depth)
        if anchor:
            self.anchors[anchor] = _Anchor(
                tree, characters=self.characters - characters, values=self.values - values, height=self.deepest - depth
            )
        self.deepest = max(deepest, self.deepest)
        return tree

    def alias(self, name: str, depth: int) -> Tree:
        if name not in self.anchors:
            cause = f"The alias {quoted('*' + name)} refers to nothing complete before it."
            raise refusal(self.place, cause, "Write the value out, or put quotes around text that starts with '*'.")
        anchor = self.anchors[name]
        self.characters += anchor.characters
        self.values += anchor.values
        if self.characters > limits.RECORD_BYTES or self.values > limits.RECORD_VALUES:
            raise refusal(self.place, "The aliases expand past the largest size of a record.", "Use fewer aliases.")
        self.check_depth(depth + anchor.height)
        return anchor.tree

    def check_depth(self, depth: int) -> None:
        if depth > limits.NESTING:
            raise limits.too_deep(self.place)
        if depth > self.deepest:
            self.deepest = depth

    def check_number_sign(self, scalar: Any) -> None:
        """Refuses `Station #41`, which YAML would read as `Station`."""
        if not scalar.style and (cut := re.compile(_NUMBER_SIGN).match(self.text, scalar.end_mark.index)):
            cause = f"YAML takes {quoted(cut[1])} for a comment, so it would be lost."
            cure = "Put quotes around the whole value or, if it is a comment, a space after the #."
            self.problems.append(Problem(self.place, cause, cure))

    def sequence(self, depth: int) -> Seq:
        rows = Seq(self.place)
        while type(event := self.next_event()) is not SequenceEndEvent:
            rows.append(self.node(event, depth))
        return rows

    def mapping(self, depth: int) -> Map:
        mapping = Map(self.place)
        merged: list[Tree] = []
        next_event, node = self.next_event, self.node
        last_key, last_event = "", None  # Of the last value, which a comma may have cut short.
        while type(key_event := next_event()) is not MappingEndEvent:
            key = node(key_event, depth)
            value_event = next_event()
            value = node(value_event, depth)
            if type(key) is not Text:
                self.problems.append(Problem(key.place, "A list or mapping stands for a key.", "Use a plain name."))
                last_event = None
            elif value == "" and _splits_number(last_event, key_event):
                mapping[last_key] = Text(f"{mapping[last_key]},{key}", key.place)
                last_event = key_event
            elif key == "<<":
                merged += value if isinstance(value, Seq) else [value]
                last_event = None
            else:
                if key in mapping:
                    self.problems.append(given_twice(key, key.place))
                mapping[key] = value
                last_key, last_event = key, value_event
        for source in merged:
            if isinstance(source, Map):
                mapping.update({key: value for key, value in source.items() if key not in mapping})
            else:
                self.problems.append(Problem(source.place, "'<<' merges only mappings.", "Name one with an alias."))
        return mapping


def _splits_number(before: Any, after: Any) -> bool:
    """Whether YAML took the comma of `{volume: 10,000 gal}` for the end of an entry."""
    return (
        {type(before), type(after)} == {ScalarEvent}
        and not (before.style or after.style)
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
        and after.start_mark.index == before.end_mark.index + 1
        and after.start_mark.line == before.end_mark.line
    )
