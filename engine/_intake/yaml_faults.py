"""Words a YAML parser's complaint for someone who is filling in a form."""

import re

import yaml

from .._model import Place, Problem
from .tree import quoted

_CURES = {
    "cannot start any token": "Indent with spaces, not tabs, and put quotes around text that starts with a sign.",
    "mapping values are not allowed": "Check the indentation, and put quotes around text that contains ': '.",
    "flow": "Check that brackets are closed and that commas separate the entries.",
    "quoted scalar": "Close the quotes. Inside double quotes, write \\ as \\\\.",
}
_KEY = r" *(?:- +)?([A-Za-z_][\w .()-]{0,80}):"
# What a line looks like, with the cause and the cure.
_SLIPS = (
    (_KEY + r"\S", "No space follows the colon after {}.", "Put one between the colon and the value."),
    (
        _KEY + r" +(?:[-?] |-$|[>|] *\w|[@`%]|\"[^\"]*\" *[^\s#]|[^\s#\"'{\[][^#]*: )",
        "The value of {} has a sign that means something in YAML.",
        "Put single quotes around the whole value.",
    ),
)


def syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else None
    began = error.context_mark.line + 1 if error.context_mark else None
    said = f"{error.problem} {error.context}"
    if line and "flow" not in said and "quoted scalar" not in said:
        lines = dict(enumerate(text.split("\n")[:line], 1))
        if began and "simple key" in said:
            suspects = [began]
        else:  # The parser often stops only on the line after the slip, so the last two lines are tried.
            filled = [number for number, each in lines.items() if each.strip()[:1] not in ("", "#")]
            suspects = list(reversed(filled[-2:]))
        for number in suspects:
            for pattern, cause, cure in _SLIPS:
                if slip := re.match(pattern, lines.get(number, "")):
                    return Problem(Place(file, number), cause.format(quoted(slip[1])), cure)
    cause = str(error.problem)
    if error.context and began and began != line:
        cause += f", {error.context} that starts on line {began}"
    otherwise = "Check the colons, and that this line and the one before it are indented as their neighbours are."
    cure = next((cure for sign, cure in _CURES.items() if sign in said), otherwise)
    return Problem(Place(file, line), f"This is not valid YAML: {cause}.", cure)
