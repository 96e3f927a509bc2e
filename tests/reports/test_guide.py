import re
from pathlib import Path

from vaporgate.reports import render

GUIDE = Path(__file__).parents[2] / "docs" / "guide.md"


def test_the_sample_review_is_what_the_command_prints(example):
    (sample,) = re.findall(r"(?s)```text\n(.*?)```", GUIDE.read_text("utf-8"))
    printed = render(example("carb-tp-201.2f/warm-morning")).decode()
    assert sample.startswith("INVALID")
    assert [each for each in sample.split("\n\n") if each not in printed] == []
