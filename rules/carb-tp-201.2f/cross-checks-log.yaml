# Whether the record of tank pressure shows the whole period as it was.
define:
  usual_interval:
    label: usual time between readings
    is: log_summary(monitoring.log, monitoring.start, monitoring.end).interval
  lowest_logged:
    label: lowest logged pressure
    is: log_summary(monitoring.log, monitoring.start, monitoring.end).lowest
  positive_time:
    label: time at positive pressure
    unit: h
    is: >-
      sum(band.duration for band in bands(monitoring.start, monitoring.end)) if given(monitoring.log)
      else sum(row.duration for row in monitoring.pressures if row.level > 0 inH2O)
  # Some rows are rounded up and some down, so their error grows as the root of their number.
  rounding_of_rows:
    label: rounding of the tabulated hours
    is: >-
      0 h if given(monitoring.log)
      else 0.1 h * sqrt(count([row for row in monitoring.pressures if last_digit(row.duration) >= 0.1 h]))
  highest_recorded:
    label: highest recorded pressure
    is: highest_logged if given(monitoring.log) else max(row.level for row in monitoring.pressures)
  worst_flow:
    takes: [pressure]
    label: flow
    is: >-
      0 cfh if pressure <= 0 inH2O else max(flow_before(pressure), flow_after(pressure)) if divided_at_change
      else flow_at(pressure)

  gaps: {label: gaps, is: '[fault for fault in faults if fault.kind in ["gap", "unreadable"]]'}
  order_faults: {label: faults of order, is: '[fault for fault in faults if fault.kind in ["duplicate", "backward"]]'}
  copies: {label: copied stretches, is: "log_copies(monitoring.log, monitoring.start, monitoring.end)"}
  # Readings within the transducer's accuracy of zero are one level: that of a transducer with its hose off.
  levels:
    label: level stretches
    is: log_levels(monitoring.log, monitoring.start, monitoring.end, max(15 min, 4 * usual_interval), 0.05 inH2O)
  # A log that is nothing but steps was copied from a chart or a table, and its jumps show no fault.
  is_stepped: count(levels) >= 3 and sum(level.duration for level in levels) + hours_lost >= 0.99 * monitored_time
  at_a_valve: {takes: [pressure], is: pressure >= 2.5 inH2O or pressure <= -6 inH2O}
  is_suspect:
    takes: [level]
    is: >-
      not -10 inH2O <= level.value <= 6 inH2O
      or level.duration > 8 h and (is_stepped or not at_a_valve(level.value))
      or not is_stepped and (
        level.jump > 0.25 inH2O
        or level.end >= monitoring.end and level.duration > 1.5 h and level.value != 0 inH2O
          and not at_a_valve(level.value))
  # A transducer at the top of its range repeats one reading, and its noise never takes it higher.
  is_at_the_top: {takes: [level], is: level.value == highest_logged and not top_may_be_a_valve}
  # So may a vent valve, unless that reading is the transducer's last or the tanks held more in a decay test.
  top_may_be_a_valve: >-
    at_a_valve(highest_logged)
    and not (given(transducer.range_top) and highest_logged >= transducer.range_top - 0.05 inH2O)
    and not any(given(test.pressurized_to) and test.pressurized_to > highest_logged + 0.25 inH2O
                for test in decay_tests)
  hours_at_the_top:
    label: time at the highest logged pressure
    unit: h
    is: sum(level.duration for level in levels if is_at_the_top(level))
  is_clipped: not is_stepped and highest_logged > max(lowest_logged, 0 inH2O) and hours_at_the_top > 1 h
  # A dead transducer may still be noisy. A tank that was just disturbed does not stand still for hours.
  stalls:
    label: stretches of nothing but noise
    is: >-
      [stall for stall in log_stalls(monitoring.log, monitoring.start, monitoring.end, 2 h, 0.15 inH2O)
       if (stall.jump > 0.5 inH2O or stall.duration > 12 h) and not at_a_valve(stall.value) and not is_stepped]
  suspect_levels:
    label: suspect level stretches
    is: "[level for level in levels if is_suspect(level) or is_clipped and is_at_the_top(level)]"
  other_levels:
    label: suspect level stretches outside the stalls
    is: >-
      [level for level in suspect_levels
       if not any(stall.start < level.end and level.start < stall.end for stall in stalls)]
  hours_level:
    label: time at a suspect level
    unit: h
    is: sum(level.duration for level in other_levels) + sum(stall.duration for stall in stalls)
  # A log that lacks much of its period may lack its highest pressure too.
  worst_pressure:
    label: highest likely pressure
    is: >-
      2 * highest_logged if is_clipped and at_a_valve(highest_logged)
      else max(highest_logged, 3 inH2O) if is_clipped or hours_lost + hours_level > monitored_time / 4
      else highest_logged
  volume_unseen:
    label: volume that could have leaked unseen
    unit: ft3
    is: >-
      worst_flow(worst_pressure) * (hours_lost + hours_level)
      - sum(worst_flow(level.value) * level.duration for level in other_levels)
      - sum(worst_flow(stall.value) * stall.duration for stall in stalls)

  volume_by_table:
    label: volume leaked by the table
    unit: ft3
    is: sum(row.row_flow * row.duration for row in monitoring.pressures)
  logged_volume:
    takes: [start, end]
    label: volume leaked
    is: sum(flow_at(band.effective) * band.duration for band in bands(start, end))
  largest_magnitude:
    takes: [start, end]
    label: largest pressure or vacuum
    is: >-
      max(abs(log_summary(monitoring.log, start, end).lowest), abs(log_summary(monitoring.log, start, end).highest))
  least_magnitude:
    takes: [start, end]
    label: least pressure or vacuum
    is: max(log_summary(monitoring.log, start, end).lowest, -log_summary(monitoring.log, start, end).highest)
  leak_grew: flow_after(test_pressure) > flow_before(test_pressure)
  time_to_respond: {label: time for the tanks to respond, is: 1 h}
  before_change: {label: last time before the change, is: monitoring.leak_changed - last_digit(monitoring.leak_changed)}
  after_change: {label: time at which the tanks had responded, is: monitoring.leak_changed + time_to_respond}
  # On the tight side the tank holds a pressure or a vacuum next to the change. On the leaky side it never holds half.
  log_shows_change: >-
    given(monitoring.log)
    and monitoring.start <= monitoring.leak_changed - time_to_respond
    and after_change + time_to_respond <= monitoring.end
    and (2 * largest_magnitude(after_change, monitoring.end)
           < least_magnitude(monitoring.leak_changed - time_to_respond, before_change) if leak_grew
         else 2 * largest_magnitude(monitoring.start, before_change)
           < least_magnitude(after_change, after_change + time_to_respond))

rules:
  - id: log-gaps
    origin: cross_check
    sections: ["7.7"]
    title: The pressure log has no gaps and no dead or stuck stretches
    found: Part of the pressure log is lost or suspect
    when: given(monitoring.log)
    require: count(gaps) < 1 and count(suspect_levels) + count(stalls) < 1
    met: the log covers the period, and no level stretch in it looks like a dead or stuck transducer
    not_met:
      - when: holds1 and is_clipped
        say: >-
          the log stays at exactly {highest_logged} for {hours_at_the_top} and never goes higher, as if that were the
          top of the transducer's range
      - when: holds1 and count(stalls) > 0
        say: >-
          the log stays near {first(stalls).value} from {first(stalls).start} to {first(stalls).end}, as a dead or stuck
          transducer would. Such stretches last {hours_level} in all
      - when: holds1
        say: >-
          the log stays at {first(suspect_levels).value} from {first(suspect_levels).start} to
          {first(suspect_levels).end}, as a dead or stuck transducer would. Such stretches last {hours_level} in all
      - when: holds2 and hours_lost == 0 h
        say: the log has a line that cannot be read, near {first(gaps).start}
      - when: holds2 and value1 == 1
        say: the log has no usable reading for {hours_lost}, from {first(gaps).start}
      - when: holds2
        say: the log has no usable reading for {hours_lost} in all. The first gap opens at {first(gaps).start}
      - >-
        the log has no usable reading for {hours_lost}, first at {first(gaps).start}. It also stays level for
        {hours_level}, as a dead or stuck transducer would
      - the log has no usable reading for {hours_lost}
    does_not_apply: &no_log the record has no pressure log
    other_reading:
      says: with that time at the highest likely pressure
      for_each: unseen in [volume_unseen]
      set: {leaked_volume: leaked_volume + unseen}
    blocks: [mean_flow]
    interpretations: [log-faults]
    remedy: Supply the lost readings, or show what the tank pressure was in that time. Otherwise repeat the monitoring.

  - id: log-sound
    origin: cross_check
    sections: ["7.7"]
    title: The pressure log's times run forward
    found: The pressure log has repeated or backward times
    when: given(monitoring.log)
    require: count(order_faults) < 1
    met: each reading comes after the one before it
    not_met: the log's times repeat or run backward, first at {first(order_faults).start}
    does_not_apply: *no_log
    other_reading:
      says: with those readings at the highest logged pressure
      set:
        leaked_volume: >-
          leaked_volume + worst_flow(highest_logged) * sum(fault.duration + usual_interval for fault in order_faults)
    remedy: Export the log again, or explain what happened to the logger's clock.

  - id: log-not-copied
    origin: cross_check
    sections: ["7.7"]
    title: No part of the pressure log repeats an earlier part
    found: Part of the pressure log repeats an earlier part
    when: given(monitoring.log)
    only_if_given: true
    require: count(copies) < 1
    met: no long stretch of the log repeats earlier readings
    not_met: >-
      the readings from {first(copies).start} to {first(copies).end} repeat those from {first(copies).original}, noise
      and all
    does_not_apply: *no_log
    other_reading:
      says: with that time at the highest likely pressure
      set:
        leaked_volume: >-
          leaked_volume + sum(worst_flow(max(highest_logged, 3 inH2O)) * copy.duration
                              - logged_volume(copy.start, copy.end) for copy in copies)
    remedy: Export the log again from the datalogger.

  - id: log-density
    origin: cross_check
    sections: ["7.7"]
    title: The pressure log is dense enough to be continuous
    found: The pressure log is too sparse to be continuous
    when: given(monitoring.log)
    require: usual_interval <= 66 min
    met: the log has a reading every {usual_interval}
    not_met: the log has a reading only every {usual_interval}, so it may miss whole periods of pressure
    does_not_apply: *no_log
    remedy: Supply the log at its full resolution.

  - id: log-interval
    origin: cross_check
    kind: advisory
    sections: ["4.6"]
    title: The pressure log has a reading every 5 seconds
    found: The pressure log is coarser than the datalogger could record
    when: given(monitoring.log)
    require: usual_interval <= 5.5 s
    met: the log has a reading every {usual_interval}
    not_met: the log has a reading every {usual_interval}. That is allowed, but it can miss short peaks
    does_not_apply: *no_log
    remedy: Log at the datalogger's full speed next time.

  - id: log-plausible
    origin: cross_check
    sections: ["7.7"]
    title: The logged pressures are ones that a tank could hold
    found: A logged pressure is beyond what a tank could hold
    when: given(monitoring.log)
    require: lowest_logged >= -28 inH2O and highest_logged <= 28 inH2O
    met: the log runs from {value1} to {value2}
    not_met: the log runs from {value1} to {value2}. A vent valve would open well within {limit2} either way
    does_not_apply: *no_log
    remedy: Check the log's unit, and whether the logger marks a lost reading with this value.

  - id: positive-pressure-seen
    origin: cross_check
    sections: ["7.7", "1.1"]
    title: Some positive pressure was recorded
    found: No positive pressure was recorded
    require: highest_logged > 0.05 inH2O if given(monitoring.log) else positive_time > 0 h
    met: the tanks were under pressure for {positive_time}
    not_met: the system is said to produce positive pressure, but none beyond the transducer's error was recorded
    remedy: Check the transducer's sign and its hose, and that no rows were lost.

  - id: table-follows-log
    origin: cross_check
    sections: ["8.5"]
    title: The table of pressures shows no more than the log
    found: The table of pressures shows more than the log
    when: given(monitoring.log) and given(monitoring.pressures) and not divided_at_change
    only_if_given: true
    require: volume_by_table <= 1.1 * logged_volume(monitoring.start, monitoring.end)
    met: the table adds nothing to the log, which is used
    not_met: the table gives a larger leak than the log, from which it should have been made
    does_not_apply: there is no table to hold against a log
    other_reading: {says: with the table in place of the log, without: monitoring.log}
    remedy: Check that the log is the whole export for this period, and in the right unit.

  - id: positive-hours-add-up
    origin: cross_check
    sections: ["10.1"]
    title: The stated hours of positive pressure are all accounted for
    found: The stated hours of positive pressure are not those recorded
    when: given(monitoring.positive_hours)
    only_if_given: true
    require: >-
      abs(monitoring.positive_hours - positive_time)
      <= min(last_digit(monitoring.positive_hours), 1 h) / 2 + max(monitored_time / 100, rounding_of_rows)
    met: the stated {monitoring.positive_hours} agree with the {positive_time} recorded
    not_met: Form 1 states {monitoring.positive_hours} of positive pressure, but the record shows {positive_time}
    does_not_apply: the record states no total of these hours
    other_reading:
      says: with any further hours at the highest recorded pressure
      set:
        leaked_volume: >-
          leaked_volume + max(monitoring.positive_hours - positive_time, 0 h) * worst_flow(highest_recorded)
    remedy: Check that every pressure range is listed, and add up the hours again.

  - id: leak-change-stated
    origin: cross_check
    sections: ["3.4"]
    title: The pressure log shows when the leak changed
    found: The time at which the leak changed rests on the tester's word
    when: given(monitoring.leak_changed)
    require: log_shows_change
    met: the log shows a lasting change in pressure at {monitoring.leak_changed}
    not_met: >-
      the two decay tests are not averaged, as the leak is said to have changed at {monitoring.leak_changed}. No
      pressure log in the record shows a lasting change at that time
    does_not_apply: the record gives no time at which the leak changed
    other_reading: {says: with the two decay tests averaged, without: monitoring.leak_changed}
    interpretations: [two-tests]
    remedy: Supply the pressure data that isolate the change, or leave the time out.
