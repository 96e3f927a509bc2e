about: >-
  The rules and cross-checks on a Method 27 compartment's pressure runs, or on its vacuum runs. They use definitions of
  the pack that includes them, such as `counting` and `worst_shown`.
takes:
  side: pressure or vacuum.
  step: the method's section for that test.
  due: whether that test is needed.
  low: the lowest start that is on target.
  high: the highest.
body:
  - id: ${side}-runs
    kind: validity
    sections: ["${step}.5"]
    title: The ${side} test had at least two runs
    found: The ${side} test has too few runs
    for_each: tank in compartments
    when: ${due}
    require: supplied(pairs(counting(tank.${side}_runs)) as "pairs of consecutive runs that may count")
    met: the record gives {count(counting(tank.${side}_runs))} ${side} runs that may count
    not_met: the record gives fewer than two ${side} runs
    does_not_apply: &not_due subpart XX asks for no vacuum test
    waivable: false
    remedy: Supply every ${side} run. At least two are needed after the last repair.

  - id: ${side}-runs-agree
    kind: validity
    sections: ["${step}.5", "8.1.1"]
    title: Two consecutive ${side} runs agreed
    found: No two consecutive ${side} runs agree
    for_each: tank in compartments
    when: ${due}
    require: difference(tank.${side}_pair) <= most_difference(tank.${side}_pair)
    met: the two runs that count differ by {value}, and {limit} is allowed
    not_met: no two consecutive runs agree within {limit}. The worst two differ by {value}
    does_not_apply: *not_due
    interpretations: [counted-runs, two-units]
    remedy: Let the tank's temperature settle, and repeat the ${side} run until two in a row agree.

  - id: starting-${side}
    kind: validity
    sections: ["${step}.2", "${step}.1"]
    title: The ${side} runs started on target
    found: A ${side} run did not start on target
    for_each: tank in compartments
    when: ${due}
    require: >-
      all(${low} <= abs(run.initial) <= ${high} for run in [tank.${side}_pair.earlier, tank.${side}_pair.later])
    review_if: >-
      all(${low} - 0.5 inH2O <= abs(run.initial) <= ${high} + 0.5 inH2O
          for run in [tank.${side}_pair.earlier, tank.${side}_pair.later])
    met: the runs started at {tank.${side}_pair.earlier.initial} and {tank.${side}_pair.later.initial}
    not_met: "{run} started at {run.initial}, outside the range of {limit1} to {limit2}"
    does_not_apply: *not_due
    interpretations: [starting-point]
    remedy: Repeat the ${side} test from the prescribed ${side}.

  - id: ${side}-time
    kind: validity
    sections: ["${step}.4"]
    title: The ${side} runs lasted five minutes
    found: A ${side} run was too short
    for_each: tank in compartments
    when: ${due}
    require: min(tank.${side}_pair.earlier.duration, tank.${side}_pair.later.duration) >= 297 s
    review_if: min(tank.${side}_pair.earlier.duration, tank.${side}_pair.later.duration) >= 270 s
    met: the runs lasted {tank.${side}_pair.earlier.duration} and {tank.${side}_pair.later.duration}
    not_met: a run lasted only {value}, and at least {limit} is needed
    does_not_apply: *not_due
    interpretations: [five-minutes]
    remedy: Repeat the ${side} test, holding each run for the full time.

  # Each of the two readings may be off by the precision that 6.5 allows.
  - id: ${side}-did-not-grow
    origin: cross_check
    sections: ["8.1.4"]
    title: The ${side} moved only toward atmospheric
    found: The ${side} grew, or changed sign, during a run
    for_each: tank in compartments
    when: ${due}
    only_if_given: true
    require: >-
      all(abs(run.final) - abs(run.initial) <= 0.2 inH2O and abs(run.final + run.initial) >= abs(run.initial)
          for run in [tank.${side}_pair.earlier, tank.${side}_pair.later])
    met: no run that counts gained ${side}
    not_met: "{run} went from {run.initial} to {run.final}, which a leak cannot cause"
    does_not_apply: *not_due
    remedy: >-
      Check the two readings against the field sheet. If they are right, check the shut-off valve, let the tank's
      temperature settle, and test again.

  - id: other-${side}-runs
    origin: cross_check
    sections: ["${step}.5"]
    title: No other ${side} run tells against the result
    found: Other ${side} runs show more leakage than those that count
    for_each: tank in compartments
    when: ${due}
    only_if_given: true
    require: worst_shown(tank.${side}_runs) - mean_change(tank.${side}_pair) <= 0.1 inH2O
    met: no other run shows more leakage
    not_met: >-
      the runs that count changed by {mean_change(tank.${side}_pair)}, but others changed by
      {worst_shown(tank.${side}_runs)} with no repair between
    does_not_apply: *not_due
    other_reading:
      says: with those runs counted
      set: {"tank.${side}_change": "worst_shown(tank.${side}_runs)"}
    remedy: Mark the runs that came before a repair, or explain why the runs went on after two had agreed.

  - id: ${side}-read-late
    origin: cross_check
    sections: ["${step}.4"]
    title: No ${side} run was held for longer than prescribed
    found: A ${side} run was held for longer than prescribed
    for_each: tank in compartments
    when: ${due}
    only_if_given: true
    require: max(tank.${side}_pair.earlier.duration, tank.${side}_pair.later.duration) <= 303 s
    met: neither run that counts was held too long
    not_met: a run was held for {value}, which is harder to pass than the method intends
    does_not_apply: *not_due
    other_reading:
      says: with the change scaled down to five minutes
      set:
        "tank.${side}_change": mean([scaled_down(tank.${side}_pair.earlier), scaled_down(tank.${side}_pair.later)])
    remedy: Supply the readings at five minutes, or test again.
