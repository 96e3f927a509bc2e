"""Prints docs/commands.md from the command line's own parsers. `make docs` runs it."""

from argparse import SUPPRESS, ArgumentParser, _HelpAction, _SubParsersAction
from importlib import import_module

from vaporgate.app._main import _COMMANDS

HEAD = """\
# Commands

Generated from the commands' own help. The [guide](guide.md) shows them at work, and gives the exit codes.
`vaporgate --version` prints the version, and `--help` after any command prints its part of this page.
"""


def sentence(text):
    return f"{text[0].upper()}{text[1:]}".replace("|", "\\|").replace("%%", "%")


def written(action):
    value = "\\|".join(action.choices) if action.choices else action.metavar or action.dest.upper()
    if action.option_strings:
        return ", ".join(action.option_strings) + (f" {value}" if action.nargs != 0 else "")
    return {"?": f"[{value}]", "*": f"[{value}...]", "+": f"{value}..."}.get(action.nargs, value)


def section(name, about, parser, level, shown=()):
    """`shown` are the rows that the command above has already listed."""
    actions = [each for each in parser._actions if not isinstance(each, _HelpAction) and each.help != SUPPRESS]
    own = [each for each in actions if not isinstance(each, _SubParsersAction)]
    rows = [f"| `{written(each)}` | {sentence(each.help) if each.help else ''} |" for each in own]
    rows = [row for row in rows if row not in shown]
    yield f"\n{'#' * level} vaporgate {name}\n\n{sentence(about)}.\n"
    if rows:
        yield "\n".join(["\n| argument | meaning |", "| --- | --- |", *rows]) + "\n"
    for group in (each for each in actions if each not in own):
        for choice in group._choices_actions:
            yield from section(f"{name} {choice.dest}", choice.help, group.choices[choice.dest], level + 1, rows)


def reference():
    parts = [HEAD]
    for name, about in _COMMANDS.items():
        parser = ArgumentParser()
        import_module(f"vaporgate.app._commands.{name}").configure(parser)
        parts += section(name, about, parser, 2)
    return "".join(parts)


if __name__ == "__main__":
    print(reference(), end="")
