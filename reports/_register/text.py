"""A register's table for the terminal."""

from ...engine._model import sentence
from .._letter import basis
from .._lines import line
from .._wording import as_words
from .tests import RegisterTests

_WIDEST_NAME = 40


def as_text(tests: RegisterTests) -> str:
    width = min(max(len(name) for name in ["Test", *(each.name for each in tests.lines)]), _WIDEST_NAME)

    def columns(flag: str, name: str, claim: str, verdict: str) -> str:
        return f"{flag} {name:{width}}  {claim:8}{verdict:16}"

    lines = [line(f"{tests.subject}. {tests.headline('the tester reports')}"), ""]
    lines.append(columns(" ", "Test", "Tester", "Our verdict") + "Why")
    for each in tests.lines:
        start = columns("!" if each.disputed else " ", each.name, sentence(each.claim or "-"), as_words(each.verdict))
        lines.append(line(each.why, mark=start).rstrip())
    remarks = [" ".join([each.title, each.text, *each.points]) for each in tests.deviations_and_notes()]
    if closing := tests.once(basis) + remarks:
        lines += ["", *map(line, closing)]
    return "\n".join(lines) + "\n"
