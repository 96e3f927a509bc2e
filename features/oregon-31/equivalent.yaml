mutants:
  - in: temperature-calibrated-before
    now: sensor.calibrated <= first_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: temperature-calibrated-after
    now: sensor.recalibrated >= last_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: manometers-calibrated-after
    now: manometer.recalibrated >= last_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: spanned-before
    now: day(check.time) >= day(loading.start)
    reason: The check must also precede the loading, so it cannot fall on a later day.
  - in: spanned-after
    now: day(check.time) <= day(loading.closed_at)
    reason: The check must also follow the last reading, so it cannot fall on an earlier day.
outcomes:
  - rule: vents-listed
    never: violated
    reason: It only asks for the vents.
  - rule: weather-recorded
    never: violated
    reason: It only asks for the readings.
  - rule: number-of-loadings
    never: violated
    reason: A loading that the record does not show is asked for.
  - rule: sort-of-test
    never: violated
    reason: It only asks for the sort of test.
