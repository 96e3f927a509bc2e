# The carbon balance of each interval.
define:
  in_test:
    for_each: row in incinerator.intervals
    is: not transfer_is_timed or (row.end > delivery.start and row.start < monitoring_end)
  test_intervals:
    label: intervals within the test
    interpretations: [test-period]
    is: "[row for row in incinerator.intervals if row.in_test]"
  exhaust_carbon:
    for_each: row in incinerator.intervals
    label: carbon in the exhaust
    type: concentration
    unit: ppm
    is: >-
      carbon_number(incinerator.calibration_gas) * row.exhaust_hc + row.exhaust_co2
      + (row.exhaust_co if co_measured else 0 ppm)
  # A stack with less carbon than this shows only air, give or take the CO2 analyzer's zero and noise.
  burning_carbon: >-
    1000 ppm + (max(max(each.mean_zero for each in co2_analyzers), 0 ppm) + 0.5 % * widest_range_of(co2_analyzers)
                if correctable(incinerator.co2_analyzer, co2_analyzers) else 0 ppm)
  least_feed: max(0.1 ft3, 1 % * sum(row.inlet_volume for row in test_intervals))
  feed:
    for_each: row in incinerator.intervals
    is: row.inlet_volume + (in_unit(row.auxiliary_volume, "scf") * 1 ft3 if fuel_in_balance else 0 ft3)
  unburned:
    for_each: row in incinerator.intervals
    is: (row.feed <= least_feed or not row.in_test) and row.exhaust_carbon < burning_carbon
  fed: {for_each: row in incinerator.intervals, is: row.feed > 0 ft3 and not row.unburned}
  fuel_volume:
    for_each: row in incinerator.intervals
    label: auxiliary fuel in the balance
    is: row.auxiliary_volume if fuel_in_balance else 0 scf
  fuel_carbon:
    for_each: row in incinerator.intervals
    label: carbon concentration of the auxiliary fuel
    is: >-
      carbon_concentration(carbon_number(incinerator.auxiliary_fuel.calibration_gas),
                           corrected(row.auxiliary_hc, incinerator.auxiliary_fuel.analyzer, fuel_analyzers))
      if fuel_analyzed else incinerator.auxiliary_fuel.carbon_concentration
  vapor_concentration:
    {for_each: row in incinerator.intervals, is: "corrected(row.inlet_hc, incinerator.inlet_analyzer, inlet_analyzers)"}
  exhaust_concentration:
    for_each: row in incinerator.intervals
    is: corrected(row.exhaust_hc, incinerator.exhaust_analyzer, exhaust_analyzers)
  balance_volume:
    for_each: row in incinerator.intervals
    label: exhaust volume by carbon balance
    is: >-
      carbon_balance_volume(
        row.vapor_volume + row.fuel_volume, row.inlet_carbon, carbon_number(incinerator.calibration_gas),
        row.exhaust_concentration, corrected(row.exhaust_co2, incinerator.co2_analyzer, co2_analyzers),
        corrected(row.exhaust_co, incinerator.co_analyzer, co_analyzers) if co_measured else 0 %)
  incinerator_mass:
    label: hydrocarbon mass from the incinerator
    is: sum(row.exhaust_mass for row in test_intervals if row.fed)

results:
  vapor_volume:
    for_each: row in incinerator.intervals
    label: standard volume of vapor at the inlet
    sections: ["11.2", "11.5.2.1"]
    is: standard_volume(row.inlet_volume, row.inlet_temperature, row.inlet_pressure, mean_barometric)
  inlet_carbon:
    for_each: row in incinerator.intervals
    when: row.fed
    label: carbon concentration at the inlet
    sections: ["11.5.4.2"]
    interpretations: [carbon-balance]
    caveat: &device_drift {when: not device_corrected, text: not corrected for drift}
    is: >-
      combined_carbon_concentration(carbon_number(incinerator.calibration_gas), row.vapor_concentration,
                                    row.vapor_volume, row.fuel_carbon, row.fuel_volume)
      if fuel_in_balance else carbon_concentration(carbon_number(incinerator.calibration_gas), row.vapor_concentration)
  exhaust_volume:
    for_each: row in incinerator.intervals
    when: row.fed
    sections: ["11.5.2", "11.5.4.3"]
    interpretations: [carbon-balance]
    caveat: *device_drift
    is: >-
      fixed_ratio_volume(incinerator.auxiliary_fuel.ratio, row.balance_volume) if fuel_method == "fixed_ratio"
      else row.balance_volume
  exhaust_mass:
    for_each: row in incinerator.intervals
    when: row.fed
    label: hydrocarbon mass in the exhaust
    sections: ["11.4"]
    caveat: *device_drift
    is: hydrocarbon_mass(row.exhaust_volume, row.exhaust_concentration, molecular_weight(incinerator.calibration_gas))
