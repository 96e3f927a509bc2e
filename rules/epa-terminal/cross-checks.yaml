# The concentrations, and the record as a whole.
define:
  hc_with_flow:
    label: concentrations while gas flowed
    is: >-
      [each.hc for period in periods for each in period.flows if each.volume > 0 scf] if by_mass
      else [each.hc for period in periods for each in period.readings if each.read and not each.idle]
  highest_hc:
    {label: highest five-minute concentration, is: "max(each.hc for period in periods for each in period.readings)"}
  mass_of: {takes: [volume, hc], unit: kg, is: "rack_organic_mass(gas_density, volume, hc)"}
  worst_mass:
    label: mass of the worst interval
    is: max(mass_of(each.volume, each.hc) for period in periods for each in period.flows)
  # The highest three-hour mean, had so many of its intervals been as bad as the worst.
  mean_with_worst: {takes: [number], is: "min(highest_mean + highest_hc * number / 36, highest_hc)"}

  dead_level: {label: level of a dead analyzer, is: "min(5 % * mean(hc_with_flow), 0.5 % * analyzer.span)"}
  repeats:
    for_each: period in periods
    is: "[pair.later for pair in pairs(period.readings) if pair.later.hc == pair.earlier.hc]"
  stuck_runs:
    label: stretches of one concentration
    is: >-
      [run for period in periods for run in joined(period.repeats) if run.duration >= 30 min]
  stuck_intervals:
    label: intervals of one concentration
    is: "[each for period in periods for each in period.flows if any(overlap(each, run) > 0 min for run in stuck_runs)]"
  stuck_time: {label: time at one concentration, unit: min, is: sum(run.duration for run in stuck_runs)}
  thinly_logged:
    label: intervals with few readings
    is: >-
      [block for period in periods for block in period.blocks if block.right.coverage < 80 %
       and not any(abs(check.time - block.left.start) <= 5 min for check in period.drift_checks)]
  # Four intervals in a row hardly ever add up to just what another four did.
  means_of_four:
    label: stretches of four intervals
    is: >-
      rolling_means([pair.later.volume * pair.later.hc for period in periods for pair in pairs(period.flows)
                     if pair.later.volume > 0 scf and pair.later.hc != pair.earlier.hc], 4)
  repeated_stretches: {label: number of repeated stretches, is: count(means_of_four) - count(distinct(means_of_four))}
  off_scale:
    label: number of intervals at or over the span
    is: count(each for period in periods for each in period.readings if each.hc >= analyzer.span)

rules:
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
      set: {emitted: "mass_of(exhausted, analyzer.mid_gas)", highest_mean: analyzer.mid_gas}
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
        highest_mean: highest_mean + 9 * highest_hc * min(off_scale / 36, 1)
    remedy: Show that the analyzer reads true above its span, or repeat the test on a higher range.

  - id: analyzer-alive
    origin: cross_check
    sections: ["60.503(c)(4)"]
    title: The analyzer kept responding
    found: The analyzer seems to have dropped out
    when: count(hc_with_flow) > 0
    require: all(level >= dead_level for level in rolling_means(hc_with_flow, 4))
    met: the concentration never stayed near zero while gas flowed
    not_met: >-
      the concentration stayed under {dead_level} for four intervals or more, though its mean is {mean(hc_with_flow)}
    does_not_apply: no gas flowed
    other_reading:
      says: with those intervals at the highest concentration
      set:
        emitted: >-
          emitted + mass_of(sum(each.volume for period in periods for each in period.flows if each.hc < dead_level),
                            highest_hc)
        highest_mean: mean_with_worst(count(level for level in hc_with_flow if level < dead_level))
    remedy: Check the chart for a flame-out or a broken sample line.

  - id: analyzer-moving
    origin: cross_check
    sections: ["60.503(c)(4)"]
    title: The concentration kept changing
    found: The analyzer seems to have stuck
    require: count(stuck_runs) == 0
    met: the concentration never stood still for long
    not_met: the concentration did not change for {stuck_time}, beginning at {first(stuck_runs).start}
    other_reading:
      says: with those intervals at the highest concentration
      set:
        emitted: emitted + sum(mass_of(each.volume, highest_hc - each.hc) for each in stuck_intervals)
        highest_mean: mean_with_worst(stuck_time / 5 min)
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
        highest_mean: mean_with_worst(sum((100 % - block.right.coverage) / 100 % for block in thinly_logged))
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

  - id: subpart-fits-terminal
    origin: cross_check
    title: The subpart fits the terminal's age
    found: Subpart XX is named for a terminal that is too new for it
    when: is_named("subpart-xx") and not is_named("subpart-xxa")
    only_if_given: true
    require: terminal.commenced <= 2022-06-10
    met: the terminal was begun on {value}
    not_met: the terminal was begun on {value}, and subpart XXa covers those begun after {limit}
    does_not_apply: the record does not rest on subpart XX
    remedy: Check which subpart applies to the terminal.
