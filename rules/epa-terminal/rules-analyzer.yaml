# Method 25B takes these clauses over from Method 25A.
define:
  share_of_span: {takes: [concentration], type: percent, is: concentration / analyzer.span}
  predicted:
    takes: [calibration, gas]
    label: predicted response
    is: calibration.zero + (calibration.high - calibration.zero) * (gas / analyzer.high_gas)
  error: {takes: [response, due, gas], label: calibration error, type: percent, is: abs(response - due) / gas}
  error_limit: {type: percent, label: limit on the calibration error, is: 5 %}
  low_error:
    for_each: period in periods
    label: low-level calibration error
    is: error(period.calibration.low, predicted(period.calibration, analyzer.low_gas), analyzer.low_gas)
  mid_error:
    for_each: period in periods
    label: mid-level calibration error
    is: error(period.calibration.mid, predicted(period.calibration, analyzer.mid_gas), analyzer.mid_gas)
  high_error:
    for_each: period in periods
    label: high-level calibration error
    is: error(period.calibration.high, analyzer.high_gas, analyzer.high_gas)

  drift_limit: {type: percent, label: limit on drift, is: 3 %}
  zero_drift: {takes: [check, period], is: share_of_span(abs(check.zero - period.calibration.zero))}
  mid_drift: {takes: [check, period], is: share_of_span(abs(check.mid - period.calibration.mid))}
  checks:
    {for_each: period in periods, label: drift checks, is: "covering(period.drift_checks, period.start, period.end)"}
  longest_unchecked:
    for_each: period in periods
    label: longest time without a drift check
    unit: min
    is: >-
      max(min(check.time, period.end)
          - max(max(other.time if other.time < check.time else period.start for other in period.checks), period.start)
          for check in period.checks)

rules:
  - id: analyzer-method
    kind: validity
    sections: ["60.503(c)(6)"]
    title: The concentration was measured by Method 25A or 25B
    found: The concentration was measured by another method
    require: analyzer.method != "other"
    review_if: follows_503a
    met: Method {analyzer.method} was used
    not_met: neither Method 25A nor Method 25B was used
    to_review: >-
      neither Method 25A nor Method 25B was used, but 60.503a allows some others. A reviewer must decide this
    remedy: Supply the approval of the method, or the checks that it prescribes.

  - id: calibration-compound
    kind: validity
    sections: ["60.503(c)(6)", "60.503a(c)(6)"]
    title: The analyzer was calibrated with an allowed compound
    found: The analyzer was calibrated with a compound that is not allowed
    require: analyzer.gas == "propane" or (analyzer.gas == "butane" and not follows_503a)
    met: the analyzer was calibrated with {analyzer.gas}
    not_met:
      - {when: follows_503a, say: "the analyzer was not calibrated with propane, which alone 60.503a allows"}
      - the analyzer was calibrated with neither propane nor butane
    remedy: Repeat the test with propane as the calibration gas.

  - id: methane-excluded
    kind: validity
    sections: ["60.503(c)(6)"]
    title: All organic compounds were counted
    found: Methane or ethane was left out
    require: not given_or(analyzer.methane_excluded, false)
    review_if: true
    met: the record does not say that methane or ethane was left out
    not_met: methane or ethane was left out, which is allowed only by an approved or prescribed method
    remedy: Supply the method, its approval, and the concentrations before the subtraction.

  - id: sampling-system
    kind: validity
    sections: ["Method 25A 6"]
    title: The sampling system met the method
    found: The sampling system did not meet the method
    require: analyzer.sampling_system
    remedy: Repeat the test with a sampling system that meets the method.

  - id: reading-each-minute
    kind: validity
    sections: ["Method 25A 6.1.6"]
    title: The concentration was logged each minute
    found: The concentration was logged too seldom
    for_each: period in periods
    when: from_log
    require: log_summary(log.hc, period.start, period.end).interval <= 61 s
    met: the concentration was logged every {value | s}
    not_met: the concentration was logged only every {value | s}, and a reading is needed each minute
    does_not_apply: the record gives a table of intervals
    remedy: Supply the full log, or give five-minute means as the table of intervals.

  - id: certified-gases
    kind: validity
    sections: ["Method 25A 7.1"]
    title: The calibration gases were certified
    found: The calibration gases did not meet the method
    require: analyzer.certified_gases
    remedy: Repeat the test with certified gases.

  - id: low-gas
    kind: validity
    sections: ["Method 25A 7.1.3"]
    title: The low-level gas suited the span
    found: The low-level gas does not suit the span
    require: 25 % <= share_of_span(analyzer.low_gas) <= 35 %
    met: the low-level gas is {share_of_span(analyzer.low_gas)} of the span
    not_met: the low-level gas is {share_of_span(analyzer.low_gas)} of the span, outside {limit1} to {limit2}
    remedy: Check the span and the gas, or repeat the test with a gas in that range.

  - id: mid-gas
    kind: validity
    sections: ["Method 25A 7.1.4"]
    title: The mid-level gas suited the span
    found: The mid-level gas does not suit the span
    require: 45 % <= share_of_span(analyzer.mid_gas) <= 55 %
    met: the mid-level gas is {share_of_span(analyzer.mid_gas)} of the span
    not_met: the mid-level gas is {share_of_span(analyzer.mid_gas)} of the span, outside {limit1} to {limit2}
    remedy: Check the span and the gas, or repeat the test with a gas in that range.

  - id: high-gas
    kind: validity
    sections: ["Method 25A 7.1.5"]
    title: The high-level gas suited the span
    found: The high-level gas does not suit the span
    require: 80 % <= share_of_span(analyzer.high_gas) <= 90 %
    met: the high-level gas is {share_of_span(analyzer.high_gas)} of the span
    not_met: the high-level gas is {share_of_span(analyzer.high_gas)} of the span, outside {limit1} to {limit2}
    remedy: Check the span and the gas, or repeat the test with a gas in that range.

  - id: calibration-time
    kind: validity
    sections: ["Method 25A 8.4"]
    title: The analyzer was calibrated just before testing
    found: The analyzer was not calibrated just before testing
    for_each: period in periods
    require: 0 min <= period.start - period.calibration.time <= 2 h
    review_if: period != first(periods) and day(period.calibration.time) == day(period.start)
    met: the calibration came {period.start - period.calibration.time | min} before the start
    not_met:
      - {when: not holds1, say: "the calibration at {period.calibration.time} came after the start"}
      - the calibration came {value2 | min} before the start, and at most {limit2 | min} is allowed
    remedy: Correct the time, or calibrate and repeat the test.

  - id: low-error
    kind: validity
    sections: ["Method 25A 8.4"]
    title: The low-level calibration error was small enough
    found: The low-level calibration error is too large
    for_each: period in periods
    require: period.low_error < error_limit
    met: the low-level response is off by {value} of the gas value, which is under {limit}
    not_met: the low-level response is off by {value} of the gas value, and it must be under {limit}
    remedy: Repair the analyzer, and repeat the test.

  - id: mid-error
    kind: validity
    sections: ["Method 25A 8.4"]
    title: The mid-level calibration error was small enough
    found: The mid-level calibration error is too large
    for_each: period in periods
    require: period.mid_error < error_limit
    met: the mid-level response is off by {value} of the gas value, which is under {limit}
    not_met: the mid-level response is off by {value} of the gas value, and it must be under {limit}
    remedy: Repair the analyzer, and repeat the test.

  - id: high-error
    kind: validity
    sections: ["Method 25A 13.1"]
    title: The high-level calibration error was small enough
    found: The high-level calibration error is too large
    for_each: period in periods
    require: period.high_error < error_limit
    met: the high-level response is off by {value} of the gas value, which is under {limit}
    not_met: the high-level response is off by {value} of the gas value, and it must be under {limit}
    remedy: Repair the analyzer, and repeat the test.

  - id: unadjusted
    kind: validity
    sections: ["Method 25A 8.4"]
    title: The analyzer was left as calibrated
    found: The analyzer was adjusted before its drift was checked
    require: analyzer.unadjusted
    remedy: Repeat the test, and check the drift before any adjustment.

  - id: response-time
    kind: validity
    sections: ["Method 25A 8.5"]
    title: The response time was measured
    found: The response time was not measured
    require: recorded(analyzer.response_time)
    remedy: Supply the response time test.

  - id: hourly-drift-checks
    kind: validity
    sections: ["Method 25A 8.6.2"]
    title: Drift was checked hourly
    found: Drift was not checked hourly
    for_each: period in periods
    require: supplied(period.checks) and period.longest_unchecked <= 66 min
    review_if: period.longest_unchecked <= 90 min
    met: the longest time without a drift check was {value}
    not_met: "{value} passed without a drift check"
    interpretations: [immediately]
    remedy: Supply the other drift checks, or repeat the test.

  - id: last-drift-check
    kind: validity
    sections: ["Method 25A 8.6.2"]
    title: Drift was checked just after testing
    found: Drift was not checked just after testing
    for_each: period in periods
    require: -1 min <= last(period.checks).time - period.end <= 30 min
    review_if: -10 min <= last(period.checks).time - period.end <= 2 h
    met: drift was checked at {last(period.checks).time}, and testing ended at {period.end}
    not_met: the last drift check was at {last(period.checks).time}, but testing ended at {period.end}
    interpretations: [immediately]
    remedy: Supply the drift check that followed the test, or repeat the test.

  - id: zero-drift
    kind: validity
    sections: ["Method 25A 13.1"]
    title: The zero drift was small enough
    found: The zero drift is too large
    for_each: period in periods
    require: all(zero_drift(check, period) < drift_limit for check in period.checks)
    review_if: given_or(period.reported_both_ways, false)
    met: the zero drift was at most {value} of the span, which is under {limit}
    not_met: the zero drift was {value} of the span at {check.time}, and it must be under {limit}
    remedy: Repeat the test, or recalibrate and report the results by both calibrations.

  - id: mid-drift
    kind: validity
    sections: ["Method 25A 13.1"]
    title: The calibration drift was small enough
    found: The calibration drift is too large
    for_each: period in periods
    require: all(mid_drift(check, period) < drift_limit for check in period.checks)
    review_if: given_or(period.reported_both_ways, false)
    met: the calibration drift was at most {value} of the span, which is under {limit}
    not_met: the calibration drift was {value} of the span at {check.time}, and it must be under {limit}
    remedy: Repeat the test, or recalibrate and report the results by both calibrations.
