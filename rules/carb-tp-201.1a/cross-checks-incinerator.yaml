# Our own checks of the incinerator's intervals.
define:
  inlet_flow: {for_each: row in incinerator.intervals, unit: cfm, is: row.inlet_volume / row.duration}
  burns_vapor: {for_each: row in incinerator.intervals, is: row.fed and row.inlet_volume > 0 ft3}
  vapor_intervals: {label: intervals with vapor, is: "[row for row in test_intervals if row.burns_vapor]"}
  highest_inlet_flow: max(row.inlet_flow for row in vapor_intervals)
  busiest_interval: >-
    first([row for row in vapor_intervals if row.inlet_flow >= highest_inlet_flow] as "intervals with vapor")
  in_transfer:
    {for_each: row in incinerator.intervals, is: "min(row.end, delivery.end) - max(row.start, delivery.start)"}
  # The stack shows burning, but the meter shows next to nothing, or less than with a leaner stack and lower pressure.
  undermetered_intervals: >-
    [row for row in test_intervals
     if (row.exhaust_carbon >= 50 % * busiest_interval.exhaust_carbon and row.inlet_flow < 2 % * highest_inlet_flow)
       or (row.exhaust_carbon > 125 % * busiest_interval.exhaust_carbon
           and row.inlet_pressure > busiest_interval.inlet_pressure and row.inlet_flow < 80 % * highest_inlet_flow)
       or (row.like_busiest and row.inlet_flow < 40 % * highest_inlet_flow)]
  # The same pressure on the burner, and as rich a stack, should come with the same flow.
  like_busiest:
    for_each: row in incinerator.intervals
    is: >-
      row.exhaust_carbon >= 80 % * busiest_interval.exhaust_carbon
      and abs(row.inlet_pressure - busiest_interval.inlet_pressure) < 15 % * abs(busiest_interval.inlet_pressure)
  unburned_intervals: "[row for row in test_intervals if row.unburned and row.inlet_volume > 0 ft3]"
  credible_inlet_hc: >-
    25 % * most_expected_by(inlet_analyzers) if peak_inlet_hc < 25 % * most_expected_by(inlet_analyzers)
    else 40 % * peak_inlet_hc
  lean_intervals: "[row for row in vapor_intervals if row.inlet_hc < credible_inlet_hc]"
  worst_inlet_hc: peak_inlet_hc if peak_inlet_hc >= credible_inlet_hc else most_expected_by(inlet_analyzers)
  # Poor burning raises hydrocarbon and carbon monoxide together.
  co_at_peak_hc: max(row.exhaust_co for row in test_intervals if row.exhaust_hc >= peak_exhaust_hc)
  low_exhaust_intervals: >-
    [row for row in vapor_intervals
     if row.exhaust_hc < 20 % * floor_of(exhaust_analyzers)
       or (co_measured and row.exhaust_hc < 40 % * peak_exhaust_hc and row.exhaust_co > 150 % * co_at_peak_hc)
       or (co_measured and row.exhaust_hc < 30 % * peak_exhaust_hc and peak_lasted and row.burns_as_at_peak)]
  # A puff at ignition soon passes. A level that lasted does not fall away while the other gases stay as they were.
  near_peak: "[row for row in vapor_intervals if row.exhaust_hc >= 70 % * peak_exhaust_hc]"
  peak_lasted: peak_exhaust_hc >= floor_of(exhaust_analyzers) and most_within(near_peak, 5 min) >= 3 min
  co_near_peak: median(row.exhaust_co for row in near_peak)
  co2_near_peak: median(row.exhaust_co2 for row in near_peak)
  burns_as_at_peak:
    for_each: row in incinerator.intervals
    is: row.exhaust_co >= 70 % * co_near_peak and abs(row.exhaust_co2 - co2_near_peak) <= 20 % * co2_near_peak
  stuck_intervals: >-
    [step.later for step in pairs(vapor_intervals)
     if step.later.exhaust_hc == step.earlier.exhaust_hc and step.later.exhaust_co2 != step.earlier.exhaust_co2
       and step.later.exhaust_hc >= 100 * last_digit(step.later.exhaust_hc) and not non_detect(step.later.exhaust_hc)]
  lean_fuel_intervals: >-
    [row for row in test_intervals
     if row.auxiliary_volume > 0 scf and row.auxiliary_hc < 25 % * most_expected_by(fuel_analyzers)]
  worst_exhaust_hc: >-
    peak_exhaust_hc if peak_exhaust_hc >= floor_of(exhaust_analyzers) else most_expected_by(exhaust_analyzers)
  long_intervals: >-
    [row for row in vapor_intervals if row.in_transfer > 1 min and row.duration - row.in_transfer > 10 min]
  inlet_rating: meter_with(incinerator.meter).rating
  typical_inlet_temperature: median(row.inlet_temperature for row in test_intervals)
  final_interval: last(test_intervals)

rules:
  - id: inlet-within-rating
    origin: cross_check
    sections: ["5.1"]
    title: The inlet flow stayed within the meter's rating
    found: The inlet flow is beyond the meter's rating
    when: incinerator_tested
    only_if_given: true
    require: all(row.inlet_flow <= inlet_rating for row in test_intervals)
    met: the inlet flow reached {value | cfh}, and the meter is rated for {limit | cfh}
    not_met: the interval at {row.start} gives a flow of {value | cfh}, but the meter is rated for {limit | cfh}
    does_not_apply: no incinerator was tested
    remedy: Check the interval's volume and duration.

  - id: incinerator-fed
    origin: cross_check
    sections: ["8.1.2.5"]
    title: Vapor was metered if the stack shows burning
    found: The stack shows burning, but no vapor was metered
    when: incinerator_tested
    only_if_given: true
    require: count(vapor_intervals) > 0 or all(row.exhaust_carbon < burning_carbon for row in test_intervals)
    met:
      - when: holds1
        say: the inlet meter shows {sum(row.inlet_volume for row in test_intervals)} of vapor
      - no vapor was metered, and the stack shows no burning
    not_met: >-
      the inlet meter shows no vapor in the whole test, but the stack held {row.exhaust_co2} of CO2 in the interval at
      {row.start}
    does_not_apply: no incinerator was tested
    remedy: Show that the inlet meter had not jammed, and that only auxiliary fuel was burning.

  - id: idle-exhaust
    origin: cross_check
    sections: ["8.1.2.2"]
    title: The inlet meter turned whenever the stack shows burning
    found: The stack shows more burning than the inlet meter explains
    when: incinerator_tested and count(vapor_intervals) > 0
    only_if_given: true
    require: count(undermetered_intervals) <= 0
    met: the inlet meter shows flow in each interval in which the stack shows vapor burning
    not_met: >-
      in the interval at {first(undermetered_intervals).start}, the stack held
      {first(undermetered_intervals).exhaust_co2} of CO2, but the inlet meter shows only
      {first(undermetered_intervals).inlet_volume}
    does_not_apply:
      - when: incinerator_tested
        say: no vapor was metered
      - no incinerator was tested
    other_reading:
      says: with the inlet flow that such a stack implies
      for_each: row in undermetered_intervals
      set:
        row.inlet_volume: highest_inlet_flow * row.duration * (row.exhaust_carbon / busiest_interval.exhaust_carbon)
    remedy: Show that the inlet meter had not jammed, and that inlet and exhaust data line up in time.

  - id: idle-inlet
    origin: cross_check
    sections: ["11.5.4.3"]
    title: No vapor was metered while the incinerator was idle
    found: A little vapor was metered while the stack shows only air
    when: incinerator_tested
    only_if_given: true
    require: count(unburned_intervals) <= 0
    met: no vapor was metered while the stack showed only air
    not_met: >-
      the meter gained {sum(row.inlet_volume for row in unburned_intervals)} while the stack showed only air, first in
      the interval at {first(unburned_intervals).start}. No carbon balance is made for it
    does_not_apply: no incinerator was tested
    other_reading:
      says: with that vapor emitted unburned
      set:
        processor_mass: >-
          processor_mass + sum(hydrocarbon_mass(row.vapor_volume, row.inlet_hc,
          molecular_weight(incinerator.calibration_gas)) for row in unburned_intervals)
    interpretations: [carbon-balance]
    remedy: Check that inlet and exhaust data line up in time.

  - id: inlet-concentration
    origin: cross_check
    sections: ["5.4"]
    title: The inlet analyzer read vapor while it flowed
    found: Vapor flowed while the inlet analyzer read too little
    when: anything_fed
    only_if_given: true
    require: count(lean_intervals) <= 0
    met: the inlet concentration was credible in each interval with flow
    not_met: >-
      the inlet read {first(lean_intervals).inlet_hc} in the interval at {first(lean_intervals).start}, where up to
      {worst_inlet_hc} was read or expected
    does_not_apply: no gas was fed to an incinerator
    other_reading:
      says: with the inlet at that concentration
      for_each: row in lean_intervals
      set:
        row.inlet_hc: worst_inlet_hc
    remedy: Check the unit of the readings, and show from the strip chart that the sample line was connected and tight.

  - id: exhaust-concentration
    origin: cross_check
    sections: ["5.4"]
    title: The exhaust analyzer responded during each burn
    found: The exhaust analyzer read too little during a burn
    when: anything_fed
    only_if_given: true
    require: count(low_exhaust_intervals) <= 0
    met: the exhaust analyzer showed some hydrocarbon in each interval with flow
    not_met: >-
      the exhaust read {first(low_exhaust_intervals).exhaust_hc} in the interval at
      {first(low_exhaust_intervals).start}, where up to {worst_exhaust_hc} was read or expected
    does_not_apply: no gas was fed to an incinerator
    other_reading:
      says: with the exhaust at that concentration
      for_each: row in low_exhaust_intervals
      set:
        row.exhaust_hc: worst_exhaust_hc
    remedy: Show from the strip chart that the analyzer was sampling, or measure the exhaust on a lower range.

  - id: exhaust-not-stuck
    origin: cross_check
    sections: ["8.1.2.1"]
    title: The exhaust hydrocarbon did not stick at one value
    found: The exhaust hydrocarbon stuck at one value
    when: anything_fed
    only_if_given: true
    require: count(stuck_intervals) < 4 or 2 * count(stuck_intervals) < count(vapor_intervals)
    met: the exhaust hydrocarbon did not stick at one value while the CO2 changed
    not_met: >-
      the exhaust hydrocarbon repeats to the last digit in {value} intervals, first at {first(stuck_intervals).start},
      while the CO2 changes
    does_not_apply: no gas was fed to an incinerator
    other_reading:
      says: with the exhaust at the highest concentration read or expected
      for_each: row in stuck_intervals
      set:
        row.exhaust_hc: max(peak_exhaust_hc, most_expected_by(exhaust_analyzers))
    remedy: Compare the intervals with the strip chart.

  - id: fuel-concentration
    origin: cross_check
    sections: ["11.5.4.2"]
    title: The fuel's analyzer read fuel while it flowed
    found: Auxiliary fuel flowed while its analyzer read too little
    when: fuel_analyzed
    only_if_given: true
    require: count(lean_fuel_intervals) <= 0
    met: the auxiliary fuel's concentration was credible in each interval in which it flowed
    not_met: >-
      the auxiliary fuel read {first(lean_fuel_intervals).auxiliary_hc} in the interval at
      {first(lean_fuel_intervals).start}, where up to {most_expected_by(fuel_analyzers)} was expected
    does_not_apply: no auxiliary fuel was analyzed
    other_reading:
      says: with the fuel at that concentration
      for_each: row in lean_fuel_intervals
      set:
        row.auxiliary_hc: most_expected_by(fuel_analyzers)
    remedy: Check the unit of the readings, and show from the strip chart that the sample line was connected and tight.

  - id: exhaust-diluted
    origin: cross_check
    sections: ["11.5.4.3"]
    title: The exhaust is no richer in carbon than the inlet
    found: The exhaust is richer in carbon than the vapor that was burned
    when: anything_fed
    only_if_given: true
    require: >-
      all(row.exhaust_carbon <= carbon_number(incinerator.calibration_gas) * row.inlet_hc for row in vapor_intervals
          if not (fuel_in_balance and in_unit(row.auxiliary_volume, "scf") > in_unit(row.inlet_volume, "ft3")))
    met: the exhaust held less carbon than the vapor at the inlet, as air is added to burn it
    not_met: >-
      in the interval at {row.start}, an exhaust of {row.exhaust_co2} CO2 holds more carbon than the inlet vapor of
      {row.inlet_hc}
    does_not_apply: no gas was fed to an incinerator
    remedy: Check the concentrations and their units.

  - id: exhaust-co2
    origin: cross_check
    sections: ["5.5"]
    title: The exhaust's CO2 is credible for gasoline burned in air
    found: The exhaust holds more CO2 than burning gasoline gives
    when: incinerator_tested
    only_if_given: true
    require: all(row.exhaust_co2 <= 15 % for row in test_intervals)
    met: the exhaust held at most {value} of CO2, and gasoline burned in air gives up to about {limit}
    not_met: >-
      the exhaust is said to hold {value} of CO2 in the interval at {row.start}, but gasoline burned in air gives at
      most about {limit}
    does_not_apply: no incinerator was tested
    remedy: Check that the figure is carbon dioxide and not oxygen, and check its unit.

  - id: inlet-temperature
    origin: cross_check
    sections: ["5.3"]
    title: The inlet temperature is near that of the air
    found: The inlet vapor is far warmer or colder than the air
    when: incinerator_tested
    only_if_given: true
    require: abs(typical_inlet_temperature - mean_ambient) <= 50 degF
    met: the vapor at the inlet was at about {typical_inlet_temperature}, and the air at {mean_ambient}
    not_met: the vapor at the inlet is given as about {typical_inlet_temperature}, but the air was at {mean_ambient}
    does_not_apply: no incinerator was tested
    other_reading:
      says: with the vapor at the temperature of the air
      for_each: row in test_intervals
      set:
        row.inlet_temperature: mean_ambient
    remedy: Check the temperatures and their unit.

  - id: steady-intervals
    origin: cross_check
    sections: ["11.4"]
    title: The transfer has intervals of its own
    found: One interval averages the transfer with a long time outside it
    when: anything_fed
    only_if_given: true
    require: count(long_intervals) <= 0
    met: no interval averages the transfer with a long time outside it
    not_met: >-
      the interval at {first(long_intervals).start} lasts {first(long_intervals).duration}, of which
      {first(long_intervals).in_transfer} were in the transfer. The flow is unlikely to have been steady
    does_not_apply: no gas was fed to an incinerator
    other_reading:
      says: with that interval's exhaust hydrocarbon all from the transfer
      for_each: row in long_intervals
      set:
        row.exhaust_mass: row.exhaust_mass * (row.duration / row.in_transfer)
    remedy: Reduce the data again, in intervals short enough for the flow to be steady in each.

  - id: burning-had-stopped
    origin: cross_check
    sections: ["8.1.1(12)"]
    title: Where intervals stop early, the incinerator was idle
    found: The intervals stop while vapor was still burning
    when: incinerator_tested and last_interval_end < monitoring_end - 1 min
    only_if_given: true
    require: >-
      not final_interval.fed or any(row.end <= delivery.start and final_interval.inlet_flow <= 125 % * row.inlet_flow
      for row in incinerator.intervals)
    met: the last interval shows no more flow than there was before the delivery
    not_met: the intervals stop at {last_interval_end}, while {final_interval.inlet_flow | cfm} was still being burned
    does_not_apply:
      - when: incinerator_tested
        say: the intervals go on to the end of the test
      - no incinerator was tested
    other_reading:
      says: with that burn going on to the end of the test
      for_each: row in [final_interval]
      set:
        row.exhaust_mass: row.exhaust_mass * ((monitoring_end - row.start) / row.duration)
    remedy: Supply the later intervals, or repeat the test.
