"""The reasons that the engine makes for a pack that gives no sentences."""

from decimal import localcontext

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st
from made_up import judged, review_of, rule, write_pack
from reasons import fault_in
from vaporgate.engine._language import Explainer
from vaporgate.engine._model import EXACT, Unreadable, sentence

RUNS = "runs: [{name: a, mass: 1 lb, used: yes}, {name: b, mass: 3 lb, used: no}, {name: c, mass: 4 lb, used: no}]"


@pytest.mark.parametrize(
    ("require", "record", "reason"),
    [
        ('gas in ["butane"]', "gas: propane", "The gas is 'propane'; it must be 'butane'"),
        ('gas not in ["propane"]', "gas: propane", "The gas is 'propane', which is not allowed"),
        ('"d" in [r.name for r in runs]', RUNS, "'d' is not listed in the name among the runs, and it must be"),
        (
            "grounded or sealed",
            "grounded: no\nsealed: no",
            "The tester denies that a ground strap was used. The tester denies that the tank was sealed. "
            "Mending either of these would be enough",
        ),
        ("any(r.used for r in valid(runs))", "runs: []", "There are no valid runs"),
        (
            "count(r for r in runs if r.mass > 2 lb) >= 3",
            RUNS,
            "The number of runs whose mass is over 2 lb is 2; at least 3 is required",
        ),
        (
            "all(r.mass <= 5 lb for r in runs)",
            RUNS,
            "For run 'c', its mass is 4 lb; at most 5 lb is allowed. 2 others also comply",
        ),
        ("duration <= 1 h", "duration: 5 s", "The duration is 5 s; at most 1 h is allowed"),
        (
            "duration / 7 <= 1 h",
            "duration: 35 s",
            "The duration divided by 7 is 5 s (duration 35 s); at most 1 h is allowed",
        ),
        ("hc > 0 %", "hc: 3 ppm", "The hc is 3 ppm; it must be over 0 ppm"),
        ("hc - 5 ppm >= 1 %", "hc: 2 ppm", "The hc less 5 ppm is -3 ppm (hc 2 ppm); at least 1 % is required"),
        ("year(date) >= 2025", "date: 2024-03-01", "The year of the date is 2024; at least 2025 is required"),
        ("business_day(date)", "date: 2024-07-06", "The date is 2024-07-06, a Saturday; it must be a business day"),
    ],
)
def test_a_reason_reads_as_sentences(tmp_path, require, record, reason):
    assert judged(tmp_path, require, record).rationale == f"{reason} (M-1 §1)."


def test_a_choice_is_given_in_words_on_both_sides(tmp_path):
    fields = {"lifted": {"choices": ["no_vacuum", "room_air"]}}
    rules = [rule('lifted == "room_air"'), rule('lifted == "room_air"', id="own", not_met="it is {value}, not {limit}")]
    write_pack(tmp_path, rules, fields=fields)
    reasons = [each.rationale for each in review_of(tmp_path, "lifted: no_vacuum").findings]
    assert reasons == [
        "The lifted is 'no vacuum'; it must be 'room air' (M-1 §1).",
        "It is no vacuum, not room air (M-1 §1).",
    ]


@pytest.mark.parametrize(("limit", "shown"), [("1 lb", "0.428 lb"), ("0.428 lb", "0.4285 lb")])
def test_a_result_is_shown_as_it_is_reported_unless_that_hides_a_miss(tmp_path, limit, shown):
    results = {"r": {"is": "1 lb * fill / 7", "round": "3 decimals", "sections": ["1"]}}
    rules = [
        rule(f"r <= {limit}", kind="advisory", id=name, **more)
        for name, more in (("a", {}), ("b", dict.fromkeys(("met", "not_met"), "it is {value}")))
    ]
    write_pack(tmp_path, [rule("true"), *rules], results=results)
    findings = review_of(tmp_path, "fill: 299.949 %").findings[1:]
    assert [f" is {shown}" in each.rationale for each in findings] == [True, True]


def test_an_impossible_value_is_given_as_it_was_written(tmp_path):
    write_pack(tmp_path, [rule("true")])
    assert "is -3 ppm, which is physically impossible" in review_of(tmp_path, "hc: -3 ppm").findings[-1].rationale


def test_one_fact_absent_from_many_rows_makes_a_short_sentence(tmp_path):
    rows = ", ".join(f"{{name: run number {number} of the second day}}" for number in range(3))
    reason = judged(tmp_path, "all(r.used for r in runs)", f"runs: [{rows}]").rationale
    assert reason.endswith("whether it was used (for run 'run number 0 of the second day') or 2 more (M-1 §1).")


_QUANTITIES = st.recursive(
    st.sampled_from(["pressure", "original", "3 Pa", "max(pressure * r.fill for r in runs if r.used)"]),
    lambda inner: st.builds(
        str.format, st.sampled_from(["({} + {})", "abs({} - {})", "max({}, {})", "mean([{}, {}])"]), inner, inner
    ),
    max_leaves=4,
)
_FACTS = [
    "grounded",
    "sealed",
    'gas == "butane"',
    'gas in ["propane"]',
    "given(hc)",
    "count(runs) > 0",
    "r.used",
    "r.mass < 2 lb",
]
_COMPARISONS = st.builds(
    str.format, st.sampled_from(["{} <= {}", "{} > {}", "{0} <= {1} <= {0}"]), _QUANTITIES, _QUANTITIES
)
_SHAPES = [
    "({} and {})",
    "({} or {})",
    "(not {})",
    "({} if sealed else {})",
    "all({} for r in runs)",
    "any({} for r in runs if {})",
]
_CONDITIONS = st.recursive(
    st.sampled_from(_FACTS) | _COMPARISONS,
    lambda inner: st.builds(str.format, st.sampled_from(_SHAPES), inner, inner),
    max_leaves=4,
)


@pytest.fixture(scope="module")
def evaluation(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reasons")
    write_pack(folder, [rule("true")])
    record = "pressure: 3 inH2O\noriginal: 2 psi\ngrounded: no\nsealed: yes\ngas: propane\n"
    return review_of(folder, record + RUNS.replace("used", "fill: 7 %, used")).evaluation


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(_CONDITIONS, st.sampled_from([True, None]))
def test_no_condition_prints_logic_or_a_long_sentence(evaluation, source, wanted):
    with localcontext(EXACT):
        try:
            node = evaluation.pack.names.compile(source)
        except Unreadable:
            reject()
        if isinstance(node.run(evaluation.facts.env), bool):
            reason = Explainer(None).explain(node, evaluation.facts.env, wanted)
            reason = sentence(reason if wanted else f"this does not apply, as {reason}")
            assert fault_in(reason) is None, reason


def test_a_sentence_may_name_only_the_limit_of_a_comparison_of_each_row(tmp_path):
    finding = judged(tmp_path, "all(r.mass / 7 > 0 lb for r in runs)", RUNS, met="each is over {limit}")
    assert finding.rationale == "Each is over 0 lb (M-1 §1)."
