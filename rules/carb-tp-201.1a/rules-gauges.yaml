# Pressure gauges, and how the checks of any instrument stand to the test.
define:
  is_before_test: {takes: [check], is: check.time <= test_start}
  is_after_test: {takes: [check], is: check.time + 1 min > test_end}  # Its time may be to the minute.
  checks_before:
    takes: [instrument]
    label: checks made before the test
    is: "[check for check in instrument.checks if is_before_test(check)]"
  checks_after:
    takes: [instrument]
    label: checks made after the test
    is: "[check for check in instrument.checks if is_after_test(check)]"
  # Of two checks at one time, the first is as found and the second as adjusted.
  latest_check:
    takes: [rows]
    is: last([row for row in rows if all(other.time <= row.time for other in rows)] as "checks made before the test")
  earliest_check:
    takes: [rows]
    is: first([row for row in rows if all(other.time >= row.time for other in rows)] as "checks made after the test")
  check_counts:
    takes: [check, before, after]
    is: check == before if is_before_test(check) else check == after if is_after_test(check) else true

  gauge_before: {for_each: gauge in pressure_gauges, is: latest_check(checks_before(gauge))}
  gauge_after: {for_each: gauge in pressure_gauges, is: earliest_check(checks_after(gauge))}
  gauges_listed:
    takes: [named]
    is: >-
      all(supplied([each for each in pressure_gauges if each.serial == serial or each.serial == named]
                   as "pressure gauges with the serial number that is named")
          for serial in parts(named))
  gauge_used:
    for_each: gauge in pressure_gauges
    is: >-
      not points_known or any(could_name(vent.pressure_gauge, gauge.serial) for vent in vents)
      or (incinerator_tested and could_name(incinerator.pressure_gauge, gauge.serial))
  gauges_named:
    takes: [named]
    label: pressure gauges with the serial number that is named
    is: "[each for each in pressure_gauges if is_named_in(each.serial, named)]"
  its_gauges:
    for_each: vent in vents
    label: pressure gauges with the serial number that is named
    is: gauges_named(vent.pressure_gauge)
  inlet_gauges:
    label: pressure gauges with the serial number that is named
    is: gauges_named(incinerator.pressure_gauge)
  is_widest_gauge:
    takes: [gauge, rows]
    is: any(each == gauge for each in rows) and all(each.full_scale <= gauge.full_scale for each in rows)
  gauge_floor: {takes: [rows], is: 10 % * min(each.full_scale for each in rows)}
  peak_vent_pressure: {for_each: vent in vents, is: max(abs(row.pressure) for row in vent.test_readings)}
  peak_inlet_pressure: max(abs(row.inlet_pressure) for row in test_intervals)
  is_widest_at_inlet:
    {for_each: gauge in pressure_gauges, is: "incinerator_tested and is_widest_gauge(gauge, inlet_gauges)"}
  vent_peaks_read:
    for_each: gauge in pressure_gauges
    is: "[vent.peak_vent_pressure for vent in vents if is_widest_gauge(gauge, vent.its_gauges)]"
  peak_pressure:
    for_each: gauge in pressure_gauges
    label: peak pressure or vacuum
    is: >-
      max(gauge.vent_peaks_read) if not gauge.is_widest_at_inlet
      else max(max(gauge.vent_peaks_read), peak_inlet_pressure) if count(gauge.vent_peaks_read) > 0
      else peak_inlet_pressure

rules:
  - include: serial-listed-once
    with: {id: gauge-listed-once, item: pressure gauge, rows: pressure_gauges, sections: ["6.3"]}

  - id: gauge-range-top
    kind: validity
    sections: ["5.2"]
    title: Pressures stayed within 90 percent of full scale
    found: A pressure was too high for its gauge
    for_each: gauge in pressure_gauges if gauge.is_widest_at_inlet or count(gauge.vent_peaks_read) > 0
    require: gauge.peak_pressure <= 90 % * gauge.full_scale
    met: the greatest pressure or vacuum was {value}, and the gauge may be used up to {limit}
    not_met: the greatest pressure or vacuum was {value}, but the gauge may be used only up to {limit}
    interpretations: [ranges]
    remedy: Name the gauge of larger range that read it, or repeat the test with one.

  - id: gauge-range-bottom
    kind: validity
    sections: ["5.2"]
    title: Pressures to be quantified reach 10 percent of full scale
    found: A gauge is too coarse for the pressures to be quantified
    for_each: gauge in pressure_gauges if gauge.gauge_used and given(gauge.least_quantified)
    require: gauge.least_quantified >= 10 % * gauge.full_scale
    met: it was to quantify {value} and more, and may be used down to {limit}
    not_met: it was to quantify {value}, but may be used only down to {limit}
    does_not_apply: the record states no least pressure to be quantified, so the gauges are judged on their readings
    interpretations: [ranges]
    remedy: Repeat the test with a gauge of smaller range.

  - id: vent-pressure-range
    kind: validity
    sections: ["5.2"]
    title: Each vent's pressure reached 10 percent of full scale
    found: A vent's pressures were too low for its gauge
    for_each: vent in vents
    require: vent.peak_vent_pressure >= gauge_floor(vent.its_gauges)
    review_if: true
    met: its pressure or vacuum reached {value}, and its finest gauge may be used down to {limit}
    not_met: its pressure or vacuum reached only {value}, and its finest gauge may be used down to {limit}
    to_review: its pressure or vacuum reached only {value}, and its finest gauge may be used down to {limit}
    other_reading:
      says: with the pressure higher by that much
      set:
        vent.vented_mass: vent.vented_mass * (1 + gauge_floor(vent.its_gauges) / mean_barometric)
    interpretations: [ranges]
    remedy: Use a gauge of smaller range where pressures are this low.

  - id: inlet-pressure-range
    kind: validity
    sections: ["5.2"]
    title: The inlet pressure reached 10 percent of full scale
    found: The inlet pressures were too low for their gauge
    when: incinerator_tested
    require: peak_inlet_pressure >= gauge_floor(inlet_gauges)
    review_if: true
    met: the inlet pressure or vacuum reached {value}, and its finest gauge may be used down to {limit}
    not_met: the inlet pressure or vacuum reached only {value}, and its finest gauge may be used down to {limit}
    to_review: the inlet pressure or vacuum reached only {value}, and its finest gauge may be used down to {limit}
    does_not_apply: no incinerator was tested
    other_reading:
      says: with the pressure that high
      for_each: row in test_intervals
      set:
        row.inlet_pressure: gauge_floor(inlet_gauges)
    interpretations: [ranges]
    remedy: Use a gauge of smaller range where pressures are this low.

  - include: checked-around-test
    with:
      id: gauge-checks
      sections: ["6.3"]
      title: Each gauge was checked before and after the test
      found: A pressure gauge was not checked just before and after the test
      for_each: gauge in pressure_gauges if gauge.gauge_used
      instrument: gauge
      before: gauge.gauge_before
      after: gauge.gauge_after

  - id: gauge-check-levels
    kind: validity
    sections: ["6.3"]
    title: Each gauge was checked at all six levels
    found: A gauge was not checked at all six levels
    for_each: gauge in pressure_gauges if gauge.gauge_used
    require: >-
      all(count(distinct(check.levels)) >= 6 for check in gauge.checks
          if (is_before_test(check) or is_after_test(check))
            and check_counts(check, gauge.gauge_before, gauge.gauge_after))
    met: the checks before and after the test covered all {limit} levels
    not_met: the {check} covered {value} of the {limit} levels
    remedy: Repeat the test, checking the gauge at all six levels.

  - id: gauge-error
    kind: validity
    sections: ["5.2"]
    title: Each pressure gauge's error is at most 3 percent
    found: A pressure gauge's error is too large
    for_each: gauge in pressure_gauges if gauge.gauge_used
    require: >-
      all(abs(check.error) <= 3 % for check in gauge.checks
          if check_counts(check, gauge.gauge_before, gauge.gauge_after))
      and supplied(gauge.checks)
    met: its largest error in the checks that count was {value}, and {limit} is allowed
    not_met: it was off by {value} in the {check}, and at most {limit} is allowed
    interpretations: [checks-that-count]
    remedy: Adjust or replace the gauge and repeat the test.

  - id: barometer-accuracy
    kind: validity
    sections: ["5.8"]
    title: The barometer is accurate to 0.2 inHg, or 5 mmHg
    found: The barometer is not accurate enough
    require: barometer.accuracy <= (5 mmHg if metric(barometer.accuracy) else 0.2 inHg)
    met: the barometer is accurate to {value}, and {limit} is allowed
    not_met: the barometer is accurate only to {value}, and at most {limit} is allowed
    interpretations: [two-units]
    remedy: Repeat the test with a more accurate barometer.
