import random
import textwrap

import pytest
from vaporgate.reports._legible import legible
from vaporgate.reports._lines import line, wrapped


@pytest.mark.parametrize("opening", ["", "  - ", "12. "])
def test_lines_break_where_textwrap_breaks_them(opening):
    chance = random.Random(1)
    indents = {"initial_indent": opening, "subsequent_indent": " " * len(opening)}
    for _ in range(300):
        text = " ".join("x" * chance.randint(1, 30) for _ in range(chance.randint(1, 20)))
        assert wrapped(text, 40, opening=opening) == textwrap.fill(text, 40, **indents)


def test_a_word_that_no_line_holds_is_broken():
    assert (
        wrapped("see abcdefghijklmnopqrstuvwxyz now", 12, opening="- ")
        == "- see abcdef\n  ghijklmnop\n  qrstuvwxyz\n  now"
    )


def test_a_mark_as_wide_as_the_terminal_leaves_the_text_readable():
    assert line("Two words", mark="x" * 120).endswith("xTwo words")


@pytest.mark.parametrize("character", "\x00\n\x1b\x7f\x9b\u2028\u202e\u2066\ud800\uffff", ids=ascii)
def test_no_control_or_broken_character_is_printed(character):
    assert legible(f"é{character}\u00a0") in ("é \u00a0", "é\ufffd\u00a0")
