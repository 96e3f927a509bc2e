mutants:
  - in: ticking_time
    now: "0.1 s"
    reason: The readings are already 10 seconds apart.
  - in: ticking_time
    now: "-0.1 s"
    reason: The readings are already 10 seconds apart.
  - in: time_between_intervals
    now: "step.earlier.end <= monitoring_end"
    reason: A break that begins as monitoring ends adds no time.
  - in: meter-kept-turning
    now: "count(vent.brisk_steps) >= 0"
    reason: With no brisk step there is no flow to compare with, so the check is skipped.
  - in: meter-kept-turning
    now: "count(vent.brisk_steps) > -1"
    reason: With no brisk step there is no flow to compare with, so the check is skipped.
  - in: analyzer-checks
    now: "day(analyzer.check_before.time) >= first_day"
    reason: A check before the test cannot fall on a later day.
  - in: analyzer-checks
    now: "day(analyzer.check_after.time) <= last_day"
    reason: A closing check on an earlier day is within a minute of the end, and so within 6 hours.
  - in: gauge-checks
    now: "day(gauge.gauge_before.time) >= first_day"
    reason: A check before the test cannot fall on a later day.
  - in: gauge-checks
    now: "day(gauge.gauge_after.time) <= last_day"
    reason: A closing check on an earlier day is within a minute of the end, and so within 6 hours.
  - in: thermometer-checks
    now: "day(thermometer.thermometer_before.time) >= first_day"
    reason: A check before the test cannot fall on a later day.
  - in: thermometer-checks
    now: "day(thermometer.thermometer_after.time) <= last_day"
    reason: A closing check on an earlier day is within a minute of the end, and so within 6 hours.
outcomes:
  - {rule: processor-metered, never: violated, reason: What the record does not give is asked for.}
  - {rule: vent-instruments, never: violated, reason: What the record does not give is asked for.}
  - {rule: incinerator-instruments, never: violated, reason: What the record does not give is asked for.}
  - {rule: readings-in-test, never: violated, reason: What the record does not give is asked for.}
  - {rule: intervals-in-test, never: violated, reason: What the record does not give is asked for.}
  - {rule: something-measured, never: violated, reason: What the record does not give is asked for.}
