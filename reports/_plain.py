"""Lays out a paper as plain text."""

from collections.abc import Iterator
from typing import Any

from ._blocks import Paper, laid_out
from ._lines import wrapped

_WIDTH = 78


def lay_out(paper: Paper) -> str:
    data = laid_out(paper)
    paragraphs = ["\n".join([data["agency"], *data["address"]])] if data["agency"] else []
    for section in data["sections"]:
        if title := section["title"]:
            paragraphs.append(f"{title}\n{'-' * len(title)}")
        paragraphs += [text for block in section["blocks"] for text in _paragraphs(block)]
    return "\n\n".join(paragraphs) + "\n"


def _wrapped(text: str, mark: str = "") -> str:
    return wrapped(text, _WIDTH, opening=mark)


def _paragraphs(block: dict[str, Any]) -> Iterator[str]:
    if block["kind"] == "entries":
        for number, entry in enumerate(block["entries"], block["start"]):
            yield _entry(entry, f"{number}.".ljust(3) + " " if block["numbered"] else "- ")
    elif block["kind"] == "table":
        mark = "- " if block["headings"] else "    "
        yield "\n".join(_wrapped(_row(each["cells"], block["headings"]), mark) for each in block["rows"])
    elif block["kind"] == "signatures":
        yield block["closing"]
        yield from (f"\n{'_' * 40}\n{title}" for title in block["titles"])
    else:
        yield _wrapped(block["text"])


def _entry(entry: dict[str, Any], mark: str) -> str:
    indent = " " * len(mark)
    lines = [_wrapped(f"{entry['title']} {entry['text']}".strip(), mark)]
    lines += [_wrapped(point, f"{indent}- ") for point in entry["points"]]
    return "\n".join(lines + [_wrapped(entry["request"], indent)] * bool(entry["request"]))


def _row(cells: list[dict[str, Any]], headings: list[str]) -> str:
    """Such as `Emission factor: 0.428 lb/kgal; limit: at most 0.38 lb/kgal`."""
    texts = [" ".join(filter(None, (cell["title"], cell["text"], *cell["notes"]))) for cell in cells]
    rest = (f"; {heading.lower()}: {text}" for heading, text in zip(headings[2:], texts[2:], strict=True) if text)
    return f"{texts[0]}: {texts[1]}{''.join(rest)}"
