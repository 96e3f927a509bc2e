"""Evaluates the same real conditions on the same facts with vaporgate, zen-engine and rule-engine.

The conditions are those of TP-201.2F that all three can express, on the worked example with three faults put in.
They are translated from our compiled form, one for each row, so the peers have no lists or units to deal with.
Reasons are worded by the code that a review uses. As in a review, the line of each value is looked up only if a report
shows it; the last row of the table adds that. Times are CPU time, since a busy machine delays zen-engine the most.
Each figure is the median of many rounds, in which the engines take turns.
"""

import json
import sys
import tempfile
import time
from decimal import Decimal, localcontext
from pathlib import Path
from statistics import median

import rule_engine
import zen
from measuring import WORKED_EXAMPLE, held, least_times, median_ratio
from vaporgate.engine import check
from vaporgate.engine._intake.record import open_document, read_record
from vaporgate.engine._judge.assessment import assess
from vaporgate.engine._judge.conditions import judge
from vaporgate.engine._judge.findings import draft_finding
from vaporgate.engine._language.nodes import Run
from vaporgate.engine._language.operations.arithmetic import Addition, Subtraction
from vaporgate.engine._language.operations.comparisons import WithinRange
from vaporgate.engine._language.operations.logic import And, IfElse, Or
from vaporgate.engine._language.operations.totals import Sum
from vaporgate.engine._model.units import EXACT
from vaporgate.reports import render

FAULTS = {"ambient_end: 63.5": "ambient_end: 67.5", "ground_strap: yes": "ground_strap: no", "0.25 %": "0.6 %"}
SIGNS = {WithinRange: "and", And: "and", Or: "or", Addition: "+", Subtraction: "-"}


class Untranslatable(Exception):
    pass


def translate(node, env, facts):
    """An expression that both peers read. The facts that it needs are added to `facts`."""
    if isinstance(node, IfElse):  # Choosing the branch here would spare the peers that work, so these are left out.
        raise Untranslatable
    if node.definition:
        return translate(node.definition.body, node.definition.scope(node.args[0].run(env), env), facts)
    if node.applied or node.unlabelled is not node:
        return translate(node.args[0], env, facts)
    if (node.is_literal or node.field) and isinstance(value := node.run(env), Decimal | bool | str):
        if node.is_literal:
            return f"{value:f}" if isinstance(value, Decimal) else json.dumps(value)
        return facts.setdefault(node.args[0].run(env).path_to(node.field.name), (f"f{len(facts)}", value))[0]
    if isinstance(node, Sum) and (rows := node.args[0].meaning(env)[0]).loops and not rows.loops.condition:
        return f"({' + '.join(translate(term, scope, facts) for term, scope in rows.terms(env))})"
    sign = node.sign or SIGNS.get(type(node))
    if sign is None:
        raise Untranslatable
    return "(" + f" {sign} ".join(translate(part, env, facts) for part in node.args) + ")"


def zen_decision(expressions):
    content = {"expressions": [{"id": f"e{n}", "key": f"c{n}", "value": text} for n, text in enumerate(expressions)]}
    kinds = {"in": "inputNode", "rules": "expressionNode", "out": "outputNode"}
    nodes = [{"id": name, "name": name, "type": kind, "position": {"x": 0, "y": 0}} for name, kind in kinds.items()]
    nodes[1]["content"] = content
    edges = [{"id": a, "type": "edge", "sourceId": a, "targetId": b} for a, b in (("in", "rules"), ("rules", "out"))]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def compare_conditions(evaluation):
    rules, expressions, facts = [], [], {}
    for rule in evaluation.pack.rules:
        if rule.when or rule.guard or rule.reads_results or rule.survivor_lists:
            continue
        judgements, found = judge([rule], evaluation.facts), dict(facts)
        if any(each.outcome not in ("met", "violated") for each in judgements):
            continue
        try:
            texts = [translate(rule.require, each.env, found) for each in judgements]
        except Untranslatable:
            continue
        rules, expressions, facts = [*rules, rule], expressions + texts, found
    exact = dict(facts.values())
    plain = {name: float(value) if isinstance(value, Decimal) else value for name, value in exact.items()}
    decision, peers = zen_decision(expressions), [rule_engine.Rule(text) for text in expressions]

    def ours():
        return judge(rules, Run(evaluation.record))

    outcomes = [{"met": True, "violated": False}[each.outcome] for each in ours()]
    traced = decision.evaluate(plain, {"trace": True})
    assert traced["trace"]
    assert [traced["result"][f"c{n}"] for n in range(len(expressions))] == outcomes
    assert [each.matches(exact) for each in peers] == outcomes
    assert len(outcomes) >= 40
    assert set(outcomes) == {True, False}
    print(f"{len(outcomes)} conditions on {len(facts)} facts; all three engines agree")
    functions = {
        "vaporgate, outcomes alone": ours,
        "zen-engine, trace on": lambda: decision.evaluate(plain, {"trace": True}),
        "rule-engine": lambda: [each.matches(exact) for each in peers],
        "vaporgate, with every reason in words": lambda: [draft_finding(each, evaluation) for each in ours()],
        "the same, with each value's line": lambda: [
            list(draft_finding(each, evaluation).finding.sources) for each in ours()
        ],
    }
    rounds = [{name: cpu_time(function) for name, function in functions.items()} for _ in range(150)]
    for name in functions:
        print(f"  {name:40} {median(each[name] for each in rounds) * 1e6:12,.0f} µs")
    return rounds


def cpu_time(function, calls=10):
    began = time.process_time()
    for _ in range(calls):
        function()
    return (time.process_time() - began) / calls


def whole_review():
    print("The whole review of the worked example, its pack loaded")
    review = check(WORKED_EXAMPLE)
    pack, record = review.evaluation.pack, review.evaluation.record
    stages = {
        "intake": lambda: read_record(open_document(WORKED_EXAMPLE).tree(pack.fields), WORKED_EXAMPLE, pack.fields),
        "conditions, reasons, gate, calculation": lambda: assess(pack, record),
        "rendering as text": lambda: render(review),
        "all of it, as JSON with derivations": lambda: render(check(WORKED_EXAMPLE), "json"),
    }
    least_times(stages, calls=10)


def main():
    text = WORKED_EXAMPLE.read_text("utf-8")
    for sound, faulty in FAULTS.items():
        text = text.replace(sound, faulty)
    with tempfile.TemporaryDirectory() as folder, localcontext(EXACT):
        (record := Path(folder, "record.yaml")).write_text(text, "utf-8")
        rounds = compare_conditions(check(record).evaluation)
    traced, alone, worded = "zen-engine, trace on", "vaporgate, outcomes alone", "vaporgate, with every reason in words"
    targets = [
        held("With every reason in words, speed over zen-engine", median_ratio(rounds, traced, worded), least=1),
        held("Outcomes alone, speed over zen-engine", median_ratio(rounds, traced, alone), least=3),
        held("Outcomes alone, speed over rule-engine", median_ratio(rounds, "rule-engine", alone), least=1),
    ]
    whole_review()
    return 0 if all(targets) else 1


if __name__ == "__main__":
    sys.exit(main())
