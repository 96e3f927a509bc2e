mutants:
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
