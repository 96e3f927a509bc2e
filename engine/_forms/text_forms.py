"""Writes records as YAML and JSON."""

import json
import re
import textwrap
from collections.abc import Iterator

import yaml

from .._model import Field, sentence
from .guidance import clauses, hint, unit_of
from .plain import Plain

_WIDTH = 110
_INSTRUCTIONS = (
    "Write each value after its colon, with its unit, as in 'volume: 4800 gal'. Any unit of the same kind will do. "
    "Leave a value blank if it is not known: the review lists what it still needs.",
    "A line that starts with '- ' begins a row of a list; copy the row for each further one. If there were none, "
    "delete the row and write 'none' after the list's colon. A list may instead be a table in a file beside this one, "
    "as in 'readings: {file: readings.csv}'.",
)


class _Dumper(yaml.SafeDumper):
    """Since records are read as text, only what would read as absent needs quotes."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def represent_dict(self, data: object) -> yaml.MappingNode:
        assert isinstance(data, dict)
        short = len(repr(data)) < _WIDTH and not any(isinstance(value, dict | list) for value in data.values())
        return self.represent_mapping("tag:yaml.org,2002:map", data, flow_style=short and "procedure" not in data)

    def represent_str(self, data: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", data, style=None if data.isprintable() else '"')


_Dumper.yaml_implicit_resolvers = {}
_Dumper.add_implicit_resolver("tag:yaml.org,2002:null", re.compile("^(~|null|Null|NULL)$"), list("~nN"))
_Dumper.add_representer(dict, _Dumper.represent_dict)
_Dumper.add_representer(str, _Dumper.represent_str)
_Dumper.add_representer(bool, lambda dumper, data: dumper.represent_str("yes" if data else "no"))


def as_yaml(record: Plain) -> str:
    text = yaml.dump(record, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=2 * _WIDTH)
    return text.replace("\u00a0", "\\_")  # It stands in double quotes; unescaped, it would be read as a space.


def as_json(record: Plain) -> str:
    return json.dumps(record, indent=2, ensure_ascii=False) + "\n"


def blank_yaml(fields: Field, procedure: str, title: str) -> str:
    lines = _comment(title)
    for paragraph in _INSTRUCTIONS:
        lines += ["#", *_comment(paragraph)]
    lines += ["", as_yaml({"procedure": procedure}).rstrip()]
    follows_block = True  # A blank line stands on either side of a field that takes several lines.
    for field in fields.fields.values():
        if field.name != "procedure":
            block = list(_blank(field))
            if follows_block or len(block) > 1:
                lines.append("")
            lines += block
            follows_block = len(block) > 1
    return "\n".join(lines) + "\n"


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(" ".join(text.split()), _WIDTH)]


def _blank(field: Field) -> Iterator[str]:
    how = "; ".join(filter(None, (unit_of(field), hint(field))))
    note = " ".join([sentence(field.label), f"({how})" if how else "", clauses(field)])
    yield from _comment(field.help)
    yield f"{field.name + ':':<26} # {' '.join(note.split())}"
    if field.type == "log":
        columns = (f"{name} ({unit_of(each)})" if unit_of(each) else name for name, each in field.fields.items())
        yield f"  {'file:':<26} # A datalogger's file, with the columns {' and '.join(columns)}"
    elif field.type in ("group", "list"):
        lines = [line for child in field.fields.values() for line in _blank(child)]
        first_key = next((number for number, line in enumerate(lines) if not line.startswith("#")), 0)
        for number, line in enumerate(lines):
            if field.type == "group":
                yield f"  {line}"
            else:
                yield f"  - {line}" if number == first_key else f"    {line}"
