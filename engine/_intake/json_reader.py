"""Reads JSON into a tree, keeping each number's digits and each value's line."""

import json
import re
from pathlib import Path

from .._model import InputError, Place, Problem, refusal
from . import limits
from .decoding import read_document_text
from .tree import Map, Numeric, Seq, Text, Tree, given_twice

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[\[\]{}\n]|[^\s,:\[\]{}"]+')
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")


def read_json(path: Path) -> Tree:
    text = read_document_text(path)
    return parse_json(text if text.strip() else "{}", str(path))


def parse_json(text: str, file: str) -> Tree:
    try:
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)  # Only to check the syntax.
    except json.JSONDecodeError as error:
        cause = f"This is not valid JSON: {error.msg.removesuffix(' at')} at column {error.colno}."
        cure = "Check the commas, quotes and brackets. JSON allows no comments, and no comma after a last entry."
        raise refusal(Place(file, error.lineno), cause, cure) from None
    except RecursionError:
        raise limits.too_deep(Place(file)) from None
    return _build(text, file)


def _build(text: str, file: str) -> Tree:
    """The tree of valid JSON, from its tokens. Python's own parser does not give their lines."""
    line = 1
    place = Place(file, line)
    top = Seq(place)
    unclosed: list[Map | Seq] = [top]
    key: Text | None = None
    problems: list[Problem] = []
    values = 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
            place = Place(file, line)
            continue
        if token in ("]", "}"):
            unclosed.pop()
            continue
        values += 1
        if values > limits.RECORD_VALUES:
            raise limits.too_many_values(place)
        node = _node(token, place)
        parent = unclosed[-1]
        if isinstance(parent, Seq):
            parent.append(node)
        elif key is not None:
            parent[key] = node
            key = None
        else:
            key = Text(str(node), place)
            if key in parent:
                problems.append(given_twice(key, place))
        if not isinstance(node, Text):
            unclosed.append(node)
            if len(unclosed) - 1 > limits.NESTING:
                raise limits.too_deep(place)
    if problems:
        raise InputError(problems[: limits.PROBLEMS])
    return top[0]


def _node(token: str, place: Place) -> Tree:
    if token in ("[", "{"):
        return Seq(place) if token == "[" else Map(place)
    if token == "null":
        return Text("", place)
    if not token.startswith('"'):
        return Numeric(token, place) if token[-1].isdigit() else Text(token, place)
    text = json.loads(token)
    if _HALF_CHARACTER.search(text):
        raise refusal(place, "A \\u escape here is only half of a character.", "Write the character itself.")
    return Text(text, place)
