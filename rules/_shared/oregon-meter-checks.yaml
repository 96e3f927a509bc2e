about: >-
  Cross-checks on each vent's gas meter in Oregon's Methods 30 and 31. They need oregon-vent-readings
  and oregon-loading-conditions.
takes:
  when: when the test has loadings.
  volume_sections: the equations for the vented volume.
  reading_sections: the steps that take readings during a loading.
  usual_valve: the pressure at which a vent's valve is taken to open, unless the record says.
defaults: {when: ""}
body:
  define:
    volume_slack:
      for_each: &vents loading in loadings, vent in loading.vents
      label: allowance for the sample and for rounding
      is: given_or(vent.sample_volume, 0 ft3) + min(last_digit(vent.volume), 1 ft3)

    # Air comes in only under a vacuum. A meter that falls on the whole needs a reading of one.
    # Where only the tank shows a vacuum, the vent's gas must also be lean, as air that is drawn in makes it.
    pressure_at: {takes: [vent, reading], is: "given_or(reading.pressure, vent.usual_pressure)"}
    least_pressure_in:
      takes: [vent, step]
      is: min(pressure_at(vent, step.earlier), pressure_at(vent, step.later))
    under_vacuum:
      takes: [loading, vent, step]
      is: >-
        clear_vacuum(least_pressure_in(vent, step))
        or shows_vacuum(loading, least_pressure_in(vent, step)) and vent.hc <= 0.5 * loading.vapor_return.hc
    read_above:
      takes: [step, level]
      is: >-
        given(step.earlier.pressure) and given(step.later.pressure)
        and min(step.earlier.pressure, step.later.pressure) > level
    falling_steps:
      for_each: *vents
      is: "[step for step in vent.steps if drawn_in(vent, step) > 0 ft3]"
    ran_backward:
      for_each: *vents
      is: sum(drawn_in(vent, step) for step in vent.falling_steps) > vent.outflow
    unexplained_fall:
      for_each: *vents
      label: fall of the meter without a vacuum
      unit: ft3
      is: >-
        sum(drawn_in(vent, step) for step in vent.falling_steps
            if (not under_vacuum(loading, vent, step) if vent.ran_backward else read_above(step, 0 inH2O)))

    # The longest stop of a meter that had begun to turn, as far as it falls within the loading.
    stops:
      for_each: *vents
      is: '[run for run in steady_runs(vent.readings, "meter") if loading.start < run.start < loading.end]'
    stop_length:
      for_each: *vents
      label: longest stop of the meter
      is: max(min(run.end, loading.end) - run.start for run in vent.stops)
    stopped_at:
      for_each: *vents
      is: min(run.start for run in vent.stops if min(run.end, loading.end) - run.start >= vent.stop_length)
    missed_in_stop:
      for_each: *vents
      unit: ft3
      is: vent.loading_outflow * (vent.stop_length / (loading.end - loading.start - vent.stop_length))
    pressures_between:
      takes: [vent, after, until]
      is: "[reading.pressure for reading in vent.readings if given(reading.pressure) and after < reading.time <= until]"
    running_pressures: {for_each: *vents, is: "pressures_between(vent, loading.start, vent.stopped_at)"}
    stopped_pressures:
      for_each: *vents
      is: pressures_between(vent, vent.stopped_at, vent.stopped_at + vent.stop_length)
    stop_has_pressures:
      for_each: *vents
      is: min(count(vent.running_pressures), count(vent.stopped_pressures)) > 0
    # The step in which the meter stopped is left out, since it is short either way.
    flows_before_stop:
      for_each: *vents
      is: "[let_out(vent, step) for step in vent.steps if step.later.time < vent.stopped_at]"
    flow_died_away:
      for_each: *vents
      is: >-
        any(last(vent.flows_before_stop) + vent.meter_digit <= 0.8 * flow for flow in vent.flows_before_stop)
    pressure_held:
      for_each: *vents
      is: >-
        vent.stop_has_pressures
        and median(vent.stopped_pressures) > max(median(vent.running_pressures) - 0.2 inH2O, 0 inH2O)
    # The tank had little pressure left when the loading ended, and the vent held more than that afterward.
    held_shut:
      for_each: *vents
      is: vent.usual_pressure > 0.1 inH2O and loading.vapor_return.pressure <= min(vent.usual_pressure, 1 inH2O)
    valve_closed:
      for_each: *vents
      is: >-
        median(vent.stopped_pressures) <= 0.9 * median(vent.running_pressures) if vent.stop_has_pressures
        else vent.flow_died_away or vent.held_shut or clear_vacuum(vent.usual_pressure)

    time_before_reading:
      for_each: *vents
      label: time before the first reading
      is: first(vent.readings).time - loading.start
    missed_before_reading:
      for_each: *vents
      unit: ft3
      is: vent.loading_outflow * (vent.time_before_reading / max(loading.end - first(vent.readings).time, 0 s))

    manometer_error: {label: error between two readings of a manometer, is: 0.2 inH2O}
    stated_opening:
      for_each: *vents
      label: pressure at which the vent opens
      is: given_or(vent.valve_setting, ${usual_valve})
    flow_pressures:
      for_each: *vents
      label: pressures at which the vent clearly flowed
      is: >-
        [max(step.earlier.pressure, step.later.pressure) for step in vent.steps
         if read_above(step, 0 inH2O) and let_out(vent, step) > vent.meter_digit]
    # A valve that passed gas in another loading opens no higher than it did then, whatever its setting.
    openings_seen:
      for_each: *vents
      is: >-
        [median(twin.flow_pressures) + manometer_error for other in loadings for twin in other.vents
         if other != loading and squeezed(twin.name) == squeezed(vent.name) and count(twin.flow_pressures) > 1]
    # A valve may hold a tenth over its setting. That is believed only of a meter that turned in this loading.
    opens_at:
      for_each: *vents
      label: pressure at which the vent opens
      is: >-
        1.1 * vent.stated_opening if vent.loading_outflow > 3 * vent.meter_digit
        else min(vent.stated_opening, min(vent.openings_seen)) if count(vent.openings_seen) > 0
        else vent.stated_opening
    # At any pressure over this the meter stood still.
    flowed_at:
      for_each: *vents
      label: highest pressure at which the meter turned
      is: >-
        max(max(vent.opens_at, step.later.pressure + manometer_error)
            if given(step.later.pressure) and step.later.meter != step.earlier.meter else vent.opens_at
            for step in vent.steps)
    # Only the tank's final pressure then tells what the vents had to hold.
    still_and_unread:
      for_each: loading in loadings
      is: >-
        all(vent.outflow <= vent.meter_digit and count(pressures_between(vent, loading.start, loading.end)) < 1
            for vent in loading.vents)

  rules:
    - id: vent-volume-supported
      origin: cross_check
      sections: ${volume_sections}
      title: Each vent's volume follows from its meter
      found: A vent's volume does not follow from its meter
      for_each: *vents
      when: ${when}
      require: abs(vent.volume - vent.outflow) < vent.volume_slack
      met: the volume of {vent.volume} agrees with the meter, which let out {vent.outflow}
      not_met: the volume is given as {vent.volume}, but the meter let out {vent.outflow} during the test
      other_reading: {says: with the volume from the meter, set: {vent.volume: vent.outflow}}
      remedy: >-
        Check the volume against the meter's readings. If it was corrected for the analyzer's sample, give the volume
        that the analyzer drew.

    - id: sample-volume-credible
      origin: cross_check
      sections: ${volume_sections}
      title: The correction for the analyzer's sample is credible
      found: The correction for the analyzer's sample is too large
      for_each: loading in loadings, vent in loading.vents if given(vent.sample_volume)
      when: ${when}
      only_if_given: true
      require: vent.sample_volume <= 10 cfh * (last(vent.readings).time - loading.start)
      met: the analyzer drew {vent.sample_volume}
      not_met: >-
        the analyzer is said to have drawn {vent.sample_volume}, where at most {limit | ft3} is usual in that time
      does_not_apply: no vent gives the volume that its analyzer drew
      other_reading: {says: without the correction, set: {vent.volume: vent.outflow}}
      remedy: Check the analyzer's flow rate and its unit.

    - id: meter-direction
      origin: cross_check
      sections: ${volume_sections}
      title: A meter ran backward only under a vacuum
      found: A meter ran backward with no vacuum to draw air in
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: vent.unexplained_fall <= vent.meter_digit
      met: the meter's direction agrees with the pressure
      not_met: the meter fell by {vent.unexplained_fall}, but the readings show no vacuum at the vent in that time
      other_reading:
        says: with that fall counted as vapor let out
        set:
          loading.vented_hydrocarbon: loading.vented_hydrocarbon + hydrocarbon_in(vent, vent.unexplained_fall)
      remedy: >-
        Check whether the readings were entered in reverse, or the meter was fitted backward. If air was drawn in,
        supply the pressures read during the loading.

    - id: meter-kept-turning
      origin: cross_check
      sections: ${reading_sections}
      title: No meter stopped while its vent was under pressure
      found: A meter stopped while its vent was under pressure
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: >-
        count(vent.stops) < 1 or vent.missed_in_stop <= 3 * vent.meter_digit
        or not vent.pressure_held
          and (vent.valve_closed or vent.missed_in_stop * vent.worst_hc <= spare_hydrocarbon(loading))
      met:
        - {when: holds1, say: the meter did not stop once it had begun to turn}
        - when: vent.valve_closed
          say: the meter stopped at {vent.stopped_at}, as the pressure or the flow fell away
        - the meter stood for {vent.stop_length}, too short a time to hide a failure
      not_met: >-
        the meter stood for {vent.stop_length} of the loading, from {vent.stopped_at}, and the readings show no fall in
        pressure to explain it
      other_reading:
        says: with the meter turning on at its earlier rate
        set:
          loading.vented_hydrocarbon: loading.vented_hydrocarbon + hydrocarbon_in(vent, vent.missed_in_stop)
      remedy: Supply the pressure chart for the loading. If the meter jammed, repair it and repeat the test.

    - id: meter-saw-open-valve
      origin: cross_check
      sections: ${reading_sections}
      title: Each meter turned while its vent's valve was open
      found: A meter stood still at a pressure that should open its vent
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: >-
        sum(step.later.time - step.earlier.time for step in vent.steps if read_above(step, vent.flowed_at)) < 2 min
        and not (loading.still_and_unread and loading.vapor_return.pressure > 1.1 * vent.opens_at)
      met: the meter did not stand still at a pressure over {vent.flowed_at}
      not_met:
        - when: not holds1
          say: the meter stood still for {value1} at a pressure over {vent.flowed_at}, at which the vent should be open
        - >-
          the meter did not turn, though the tank ended at {loading.vapor_return.pressure | inH2O} and the vent should
          open at {vent.opens_at}
      remedy: Give the setting of the vent's valve. If the meter jammed or was bypassed, repeat the test.

    - id: meter-saw-open-vent
      origin: cross_check
      sections: ${reading_sections}
      title: The meter of a vent with no valve turned under pressure
      found: A meter stood still on an open vent under pressure
      for_each: loading in loadings, vent in loading.vents if not given(vent.valve_setting)
      when: ${when}
      only_if_given: true
      require: >-
        not says(vent.valve_setting, "not applicable")
        or vent.outflow > vent.meter_digit or not any(read_above(step, 0.5 inH2O) for step in vent.steps)
      met: the meter's readings suit the pressure at the vent
      not_met: the meter did not turn, though the vent has no valve and was under pressure
      does_not_apply: every vent has a valve
      remedy: Give the setting of the vent's valve, if it has one. If the meter jammed or was bypassed, repeat the test.

    # The next two outlast a waiver of the rules on vents and on the first reading, as that gas is still not counted.
    - id: unmeasured-vent-weighed
      origin: cross_check
      sections: ${volume_sections}
      title: The efficiency counts every vent
      found: The efficiency leaves a vent out
      for_each: loading in loadings
      when: ${when}
      only_if_given: true
      require: count(loading.vents) >= system.vents
      met: every vent is counted
      not_met: the efficiency counts {value} of the {limit} vents, so it is too high unless the rest passed nothing
      remedy: Show that the other vents passed nothing, or repeat the test.

    - id: unmetered-start-weighed
      origin: cross_check
      sections: ${volume_sections}
      title: Each vent's volume covers the start of the loading
      found: A vent's volume leaves out the start of the loading
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: vent.time_before_reading <= slightly_late
      met: the meter was read at about the start
      not_met: what left the vent in the first {value} of the loading is not counted
      other_reading:
        says: with the vent flowing as fast in that time
        set:
          loading.vented_hydrocarbon: loading.vented_hydrocarbon + hydrocarbon_in(vent, vent.missed_before_reading)
      remedy: Supply the initial meter reading, or repeat the test.
