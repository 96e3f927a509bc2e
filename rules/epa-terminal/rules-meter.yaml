define:
  metered_rows:
    {label: intervals with a meter temperature, is: "[row for period in periods for row in period.table_rows
      if given(row.temperature)]"}
  coldest:
    label: lowest meter temperature
    is: >-
      min(block.left.temperature.mean for period in periods for block in period.blocks) if from_log
      else min(row.temperature for row in metered_rows)
  warmest:
    label: highest meter temperature
    is: >-
      max(block.left.temperature.mean for period in periods for block in period.blocks) if from_log
      else max(row.temperature for row in metered_rows)
  coefficient_change:
    label: change in the meter's coefficient
    type: percent
    is: abs(meter.coefficient_after - meter.coefficient) / meter.coefficient
  coefficient_change_limit: {type: percent, label: limit on the change, is: 5 %}
  thermometer_limit: {type: percent, label: limit on the thermometer's error, is: 2 %}
  thermometer_error:
    label: thermometer's error
    type: percent
    is: abs(in_unit(meter.thermometer, "K") / in_unit(meter.reference_thermometer, "K") - 1)

rules:
  - id: method-2b
    kind: validity
    sections: ["60.503(c)(5)"]
    title: A combustor's exhaust was found by Method 2B
    found: The combustor's exhaust was not found by Method 2B
    when: burns
    require: conduct.method_2b
    does_not_apply: the processor burns nothing
    remedy: Supply the approval of the other method, or repeat the test.

  - id: meter-temperature
    kind: validity
    sections: ["Method 2A 1.1"]
    title: The metered gas was within the method's temperatures
    found: The metered gas was outside the method's temperatures
    when: by_mass and (from_log or count(metered_rows) > 0)
    require: coldest >= 32 degF and warmest <= 122 degF
    review_if: true
    met: the meter ran at {value1} to {value2}
    not_met: the meter ran at {value1} to {value2}, and the method is meant for {limit1} to {limit2}
    does_not_apply: no meter temperature bears on the result
    remedy: Check the unit, or show that the meter reads true at that temperature.

  - id: meter-suitable
    kind: validity
    sections: ["Method 2A 6"]
    title: The volume meter met Method 2A
    found: The volume meter did not meet Method 2A
    when: by_mass
    require: meter.suitable
    does_not_apply: &no_meter the processor is held to a concentration
    remedy: Repeat the test with a suitable, calibrated meter.

  - id: meter-leak-check
    kind: validity
    sections: ["Method 2A 8.2"]
    title: The volume meter was checked for leaks
    found: The volume meter was not shown to be tight
    when: by_mass
    require: meter.leak_checked
    does_not_apply: *no_meter
    remedy: Seal the meter's connections, and repeat the test.

  - id: meter-coefficient
    kind: validity
    sections: ["Method 2A 10.1.7"]
    title: The meter's coefficient was near one
    found: The meter's coefficient is too far from one
    when: by_mass
    require: 0.95 <= meter.coefficient <= 1.05
    does_not_apply: *no_meter
    remedy: Repair the meter, and repeat the test.

  - id: meter-spread
    kind: validity
    sections: ["Method 2A 10.1.7"]
    title: The meter's calibration runs agreed
    found: The meter's calibration runs disagree
    when: by_mass
    require: meter.spread <= 0.030
    does_not_apply: *no_meter
    remedy: Repeat the test with a meter whose calibration runs agree.

  - id: meter-after
    kind: validity
    sections: ["Method 2A 10.1.8"]
    title: The meter held its calibration
    found: The meter's calibration changed
    when: by_mass
    require: coefficient_change <= coefficient_change_limit
    review_if: true
    met: the coefficient changed by {value}, and {limit} is allowed
    not_met: the coefficient changed by {value}, and over {limit} the meter must be calibrated again
    does_not_apply: *no_meter
    remedy: Calibrate the meter over its full range, and report the results by both coefficients.

  - id: meter-thermometer
    kind: validity
    sections: ["Method 2A 10.2"]
    title: The meter's thermometer read true
    found: The meter's thermometer did not read true
    when: by_mass
    require: thermometer_error <= thermometer_limit
    met: the thermometer is off by {value} of the absolute temperature, and {limit} is allowed
    not_met: the thermometer is off by {value} of the absolute temperature, and only {limit} is allowed
    does_not_apply: *no_meter
    remedy: Have an adjustment of the results approved, or repeat the test.
