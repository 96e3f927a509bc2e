parameters:
  xx_leak: {label: leak level, unit: ppm, is: 10000 ppm, sections: ["60.503(b)"]}
  xxa_leak: {label: leak level, unit: ppm, is: 500 ppm, source: 40 CFR 60.503a(a)(2)}
  part_63_leak: {label: leak level, unit: ppm, is: 500 ppm, source: 40 CFR 63.425(b)(1)(i) and 63.11092(a)(1)(i)}

define:
  leak_level:
    label: leak level
    unit: ppm
    is: xxa_leak if follows_503a else part_63_leak if part_63 else xx_leak
  worst_leak:
    label: highest reading that counts
    unit: ppm
    is: leak_survey.highest_reading - (given_or(leak_survey.background, 0 ppm) if follows_503a else 0 ppm)
  detector_loss:
    label: leak detector's downward drift
    type: percent
    is: (leak_detector.first_response - leak_detector.last_response) / leak_detector.methane

rules:
  - id: leak-survey
    kind: validity
    sections: ["60.503(b)", "Method 21 8.3"]
    title: Every potential leak source was surveyed
    found: The leak survey was not complete
    require: leak_survey.complete
    remedy: Survey every source during loading, and repeat the test.

  - id: leak-survey-date
    kind: validity
    sections: ["60.503(b)"]
    title: The leak survey came just before the test
    found: The leak survey did not come just before the test
    require: first_day - 1 day <= leak_survey.date <= first_day
    review_if: first_day - 7 days <= leak_survey.date < first_day
    met: the survey was made on {leak_survey.date}, and testing began on {first_day}
    not_met: the survey was made on {leak_survey.date}, but testing began on {first_day}
    interpretations: [immediately]
    remedy: Survey for leaks, and then repeat the test.

  - id: leaks-repaired
    kind: validity
    sections: ["60.503(b)", "60.503a(a)(2)"]
    title: Leaks were repaired before the test
    found: A leak was not repaired before the test
    require: worst_leak < leak_level
    met: the highest reading that counts is {value}, which is under {limit}
    not_met: a reading of {value} remained, and a leak of {limit} or more must be repaired first
    remedy: Repair the leak, survey it again, and repeat the test.

  - id: detector-suitable
    kind: validity
    sections: ["Method 21 6"]
    title: The leak detector met Method 21
    found: The leak detector did not meet Method 21
    require: leak_detector.suitable
    remedy: Repeat the survey and the test with a suitable, calibrated detector.

  - id: detector-gas
    kind: validity
    sections: ["Method 21 7.1.2"]
    title: The leak detector was calibrated near the leak level
    found: The leak detector was not calibrated near the leak level
    require: abs(leak_detector.methane - leak_level) <= 10 % * leak_level
    review_if: true
    met: the detector was calibrated at {leak_detector.methane}
    not_met: the detector was calibrated at {leak_detector.methane}, which is {value | ppm} from the leak level
    remedy: Show that the detector reads true at the leak level.

  - id: detector-precision
    kind: validity
    sections: ["Method 21 8.1.2"]
    title: The leak detector was precise enough
    found: The leak detector was not precise enough
    require: abs(leak_detector.precision) <= 10 %
    met: the calibration precision is {value}, and {limit} is allowed
    not_met: the calibration precision is {value}, and only {limit} is allowed
    remedy: Repair the detector, and repeat the survey and the test.

  - id: detector-precision-date
    kind: validity
    sections: ["Method 21 8.1.2"]
    title: The leak detector's precision test was current
    found: The leak detector's precision test was not current
    require: leak_detector.precision_tested <= leak_survey.date <= leak_detector.precision_tested + 3 months
    met: the precision was tested on {leak_detector.precision_tested}, for a survey on {leak_survey.date}
    not_met:
      - {when: not holds1, say: "the precision was tested on {leak_detector.precision_tested}, after the survey"}
      - the precision test was good until {limit2}, but the survey was on {leak_survey.date}
    remedy: Supply the last precision test before the survey, or repeat the survey and the test.

  - id: detector-response
    kind: validity
    sections: ["Method 21 8.1.3"]
    title: The leak detector responded quickly enough
    found: The leak detector responded too slowly
    require: leak_detector.response_time <= 30 s
    remedy: Repair the detector, and repeat the survey and the test.

  - id: detector-drift
    kind: validity
    sections: ["60.503a(e)(1)"]
    title: The leak detector's drift hid no leak
    found: The leak detector's drift may have hidden a leak
    when: follows_503a
    require: detector_loss <= 10 % or worst_leak < leak_level * (100 % - detector_loss)
    met:
      - {when: holds1, say: "the detector read {leak_detector.first_response} before the survey and
          {leak_detector.last_response} after it"}
      - the detector drifted down by {value1}, but no reading came near enough to the leak level for that to matter
    not_met: the detector drifted down by {value1}, so the reading of {value2} had to be taken again
    does_not_apply: only 60.503a asks for this check
    remedy: Recalibrate the detector, and survey again wherever it read near the leak level.
