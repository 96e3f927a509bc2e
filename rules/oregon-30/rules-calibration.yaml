# Section 6, apart from temperature sensors and the carbon dioxide analyzer.
define:
  include: oregon-span-checks
  with: {required: '["zero", "30%", "70%"]'}
  test_days:
    label: test days
    is: >-
      [date for date in days(first_day, last_day)
       if burning or any(day(loading.start) <= date <= day(loading.end) for loading in loadings)]

rules:
  - id: meters-calibrated
    kind: validity
    sections: ["6.1"]
    title: Gas meters were calibrated before the test
    found: A gas meter was not calibrated before the test
    for_each: meter in meters
    require: meter.calibrated <= first_day
    remedy: Calibrate the meter and repeat the test.

  - id: manometers-calibrated
    kind: validity
    sections: ["6.3"]
    title: Manometers were calibrated before the test
    found: A manometer was not calibrated before the test
    for_each: manometer in manometers
    require: manometer.calibrated <= first_day
    remedy: Calibrate the manometer and repeat the test.

  - id: manometers-zeroed
    kind: validity
    sections: ["6.3"]
    title: Manometers were calibrated over their range and zeroed
    found: The manometers were not calibrated over their range and zeroed
    require: calibration.manometers_zeroed
    remedy: Calibrate with a static calibrator, zero after each test, and repeat the test.

  - id: calibration-curve
    kind: validity
    sections: ["6.4"]
    title: Hydrocarbon analyzers were calibrated with at least five gases
    found: A hydrocarbon analyzer was calibrated with too few gases
    for_each: analyzer in analyzers
    require: analyzer.calibration_gases >= 5
    remedy: Calibrate with five gases or more and repeat the test.

  - id: calibration-gases
    kind: validity
    sections: ["6.4", "4.3.1"]
    title: The hydrocarbon gases suited the levels measured
    found: The hydrocarbon gases did not suit the levels measured
    require: calibration.gases_suited
    remedy: Calibrate with propane in hydrocarbon-free air over the range expected, and repeat the test.

  - id: analyzers-calibrated-before
    kind: validity
    sections: ["6.4"]
    title: Hydrocarbon analyzers were calibrated before the test
    found: A hydrocarbon analyzer was not calibrated before the test
    for_each: analyzer in analyzers
    require: analyzer.calibrated <= first_day
    remedy: Calibrate the analyzer and repeat the test.

  - include: calibrated-just-after
    with:
      id: analyzers-calibrated-after
      title: Hydrocarbon analyzers were calibrated just after the test
      found: A hydrocarbon analyzer was not calibrated just after the test
      sections: ["6.4"]
      for_each: analyzer in analyzers
      date: analyzer.recalibrated

  - id: analyzer-spans
    kind: validity
    sections: ["6.4", "4.4.2"]
    title: Hydrocarbon analyzers were spanned twice each test day
    found: A hydrocarbon analyzer shows too few zero and span checks
    for_each: analyzer in analyzers
    require: >-
      all(count(distinct(check.time for check in analyzer.checks if day(check.time) == date and check.counted)) >= 2
          for date in test_days)
    review_if: count(analyzer.checks) < 2
    met: it had at least {limit} checks on each test day, each with the zero gas and both spans
    not_met: on {date} the number of checks with the zero gas and both spans is {value}, and {limit} are required
    to_review: the record shows too few zero and span checks, as {limit} are required on each test day
    interpretations: [spans]
    remedy: Supply the checks that are left out, or repeat the test.

  - id: cylinders-logged
    kind: validity
    sections: ["6.4"]
    title: The calibration cylinders were checked and logged
    found: The calibration cylinders were not checked and logged
    require: calibration.cylinders_logged and count(cylinders) >= 1
    met: the tester attests that the cylinders were checked for this test, and lists them
    not_met:
      - {when: not holds, say: the record lists no calibration cylinder}
      - the tester states that the cylinders were not checked for this test and logged
    remedy: List the cylinders. If they were not checked against the reference, do so and repeat the test.

  - id: cylinders-checked
    kind: validity
    sections: ["6.4"]
    title: Each calibration cylinder was checked before the test
    found: A calibration cylinder was not checked before the test
    for_each: cylinder in cylinders
    require: cylinder.assayed <= first_day
    remedy: Check the cylinder against the reference and repeat the test.

  - id: cylinder-pressure
    kind: validity
    sections: ["6.4"]
    title: Each cylinder held over 10 percent of its original pressure
    found: A calibration cylinder was spent
    for_each: cylinder in cylinders
    require: (cylinder.pressure / cylinder.original_pressure) as "share of the original pressure left" > 10 %
    met: &left it held {cylinder.pressure} of its original {cylinder.original_pressure}, and over {limit} must be left
    not_met: *left
    remedy: Discard the cylinder and repeat the test with another.

  - include: calibration-interval
    with:
      id: reference-assay-date
      sections: ["6.4"]
      title: The reference cylinder was checked within six months
      found: The reference cylinder's check is out of date
      what: reference's assay
      date: reference_cylinder.assayed
      interval: 6 months
      remedy: Check the reference against a primary standard, then the cylinders against it, and repeat the test.

  - id: reference-assay-change
    kind: validity
    sections: ["6.4"]
    title: The reference cylinder's assay changed by at most 1 percent
    found: The reference cylinder's assay changed by over 1 percent
    require: >-
      (abs(reference_cylinder.latest_assay - reference_cylinder.original_assay) / reference_cylinder.original_assay)
        as "change in the reference's assay" <= 1 %
    met: &change >-
      the reference's assay went from {reference_cylinder.original_assay} to {reference_cylinder.latest_assay}.
      That is a change of {value}, and at most {limit} is allowed
    not_met: *change
    interpretations: [reference-change]
    remedy: Discard the reference, check the cylinders against another, and repeat the test.

  - id: reference-pressure
    kind: validity
    sections: ["6.4"]
    title: The reference held over 10 percent of its original pressure
    found: The reference cylinder was spent
    require: >-
      (reference_cylinder.pressure / reference_cylinder.original_pressure)
        as "share of the reference's original pressure left" > 10 %
    met: &reference >-
      the reference held {reference_cylinder.pressure} of its original
      {reference_cylinder.original_pressure}, and over {limit} must be left
    not_met: *reference
    remedy: Discard the reference, check the cylinders against another, and repeat the test.

  - include: calibration-interval
    with:
      id: barometer-calibration
      sections: ["6.6"]
      title: The barometer was calibrated within six months
      found: The barometer's calibration is out of date
      date: barometer.calibrated
      interval: 6 months
      remedy: Calibrate the barometer against a traceable standard and repeat the test.
