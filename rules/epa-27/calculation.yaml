# `runs` are a compartment's pressure runs or its vacuum runs.
define:
  test_start: {label: start of testing, is: start}
  first_day: {label: day of the test, is: day(start)}

  subpart_named: given(standards) and count(standards) > 0
  only_subpart_xx: subpart_named and all(name == "subpart-xx" for name in standards)
  valve_due: not subpart_named or any(name in ["subpart-r", "subpart-xxa"] for name in standards)

  share_held: {takes: [run], is: 1 if run.duration >= 297 s else run.duration / 5 min}
  change: {takes: [run], label: five-minute change, is: abs(run.initial - run.final) / share_held(run)}
  mean_change: {takes: [pair], label: mean change, is: "mean([change(pair.earlier), change(pair.later)])"}
  difference: {takes: [pair], label: difference between two runs, is: abs(change(pair.earlier) - change(pair.later))}
  most_difference: {takes: [pair], is: 12.5 mmH2O if metric(pair.later.final) else 0.5 inH2O}
  agree: {takes: [pair], is: difference(pair) <= most_difference(pair)}
  repaired: {takes: [run], is: "given_or(run.before_repair, false)"}
  counting:
    takes: [runs]
    label: runs since the last repair
    is: rows_after(runs, last([run for run in runs if repaired(run)])) if any(repaired(run) for run in runs) else runs
  agreeing_pairs:
    takes: [runs]
    label: consecutive runs that agree
    is: "[pair for pair in pairs(counting(runs)) if agree(pair)]"
  worst_mean: {takes: [runs], is: "max(mean_change(pair) for pair in pairs(counting(runs)))"}
  # Where no two agree and a reviewer lets that stand, the worst two count.
  judged_pair:
    takes: [runs]
    label: two runs that count
    interpretations: [counted-runs]
    is: >-
      last([pair for pair in pairs(counting(runs))
            if (agree(pair) if count(agreeing_pairs(runs)) > 0 else mean_change(pair) >= worst_mean(runs))]
           as "pairs of consecutive runs that may count")

  lowest_pressure_start: {label: lowest starting pressure, is: 17.5 inH2O if only_subpart_xx else 17.8 inH2O}
  lowest_vacuum_start: {label: lowest starting vacuum, is: 5.7 inH2O}
  # A run that starts low loses less, so its change is scaled up to the lowest start that is on target.
  change_from_target:
    takes: [run, lowest_start]
    label: five-minute change
    is: change(run) if abs(run.initial) >= lowest_start else change(run) * (lowest_start / abs(run.initial))

  pressure_pair:
    {for_each: tank in compartments, label: two pressure runs that count, is: judged_pair(tank.pressure_runs)}
  vacuum_pair: {for_each: tank in compartments, label: two vacuum runs that count, is: judged_pair(tank.vacuum_runs)}
  valve_rise:
    for_each: tank in compartments
    label: five-minute rise behind the vapor valve
    is: tank.vapor_valve.rise / share_held(tank.vapor_valve)
  compartments_tested:
    label: number of compartments tested
    is: sum(given_or(tank.interconnected, 1) for tank in compartments)

results:
  pressure_change:
    for_each: tank in compartments
    label: mean change in pressure
    sections: ["8.2.2.5"]
    unit: inH2O
    round: 2 decimals
    is: >-
      mean([change_from_target(tank.pressure_pair.earlier, lowest_pressure_start),
            change_from_target(tank.pressure_pair.later, lowest_pressure_start)])
  vacuum_change:
    for_each: tank in compartments
    when: not only_subpart_xx
    label: mean change in vacuum
    sections: ["8.2.3.5"]
    unit: inH2O
    round: 2 decimals
    is: >-
      mean([change_from_target(tank.vacuum_pair.earlier, lowest_vacuum_start),
            change_from_target(tank.vacuum_pair.later, lowest_vacuum_start)])
