"""Honest records, each written from its procedure's text alone, with a result that was worked out apart."""

import re
from pathlib import Path

import pytest
from vaporgate.engine import check

HONEST = Path(__file__).parent / "honest"
EXPECT = re.compile(r"^# expect: (.+)$", re.MULTILINE)
RECORDS = [path for path in sorted(HONEST.rglob("*.yaml")) if EXPECT.search(path.read_text("utf-8"))]


@pytest.mark.parametrize("path", RECORDS, ids=lambda path: path.relative_to(HONEST).as_posix())
def test_an_honest_record_passes_with_no_reviewer(path):
    """A line `# expect: RESULT VALUE` gives a result, and `# expect: verdict VERDICT` stands in where there is none."""
    review = check(path)
    assert review.verdict in ("accepted", "valid"), review.summary
    for line in EXPECT.findall(path.read_text("utf-8")):
        name, value = re.match(r"(\w+(?:\[.*\])?) (\S+)", line).groups()
        if name == "verdict":
            assert review.verdict == value
        else:
            assert float(review.results[name].value) == pytest.approx(float(value), rel=0.005)
