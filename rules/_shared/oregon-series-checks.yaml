about: >-
  Cross-checks on how the readings of Oregon's Methods 30 and 31 end, and on one loading against the others. They need
  oregon-vent-readings.
takes:
  when: when the test has loadings.
  reading_sections: the steps that take readings during a loading.
  follow_up_sections: the steps that take readings after it.
  ends_when_normal: whether `loading` is watched until the system is back to normal, and not for an hour.
  runs_on: whether the watch on `loading` is taken over by the next loading.
defaults: {when: ""}
body:
  define:
    ends_when_normal: {for_each: loading in loadings, is: "${ends_when_normal}"}
    runs_on: {for_each: loading in loadings, is: "${runs_on}"}
    last_step:
      for_each: &vents loading in loadings, vent in loading.vents
      is: last([step for step in pairs(vent.readings) if step.later.time > step.earlier.time])
    last_flow:
      for_each: *vents
      label: flow at the last reading
      unit: cfm
      is: let_out(vent, vent.last_step) / (vent.last_step.later.time - vent.last_step.earlier.time)
    # To the end of the hour; and for one more reading, if the tester called the system normal.
    unwatched:
      for_each: *vents
      label: time left unwatched
      is: max(loading.counted_until - last(vent.readings).time, 20 min if loading.ends_when_normal else 0 min)
    left_unmetered: {for_each: *vents, unit: ft3, is: vent.last_flow * vent.unwatched}
    # The last step's flow then came early in that step.
    pressure_spent:
      for_each: *vents
      is: >-
        shows_vacuum(loading, vent.last_step.later.pressure)
        or vent.last_step.later.pressure <= 0.1 inH2O
          and 3 * vent.last_flow <= vent.loading_outflow / (loading.end - loading.start)

    later_readings:
      for_each: *vents
      label: first readings of the vent in later loadings
      is: >-
        [first(twin.readings) for other in loadings for twin in other.vents
         if other.start > loading.start and squeezed(twin.name) == squeezed(vent.name)]
    next_reading:
      for_each: *vents
      is: >-
        first([reading for reading in vent.later_readings
               if reading.time <= min(other.time for other in vent.later_readings)])
    idle_time: {for_each: *vents, is: vent.next_reading.time - last(vent.readings).time}
    idle_gain:
      for_each: *vents
      label: change of the meter between the loadings
      unit: ft3
      is: abs(meter_gain(vent, last(vent.readings), vent.next_reading))
    # A tank breathes between loadings. Where the watch runs on, that too is an emission of the test.
    idle_allowance:
      for_each: *vents
      unit: ft3
      is: vent.meter_digit + (0 ft3 if loading.runs_on else 30 cfh * vent.idle_time)

    advances:
      for_each: *vents
      label: course of the meter
      is: "[reading.meter - first(vent.readings).meter for reading in vent.readings]"
    # Two short or slow series can agree by chance, unless they stand at the same place on the dial.
    long_and_varied:
      for_each: *vents
      is: vent.outflow > 30 * vent.meter_digit and count(distinct(reading.meter for reading in vent.readings)) > 3
    same_series:
      takes: [one, other]
      is: >-
        same(one.advances, other.advances)
        and (one.long_and_varied
             or min(one.outflow, first(one.readings).meter) > 0 ft3
               and first(one.readings).meter == first(other.readings).meter)

    worst_outflow:
      for_each: *vents
      label: outflow at the worst rate of the loadings
      unit: ft3
      is: >-
        max(twin.outflow * (loading.volume / other.volume) for other in loadings for twin in other.vents
            if squeezed(twin.name) == squeezed(vent.name))

  rules:
    - id: back-to-normal-seen
      origin: cross_check
      sections: ${follow_up_sections}
      title: A system called normal was read after the loading
      found: A system was called normal with no reading after the loading
      for_each: loading in loadings, vent in loading.vents if loading.ends_when_normal
      when: ${when}
      only_if_given: true
      require: last(vent.readings).time > loading.end
      met: the last reading came {value - limit} after the loading
      not_met: the system is said to have returned to normal, but the vent was not read after the loading ended
      does_not_apply: no loading's readings were ended by a return to normal
      remedy: Supply a later reading, or the maker's specification of normal conditions.

    - id: venting-had-ended
      origin: cross_check
      sections: ${follow_up_sections}
      title: The readings did not end while a vent was flowing
      found: The readings ended while a vent was still flowing
      for_each: loading in loadings, vent in loading.vents if not loading.runs_on
      when: ${when}
      only_if_given: true
      require: >-
        vent.unwatched <= 2 min
        or given(vent.last_step.later.pressure) and vent.pressure_spent
        or vent.last_flow <= 0.5 cfm and vent.left_unmetered * vent.worst_hc <= spare_hydrocarbon(loading)
      met:
        - {when: holds1, say: the vent was read to the end of the hour}
        - {when: holds2, say: "the flow had fallen to {vent.last_flow} by the last reading"}
        - the vent had no pressure left at the last reading
      not_met: the last two readings show a flow of {vent.last_flow}, so the system may not have been back to normal
      does_not_apply: no loading's readings end before the next begins
      other_reading:
        says: with that flow running on for the rest of the hour, or until one more reading
        set:
          loading.vented_hydrocarbon: loading.vented_hydrocarbon + hydrocarbon_in(vent, vent.left_unmetered)
      remedy: Supply the later readings, or repeat the test and read the vent until its flow has died away.

    - id: meter-runs-on
      origin: cross_check
      sections: ${follow_up_sections}
      title: Each meter runs on from one loading to the next
      found: A meter jumps between two loadings
      for_each: loading in loadings, vent in loading.vents if count(vent.later_readings) > 0
      when: ${when}
      only_if_given: true
      require: vent.idle_time < 0 min or vent.next_reading.meter == 0 ft3 or vent.idle_gain <= vent.idle_allowance
      met: the meter ends at {last(vent.readings).meter}, and begins the next loading at {vent.next_reading.meter}
      not_met: >-
        the meter ends at {last(vent.readings).meter}, but begins the next loading at {vent.next_reading.meter}. The
        difference of {vent.idle_gain} is counted in neither
      does_not_apply: no vent is read in more than one loading
      other_reading:
        says: with the difference counted as vapor let out
        set:
          loading.vented_hydrocarbon: loading.vented_hydrocarbon + hydrocarbon_in(vent, vent.idle_gain)
      remedy: >-
        Check both readings against the field sheets. Say so if the meter was changed, or if other gasoline was moved in
        between.

    - id: readings-not-copied
      origin: cross_check
      sections: ${reading_sections}
      title: No two series of meter readings are the same
      found: Two series of meter readings are the same
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: count([twin for other in loadings for twin in other.vents if same_series(vent, twin)]) <= 1
      met: the meter's readings repeat no other series
      not_met: the meter advances exactly as it does in another series, so one may be a copy
      remedy: Check each series against its field sheet, and enter the one that was overwritten.

    - id: outflow-like-its-fellows
      origin: cross_check
      sections: ${reading_sections}
      title: A vent that flowed freely in one loading flowed in all
      found: A vent passed almost nothing in one loading, and much in another
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: >-
        10 * vent.outflow >= vent.worst_outflow or clear_vacuum(vent.usual_pressure)
        or (vent.worst_outflow - vent.outflow) * vent.worst_hc <= spare_hydrocarbon(loading)
      met: the meter let out {vent.outflow}, and no other loading casts doubt on that
      not_met: the meter let out only {vent.outflow}. At the rate of another loading it would be {vent.worst_outflow}
      other_reading:
        says: with the other loading's rate
        set:
          loading.vented_hydrocarbon: >-
            loading.vented_hydrocarbon + hydrocarbon_in(vent, vent.worst_outflow - vent.outflow)
      remedy: Show that the meter was connected and turning freely in this loading.

    - id: loadings-distinct
      origin: cross_check
      sections: ${reading_sections}
      title: The loadings followed one another
      found: Two loadings overlap in time
      for_each: loading in loadings
      when: ${when}
      only_if_given: true
      require: count([other for other in loadings if other.start < loading.end and other.end > loading.start]) <= 1
      met: no other loading ran at the same time
      not_met: another loading ran at the same time
      remedy: List each loading once. Enter transfers that ran at once as one loading.

  former_names: {breathing: idle_allowance, course: advances, distinctive: long_and_varied}
