# The period, the throughput, the concentration and the schedule.
define:
  time_unmonitored:
    label: part of TP-201.2 that was not monitored
    unit: h
    is: >-
      phase_two_test.end - phase_two_test.start
      - max(min(monitoring.end, phase_two_test.end) - max(monitoring.start, phase_two_test.start), 0 h)
  # The period, stretched over as much of TP-201.2 as the log covers.
  logged_from:
    label: first logged time of TP-201.2
    is: min(monitoring.start, max(phase_two_test.start, log_summary(monitoring.log).start))
  logged_until:
    label: last logged time of TP-201.2
    is: max(monitoring.end, min(phase_two_test.end, log_summary(monitoring.log).end))
  time_left_out: {label: logged time left out, unit: h, is: logged_until - logged_from - monitored_time}
  log_is_all_used: not given(monitoring.log) or time_left_out <= 5 min
  station_capacity:
    {label: capacity of the tanks, unit: gal, is: sum(largest_capacity(name) for name in all_tanks)}
  most_by_tanks: {label: most that the tanks could supply, is: "1.5 * station_capacity * max(monitored_time / 24 h, 1)"}
  # A nozzle gives about 10 gal a minute, and is idle for over half of the time.
  most_by_nozzles:
    {label: most that the nozzles could dispense, unit: gal, is: facility.nozzles * 5 gal * (monitored_time / 1 min)}
  gasoline_held:
    {for_each: test in decay_tests, label: gasoline held, is: sum(tank.gasoline for tank in test.tanks)}
  # With no delivery since monitoring began, the tanks can have lost no more than they last held.
  most_withdrawn:
    for_each: test in decay_tests
    label: most that can have left the tanks
    is: >-
      min(other.gasoline_held if other.is_before and test.last_delivery <= other.start else station_capacity
          for other in valid(decay_tests)) - test.gasoline_held

rules:
  - id: operational-test-dates
    origin: cross_check
    sections: ["2.1.1"]
    title: The test lies within the operational test, or follows its 180 days
    found: The test lies outside the operational test
    require: >-
      operational_test.start <= first_day
      and (last_day <= operational_test.end or operational_test.end >= operational_test.start + 179 days)
    met:
      - >-
        testing ran from {first_day} to {last_day}, and the operational test from {operational_test.start} to
        {operational_test.end}
      - testing began on {first_day}, and the operational test ran its full length from {operational_test.start}
    not_met:
      - when: not holds1
        say: testing began on {first_day}, before the operational test did on {operational_test.start}
      - testing ran until {last_day}, but the operational test ended early, on {operational_test.end}
    interpretations: [windows]
    remedy: Correct the dates of the operational test, or explain why the test lies outside it.

  - include: monthly-decay-gaps
    with: {sections: ["2.1.1"]}

  - id: no-test-within-monitoring
    origin: cross_check
    sections: ["3.4"]
    title: No decay test fell within the monitoring period
    found: A decay test fell within the monitoring period
    require: all(test.is_before or test.is_after for test in decay_tests)
    met: every decay test lies before or after the monitoring period
    not_met: "{test} ran during monitoring, so the leak that it showed is not counted"
    remedy: Correct the times, or make two records, divided at that decay test.

  - id: monitoring-covers-phase-two
    origin: cross_check
    kind: advisory
    sections: ["7.7"]
    title: Tank pressure was monitored throughout TP-201.2
    found: Tank pressure was not monitored throughout TP-201.2
    when: log_is_all_used and monitored_time >= 24 h
    only_if_given: true
    require: time_unmonitored <= 5 min
    met: the monitoring period covers TP-201.2
    not_met: the monitoring period misses {time_unmonitored} of TP-201.2
    does_not_apply: another cross-check weighs this period
    remedy: The procedure sets no period. Check that this one represents the system, as its factor enters TP-201.2.

  - id: log-all-used
    origin: cross_check
    sections: ["7.7"]
    title: The monitoring period takes in all that was logged during TP-201.2
    found: Part of the log during TP-201.2 is left out
    when: given(monitoring.log)
    only_if_given: true
    require: log_is_all_used
    met: nothing that was logged during TP-201.2 is left out
    not_met: >-
      the monitoring period leaves out {time_left_out} that were logged during TP-201.2. The throughput may be that of
      the whole time
    does_not_apply: the record has no pressure log
    other_reading:
      says: with those readings counted against the same throughput
      set:
        leaked_volume: >-
          leaked_volume + logged_volume(logged_from, monitoring.start) + logged_volume(monitoring.end, logged_until)
    remedy: Correct the period, or show that the throughput is that of the shorter time.

  - id: period-not-cut-short
    origin: cross_check
    sections: ["7.7"]
    title: Monitoring covers TP-201.2, or a whole day
    found: Monitoring covers neither TP-201.2 nor a whole day
    when: log_is_all_used
    only_if_given: true
    require: monitored_time >= 24 h or time_unmonitored <= 5 min
    met: monitoring lasted {monitored_time}
    not_met: >-
      monitoring lasted {monitored_time}, and misses {time_unmonitored} of TP-201.2. Tank pressure follows the time of
      day, and the throughput may be that of the longer time
    does_not_apply: another cross-check weighs this period
    other_reading:
      says: with the same leak rate over the time that was missed
      set: {leaked_volume: leaked_volume * (1 + time_unmonitored / monitored_time)}
    remedy: Supply the rest of the pressure data, or show that this period and its throughput represent the system.

  - id: stated-duration
    origin: cross_check
    sections: ["10.1"]
    title: The stated duration is that of the monitoring period
    found: The stated duration is not that of the monitoring period
    when: given(monitoring.duration)
    only_if_given: true
    require: abs(monitoring.duration - monitored_time) <= min(last_digit(monitoring.duration), 1 h) / 2 + 1 min
    met: the stated {monitoring.duration} agree with the start and the end
    not_met: Form 1 states {monitoring.duration} of measurements, but the start and the end are {monitored_time} apart
    does_not_apply: the record states no duration beside the start and the end
    other_reading:
      says: with the same leak rate over the stated duration
      set: {leaked_volume: leaked_volume * (monitoring.duration / monitored_time)}
    remedy: Correct the duration, or the start and the end.

  - id: throughput-fits-the-station
    origin: cross_check
    sections: ["7.7", "9.3"]
    title: The throughput is one that the station could dispense
    found: The throughput is more than the station could dispense
    only_if_given: true
    require: >-
      monitoring.throughput <= most_by_tanks
      and (not given(facility.nozzles) or monitoring.throughput <= most_by_nozzles)
    met: "{monitoring.throughput} in {monitored_time} is likely enough from tanks of {station_capacity}"
    not_met:
      - when: not holds1
        say: "{monitoring.throughput} in {monitored_time} is far more than tanks of {station_capacity} would supply"
      - "{monitoring.throughput} in {monitored_time} is far more than {facility.nozzles} nozzles would dispense"
    remedy: Give the gallons dispensed during the monitoring period alone, from the station's totalizers.

  - id: throughput-fits-the-inventory
    origin: cross_check
    sections: ["7.7", "9.3"]
    title: The throughput agrees with the gasoline left in the tanks
    found: The throughput is more than the tanks gave up
    for_each: test in valid(decay_tests) if test.is_after and test.last_delivery <= monitoring.start
    when: manifolded and monitoring.throughput <= most_by_tanks
    only_if_given: true
    require: monitoring.throughput <= test.most_withdrawn + station_capacity / 20
    met: the gasoline left in the tanks allows a throughput of {monitoring.throughput}
    not_met: >-
      with no delivery since {test.last_delivery}, the tanks' contents allow no more than
      {max(test.most_withdrawn, 0 gal)} to have been dispensed. The throughput is given as {monitoring.throughput}
    does_not_apply: the tanks' contents set no further bound on the throughput
    other_reading: {says: with the gallons that left the tanks, set: {monitoring.throughput: test.most_withdrawn}}
    remedy: Check the throughput, the tanks' contents and the time of the last delivery.

  - id: concentration-plausible
    origin: cross_check
    sections: ["4.4"]
    title: The concentration is a likely one for a gasoline tank
    found: The concentration is unlikely for a gasoline tank
    when: given(hydrocarbon.concentration)
    only_if_given: true
    require: >-
      hydrocarbon.concentration >= span_low
      and (not given(hydrocarbon.range_high) or hydrocarbon.concentration <= hydrocarbon.range_high)
    met: "{value1} is within what the analyzer can measure, and no leaner than {limit1}"
    not_met:
      - when: not holds1
        say: the concentration is {value1}, and tank vapor is seldom under {limit1} as {hydrocarbon.calibration_gas}
      - the concentration is {value2}, but the analyzer reads only to {limit2}
    does_not_apply: the record gives no measured concentration
    other_reading:
      says: with a concentration that the tank could have held
      set: {hydrocarbon.concentration: default_concentration if hydrocarbon.concentration < span_low else 100 %}
    remedy: Check the concentration and its unit, and the sample line for leaks.

  - id: sample-recent
    origin: cross_check
    sections: ["7.1"]
    title: Hydrocarbons were sampled near the time of the test
    found: Hydrocarbons were sampled long before or after the monitoring
    when: hydrocarbon.method != "default"
    only_if_given: true
    require: monitoring.start - 7 days <= hydrocarbon.start <= monitoring.end + 7 days
    met: hydrocarbons were sampled on {day(hydrocarbon.start)}, within a week of monitoring
    not_met: >-
      hydrocarbons were sampled on {day(hydrocarbon.start)}, but monitoring began on {day(monitoring.start)}. The vapor
      changes with the fuel and the season
    does_not_apply: the concentration was assumed, not measured
    other_reading: {says: with the default concentration, set: {hydrocarbon.concentration: default_concentration}}
    remedy: Correct the date, or sample again before a decay test.
