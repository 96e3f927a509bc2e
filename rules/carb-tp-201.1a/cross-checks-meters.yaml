# Our own checks of each vent's meter. They look at steps of 10 s or more, as in shorter ones it may not tick.
define:
  spaced_readings: {for_each: vent in vents, label: readings, is: "spaced(vent.test_readings, least_spacing)"}
  spaced_steps: {for_each: vent in vents, label: readings, is: pairs(vent.spaced_readings)}
  minute_steps: {for_each: vent in vents, label: readings, is: "pairs(spaced(vent.spaced_readings, 1 min))"}
  # A meter that counts whole cubic feet may be logged with zeros after the point.
  counts_whole_feet:
    for_each: vent in vents
    is: count(vent.outward) >= 8 and all(row.meter == round(row.meter, 0) for row in vent.spaced_readings)
  tick:
    for_each: vent in vents
    is: 1 ft3 if vent.counts_whole_feet else min(last_digit(row.meter) for row in vent.spaced_readings)
  # A coarse meter's flow shows only over steps long enough for several ticks.
  least_flow_step:
    for_each: vent in vents
    is: >-
      min(8 * vent.tick / max(flow_in(vent, step) for step in vent.minute_steps), transfer_time / 4)
      if transfer_is_timed and count(vent.minute_steps) > 3
        and any(advance(vent, step) > 0 ft3 for step in vent.minute_steps)
      else 0 s
  flow_steps:
    {for_each: vent in vents, label: readings, is: "pairs(spaced(vent.spaced_readings, vent.least_flow_step))"}
  level_steps:
    for_each: vent in vents
    label: readings
    is: "pairs(spaced(vent.spaced_readings, max(vent.least_flow_step, 1 min)))"
  flow_in: {takes: [vent, step], unit: cfm, is: "advance(vent, step) / gap(step)"}
  pressure_in: {takes: [step], is: "mean([step.earlier.pressure, step.later.pressure])"}
  least_pressure_in: {takes: [step], is: "min(step.earlier.pressure, step.later.pressure)"}
  volume_in: {takes: [vent, steps], is: "sum(abs(advance(vent, step)) for step in steps)"}
  outward: {for_each: vent in vents, is: "[step for step in vent.spaced_steps if advance(vent, step) > 0 ft3]"}
  inward: {for_each: vent in vents, is: "[step for step in vent.spaced_steps if advance(vent, step) < 0 ft3]"}
  outflow: {for_each: vent in vents, is: "volume_in(vent, vent.outward)"}
  highest_flow: {for_each: vent in vents, is: "max(flow_in(vent, step) for step in vent.flow_steps)"}
  first_flow: {for_each: vent in vents, is: "max(flow_in(vent, first(vent.spaced_steps)), 0 cfm)"}
  # Near enough for an other reading, which takes the gas to be at standard conditions.
  mass_at:
    takes: [vent, volume, concentration]
    is: hydrocarbon_mass(in_unit(volume, "ft3") * 1 scf, concentration, molecular_weight(vent.calibration_gas))
  starting_flow: {label: flow at which a typical meter starts to turn, sections: ["8.1.2"], is: 30 cfh}

  # The steps in which gas plainly flowed show the pressure at which it does.
  clear_flow_steps:
    for_each: vent in vents
    is: >-
      [step for step in vent.flow_steps
       if advance(vent, step) > 4 * vent.tick and flow_in(vent, step) >= 25 % * vent.highest_flow]
  strong_steps:
    for_each: vent in vents
    is: '[step for step in vent.clear_flow_steps if flow_in(vent, step) >= 60 % * vent.highest_clear_flow]'
  highest_clear_flow: {for_each: vent in vents, is: "max(flow_in(vent, step) for step in vent.clear_flow_steps)"}
  flow_began: {for_each: vent in vents, is: first(vent.clear_flow_steps).earlier.time}
  flow_ended: {for_each: vent in vents, is: last(vent.clear_flow_steps).later.time}
  strong_pressure: {for_each: vent in vents, is: mean(pressure_in(step) for step in vent.strong_steps)}
  # A valve may hold somewhat more before it opens than it does once open.
  pressure_needing_flow: {for_each: vent in vents, is: 120 % * vent.strong_pressure + 0.1 inH2O}
  held_pressure:
    {for_each: vent in vents, is: max(row.pressure for row in vent.spaced_readings if row.time <= vent.flow_began)}
  open_pressure:
    for_each: vent in vents
    is: >-
      max(min(pressure_in(step) for step in vent.clear_flow_steps), min(vent.held_pressure, vent.pressure_needing_flow))
      + 0.1 inH2O
  # An open valve holds the pressure level. So a level pressure in mid-transfer should come with a level flow.
  level_pressure: {for_each: vent in vents, is: min(step.later.pressure for step in vent.strong_steps) - 0.1 inH2O}
  level_stalls:
    for_each: vent in vents
    is: >-
      [step for step in vent.level_steps
       if vent.inside_system and step.earlier.time > vent.flow_began and step.later.time <= earliest_end
         and abs(step.later.pressure - step.earlier.pressure) <= 0.05 inH2O
         and least_pressure_in(step) >= vent.level_pressure and flow_in(vent, step) < 35 % * vent.highest_clear_flow]
  # Behind a shut valve, a delivery raises the pressure. If it falls instead, gas is leaving.
  falls_with_little_flow:
    takes: [vent, step]
    is: >-
      vent.inside_system and step.earlier.time > vent.flow_began and step.later.time <= earliest_end
      and step.later.pressure < step.earlier.pressure
      and any(flowing.later.pressure + 0.1 inH2O < step.later.pressure
              and 40 % * flow_in(vent, flowing) > flow_in(vent, step) for flowing in vent.clear_flow_steps)
  stalls:
    for_each: vent in vents
    is: >-
      [step for step in vent.flow_steps
       if advance(vent, step) + 2 * vent.tick < 50 % * vent.highest_clear_flow * gap(step)
         and (vent.at_sleeve or least_pressure_in(step) > vent.pressure_needing_flow
              or falls_with_little_flow(vent, step)
              or (step.earlier.time >= vent.flow_ended and least_pressure_in(step) > vent.open_pressure
                  and flow_in(vent, step) < 5 % * vent.highest_flow)
              or any(level.earlier.time <= step.earlier.time < level.later.time for level in vent.level_stalls))]
  stalled_time: {for_each: vent in vents, is: sum(gap(step) for step in vent.stalls)}
  valve_pressure:
    for_each: vent in vents
    is: 105 % * vent.valve_setting if given(vent.valve_setting) else 0.2 inH2O if vent.at_processor else 2 inH2O
  steps_over_setting:
    for_each: vent in vents
    is: "[step for step in vent.spaced_steps if vent.at_sleeve or least_pressure_in(step) > vent.valve_pressure]"
  relieving_steps:
    for_each: vent in vents
    is: >-
      [step for step in vent.minute_steps
       if step.later.time <= earliest_end and abs(step.later.pressure - step.earlier.pressure) <= 0.05 inH2O
         and given(vent.valve_setting) and least_pressure_in(step) > 80 % * vent.valve_setting]
  # A processor that stands idle cannot enrich the gas in its own exhaust.
  exhaust_enriched:
    for_each: vent in vents
    is: vent.at_processor and vent.spaced_peak_hc > 2 * vent.first_in_test.hc + floor_of(vent.its_analyzers)

  meter_rating: {for_each: vent in vents, label: meter's rating, is: meter_with(vent.meter).rating}
  # No step of a long table is passed over, since one misread total adds to the mass.
  steps_beyond_rating:
    for_each: vent in vents
    is: >-
      [step for step in vent.steps
       if abs(change(step)) > vent.rating_allowance
         and abs(advance(vent, step)) > vent.meter_rating * gap(step) + vent.rating_allowance]
  rating_allowance: {for_each: vent in vents, is: vent.meter_rating * 1 s + vent.tick}
  reversals:
    for_each: vent in vents
    is: "[step for step in vent.inward if vent.at_sleeve or least_pressure_in(step) > 0.05 inH2O]"
  # A figure in the wrong one of two units is far too small. Gas is not metered in gallons, nor hydrocarbon read in ppb.
  in_gallons: {for_each: vent in vents, is: 'written_in(vent.first_in_test.meter, "gal")'}
  in_ppb: {for_each: vent in vents, is: 'written_in(vent.first_in_test.hc, "ppb") and vent.peak_hc < 50 ppm'}
  vents_in_odd_units: "[vent for vent in vents if vent.in_gallons or vent.in_ppb]"
  inlet_in_gallons: incinerator_tested and any(written_in(row.inlet_volume, "gal") for row in vapor_intervals)
  mass_in_usual_units:
    for_each: vent in vents
    is: >-
      (mass_at(vent, vent.outflow, vent.peak_hc * (1 ppm / 1 ppb)) if vent.in_ppb else vent.vented_mass)
      * (1 ft3 / 1 gal if vent.in_gallons else 1)
  mass_lost_to_units: >-
    sum(vent.mass_in_usual_units - vent.vented_mass for vent in vents_in_odd_units)
    + (incinerator_mass * (1 ft3 / 1 gal) - incinerator_mass if inlet_in_gallons else 0 lb)
  meter_signature:
    for_each: vent in vents
    is: sum(in_unit(advance(vent, step), "ft3") * in_unit(advance(vent, step), "ft3") for step in vent.spaced_steps)

rules:
  - id: meter-moved
    origin: cross_check
    sections: ["8.1.1(1)"]
    title: The meter turned at a vent that shows signs of flow
    found: A meter stood still though its vent shows signs of flow
    for_each: vent in vents
    when: count(vent.steps_over_setting) > 0 or count(vent.relieving_steps) > 0 or vent.exhaust_enriched
    only_if_given: true
    require: vent.highest_flow >= 20 % * starting_flow
    met: its meter showed up to {vent.highest_flow | cfm}
    not_met:
      - when: vent.at_sleeve
        say: its meter showed no more than {vent.highest_flow | cfm}, though a sleeve is swept all the time
      - when: vent.exhaust_enriched
        say: >-
          its concentration rose from {vent.first_in_test.hc} to {vent.spaced_peak_hc}, but its meter showed no more
          than {vent.highest_flow | cfm}
      - its pressure reached {vent.peak_vent_pressure}, but its meter showed no more than {vent.highest_flow | cfm}
    does_not_apply: its pressure was low enough for its valve to have stayed shut
    remedy: Show that the meter had not jammed. If the valve stayed shut, give the pressure at which it opens.

  - id: meter-kept-turning
    origin: cross_check
    sections: ["8.1.1(1)"]
    title: The meter kept turning while the pressure held
    found: A meter stopped or slowed while gas should have flowed
    for_each: vent in vents
    when: count(vent.clear_flow_steps) > 0
    only_if_given: true
    require: count(vent.stalls) <= 0
    met: its meter turned whenever the pressure was as high as when gas flowed
    not_met:
      - when: vent.at_sleeve
        say: >-
          its meter showed under half of the sleeve's flow for {vent.stalled_time}, from
          {first(vent.stalls).earlier.time}
      - >-
        its meter showed little or no flow for {vent.stalled_time}, from {first(vent.stalls).earlier.time}. The pressure
        reached {max(step.later.pressure for step in vent.stalls)}, and gas had flowed at less
    does_not_apply: its meter shows too little flow to compare with its pressure
    other_reading:
      says: with the highest flow through that time
      set:
        vent.vented_mass: vent.vented_mass + mass_at(vent, vent.highest_flow * vent.stalled_time, vent.peak_hc)
    remedy: Show from the meter's differential gauge that it had not jammed, or repeat the test.

  - id: flow-within-rating
    origin: cross_check
    sections: ["5.1"]
    title: The flow stayed within the meter's rating
    found: A meter's total changes faster than its rating allows
    for_each: vent in vents
    only_if_given: true
    require: count(vent.steps_beyond_rating) <= 0
    met: its flow reached {vent.highest_flow | cfh}, and its meter is rated for {vent.meter_rating}
    not_met: >-
      its meter went from {first(vent.steps_beyond_rating).earlier.meter} to
      {first(vent.steps_beyond_rating).later.meter} at {first(vent.steps_beyond_rating).later.time}, faster than its
      rating of {vent.meter_rating} allows
    remedy: Check that reading. If the meter was reset, give a running total. If it rolled over, say at what total.

  - id: meter-direction
    origin: cross_check
    sections: ["5.1"]
    title: The meter never ran backwards under pressure
    found: A meter ran backwards while its vent was under pressure
    for_each: vent in vents
    only_if_given: true
    require: volume_in(vent, vent.reversals) <= 2 * vent.tick
    met: its meter never ran back, beyond its last digit, while gas was being pushed out
    not_met: its meter ran back by {value} while gas was being pushed out, first at {first(vent.reversals).later.time}
    other_reading:
      says: with that gas flowing out
      set:
        vent.vented_mass: vent.vented_mass + mass_at(vent, volume_in(vent, vent.reversals), vent.peak_hc)
    remedy: Check that the meter was not reversed or reset.

  - id: readings-copied
    origin: cross_check
    sections: ["8.1.1(9)"]
    title: Each vent has readings of its own
    found: Two vents have the same meter readings
    for_each: vent in vents
    when: count(vents) > 1 and vent.outflow > 20 * vent.tick
    only_if_given: true
    require: >-
      not any(other != vent and other.meter_signature == vent.meter_signature and other.outflow == vent.outflow
              for other in vents)
    met: no other meter advanced as its own did
    not_met: its meter advanced exactly as that of {other} did, reading for reading
    does_not_apply:
      - when: count(vents) > 1
        say: its meter hardly moved
      - there are no two vents to compare
    remedy: Supply each meter's own readings.

  - id: vapor-against-liquid
    origin: cross_check
    sections: ["11.5.1"]
    title: The vapor vented is credible for the gasoline delivered
    found: More vapor was vented than the delivery could displace
    only_if_given: true
    require: sum(vent.outflow for vent in vents if not vent.at_sleeve) <= 1.5 * delivery.volume
    met: "{value | ft3} was vented, and the delivery displaced {delivery.volume | ft3}"
    not_met: "{value | ft3} was vented, but the delivery displaced only {delivery.volume | ft3}"
    remedy: Check the meter's unit and multiplier, and the volume delivered.

  - id: usual-units
    origin: cross_check
    sections: ["11.2", "11.3"]
    title: Gas volumes and concentrations are in units that such instruments show
    found: A gas volume is in gallons, or a concentration in ppb
    only_if_given: true
    require: count(vents_in_odd_units) <= 0 and not inlet_in_gallons
    met: no gas volume is in gallons, and no vent's concentration is in ppb
    not_met:
      - when: first(vents_in_odd_units).in_gallons
        say: the meter of {first(vents_in_odd_units)} is given in gallons, but a gas meter usually counts cubic feet
      - the concentrations of {first(vents_in_odd_units)} are given in ppb, but such an analyzer reads ppm or percent
      - the incinerator's inlet volume is given in gallons, but a gas meter usually counts cubic feet
    other_reading:
      says: with those figures in cubic feet and ppm
      set:
        emission_factor: emission_factor + mass_per_thousand_gallons(mass_lost_to_units, delivery.volume)
    remedy: Check the unit against the instrument's dial, and give the figures as it shows them.
