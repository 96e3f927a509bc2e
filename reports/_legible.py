"""Makes users' text safe to print."""

import re

# These are compiled when first needed, as most runs never meet such a character.
_CONTROL = "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]"
_NO_CHARACTER = "[\ud800-\udfff\ufffe\uffff]"


def legible(text: str) -> str:
    """On one line, with nothing that moves a cursor, reverses what follows or breaks XML."""
    if text.isprintable():
        return text
    return without_broken_characters(re.sub(_CONTROL, " ", text))


def without_broken_characters(text: str) -> str:
    """Marks the code points that are no characters, which UTF-8 or XML would refuse."""
    return re.sub(_NO_CHARACTER, "\ufffd", text)
