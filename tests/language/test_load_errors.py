import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from made_up import FIELDS, review_of, rule, write_pack
from vaporgate.engine import InputError
from vaporgate.engine._language.explain import Explainer
from vaporgate.engine._language.parser import parse
from vaporgate.engine._model.errors import Unreadable
from vaporgate.engine._packs.catalog import Catalog


def problems_of(folder, text, **more):
    write_pack(folder, [rule("grounded", id="first")], text, **more)
    with pytest.raises(InputError) as refused:
        Catalog([folder]).pack("made-up")
    return refused.value.problems


@pytest.mark.parametrize(
    ("require", "message"),
    [
        ("presure < 5 inH2O", "Did you mean 'pressure'"),
        ("pressure < 5 degF", "temperature where a quantity of pressure is due"),
        ("pressure < 5", "a plain number where"),
        ("fill < 80", "a plain number where"),
        ("warm - cold < warm", "temperature where a quantity of temperature difference"),
        ("hc < leak", "lel where a quantity of concentration"),
        ("hc < fill", "percent where a quantity of concentration"),
        ("warm + cold > 0 degF", "cannot be applied"),
        ("warm * 2 > 0 degF", "cannot be applied"),
        ("start < date", "a date where a time is due"),
        ("pressure < 5 furlongs", "not a known unit"),
        ('gas == "propan"', "Did you mean 'propane'"),
        ('gas in ["butan"]', "Did you mean 'butane'"),
        ("pressure", "where a yes or no is due"),
        ("pressure = 5 inH2O", "Write == to compare"),
        ("(grounded", "the expression ends"),
        ("runs.mass > 0 lb", "has no fields"),
        ("__import__('os').system('true')", "is due"),
        ("eval('1') == 1", "not a function"),
        ("standard_volume(volume, warm, pressure) > 0 scf", "takes 4 values"),
        ("(" * 100 + "grounded" + ")" * 100, "nested too deeply"),
    ],
)
def test_a_faulty_expression_is_refused_at_its_line(tmp_path, require, message):
    text = (
        f"rules:\n  - id: x\n    kind: validity\n    sections: ['1']\n    title: X\n    require: >-\n      {require}\n"
    )
    (problem,) = problems_of(tmp_path, text)
    assert (problem.place.file, problem.place.line) == (str(tmp_path / "made-up" / "more.yaml"), 6)
    assert message in str(problem)


RULE = "{id: x, kind: validity, title: X, sections: ['1'], "


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rules: [{id: first, kind: validity, title: X, sections: ['1'], require: sealed}]", "also used at"),
        ("rules: [{id: x, kind: validity, title: X, require: sealed}]", "cites nothing"),
        (f"rules: [{RULE}requires: sealed}}]", "Did you mean 'require'"),
        ("define: {a: b + 1, b: a + 1}", "depend on each other"),
        (f"rules: [{RULE}for_each: r in runs, require: r.used, voids: r}}]", "no rule asks that enough remain"),
        (f"rules: [{RULE}require: sealed, blocks: [nothing]}}]", "is not a result"),
        (f"results: {{v: {{is: volume, sections: ['1']}}}}\nrules: [{RULE}require: v > 0 ft3}}]", "must first release"),
        ("rules: [{id: x, kind: preclusion, title: X, sections: ['1'], require: sealed, waivable: true}]", "waived"),
        (f"rules: [{RULE}require: sealed, waivable: true}}]", "Define `first_day`"),
        (f"rules: [{RULE}require: sealed, interpretations: [x]}}]", "no interpretation"),
        ("rules: [{include: calibration-intervals}]", "Did you mean 'calibration-interval'"),
        ("rules: [{include: ../_gate/policy}]", "There is no"),
        ("fields: {x: {unit: '%'}}", "can measure several things"),
        ("format: 3", "Upgrade"),
    ],
)
def test_a_faulty_pack_is_refused(tmp_path, text, message):
    problems = problems_of(tmp_path, text)
    assert any(message in str(each) and each.place.line for each in problems), problems


def test_all_faults_are_reported_at_once(tmp_path):
    text = f"define: {{a: nothing}}\nrules:\n- {RULE}require: sealt}}\n- {RULE}require: warm}}\n"
    assert [each.place.line for each in problems_of(tmp_path, text)] == [1, 3, 4]


@settings(max_examples=500, derandomize=True, deadline=None, database=None)
@given(st.text())
def test_any_text_parses_or_is_refused(text):
    try:
        assert parse(text).op
    except Unreadable as fault:
        assert fault.cause
        assert fault.cure


_ATOMS = [*FIELDS, "r.mass", "r.used", "r", "0", "2", "5 %", "3 degC", "1 h", "6 months", '"butane"', "true", "1 lb"]
_SHAPES = [
    *(f"({{}} {sign} {{}})" for sign in ["+", "-", "*", "/", "<", ">=", "==", "and", "or", "in"]),
    *(f"{name}({{}})" for name in ["abs", "sqrt", "sum", "mean", "max", "first", "count", "given", "day", "valid"]),
    *(f"{name}({{}}, {{}})" for name in ["min", "given_or", "days", "most_within"]),
    *(f"{name}({{}} for r in runs if {{}})" for name in ["all", "any", "sum", "max", "distinct"]),
    *["(not {})", "(-{})", "[{}, {}]", "({} if sealed else {})", '({} as "it")', "({0} <= {1} <= {0})"],
]
_EXPRESSIONS = st.recursive(
    st.sampled_from(_ATOMS), lambda inner: st.builds(str.format, st.sampled_from(_SHAPES), inner, inner), max_leaves=5
)


@pytest.fixture(scope="module")
def evaluations(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fuzz")
    write_pack(folder, [rule("grounded")])
    full = """
        date: 2026-01-31
        start: 2026-01-01 10:00
        warm: 5 degC
        pressure: 0 Pa
        duration: 2 min
        fill: 0 %
        hc: 1 %
        sealed: yes
        grounded: no
        gas: butane
        runs: [{mass: 0 lb, used: yes, start: 2026-01-01 10:00, duration: 1 h}, {mass: 2 lb, used: yes}]
    """
    return [review_of(folder, record).evaluation for record in (full, "runs: []", "")]


@settings(max_examples=1500, derandomize=True, deadline=None, database=None)
@given(_EXPRESSIONS)
def test_whatever_compiles_can_be_run_and_explained(evaluations, expression):
    for evaluation in evaluations:
        for source in (expression, f"{expression} == {expression}"):
            try:
                node = evaluation.pack.names.compile(source)
            except Unreadable:
                continue
            value = node.run(evaluation.facts.env)
            assert value is not None
            if isinstance(value, bool):
                assert Explainer(None).explain(node, evaluation.facts.env, True)
