define:
  displaced: {takes: [liquid], label: volume displaced, unit: scf, is: 'in_unit(liquid, "m3") * 1 scm'}
  exhaust_ratio: {label: ratio of exhaust to gasoline, is: exhausted / displaced(loaded)}
  # A recovery unit takes out at most the saturated vapor's share. A combustor adds several volumes of air.
  least_ratio: 3 if burns else 0.4
  usual_ratio: 30 if burns else 1
  loadings_total:
    for_each: period in periods
    label: gasoline of the loadings
    is: >-
      sum(loading.gasoline * (overlap(loading, period) / max(loading.end - loading.start, 1 s)) for loading in loadings)
  missed_loadings:
    label: loadings with too little exhaust
    is: >-
      [loading for period in periods for loading in loadings
       if loading.start >= period.start and loading.end <= period.end
       and sum(each.volume for each in period.flows if each.end > loading.start and each.start < loading.end)
           < 0.75 * least_ratio * displaced(loading.gasoline)]
  still_flows:
    {for_each: period in periods, is: "joined([each for each in period.flows if each.volume == 0 scf])"}
  longest_still:
    label: longest time without exhaust
    unit: min
    is: max(max(run.duration for run in period.still_flows) for period in periods if count(period.still_flows) > 0)
  carbon_atoms: 4 if analyzer.gas == "butane" else 3
  carbon_found:
    label: share of the inlet's carbon that the exhaust accounts for
    type: percent
    is: >-
      sum(row.standard_volume * (row.co2 + carbon_atoms * row.hc) for period in periods for row in period.table_rows)
      / (carbon_atoms * sum(row.inlet_volume * row.inlet_hc for period in periods for row in period.table_rows))

rules:
  - id: some-exhaust
    origin: cross_check
    impossible: true
    sections: ["60.503(c)(5)"]
    title: Loading drove gas through the exhaust
    found: No exhaust was measured
    when: by_mass
    require: exhausted > 0 scf
    met: the exhaust was measured
    not_met: gasoline was loaded, but no interval has any exhaust
    does_not_apply: &no_volume the processor is held to a concentration
    remedy: Check the meter and the volumes.

  - id: exhaust-matches-gasoline
    origin: cross_check
    sections: ["60.503(c)(5)"]
    title: There is enough exhaust for the gasoline loaded
    found: There is too little exhaust for the gasoline loaded
    when: by_mass and exhausted > 0 scf
    require: exhaust_ratio >= least_ratio
    met: the exhaust is {value} times the gasoline's volume
    not_met: the exhaust is only {value} times the gasoline's volume, where we expect {limit} or more
    does_not_apply: *no_volume
    other_reading: {says: with a full volume of exhaust, set: {emitted: emitted * (usual_ratio / exhaust_ratio)}}
    remedy: Check the units of the exhaust and the gasoline, and look for a leak or a bypass ahead of the meter.

  - id: exhaust-not-excessive
    origin: cross_check
    sections: ["60.503(c)(5)"]
    title: The exhaust is not too much for the gasoline loaded
    found: There is too much exhaust for the gasoline loaded
    when: by_mass
    require: exhaust_ratio <= 5 * usual_ratio
    met: the exhaust is {value} times the gasoline's volume
    not_met: the exhaust is {value} times the gasoline's volume, where we expect {limit} at most
    does_not_apply: *no_volume
    other_reading: {says: with a usual volume of exhaust, set: {emitted: emitted * (usual_ratio / exhaust_ratio)}}
    remedy: Check the units, and that each interval gives its own volume and not the meter's dial.

  - id: meter-follows-loadings
    origin: cross_check
    sections: ["60.503(c)(5)"]
    title: The meter ran during each loading
    found: The meter missed much of a loading
    when: by_mass and not processor.vapor_holder and timed_loadings
    only_if_given: true
    require: count(missed_loadings) == 0
    met: each loading shows in the exhaust
    not_met: too little exhaust was measured in {value} of the loadings, beginning with {first(missed_loadings)}
    does_not_apply: the exhaust cannot be matched with single loadings
    other_reading:
      says: with their vapor at the highest concentration
      set:
        emitted: emitted + mass_of(usual_ratio * displaced(sum(each.gasoline for each in missed_loadings)), highest_hc)
    remedy: Check the meter's readings and the loadings' times.

  - id: meter-keeps-running
    origin: cross_check
    sections: ["60.503(c)(5)"]
    title: The meter did not stand still for long
    found: The meter stood still for a long time
    when: >-
      by_mass and not processor.vapor_holder and any(count(period.still_flows) > 0 for period in periods)
      and not (timed_loadings and all(given(loading.gasoline) for loading in loadings))
    require: longest_still <= 45 min
    met: the meter stood still for {value} at most
    not_met: the meter stood still for {value}, and the record does not show that the racks were idle
    does_not_apply: no pause of the meter is unexplained
    other_reading:
      says: with that time as bad as the worst interval
      set: {emitted: emitted + worst_mass * (longest_still / 5 min)}
    remedy: Supply the times and gallons of the loadings.

  - id: gasoline-from-loadings
    origin: cross_check
    sections: ["60.503(c)(7)"]
    title: The gasoline total follows from the loadings
    found: The gasoline total does not follow from the loadings
    for_each: period in periods
    when: by_mass
    only_if_given: true
    require: abs(period.gasoline - period.loadings_total) <= 2 % * period.gasoline
    met: the total of {period.gasoline} agrees with the loadings
    not_met: the total is {period.gasoline | gal}, but the loadings within the period come to {period.loadings_total}
    does_not_apply: *no_volume
    other_reading: {says: with the gasoline of the loadings, set: {period.gasoline: period.loadings_total}}
    remedy: List every loading, and count only the gasoline that was loaded during the test.

  - id: loadings-in-turn
    origin: cross_check
    sections: ["60.503(c)(7)"]
    title: Each position loaded one tank at a time
    found: The times of the loadings cannot all be right
    when: timed_loadings
    only_if_given: true
    require: >-
      all(loading.end >= loading.start for loading in loadings)
      and not any(one.position == other.position and one != other and overlap(one, other) > 1 min
                  for one in loadings for other in loadings)
    met: no two loadings overlap at one position
    not_met:
      - {when: not holds1, say: "{loading} ends before it starts"}
      - "{one} and {other} overlap at the same position"
    does_not_apply: the record does not give the times of the loadings
    remedy: Correct the times, and list each loading once.

  - id: carbon-balances
    origin: cross_check
    sections: ["60.503(c)(5)"]
    title: The exhaust accounts for the carbon that was burned
    found: The exhaust does not account for the carbon that was burned
    when: burns
    only_if_given: true
    require: carbon_found >= 90 %
    met: the exhaust holds {value} of the inlet's carbon
    not_met: the exhaust holds only {value} of the inlet's carbon, so its volume seems too small
    does_not_apply: the processor burns nothing
    other_reading: {says: with exhaust enough for all the carbon, set: {emitted: emitted / carbon_found}}
    remedy: Work the carbon balance again, and count every carbon atom of the calibration gas.

  - id: barometer-credible
    origin: cross_check
    sections: ["60.503(c)(5)"]
    title: The barometer's readings are credible
    found: The barometer's readings are not credible
    for_each: period in periods
    when: by_mass
    only_if_given: true
    require: all(22 inHg <= each <= 32 inHg for each in [period.barometer_start, period.barometer_end])
    met: the barometer read {period.barometer_start} and {period.barometer_end}
    not_met: the barometer read {period.barometer_start} and {period.barometer_end}, which no terminal is likely to see
    does_not_apply: *no_volume
    other_reading:
      {says: at sea-level pressure, set: {period.barometer_start: 29.92 inHg, period.barometer_end: 29.92 inHg}}
    remedy: Check the readings and their unit.
