# Whether the instruments read true. A failed check may be waived, but its error is then still in the result.
define:
  took_gasoline: {takes: [loading], is: not given(loading.gasoline) or loading.gasoline > 0 gal}

  analyzer_passed:
    for_each: period in periods
    is: >-
      max(period.low_error, period.mid_error, period.high_error) < error_limit
      and all(max(zero_drift(check, period), mid_drift(check, period)) < drift_limit for check in period.checks)
  lowest_response:
    for_each: period in periods
    label: lowest response, as a share of its gas
    is: >-
      min(period.calibration.low / analyzer.low_gas, period.calibration.mid / analyzer.mid_gas,
          period.calibration.high / analyzer.high_gas, min(check.mid for check in period.checks) / analyzer.mid_gas)
  zero_fall:
    for_each: period in periods
    label: fall of the zero
    is: max(period.calibration.zero - min(check.zero for check in period.checks), 0 ppm)

  # A thermometer that reads high makes the standard volume too small.
  volume_correction:
    label: correction of the exhaust's volume
    is: >-
      meter.coefficient_after / meter.coefficient
      * in_unit(meter.thermometer, "K") / in_unit(meter.reference_thermometer, "K")

rules:
  - id: analyzer-zero
    origin: cross_check
    sections: ["Method 25A 8.4"]
    title: The analyzer read zero gas as about zero
    found: The analyzer was calibrated with its zero far off
    for_each: period in periods
    require: share_of_span(abs(period.calibration.zero)) <= 1 %
    met: zero gas read {period.calibration.zero}
    not_met: zero gas read {period.calibration.zero}, which is {value} of the span
    other_reading:
      says: with that offset taken out
      set:
        emitted: emitted - mass_of(sum(each.volume for each in period.flows), 1 ppm) * (period.calibration.zero / 1 ppm)
        highest_mean: highest_mean - period.calibration.zero
    remedy: Check the zero response against the chart.

  - id: analyzer-error-weighed
    origin: cross_check
    sections: ["Method 25A 13.1"]
    title: The result holds no error from a failed check of the analyzer
    found: The result is not corrected for the analyzer's error
    for_each: period in periods
    only_if_given: true
    require: period.analyzer_passed
    met: the analyzer passed its checks
    not_met: the analyzer failed a check, and its concentrations are used as they were read
    other_reading:
      says: corrected by the analyzer's lowest responses
      set:
        emitted: (emitted + mass_of(exhausted, period.zero_fall)) / period.lowest_response
        highest_mean: (highest_mean + period.zero_fall) / period.lowest_response
    remedy: Show how far the concentrations are off, or repeat the test.

  - id: meter-error-weighed
    origin: cross_check
    sections: ["Method 2A 10.1.8", "Method 2A 10.2"]
    title: The result holds no error from a failed check of the meter
    found: The result is not corrected for the meter's error
    when: by_mass
    only_if_given: true
    require: coefficient_change <= coefficient_change_limit and thermometer_error <= thermometer_limit
    met: the meter and its thermometer passed their checks
    not_met: the meter or its thermometer failed the check after the test, and the volumes are used as they were read
    does_not_apply: the processor is held to a concentration
    other_reading: {says: corrected by that check, set: {emitted: emitted * volume_correction}}
    remedy: Show how far the volumes are off, or repeat the test.

  - id: gauge-alive
    origin: cross_check
    sections: ["60.503(d)(2)"]
    title: The gauge responded to loading
    found: The gauge hardly responded to a loading
    when: pressure_due
    require: >-
      highest_peak >= 1 inH2O
      and all(loading.highest_pressure >= 2 % * highest_peak for loading in loadings if took_gasoline(loading))
    met: the pressure rose to {highest_peak}
    not_met:
      - {when: not holds1, say: "no loading raised the pressure above {highest_peak}"}
      - "{loading} raised the pressure to only {loading.highest_pressure}, though another reached {highest_peak}"
    does_not_apply: the record gives no loading pressures
    remedy: Check the unit and the sign, and that the tap was open and the vapor hoses were connected.

  - id: gauge-on-scale
    origin: cross_check
    sections: ["60.503(d)(1)"]
    title: The loading pressures are within the gauge's range
    found: A loading pressure is at or past the top of the gauge's range
    when: pressure_due
    require: highest_peak < gauge.full_scale
    met: the highest pressure is {value}, on a gauge that reads to {limit}
    not_met: the highest pressure is {value}, but the gauge reads only to {limit}
    does_not_apply: the record gives no loading pressures
    other_reading:
      - {says: at the top of the gauge's range, set: {highest_pressure: gauge.full_scale}}
      - {says: at ten times the gauge's range, set: {highest_pressure: 10 * gauge.full_scale}}
    remedy: Check the reading and its unit.
