mutants:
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
  - in: temperature-calibrated-before
    now: sensor.calibrated <= first_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: temperature-calibrated-after
    now: sensor.recalibrated >= last_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: analyzers-calibrated-after
    now: analyzer.recalibrated >= last_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: co2-calibrated-before
    now: co2_analyzer.calibrated <= first_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: co2-calibrated-after
    now: co2_analyzer.recalibrated >= last_day
    reason: A calibration on that very day meets the rule, so it is never referred to a reviewer.
  - in: spanned-first
    now: day(check.time) >= first_day
    reason: What comes no later than the start cannot fall on a later day.
  - in: co2-spanned-first
    now: day(span.time) >= first_day
    reason: What comes no later than the start cannot fall on a later day.
outcomes:
  - rule: vents-listed
    never: violated
    reason: It only asks for the vents.
  - rule: weather-recorded
    never: violated
    reason: It only asks for the readings.
