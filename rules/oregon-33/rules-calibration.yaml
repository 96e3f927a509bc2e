# Section 4.4. The rules on the zero gas and on warming up come with the analyzers' fields.
define:
  include: oregon-span-checks
  with: {required: analyzer.gases_due}
  gases_due:
    for_each: analyzer in analyzers
    label: gases within the analyzer's range
    is: >-
      ["zero", "5%", "10%"] if analyzer.highest_range < 30 %
      else ["zero", "5%", "10%", "30%"] if analyzer.highest_range < 70 %
      else ["zero", "5%", "10%", "30%", "70%"]
  test_days: {label: days of testing, is: "days(first_day, last_day)"}
  first_monitored: {for_each: tank in tanks, label: first day of monitoring, is: day(tank.start)}
  last_monitored: {for_each: tank in tanks, label: last day of monitoring, is: day(tank.end)}
  good_through:
    for_each: tank in tanks
    label: last day with a good calibration
    is: given_or(tank.transducer.renewed, tank.transducer.calibrated) + 1 month
  by_next_month: {takes: [earlier, later], is: later <= month_end(earlier + 1 month)}
  calibrated_each_month:
    for_each: tank in tanks
    is: >-
      by_next_month(tank.transducer.calibrated, given_or(tank.transducer.renewed, tank.transducer.calibrated))
      and by_next_month(given_or(tank.transducer.renewed, tank.transducer.calibrated), tank.transducer.recalibrated)

rules:
  - include: calibration-interval
    with:
      id: flowmeter-calibration-date
      sections: ["4.4.1", "7.1.13"]
      title: The flowmeter was calibrated within a month
      found: The flowmeter's calibration is out of date
      date: flowmeter.calibrated
      interval: 1 month
      remedy: Calibrate the flowmeter and repeat the test.

  - id: flowmeter-five-tests
    kind: validity
    sections: ["4.4.1"]
    title: The flowmeter's calibration served for at most five tests
    found: The flowmeter had served too many tests since its calibration
    require: flowmeter.tests_since_calibration <= 4
    met: &tests >-
      the number of tests between the flowmeter's calibration and this one is {value}, and at most {limit} are allowed
    not_met: *tests
    interpretations: [five-tests]
    remedy: Calibrate the flowmeter and repeat the test.

  - include: calibration-interval
    with:
      id: vent-meter-calibration-date
      sections: ["4.4.1"]
      title: Each vent's own meter was calibrated within a month
      found: The calibration of a vent's own meter is out of date
      for_each: vent in processor.vents if given(vent.meter)
      when: by_vent
      date: vent.meter.calibrated
      interval: 1 month
      remedy: Calibrate the flowmeter and repeat the test.
    does_not_apply: no vent had a meter of its own

  - id: vent-meter-five-tests
    kind: validity
    sections: ["4.4.1"]
    title: Each vent's own meter had served at most five tests
    found: A vent's own meter had served too many tests since its calibration
    for_each: vent in processor.vents if given(vent.meter)
    when: by_vent
    require: vent.meter.tests_since_calibration <= 4
    does_not_apply: no vent had a meter of its own
    interpretations: [five-tests]
    remedy: Calibrate the flowmeter and repeat the test.

  - id: calibration-references
    kind: validity
    sections: ["4.4.1", "4.4.2", "4.4.3"]
    title: Calibrations used the prescribed references
    found: The calibrations did not use the prescribed references
    require: calibration.references
    remedy: Calibrate against the prescribed references and repeat the test.

  - id: thermocouple-calibrated-before
    kind: validity
    sections: ["4.4.2"]
    title: The thermocouple was calibrated before the test
    found: The thermocouple was not calibrated before the test
    require: thermocouple.calibrated <= first_day
    remedy: Calibrate the thermocouple and repeat the test.

  - include: calibrated-just-after
    with:
      id: thermocouple-calibrated-after
      sections: ["4.4.2"]
      title: The thermocouple was calibrated just after the test
      found: The thermocouple was not calibrated just after the test
      date: thermocouple.recalibrated

  - id: transducer-calibration-date
    kind: validity
    sections: ["4.4.3"]
    title: Each tank's transducer was calibrated every month
    found: A transducer's calibration does not cover the monitoring
    for_each: tank in tanks
    require: >-
      tank.transducer.calibrated <= tank.first_monitored and tank.last_monitored <= tank.good_through
      and (not given(tank.transducer.renewed)
           or tank.transducer.renewed <= (tank.transducer.calibrated + 1 month) as "day on which it fell due")
    review_if: tank.transducer.calibrated <= tank.first_monitored and tank.calibrated_each_month
    met: >-
      monitoring ran from {tank.first_monitored} to {tank.last_monitored}, and the calibration was good through
      {tank.good_through}
    not_met:
      - {when: not holds1, say: "monitoring began on {limit1}, but the transducer was not calibrated until {value1}"}
      - {when: not holds2, say: "monitoring ran until {value2}, but the calibration was good only through {limit2}"}
      - the transducer was calibrated again on {value3}, but that fell due on {limit3}
    to_review: >-
      the transducer was calibrated in each calendar month, but over a month apart, which may not be "every month".
      A reviewer must decide this
    does_not_apply: no storage tank was monitored
    interpretations: [every-month]
    lapses: tank.good_through
    remedy: Calibrate the transducer and repeat the monitoring.

  - id: transducer-calibrated-after
    kind: validity
    sections: ["4.4.3"]
    title: Each tank's transducer was calibrated just after monitoring
    found: A transducer was not calibrated just after monitoring
    for_each: tank in tanks
    require: >-
      tank.last_monitored <= tank.transducer.recalibrated
      <= (tank.last_monitored + 3 days) as "end of our three days' allowance"
    review_if: tank.transducer.recalibrated > tank.last_monitored
    met: monitoring ended on {tank.last_monitored}, and the calibration after it is dated {tank.transducer.recalibrated}
    not_met: >-
      monitoring ended on {tank.last_monitored}, but the calibration that should follow it is dated
      {tank.transducer.recalibrated}
    to_review: >-
      monitoring ended on {tank.last_monitored}, and the next calibration is dated {tank.transducer.recalibrated}. A
      reviewer must decide whether that was soon enough
    interpretations: [immediately]
    remedy: Supply the calibration made just after monitoring ended.

  - include: calibration-interval
    with:
      id: inlet-sensor-calibration-date
      sections: ["4.4.3", "7.1.13"]
      title: The inlet pressure sensor was calibrated within a month
      found: The inlet pressure sensor's calibration is out of date
      when: incinerating
      date: inlet_sensor.calibrated
      interval: 1 month
      remedy: Calibrate the sensor and repeat the test.

  - include: calibrated-just-after
    with:
      id: inlet-sensor-calibrated-after
      sections: ["4.4.3", "7.1.13"]
      title: The inlet pressure sensor was calibrated just after the test
      found: The inlet pressure sensor was not calibrated just after the test
      when: incinerating
      date: inlet_sensor.recalibrated

  - id: span-gas
    kind: validity
    sections: ["4.4.4"]
    title: The analyzer was spanned with propane
    found: The analyzer was not spanned with propane
    require: calibration_gas == "propane"
    met: the calibration gas was propane
    not_met: the calibration gas was {calibration_gas}, and the method prescribes propane
    remedy: List DEQ's prior approval of the other gas, or repeat the test with propane.

  - id: checked-before
    kind: validity
    sections: ["4.4.4"]
    title: The analyzer was zeroed and spanned before testing
    found: The analyzer shows no complete check before testing
    for_each: analyzer in analyzers
    require: >-
      any(check.time <= start and (day(check.time) == first_day or start - check.time <= 2 h) and check.counted
          for check in analyzer.checks)
    review_if: count(analyzer.checks) < 2
    met: it was checked with the zero gas and every span before testing began at {start}
    not_met: testing began at {start}, and no check with the zero gas and every span is listed earlier that day
    interpretations: [daily-spans]
    remedy: Supply a check with zero gas and 5, 10, 30 and 70 percent propane, or repeat the test.

  - id: checked-after
    kind: validity
    sections: ["4.4.4"]
    title: The analyzer was zeroed and spanned after testing
    found: The analyzer shows no complete check after testing
    for_each: analyzer in analyzers
    require: >-
      any(check.began >= end and (day(check.time) == last_day or check.time - end <= 2 h) and check.counted
          for check in analyzer.checks)
    review_if: count(analyzer.checks) < 2
    met: it was checked with the zero gas and every span after testing ended at {end}
    not_met: testing ended at {end}, and no check with the zero gas and every span is listed later that day
    interpretations: [daily-spans]
    remedy: Supply a check with zero gas and 5, 10, 30 and 70 percent propane, or repeat the test.

  - id: checked-twice-daily
    kind: validity
    sections: ["4.4.4"]
    title: The analyzer was zeroed and spanned twice on each test day
    found: The analyzer shows too few checks on a test day
    for_each: analyzer in analyzers
    when: test_period > 25 h
    require: >-
      all(count(distinct([check.time for check in analyzer.checks if day(check.time) == date and check.counted])) >= 2
          for date in test_days)
    met: it had at least {limit} complete checks on each test day
    not_met: on {date} the number of checks with the zero gas and every span is {value}, and {limit} are required
    does_not_apply: the test took one day, so the checks before and after it are all that is due
    interpretations: [daily-spans]
    remedy: Supply the checks with zero gas and 5, 10, 30 and 70 percent propane, or repeat the test.

  - id: calibration-records
    kind: validity
    sections: ["4.4.5"]
    title: Calibrations are on record
    found: The calibrations are not on record
    require: calibration.records
    remedy: Supply the record of every calibration.
