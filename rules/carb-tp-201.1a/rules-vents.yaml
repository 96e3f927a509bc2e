# The readings at each tank vent and processor exhaust.
define:
  transfer_interval: {label: interval between readings in the transfer, is: 15 s}
  later_interval: {label: interval between readings after the transfer, is: 5 min}
  longest_allowed: {takes: [interval], label: longest interval allowed, is: 110 % * interval}
  # One pass over a long table finds the few steps that the rules on timing must look at.
  irregular_steps:
    for_each: vent in vents
    is: "[step for step in vent.steps if not 0 s < gap(step) <= transfer_interval]"
  # A transfer that is timed to the minute may have begun later, or ended sooner, than it says.
  latest_start: delivery.start + last_digit(delivery.start)
  earliest_end: delivery.end - last_digit(delivery.end) / 2
  gap_in_transfer: {takes: [step], is: "min(step.later.time, earliest_end) - max(step.earlier.time, latest_start)"}
  gap_after_transfer: {takes: [step], is: "step.later.time - max(step.earlier.time, delivery.end)"}
  transfer_gaps:
    for_each: vent in vents
    is: "[step for step in vent.irregular_steps if gap_in_transfer(step) > longest_allowed(transfer_interval)]"
  later_gaps:
    for_each: vent in vents
    is: >-
      [step for step in vent.irregular_steps
       if gap_after_transfer(step) > longest_allowed(later_interval) and step.earlier.time < nearly_an_hour_after]
  longest_transfer_gap: {for_each: vent in vents, is: max(gap_in_transfer(step) for step in vent.transfer_gaps)}
  nearly_an_hour_after: hour_after - 1 min
  first_reading: {for_each: vent in vents, is: first(vent.readings).time}

rules:
  - id: vent-instruments
    kind: validity
    sections: ["5.1", "8.1.1(2)"]
    title: Each vent's instruments have calibration records
    found: A vent's instrument has no calibration record
    for_each: vent in vents
    require: >-
      meter_listed(vent.meter) and hydrocarbon_analyzers_listed(vent.analyzer) and gauges_listed(vent.pressure_gauge)
      and thermometer_listed(vent.thermometer)
    met: the record has the calibrations of its meter, analyzer, pressure gauge and thermometer
    not_met: the record lacks the calibration of one of its instruments
    waivable: false
    remedy: Correct the serial number, or add the instrument with its calibration.

  - id: own-meter
    kind: validity
    sections: ["5.1"]
    title: Each vent had a meter of its own
    found: Two vents name the same meter
    for_each: vent in vents
    require: count([other for other in vents if other.meter == vent.meter]) as "number of vents with this meter" <= 1
    met: no other vent names meter {vent.meter}
    not_met: meter {vent.meter} is named by {value} vents
    remedy: Correct the serial numbers. Vents that share a manifold and a meter are one vent.

  - id: vent-as-propane
    kind: validity
    sections: ["5.4"]
    title: Each vent's concentrations are as propane
    found: A vent's concentrations are not as propane
    for_each: vent in vents
    require: vent.calibration_gas == "propane"
    met: its concentrations are as propane
    not_met: its concentrations are as {vent.calibration_gas}, not as propane
    interpretations: [other-gases]
    remedy: List the Executive Officer's approval of the other gas.

  - id: vent-detector
    kind: validity
    sections: ["5.4"]
    title: Samples from inside the system were not destroyed
    found: A sample from inside the system was burned in an FID
    for_each: vent in vents if vent.inside_system
    require: all(analyzer.detector == "ndir" for analyzer in vent.its_analyzers) and supplied(vent.its_analyzers)
    met: its sample was analyzed by NDIR, which leaves it unaltered
    not_met: its sample went to {analyzer}, an FID, which burns it
    does_not_apply: no vent was sampled from inside the system
    remedy: Repeat the test with an NDIR analyzer.

  - id: vent-sample-returned
    kind: validity
    sections: ["5.4", "5.9"]
    title: Samples from inside the system were returned to it
    found: A sample was not returned to the system
    for_each: vent in vents if vent.inside_system
    require: vent.sample_returned
    does_not_apply: no vent was sampled from inside the system
    remedy: Repeat the test with the whole sample returned to the manifold.

  - id: readings-in-order
    kind: validity
    sections: ["8.1.1(9)"]
    title: The readings' times never go backwards
    found: The readings' times go backwards
    for_each: vent in vents
    require: all(gap(step) >= 0 s for step in vent.irregular_steps)
    met: its readings are in order of time
    not_met: the reading at {step.later.time} stands after the one at {step.earlier.time}
    impossible: true
    remedy: Correct the times from the field data.

  - id: readings-span-transfer
    kind: validity
    sections: ["8.1.1(7)", "8.1.1(9)"]
    title: The readings span the whole transfer
    found: The readings do not span the whole transfer
    for_each: vent in vents
    require: vent.first_reading <= delivery.start + 10 % * transfer_interval and vent.last_reading >= earliest_end
    review_if: vent.first_reading <= latest_start and vent.last_reading >= earliest_end
    met: its readings begin at {vent.first_reading} and span the transfer, from {delivery.start} to {delivery.end}
    not_met:
      - when: not holds2
        say: its readings end at {vent.last_reading}, but the transfer went on until {delivery.end}
      - its readings begin at {vent.first_reading}, but the transfer began at {delivery.start}
    to_review: its readings begin at {vent.first_reading}, within the minute in which the transfer is said to begin
    other_reading:
      says: with gas flowing from the start of that minute
      set:
        vent.vented_mass: >-
          vent.vented_mass + mass_at(vent, vent.first_flow * (vent.first_reading - delivery.start), vent.peak_hc)
    waivable: false
    remedy: Supply the readings from the start of the transfer to its end, or repeat the test.

  - id: readings-in-test
    kind: validity
    sections: ["8.1.1(7)", "8.1.1(13)"]
    title: The meter was read at the start and the end of the test
    found: The test holds too few readings
    for_each: vent in vents
    require: supplied(vent.steps)
    met: >-
      its test runs from the reading at {first(vent.test_readings).time} to the one at {last(vent.test_readings).time}
    not_met: it has no two readings within the test
    waivable: false
    interpretations: [test-period]
    remedy: Check the dates and times, and supply the readings from the start of the transfer to an hour after it.

  - id: transfer-interval
    kind: validity
    sections: ["8.1.1(9)"]
    title: The meter was read every 15 seconds during the transfer
    found: The meter was not read often enough during the transfer
    for_each: vent in vents
    require: all(gap_in_transfer(step) <= longest_allowed(transfer_interval) for step in vent.transfer_gaps)
    review_if: >-
      vent.unreadable > 0 or vent.longest_transfer_gap <= 20 s
      or (vent.longest_transfer_gap <= 3 * longest_allowed(transfer_interval)
          and sum(gap_in_transfer(step) for step in vent.transfer_gaps) <= 25 % * transfer_time)
    met: its meter was read every {transfer_interval}, or more often, throughout the transfer
    not_met: >-
      the transfer has no complete reading between {step.earlier.time} and {step.later.time}, where one is due every
      {transfer_interval}
    to_review: >-
      the transfer has no complete reading between {step.earlier.time} and {step.later.time}, where one is due every
      {transfer_interval}
    other_reading:
      says: with the gas in the gaps at the highest concentration
      set:
        vent.vented_mass: vent.vented_mass + added_mass(vent, vent.transfer_gaps, vent.peak_hc)
    interpretations: [numbering, intervals]
    remedy: Supply the lost readings, or repeat the test.

  - id: after-interval
    kind: validity
    sections: ["8.1.1(12)"]
    title: Readings were taken every 5 minutes after the transfer
    found: Readings were too far apart after the transfer
    for_each: vent in vents
    require: all(gap_after_transfer(step) <= longest_allowed(later_interval) for step in vent.later_gaps)
    review_if: >-
      vent.unreadable > 0
      or (count(vent.later_gaps) <= 2
          and all(gap_after_transfer(each) <= 2 * longest_allowed(later_interval) for each in vent.later_gaps))
      or all(gap_after_transfer(each) <= 6 min for each in vent.later_gaps)
    met: it was read every {later_interval}, or more often, after the transfer
    not_met: >-
      it has no complete reading between {step.earlier.time} and {step.later.time}, where one is due every
      {later_interval}
    to_review: >-
      it has no complete reading between {step.earlier.time} and {step.later.time}, where one is due every
      {later_interval}
    other_reading:
      says: with the gas in the gaps at the highest concentration
      set:
        vent.vented_mass: vent.vented_mass + added_mass(vent, vent.later_gaps, vent.peak_hc)
    interpretations: [intervals]
    remedy: Supply the lost readings, or repeat the test.

  - id: hour-after
    kind: validity
    sections: ["8.1.1(12)", "8.1.1(13)"]
    title: Readings went on for an hour, or until conditions returned
    found: The readings stop too soon after the transfer
    for_each: vent in vents
    require: vent.last_reading >= nearly_an_hour_after or delivery.conditions_returned
    review_if: vent.last_reading >= hour_after - later_interval
    met:
      - when: holds
        say: its readings go on until {vent.last_reading}, and the hour after the transfer ended at {hour_after}
      - >-
        its readings stop at {vent.last_reading}, and the tester attests that conditions were by then as before the
        delivery
    not_met: >-
      its readings stop at {vent.last_reading}, before conditions had returned. The hour after the transfer ran until
      {hour_after}
    remedy: Supply the later readings, or repeat the test.

  - id: readings-outside-test
    kind: advisory
    sections: ["8.1.1(7)", "8.1.1(13)"]
    title: All the gas in the readings belongs to the test
    found: Readings from outside the test are left out
    when: has_data_outside_test
    require: mass_outside_test <= 0 lb
    review_if: true
    met: the record has readings from before or after the test, and they hold no hydrocarbon
    not_met: readings from before or after the test hold {mass_outside_test} of hydrocarbon
    to_review: >-
      readings from before or after the test hold {mass_outside_test} of hydrocarbon, which is not charged to the
      delivery
    does_not_apply: every reading lies within the test
    interpretations: [test-period]
    remedy: If monitoring was meant to go on past the hour, state when it ended. Otherwise nothing needs to be done.
