define:
  thermometers_with:
    takes: [serial]
    label: thermometers with the serial number that is named
    is: "[each for each in thermometers if each.serial == serial]"
  thermometer_listed: {takes: [serial], is: supplied(thermometers_with(serial))}
  top_of_thermometer: {takes: [serial], is: first(thermometers_with(serial)).range_top}
  stands_at_a_meter:
    for_each: thermometer in thermometers
    is: >-
      any(could_name(vent.thermometer, thermometer.serial) for vent in vents)
      or (incinerator_tested and could_name(incinerator.thermometer, thermometer.serial))
  thermometer_used:
    for_each: thermometer in thermometers
    is: >-
      not points_known or could_name(ambient_temperature.thermometer, thermometer.serial)
      or thermometer.stands_at_a_meter
  thermometer_before: {for_each: thermometer in thermometers, is: latest_check(checks_before(thermometer))}
  thermometer_after: {for_each: thermometer in thermometers, is: earliest_check(checks_after(thermometer))}
  checks_that_count:
    for_each: thermometer in thermometers
    is: >-
      [check for check in thermometer.checks
       if check_counts(check, thermometer.thermometer_before, thermometer.thermometer_after)]
  highest_temperature: {for_each: vent in vents, is: max(row.temperature for row in vent.test_readings)}
  media_lacking:
    for_each: thermometer in thermometers
    is: >-
      [medium for medium in ["ice", "ambient", "boiling"]
       if medium not in [point.medium for point in thermometer.calibration_points]]
  degrees_allowed_at:
    takes: [point]
    label: error allowed
    type: temperature_difference
    is: max(4 degF, 1.5 % * in_unit(point.reference, "degF") * 1 degF)
  accurate: {takes: [point], is: abs(point.reading - point.reference) <= degrees_allowed_at(point)}

rules:
  - include: serial-listed-once
    with: {id: thermometer-listed-once, item: thermometer, rows: thermometers, sections: ["6.4"]}

  - id: ambient-temperature
    kind: validity
    sections: ["5.3", "8.1.1(10)"]
    title: The ambient temperature was read at the start and the end
    found: The ambient temperature is beyond its thermometer's range
    require: >-
      max(ambient_temperature.start, ambient_temperature.end) <= top_of_thermometer(ambient_temperature.thermometer)
    met: >-
      the air was at {ambient_temperature.start} at the start and {ambient_temperature.end} at the end, within its
      thermometer's range
    not_met: the air is said to have reached {value}, but its thermometer reads only to {limit}
    remedy: Correct the readings, or repeat the test with a suitable thermometer.

  - id: vent-temperature-range
    kind: validity
    sections: ["5.3"]
    title: Vent temperatures were within the thermometer's range
    found: A vent's temperature is beyond its thermometer's range
    for_each: vent in vents
    require: vent.highest_temperature <= top_of_thermometer(vent.thermometer)
    met: its highest temperature was {value}, and its thermometer reads to {limit}
    not_met: it is said to have reached {value}, but its thermometer reads only to {limit}
    remedy: Correct the readings, or repeat the test with a suitable thermometer.

  - id: inlet-temperature-range
    kind: validity
    sections: ["5.3"]
    title: Inlet temperatures were within the thermometer's range
    found: The inlet temperature is beyond its thermometer's range
    when: incinerator_tested
    require: max(row.inlet_temperature for row in test_intervals) <= top_of_thermometer(incinerator.thermometer)
    met: the highest inlet temperature was {value}, and its thermometer reads to {limit}
    not_met: the inlet is said to have reached {value}, but its thermometer reads only to {limit}
    does_not_apply: no incinerator was tested
    remedy: Correct the readings, or repeat the test with a suitable thermometer.

  - include: calibration-interval
    with:
      id: thermometer-calibration-date
      sections: ["6.4"]
      title: Each thermometer was calibrated within six months
      found: A thermometer's calibration does not cover the test
      for_each: thermometer in thermometers if thermometer.thermometer_used
      date: thermometer.calibrated
      interval: 6 months
      remedy: Calibrate the thermometer and repeat the test.

  - id: thermometer-calibration-points
    kind: validity
    sections: ["6.4"]
    title: Each thermometer was calibrated at three points
    found: A thermometer was not calibrated at all three points
    for_each: thermometer in thermometers if thermometer.thermometer_used
    require: count(thermometer.media_lacking) <= 0
    met: it was calibrated in ice, ambient air and boiling water
    not_met: its calibration has no {thermometer.media_lacking} point
    remedy: Supply the calibration at all three points. If there is none, calibrate the thermometer and repeat the test.

  - include: checked-around-test
    with:
      id: thermometer-checks
      sections: ["6.4"]
      title: Each thermometer was checked before and after the test
      found: A thermometer was not checked just before and after the test
      for_each: thermometer in thermometers if thermometer.thermometer_used
      instrument: thermometer
      before: thermometer.thermometer_before
      after: thermometer.thermometer_after

  - id: thermometer-error
    kind: validity
    sections: ["5.3"]
    title: Each thermometer is within 4 °F or 1.5 percent
    found: A thermometer's error is too large
    for_each: thermometer in thermometers if thermometer.thermometer_used
    require: >-
      all(accurate(point) for point in thermometer.calibration_points)
      and all(accurate(check) for check in thermometer.checks
              if check_counts(check, thermometer.thermometer_before, thermometer.thermometer_after))
    met:
      - it was off by at most {max(value1, value2)} in its calibration and checks, and {limit2} is allowed
      - it was within the error allowed wherever it was compared
    not_met:
      - when: not holds1
        say: it read {point.reading} for a true {point.reference} in its calibration, and may be off by at most {limit1}
      - it read {check.reading} for a true {check.reference} in the {check}, and may be off by at most {limit2}
    interpretations: [temperature-error, checks-that-count]
    remedy: Adjust or replace the thermometer and repeat the test.

  - id: thermometer-traceable
    kind: validity
    sections: ["6.4"]
    title: Each thermometer's checks are traceable
    found: A thermometer's checks are not traceable
    for_each: thermometer in thermometers if thermometer.thermometer_used
    require: thermometer.traceable
    remedy: Check the thermometer against a traceable one and repeat the test.
