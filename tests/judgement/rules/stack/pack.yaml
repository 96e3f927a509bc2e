# An invented procedure, small enough to work out by hand. Each run emits its volume times its concentration.
format: 2
procedure: stack
short: Stack
title: An invented stack test
edition: First
status: Invented
approvals_clause: "9"
particulars: {Stack: stack}
retired_rules: {run-length: duration, gone: ""}
fields:
  day: {type: date}
  stack: {type: text}
  range: {type: concentration, label: analyzer range}
  delivered: {unit: gal, positive: true, label: gasoline delivered}
  pumped: {unit: gal, label: gasoline pumped}
  lost_time: {unit: min}
  credit: {unit: lb}
  runs:
    type: list
    item: run
    fields:
      name: {type: text}
      duration: {unit: min}
      leak: {type: lel}
      volume: {unit: ft3}
      metered: {unit: ft3, label: metered volume}
      hc: {type: concentration, label: concentration}
ranges:
  - {for_each: run in runs, of: run.hc, is: range}
define:
  first_day: day
  total: {unit: lb, is: "sum(in_unit(run.volume, 'ft3') * in_unit(run.hc, 'fraction') * 1 lb for run in runs)"}
results:
  mass: {sections: ["5"], unit: lb, is: "total - given_or(credit, 0 lb)"}
  factor: {sections: ["5"], unit: lb/kgal, is: mass / delivered}
  vapor: {sections: ["5"], is: sum(run.volume for run in runs)}
rules:
  - id: duration
    kind: validity
    sections: ["1"]
    title: The run lasted long enough
    found: A run was too short
    for_each: run in runs
    require: run.duration >= 60 min
    voids: run
    remedy: Repeat the run.
  - id: enough-runs
    kind: validity
    sections: ["1"]
    title: A valid run remains
    found: No valid run remains
    require: count(valid(runs)) >= 1
    met: the number of valid runs is {value}
    not_met: no run is valid
    remedy: Repeat the test.
  - id: no-leak
    kind: preclusion
    sections: ["2"]
    title: Nothing leaked
    found: There was a leak
    require: all(run.leak <= 100 %LEL for run in runs if given(run.leak))
    met:
      - the highest leak was {value}, in {run}, and {limit} is allowed
      - no leak was found
    not_met: "{how_many} of the runs leaked. The worst was {run}, at {value}, where {limit} is allowed"
    remedy: Repair it.
  - id: volume-metered
    origin: cross_check
    sections: ["5"]
    title: The stated volume is the metered one
    found: A stated volume is not the metered one
    for_each: run in runs
    only_if_given: true
    require: abs(run.volume - run.metered) <= last_digit(run.volume)
    met: the stated volume agrees with the meter
    not_met: the stated volume is {run.volume}, but the meter shows {run.metered}
    other_reading: {says: with the metered volume, set: {run.volume: run.metered}}
    remedy: Check the volume.
  - id: no-gap
    origin: cross_check
    title: No time was lost
    found: Some time was lost
    only_if_given: true
    require: lost_time == 0 min
    met: no time was lost
    not_met: "{lost_time} were lost"
    other_reading:
      says: with the lost time at the highest rate
      set: {total: "total + in_unit(lost_time, 'min') * 0.01 lb"}
    remedy: Explain the gap.
  - id: no-credit
    origin: cross_check
    title: No credit was taken
    found: The tester took a credit
    require: not given(credit)
    met: no credit was taken
    not_met: a credit of {credit} was taken
    other_reading: {says: without the credit, without: credit}
    remedy: Justify the credit.
  - id: delivery-pumped
    origin: cross_check
    title: The delivery is what was pumped
    found: The delivery is not what was pumped
    only_if_given: true
    require: delivered == pumped
    met: both figures agree
    not_met: "{value} were delivered, but {limit} were pumped"
    remedy: Check both.
  - id: credible-factor
    origin: cross_check
    title: The factor is credible
    found: The factor is too low to be credible
    require: factor >= 0.001 lb/kgal or count(runs) > 3
    met: the factor is credible
    not_met: ["the factor is only {value}", "the factor is under {limit}"]
    remedy: Check the meter.
clauses: {"1": Runs, "2": Leaks, "5": Calculation}
