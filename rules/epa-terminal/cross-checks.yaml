# The analyzer and its readings. Those on volumes are in cross-checks-volumes.yaml.
define:
  active:
    label: concentrations while gas flowed
    is: >-
      [each.hc for period in periods for each in period.flows if each.volume > 0 scf] if by_mass else whole_readings
  highest_hc:
    {label: highest five-minute concentration, is: "max(each.hc for period in periods for each in period.readings)"}
  mass_of: {takes: [volume, hc], unit: kg, is: "rack_organic_mass(gas_density, volume, hc)"}
  worst_mass:
    label: mass of the worst interval
    is: max(mass_of(each.volume, each.hc) for period in periods for each in period.flows)
  # The highest three-hour mean, had so many of its intervals been as bad as the worst.
  raised: {takes: [number], is: "min(worst_window + highest_hc * number / 36, highest_hc)"}

  dead_level: {label: level of a dead analyzer, is: "min(5 % * mean(active), 0.5 % * analyzer.span)"}
  repeats:
    for_each: period in periods
    is: "[pair.later for pair in pairs(period.readings) if pair.later.hc == pair.earlier.hc]"
  frozen:
    label: stretches of one concentration
    is: >-
      [run for period in periods for run in joined(period.repeats) if run.duration >= 30 min]
  frozen_flows:
    label: intervals of one concentration
    is: "[each for period in periods for each in period.flows if any(overlap(each, run) > 0 min for run in frozen)]"
  frozen_time: {label: time at one concentration, unit: min, is: sum(run.duration for run in frozen)}
  thinly_logged:
    label: intervals with few readings
    is: >-
      [block for period in periods for block in period.blocks if block.right.coverage < 80 %
       and not any(abs(check.time - block.left.start) <= 5 min for check in period.drift_checks)]
  # Four intervals in a row hardly ever add up to just what another four did.
  stretches:
    label: stretches of four intervals
    is: >-
      rolling_means([pair.later.volume * pair.later.hc for period in periods for pair in pairs(period.flows)
                     if pair.later.volume > 0 scf and pair.later.hc != pair.earlier.hc], 4)
  repeated_stretches: {label: number of repeated stretches, is: count(stretches) - count(distinct(stretches))}
  off_scale:
    label: number of intervals at or over the span
    is: count(each for period in periods for each in period.readings if each.hc >= analyzer.span)

rules:
  - id: analyzer-zero
    origin: cross_check
    sections: ["Method 25A 8.4"]
    title: The analyzer read zero gas as about zero
    found: The analyzer was calibrated with its zero far off
    for_each: period in periods
    require: share_of_span(abs(period.calibration.zero)) <= 1 %
    met: zero gas read {period.calibration.zero}
    not_met: zero gas read {period.calibration.zero}, which is {value} of the span
    other_reading:
      says: with that offset taken out
      set:
        emitted: emitted - mass_of(sum(each.volume for each in period.flows), 1 ppm) * (period.calibration.zero / 1 ppm)
        worst_window: worst_window - period.calibration.zero
    remedy: Check the zero response against the chart.

  - id: span-suits-readings
    origin: cross_check
    sections: ["Method 25A 3.6"]
    title: The readings are large enough for the analyzer's span
    found: The readings are too small for the analyzer's span
    require: share_of_span(highest_hc) >= 1 %
    met: the highest five-minute concentration is {value} of the span
    not_met: the highest five-minute concentration is {highest_hc}, on a span of {analyzer.span}
    other_reading:
      says: at the mid-level gas, which the span was chosen to expect
      set: {emitted: "mass_of(exhausted, analyzer.mid_gas)", worst_window: analyzer.mid_gas}
    remedy: Check the unit of the concentrations, and show that the analyzer was sampling the exhaust.

  - id: readings-on-scale
    origin: cross_check
    sections: ["Method 25A 3.6"]
    title: The readings stayed within the analyzer's span
    found: Readings reached the top of the analyzer's span
    require: off_scale == 0
    met: no five-minute concentration reached the span
    not_met: the concentration is at or over the span of {analyzer.span} in {value} of the intervals
    other_reading:
      says: with those intervals ten times as high
      set:
        emitted: >-
          emitted + 9 * sum(mass_of(each.volume, each.hc) for period in periods for each in period.flows
                            if each.hc >= analyzer.span)
        worst_window: worst_window + 9 * highest_hc * min(off_scale / 36, 1)
    remedy: Show that the analyzer reads true above its span, or repeat the test on a higher range.

  - id: analyzer-alive
    origin: cross_check
    sections: ["60.503(c)(4)"]
    title: The analyzer kept responding
    found: The analyzer seems to have dropped out
    when: count(active) > 0
    require: all(level >= dead_level for level in rolling_means(active, 4))
    met: the concentration never stayed near zero while gas flowed
    not_met: the concentration stayed under {dead_level} for four intervals or more, though its mean is {mean(active)}
    does_not_apply: no gas flowed
    other_reading:
      says: with those intervals at the highest concentration
      set:
        emitted: >-
          emitted + mass_of(sum(each.volume for period in periods for each in period.flows if each.hc < dead_level),
                            highest_hc)
        worst_window: raised(count(level for level in active if level < dead_level))
    remedy: Check the chart for a flame-out or a broken sample line.

  - id: analyzer-moving
    origin: cross_check
    sections: ["60.503(c)(4)"]
    title: The concentration kept changing
    found: The analyzer seems to have stuck
    require: count(frozen) == 0
    met: the concentration never stood still for long
    not_met: the concentration did not change for {frozen_time}, beginning at {first(frozen).start}
    other_reading:
      says: with those intervals at the highest concentration
      set:
        emitted: emitted + sum(mass_of(each.volume, highest_hc - each.hc) for each in frozen_flows)
        worst_window: raised(frozen_time / 5 min)
    remedy: Check the chart and the logger for that time.

  - id: log-unbroken
    origin: cross_check
    sections: ["60.503(c)(4)"]
    title: The analyzer's log is unbroken, but for drift checks
    found: The analyzer's log has gaps
    when: from_log
    require: count(thinly_logged) == 0
    met: each interval has its readings, or lost them to a drift check
    not_met: readings are lacking in {value} of the intervals, beginning at {first(thinly_logged).left.start}
    does_not_apply: the record gives a table of intervals
    other_reading:
      says: with the gaps at the highest concentration
      set:
        emitted: >-
          emitted + sum(mass_of(logged_volume(block.left, period), highest_hc - logged_hc(block.right))
                        * (100 % - block.right.coverage)
                        for period in periods for block in period.blocks if block.right.coverage < 80 %)
        worst_window: raised(sum((100 % - block.right.coverage) / 100 % for block in thinly_logged))
    remedy: Supply the missing readings, or explain the gaps.

  - id: table-follows-log
    origin: cross_check
    sections: ["60.503(c)(4)"]
    title: The table of intervals follows from the log
    found: The table of intervals does not follow from the log
    when: by_mass and from_log and given(intervals)
    only_if_given: true
    require: abs(listed_mass - logged_mass) <= 2 % * logged_mass
    met: the table and the log give about the same mass
    not_met: the table and the log give different masses, and the log is used
    does_not_apply: the record does not give both
    other_reading: {says: by the table, set: {emitted: listed_mass}}
    remedy: Check the table against the log.

  - id: intervals-differ
    origin: cross_check
    sections: ["60.503(c)(4)"]
    title: No run of intervals repeats another
    found: A run of intervals seems to be copied
    when: by_mass
    require: repeated_stretches < 4
    met: no long run of volumes and concentrations comes twice
    not_met: about {value + 4} intervals repeat the volumes and concentrations of others
    does_not_apply: the processor is held to a concentration
    other_reading:
      says: with those intervals as bad as the worst
      set: {emitted: emitted + (repeated_stretches + 4) * worst_mass}
    remedy: Check the intervals against the logger's own file.

  - id: periods-differ
    origin: cross_check
    sections: ["60.503(c)(1)"]
    title: Each period has readings of its own
    found: Two periods have the same readings
    require: >-
      not any(same([each.hc for each in pair.earlier.readings], [each.hc for each in pair.later.readings])
              for pair in pairs(periods))
    met: no period repeats the one before it
    not_met: "{pair.later} repeats the concentrations of {pair.earlier}, value for value"
    remedy: Supply each period's own readings.

  - id: gauge-alive
    origin: cross_check
    sections: ["60.503(d)(2)"]
    title: The gauge responded to loading
    found: The gauge hardly responded to loading
    when: pressure_due
    require: max(loading.highest_pressure for loading in loadings) >= 1 inH2O
    met: the pressure rose to {value}
    not_met: no loading raised the pressure above {value}
    does_not_apply: the record gives no loading pressures
    remedy: Check the unit, and that the tap was open and the vapor hoses were connected.

  - id: gauge-on-scale
    origin: cross_check
    sections: ["60.503(d)(1)"]
    title: The loading pressures are within the gauge's range
    found: A loading pressure is beyond the gauge's range
    when: pressure_due
    require: max(loading.highest_pressure for loading in loadings) <= gauge.full_scale
    met: the highest pressure is {value}, on a gauge that reads to {limit}
    not_met: the highest pressure is {value}, but the gauge reads only to {limit}
    does_not_apply: the record gives no loading pressures
    other_reading: {says: at the top of the gauge's range, set: {highest_pressure: gauge.full_scale}}
    remedy: Check the reading and its unit.

  - id: subpart-fits-terminal
    origin: cross_check
    title: The subpart fits the terminal's age
    found: Subpart XX is named for a terminal that is too new for it
    when: names("subpart-xx") and not names("subpart-xxa")
    only_if_given: true
    require: terminal.commenced <= 2022-06-10
    met: the terminal was begun on {value}
    not_met: the terminal was begun on {value}, and subpart XXa covers those begun after {limit}
    does_not_apply: the record does not rest on subpart XX
    remedy: Check which subpart applies to the terminal.
