mutants:
  - in: parts_so_far
    now: -0.1 min <= check.time - part.time <= 30 min
    reason: The parts are read only for the last row of a check, which no part follows so closely.
  - in: rate-like-its-fellows
    now: count(loading.others) >= 0
    reason: With no other loading there is no figure to compare, so the check is skipped either way.
  - in: rate-like-its-fellows
    now: count(loading.others) > -1
    reason: With no other loading there is no figure to compare, so the check is skipped either way.
  - in: return-like-its-fellows
    now: count(loading.others) >= 0
    reason: With no other loading there is no figure to compare, so the check is skipped either way.
  - in: return-like-its-fellows
    now: count(loading.others) > -1
    reason: With no other loading there is no figure to compare, so the check is skipped either way.
  - in: meter_gain
    now: earlier.meter < later.meter <= earlier.meter + 500 ft3
    reason: Two equal readings give no gain by either branch.
  - in: meter_gain
    now: earlier.meter <= later.meter < earlier.meter + 500 ft3
    reason: No usual dial is near enough to this gain to be taken as rolling back.
  - in: meter_gain
    now: earlier.meter <= later.meter <= earlier.meter + 501 ft3
    reason: No usual dial is near enough to this gain to be taken as rolling back.
  - in: meter_gain
    now: earlier.meter <= later.meter <= earlier.meter + 499 ft3
    reason: No usual dial is near enough to this gain to be taken as rolling back.
  - in: falling_steps
    now: drawn_in(vent, step) >= 0 ft3
    reason: The further steps draw in nothing, and so add nothing.
  - in: falling_steps
    now: drawn_in(vent, step) > -0.1 ft3
    reason: The further steps draw in nothing, and so add nothing.
  - in: meter-interval
    now: stretch > 0.1 s
    reason: Meters are not read a tenth of a second apart.
  - in: meter-runs-on
    now: vent.next_reading.meter <= 0 ft3
    reason: A meter reading is never negative.
  - in: unwatched
    now: 0.1 min
    reason: Any time up to two minutes meets the one rule that reads this.
  - in: unwatched
    now: -0.1 min
    reason: Any time up to two minutes meets the one rule that reads this.
  - in: meter-runs-on
    now: count(vent.later_readings) >= 0
    reason: With no later reading the rule is skipped either way.
  - in: meter-runs-on
    now: count(vent.later_readings) > -1
    reason: With no later reading the rule is skipped either way.
  - in: stops
    now: loading.start < run.start <= loading.end
    reason: A stop that begins as the loading ends takes none of its time.
  - in: usual_pressure
    now: -0.1 inH2O
    reason: No rule tells a pressure of zero from one a tenth of an inch under it.
  - in: weighted_hc
    now: vent.outflow > 0.1 ft3
    reason: It changes only the size of a doubt, at a vent that let out a tenth of a cubic foot or less.
  - in: full_readings
    now: reading.time < loading.end
    reason: A wait is counted from the end of the loading, whichever reading came last before it.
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
