define:
  within_test: {takes: [period], is: "max(min(period.end, end) - max(period.start, start), 0 h)"}
  time_open:
    for_each: tank in tanks
    label: time above the valve's setting during the test period
    unit: h
    is: >-
      sum(within_test(period) for period in log_periods_above(tank.log, tank.start, tank.end, tank.valve_setting))
      if given(tank.log) else sum(within_test(period) for period in joined(tank.periods_above))
  # A vapor holder takes all the vapor from the racks. A fixed roof tank also opens as it warms.
  share_allowed_open: {for_each: tank in tanks, type: percent, is: 5 % if tank.kind == "vapor_holder" else 25 %}

  faults: {for_each: tank in tanks, is: "log_faults(tank.log, tank.start, tank.end, 8 h)"}
  gaps: {for_each: tank in tanks, is: '[fault for fault in tank.faults if fault.kind in ["gap", "unreadable"]]'}
  time_lost: {for_each: tank in tanks, unit: h, is: sum(gap.duration for gap in tank.gaps)}
  # A vacuum valve or a holder's bladder keeps the pressure level. A failed sensor jumps to its value, or from it.
  whole_log: {for_each: tank in tanks, is: "log_summary(tank.log, tank.start, tank.end)"}
  level_is_natural:
    takes: [tank, around]
    is: >-
      around.lowest != around.highest and around.highest - around.lowest <= 0.3 inH2O
      and (around.lowest <= tank.whole_log.lowest and around.highest < 0 inH2O
           or around.highest >= tank.whole_log.highest and 0 inH2O < around.lowest
             and around.highest < 0.9 * tank.valve_setting)
  naturally_level:
    takes: [tank, stretch]
    is: >-
      tank.start < stretch.start and stretch.end < tank.end
      and level_is_natural(tank, log_summary(tank.log, stretch.start - 15 min, stretch.end + 15 min))
  test_time_lost:
    for_each: tank in tanks
    unit: h
    is: >-
      sum(within_test(gap) for gap in tank.gaps)
      + sum(within_test(fault) for fault in tank.faults if fault.kind == "stuck" and not naturally_level(tank, fault))

  pressure_total: {for_each: truck in trucks, is: sum(reading.pressure for reading in truck.readings)}
  # A steady line can show one pressure for every truck, but not none at all.
  unlikely_to_recur:
    takes: [truck]
    is: >-
      count(truck.readings) > 2
      and (count(distinct(reading.pressure for reading in truck.readings)) > 1 or truck.pressure_total == 0 inH2O)
  same_filling:
    takes: [one, other]
    is: >-
      same([reading.pressure for reading in one.readings], [reading.pressure for reading in other.readings])
      and (one.start == other.start or unlikely_to_recur(one))

rules:
  - id: tanks-listed
    origin: cross_check
    sections: ["4.3", "5.2.4", "5.2.5"]
    title: Tanks are listed if the agency set a monitoring period
    found: The agency set a monitoring period, but no tank is listed
    when: given(schedule.monitoring_period)
    only_if_given: true
    require: count(tanks) > 0
    met: the record lists {tanks}
    not_met: >-
      the agency set {schedule.monitoring_period} of monitoring, but the record lists no vapor holder and no fixed roof
      tank
    does_not_apply: the record gives no monitoring period
    remedy: >-
      List each tank that was monitored. If the terminal has no vapor holder and no fixed roof tank, give the monitoring
      period as "not applicable".

  - id: vapor-reached-the-meter
    origin: cross_check
    sections: ["5.3.3", "6.3.2"]
    title: Little vapor could pass the meter by through a tank's valve
    found: A tank's valve was open for much of the test period
    for_each: tank in tanks
    only_if_given: true
    require: tank.time_open <= tank.share_allowed_open * test_period
    met:
      - {when: tank.time_open == 0 h, say: it stayed under its valve's setting throughout the test period}
      - it was above its valve's setting for {tank.time_open} of the {test_period} tested
    not_met: >-
      it was above its valve's setting for {tank.time_open} of the {test_period} tested. Vapor that leaves by the valve
      is not in the emission factor
    does_not_apply: no storage tank was monitored
    other_reading:
      says: with the vapor displaced in that time let out at 30 % hydrocarbon
      set:
        emission_factor: >-
          emission_factor + terminal_emission_factor(
            30 %, metered_standard_volume(loaded * (tank.time_open / test_period), 68 degF, 29.92 inHg), 44, loaded)
    remedy: Find out why the pressure was high. Repeat the test with the valve closed, or measure what leaves by it.

  - id: setting-on-scale
    origin: cross_check
    sections: ["5.3.3", "6.3.2"]
    title: Each transducer could read above its valve's setting
    found: A valve's setting is beyond its transducer's range
    for_each: tank in tanks
    require: tank.valve_setting < tank.transducer.full_scale
    met: the valve is set to {value}, and the transducer reads to {limit}
    not_met: >-
      the valve is set to {value}, but the transducer reads only to {limit}, so it could not show the valve opening
    does_not_apply: no storage tank was monitored
    blocks: &counts [times_above_setting, hours_above_setting]
    remedy: Check the setting and its unit. If it is right, repeat the monitoring with a transducer of wider range.

  - id: log-gaps
    origin: cross_check
    sections: ["5.3.3", "6.3.2"]
    title: Each tank's log is free of gaps and other faults
    found: A tank's log has a gap or another fault
    for_each: tank in tanks if given(tank.log)
    only_if_given: true
    require: all(fault.kind == "stuck" for fault in tank.faults)
    met: the log has no gap, and its times are in order
    not_met:
      - {when: tank.time_lost > 0 h, say: "the log has no usable reading for {tank.time_lost} in all"}
      - the log has a time that repeats or runs backward
    does_not_apply: &no_log no tank has a pressure log
    other_reading:
      says: with the lost time counted as above the valve's setting
      set: {tank.hours_above_setting: tank.hours_above_setting + tank.time_lost}
    interpretations: [tank-log-faults]
    remedy: &lost Supply the lost readings, or explain the fault.

  - id: log-sound
    origin: cross_check
    sections: ["5.3.3", "6.3.2"]
    title: Each tank's log covers nearly all of its period
    found: Much of a tank's log is lost
    for_each: tank in tanks if given(tank.log)
    require: 10 * tank.time_lost <= tank.time_monitored and 10 * tank.test_time_lost <= test_period
    met: the log covers nearly all of the monitoring and of the test period
    not_met:
      - when: not holds1
        say: "the log has no usable reading for {tank.time_lost} of the {tank.time_monitored | h} monitored"
      - the log is lost or stuck at one value for {tank.test_time_lost} of the {test_period} tested
    does_not_apply: *no_log
    blocks: *counts
    interpretations: [tank-log-faults]
    remedy: *lost

  - id: log-density
    origin: cross_check
    sections: ["5.3.3", "6.3.2"]
    title: Each tank's log is dense enough to be continuous
    found: A tank's log is too sparse to be continuous
    for_each: tank in tanks if given(tank.log)
    require: log_summary(tank.log, tank.start, tank.end).interval <= 66 min
    met: the readings are {value} apart
    not_met: the readings are {value} apart, so a high pressure could pass unseen
    does_not_apply: *no_log
    blocks: *counts
    remedy: Supply the log at its full resolution.

  - id: table-matches-log
    origin: cross_check
    sections: ["5.3.3", "6.3.2"]
    title: A tank's log bears out its table of high pressures
    found: A tank's table shows high pressures that its log does not
    for_each: tank in tanks if given(tank.log) and given(tank.periods_above)
    only_if_given: true
    require: >-
      sum(period.duration for period in joined(tank.periods_above))
      <= 2 * sum(period.duration for period in log_periods_above(tank.log, tank.start, tank.end, tank.valve_setting))
    met: the log shows high pressures much as the table does
    not_met: >-
      the table has {value} above the valve's setting, but the log shows under half of that. The log is what is used
    does_not_apply: no tank has both a log and a table
    other_reading: {says: with the table in place of the log, without: tank.log}
    remedy: Check that the log is this tank's, and check its unit and the valve's setting.

  - id: transducers-distinct
    origin: cross_check
    sections: ["5.1.6"]
    title: Each tank had a transducer of its own
    found: Two tanks name the same transducer
    when: count(tanks) > 1
    require: count(distinct(squeezed(tank.transducer.serial) for tank in tanks)) >= count(tanks)
    met: each tank has a transducer of its own
    not_met: the number of different transducers is {value}, for {limit} tanks
    does_not_apply: the record does not list several tanks
    remedy: Correct the serial numbers, or explain how one transducer served several tanks.

  - id: trucks-distinct
    origin: cross_check
    sections: ["5.2.6"]
    title: The delivery tanks are not made up with copies
    found: Two delivery tanks have the same readings
    for_each: truck in trucks
    when: count(distinct(other.pressure_total for other in trucks)) < trucks_needed
    only_if_given: true
    require: count([other for other in trucks if same_filling(truck, other)]) <= 1
    met: its readings repeat those of no other
    not_met: another delivery tank has the same readings, and without the copy there would be too few
    does_not_apply: enough delivery tanks have readings of their own
    remedy: Check the readings against the field sheets, and list each filling once.

  - id: truck-limit-readable
    origin: cross_check
    sections: ["5.2.6", "5.1.9"]
    title: The manometer could show whether Oregon's limit was met
    found: A delivery tank's pressure ran off the manometer's scale
    for_each: truck in trucks
    when: given(standards) and "oregon-loading-leaks" in standards
    only_if_given: true
    require: truck.highest_pressure < manometer.full_scale or manometer.full_scale > 18 inH2O
    met: the manometer could show whether the limit was passed
    not_met: >-
      the reading reached {value1} on a manometer that ends at {limit1}, so the true pressure may have been over
      {limit2}
    does_not_apply: no delivery tank is held to Oregon's limit on pressure
    remedy: Repeat the readings with a manometer of wider range.
