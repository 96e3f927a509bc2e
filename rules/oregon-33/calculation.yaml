define:
  include: oregon-units
  test_start: {label: start of the test period, is: start}
  test_end: {label: end of the test period, is: end}
  first_day: {label: first day of testing, is: day(start)}
  last_day: {label: last day of testing, is: day(end)}
  test_period: {label: length of the test period, unit: h, is: end - start}

  incinerating: test == "incinerator"
  into_delivery_tanks: >-
    test == "delivery_tank_loading" or incinerating and incinerator.serves == "delivery_tanks"
  exhaust_flow_given: incinerating and given(incinerator.exhaust_flow)
  set_limits_factor: >-
    into_delivery_tanks and given(standards) and (
      "federal-terminals" in standards or "federal-major-sources" in standards
      or "oregon-terminals" in standards
        and daily_throughput > (76000 L/day if metric(daily_throughput) else 20000 gal/day))
  molecular_weight: {label: molecular weight of the calibration gas, is: 44 if calibration_gas == "propane" else 58}

  by_vent: given(processor.vents) and count(processor.vents) > 0
  analyzer_range: {label: highest range of the analyzers, is: max(analyzer.highest_range for analyzer in analyzers)}

  # A minute either side allows for the clock.
  filling_pressures:
    for_each: truck in trucks
    label: pressures read during the filling
    is: >-
      [reading.pressure for reading in truck.readings if truck.start - 1 min <= reading.time <= truck.end + 1 min]
  highest_pressure: {for_each: truck in trucks, is: max(truck.filling_pressures)}
  lowest_pressure: {for_each: truck in trucks, is: min(truck.filling_pressures)}

results:
  standard_volume_let_out:
    for_each: vent in processor.vents
    sections: ["5.3.2", "6.3.1"]
    interpretations: [several-vents]
    when: not incinerating and by_vent
    round: 5 digits
    is: metered_standard_volume(vent.volume, vent.temperature, barometric_pressure)
  vent_volume:
    label: standard volume discharged
    sections: ["5.3.2", "6.3.1"]
    when: not incinerating
    intermediate: true
    round: 5 digits
    is: >-
      sum(vent.standard_volume_let_out for vent in processor.vents) if by_vent
      else metered_standard_volume(processor.volume, processor.temperature, barometric_pressure)
  inlet_volume:
    label: standard volume to the incinerator
    sections: ["7.3.1", "7.2.6"]
    when: incinerating
    intermediate: true
    round: 5 digits
    is: >-
      metered_standard_volume(
        incinerator.inlet_volume, incinerator.inlet_temperature, incinerator.inlet_absolute_pressure)
  excess_air:
    sections: ["7.3.2"]
    when: incinerating
    intermediate: true
    is: excess_air_ratio(incinerator.exhaust_o2, incinerator.exhaust_n2)
  emission_factor:
    sections: ["5.3.3", "6.3.2", "7.3.3"]
    interpretations: [molar-volume]
    round: 3 digits
    is: >-
      incinerator_emission_factor(inlet_volume, incinerator.exhaust_hc, molecular_weight, excess_air, loaded)
      if incinerating
      else sum(terminal_emission_factor(vent.hc, vent.standard_volume_let_out, molecular_weight, loaded)
               for vent in processor.vents) if by_vent
      else terminal_emission_factor(processor.hc, vent_volume, molecular_weight, loaded)

  exhaust_volume:
    label: standard volume of exhaust
    sections: ["7.2.2"]
    when: exhaust_flow_given
    intermediate: true
    unit: scf
    round: 5 digits
    is: incinerator.exhaust_flow * incinerator.burn_time
  emission_factor_by_exhaust_flow:
    label: emission factor by measured exhaust flow
    sections: ["7.2.2", "5.3.3"]
    interpretations: [excess-air, molar-volume]
    when: exhaust_flow_given
    round: 3 digits
    is: terminal_emission_factor(incinerator.exhaust_hc, exhaust_volume, molecular_weight, loaded)

  trucks_at_one_psi:
    label: number of delivery tanks that reached 1 psi
    sections: ["5.3.1"]
    interpretations: [pressure-reports]
    when: count(trucks) > 0
    worse_when: higher
    round: 0 decimals
    is: count([truck for truck in trucks if truck.highest_pressure >= 1 psi])
  times_above_setting:
    for_each: tank in tanks
    label: number of times above the valve's setting
    sections: ["5.3.3", "6.3.2"]
    interpretations: [pressure-reports]
    intermediate: false
    worse_when: higher
    round: 0 decimals
    is: >-
      count(log_periods_above(tank.log, tank.start, tank.end, tank.valve_setting)) if given(tank.log)
      else count(joined(tank.periods_above))
  hours_above_setting:
    for_each: tank in tanks
    label: time above the valve's setting
    sections: ["5.3.3", "6.3.2"]
    interpretations: [pressure-reports]
    intermediate: false
    worse_when: neither
    unit: h
    round: 2 decimals
    is: >-
      sum(period.duration for period in log_periods_above(tank.log, tank.start, tank.end, tank.valve_setting))
      if given(tank.log) else sum(period.duration for period in joined(tank.periods_above))
