# Tank filling (section 3.4) and the incinerator (section 4.5).
include: oregon-loading-calculation
with:
  when: filling
  vent_sections: ["3.4.1", "3.4"]
  return_sections: ["3.4.2", "3.4"]
  efficiency_sections: ["3.4.3", "3.4"]

define:
  include: oregon-units
  filling: test == "tank_filling"
  burning: test == "incinerator"
  test_start:
    label: start of testing
    is: min(loading.start for loading in loadings) if filling else incinerator.start
  test_end:
    label: end of testing
    is: max(loading.last_reading for loading in loadings) if filling else incinerator.end
  first_day: {label: first day of testing, is: day(test_start)}
  last_day: {label: last day of testing, is: day(test_end)}
  analyzer_range: {label: highest range of the analyzers, is: max(analyzer.highest_range for analyzer in analyzers)}
  watch_until:
    for_each: loading in loadings
    label: end of the time to be watched
    is: >-
      loading.end + loading.time_to_normal
      if system.kind == "secondary" and not says(loading.time_to_normal, "not applicable") else loading.hour_after

  pooled_efficiency:
    label: efficiency of the deliveries pooled
    is: >-
      station_efficiency(
        sum(loading.returned_volume * loading.vapor_return.hc for loading in loadings), 100 %,
        sum(loading.vented_hydrocarbon for loading in loadings))
  mean_efficiency:
    label: mean efficiency of the loadings
    sections: ["3.4.3"]
    interpretations: [mean-of-loadings]
    is: mean(loading.loading_efficiency for loading in loadings)
  burner_efficiency:
    label: efficiency of the incinerator
    sections: ["4.5.6"]
    is: incinerator_efficiency(dilution_factor, incinerator.exhaust_hc, incinerator.inlet_hc)

results:
  loading_efficiency:
    for_each: loading in loadings
    when: filling
    label: efficiency
    sections: ["3.4.3", "3.4", "3.3.15"]
    interpretations: [efficiency-formula]
    round: 2 decimals
    is: station_efficiency(loading.returned_volume, loading.vapor_return.hc, loading.vented_hydrocarbon)
  inlet_standard_volume:
    when: burning
    label: standard volume at the inlet
    sections: ["4.5.1", "4.5"]
    intermediate: true
    is: >-
      metered_standard_volume(
        incinerator.inlet_volume, incinerator.inlet_temperature, incinerator.inlet_pressure + barometric_pressure)
  vapor_to_liquid:
    when: burning
    label: vapor to liquid ratio in SCF per gallon
    sections: ["4.5.2", "4.5", "4.4.4"]
    intermediate: true
    is: vapor_per_gallon(inlet_standard_volume, incinerator.dispensed)
  inlet_mass:
    when: burning
    label: hydrocarbon mass at the inlet
    sections: ["4.5.3", "4.5"]
    interpretations: [mass-constant]
    unit: g/gal
    worse_when: neither
    is: inlet_mass_per_gallon(incinerator.inlet_hc, vapor_to_liquid)
  dilution_factor:
    when: burning
    sections: ["4.5.4", "4.5"]
    worse_when: neither
    is: >-
      carbon_dilution_factor(
        incinerator.inlet_hc, incinerator.exhaust_hc, incinerator.exhaust_co2, incinerator.ambient_co2)
  exhaust_mass:
    when: burning
    label: hydrocarbon mass at the exhaust
    sections: ["4.5.5", "4.5"]
    unit: g/gal
    is: exhaust_mass_per_gallon(dilution_factor, incinerator.exhaust_hc, inlet_mass, incinerator.inlet_hc)
  efficiency:
    label: control efficiency
    sections: ["3.4.3", "4.5.6"]
    round: 2 decimals
    is: mean_efficiency if filling else burner_efficiency
