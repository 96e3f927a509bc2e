"""Runs the policy on durable-rules.

`Ruleset` is used without `Host`, which starts timer threads. It is not safe under threads, so a lock is held.
"""

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from threading import Lock
from typing import Any

from durable.engine import MessageNotHandledException, Ruleset

from .policy import Fact, Pattern, PolicyStep, Stratum

_LOCK = Lock()
_STATES = count(1)
# durable-rules 2.0.28 frees two uninitialized pointers when it deletes a state in which no action has run, which
# can abort the process. So every state begins with a fact that runs an empty action.
_BEGIN = "$begin"
_RULESETS: dict[Stratum, Any] = {}
_fired: list[Fact] = []  # Filled by the actions, under the lock.


def conclude(stratum: Stratum, facts: list[Fact]) -> set[Fact]:
    # A fact whose absence a step asks about must be in place before that step can match. `waiting` is taken from
    # its end, so such facts are put last.
    absences = [pattern for step in stratum.steps for pattern in step.unless]
    waiting = sorted(facts, key=lambda each: any(pattern.admits(dict(each)) for pattern in absences))
    concluded: set[Fact] = set()
    chained = [pattern for step in stratum.steps for pattern in step.when]
    with _LOCK:
        ruleset = _ruleset(stratum)
        sid = str(next(_STATES))
        ids = count(1)
        _fire(ruleset, ruleset.assert_fact({"is": _BEGIN, "sid": sid, "id": next(ids)}))
        try:
            while waiting:
                with suppress(MessageNotHandledException):  # The fact matches no step.
                    _fire(ruleset, ruleset.assert_fact({**dict(waiting.pop()), "sid": sid, "id": next(ids)}))
                fresh = set(_fired) - concluded
                concluded |= fresh
                waiting += [each for each in fresh if any(pattern.admits(dict(each)) for pattern in chained)]
                _fired.clear()
        finally:
            _fired.clear()
            ruleset.delete_state(sid)
    return concluded


def _fire(ruleset: Any, handle: int) -> None:
    """durable-rules swallows an action's error into the state. A lost conclusion could open the gate, so raise it."""
    faults = []
    ruleset.do_actions(handle, lambda error, state: faults.append(error or (state or {}).get("exception")))
    if any(faults):
        raise RuntimeError(f"the gate's policy failed: {next(filter(None, faults))}")


def _ruleset(stratum: Stratum) -> Any:
    if stratum not in _RULESETS:
        steps = {f"step{number}": _translate(step) for number, step in enumerate(stratum.steps)}
        steps["begin"] = {"all": [{"f": {"is": _BEGIN}}], "run": lambda closure: None}
        _RULESETS[stratum] = Ruleset(f"stratum{len(_RULESETS)}", None, steps)
    return _RULESETS[stratum]


def _translate(step: PolicyStep) -> dict[str, Any]:
    """The step in durable-rules' own form. Each pattern has an alias, by which later ones refer to its fact."""
    bound: dict[str, tuple[str, str]] = {}  # By variable, the alias and the property that first give it.

    def tests(pattern: Pattern, alias: str) -> dict[str, Any]:
        found: list[dict[str, Any]] = [{name: value} for name, value in pattern.constants]
        for name, variable in pattern.variables:
            first_alias, first_name = bound.setdefault(variable, (alias, name))
            if first_alias != alias:
                found.append({name: {first_alias: first_name}})
        return {"$and": found} if len(found) > 1 else found[0]

    parts = [{f"f{n}": tests(pattern, f"f{n}")} for n, pattern in enumerate(step.when)]
    parts += [{f"n{n}$not": tests(pattern, f"n{n}")} for n, pattern in enumerate(step.unless)]
    return {"all": parts, "run": _action(step.then, {variable: bound[variable] for _, variable in step.then.variables})}


def _action(then: Pattern, sources: dict[str, tuple[str, str]]) -> Callable[[Any], None]:
    def action(closure: Any) -> None:  # With a second parameter, durable-rules would take it as asynchronous.
        values = {variable: getattr(closure, alias)[name] for variable, (alias, name) in sources.items()}
        _fired.append(then.filled(values))

    return action
