define:
  test_start: {label: start of the test, is: start}
  test_end: {label: end of the test, is: end}
  first_day: {label: first day of testing, is: day(start)}
  last_day: {label: last day of testing, is: day(end)}

  # The meter is at the outlet unless the record says otherwise; but with carbon balance data, it must say.
  metered_at_inlet: >-
    (given(processor.meter) or given(processor.inlet_hc) or given(processor.exhaust_co2) or given(processor.exhaust_co))
    and processor.meter == "inlet"
  control_device: '"none" if says(processor, "none") else "incinerator" if metered_at_inlet else "processor"'
  fugitives_stated: given(fugitives.emission_factor) and not given(fugitives.record)

  molecular_weight:
    sections: ["12.1.2"]
    interpretations: [calibration-gas]
    is: 44 if calibration_gas == "propane" else 58
  carbon_number: 3 if calibration_gas == "propane" else 4
  has_periods: given(vent_periods) and count(vent_periods) > 0
  has_one_vent: not has_periods and not says(vent, "none")
  has_vent: has_periods or not says(vent, "none")
  has_processor: not says(processor, "none")

  advance:
    takes: [point]
    label: advance of the meter
    is: >-
      point.meter_end - point.meter_start if point.meter_end >= point.meter_start
      else point.rolls_over_at - point.meter_start + point.meter_end
  is_read: {takes: [point], is: given(point.meter_start) or given(point.meter_end)}
  metered:
    takes: [point]
    label: metered volume
    is: advance(point) if is_read(point) and not given(point.volume) else point.volume
  standardized:
    takes: [point]
    label: standard volume
    sections: ["12.1.1"]
    interpretations: [equation-12.1.1]
    is: standard_volume(metered(point), point.temperature, point.pressure, barometric_pressure)
  vent_throughput:
    label: throughput while the vent was measured
    is: sum(period.throughput for period in vent_periods) if has_periods else vent.throughput

results:
  sleeve_volume:
    for_each: episode in episodes
    label: standard sleeve volume
    sections: ["12.1.1"]
    is: standardized(episode.sleeve)
  sleeve_mass:
    for_each: episode in episodes
    label: mass emitted
    sections: ["12.1.2"]
    is: hydrocarbon_mass(episode.sleeve_volume, episode.sleeve.hc, molecular_weight)
  episode_factor:
    for_each: episode in episodes
    sections: ["12.1.2"]
    is: mass_per_thousand_gallons(episode.sleeve_mass, episode.dispensed)
  nozzle_factor:
    label: overall nozzle factor
    sections: ["12.1"]
    interpretations: [group-factor]
    is: >-
      mass_per_thousand_gallons(
        sum(episode.sleeve_mass for episode in episodes),
        sum(episode.dispensed for episode in episodes))
  nozzle_mean:
    label: plain mean of all episodes
    sections: ["12.1"]
    interpretations: [group-factor]
    is: mean(episode.episode_factor for episode in episodes)
  nozzle_factor_orvr:
    label: ORVR nozzle factor
    when: any(episode.orvr for episode in episodes)
    sections: ["12.1"]
    interpretations: [group-factor]
    is: >-
      mass_per_thousand_gallons(
        sum(episode.sleeve_mass for episode in episodes if episode.orvr),
        sum(episode.dispensed for episode in episodes if episode.orvr))
  nozzle_mean_orvr:
    label: plain mean of ORVR episodes
    when: any(episode.orvr for episode in episodes)
    sections: ["12.1"]
    interpretations: [group-factor]
    is: mean(episode.episode_factor for episode in episodes if episode.orvr)
  nozzle_factor_non_orvr:
    label: non-ORVR nozzle factor
    when: any(not episode.orvr for episode in episodes)
    sections: ["12.1"]
    interpretations: [group-factor]
    is: >-
      mass_per_thousand_gallons(
        sum(episode.sleeve_mass for episode in episodes if not episode.orvr),
        sum(episode.dispensed for episode in episodes if not episode.orvr))
  nozzle_mean_non_orvr:
    label: plain mean of non-ORVR episodes
    when: any(not episode.orvr for episode in episodes)
    sections: ["12.1"]
    interpretations: [group-factor]
    is: mean(episode.episode_factor for episode in episodes if not episode.orvr)

  returned_volume:
    for_each: episode in episodes
    label: standard volume returned
    sections: ["12.2.1"]
    is: standardized(episode.vapor_return)
  returned_mass:
    for_each: episode in episodes
    label: mass returned
    sections: ["12.2.2"]
    is: hydrocarbon_mass(episode.returned_volume, episode.vapor_return.hc, molecular_weight)
  episode_return_factor:
    for_each: episode in episodes
    sections: ["12.2.2"]
    is: mass_per_thousand_gallons(episode.returned_mass, episode.dispensed)
  return_factor:
    label: vapor return factor
    worse_when: neither
    sections: ["12.2"]
    interpretations: [group-factor]
    is: >-
      mass_per_thousand_gallons(
        sum(episode.returned_mass for episode in episodes), sum(episode.dispensed for episode in episodes))

  period_volume:
    for_each: period in vent_periods
    when: has_periods
    label: standard volume
    sections: ["12.3.1"]
    is: standardized(period)
  period_mass:
    for_each: period in vent_periods
    when: has_periods
    label: mass vented
    sections: ["12.3.2"]
    is: hydrocarbon_mass(period.period_volume, period.hc, molecular_weight)
  period_factor:
    for_each: period in vent_periods
    when: has_periods
    sections: ["12.3.2"]
    interpretations: [vent-periods]
    is: mass_per_thousand_gallons(period.period_mass, period.throughput)
  vent_volume:
    label: standard vent volume
    when: has_vent
    sections: ["12.3.1"]
    intermediate: true
    is: sum(period.period_volume for period in vent_periods) if has_periods else standardized(vent)
  vent_mass:
    when: has_vent
    sections: ["12.3.2"]
    intermediate: true
    is: >-
      sum(period.period_mass for period in vent_periods) if has_periods
      else hydrocarbon_mass(vent_volume, vent.hc, molecular_weight)
  vent_factor:
    sections: ["12.3.2"]
    is: mass_per_thousand_gallons(vent_mass, vent_throughput) if has_vent else 0 lb/kgal

  processor_volume:
    label: standard volume at the processor's meter
    when: not says(processor, "none")
    sections: ["12.4.1", "12.4.2"]
    intermediate: true
    is: standardized(processor)
  exhaust_volume:
    label: exhaust volume by carbon balance
    when: metered_at_inlet
    sections: ["12.4.2"]
    interpretations: [carbon-balance]
    intermediate: true
    is: >-
      exhaust_gas_volume(processor_volume, carbon_number, processor.inlet_hc,
        processor.hc, processor.exhaust_co2, processor.exhaust_co, given_or(processor.ambient_co2, 300 ppm))
  processor_mass:
    when: not says(processor, "none")
    sections: ["12.4"]
    intermediate: true
    is: hydrocarbon_mass(exhaust_volume if metered_at_inlet else processor_volume, processor.hc, molecular_weight)
  processor_factor:
    sections: ["12.4"]
    is: 0 lb/kgal if says(processor, "none") else mass_per_thousand_gallons(processor_mass, processor.throughput)

  fugitive_factor:
    sections: ["12.5"]
    interpretations: [fugitives]
    caveat: {when: fugitives_stated, text: as stated by the tester}
    is: >-
      0 lb/kgal if says(fugitives, "none")
      else fugitives.record.emission_factor if given(fugitives.record)
      else fugitives.emission_factor

  emission_factor:
    label: system emission factor
    sections: ["12.6"]
    round: 3 digits
    is: phase_two_emission_factor(nozzle_factor, vent_factor, processor_factor, fugitive_factor)
  efficiency:
    sections: ["12.7"]
    interpretations: [equation-12-7]
    round: 2 decimals
    tolerance: 0.05 %
    is: phase_two_efficiency(emission_factor, return_factor)
