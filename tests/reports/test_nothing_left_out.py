"""What no format may leave out or misplace: doubts, notes, overrulings, policy, unread columns and wrong figures."""

from pathlib import Path

import pytest
import yaml
from vaporgate.engine import check
from vaporgate.engine._audit import audit
from vaporgate.reports import render
from vaporgate.reports._register import render_register

STACK = Path(__file__).parents[1] / "judgement" / "rules"
FOR_PEOPLE = ("text", "html", "docx", "letter", "junit")


def stack(folder, *runs, options=(), **more):
    """A run emits 1 lb unless it is changed, which is 1 lb/kgal against a limit of 2."""
    usual = {"duration": "60 min", "volume": "10.0 ft3", "hc": "10 %"}
    record = {
        "procedure": "stack",
        "day": "2026-05-01",
        "delivered": "1000 gal",
        "limits": {"factor": {"at_most": "2.00 lb/kgal"}},
        "runs": [{"name": str(number), **usual, **each} for number, each in enumerate(runs or [{}], 1)],
    }
    (folder / "record.yaml").write_text(yaml.safe_dump(record | more))
    return check(folder / "record.yaml", rules=STACK, **dict(options))


@pytest.mark.parametrize("format", FOR_PEOPLE)
def test_a_note_is_shown_and_asks_for_nothing(tmp_path, text_of, format):
    review = stack(tmp_path, {"metered": "10.3 ft3"})
    assert review.verdict == "accepted"
    text = text_of(review, format)
    assert "the meter shows 10.3 ft³" in text
    assert [each for each in ("Check the volume", "to decide", "Open questions", "<failure") if each in text] == []


@pytest.mark.parametrize("format", ["text", "html", "letter"])
def test_doubts_are_listed_with_the_largest_first(tmp_path, text_of, format):
    review = stack(tmp_path, {"metered": "11.0 ft3"}, lost_time="150 min")  # 0.1 lb more, and 1.5 lb more.
    text = text_of(review, format)
    assert 0 < text.index("Explain the gap.") < text.index("Check the volume.")


@pytest.mark.parametrize("format", FOR_PEOPLE)
def test_an_overruling_comes_before_the_figures(tmp_path, text_of, format):
    decision = {"rule": "duration", "decision": "overrule", "reviewer": "Reviewer A", "reason": "A minute short."}
    (tmp_path / "decisions.yaml").write_text(yaml.safe_dump([decision]))
    review = stack(tmp_path, {"duration": "59 min"}, options={"decisions": tmp_path / "decisions.yaml"})
    text = text_of(review, format)
    assert text.index("Overruled by Reviewer A: A run was too short") < text.index("lb/kgal")


@pytest.mark.parametrize("format", [*FOR_PEOPLE, "json"])
def test_the_policy_and_the_edition_are_named(tmp_path, text_of, agency, format):
    review = stack(tmp_path, options={"agency": agency("switch_off: {no-gap: We watch every test.}")})
    text = text_of(review, format)
    assert "We watch every test." in text
    assert review.edition_chosen
    assert review.edition_chosen in text


@pytest.mark.parametrize("format", FOR_PEOPLE)
def test_an_unread_column_stands_in_place_of_its_missing_facts(example, tmp_path, text_of, format):
    example("carb-tp-201.1a/passing")
    table = tmp_path / "carb-tp-201.1a" / "vent.csv"
    table.write_text(table.read_text("utf-8").replace("temperature (degF)", "Gas T (F)"), "utf-8")
    text = text_of(check(table.with_name("passing.yaml")), format)
    assert "1 column was not read" in text
    assert "'Gas T (F)'" in text[:2000]
    assert "facts are missing" not in text


@pytest.mark.parametrize("format", FOR_PEOPLE)
def test_check_points_out_a_reported_figure_that_is_not_ours(example, text_of, format):
    review = example("carb-tp-201.2f/passing", {"0.152 lb/h": "1.52 lb/h"})
    assert review.exit_code == 0
    text = text_of(review, format)
    assert "Mass emission rate: reported as 1.52 lb/h; we find 0.152 lb/h." in text
    assert "Nothing." not in text


@pytest.mark.parametrize(
    ("reported", "expected"),  # Ours is 0.15176 lb/h, and the limit below is 0.1518.
    [("0.152", "match"), ("0.1517", "minor"), ("0.1519", "mismatch"), ("0.15", "match"), ("0.125", "mismatch")],
)
def test_check_and_audit_grade_a_reported_figure_alike(example, reported, expected):
    limit = "\nlimits: {mass_rate: {at_most: 0.1518 lb/h}}\nreported:"
    review = example("carb-tp-201.2f/passing", {"0.152 lb/h": f"{reported} lb/h", "\nreported:": limit})
    assert [each.agreement for each in review.figures() if each.key == "mass_rate"] == [expected]
    assert [each.status for each in audit(review).audit if each.result == "mass_rate"] == [expected]


def test_the_memo_lists_the_figures_to_verify(tmp_path, text_of):
    text = text_of(stack(tmp_path), "html").partition("Figures to verify")[2]
    assert "Gasoline delivered 1000 gal 100" in text  # A tenth of the gasoline gives 10 lb/kgal.


def test_a_void_row_that_is_not_wanted_is_no_request(tmp_path, text_of):
    review = stack(tmp_path, {}, {"duration": "30 min", "volume": "0.01 ft3"})
    assert review.verdict == "accepted"
    for format in ("text", "html", "letter"):
        assert "A run was too short" in text_of(review, format)
        assert b"Repeat the run" not in render(review, format)


@pytest.mark.parametrize("format", FOR_PEOPLE)
def test_what_comes_up_in_a_linked_test_is_shown(tmp_path, text_of, format):
    pack = {
        **{"format": 2, "procedure": "site", "title": "Invented", "edition": "First", "status": "Invented"},
        "fields": {"test": {"type": "link", "fields": {"factor": {"unit": "lb/kgal"}}}},
        "results": {"total": {"sections": ["1"], "is": "test.factor"}},
        "rules": [{"id": "low", "kind": "standard", "sections": ["1"], "title": "Low", "require": "total < 5 lb/kgal"}],
    }
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "pack.yaml").write_text(yaml.safe_dump(pack))
    (tmp_path / "site.yaml").write_text("procedure: site\ntest: record.yaml\n")
    stack(tmp_path, {"metered": "10.3 ft3"}, {"hc": "0 %", "duration": "5 min"})
    text = text_of(check(tmp_path / "site.yaml", rules=[STACK, tmp_path / "site"]), format)
    assert "the meter shows 10.3 ft³" in text
    assert "run '2' is void" in text


def test_a_registers_table_gives_every_row_of_a_deviation(tmp_path, words_in):
    too_short = {"duration": "30 min", "volume": "0.01 ft3"}
    review = stack(tmp_path, {}, too_short, too_short)
    assert review.verdict == "accepted"
    text = words_in(render_register([review]), "text")
    assert "voids run '2'" in text
    assert "voids run '3'" in text


def test_a_registers_table_never_cuts_an_overruling(tmp_path, words_in):
    decision = {"rule": "duration", "decision": "overrule", "reviewer": "Reviewer A", "reason": "A minute short."}
    (tmp_path / "decisions.yaml").write_text(yaml.safe_dump([decision]))
    runs = [{"duration": "59 min"}, {"hc": None}, {"volume": None}, {"duration": None}]
    review = stack(tmp_path, *runs, delivered=None, options={"decisions": tmp_path / "decisions.yaml"})
    text = words_in(render_register([review]), "text")
    assert "And 1 more." in text
    assert "Overruled by Reviewer A" in text
