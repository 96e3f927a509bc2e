# Our own checks of each of the incinerator's intervals against the others, and against the vents.
define:
  # Flows of carbon, as read. They serve only to compare one interval with another.
  vapor_carbon_flow:
    for_each: row in incinerator.intervals
    is: row.inlet_flow * carbon_number(incinerator.calibration_gas) * in_unit(row.inlet_hc, "fraction")
  fuel_flow: {for_each: row in incinerator.intervals, is: 'in_unit(row.fuel_volume, "scf") * 1 ft3 / row.duration'}
  fuel_carbon_flow:
    {for_each: row in incinerator.intervals, is: row.fuel_flow * row.fuel_carbon if fuel_in_balance else 0 cfm}
  stack_flow:
    for_each: row in incinerator.intervals
    is: (row.vapor_carbon_flow + row.fuel_carbon_flow) / in_unit(row.exhaust_carbon, "fraction")

  # A burner holds either its air or its CO2 about steady. Both do not change at once, in opposite directions.
  burns: "[row for row in vapor_intervals if row.exhaust_carbon >= burning_carbon]"
  usual_stack_flow: median(row.stack_flow for row in burns)
  usual_co2: median(row.exhaust_co2 for row in burns)
  overrich_intervals: >-
    [row for row in burns if row.exhaust_co2 > 150 % * usual_co2 and row.stack_flow < 65 % * usual_stack_flow]

  # If fuel that gave much of the carbon is shut off, the stack grows leaner, unless more vapor comes.
  fueled_burns: "[row for row in burns if row.fuel_volume > 0 scf]"
  usual_fuel_flow: median(row.fuel_flow for row in fueled_burns)
  last_full_fuel: last([row for row in fueled_burns if row.fuel_flow >= usual_fuel_flow] as "intervals with fuel")
  burned_much_fuel: >-
    sum(row.duration for row in fueled_burns) > 3 min
    and last_full_fuel.fuel_carbon_flow >= 25 % * last_full_fuel.vapor_carbon_flow
  unfueled_burns: >-
    [row for row in burns
     if row.start >= last(fueled_burns).end and row.exhaust_carbon >= 90 % * last_full_fuel.exhaust_carbon
       and row.vapor_carbon_flow <= 110 % * last_full_fuel.vapor_carbon_flow]

  idle_intervals: "[row for row in test_intervals if not row.burns_vapor]"
  tank_pressures:
    for_each: row in incinerator.intervals
    is: >-
      [reading.pressure for vent in vents for reading in covering(vent.spaced_readings, row.start, row.end)
       if vent.inside_system]
  highest_burning_pressure: max(max(row.tank_pressures) for row in vapor_intervals)
  idle_under_pressure:
    for_each: row in incinerator.intervals
    is: >-
      any(vent.inside_system for vent in vents) and mean(row.tank_pressures) > highest_burning_pressure + 0.25 inH2O
  idle_with_smoke:
    {for_each: row in incinerator.intervals, is: any(row.start <= seen.start < row.end for seen in smoke(1))}
  # Intervals with equal figures have equal signatures. That tells of a copy only if the figures vary enough.
  signature:
    for_each: row in incinerator.intervals
    is: >-
      in_unit(row.inlet_temperature, "degF") * in_unit(row.inlet_hc, "%") + in_unit(row.inlet_pressure, "Pa")
      + in_unit(row.exhaust_hc, "ppm") + in_unit(row.exhaust_co2, "%")
  idle_signatures: "[row.signature for row in idle_intervals]"
  idle_combinations: >-
    count(distinct(row.inlet_temperature for row in idle_intervals))
    * count(distinct(row.inlet_pressure for row in idle_intervals))
    * count(distinct(row.inlet_hc for row in idle_intervals))
    * count(distinct(row.exhaust_hc for row in idle_intervals))
    * count(distinct(row.exhaust_co2 for row in idle_intervals))
  idle_copy:
    for_each: row in incinerator.intervals
    is: idle_figures_vary and count([each for each in idle_signatures if each == row.signature]) > 1
  idle_figures_vary: idle_combinations > 20 * count(idle_intervals) * count(idle_intervals)
  doubtful_idle_intervals: >-
    [row for row in idle_intervals if row.idle_under_pressure or row.idle_with_smoke or row.idle_copy]
  doubtful_idle_time: sum(row.duration for row in doubtful_idle_intervals)

rules:
  - id: co2-in-line
    origin: cross_check
    sections: ["11.5.4.3"]
    title: Each interval's CO2 is in line with what was burned
    found: An interval has far more CO2 than its feed explains
    when: anything_fed
    only_if_given: true
    require: count(overrich_intervals) <= 0
    met: no interval has far more CO2 than the others for the gas that it burned
    not_met: >-
      the exhaust held {first(overrich_intervals).exhaust_co2} of CO2 in the interval at
      {first(overrich_intervals).start}, where about {usual_co2} was usual. The gas that it burned does not explain that
    does_not_apply: no gas was fed to an incinerator
    other_reading:
      says: with the usual CO2
      for_each: row in overrich_intervals
      set:
        row.exhaust_co2: usual_co2
    remedy: Compare the interval with the strip chart.

  - id: fuel-meter-kept-turning
    origin: cross_check
    sections: ["8.1.2.2"]
    title: The fuel's meter turned for as long as the stack shows fuel burning
    found: The fuel's meter stopped, but the stack did not change
    when: anything_fed and fuel_in_balance and burned_much_fuel
    only_if_given: true
    require: count(unfueled_burns) <= 0
    met: the fuel's meter did not stop while the burn went on unchanged
    not_met: >-
      no auxiliary fuel was metered after {last(fueled_burns).end}. Yet the stack held
      {first(unfueled_burns).exhaust_co2} of CO2 in the interval at {first(unfueled_burns).start}, with no more vapor
      than before
    does_not_apply: too little auxiliary fuel was metered to show in the stack
    other_reading:
      says: with the fuel still flowing
      for_each: row in unfueled_burns
      set:
        row.auxiliary_volume: last_full_fuel.auxiliary_volume * (row.duration / last_full_fuel.duration)
    remedy: Show that the fuel was shut off, and that its meter had not jammed.

  - id: truly-idle
    origin: cross_check
    sections: ["8.1.2.1"]
    title: Nothing else in the record speaks against an idle interval
    found: The incinerator may have burned in intervals that are given as idle
    when: anything_fed
    only_if_given: true
    require: doubtful_idle_time <= 2 min
    met: the tank pressure, the smoke and the intervals' own figures fit the time given as idle
    not_met:
      - when: first(doubtful_idle_intervals).idle_with_smoke
        say: the interval at {first(doubtful_idle_intervals).start} is given as idle, but smoke was seen in it
      - when: first(doubtful_idle_intervals).idle_copy
        say: >-
          the idle interval at {first(doubtful_idle_intervals).start} has the very figures of another, though the idle
          readings otherwise vary
      - >-
        the interval at {first(doubtful_idle_intervals).start} is given as idle, but the tank was under more pressure
        than in any burn
    does_not_apply: no gas was fed to an incinerator
    other_reading:
      says: with the highest rate of emission through that time
      set:
        processor_mass: processor_mass + mass_at_highest_rate(doubtful_idle_time)
    remedy: Compare those intervals with the strip chart.
