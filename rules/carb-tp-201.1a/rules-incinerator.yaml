# The incinerator's smoke, instruments and intervals.
define:
  smoke:
    takes: [shade]
    label: observations that dark
    is: >-
      [seen for seen in incinerator.visible_emissions
       if seen.ringelmann >= shade and not given_or(seen.water_vapor, false)]
  # Rounding a start or a duration can make intervals seem to overlap, or to leave a break.
  rounding_of:
    takes: [step]
    is: min(max(last_digit(step.later.start), last_digit(step.earlier.duration)), 10 % * step.earlier.duration)
  first_interval_start: {label: start of the first interval, is: first(incinerator.intervals).start}

rules:
  - id: ringelmann-one
    kind: preclusion
    sections: ["8.1.2.4"]
    title: Smoke of Ringelmann 1 lasted at most 3 minutes in any hour
    found: The incinerator smoked for too long
    summary: The control system is unacceptable.
    when: has_incinerator
    require: most_within(smoke(1), 1 h) as "most smoke of Ringelmann 1 or darker in one hour" <= 3 min
    met: smoke of Ringelmann 1 or darker lasted {value} in the worst hour, and {limit} is allowed
    not_met: >-
      smoke of Ringelmann 1 or darker lasted {value} in one hour. More than {limit} makes the control system
      unacceptable
    does_not_apply: there is no incinerator
    interpretations: [smoke]
    remedy: Correct the combustion, and apply to the Executive Officer for reconsideration.

  - id: ringelmann-two
    kind: preclusion
    sections: ["8.1.2.4"]
    title: Smoke of Ringelmann 2 or darker never lasted 15 seconds
    found: The incinerator gave dark smoke for too long
    summary: The control system is unacceptable.
    for_each: period in joined(smoke(2))
    when: has_incinerator
    require: period.duration as "unbroken smoke of Ringelmann 2 or darker" < 15 s
    met: smoke of Ringelmann 2 or darker lasted {value}, which is under {limit}
    not_met: >-
      smoke of Ringelmann 2 or darker lasted {value} without a break. {limit} or more makes the control system
      unacceptable
    does_not_apply:
      - when: has_incinerator
        say: no smoke was as dark as Ringelmann 2
      - there is no incinerator
    interpretations: [smoke]
    remedy: Correct the combustion, and apply to the Executive Officer for reconsideration.

  - id: incinerator-instruments
    kind: validity
    sections: ["5.5", "5.6", "8.1.2.1"]
    title: The incinerator's instruments have calibration records
    found: An instrument at the incinerator has no calibration record
    when: incinerator_tested
    require: >-
      meter_listed(incinerator.meter) and gauges_listed(incinerator.pressure_gauge)
      and thermometer_listed(incinerator.thermometer) and hydrocarbon_analyzers_listed(incinerator.inlet_analyzer)
      and hydrocarbon_analyzers_listed(incinerator.exhaust_analyzer)
      and analyzers_listed(incinerator.co2_analyzer, "co2")
      and (not co_measured or analyzers_listed(incinerator.co_analyzer, "co"))
      and (not fuel_analyzed or hydrocarbon_analyzers_listed(incinerator.auxiliary_fuel.analyzer))
    met: the record has the calibrations of the incinerator's meter, gauge, thermometer and analyzers
    not_met: the record lacks the calibration of one of the incinerator's instruments
    does_not_apply: no incinerator was tested
    waivable: false
    remedy: Correct the serial number, or add the instrument with its calibration.

  - id: own-inlet-meter
    kind: validity
    sections: ["5.1"]
    title: The incinerator had a meter of its own
    found: The incinerator and a vent name the same meter
    when: incinerator_tested
    require: incinerator.meter not in [vent.meter for vent in vents] as "vents' meters"
    met: no vent names the incinerator's meter, {incinerator.meter}
    not_met: meter {incinerator.meter} is named by both the incinerator and a vent
    does_not_apply: no incinerator was tested
    remedy: Correct the serial numbers.

  - id: incinerator-as-propane
    kind: validity
    sections: ["5.4"]
    title: The incinerator's concentrations are as propane
    found: The incinerator's concentrations are not as propane
    when: incinerator_tested
    require: incinerator.calibration_gas == "propane"
    met: the incinerator's concentrations are as propane
    not_met: the incinerator's concentrations are as {incinerator.calibration_gas}, not as propane
    does_not_apply: no incinerator was tested
    interpretations: [other-gases]
    remedy: List the Executive Officer's approval of the other gas.

  - id: inlet-detector
    kind: validity
    sections: ["5.4", "8.1.2.5"]
    title: The inlet sample was analyzed without being destroyed
    found: The inlet sample was burned in an FID
    when: incinerator_tested
    require: all(analyzer.detector == "ndir" for analyzer in inlet_analyzers) and supplied(inlet_analyzers)
    met: the inlet sample was analyzed by NDIR, which leaves it unaltered
    not_met: the inlet sample went to {analyzer}, an FID, which burns it
    does_not_apply: no incinerator was tested
    remedy: Repeat the test with an NDIR analyzer at the inlet.

  - id: inlet-sample-returned
    kind: validity
    sections: ["8.1.2.5"]
    title: The inlet sample was returned
    found: The inlet sample was not returned
    when: incinerator_tested
    require: incinerator.sample_returned
    does_not_apply: no incinerator was tested
    remedy: Repeat the test with the whole sample returned to the manifold.

  - id: contemporaneous
    kind: validity
    sections: ["8.1.2.2"]
    title: Inlet and exhaust data are contemporaneous
    found: Inlet and exhaust data are not contemporaneous
    when: incinerator_tested
    require: incinerator.contemporaneous
    does_not_apply: no incinerator was tested
    remedy: Evaluate the intervals and the instruments' response times, and reduce the data again.

  - id: intervals-in-order
    kind: validity
    sections: ["8.1.2.2"]
    title: No interval starts before the one ahead of it ends
    found: Two intervals overlap
    when: incinerator_tested
    require: all(step.later.start >= step.earlier.end - rounding_of(step) for step in pairs(incinerator.intervals))
    met: the intervals follow each other in order
    not_met: the interval at {step.later.start} starts before the one ahead of it ends, at {step.earlier.end}
    does_not_apply: no incinerator was tested
    impossible: true
    remedy: Put the intervals in order, and correct their starts or durations.

  - id: intervals-unbroken
    kind: validity
    sections: ["8.1.2.1"]
    title: There is no break between intervals
    found: There is a break between intervals
    when: incinerator_tested
    require: >-
      all(step.later.start <= step.earlier.end + rounding_of(step) for step in pairs(incinerator.intervals)
          if step.later.start > delivery.start and step.earlier.end < monitoring_end)
    met: each interval of the test starts as the one before it ends
    not_met: no interval covers the time from {step.earlier.end} to {step.later.start}
    does_not_apply: no incinerator was tested
    remedy: Supply the lost interval, with zero volumes if the incinerator was idle.

  - id: intervals-span-transfer
    kind: validity
    sections: ["8.1.2.1", "8.1.2.2"]
    title: The intervals span the whole transfer
    found: The intervals do not span the whole transfer
    when: incinerator_tested
    require: first_interval_start <= delivery.start + 10 % * transfer_interval and last_interval_end >= earliest_end
    review_if: first_interval_start <= latest_start and last_interval_end >= earliest_end
    met: the intervals begin at {first_interval_start} and span the transfer, from {delivery.start} to {delivery.end}
    not_met:
      - when: not holds2
        say: the intervals end at {last_interval_end}, but the transfer went on until {delivery.end}
      - the intervals begin at {first_interval_start}, but the transfer began at {delivery.start}
    to_review: the intervals begin at {first_interval_start}, within the minute in which the transfer is said to begin
    does_not_apply: no incinerator was tested
    other_reading:
      says: with the first interval's flow from the start of that minute
      for_each: row in test_intervals if row.start <= first_interval_start
      set:
        row.inlet_volume: row.inlet_volume + row.inlet_flow * (row.start - delivery.start)
    waivable: false
    remedy: Supply the intervals from the start of the transfer to its end, or repeat the test.

  - id: intervals-in-test
    kind: validity
    sections: ["8.1.2.1"]
    title: The incinerator has data within the test
    found: No interval lies within the test
    when: incinerator_tested
    require: supplied(test_intervals)
    met: the incinerator's test runs from {first(test_intervals).start} to {last(test_intervals).end}
    not_met: no interval lies within the test
    does_not_apply: no incinerator was tested
    waivable: false
    interpretations: [test-period]
    remedy: Check the dates and times, and supply the intervals from the start of the transfer to an hour after it.

  - id: incinerator-hour-after
    kind: validity
    sections: ["8.1.1(12)"]
    title: Intervals go on for an hour, or until conditions returned
    found: The intervals stop too soon after the transfer
    when: incinerator_tested
    require: last_interval_end >= nearly_an_hour_after or delivery.conditions_returned
    review_if: last_interval_end >= hour_after - later_interval
    met:
      - when: holds
        say: the intervals go on until {last_interval_end}, and the hour after the transfer ended at {hour_after}
      - >-
        the intervals stop at {last_interval_end}, and the tester attests that conditions were by then as before the
        delivery
    not_met: >-
      the intervals stop at {last_interval_end}, before conditions had returned. The hour after the transfer ran until
      {hour_after}
    does_not_apply: no incinerator was tested
    remedy: Supply the later intervals, or repeat the test.

  - id: carbon-balance
    kind: validity
    sections: ["11.5.4.3"]
    title: The exhaust holds more carbon than the background air
    found: The exhaust holds no more carbon than air
    when: incinerator_tested
    require: all(row.exhaust_carbon > 300 ppm for row in test_intervals if row.fed)
    met:
      - the exhaust held at least {value} of carbon while gas was fed, against {limit} in air
      - no gas was fed to the incinerator
    not_met: >-
      gas was fed in the interval at {row.start}, but the exhaust held only {value} of carbon. No carbon balance is
      possible at {limit} or less
    does_not_apply: no incinerator was tested
    impossible: true
    interpretations: [carbon-balance]
    remedy: Correct the exhaust concentrations or their units. If they are as read, the probe drew only air.

  - id: incinerator-specifications
    kind: validity
    sections: ["8.1.2.7"]
    title: The incinerator's performance specifications are reported
    found: The incinerator's performance specifications are not reported
    when: incinerator_tested and not says(incinerator.specifications_reported, "not applicable")
    require: incinerator.specifications_reported
    does_not_apply:
      - when: incinerator_tested
        say: the agency asked for no performance specifications
      - no incinerator was tested
    remedy: Add the critical parameters, their specifications and any alarms to the report.
