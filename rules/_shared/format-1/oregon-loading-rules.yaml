about: >-
  The conditions on the loadings that oregon-loadings declares. The pack defines `loading.watch_until`, the time until
  which the vents must be read, and `system.kind`.
takes:
  when: when the test has loadings.
  when_and: the same followed by `and`, to stand before a further condition.
  vent_sections: the steps that put a meter on each vent.
  leak_sections: the steps that check for leaks.
  initial_sections: the steps that take the initial meter reading.
  reading_sections: the steps that take readings during a loading.
  follow_up_sections: the steps that take readings after it.
  final_sections: the steps that take the final meter reading.
  standard_sections: the section that sets 90 percent.
defaults: {when: "", when_and: ""}
body:
  interpretations:
    vents:
      sections: ${vent_sections}
      text: >-
        A vent left out would raise the efficiency, so the record states how many the system has and each loading
        accounts for all of them. A system said to have no tank vent, or no vent on its processing unit, goes to a
        reviewer.

  rules:
    - id: loading-times
      kind: validity
      sections: ${reading_sections}
      title: Each loading ended after it started
      for_each: loading in loadings
      when: ${when}
      require: loading.end > loading.start
      impossible: true
      remedy: Correct the loading's start or end.

    - id: system-vents
      kind: validity
      sections: ${vent_sections}
      title: The count of vents allows for the tank and any processing unit
      when: ${when}
      require: system.vents >= (2 if system.kind == "secondary" else 1)
      review_if: true
      interpretations: [vents]
      remedy: Count every vent. If the count is right, a reviewer decides whether all emissions were measured.

    - id: every-vent-measured
      kind: validity
      sections: ${vent_sections}
      title: Every vent was measured in each loading
      for_each: loading in loadings
      when: ${when}
      require: count(loading.vents) as "number of vents measured" == system.vents
      interpretations: [vents]
      remedy: List every vent, even one that passed nothing. If one had no meter, repeat the test.

    - id: leak-check
      kind: validity
      sections: ${leak_sections}
      title: The truck and its connections were tight
      for_each: loading in loadings
      when: ${when}
      require: loading.leak_tight
      remedy: Seal the leak and repeat the test, checking before and during each loading.

    - id: readings-in-order
      kind: validity
      sections: ${reading_sections}
      title: Each vent's readings run forward in time
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: all(pair.later.time > pair.earlier.time for pair in pairs(vent.readings))
      waivable: false
      remedy: Correct the times, and list each reading once and in order.

    - id: initial-meter-reading
      kind: validity
      sections: ${initial_sections}
      title: Each gas meter was read by the start of the loading
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: any(reading.time <= loading.start for reading in vent.readings)
      remedy: Supply the initial meter reading, or repeat the test.

    - id: meter-interval
      kind: validity
      sections: ${reading_sections}
      title: Each gas meter was read every 120 seconds of the loading
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: >-
        max(min(pair.later.time, loading.end) - max(pair.earlier.time, loading.start) for pair in pairs(vent.readings))
          as "longest stretch of the loading without a reading" <= 120 s
      remedy: Supply the readings that are left out, or repeat the test.

    - id: follow-up-interval
      kind: validity
      sections: ${follow_up_sections}
      title: Each vent was read in full every 20 minutes after the loading
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: >-
        max(pair.later.time - max(pair.earlier.time, loading.end) for pair in pairs(vent.readings))
          as "longest wait for a reading after the loading" <= 20 min
        and all(recorded(reading.hc) and recorded(reading.temperature) and recorded(reading.pressure)
                for reading in vent.readings if reading.time > loading.end)
      remedy: Supply the readings that are left out, or repeat the test.

    - id: follow-up-length
      kind: validity
      sections: ${final_sections}
      title: Each vent was read for long enough after the loading
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      require: last(vent.readings).time as "time of the final reading" >= loading.watch_until
      interpretations: [follow-up]
      remedy: Supply the later readings, or repeat the test and leave the vent's instruments in place for longer.

    - id: each-loading-efficient
      kind: advisory
      sections: ${standard_sections}
      title: No single loading fell under 90 percent
      for_each: loading in loadings
      when: ${when_and} count(loadings) > 1
      require: loading.loading_efficiency >= 90 %
      interpretations: [mean-of-loadings]
      remedy: The mean is what is judged. Find out why this loading did worse.
