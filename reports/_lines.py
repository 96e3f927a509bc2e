"""Indents and wraps lines of plain text. It wraps as textwrap does, many times faster."""

from ._legible import legible

_TERMINAL_WIDTH = 110


def line(text: str, depth: int = 0, mark: str = "") -> str:
    """For the terminal. Control characters in a user's text cannot move the cursor or start a line."""
    return wrapped(legible(text), _TERMINAL_WIDTH, opening="  " * depth + legible(mark))


def bullet(text: str, depth: int = 1) -> str:
    return line(text, depth, "- ")


def wrapped(text: str, width: int, *, opening: str = "") -> str:
    """Breaks at spaces, and within a word only if no line could hold it. Later lines are indented past `opening`."""
    room = max(width - len(opening), width // 4)
    lines = []
    while len(text) > room:
        end = text.rfind(" ", 0, room + 1)
        next_word = text[end + 1 : end + room + 2].partition(" ")[0]
        if end <= 0 or len(next_word) > room:
            end = room
        lines.append(text[:end].rstrip(" "))
        text = text[end:].strip(" ")
    if text or not lines:
        lines.append(text)
    return opening + f"\n{' ' * len(opening)}".join(lines)
