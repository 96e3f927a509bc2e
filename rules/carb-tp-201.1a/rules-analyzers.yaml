# The kinds of analyzer, and their calibrations.
define:
  share_of_expected: {takes: [gas, analyzer], type: percent, is: gas.concentration / analyzer.highest_expected}
  tolerance: {for_each: analyzer in analyzers, is: 2 % * analyzer.range}
  three_point_checks:
    for_each: analyzer in analyzers
    label: checks with zero and both span gases before the test
    is: "[check for check in checks_before(analyzer) if given(check.mid) and given(check.high)]"
  last_full_check: {for_each: analyzer in analyzers, is: latest_check(analyzer.three_point_checks)}
  # A span that the last check before the test leaves out is judged on the last full check.
  departure:
    for_each: analyzer in analyzers, check in analyzer.checks
    is: >-
      max(abs(check.zero - analyzer.zero_predicted),
          abs(check.high - analyzer.high_gas.predicted) if given(check.high) or not given(check.mid)
          else abs(check.mid - analyzer.mid_gas.predicted),
          abs(check.mid - analyzer.mid_gas.predicted) if given(check.mid)
          else abs(check.high - analyzer.high_gas.predicted))
      if check_counts(check, analyzer.check_before, analyzer.check_after)
      else abs(check.mid - analyzer.mid_gas.predicted) if not given(analyzer.check_before.mid)
      else abs(check.high - analyzer.high_gas.predicted)
  judged_checks:
    for_each: analyzer in analyzers
    label: field checks
    is: >-
      [check for check in analyzer.checks
       if check_counts(check, analyzer.check_before, analyzer.check_after)
         or any(check == full and check == analyzer.last_full_check for full in analyzer.three_point_checks)]

rules:
  - include: serial-listed-once
    with: {id: analyzer-listed-once, item: analyzer, rows: analyzers, sections: ["6.1"]}

  - id: non-methane
    kind: validity
    sections: ["5.4"]
    title: Hydrocarbons were measured as non-methane hydrocarbon
    found: An analyzer measured total hydrocarbon
    for_each: analyzer in analyzers if analyzer.for_hydrocarbons and analyzer.for_vapor
    require: analyzer.measures == "non_methane_hc"
    met: it measured non-methane hydrocarbon
    not_met: it measured total hydrocarbon, which needs the Executive Officer's approval
    interpretations: [other-gases]
    remedy: List the Executive Officer's approval of measuring total hydrocarbon.

  - id: analyzer-detector
    kind: validity
    sections: ["5.4", "5.5", "5.6"]
    title: Each analyzer is an NDIR, or measures total hydrocarbon
    found: An FID was used where an NDIR is required
    for_each: analyzer in analyzers if analyzer.used and analyzer.measures != "total_hc"
    require: analyzer.detector == "ndir"
    met: it is an NDIR analyzer
    not_met: it is an FID, which may be used only for total hydrocarbon
    does_not_apply: every analyzer measured total hydrocarbon
    remedy: Repeat the test with an NDIR analyzer.

  - id: mixed-detectors
    kind: validity
    sections: ["5.4"]
    title: FID and NDIR were used together only on written evidence
    found: FID and NDIR were used together without written evidence
    when: count(distinct([each.detector for each in analyzers if each.used and each.for_hydrocarbons])) > 1
    require: mixed_detectors_justified
    does_not_apply: one kind of detector measured all hydrocarbons
    remedy: Present the evidence to the Executive Officer, or repeat the test with one kind of detector.

  - include: calibration-interval
    with:
      id: analyzer-calibration-date
      sections: ["5.4", "5.5", "5.6", "9.1"]
      title: Each analyzer's laboratory curve is under six months old
      found: An analyzer's laboratory calibration does not cover the test
      what: laboratory calibration
      for_each: analyzer in analyzers if analyzer.used
      date: analyzer.calibrated
      interval: 6 months
      remedy: Calibrate the analyzer in the laboratory and repeat the test.
    interpretations: [laboratory-interval]

  - id: curve-points
    kind: validity
    sections: ["9.1"]
    title: Each laboratory curve has enough points
    found: A laboratory curve has too few points
    for_each: analyzer in analyzers if analyzer.used
    require: analyzer.curve_points >= (6 if analyzer.response == "linear" else 10)
    met: its curve has {value} points besides zero, and a {analyzer.response} response needs {limit}
    not_met: its curve has {value} points besides zero, but a {analyzer.response} response needs {limit}
    remedy: Calibrate the analyzer at enough points and repeat the test.

  - id: curve-traceable
    kind: validity
    sections: ["9.1"]
    title: Each laboratory curve was made as prescribed
    found: A laboratory curve was not made as prescribed
    for_each: analyzer in analyzers if analyzer.used
    require: analyzer.traceable
    remedy: Calibrate the analyzer with zero gas and traceable gases, and repeat the test.

  - id: mid-span-gas
    kind: validity
    sections: ["6.1"]
    title: Each mid span gas is 30 to 50 percent of the expected peak
    found: A mid span gas is outside its range
    for_each: analyzer in analyzers if analyzer.used
    require: >-
      30 % <= share_of_expected(analyzer.mid_gas, analyzer) as "mid span gas's share of the highest expected" <= 50 %
    met: >-
      its mid span gas of {analyzer.mid_gas.concentration} is {value1} of the highest expected concentration, within
      {limit1} to {limit2}
    not_met: >-
      its mid span gas of {analyzer.mid_gas.concentration} is {value1} of the highest expected concentration, where
      {limit1} to {limit2} is required
    remedy: Repeat the test with a span gas in that range.

  - id: high-span-gas
    kind: validity
    sections: ["6.1"]
    title: Each high span gas is 70 to 90 percent of the expected peak
    found: A high span gas is outside its range
    for_each: analyzer in analyzers if analyzer.used
    require: >-
      70 % <= share_of_expected(analyzer.high_gas, analyzer) as "high span gas's share of the highest expected" <= 90 %
    met: >-
      its high span gas of {analyzer.high_gas.concentration} is {value1} of the highest expected concentration, within
      {limit1} to {limit2}
    not_met: >-
      its high span gas of {analyzer.high_gas.concentration} is {value1} of the highest expected concentration, where
      {limit1} to {limit2} is required
    remedy: Repeat the test with a span gas in that range.

  - id: three-point-check
    kind: validity
    sections: ["5.4", "5.5", "5.6", "6.1"]
    title: Each analyzer was zeroed and spanned with both gases
    found: An analyzer was not spanned with both gases before the test
    for_each: analyzer in analyzers if analyzer.used
    when: not approval_listed("analyzer-checks")
    require: >-
      offered(analyzer.three_point_checks, "three-point-check") and test_start - analyzer.last_full_check.time <= 24 h
    met: it was zeroed and spanned with both gases at {analyzer.last_full_check.time}
    not_met:
      - its last check with both span gases was at {analyzer.last_full_check.time}, not on the day of the test
      - it was not checked with both span gases before the test
    does_not_apply: the record lists an approval of other field checks
    interpretations: [checks-that-count]
    remedy: Supply the day's calibration with zero gas and both span gases. If there was none, repeat the test.

  - id: field-response
    kind: validity
    sections: ["6.1"]
    title: Field responses were within 2 percent of range of the curve
    found: An analyzer's response was too far from its laboratory curve
    for_each: analyzer in analyzers if analyzer.used
    require: >-
      all(check.departure <= analyzer.tolerance for check in analyzer.judged_checks)
      and supplied(analyzer.judged_checks)
    met: its responses were within {value} of the laboratory curve, and {limit} is allowed
    not_met: in the {check}, a response was {value} from the laboratory curve, and at most {limit} is allowed
    interpretations: [checks-that-count]
    remedy: Service the analyzer, calibrate it in the laboratory, and repeat the test.

  - include: checked-around-test
    with:
      id: analyzer-checks
      sections: ["5.4", "5.5", "5.6", "6.1", "11.3"]
      title: Each analyzer was checked before and after the test
      found: An analyzer was not checked just before and after the test
      for_each: analyzer in analyzers if analyzer.used
      instrument: analyzer
      before: analyzer.check_before
      after: analyzer.check_after
    interpretations: [drift]

  - id: two-hour-check
    kind: validity
    sections: ["6.1"]
    title: Each analyzer was checked again after about 2 hours
    found: An analyzer was not checked again after about 2 hours
    for_each: analyzer in analyzers if analyzer.used
    when: not approval_listed("analyzer-checks")
    require: >-
      any(0 h < later.time - initial.time <= 2.5 h and (later.time - initial.time >= 1.5 h or is_after_test(later))
          for initial in checks_before(analyzer) for later in analyzer.checks)
      or not (supplied(checks_before(analyzer)) and supplied(checks_after(analyzer)))
    review_if: true
    met: it was checked at {initial.time}, and again {later.time - initial.time | h} later
    not_met: no check came about two hours after its calibration
    to_review: >-
      its checks, at {[check.time for check in analyzer.checks]}, include none about two hours after its calibration. A
      reviewer must decide whether they were close enough
    does_not_apply: the record lists an approval of other field checks
    interpretations: [two-hours]
    remedy: Supply the intermediate check, if one was made.

  - id: check-spacing
    kind: advisory
    sections: ["6.1"]
    title: Each analyzer was checked at least every 6 hours
    found: An analyzer went a long time without a check
    for_each: analyzer in analyzers if analyzer.used
    require: all(abs(gap(step)) <= 6 h for step in pairs(analyzer.judged_checks))
    met:
      - its checks were at most {value | h} apart, and up to {limit} is recommended
      - it has only one check
    not_met: >-
      its checks at {step.earlier.time} and {step.later.time} were {value | h} apart, and at most {limit} is recommended
    remedy: Check every 3 to 6 hours, so that drift cannot spoil a long stretch of data.
