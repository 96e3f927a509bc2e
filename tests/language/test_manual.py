"""The examples in docs/expressions.md and docs/extending.md work as written."""

import re
from pathlib import Path

import pytest
from editing import write_files
from made_up import review_of, rule, write_pack
from vaporgate.app._main import main
from vaporgate.engine import check
from vaporgate.engine._language.declarations import FUNCTIONS

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "expressions.md").read_text("utf-8")
FEATURE = """
Feature: Decay
  Background:
    Given the passing example

  Scenario Outline: The flow that is allowed changed
    Given the date of the test is <date>
    And the nitrogen flow is <flow>
    Then "flow" is <outcome>

    Examples:
      | date       | flow     | outcome  |
      | 2024-06-30 | 7 cfm    | met      |
      | 2024-06-30 | 7.05 cfm | violated |
      | 2024-07-01 | 5.05 cfm | violated |
"""


@pytest.fixture
def project(tmp_path, monkeypatch):
    write_files(tmp_path, dict(re.findall(r"^`(\S+/\S+)`\n\n```\w+\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)))
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_decay_pack_gives_the_reason_that_is_quoted(project):
    review = check("examples/decay/passing.yaml", rules=["rules"])
    assert review.verdict == "accepted"
    assert review.findings[1].rationale.startswith(re.search(r"^> (.*)", PAGE, re.MULTILINE)[1])
    assert main(["rules", "lint", "decay", "--rules", "rules"]) == 0


def test_mutate_finds_the_figure_that_no_scenario_pins(project, capsys):
    write_files(project, {"features/decay/flow.feature": FEATURE})
    assert main(["mutate", "--rules", "rules"]) == 1
    survivors = re.findall(r'in: most_flow\n +now: "(.*)"', capsys.readouterr().out)
    assert survivors == ["from 2024-07-01, is 4.9 cfm"]


def test_the_other_examples_load(tmp_path):
    fragments = re.findall(r"^```yaml\n((?:tables|units):.*?)^```", PAGE, re.MULTILINE | re.DOTALL)
    write_pack(tmp_path, [rule("allowed_loss(volume) == 3 inH2O and 1 ft-lb > 1 in-lb")], "".join(fragments))
    assert review_of(tmp_path, "volume: 2000 gal").verdict == "valid"


def test_every_function_is_in_the_manual():
    assert [name for name in FUNCTIONS if f"`{name}(" not in PAGE] == []


def test_the_declaration_in_the_manual_is_all_that_a_function_needs(tmp_path, monkeypatch):
    monkeypatch.delitem(FUNCTIONS, "log10", raising=False)  # In case the example has been added in earnest.
    page = (DOCS / "extending.md").read_text("utf-8")
    source = re.search(r"^```python\n(.*?)^```", page, re.MULTILINE | re.DOTALL)[1]
    exec(source, {"__package__": "vaporgate.engine._language.operations", "__name__": "example"})
    try:
        write_pack(
            tmp_path, [rule("log10(flow / 1 cfm) < 3")], results={"r": {"is": "log10(flow / 1 cfm)", "sections": "1"}}
        )
        review = review_of(tmp_path, "flow: 100 cfm")
        assert review.findings[0].rationale.startswith("The common logarithm of the flow divided by 1 CFM is 2")
        assert review.results["r"].derivation().formula == "log10(a / 1)"
    finally:
        del FUNCTIONS["log10"]
