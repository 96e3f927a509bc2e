"""durable-rules and the portable chainer conclude the same, and what they conclude is what the design says."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from vaporgate.engine._gate import portable
from vaporgate.engine._gate.chain import chain, default_chainer
from vaporgate.engine._gate.policy import fact, load_policy
from vaporgate.engine._packs.catalog import BUILT_IN

POLICY = load_policy(BUILT_IN / "_gate" / "policy.yaml")
RESULTS = range(5)
needs_durable = pytest.mark.skipif(sys.version_info >= (3, 13) or sys.platform == "win32", reason="no durable-rules")


def random_test(rng, most=8):
    """Findings as plain dicts, and the facts that state them."""
    effects = rng.choice([["row"], ["row", "results"], ["row", "results", "test"]])
    findings = [
        {
            "row": rng.randrange(max(3, most // 4)),
            "outcome": rng.choice(["violated", "violated", "unsettled"]),
            "effect": rng.choice(effects),
            "waivable": rng.choice(["yes", "no"]),
            "prior": rng.choice(["yes", "no", None]),
            "blocks": rng.sample(RESULTS, rng.randint(1, 2)),
        }
        for _ in range(rng.randint(0, most))
    ]
    needs = [(result, source) for result in RESULTS for source in range(result) if rng.random() < 0.3]
    facts = [fact("result", result=each) for each in RESULTS]
    facts += [fact("needs", result=result, source=source) for result, source in needs]
    for number, each in enumerate(findings):
        known = {"finding": number, "row": each["row"]}
        facts.append(fact("finding", **known, **{key: each[key] for key in ("outcome", "effect", "waivable")}))
        facts += [fact("approval", **known, prior=each["prior"])] if each["prior"] else []
        facts += [fact("blocks", **known, result=name) for name in each["blocks"] if each["effect"] == "results"]
    rng.shuffle(facts)
    return findings, needs, facts


def released_by_design(findings, needs):
    unwaived = [f for f in findings if (f["outcome"], f["waivable"], f["prior"]) != ("violated", "yes", "yes")]
    void = {f["row"] for f in unwaived if (f["effect"], f["outcome"]) == ("row", "violated")}
    if any(f["effect"] == "test" or (f["effect"] == "row" and f["row"] not in void) for f in unwaived):
        return set()
    blocked = {name for f in unwaived if f["effect"] == "results" and f["row"] not in void for name in f["blocks"]}
    for result, source in sorted(needs):
        blocked |= {result} if source in blocked else set()
    return set(RESULTS) - blocked


def released(concluded):
    return {dict(each)["result"] for each in concluded if ("is", "released") in each}


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.randoms(use_true_random=False))
def test_the_policy_releases_what_the_design_says(rng):
    findings, needs, facts = random_test(rng)
    assert released(chain(POLICY, facts, portable.conclude)) == released_by_design(findings, needs)


@needs_durable
def test_durable_rules_is_the_default_where_it_installs():
    assert default_chainer().__module__.endswith(".durable")


@needs_durable
@pytest.mark.parametrize(("most", "rounds"), [(8, 400), (200, 15)])
def test_the_chainers_agree_in_any_order_of_steps_and_facts(most, rounds):
    rng = random.Random(most)
    for _ in range(rounds):
        facts = random_test(rng, most)[2]
        shuffled = tuple(each._replace(steps=tuple(rng.sample(each.steps, len(each.steps)))) for each in POLICY)
        assert chain(shuffled, facts, default_chainer()) == chain(POLICY, facts, portable.conclude)


@needs_durable
def test_the_chainers_agree_under_many_threads():
    tests = [random_test(random.Random(seed))[2] for seed in range(300)]
    with ThreadPoolExecutor(16) as pool:
        concluded = list(pool.map(lambda facts: chain(POLICY, facts, default_chainer()), tests))
    assert concluded == [chain(POLICY, facts, portable.conclude) for facts in tests]
