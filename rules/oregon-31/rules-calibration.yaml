# Section 6, apart from temperature sensors.
define:
  include: oregon-span-checks
  with: {required: '["zero", "30%", "70%"]'}
  # A logger that runs on after the watch does not put off the closing check.
  closed_at:
    for_each: loading in loadings
    label: end of the readings that count
    is: min(loading.last_reading, loading.counted_until)

rules:
  - include: calibration-interval
    with:
      id: meters-calibrated
      sections: ["6.1"]
      title: Gas meters were calibrated within 30 days before the test
      found: A gas meter's calibration is out of date
      for_each: meter in meters
      date: meter.calibrated
      interval: 30 days
      last_day: first_day
      remedy: Calibrate the meter and repeat the test.
    interpretations: [thirty-days]

  - include: calibration-interval
    with:
      id: manometers-calibrated-before
      sections: ["6.3"]
      title: Manometers were calibrated within 30 days before the test
      found: A manometer's calibration is out of date
      for_each: manometer in manometers
      date: manometer.calibrated
      interval: 30 days
      last_day: first_day
      remedy: Calibrate the manometer and repeat the test.
    interpretations: [thirty-days]

  - include: calibrated-just-after
    with:
      id: manometers-calibrated-after
      title: Manometers were calibrated just after the test
      found: A manometer was not calibrated just after the test
      sections: ["6.3"]
      for_each: manometer in manometers
      date: manometer.recalibrated

  - id: static-calibrator
    kind: validity
    sections: ["6.3"]
    title: Manometers were calibrated with a static calibrator
    found: The manometers were not calibrated with a static calibrator
    require: calibration.static_calibrator
    remedy: Calibrate with a static calibrator of known accuracy and repeat the test.

  - id: spanned-before
    kind: validity
    sections: ["6.4"]
    title: Analyzers were zeroed and spanned before each day's testing
    found: A hydrocarbon analyzer shows no check before a day's testing
    for_each: analyzer in analyzers
    require: >-
      all(any(day(check.time) == day(loading.start) and check.time <= loading.start and check.counted
              for check in analyzer.checks)
          for loading in loadings)
    review_if: count(analyzer.checks) < 2
    met: it was checked with the zero gas and both spans before each day's first loading
    not_met: >-
      {loading} began at {loading.start}, and no check with the zero gas and both spans is listed earlier that day
    interpretations: [spans]
    remedy: Supply the check made before that day's first loading, or repeat the test.

  - id: spanned-after
    kind: validity
    sections: ["6.4"]
    title: Analyzers were zeroed and spanned after each day's testing
    found: A hydrocarbon analyzer shows no check after a day's testing
    for_each: analyzer in analyzers
    require: >-
      all(any(day(check.time) == day(loading.closed_at) and check.began >= loading.closed_at and check.counted
              for check in analyzer.checks)
          for loading in loadings)
    review_if: count(analyzer.checks) < 2
    met: it was checked with the zero gas and both spans after each day's last reading
    not_met: >-
      the readings of {loading} ran until {loading.closed_at}, and no check with the zero gas and both spans is listed
      later that day
    interpretations: [spans]
    remedy: Supply the check made after that day's last reading, or repeat the test.
