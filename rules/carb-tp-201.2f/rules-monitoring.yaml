# The hydrocarbon concentration and the record of tank pressure.
define:
  sampling_end: {label: end of hydrocarbon sampling, is: hydrocarbon.start + hydrocarbon.duration}
  span_low:
    label: bottom of the prescribed span
    type: concentration
    is: 15 % if hydrocarbon.calibration_gas == "butane" else 20 %
  span_high:
    label: top of the prescribed span
    type: concentration
    is: 45 % if hydrocarbon.calibration_gas == "butane" else 60 %
  # Each duration may have been rounded up by half of its last digit.
  rounding_of_hours:
    label: rounding of the tabulated hours
    is: min(sum(last_digit(row.duration) for row in monitoring.pressures) / 2, monitored_time / 50)
  tabulated_time: {label: time tabulated, unit: h, is: sum(row.duration for row in monitoring.pressures)}
  tabulated_after:
    label: time tabulated after the change
    unit: h
    is: sum(row.duration for row in monitoring.pressures if row.after_change)
  tabulated_before: {label: time tabulated before the change, unit: h, is: tabulated_time - tabulated_after}

rules:
  - id: sample-location
    kind: validity
    sections: ["3.1", "7.1"]
    title: The hydrocarbon sample represents the top of the tank
    found: The hydrocarbon sample does not represent the top of the tank
    when: hydrocarbon.method != "default"
    require: hydrocarbon.at_tank_top
    does_not_apply: &assumed the concentration was assumed, not measured
    remedy: Repeat the hydrocarbon measurement at the top of the tank.

  - id: analyzer-range
    kind: validity
    sections: ["4.4", "5.7"]
    title: The analyzer covers 15 to 45 percent as butane, or 20 to 60 as propane
    found: The analyzer's range is too narrow
    when: hydrocarbon.method in ["fid", "ndir"]
    require: hydrocarbon.range_low <= span_low and hydrocarbon.range_high >= span_high
    met: the analyzer reads from {value1} to {value2}, which covers {limit1} to {limit2}
    not_met:
      - the analyzer reads from {value1} to {value2}, but must cover {limit1} to {limit2}
      - the analyzer does not cover {limit1} to {limit2}
    does_not_apply: no continuous analyzer was used
    remedy: Repeat the hydrocarbon measurement with an analyzer that covers the range.

  - id: sampling-duration
    kind: validity
    sections: ["7.1"]
    title: Hydrocarbons were sampled for 60 minutes
    found: Hydrocarbons were not sampled for long enough
    when: hydrocarbon.method != "default"
    require: hydrocarbon.duration >= 60 min
    does_not_apply: *assumed
    remedy: Repeat the hydrocarbon measurement for a full hour, or list the agency's approval of less.

  - id: sampling-before-decay
    kind: validity
    sections: ["7.1"]
    title: Hydrocarbons were sampled before a decay test, and during none
    found: Hydrocarbons were sampled at the wrong time
    when: hydrocarbon.method != "default"
    require: >-
      all(sampling_end <= test.latest_start or hydrocarbon.start >= test.end for test in decay_tests)
      and (any(sampling_end <= each.latest_start for each in decay_tests) if count(listed_after_monitoring) > 0
           else any(sampling_end <= each.latest_start for each in decay_tests) or supplied(listed_after_monitoring))
    met: sampling ended at {sampling_end}, before a decay test, and ran into none
    not_met:
      - when: not (holds1 or holds2)
        say: sampling ran from {hydrocarbon.start} to {sampling_end}, which overlaps {test}
      - sampling ended at {sampling_end}, and no decay test followed it
    does_not_apply: *assumed
    remedy: Repeat the hydrocarbon measurement before a decay test.

  - id: sampling-method
    kind: validity
    sections: ["7.1"]
    title: Sampling followed the EPA method
    found: Sampling did not follow the EPA method
    when: hydrocarbon.method != "default"
    require: hydrocarbon.epa_method_followed
    does_not_apply: *assumed
    remedy: Repeat the hydrocarbon measurement by EPA Method 25A or 18.

  - id: default-concentration
    kind: validity
    sections: ["7.1.1"]
    title: The concentration was measured, not assumed
    found: The concentration was assumed, not measured
    require: hydrocarbon.method != "default"
    met: the concentration was measured
    not_met: the default concentration was assumed, which needs the Executive Officer's prior approval
    remedy: List the Executive Officer's prior approval of the default, or measure the concentration.

  - id: default-figure
    kind: validity
    sections: ["7.1.1"]
    title: An assumed concentration is the prescribed one
    found: The assumed concentration is not the prescribed one
    when: hydrocarbon.method == "default" and given(hydrocarbon.concentration)
    require: hydrocarbon.concentration == default_concentration
    met: the record assumes {value}, which is the default as {hydrocarbon.calibration_gas}
    not_met: the record assumes {value}, but the default as {hydrocarbon.calibration_gas} is {limit}
    does_not_apply: the record states no assumed concentration
    waivable: false
    remedy: Give the default for the calibration gas, or leave the concentration out.

  - id: monitoring-times
    kind: validity
    sections: ["7.7"]
    title: The monitoring period ends after it starts
    found: The monitoring period does not end after it starts
    require: monitoring.start < monitoring.end
    met: monitoring ran from {value} to {limit}
    not_met: monitoring is said to start at {value} and to end at {limit}
    impossible: true
    remedy: Correct its start or its end.

  - id: monitored-continuously
    kind: validity
    sections: ["7.7"]
    title: Tank pressure was monitored continuously
    found: Tank pressure was not monitored continuously
    when: not given(monitoring.log)
    require: monitoring.continuous
    does_not_apply: the pressure log itself shows this
    remedy: Supply the pressure log, or repeat the monitoring.

  - id: range-order
    kind: validity
    sections: ["8.5"]
    title: Each pressure range runs upward
    found: A pressure range runs downward
    for_each: row in monitoring.pressures if given(row.low) or given(row.high)
    when: not given(monitoring.log)
    require: row.low <= row.high
    met: the range runs from {value} to {limit}
    not_met: the range is said to run from {value} down to {limit}
    does_not_apply: &no_ranges no pressures are tabulated as ranges
    impossible: true
    remedy: Correct the ends of the range.

  - id: range-width
    kind: validity
    sections: ["8.5"]
    title: Pressure ranges are at most 0.25 inH2O wide
    found: A pressure range is too wide
    for_each: row in monitoring.pressures if given(row.low) or given(row.high)
    when: not given(monitoring.log)
    require: (row.high - row.low) as "width of the range" <= 0.25 inH2O
    does_not_apply: *no_ranges
    remedy: Tabulate the pressures again in narrower ranges, or supply the log.

  - id: range-positive
    kind: validity
    sections: ["8.5"]
    title: No pressure range mixes vacuum with positive pressure
    found: A pressure range mixes vacuum with positive pressure
    for_each: row in monitoring.pressures if given(row.low) or given(row.high)
    when: not given(monitoring.log)
    require: row.low >= 0 inH2O or row.high <= 0 inH2O
    met: the range lies on one side of zero
    not_met: the range runs from {row.low} to {row.high}, so its midpoint understates the positive pressures
    does_not_apply: *no_ranges
    remedy: Divide the range at zero, so that its midpoint stands for the positive pressures alone.

  - id: pressure-within-range
    kind: validity
    sections: ["8.5"]
    title: A pressure given beside a range lies within it
    found: A pressure lies outside its own range
    for_each: row in monitoring.pressures if given(row.pressure) and (given(row.low) or given(row.high))
    when: not given(monitoring.log)
    require: row.low <= row.pressure <= row.high
    met: "{row.pressure} lies within its range"
    not_met: "{row.pressure} is not within {row.low} to {row.high}"
    does_not_apply: no pressure is given beside a range
    impossible: true
    remedy: Give the pressure or the range. With both, the range's midpoint is used.

  - id: durations-fit
    kind: validity
    sections: ["8.5"]
    title: The tabulated hours fit in the monitoring period
    found: The tabulated hours are more than the monitoring period
    when: not given(monitoring.log)
    require: tabulated_time <= monitored_time + rounding_of_hours
    met: the table holds {tabulated_time}, in a period of {monitored_time}
    not_met: the table holds {tabulated_time}, but the period lasted only {monitored_time}
    does_not_apply: the pressure log is used in place of a table
    impossible: true
    remedy: Correct the durations or the monitoring period.

  - id: durations-fit-the-change
    kind: validity
    sections: ["8.5", "3.4"]
    title: The tabulated hours fit on their own side of the change in the leak
    found: The tabulated hours do not fit the time at which the leak changed
    when: given(monitoring.leak_changed) and not given(monitoring.log)
    require: >-
      tabulated_before <= monitoring.leak_changed - monitoring.start + rounding_of_hours
      and tabulated_after <= monitoring.end - monitoring.leak_changed + rounding_of_hours
    met: the table holds {tabulated_before} before the change and {tabulated_after} after it, and both fit
    not_met:
      - when: not holds1
        say: >-
          the table holds {tabulated_before} before the change, which came only
          {monitoring.leak_changed - monitoring.start | h} into the period
      - >-
        the table holds {tabulated_after} after the change, when only {monitoring.end - monitoring.leak_changed | h}
        remained
    does_not_apply: no table is divided at a change in the leak
    impossible: true
    remedy: Correct the durations, their sides, or the time of the change.
