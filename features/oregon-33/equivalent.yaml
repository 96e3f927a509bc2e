mutants:
  - in: parts_so_far
    now: -0.1 min <= check.time - part.time <= 30 min
    reason: The parts are read only for the last row of a check, which no part follows so closely.
  - in: hydrocarbon-seen
    now: vent.volume <= 0 ft3
    reason: A volume is never negative.
  - in: trucks_needed
    now: '-1'
    reason: No count of delivery tanks is under zero, so either figure is always reached.
  - in: thermocouple-calibrated-after
    now: thermocouple.recalibrated >= last_day
    reason: A calibration on the last day meets the rule, so it is never referred to a reviewer.
  - in: transducer-calibrated-after
    now: tank.transducer.recalibrated >= tank.last_monitored
    reason: A calibration on the last day meets the rule, so it is never referred to a reviewer.
  - in: inlet-sensor-calibrated-after
    now: inlet_sensor.recalibrated >= last_day
    reason: A calibration on the last day meets the rule, so it is never referred to a reviewer.
  - in: checked-before
    now: day(check.time) >= first_day
    reason: A check no later than the start cannot fall on a later day.
  - in: checked-after
    now: day(check.time) <= last_day
    reason: A check no earlier than the end cannot fall on an earlier day.
  - in: tank-pressure
    now: tank.times_above_setting <= 0
    reason: A count is never negative.
outcomes:
  - rule: gasoline-recorded
    never: violated
    reason: It only asks for a figure.
  - rule: exhaust-flow-with-burn-time
    never: violated
    reason: It only asks for a figure.
  - rule: molar-volume
    never: missing
    reason: The caution reads nothing from the record.
