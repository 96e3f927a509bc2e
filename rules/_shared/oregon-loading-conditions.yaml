about: >-
  The conditions on the loadings of Oregon's Methods 30 and 31. They need oregon-loading-calculation.
takes:
  when: when the test has loadings.
  vent_sections: the steps that put a meter on each vent.
  leak_sections: the steps that check for leaks.
  initial_sections: the steps that take the initial meter reading.
  reading_sections: the steps that take readings during a loading.
  follow_up_sections: the steps that take readings after it.
  final_sections: the steps that take the final meter reading.
defaults: {when: ""}
body:
  interpretations:
    vents:
      sections: ${vent_sections}
      text: >-
        A vent left out would raise the efficiency, so the record states how many the system has and each loading
        accounts for all of them.
    reading-times:
      sections: ${reading_sections}
      text: >-
        The times of the readings are targets. An interval is met within a tenth, or one tick of the clock used, and
        the end of the watch within 2 minutes. One a little further off goes to a reviewer. Readings before the loading
        or after the watch are not judged.

  define:
    clock_tick:
      for_each: &vents loading in loadings, vent in loading.vents
      label: tick of the clock
      is: min(last_digit(reading.time) for reading in vent.readings)
    stretches:
      for_each: *vents
      label: times between readings during the loading
      is: >-
        [min(step.later.time, loading.end) - max(step.earlier.time, loading.start) for step in pairs(vent.readings)]
    longest_stretch:
      for_each: *vents
      label: longest stretch of the loading without a reading
      unit: s
      is: max(vent.stretches)
    meter_interval: {unit: s, is: 120 s}
    slightly_late: {unit: min, is: 1 min}
    follow_up_interval: {unit: min, is: 20 min}
    longest_wait_among:
      takes: [readings, loading]
      is: >-
        max(min(step.later.time, loading.watch_until) - max(step.earlier.time, loading.end) for step in pairs(readings))
    longest_wait:
      for_each: *vents
      label: longest wait for a reading after the loading
      unit: min
      is: longest_wait_among(vent.readings, loading)
    # Further readings of the meter alone are no fault.
    full_readings:
      for_each: *vents
      is: >-
        [reading for reading in vent.readings
         if reading.time <= loading.end
           or given(reading.hc) and given(reading.temperature) and given(reading.pressure)]
    is_full:
      takes: [reading]
      is: recorded(reading.hc) and recorded(reading.temperature) and recorded(reading.pressure)
    read_in_full:
      for_each: *vents
      is: >-
        longest_wait_among(vent.full_readings, loading) <= 1.1 * follow_up_interval
          and any(reading.time >= loading.watch_until - 2 min and is_full(reading) for reading in vent.readings)
        or all(is_full(reading) for reading in vent.readings if reading.time > loading.end + meter_interval)

  rules:
    - id: loading-times
      kind: validity
      sections: ${reading_sections}
      title: Each loading ended after it started
      found: A loading does not end after it starts
      for_each: loading in loadings
      when: ${when}
      require: loading.end > loading.start
      met: &ran the loading is given as running from {loading.start} to {loading.end}
      not_met: *ran
      impossible: true
      remedy: Correct the loading's start or end.

    - id: every-vent-measured
      kind: validity
      sections: ${vent_sections}
      title: Every vent was measured in each loading
      found: A vent was not measured
      for_each: loading in loadings
      when: ${when}
      require: count(loading.vents) >= system.vents
      met: the number of vents measured is {value}, and the system has {limit}
      not_met: the number of vents measured is {value}, but the system has {limit}
      interpretations: [vents]
      remedy: List every vent, even one that passed nothing. If one had no meter, repeat the test.

    - id: leak-check
      kind: validity
      sections: ${leak_sections}
      title: The truck and its connections were tight
      found: The truck or a connection was not shown to be tight
      for_each: loading in loadings
      when: ${when}
      require: loading.leak_tight
      remedy: Seal the leak and repeat the test, checking before and during each loading.

    - id: readings-in-order
      kind: validity
      sections: ${reading_sections}
      title: Each vent's readings run forward in time
      found: A vent's readings are out of order
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: all(step.later.time >= step.earlier.time for step in pairs(vent.readings))
      met: the readings are in order of time
      not_met: the reading at {step.later.time} is listed after the one at {step.earlier.time}
      waivable: false
      remedy: Correct the times, and list each reading once and in order.

    - id: initial-meter-reading
      kind: validity
      sections: ${initial_sections}
      title: Each gas meter was read by the start of the loading
      found: A gas meter was first read after the loading began
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: first(vent.readings).time - loading.start <= 0.1 * meter_interval
      review_if: first(vent.readings).time - loading.start <= slightly_late
      met: the meter was first read at {first(vent.readings).time}, and the loading began at {loading.start}
      not_met: the meter was first read {value} after the loading began
      interpretations: [reading-times]
      remedy: Supply the initial meter reading, or repeat the test.

    - id: meter-interval
      kind: validity
      sections: ${reading_sections}
      title: Each gas meter was read every 120 seconds
      found: A gas meter was read too seldom during the loading
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: >-
        vent.longest_stretch <= meter_interval + max(0.1 * meter_interval, vent.clock_tick)
        and loading.end - loading.start - vent.clock_tick
          <= 1.1 * meter_interval * count(stretch for stretch in vent.stretches if stretch > 0 s)
      review_if: vent.longest_stretch <= 2 * meter_interval
      met: >-
        the longest stretch of the loading without a reading was {vent.longest_stretch}, and one is due every
        {meter_interval}
      not_met: >-
        the meter was not read for {vent.longest_stretch} of the loading, and a reading is due every {meter_interval}
      interpretations: [reading-times]
      remedy: Supply the readings that are left out, or repeat the test.

    - id: follow-up-interval
      kind: validity
      sections: ${follow_up_sections}
      title: Each vent was read every 20 minutes afterward
      found: A vent was read too seldom after the loading
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: vent.longest_wait <= 1.1 * follow_up_interval and vent.read_in_full
      review_if: vent.longest_wait <= 1.5 * follow_up_interval
      met:
        - when: vent.longest_wait > 0 min
          say: >-
            the longest wait for a reading after the loading was {vent.longest_wait}, and one is due every
            {follow_up_interval}
        - no reading fell due after the loading
      not_met: >-
        the vent was not read for {vent.longest_wait} after the loading, and a reading is due every {follow_up_interval}
      interpretations: [reading-times]
      remedy: Supply the readings that are left out, or repeat the test.

    - id: follow-up-length
      kind: validity
      sections: ${final_sections}
      title: Each vent was read for long enough afterward
      found: The readings of a vent ended too soon
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: last(vent.readings).time >= max(loading.watch_until - 2 min, loading.end)
      review_if: last(vent.readings).time >= max(loading.watch_until - 6 min, loading.end)
      met: the last reading was at {last(vent.readings).time}, and readings were due until {loading.watch_until}
      not_met: the last reading was at {last(vent.readings).time}, but readings were due until {loading.watch_until}
      interpretations: [follow-up, reading-times]
      remedy: Supply the later readings, or repeat the test and leave the vent's instruments in place for longer.

    # With no vent at all the efficiency would be perfect, whatever a reviewer decides.
    - id: vents-listed
      kind: validity
      sections: ${vent_sections}
      title: Each loading lists its vents
      found: A loading lists no vent
      for_each: loading in loadings
      when: ${when}
      require: supplied(loading.vents)
      met: the loading lists {loading.vents}
      not_met: the loading lists no vent
      waivable: false
      remedy: List every vent, even one that passed nothing. If one had no meter, repeat the test.
