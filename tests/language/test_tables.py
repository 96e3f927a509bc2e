"""Tables and parameters, in an invented pressure decay pack."""

import math
from io import BytesIO

import pytest
from made_up import review_of, rule, write_pack
from openpyxl import load_workbook
from programs import save_in_libreoffice
from vaporgate.app._main import main
from vaporgate.engine import InputError, audit
from vaporgate.reports import render

TABLES = """
define: {first_day: date}
parameters:
  most_flow:
    label: highest nitrogen flow
    values:
      - {from: 2000-01-01, until: 2009-12-31, is: 7 cfm, sections: ["4"]}
      - {from: 2012-01-01, is: 5 cfm, source: Order 12}
tables:
  k:
    label: decay constant
    takes: [gas, ullage]
    versions:
      - source: Table 1
        rows:
          - {gas: propane, ullage: {under: 1000 gal}, is: 500 gal}
          - {gas: propane, ullage: {at_least: 1000 gal, at_most: 9000 gal}, is: 760 gal}
      - from: 2024-07-01
        source: Table 1 as amended
        rows:
          - {gas: [propane, butane], ullage: {over: 0 gal}, is: 400 gal}
  allowance:
    takes: [temperature]
    interpolate: temperature
    sections: ["5"]
    rows:
      - {temperature: 50 degF, is: 1 lb}
      - {temperature: 90 degF, is: 9 lb}
      - {temperature: 70 degF, is: 2 lb}
results:
  least:
    label: least final pressure
    sections: ["9"]
    round: 3 decimals
    is: 2 inH2O * exp(-k(gas, volume) / volume)
  allowed: {sections: ["5"], when: given(warm), is: allowance(warm)}
  other:
    sections: ["5"]
    when: given(warm)
    is: >-
      round(ln(pressure / 1 Pa) ^ -1.5 * 1000, 1) + stdev([warm, 10 degC, 3 degF]) / 1 degC
      + in_unit(round(warm, 0, "degC"), "K") - (-fill) ^ 2
"""
RECORD = "date: {}\ngas: propane\nvolume: {} gal\npressure: 1.0 inH2O\n"
WARM = RECORD.format("2024-06-30", 1000) + "warm: 25 degC\nfill: 30 %\n"


@pytest.fixture
def reviewed(tmp_path):
    def review(record, require="pressure >= least", tables=TABLES):
        write_pack(tmp_path, [rule(require, kind="standard")], tables)
        return review_of(tmp_path, record)

    return review


@pytest.mark.parametrize(
    ("day", "gallons", "k", "verdict"),
    [
        ("2024-06-30", 999, 500, "failed"),
        ("2024-06-30", 1000, 760, "accepted"),
        ("2024-06-30", 9000, 760, "failed"),
        ("2024-07-01", 1000, 400, "failed"),
    ],
)
def test_the_row_and_the_version_are_chosen_at_their_edges(reviewed, day, gallons, k, verdict):
    review = reviewed(RECORD.format(day, gallons))
    assert float(review.results["least"].value) == pytest.approx(2 * math.exp(-k / gallons), rel=1e-14)
    assert review.verdict == verdict


def test_the_reason_and_the_derivation_name_the_row_its_period_and_its_source(reviewed):
    review = reviewed(RECORD.format("2024-06-30", 1000))
    row = "row for 'propane' and ullage at least 1,000 gal and at most 9,000 gal"
    origin = f"The decay constant of 760 gal is from the {row} in Table 1, in force until 2024-06-30"
    assert origin in review.findings[0].rationale
    constant = review.results["least"].derivation().inputs["a"]
    assert (constant.label, constant.citation) == (f"decay constant, {row}, in force until 2024-06-30", "Table 1")


@pytest.mark.parametrize(
    ("record", "why"),
    [
        (RECORD.format("2024-06-30", 9001), "the rules give no decay constant for the gas ('propane') and the volume"),
        (RECORD.format("", 1000), "the record does not give the date"),
        (WARM.replace("25 degC", "90.1 degF"), "the rules give no allowance for the warm (90.1 °F)"),
    ],
)
def test_what_no_row_covers_is_never_a_pass(reviewed, record, why):
    review = reviewed(record)
    assert review.verdict == "incomplete"
    assert any(why in each.rationale for each in review.findings)
    assert render(review)


@pytest.mark.parametrize(
    ("day", "outcome", "reason"),
    [
        ("2009-12-31", "met", "of 7 CFM is from M-1 §4, in force from 2000-01-01 to 2009-12-31"),
        ("2010-01-01", "missing", "the rules give no highest nitrogen flow for 2010-01-01"),
        ("1999-12-31", "missing", "the rules give no highest nitrogen flow for 1999-12-31"),
        ("2012-01-01", "violated", "of 5 CFM is from Order 12, in force since 2012-01-01"),
    ],
)
def test_a_parameter_is_chosen_by_the_first_day(reviewed, day, outcome, reason):
    (finding,) = reviewed(RECORD.format(day, 1000) + "flow: 6 cfm", "flow <= most_flow").findings
    assert finding.outcome == outcome
    assert reason in finding.rationale


def test_another_date_can_choose(reviewed):
    record = RECORD.format("2020-01-01", 1000) + "flow: 6 cfm\nstart: 2005-01-01 10:00"
    assert reviewed(record, "flow <= most_flow(start)").verdict == "accepted"


@pytest.mark.parametrize(("degrees", "pounds"), [(50, 1), (60, 1.5), (70, 2), (77, 4.45), (90, 9)])
def test_interpolation(reviewed, degrees, pounds):
    assert float(reviewed(WARM.replace("25 degC", f"{degrees} degF")).results["allowed"].value) == pounds


def test_a_spreadsheet_reaches_the_same_results(reviewed, tmp_path):
    review = reviewed(WARM)
    load_workbook(BytesIO(render(review, "xlsx"))).save(tmp_path / "book.xlsx")  # This drops the stored values.
    save_in_libreoffice([tmp_path / "book.xlsx"], tmp_path / "out")
    rows = list(load_workbook(tmp_path / "out" / "book.xlsx", data_only=True)["Results"].values)[1:]
    assert {row[7]: row[1] for row in rows} == pytest.approx(
        {key: float(each.value) for key, each in review.results.items()}
    )
    assert len(rows) == 3


def test_an_audit_reruns_the_new_formulas(tmp_path):
    results = "  kept: {sections: ['9'], is: 'ln(least / 1 Pa) ^ 2 * round(exp(least / pressure), 3)'}\n"
    write_pack(tmp_path, [rule("true")], TABLES + results)
    theirs = math.log(0.9 * 249.08891) ** 2 * round(math.exp(0.9), 3)
    review_of(tmp_path, WARM + f"reported: {{least: 0.900 inH2O, kept: {theirs:.3f}}}")
    first, second = audit(tmp_path / "record.yaml", rules=[tmp_path]).audit
    assert (first.status, second.status) == ("mismatch", "mismatch")
    assert "It follows from the reported least final pressure" in second.explanation


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("under: 1000 gal", "at_most: 1000 gal", "overlaps the one at line"),
        ("under: 1000 gal", "under: 1000 lb", "mass where a quantity of volume is due"),
        ("under: 1000 gal", "below: 1000 gal", "'below' is not a key of a band"),
        ("at_most: 9000 gal", "at_most: 900 gal", "Nothing is at least 1,000 gal and at most 900 gal"),
        ("is: 760 gal", "is: 760", "a plain number where"),
        ("is: 760 gal", "is: volume", "is not a plain figure"),
        ("butane]", "butan]", "Did you mean 'butane'"),
        ("gas: propane, ullage: {under", "gas: {over: a}, ullage: {under", "for a band"),
        ("from: 2012-01-01", "from: 2009-12-31", "does not begin after the one before it"),
        ("from: 2012-01-01", "from: July 2012", "is due"),
        (", source: Order 12", "", "cites nothing"),
        ("first_day: date", "day_one: date", "Define `first_day`"),
        ("temperature: 70 degF", "temperature: 10 degC", "overlaps"),
        ("temperature: 70 degF", "temperature: {over: 1 degF}", "one figure"),
        ("k(gas, volume)", "k(volume)", "Write k(gas, ullage)"),
        ("  most_flow:", "  flow:", "already a field"),
    ],
)
def test_a_faulty_table_is_refused_at_its_line(reviewed, old, new, message):
    with pytest.raises(InputError) as refused:
        reviewed("", tables=TABLES.replace(old, new))
    assert any(message in str(each) and each.place.line for each in refused.value.problems), refused.value


def test_the_reference_lists_the_figures(reviewed, tmp_path, capsys):
    reviewed("", "k(gas, volume) < volume")
    assert main(["rules", "show", "made-up", "--format", "markdown", "--rules", str(tmp_path)]) == 0
    assert (
        "| 2024-07-01 |  | propane or butane | over 0 gal | 400 gal | Table 1 as amended |" in capsys.readouterr().out
    )
    assert main(["rules", "show", "made-up", "it", "--rules", str(tmp_path)]) == 0
    assert "760 gal" in capsys.readouterr().out


def test_a_rule_that_does_not_apply_says_which_figure_was_in_force(tmp_path):
    write_pack(tmp_path, [rule("grounded", when="flow > most_flow")], TABLES)
    (finding,) = review_of(tmp_path, RECORD.format("2020-01-01", 1000) + "flow: 1 cfm").findings
    assert finding.outcome == "not_applicable"
    assert "of 5 CFM is from Order 12, in force since 2012-01-01" in finding.rationale
