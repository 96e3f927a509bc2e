"""Thirty invented cargo tanks under Method 32, which allows a fall of 3 inches of water from 18."""

import re

import pytest
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import check
from vaporgate.engine._model import Comment
from vaporgate.reports._register import FORMATS, render_register, verdict_lines

LEAK = ("final: 17.2 inH2O", "final: 14.1 inH2O")
NOT_PLAIN_PASSES = {  # The tester's result, and the change to a tight tank.
    4: ("fail", LEAK),
    9: ("pass", ("final: 17.2 inH2O, ", "")),
    12: ("pass", ("sheltered: yes", "sheltered: no")),
    17: ("pass", LEAK),
    21: ("fail", None),
    26: ("pass", ("sheltered: yes", "sheltered: no")),
}
UNREADABLE = [("T-31", "fleet.csv, line 63: 'eighteen' is not a number.")]


@pytest.fixture(scope="module")
def fleet(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fleet")
    tight = (EXAMPLES / "oregon-32" / "passing.yaml").read_text("utf-8")
    reviews = []
    for number in range(1, 31):
        claim, change = NOT_PLAIN_PASSES.get(number, ("pass", None))
        text = re.sub(r"(?m)^id: .*", f"id: T-{number:02}", tight).replace("T-41", f"T-{number:02}")
        text = text.replace("2026-05-18", f"2026-05-{number % 5 + 11}")
        assert change is None or change[0] in text
        path = folder / f"{number}.yaml"
        path.write_text(f"{text.replace(*change) if change else text}reported: {{verdict: {claim}}}\n", "utf-8")
        reviews.append(check(path))
    return reviews


def test_passes_that_are_not_ours_come_first(fleet):
    assert [(each.name, each.claim, each.verdict) for each in verdict_lines(fleet, UNREADABLE)[:8]] == [
        ("T-12", "pass", "invalid"),
        ("T-17", "pass", "failed"),
        ("T-26", "pass", "invalid"),
        ("T-09", "pass", "incomplete"),
        ("T-04", "fail", "failed"),
        ("T-31", None, "unreadable"),
        ("T-21", "fail", "accepted"),
        ("T-01", "pass", "accepted"),
    ]


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_names_every_test(fleet, words_in, format):
    text = words_in(render_register(fleet, format, unreadable=UNREADABLE), format)
    names = list(dict.fromkeys(re.findall(r"T-\d\d", text)))
    assert names[:4] == ["T-12", "T-17", "T-26", "T-09"]
    assert len(names) == 31
    assert "as passed are not accepted. In all: 25 accepted, 2 failed, 2 invalid, 1 incomplete and 1 unreadable" in text
    assert "14.1 inH2O" in text
    assert "'eighteen' is not a number" in text


def test_the_letter_asks_once_for_what_several_tests_need(fleet):
    found = re.findall(r"(?m)^\d+\. +(T-[^:]*):", render_register(fleet, "letter", unreadable=UNREADABLE).decode())
    assert found == ["T-04 and T-17", "T-12 and T-26", "T-09", "T-31"]


@pytest.mark.parametrize("format", ["text", "html", "letter"])
def test_a_sheet_with_no_readable_row_passes_nothing(words_in, format):
    text = words_in(render_register([], format, unreadable=UNREADABLE), format)
    assert "In all: 1 unreadable." in text
    assert "ask nothing more" not in text


def test_what_one_test_has_twice_is_not_said_of_every_test(fleet, words_in):
    twice = fleet[0]._replace(comments=(Comment("Reviewer A", "Seen."),) * 2)
    assert "T-01: Reviewer A: Seen." in words_in(render_register([twice, fleet[1]], "html"), "html")


@pytest.mark.parametrize(("reported", "tone"), [("0.152 lb/h", "good"), ("1.52 lb/h", "open")])
def test_the_memo_is_not_green_while_a_reported_figure_is_wrong(example, reported, tone):
    memo = render_register([example("carb-tp-201.2f/passing", {"0.152 lb/h": reported})], "html").decode()
    assert f'class="verdict {tone}"' in memo
    assert ("must be corrected for 1 test" in memo) == (tone == "open")
