# The readings that belong to the test at each vent, and the mass in them.
define:
  complete_readings:
    for_each: vent in vents
    label: readings
    is: complete(vent.readings, "meter", "hc", "temperature", "pressure")
  in_test_period:
    {takes: [readings], is: "covering(readings, delivery.start, monitoring_end) if transfer_is_timed else readings"}
  logged_in_test: {for_each: vent in vents, label: readings, is: in_test_period(vent.readings)}
  unreadable:
    for_each: vent in vents
    is: count(vent.logged_in_test) - count(complete(vent.logged_in_test, "meter", "hc", "temperature", "pressure"))
  # A few incomplete readings are passed over, if complete ones lie on both sides. Otherwise they are asked for.
  skips_unreadable:
    for_each: vent in vents
    is: >-
      0 < vent.unreadable <= max(2, 0.02 * count(vent.logged_in_test)) and count(vent.complete_readings) > 1
      and first(vent.complete_readings).time <= first(vent.logged_in_test).time
      and last(vent.complete_readings).time >= last(vent.logged_in_test).time
  test_readings:
    for_each: vent in vents
    label: readings
    interpretations: [test-period]
    is: in_test_period(vent.complete_readings) if vent.skips_unreadable else vent.logged_in_test
  readings_before:
    for_each: vent in vents
    is: covering(vent.complete_readings, first(vent.complete_readings).time, first(vent.test_readings).time)
  readings_after:
    for_each: vent in vents
    is: covering(vent.complete_readings, last(vent.test_readings).time, last(vent.complete_readings).time)
  has_readings_outside: {for_each: vent in vents, is: count(vent.complete_readings) > count(vent.test_readings)}
  steps: {for_each: vent in vents, label: readings after the first in the test, is: pairs(vent.test_readings)}
  gap: {takes: [step], label: time between the readings, is: step.later.time - step.earlier.time}

  # A long table is thinned to readings this far apart, wherever the mass does not depend on each one.
  least_spacing: 10 s
  # A register holds a power of ten, unless the meter's record says otherwise.
  totals: {for_each: vent in vents, is: "[row.meter for row in spaced(vent.complete_readings, least_spacing)]"}
  highest_total: {for_each: vent in vents, is: max(vent.totals)}
  stated_registers:
    for_each: vent in vents
    is: "[each.rolls_over_at for each in meters if given(each.rolls_over_at) and each.serial == vent.meter]"
  register:
    for_each: vent in vents
    label: total at which the meter rolls over
    is: >-
      first(vent.stated_registers) if given(meters) and count(vent.stated_registers) > 0
      else first([size for size in [1000 ft3, 10000 ft3, 100000 ft3, 1000000 ft3, 10000000 ft3, 100000000 ft3]
                  if size > vent.highest_total or size > 10000000 ft3])
  nearly_full: {for_each: vent in vents, label: change that shows a rollover, is: 95 % * vent.register}
  rolls_over:
    for_each: vent in vents
    is: count(vent.totals) > 1 and vent.highest_total - min(vent.totals) > vent.nearly_full
  change: {takes: [step], label: meter's advance, is: step.later.meter - step.earlier.meter}
  advance:
    takes: [vent, step]
    label: meter's advance
    is: >-
      change(step) if not vent.rolls_over
      else change(step) + vent.register if change(step) < -vent.nearly_full
      else change(step) - vent.register if change(step) > vent.nearly_full else change(step)
  flowing_out:
    takes: [vent, steps]
    is: >-
      [step for step in steps if advance(vent, step) > 0 ft3] if vent.rolls_over
      else [step for step in steps if step.later.meter > step.earlier.meter]
  outflows: {for_each: vent in vents, label: subintervals with flow outward, is: "flowing_out(vent, vent.steps)"}
  outflows_before: {for_each: vent in vents, is: "flowing_out(vent, pairs(vent.readings_before))"}
  outflows_after: {for_each: vent in vents, is: "flowing_out(vent, pairs(vent.readings_after))"}

  # Where the finest analyzer has a column of its own, it is believed as long as the widest agrees that it is in range.
  finest_top: {for_each: vent in vents, is: min(each.most_readable for each in vent.its_analyzers)}
  as_read:
    for_each: vent in vents, reading in vent.readings
    label: concentration as read
    is: >-
      reading.low_range_hc
      if given(reading.low_range_hc) and reading.low_range_hc <= vent.finest_top
        and reading.hc <= vent.finest_top + 2 % * vent.widest_range
      else reading.hc
  concentration:
    for_each: vent in vents, reading in vent.readings
    is: corrected(reading.as_read, vent.analyzer, vent.its_analyzers)
  # With one analyzer, the mean of two readings is corrected in place of each. That halves the work in a long table.
  has_one_analyzer: {for_each: vent in vents, is: vent.drift_known and count(vent.its_analyzers) == 1}
  own_analyzer: {for_each: vent in vents, label: analyzer, is: first(vent.its_analyzers)}
  gas_weight: {for_each: vent in vents, label: molecular weight, is: molecular_weight(vent.calibration_gas)}
  step_volume:
    takes: [vent, step]
    label: volume at standard conditions
    sections: ["11.2", "11.5.1"]
    interpretations: [subintervals]
    is: >-
      standard_volume(advance(vent, step),
                      mean([step.earlier.temperature, step.later.temperature]) as "mean temperature",
                      mean([step.earlier.pressure, step.later.pressure]) as "mean pressure", mean_barometric)
  mass_over:
    takes: [vent, steps]
    label: hydrocarbon mass
    is: >-
      sum(hydrocarbon_mass(
            step_volume(vent, step),
            without_drift(mean([step.earlier.hc, step.later.hc]) as "mean concentration", vent.own_analyzer)
              if vent.has_one_analyzer
              else mean([step.earlier.concentration, step.later.concentration]) as "mean concentration",
            vent.gas_weight)
          for step in steps)

results:
  vented_volume:
    for_each: vent in vents
    label: standard volume vented
    sections: ["11.2", "11.5.1"]
    unit: scf
    is: sum(step_volume(vent, step) for step in vent.outflows)
  vented_mass:
    for_each: vent in vents
    label: hydrocarbon mass vented
    sections: ["11.4"]
    unit: lb
    caveat: {when: not vent.drift_known, text: not corrected for drift}
    is: mass_over(vent, vent.outflows)
