from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from record_fields import FIELDS
from vaporgate.engine._intake.quantities import is_sentinel, parse_number, parse_quantity, split_quantity
from vaporgate.engine._model.errors import Unreadable

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=300)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("7.10", "7.10"),
        ("010", "10"),
        (".5", "0.5"),
        ("+5.", "5"),
        ("10,000", "10000"),
        ("1,234,567.80", "1234567.80"),
        ("10\u202f000", "10000"),
        ("29,86", "29.86"),
        ("0,125", "0.125"),
        ("1234,567", "1234.567"),
        ("1.234,5", "1234.5"),
        ("1e3", "1E+3"),
        ("−1.2E−2", "-0.012"),
        ("-0.0", "0.0"),
    ],
)
def test_numbers_keep_their_digits(text, number):
    assert str(parse_number(text)) == number


@pytest.mark.parametrize(
    "text",
    ["", "inf", "1_000", "0x10", "1.2.3", "1,23,4", "12,34.5", "1 2", "10:30", "1/2", "1-2", "1e31", "1e-31", "9" * 31],
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(Unreadable):
        parse_number(text)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("volume", "10,000 gal", ("10000", "gal", False)),
        ("volume", "5 1000 gal", ("5", "kgal", False)),
        ("volume", "1e3L", ("1E+3", "L", False)),
        ("pressure", '−1.20"WC', ("-1.20", "inH2O", False)),
        ("benzene", "< 5 ppb", ("5", "ppb", True)),
        ("leak", "0.4 %", ("0.4", "%", False)),
        ("ph", "5.5", ("5.5", "number", False)),
    ],
)
def test_a_quantity_gives_its_number_and_unit(name, text, expected):
    number, unit, below, _ = parse_quantity(text, FIELDS.fields[name])
    assert (str(number), unit.symbol, below) == expected


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("volume", "12", "no unit"),
        ("volume", "12 psi", "a unit of pressure"),
        ("volume", "12 imperial gal", "not a known unit"),
        ("volume", "2 100 0 gal", "one decimal number"),
        ("hc", "<5 ppm", "non-detect"),
        ("hc", ">5 ppm", "needs a number"),
        ("hc", "5 %LEL", "a unit of lel"),
        ("pressure", "14.7 psia", "not a known unit"),
        ("ph", "5 %", "plain number"),
    ],
)
def test_quantities_that_are_refused(name, text, cause):
    with pytest.raises(Unreadable, match=cause):
        parse_quantity(text, FIELDS.fields[name])


def test_a_million_digits_are_refused():
    with pytest.raises(Unreadable):
        parse_number("1" * 1_000_000 + ",1,")


def test_a_loggers_marks_are_told_from_readings():
    assert all(map(is_sentinel, ["-9999", "−9999.0", "-9,999", "-9999 inH2O", "#N/A", "NAN", "NaN ppm", "#DIV/0!"]))
    assert not any(map(is_sentinel, ["9999", "-99.99", "- 5 Pa", "Nancy", "NA site", "", "-1e999"]))


@seeded
@given(st.text() | st.text("0123456789.,eE+-−< %galL"), st.booleans())
def test_any_text_gives_a_finite_value_or_our_error(text, decimal_comma):
    with suppress(Unreadable):
        number = parse_number(text, decimal_comma)
        assert number.is_finite()
        assert number < 0 or not is_sentinel(text)
    with suppress(Unreadable):
        assert parse_quantity(text, FIELDS.fields["volume"], decimal_comma).number.is_finite()


@seeded
@given(st.decimals(-(10**9), 10**9, places=4), st.sampled_from(["f", ",f", "e"]))
def test_a_number_reads_back_as_python_writes_it(number: Decimal, style):
    assert parse_number(format(number, style)) == number


def outcome(read, *arguments):
    try:
        return repr(read(*arguments))
    except Unreadable:
        return "refused"


@pytest.mark.parametrize("number", ["0", "-0.0", "007", "1.500", "-3.25", "-9999", "-999.90", "9" * 15])
@pytest.mark.parametrize("unit", ["", "gal", "GAL", "ft3", "ft", "ft7in", "%", "%LEL", "°F", "e3", "furlongs"])
def test_the_short_path_for_plain_numbers_agrees_with_the_general_one(number, unit):
    plain = f"{number} {unit}".strip()
    padded = f" {plain}"  # It is no longer plain.
    for read in (is_sentinel, split_quantity, parse_number):
        assert outcome(read, plain) == outcome(read, padded)
    length = FIELDS.fields["line"].fields["length"]
    for field in (length, *(FIELDS.fields[name] for name in ("volume", "ph", "leak", "ambient"))):
        assert outcome(parse_quantity, plain, field) == outcome(parse_quantity, padded, field)
