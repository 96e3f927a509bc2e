"""The digits of our figures. The worked example gives 0.15176 lb/h and 0.4284999 lb/kgal, which is 51.3456 mg/L."""

import pytest
from made_up import review_of, rule, write_pack
from vaporgate.reports import render
from vaporgate.reports._digest import digest_of


def with_limit(limit):
    return {"\nreported:": f"\nlimits: {{emission_factor: {{at_most: {limit}}}}}\nreported:"}


@pytest.mark.parametrize(
    ("limit", "ours"),
    [
        ("0.38 lb/kgal", "0.428 lb/kgal"),
        ("0.428 lb/kgal", "0.428 lb/kgal or 0.4285 lb/kgal"),
        ("80 mg/L", "0.428 lb/kgal or 51.3 mg/L"),
        ("51.3 mg/L", "0.428 lb/kgal or 51.35 mg/L"),
        ("51.35 mg/L", "0.428 lb/kgal or 51.3 mg/L"),
        ("51.345 mg/L", "0.428 lb/kgal or 51.35 mg/L"),
        ("51.32 mg/L", "0.428 lb/kgal or 51.35 mg/L"),
    ],
)
def test_a_figure_gains_digits_only_to_show_its_side_of_the_limit(example, text_of, limit, ours):
    review = example("carb-tp-201.2f/passing", with_limit(limit))
    assert f"Emission factor: {ours}; limit: at most {limit}" in text_of(review, "letter")


def test_the_table_and_the_chart_of_a_memo_show_the_same_digits(example, text_of):
    text = text_of(example("carb-tp-201.2f/passing", with_limit("80 mg/L")), "html")
    assert "0.428 lb/kgal 51.3 mg/L at most 80 mg/L ✓ Met" in text
    assert "51.3 mg/L; limit: at most 80 mg/L" in text


@pytest.mark.parametrize(
    ("reported", "ours"),  # 0.15176 lb/h is 68.84 g/h.
    [("0.1520 lb/h", "0.1518 lb/h"), ("0.1517 lb/h", "0.152 lb/h"), ("68.80 g/h", "68.84 g/h"), ("90 g/h", "68.8 g/h")],
)
def test_a_figure_that_differs_never_looks_like_the_testers(example, text_of, reported, ours):
    review = example("carb-tp-201.2f/passing", {"0.152 lb/h": reported})
    assert f"reported as {reported}; we find {ours}." in text_of(review, "text")


def test_a_summary_does_not_round_a_miss_onto_its_limit(example):
    margin = digest_of(example("carb-tp-201.2f/passing", with_limit("51.3456 mg/L")), "record.yaml").margin
    assert margin.share < 0
    assert float(margin.value.split()[0]) == pytest.approx(51.345612, abs=1e-5)


def test_the_text_counts_the_results_that_it_leaves_out(tmp_path):
    write_pack(
        tmp_path, [rule("grounded")], results={"each": {"for_each": "run in runs", "sections": ["1"], "is": "run.mass"}}
    )
    runs = ", ".join(f"{{name: r{number}, mass: 1 lb}}" for number in range(15))
    review = review_of(tmp_path, f"grounded: yes\nruns: [{runs}]")
    assert render(review).count(b" lb\n") == 12
    assert b"And 3 more; add --verbose" in render(review)
    assert b"And 3 more" not in render(review, verbose=True)
