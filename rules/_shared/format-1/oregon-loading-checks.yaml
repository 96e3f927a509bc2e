about: Our own cross-checks on the loadings that oregon-loadings declares.
takes:
  when: when the test has loadings.
  when_and: the same followed by `and`, to stand before a further condition.
  volume_sections: the equations for the vented volume.
  return_sections: the equations for the returned volume.
  reading_sections: the steps that take readings during a loading.
  follow_up_sections: the steps that take readings after it.
defaults: {when: "", when_and: ""}
body:
  interpretations:
    vent-figures:
      sections: ${volume_sections}
      text: >-
        The tester's volume and average concentration for each vent are used as given. They cover the loading and the
        readings after it. Air drawn in is not subtracted. A figure lower than the readings support goes to a reviewer.

  rules:
    - include: cross-check
      with:
        id: loadings-distinct
        title: The loadings followed one another
        sections: ${reading_sections}
        when: ${when_and} count(loadings) > 1
        require: all(pair.later.start >= pair.earlier.end for pair in pairs(loadings))
        remedy: List each loading once, in order of time. Enter transfers that ran at once as one loading.

    - include: cross-check
      with:
        id: loading-rate
        title: The gasoline could be moved in the time given
        sections: ${return_sections}
        for_each: loading in loadings
        when: ${when_and} loading.end > loading.start
        require: >-
          (loading.volume / (loading.end - loading.start)) as "rate of loading"
          <= 1500 gal/min as "ceiling that we set"
        remedy: Check the volume, its unit and the times. Too large a volume raises the efficiency.

    - include: cross-check
      with:
        id: return-pressure-on-scale
        title: The final tank pressure is one that the manometers could read
        sections: ${return_sections}
        for_each: loading in loadings
        when: ${when}
        require: abs(loading.vapor_return.pressure) as "size of the pressure" <= widest_pressure_range
        remedy: Check the pressure and its unit. It is a gauge pressure, and 1 inHg is 13.6 inH2O.

    - include: cross-check
      with:
        id: return-temperature-on-scale
        title: The returned vapor's temperature is one that the sensors could read
        sections: ${return_sections}
        for_each: loading in loadings
        when: ${when}
        require: coldest_readable <= loading.vapor_return.temperature <= hottest_readable
        remedy: Check the temperature and its unit. Write °F or °C, and leave the conversion to Rankine to the review.

    - include: cross-check
      with:
        id: return-concentration-spanned
        title: The returned vapor is no richer than the higher span gas
        sections: ${return_sections}
        for_each: loading in loadings
        when: ${when}
        require: loading.vapor_return.hc <= 70 % as "higher span gas"
        remedy: Show a reviewer the recorder's trace. Too high a figure raises the efficiency.

    - include: cross-check
      with:
        id: vent-temperature-on-scale
        title: Each vent's temperature is one that the sensors could read
        sections: ${volume_sections}
        for_each: loading in loadings, vent in loading.vents
        when: ${when}
        require: coldest_readable <= vent.temperature <= hottest_readable
        remedy: Check the temperature and its unit. Write °F or °C, and leave the conversion to Rankine to the review.

    - include: cross-check
      with:
        id: vent-volume-supported
        title: Each vent's volume is no less than its meter passed
        sections: ${volume_sections}
        for_each: loading in loadings, vent in loading.vents
        when: ${when}
        require: >-
          vent.volume >= sum(max(pair.later.meter - pair.earlier.meter, 0 ft3) for pair in pairs(vent.readings))
            as "outward flow through the meter"
        remedy: Correct the volume, or show a reviewer the correction for the analyzer's sample.
      interpretations: [vent-figures]

    - include: cross-check
      with:
        id: vent-concentration-supported
        title: Each vent's average concentration is no less than its lowest reading
        sections: ${volume_sections}
        for_each: loading in loadings, vent in loading.vents
        when: ${when_and} any(given(reading.hc) for reading in vent.readings)
        require: >-
          vent.hc >= min(reading.hc for reading in vent.readings if given(reading.hc)) as "lowest concentration read"
        remedy: Correct the average, or show a reviewer the recorder's trace.
      interpretations: [vent-figures]

    - include: cross-check
      with:
        id: vent-hydrocarbon-seen
        title: A vent that passed gas shows some hydrocarbon
        sections: ${volume_sections}
        for_each: loading in loadings, vent in loading.vents
        when: ${when_and} vent.volume > 0 ft3
        require: vent.hc > 3 ppm as "floor that we set"
        remedy: Check the unit, and that the analyzer was sampling. Show a reviewer the recorder's trace.

    - include: cross-check
      with:
        id: back-to-normal-seen
        title: A system said to be back to normal was read after the loading
        sections: ${follow_up_sections}
        for_each: loading in loadings, vent in loading.vents
        when: ${when_and} given(loading.time_to_normal)
        require: last(vent.readings).time as "time of the final reading" > loading.end
        remedy: Supply a later reading, or show a reviewer the maker's specification.
