"""Every printed formula gives the value that stands beside it."""

import math
from decimal import localcontext

import pytest
from hypothesis import example, given, reject, settings
from hypothesis import strategies as st
from made_up import review_of, rule, write_pack
from vaporgate.engine._language.nodes import Run
from vaporgate.engine._model.errors import Unreadable
from vaporgate.engine._model.formulas import worked_out
from vaporgate.engine._model.steps import in_order
from vaporgate.engine._model.units import EXACT, units_of
from vaporgate.engine._model.unknown import Unknown

RECORD = """
    cold: 10 degC
    warm: 77 degF
    pressure: 3 inH2O
    original: 2 kPa
    flow: 7 cfm
    duration: 11 min
    volume: 13 gal
    hc: 170 ppm
    fill: 19 %
    runs: [{mass: 2 kg}, {mass: 5 lb}]
"""
_ATOMS = [
    *("cold", "warm", "(warm - cold)", "pressure", "original", "flow", "duration", "volume", "hc", "fill", "3"),
    *("5 %", "4 degC", "2 h", "(pressure / original)", "sum(run.mass for run in runs)"),
]
_SHAPES = [
    *(f"({{}} {sign} {{}})" for sign in "+-*/"),
    *(f'in_unit({{}}, "{unit}")' for unit in ("K", "degC", "Pa", "%", "L")),
    *("abs({})", "sqrt({})", "(-{})", "max({}, {})", "mean([{}, {}])", '({} as "it")'),
]
_EXPRESSIONS = st.recursive(
    st.sampled_from(_ATOMS), lambda inner: st.builds(str.format, st.sampled_from(_SHAPES), inner, inner), max_leaves=4
)


@pytest.fixture(scope="module")
def evaluation(tmp_path_factory):
    folder = tmp_path_factory.mktemp("derivations")
    write_pack(folder, [rule("true")])
    return review_of(folder, RECORD).evaluation


def assert_formulas_hold(end):
    for step in in_order([end]):
        numbers = {symbol: float(each.value) for symbol, each in step.inputs.items()}
        if step.inputs:
            assert worked_out(step.term, numbers.get) == pytest.approx(float(step.value), rel=1e-9, abs=1e-9)
        if step.formula:
            worked = eval(step.formula.replace("^", "**"), {"sqrt": math.sqrt}, numbers)
            assert worked == pytest.approx(float(step.value), rel=1e-9, abs=1e-9), step.formula


@settings(max_examples=600, derandomize=True, deadline=None, database=None)
@given(_EXPRESSIONS)
@example("warm + 4 degC")
@example("warm + (warm - cold) - cold")
@example('in_unit(pressure, "Pa")')
@example('in_unit(warm, "K") / in_unit(cold, "K")')
@example("pressure / original + fill")
def test_in_every_unit(evaluation, source):
    with localcontext(EXACT):
        try:
            node = evaluation.pack.names.compile(source)
        except Unreadable:
            reject()
        run = Run(evaluation.record)
        if not isinstance(node.run(run.env), Unknown):
            for unit in units_of(node.type.kind):
                assert_formulas_hold(evaluation.tracer(run).step(node, run.env, unit))


def test_a_ratio_declared_as_an_efficiency(tmp_path):
    results = {"kept": {"is": "1 - pressure / original", "type": "efficiency", "sections": ["9"]}}
    write_pack(tmp_path, [rule("true")], results=results)
    result = review_of(tmp_path, "pressure: 1 kPa\noriginal: 4 kPa").results["kept"]
    assert (result.rounded, result.unit) == ("75.00", "%")
    assert_formulas_hold(result.derivation())
