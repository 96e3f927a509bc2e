"""Lengths as a tape reads them. The records are invented."""

from decimal import Decimal

import pytest
from made_up import review_of, rule, write_pack
from record_fields import field, quantity
from vaporgate.engine._forms.workbook_rows import value_cell
from vaporgate.engine._intake import Text, read_yaml, with_unit
from vaporgate.engine._intake.quantities import parse_quantity, split_quantity
from vaporgate.engine._intake.record import read_record
from vaporgate.engine._model import Place, Unreadable

DEPTH = quantity("depth", "in", "length")
LENGTHS = [
    ("139 1/4 in", "139.25", "in", "0.25"),
    ('139-1/4"', "139.25", "in", "0.25"),
    ("139¼ in.", "139.25", "in", "0.25"),
    ("139 2/16 inches", "139.125", "in", "0.0625"),
    ("3/4 in", "0.75", "in", "0.25"),
    ("-1 1/2 in", "-1.5", "in", "0.5"),
    ("11 1/2 ft", "11.5", "ft", "0.5"),
    ("11 ft 7 in", "139", "in", "1"),
    ("11 ft 3 in", "135", "in", "1"),
    ("11' 7\"", "139", "in", "1"),
    ("11’-7 1/2”", "139.5", "in", "0.5"),
    ("11 feet 7.5 inches", "139.5", "in", "0.1"),
    ("11' 1/8\"", "132.125", "in", "0.125"),
]


@pytest.mark.parametrize(("text", "number", "unit", "step"), LENGTHS)
def test_a_length_is_read_exactly_with_its_finest_division(text, number, unit, step):
    found = parse_quantity(text, DEPTH)
    assert (found.number, found.unit.symbol, found.step) == (Decimal(number), unit, Decimal(step))


@pytest.mark.parametrize("text", [each[0] for each in LENGTHS])
def test_a_length_reads_back_from_the_cells_of_a_form(text):
    value, unit = value_cell(text, DEPTH)
    assert parse_quantity(with_unit(Text(value, Place("")), unit or "cm", DEPTH), DEPTH) == parse_quantity(text, DEPTH)


@pytest.mark.parametrize(
    "text",
    [
        *("5/12", "5/12 in", "10-12", "10-12 in", "3/4", "139 1/4", "1391/4 in", "11/4 in", "1 1/0 in", "1 1/3 in"),
        *("1.5 1/4 in", "11 ft 12 in", "11 ft 7", "11 ft 7 cm", "1 1/2 gal", "10-1/2/2026", "<1 1/2 in", "11 ft3"),
    ],
)
def test_what_no_tape_reads_is_refused(text):
    with pytest.raises(Unreadable):
        parse_quantity(text, DEPTH)


@pytest.mark.parametrize("text", ["5/12", "3/4", "10-12"])
def test_a_columns_unit_makes_no_length_of_a_date_or_a_range(text):
    with pytest.raises(Unreadable):
        parse_quantity(with_unit(Text(text, Place("")), "in", DEPTH), DEPTH)


def test_cubic_feet_are_not_feet_and_inches():
    assert [split_quantity(text) for text in ("11 ft3", "11 ft 3")] == [("11", "ft3"), ("11", "ft 3")]


def test_each_row_of_a_table_keeps_its_own_feet(tmp_path):
    (tmp_path / "tanks.csv").write_text("name,depth (in)\na,11 ft 7 in\nb,10 ft 7 in\nc,139 1/4\nd,12\n")
    (path := tmp_path / "record.yaml").write_text("tanks: {file: tanks.csv}\n")
    fields = field("", "group", field("tanks", "list", field("name", "text"), DEPTH))
    rows = read_record(read_yaml(path), path, fields).facts["tanks"]
    assert [row["depth"] / Decimal("0.0254") for row in rows] == [139, 127, Decimal("139.25"), 12]


@pytest.mark.parametrize(("written", "step"), [("139 1/4 in", "0.25 in"), ("11 ft 7 in", "1 in")])
def test_the_last_digit_is_the_finest_division(tmp_path, written, step):
    write_pack(tmp_path, [rule(f"last_digit(depth) == {step}")], fields={"depth": {"unit": "in"}})
    findings = review_of(tmp_path, f"depth: {written}").findings
    assert [each.outcome for each in findings if each.rule == "it"] == ["met"]
