# The test as a whole, and the processing unit's vents.
define:
  absolute_pressure: {unit: inHg, is: incinerator.inlet_absolute_pressure if incinerating else barometric_pressure}
  metered_volume:
    label: volume metered
    unit: ft3
    is: >-
      incinerator.inlet_volume if incinerating
      else sum(vent.volume for vent in processor.vents) if by_vent else processor.volume
  # Gasoline displaces its own volume of vapor. A recovery unit lets out the air in that, and an incinerator takes all.
  # A list of one vent may lack its twin.
  least_share_metered:
    type: percent
    is: 60 % if incinerating else 50 % if by_vent and count(processor.vents) < 2 else 40 %
  usual_share_metered: {type: percent, is: 100 % if incinerating else 70 %}
  highest_flow:
    is: >-
      flowmeter.capacity if incinerating
      else sum(vent.peak_flow for vent in processor.vents) if by_vent else processor.peak_flow
  mean_flow: {unit: cfh, is: metered_volume / test_period}
  one_stream: incinerating or not by_vent
  average_hc:
    label: average hydrocarbon concentration
    is: incinerator.exhaust_hc if incinerating else processor.hc
  average_temperature: incinerator.inlet_temperature if incinerating else processor.temperature
  credible_temperature: {takes: [temperature], is: thermocouple.lowest <= temperature <= 130 degF}
  vent_hc_seen: {takes: [vent], is: vent.hc > 30 ppm or non_detect(vent.hc)}
  loaded_in_a_day: {label: gasoline loaded in a day, unit: gal/day, is: "loaded / max(test_period, 24 h)"}

rules:
  # An incinerator's inlet may stand 2 psi over the barometer.
  - include: oregon-site-checks
    with:
      pressure: absolute_pressure
      highest: (35.5 inHg if incinerating else 31.5 inHg)
      at_sea_level: {barometric_pressure: 29.92 inHg, incinerator.inlet_absolute_pressure: 29.92 inHg}
      pressure_sections: ["5.3.2", "6.3.1", "7.2.6"]
      leak_sections: ["4.2", "5.2.6"]

  - id: one-sort-of-test
    origin: cross_check
    sections: ["4.1"]
    title: The record holds one kind of test
    found: The record holds measurements of another kind of test
    require: not (given(processor.hc) or by_vent) if incinerating else not given(incinerator.exhaust_hc)
    met: the measurements are all of one kind of test
    not_met: the record has figures of both a processor's vent and an incinerator, and only one of them is judged
    remedy: Check the kind of test, and give each test a record of its own.

  - id: vapor-metered
    origin: cross_check
    sections: ["5.3.2", "6.3.1", "7.3.1"]
    title: The gas metered suits the gasoline loaded
    found: The gas metered is out of proportion to the gasoline loaded
    only_if_given: true
    require: least_share_metered <= metered_volume / loaded <= 300 %
    met: the gas metered is {metered_volume / loaded * 100 %} of the volume that the gasoline displaced
    not_met: >-
      the gasoline displaced {loaded | ft3} of vapor, but {metered_volume} were metered. About {usual_share_metered} of
      it usually reaches the meter
    other_reading:
      says: with the usual proportion of gas to gasoline
      set: {loaded: metered_volume / usual_share_metered}
    remedy: Check both volumes and their units. Look for a vent that was left out, a bypass or a stalled meter.

  - id: mean-flow
    origin: cross_check
    sections: ["5.1.1", "7.1.1"]
    title: The average flow is no more than the highest possible
    found: The average flow is more than the peak flow, or the meter's capacity
    when: end > start
    only_if_given: true
    # The tenth allows for the difference between actual and standard cubic feet.
    require: in_unit(mean_flow, "cfh") <= 1.1 * in_unit(highest_flow, "scfh")
    met: the average flow was {mean_flow}
    not_met:
      - {when: incinerating, say: "the average flow was {mean_flow}, but the meter can take only {highest_flow}"}
      - the average flow was {mean_flow}, but the peak flow is given as only {highest_flow}
    does_not_apply: the test period has no length
    remedy: Check the volume and the flow. A meter that is run past its capacity reads low.

  - id: temperature-on-scale
    origin: cross_check
    sections: ["5.1.5", "7.1.11"]
    title: The average temperature is credible
    found: The average temperature is hard to believe
    when: one_stream
    only_if_given: true
    require: credible_temperature(average_temperature)
    met: the average temperature was {average_temperature}
    not_met: the average temperature is given as {average_temperature}, which is unusual for gas at a meter
    does_not_apply: &several the vents are judged one by one
    other_reading:
      says: with the gas at standard temperature
      set: {processor.temperature: 68 degF, incinerator.inlet_temperature: 68 degF}
    remedy: &temperature Check the temperature and its unit. Write °F or °C, and not degrees Rankine.

  - id: concentration-on-scale
    origin: cross_check
    sections: ["5.1.4", "7.1.2"]
    title: The average concentration lies within the analyzer's range
    found: An average concentration is at the top of the analyzer's range
    only_if_given: true
    require: (average_hc if one_stream else max(vent.hc for vent in processor.vents)) < analyzer_range
    met: the analyzer reads to {limit}, and the concentration was {value}
    not_met: the concentration is given as {value}, and the analyzer reads only to {limit}
    remedy: An analyzer at the top of its range reads low. Repeat the test on a higher range.

  - id: hydrocarbon-seen
    origin: cross_check
    sections: ["5.3.3", "6.3.2", "7.3.3"]
    title: The vent or the exhaust shows some hydrocarbon
    found: The gas shows too little hydrocarbon to be believed
    only_if_given: true
    require: >-
      incinerator.exhaust_hc > 3 ppm or non_detect(incinerator.exhaust_hc) if incinerating
      else all(vent_hc_seen(vent) or vent.volume == 0 ft3 for vent in processor.vents) if by_vent
      else vent_hc_seen(processor)
    met: the analyzer's reading is one that a working unit could give
    not_met:
      - when: one_stream
        say: "the concentration is given as {average_hc}, as an analyzer that was not sampling would read"
      - the concentration in {vent} is given as {vent.hc}, as an analyzer that was not sampling would read
    remedy: >-
      Check the unit, and show from the recorder's chart that the analyzer was sampling. If nothing was detected, give
      the detection limit, as in "<5 ppm".

  - id: vent-temperature-credible
    origin: cross_check
    sections: ["5.1.5"]
    title: The temperature of each of several vents is credible
    found: A vent's average temperature is hard to believe
    for_each: vent in processor.vents
    when: not one_stream
    only_if_given: true
    require: credible_temperature(vent.temperature)
    met: the average temperature was {vent.temperature}
    not_met: the average temperature is given as {vent.temperature}, which is unusual for gas at a meter
    does_not_apply: &one the record does not list several vents
    other_reading: {says: with the gas at standard temperature, set: {vent.temperature: 68 degF}}
    remedy: *temperature

  - id: vents-not-copied
    origin: cross_check
    sections: ["5.3.2", "6.3.1"]
    title: No two vents have the same figures
    found: Two vents have the same figures
    for_each: vent in processor.vents
    when: not one_stream
    only_if_given: true
    require: count([other for other in processor.vents if other.volume == vent.volume and other.hc == vent.hc]) <= 1
    met: its figures repeat those of no other vent
    not_met: another vent has the same volume and the same concentration, so one may be a copy
    does_not_apply: *one
    remedy: Check each vent's figures against its own meter and chart.

  - id: vents-share-the-flow
    origin: cross_check
    sections: ["5.3.2", "6.3.1"]
    title: Each of several vents took a fair share of the flow
    found: One vent let out far less than another
    for_each: vent in processor.vents
    when: not one_stream
    only_if_given: true
    require: 2 * vent.volume >= max(other.volume for other in processor.vents)
    met: it let out {vent.volume} of the {metered_volume} metered
    not_met: it let out only {vent.volume}, while another vent let out {limit}. Beds that take turns pass about the same
    does_not_apply: *one
    other_reading:
      says: with as much gas from this vent as from the other
      set: {vent.volume: max(other.volume for other in processor.vents)}
    remedy: Show that this vent's meter ran throughout the test, or explain why it took less of the flow.

  - id: vents-match-totals
    origin: cross_check
    sections: ["5.3.2", "6.3.1"]
    title: Totals given beside the vents follow from them
    found: The unit's totals do not follow from its vents
    when: not one_stream and given(processor.volume) and given(processor.hc)
    only_if_given: true
    require: abs(processor.volume * processor.hc / sum(vent.volume * vent.hc for vent in processor.vents) - 1) <= 2 %
    met: the totals agree with the vents
    not_met: >-
      the unit's {processor.volume} at {processor.hc} do not agree with the figures of its vents, which are the ones
      used
    does_not_apply: the record does not give both totals and several vents
    other_reading: {says: with the totals in place of the vents, set: {by_vent: "false"}}
    remedy: Check that every vent is listed, and correct the totals or leave them out.

  - id: throughput-credible
    origin: cross_check
    sections: ["5.2.11", "7.2.8"]
    title: The daily throughput suits the gasoline loaded in the test
    found: The test loaded far more than the stated daily throughput
    when: into_delivery_tanks and given(daily_throughput)
    only_if_given: true
    require: loaded_in_a_day <= 2 * daily_throughput
    met: the test loaded {loaded}, and the daily throughput is {daily_throughput}
    not_met: >-
      the daily throughput is given as {daily_throughput}, but the test loaded {loaded} in {test_period}. Too low a
      figure would lift Oregon's limit
    does_not_apply: no limit depends on the daily throughput
    other_reading: {says: with the throughput of the test day, set: {daily_throughput: loaded_in_a_day}}
    remedy: Check the thirty-day average and its unit.

  - id: destination-credible
    origin: cross_check
    sections: ["4.1"]
    title: No limit is lifted by calling it a test of fixed roof tanks
    found: Delivery tanks were filled in what is called a test of fixed roof tanks
    when: into_fixed_roof_tanks and given(standards)
    only_if_given: true
    require: count(trucks) < 1
    met: no delivery tank is listed
    not_met: >-
      the gasoline is said to have gone into fixed roof tanks, which lifts the limits on loading delivery tanks. Yet the
      record lists such loadings
    does_not_apply: no set of limits is named in a test of fixed roof tanks
    other_reading: {says: with the gasoline counted as loaded into delivery tanks, set: {into_delivery_tanks: "true"}}
    remedy: Check the kind of test, and where the gasoline went.

  # Gasoline displaces its own volume of vapor, and at 70 % as propane that is about 11 lb/kgal.
  - id: limit-credible
    origin: cross_check
    sections: ["5.3.3", "6.3.2", "7.3.3"]
    title: The permit's limit is one that a terminal could exceed
    found: The permit's limit is too high to be believed
    when: given(limits.emission_factor.at_most)
    require: limits.emission_factor.at_most < 10 lb/kgal
    met: the permit's limit is {value}
    not_met: the permit's limit is given as {value}, but loading with no control at all emits only about {limit}
    does_not_apply: the record gives no permit's limit on the emission factor
    remedy: Check the limit's unit against the permit. It may be in mg/L.
