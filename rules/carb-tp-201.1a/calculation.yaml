define:
  test_start: {label: start of the test, is: delivery.start}
  hour_after: {label: end of the hour after the transfer, is: delivery.end + 1 h}
  monitoring_end: {label: end of monitoring, is: "max(hour_after, given_or(delivery.monitored_until, hour_after))"}
  test_end:
    label: end of the test
    is: >-
      max(delivery.end,
          min(monitoring_end, max(max(vent.last_reading for vent in vents) if count(vents) > 0 else delivery.end,
                                  last_interval_end if incinerator_tested else delivery.end)))
  transfer_is_timed: given(delivery.start) and given(delivery.end)
  first_day: {label: first day of testing, is: day(test_start)}
  last_day: {label: last day of testing, is: day(test_end)}
  last_reading: {for_each: vent in vents, is: last(vent.readings).time}
  end: {for_each: row in incinerator.intervals, is: row.start + row.duration}
  last_interval_end: {label: end of the last interval, is: last(incinerator.intervals).end}

  # What was tested. Where the record leaves a declaration out, a rule asks for it and these follow the data.
  at_processor: {for_each: vent in vents, is: given(vent.source) and vent.source == "processor"}
  at_sleeve: {for_each: vent in vents, is: given(vent.source) and vent.source == "vent_sleeve"}
  inside_system: {for_each: vent in vents, is: not (vent.at_processor or vent.at_sleeve)}
  processor_tested: any(vent.at_processor for vent in vents)
  has_incinerator: given(incinerator) or (given(control_device) and control_device == "incinerator")
  incinerator_tested: given(incinerator.intervals) or (has_incinerator and given_or(device_tested, true))
  fuel_method:
    label: method for auxiliary fuel
    is: given_or(incinerator.auxiliary_fuel.method, "analyzer" if fuel_volumes_given else "none")
  fuel_volumes_given: given(incinerator.intervals) and any(given(row.auxiliary_volume) for row in incinerator.intervals)
  fuel_in_balance: fuel_method in ["analyzer", "supplier_analysis"]
  fuel_analyzed: incinerator_tested and fuel_method == "analyzer"
  co_measured: incinerator_tested and given_or(incinerator.co_monitored, true)

  molecular_weight:
    takes: [gas]
    interpretations: [other-gases]
    is: 44 if gas == "propane" else 58 if gas == "butane" else 16
  carbon_number: {takes: [gas], is: 3 if gas == "propane" else 4 if gas == "butane" else 1}

  # The analyzers at each point.
  is_named_in: {takes: [serial, named], is: serial == named or serial in parts(named)}
  analyzers_at:
    takes: [named, in_use]
    is: "[each for each in analyzers if in_use and is_named_in(each.serial, named)]"
  its_analyzers:
    for_each: vent in vents
    label: &named analyzers with the serial number that is named
    is: analyzers_at(vent.analyzer, true)
  inlet_analyzers: {label: *named, is: "analyzers_at(incinerator.inlet_analyzer, incinerator_tested)"}
  exhaust_analyzers: {label: *named, is: "analyzers_at(incinerator.exhaust_analyzer, incinerator_tested)"}
  co2_analyzers: {label: *named, is: "analyzers_at(incinerator.co2_analyzer, incinerator_tested)"}
  co_analyzers: {label: *named, is: "analyzers_at(incinerator.co_analyzer, co_measured)"}
  fuel_analyzers: {label: *named, is: "analyzers_at(incinerator.auxiliary_fuel.analyzer, fuel_analyzed)"}
  widest_range_of: {takes: [rows], is: max(each.range for each in rows)}
  widest_range: {for_each: vent in vents, is: widest_range_of(vent.its_analyzers)}
  # The finest of them that can read a value, or else the widest.
  analyzer_for:
    takes: [value, rows]
    label: analyzer
    is: >-
      first(rows) if count(rows) <= 1
      else first([one for one in rows
                  if (value <= one.most_readable or one.range >= widest_range_of(rows))
                    and not any(value <= other.most_readable and other.range < one.range for other in rows)])

  # Drift.
  checked_both_sides:
    for_each: analyzer in analyzers
    is: given(analyzer.checks) and count(checks_before(analyzer)) > 0 and count(checks_after(analyzer)) > 0
  check_before: {for_each: analyzer in analyzers, is: latest_check(checks_before(analyzer))}
  check_after: {for_each: analyzer in analyzers, is: earliest_check(checks_after(analyzer))}
  spans_high:
    {for_each: analyzer in analyzers, is: given(analyzer.check_after.high) or not given(analyzer.check_after.mid)}
  spanned_before:
    for_each: analyzer in analyzers
    is: >-
      analyzer.check_before
      if count(analyzer.three_point_checks) == 0
        or (given(analyzer.check_before.high) if analyzer.spans_high else given(analyzer.check_before.mid))
      else analyzer.last_full_check
  span_concentration:
    for_each: analyzer in analyzers
    label: span gas
    is: analyzer.high_gas.concentration if analyzer.spans_high else analyzer.mid_gas.concentration
  mean_zero:
    for_each: analyzer in analyzers
    label: mean zero response
    is: mean([analyzer.check_before.zero, analyzer.check_after.zero])
  mean_span:
    for_each: analyzer in analyzers
    label: mean span response
    is: >-
      mean([analyzer.spanned_before.high, analyzer.check_after.high]) if analyzer.spans_high
      else mean([analyzer.spanned_before.mid, analyzer.check_after.mid])
  correctable:
    takes: [named, rows]
    is: given(named) and given(analyzers) and count(rows) > 0 and all(each.checked_both_sides for each in rows)
  without_drift:
    takes: [value, analyzer]
    label: corrected concentration
    sections: ["11.3"]
    interpretations: [drift]
    is: max(drift_corrected(value, analyzer.mean_zero, analyzer.mean_span, analyzer.span_concentration), 0 %)
  corrected:
    takes: [value, named, rows]
    label: concentration
    interpretations: [drift]
    is: without_drift(value, analyzer_for(value, rows)) if correctable(named, rows) else value
  drift_known: {for_each: vent in vents, is: "correctable(vent.analyzer, vent.its_analyzers)"}
  vents_corrected: all(vent.drift_known for vent in vents if not vent.at_processor)
  device_corrected: >-
    all(vent.drift_known for vent in vents if vent.at_processor)
    and (not incinerator_tested or (
      correctable(incinerator.inlet_analyzer, inlet_analyzers)
      and correctable(incinerator.exhaust_analyzer, exhaust_analyzers)
      and correctable(incinerator.co2_analyzer, co2_analyzers)
      and (not co_measured or correctable(incinerator.co_analyzer, co_analyzers))
      and (not fuel_analyzed or correctable(incinerator.auxiliary_fuel.analyzer, fuel_analyzers))))
  mean_barometric:
    label: mean barometric pressure
    sections: ["8.1.1(10)"]
    is: mean([barometric_pressure.start, barometric_pressure.end])
  has_data_outside_test: >-
    transfer_is_timed and (any(vent.has_readings_outside for vent in vents)
               or (incinerator_tested and any(not row.in_test for row in incinerator.intervals)))

results:
  vent_mass:
    label: mass from the tank vents
    sections: ["11.4", "11.6"]
    unit: lb
    caveat: {when: not vents_corrected, text: not corrected for drift}
    is: sum(vent.vented_mass for vent in vents if not vent.at_processor)
  processor_mass:
    label: mass from the control device
    when: incinerator_tested or processor_tested
    sections: ["11.4", "11.6"]
    unit: lb
    caveat: {when: not device_corrected, text: not corrected for drift}
    is: >-
      sum(vent.vented_mass for vent in vents if vent.at_processor) if not incinerator_tested
      else incinerator_mass + sum(vent.vented_mass for vent in vents if vent.at_processor) if processor_tested
      else incinerator_mass
  emission_factor:
    sections: ["11", "11.6"]
    round: 3 decimals
    judged_rounded: true
    caveat: {when: not (vents_corrected and device_corrected), text: not corrected for drift}
    is: >-
      mass_per_thousand_gallons(vent_mass + processor_mass if incinerator_tested or processor_tested else vent_mass,
                                delivery.volume)
  vapor_returned:
    label: vapor returned to the cargo tank
    when: given(vapor_return)
    sections: ["11.7"]
    interpretations: [vapor-returned]
    round: 1 decimal
    worse_when: neither
    is: >-
      cargo_tank_return_volume(
        delivery.volume, vapor_return.temperature, vapor_return.final_pressure, mean_barometric,
        sum(vent.vented_volume for vent in vents if vent.inside_system),
        sum(row.vapor_volume for row in test_intervals) if incinerator_tested
        else 0 scf if control_device == "none" else vapor_return.processor_inlet_volume)
  mass_outside_test:
    label: mass left out as outside the test
    when: has_data_outside_test
    sections: ["8.1.1(7)", "8.1.1(13)"]
    interpretations: [test-period]
    unit: lb
    intermediate: true
    worse_when: neither
    is: >-
      sum(mass_over(vent, vent.outflows_before) + mass_over(vent, vent.outflows_after) for vent in vents
          if vent.has_readings_outside)
      + (sum(row.exhaust_mass for row in incinerator.intervals if not row.in_test and row.fed) if incinerator_tested
         else 0 lb)
