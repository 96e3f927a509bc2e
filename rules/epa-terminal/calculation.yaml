parameters:
  propane_density: {label: density of propane, sections: ["60.503(c)(3)"], is: 1830000 mg/scm}
  butane_density: {label: density of butane, sections: ["60.503(c)(3)"], is: 2410000 mg/scm}

define:
  test_start: {label: start of testing, is: min(period.start for period in periods)}
  first_day: {label: first day of testing, is: day(test_start)}
  last_day: {label: last day of testing, is: day(max(period.end for period in periods))}

  # Which text the test follows. A record may name subparts that need both.
  is_named: {takes: [subpart], is: given(standards) and any(name == subpart for name in standards)}
  part_63: is_named("subpart-r") or is_named("subpart-bbbbbb")
  revised:
    interpretations: [revised-rules]
    is: >-
      given_or(terminal.revised_early, false) or first_day >= 2027-05-08
      or (first_day >= 2024-07-08 and terminal.commenced > 2022-06-10)
  follows_503a: is_named("subpart-xxa") or (part_63 and revised)
  follows_503: not follows_503a or is_named("subpart-xx") or is_named("oregon") or (part_63 and not revised)
  burns: processor.type == "combustion"
  by_mass: follows_503 or burns
  by_concentration: follows_503a and not burns
  from_log: given(log) and not burns
  pressure_due: follows_503 or (given(loadings) and any(given(loading.highest_pressure) for loading in loadings))

  length: {for_each: period in periods, label: length, is: period.end - period.start}
  barometer:
    {for_each: period in periods, label: mean barometer, is: "mean([period.barometer_start, period.barometer_end])"}
  overlap: {takes: [one, other], is: "max(min(one.end, other.end) - max(one.start, other.start), 0 min)"}
  gas_density:
    label: density of the calibration gas in mg/scm
    is: >-
      in_unit(propane_density if analyzer.gas == "propane" else butane_density if analyzer.gas == "butane"
              else analyzer.density, "mg/scm")

  # The table of intervals.
  start_of: {takes: [row], is: "row.time - (5 min if given_or(conduct.timed_at_end, false) else 0 min)"}
  table_rows:
    for_each: period in periods
    label: intervals in the table
    is: "[row for row in intervals if period.start <= start_of(row) + 150 s <= period.end]"
  listed_volume:
    takes: [row, period]
    label: exhaust volume
    unit: scf
    is: >-
      rack_exhaust_volume(meter.coefficient, row.volume, row.temperature, row.pressure, period.barometer)
      if given(row.volume) and not given(row.standard_volume) and not burns else row.standard_volume
  shows_no_flow:
    takes: [row]
    is: row.standard_volume == 0 scf if given(row.standard_volume) else given(row.volume) and row.volume == 0 ft3
  listed_mass:
    label: mass by the table of intervals
    unit: kg
    is: >-
      sum(rack_organic_mass(gas_density, listed_volume(row, period), row.hc)
          for period in periods for row in period.table_rows)

  # The log. Each block of the meter stands beside the analyzer's block of one response time later.
  analyzer_blocks:
    for_each: period in periods
    label: intervals of the analyzer's log
    is: log_blocks(log.hc, period.start + analyzer.response_time, period.end + analyzer.response_time, 5 min)
  blocks:
    for_each: period in periods
    label: intervals of the log
    interpretations: [logged-intervals]
    is: side_by_side(log_blocks(log, period.start, period.end, 5 min), period.analyzer_blocks)
  mean_logged_hc:
    label: mean logged concentration
    is: mean(block.mean for period in periods for block in period.analyzer_blocks if block.coverage > 0 %)
  logged_hc:
    {takes: [block], label: concentration, is: "max(block.mean if block.coverage > 0 % else mean_logged_hc, 0 ppm)"}
  logged_volume:
    takes: [block, period]
    label: exhaust volume
    unit: scf
    is: >-
      rack_exhaust_volume(
        meter.coefficient, block.meter.advance, block.temperature.mean, block.pressure.mean, period.barometer)
  logged_mass:
    label: mass by the log
    unit: kg
    is: >-
      sum(rack_organic_mass(gas_density, logged_volume(block.left, period), logged_hc(block.right))
          for period in periods for block in period.blocks)

  # Either source in one shape.
  readings:
    for_each: period in periods
    label: five-minute concentrations
    is: >-
      [interval(block.left.start, block.left.end, "hc", logged_hc(block.right), "read", block.right.coverage > 0 %,
                "idle", false) for block in period.blocks] if from_log else
      [interval(start_of(row), start_of(row) + 5 min, "hc", row.hc, "read", true, "idle", shows_no_flow(row))
       for row in period.table_rows]
  flows:
    for_each: period in periods
    label: five-minute volumes
    is: >-
      [interval(block.left.start, block.left.end, "volume", logged_volume(block.left, period),
                "hc", logged_hc(block.right)) for block in period.blocks] if from_log else
      [interval(start_of(row), start_of(row) + 5 min, "volume", listed_volume(row, period), "hc", row.hc)
       for row in period.table_rows]
  whole_readings:
    label: concentrations of whole intervals
    is: "[each.hc for period in periods for each in period.readings if each.read and each.duration == 5 min]"

  emitted: {label: mass emitted, unit: kg, is: logged_mass if from_log else listed_mass}
  exhausted:
    {label: volume of exhaust, unit: scf, is: sum(each.volume for period in periods for each in period.flows)}
  loaded: {label: gasoline loaded, unit: gal, is: sum(period.gasoline for period in periods)}
  highest_peak: {label: highest peak pressure, is: max(loading.highest_pressure for loading in loadings)}
  highest_mean: {label: highest three-hour mean, unit: ppm, is: "max(rolling_means(whole_readings, 36))"}

  # The hours of a period are numbered from 1. An interval belongs to the hour that holds its middle.
  while_loading:
    for_each: period in periods
    label: intervals with loading
    is: >-
      [row for row in period.table_rows
       if any(loading.start < start_of(row) + 5 min and loading.end > start_of(row) for loading in loadings)]
  hour_of: {takes: [row, period], is: "round((start_of(row) + 150 s - period.start) / 1 h + 0.5, 0)"}
  hourly_temperatures:
    label: hourly combustion temperatures
    is: >-
      [mean(row.combustion_temperature for row in period.while_loading if hour_of(row, period) == hour)
       for period in periods for hour in distinct(hour_of(row, period) for row in period.while_loading)]

results:
  emission_rate:
    label: emission rate
    sections: ["60.503(c)(3)"]
    when: by_mass
    unit: mg/L
    round: 3 digits
    interpretations: [equations]
    is: organic_mass / gasoline_loaded
  highest_average:
    label: highest three-hour average
    sections: ["60.502a(b)(2)"]
    when: by_concentration
    type: concentration
    unit: ppm
    round: 0 decimals
    worse_when: higher
    interpretations: [rolling-average]
    is: highest_mean if analyzer.gas == "propane" else highest_mean * (gas_density / in_unit(propane_density, "mg/scm"))
  highest_pressure:
    label: highest loading pressure
    sections: ["60.503(d)(2)"]
    when: pressure_due
    unit: inH2O
    round: 1 decimal
    worse_when: neither
    is: highest_peak
  operating_temperature:
    label: operating limit for the combustion temperature
    sections: ["60.503a(c)(8)"]
    when: follows_503a and burns and not given_or(processor.monitored_as_flare, false)
    unit: degF
    round: 0 decimals
    worse_when: neither
    is: min(rolling_means(hourly_temperatures, 3))
  organic_mass:
    label: organic compounds emitted
    sections: ["60.503(c)(3)"]
    when: by_mass
    intermediate: true
    unit: kg
    is: emitted
  exhaust_volume:
    label: total exhaust volume
    sections: ["60.503(c)(5)"]
    when: by_mass
    intermediate: true
    unit: scf
    round: 0 decimals
    is: exhausted
  gasoline_loaded:
    label: total gasoline
    sections: ["60.503(c)(7)"]
    when: by_mass
    intermediate: true
    unit: gal
    round: 0 decimals
    is: loaded
