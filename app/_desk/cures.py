"""Rewords for the desk whatever tells a person to type a command."""

import re

_COMMAND = re.compile(r"[`']vaporgate [a-z]|(?<![\w-])--[a-z]{2}")
_COMMAND_IN_PASSING = re.compile(r"(, as|, for|;| as) [`']vaporgate [^`']*[`'][^.]*")
_SENTENCE = re.compile(r"(?<=\.) (?=[A-Z`'])")
_REPLACEMENTS = {
    "vaporgate new": "Open it as a draft and enter the values there, or take a blank form from Rules and forms.",
    "vaporgate rules": "The names are under Rules and forms.",
    "vaporgate ledger list": "History lists them.",
    "vaporgate ledger": "Tell whoever looks after the ledger, who can check it and restore a backup.",
    "vaporgate check": "Drop it on the first page with its sheet, which gives a review of each.",
    "--rules": "A procedure of your own must be added by whoever set up this desk.",
    "--by": "Type your name.",
}


def for_the_desk(text: str) -> str:
    if not _COMMAND.search(text):
        return text
    sentences = (_reworded(each) for each in _SENTENCE.split(text))
    return " ".join(dict.fromkeys(filter(None, sentences)))


def _reworded(sentence: str) -> str:
    """Without its mention of a command; or replaced, if the command is its point; or else dropped."""
    if not _COMMAND.search(shorter := _COMMAND_IN_PASSING.sub("", sentence)):
        return shorter
    return next((instead for command, instead in _REPLACEMENTS.items() if command in sentence), "")
