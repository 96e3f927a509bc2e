define:
  test_start:
    label: start of testing
    is: min(min(test.start for test in decay_tests), monitoring.start)
  test_end:
    label: end of testing
    is: max(max(test.end for test in decay_tests), monitoring.end)
  first_day: {label: first day of testing, is: day(test_start)}
  last_day: {label: last day of testing, is: day(test_end)}

  end: {for_each: test in decay_tests, is: test.start + test.duration}
  total_ullage:
    for_each: test in decay_tests
    sections: ["6.3"]
    unit: gal
    is: sum(tank.capacity - tank.gasoline for tank in test.tanks)
  tank_names:
    {for_each: test in decay_tests, label: tanks tested, is: "[tank.name for tank in test.tanks]"}
  share_a_tank:
    takes: [one, other]
    is: any(name in other.tank_names for name in one.tank_names)

  # A decay test with a date alone starts at midnight at the earliest, and ends by the next at the latest.
  date_only: {for_each: test in decay_tests, is: last_digit(test.start) == 24 h}
  latest_start:
    for_each: test in decay_tests
    label: start
    is: test.start + (24 h - test.duration) if test.date_only else test.start
  is_before: {for_each: test in decay_tests, is: test.end <= monitoring.start}
  is_after: {for_each: test in decay_tests, is: test.latest_start >= monitoring.end}

  # The nearest test of each tank on each side of the monitoring period.
  nearest_before:
    for_each: test in decay_tests
    is: >-
      test.is_before
      and not any(test.start < other.start and other.is_before and share_a_tank(test, other) for other in decay_tests)
  nearest_after:
    for_each: test in decay_tests
    is: >-
      test.is_after
      and not any(other.start < test.start and other.is_after and share_a_tank(test, other) for other in decay_tests)
  serves_before:
    for_each: test in decay_tests
    is: >-
      test.nearest_before
      or test.nearest_after and not any(other.is_before and share_a_tank(test, other) for other in decay_tests)
  serves_after:
    for_each: test in decay_tests
    is: >-
      test.nearest_after
      or test.nearest_before and not any(other.is_after and share_a_tank(test, other) for other in decay_tests)
  tested_outside: any(test.is_before or test.is_after for test in decay_tests)

  starting_pressure:
    {for_each: test in decay_tests, label: initial pressure, is: "given_or(test.initial_pressure, 2.00 inH2O)"}
  flow_ending_at:
    takes: [test, final, pressure]
    label: fugitive flow rate
    sections: ["8.2", "9.1"]
    interpretations: [equation-9.1, final-pressure]
    is: >-
      fugitive_flow_from_decay(
        test.total_ullage, test.starting_pressure, test.starting_pressure if final > test.starting_pressure else final,
        test.duration, pressure)
  flow_in:
    {takes: [test, pressure], label: fugitive flow rate, is: "flow_ending_at(test, test.final_pressure, pressure)"}
  flow_before:
    takes: [pressure]
    label: flow by the decay test before
    is: sum(flow_in(test, pressure) for test in decay_tests if test.serves_before)
  flow_after:
    takes: [pressure]
    label: flow by the decay test after
    is: sum(flow_in(test, pressure) for test in decay_tests if test.serves_after)
  flow_at:
    takes: [pressure]
    label: flow by both decay tests
    sections: ["3.4"]
    interpretations: [two-tests]
    is: >-
      mean([flow_before(pressure), flow_after(pressure)]) if tested_outside
      else mean(flow_in(test, pressure) for test in decay_tests)
  divided_at_change: given(monitoring.leak_changed) and tested_outside

  level:
    for_each: row in monitoring.pressures
    label: pressure
    sections: ["8.5"]
    is: mean([row.low, row.high]) if given(row.low) or given(row.high) else row.pressure
  row_flow:
    for_each: row in monitoring.pressures
    label: fugitive flow rate
    is: >-
      0 cfh if row.level <= 0 inH2O
      else flow_at(row.level) if not divided_at_change
      else flow_after(row.level) if row.after_change
      else flow_before(row.level)
  bands:
    takes: [start, end]
    label: pressure ranges
    interpretations: [logged-pressure]
    is: log_bands(monitoring.log, start, end, 0.25 inH2O)
  leaked_volume:
    label: volume leaked
    sections: ["8.2"]
    unit: ft3
    is: >-
      sum(row.row_flow * row.duration for row in monitoring.pressures) if not given(monitoring.log)
      else sum(flow_at(band.effective) * band.duration for band in bands(monitoring.start, monitoring.end))
        if not divided_at_change
      else sum(flow_before(band.effective) * band.duration for band in bands(monitoring.start, monitoring.leak_changed))
        + sum(flow_after(band.effective) * band.duration for band in bands(monitoring.leak_changed, monitoring.end))
  monitored_time: {label: length of the monitoring period, unit: h, is: monitoring.end - monitoring.start}
  station_rate: {label: rate of dispensing, is: monitoring.throughput / monitored_time}

  default_concentration:
    sections: ["7.1.1"]
    type: concentration
    is: 38 % if hydrocarbon.calibration_gas == "butane" else 50 %
  concentration:
    label: hydrocarbon concentration
    is: >-
      default_concentration
      if not given(hydrocarbon.concentration) and given(hydrocarbon.method) and hydrocarbon.method == "default"
      else hydrocarbon.concentration
  molecular_weight: 58.123 if hydrocarbon.calibration_gas == "butane" else 44.096

  faults:
    label: faults in the log
    is: log_faults(monitoring.log, monitoring.start, monitoring.end, 8 h)
  hours_lost:
    label: time lost in all
    unit: h
    is: sum(fault.duration for fault in faults if fault.kind in ["gap", "unreadable"])
  highest_logged:
    label: highest logged pressure
    is: log_summary(monitoring.log, monitoring.start, monitoring.end).highest
  volume_in_gaps:
    label: volume that could have leaked in the gaps
    unit: ft3
    is: flow_at(highest_logged) * hours_lost if highest_logged > 0 inH2O else 0 ft3

results:
  ullage:
    for_each: test in decay_tests
    sections: ["6.3"]
    round: 0 decimals
    is: test.total_ullage
  least_time_to_pressurize:
    for_each: test in decay_tests
    when: given(test.nitrogen_flow)
    sections: ["6.9", "9.4"]
    interpretations: [equation-9.4]
    is: pressurizing_time(test.total_ullage, test.nitrogen_flow)
  flow:
    for_each: row in monitoring.pressures
    when: not given(monitoring.log)
    label: fugitive flow rate
    sections: ["8.2", "9.1"]
    is: row.row_flow
  mean_flow:
    label: mean fugitive flow rate
    sections: ["8.2", "9.1"]
    unit: cfh
    is: leaked_volume / monitored_time
  mass_rate:
    label: mass emission rate
    sections: ["8.3", "9.2"]
    round: 3 digits
    is: fugitive_mass_rate(mean_flow, concentration, molecular_weight)
  emission_factor:
    sections: ["8.4", "9.3"]
    round: 3 digits
    is: fugitive_emission_factor(mass_rate, monitored_time, monitoring.throughput)
  emission_factor_with_gaps_filled:
    label: emission factor with the gaps at the highest logged pressure
    when: given(monitoring.log) and hours_lost > 0 h
    sections: ["7.7", "9.3"]
    interpretations: [log-faults]
    intermediate: true
    round: 3 digits
    is: >-
      fugitive_emission_factor(
        fugitive_mass_rate((leaked_volume + volume_in_gaps) / monitored_time, concentration, molecular_weight),
        monitored_time, monitoring.throughput)
