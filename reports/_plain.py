"""Lays out a letter as plain text."""

from collections.abc import Iterator
from typing import Any

from ._blocks import Paper, template_data
from ._lines import wrapped

_WIDTH = 78


def lay_out(paper: Paper) -> str:
    data = template_data(paper)
    paragraphs = ["\n".join([data["agency"], *data["address"]])] if data["agency"] else []
    for section in data["sections"]:
        if title := section["title"]:
            paragraphs.append(f"{title}\n{'-' * len(title)}")
        paragraphs += [text for block in section["blocks"] for text in _paragraphs(block)]
    return "\n\n".join(paragraphs) + "\n"


def _paragraphs(block: dict[str, Any]) -> Iterator[str]:
    if block["kind"] == "entries":
        for number, entry in enumerate(block["entries"], block["start"]):
            yield _entry(entry, mark=f"{number}. ".ljust(4) if block["numbered"] else "- ")
    elif block["kind"] == "table":
        mark = "- " if block["headings"] else "    "
        yield "\n".join(wrapped(_row(each["cells"], block["headings"]), _WIDTH, opening=mark) for each in block["rows"])
    elif block["kind"] == "signatures":
        yield block["closing"]
        yield from (f"\n{'_' * 40}\n{title}" for title in block["titles"])
    else:
        yield wrapped(block["text"], _WIDTH)


def _entry(entry: dict[str, Any], mark: str) -> str:
    indent = " " * len(mark)
    lines = [wrapped(f"{entry['title']} {entry['text']}".strip(), _WIDTH, opening=mark)]
    lines += [wrapped(point, _WIDTH, opening=f"{indent}- ") for point in entry["points"]]
    if entry["request"]:
        lines.append(wrapped(entry["request"], _WIDTH, opening=indent))
    return "\n".join(lines)


def _row(cells: list[dict[str, Any]], headings: list[str]) -> str:
    """Such as `Emission factor: 0.428 lb/kgal; limit: at most 0.38 lb/kgal`."""
    label, value, *others = [" ".join(filter(None, (cell["title"], cell["text"], *cell["notes"]))) for cell in cells]
    rest = (f"; {heading.lower()}: {text}" for heading, text in zip(headings[2:], others, strict=True) if text)
    return f"{label}: {value}{''.join(rest)}"
