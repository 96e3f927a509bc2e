about: >-
  Cross-checks on the gasoline and the vapor of each loading in Oregon's Methods 30 and 31. They need
  oregon-vent-readings.
takes:
  when: when the test has loadings.
  mean_is_ours: when the method does not prescribe a mean of the loadings.
  vent_sections: the steps that put a meter on each vent.
  volume_sections: the equations for the vented volume.
  return_sections: the equations for the returned volume.
  efficiency_sections: the equations for the efficiency.
  weather_sections: the steps that record the weather.
defaults: {when: ""}
body:
  define:
    lower_barometer: min(weather.start_pressure, given_or(weather.end_pressure, weather.start_pressure))
    higher_barometer: max(weather.start_pressure, given_or(weather.end_pressure, weather.start_pressure))
    fastest_rate:
      for_each: loading in loadings
      unit: gpm
      is: 550 gpm * loading.hoses if given(loading.hoses) else 800 gpm

    # The least average that the readings allow. One that stands in for another may be a quarter too high.
    least_hc:
      for_each: &vents loading in loadings, vent in loading.vents
      type: concentration
      is: >-
        sum(let_out(vent, step) / vent.outflow * min(hc_at(vent, step.earlier), hc_at(vent, step.later))
              * (1 if given(step.earlier.hc) and given(step.later.hc) else 0.75)
            for step in vent.steps)
    read_while_loading:
      for_each: *vents
      is: any(given(reading.hc) and loading.start < reading.time < loading.end for reading in vent.readings)
    highest_hc: {for_each: *vents, label: highest concentration read, is: max(vent.concentrations)}
    passed_while_lean:
      for_each: *vents
      unit: ft3
      is: >-
        sum(let_out(vent, step) for step in vent.steps
            if given(step.later.hc) and step.later.time <= loading.end and 4 * step.later.hc < vent.highest_hc)

    gas_passed: {for_each: *vents, is: "max(vent.volume, vent.outflow)"}
    # The first few cubic feet may be the air that stood in the vent pipe.
    flowed_freely: {for_each: *vents, is: vent.gas_passed > 5 ft3}
    flowed_lean: {for_each: *vents, is: vent.flowed_freely and 4 * vent.hc < loading.vapor_return.hc}
    # A processing unit's vent is lean by design, but the tank has a vent too.
    tank_vent_lean:
      for_each: *vents
      is: >-
        vent.flowed_lean
        and (system.kind == "balance" or count(loading.vents) > 1 and all(other.flowed_lean for other in loading.vents))
    richest_in_test:
      for_each: *vents
      is: >-
        max(twin.hc for other in loadings for twin in other.vents
            if squeezed(twin.name) == squeezed(vent.name) and twin.flowed_freely)
    warmest_read:
      for_each: *vents
      is: max(reading.temperature for reading in vent.readings if given(reading.temperature))

  rules:
    - id: system-vents
      origin: cross_check
      sections: ${vent_sections}
      title: The count of vents allows for the tank and any processor
      found: The system is said to have too few vents
      when: ${when}
      require: system.vents >= (2 if system.kind == "secondary" else 1)
      met: the number of vents is {value}
      not_met: the number of vents is given as {value}, but a {system.kind} system usually has at least {limit}
      remedy: >-
        Count every vent of the tanks and of any processing unit. If the count is right, explain where the vapor goes.

    - id: weather
      origin: cross_check
      sections: ${weather_sections}
      title: The barometric pressure used agrees with the weather log
      found: The barometric pressure used is not one that was read
      when: ${when}
      only_if_given: true
      require: lower_barometer - 0.05 inHg <= barometric_pressure <= higher_barometer + 0.05 inHg
      met: the {barometric_pressure} that is used agrees with the weather log
      not_met: the calculation uses {barometric_pressure}, but the barometer read {weather.start_pressure} at the start
      other_reading: {says: with the barometer's reading, set: {barometric_pressure: weather.start_pressure}}
      remedy: Calculate with a barometric pressure that was read during the test.

    - id: loading-rate
      origin: cross_check
      sections: ${return_sections}
      title: The gasoline could be moved in the time given
      found: The gasoline is too much for one truck, or for the time given
      for_each: loading in loadings if loading.end > loading.start
      when: ${when}
      only_if_given: true
      require: loading.volume / (loading.end - loading.start) <= loading.fastest_rate and loading.volume <= 15000 gal
      met: "{loading.volume} were moved at {value1 | gpm}"
      not_met:
        - when: not holds1
          say: >-
            {loading.volume} in {loading.end - loading.start} is {value1 | gpm}, where at most {limit1 | gpm} is usual
        - the volume is {value2}, and a truck and trailer hold under {limit2}
      does_not_apply: no loading has a length of time
      remedy: >-
        Check the volume against the bill of lading, and check the times. If several hoses ran at once, give their
        number.

    - id: return-pressure-on-scale
      origin: cross_check
      sections: ${return_sections}
      title: The manometers could read the final tank pressure
      found: The final tank pressure is beyond the manometers' range
      for_each: loading in loadings
      when: ${when}
      only_if_given: true
      require: abs(loading.vapor_return.pressure) <= widest_pressure_range
      met: the final pressure of {loading.vapor_return.pressure | inH2O} is within the manometers' range
      not_met: >-
        the final pressure is {loading.vapor_return.pressure | inH2O}, but the manometers read only to
        {widest_pressure_range}
      other_reading: {says: with no gauge pressure, set: {loading.vapor_return.pressure: 0 inH2O}}
      remedy: Check the pressure and its unit. It is a gauge pressure, and 1 inHg is 13.6 inH2O.

    - id: return-temperature-on-scale
      origin: cross_check
      sections: ${return_sections}
      title: The returned vapor's temperature is credible
      found: The returned vapor's temperature is hard to believe
      for_each: loading in loadings
      when: ${when}
      only_if_given: true
      # Vapor is seldom much colder than both the air and the ground.
      require: >-
        loading.vapor_return.temperature <= hottest_readable
        and (loading.vapor_return.temperature >= 32 degF
             or weather.start_temperature - loading.vapor_return.temperature <= 15 degF)
      met: the returned vapor was at {value1}
      not_met:
        - {when: not holds1, say: "the returned vapor is given as {value1}, but the sensors read only to {limit1}"}
        - the returned vapor is given as {value1}, on a day when the air was at {weather.start_temperature}
      other_reading:
        says: with the vapor at the temperature of the air
        set: {loading.vapor_return.temperature: weather.start_temperature}
      remedy: &temperature Check the temperature and its unit. Write °F or °C, and not degrees Rankine.

    - id: return-concentration-spanned
      origin: cross_check
      sections: ${return_sections}
      title: The returned vapor is no richer than the higher span gas
      found: The returned vapor is richer than the higher span gas
      for_each: loading in loadings
      when: ${when}
      only_if_given: true
      require: loading.vapor_return.hc <= 70 %
      met: the returned vapor held {value} of hydrocarbon
      not_met: the returned vapor is given as {value} of hydrocarbon, but the analyzer was spanned only to {limit}
      other_reading: {says: with the concentration of the span gas, set: {loading.vapor_return.hc: 70 %}}
      remedy: Check the concentration against the recorder's chart.

    - id: vent-temperature-on-scale
      origin: cross_check
      sections: ${volume_sections}
      title: Each vent's average temperature is credible
      found: A vent's average temperature is hard to believe
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: >-
        coldest_readable <= vent.temperature <= hottest_readable and vent.temperature - vent.warmest_read <= 40 degF
      met: the vent's average temperature was {vent.temperature}
      not_met:
        - when: not (holds1 and holds2)
          say: >-
            the average is given as {vent.temperature}, but the sensors read from {coldest_readable} to
            {hottest_readable}
        - the average is given as {vent.temperature}, but no reading is over {vent.warmest_read}
      other_reading:
        says: with the vent at the temperature of the air
        set: {vent.temperature: weather.start_temperature}
      remedy: *temperature

    - id: vent-concentration-on-scale
      origin: cross_check
      sections: ${volume_sections}
      title: Each vent's concentration lies within the analyzers' range
      found: A vent's concentration is at the top of the analyzers' range
      for_each: *vents
      when: ${when}
      only_if_given: true
      require: vent.hc < analyzer_range
      met: the analyzers read to {limit}, and the vent held {value}
      not_met: the vent is given as {value}, and the analyzers read only to {limit}
      remedy: An analyzer at the top of its range reads low. Repeat the test on a higher range.

    - id: vent-concentration-supported
      origin: cross_check
      sections: ${volume_sections}
      title: Each vent's average concentration follows from its readings
      found: A vent's average concentration does not follow from its readings
      for_each: loading in loadings, vent in loading.vents if vent.outflow > 0 ft3
      when: ${when}
      only_if_given: true
      require: >-
        vent.hc + last_digit(vent.hc) / 2 >= vent.least_hc
        and (not vent.read_while_loading or vent.hc - last_digit(vent.hc) <= vent.highest_hc)
      met: the average of {vent.hc} is one that the readings allow
      not_met: the average is given as {vent.hc}, but the readings give {vent.weighted_hc} when weighted by flow
      does_not_apply: no meter shows gas leaving a vent
      other_reading: {says: with the average from the readings, set: {vent.hc: vent.weighted_hc}}
      remedy: Work out the average over the time when gas flowed, or supply the concentrations read during the loading.

    - id: analyzer-kept-reading
      origin: cross_check
      sections: ${volume_sections}
      title: No analyzer dropped out while gas flowed
      found: An analyzer seems to have dropped out while gas flowed
      for_each: loading in loadings, vent in loading.vents if vent.read_while_loading
      when: ${when}
      only_if_given: true
      require: vent.passed_while_lean * vent.highest_hc <= spare_hydrocarbon(loading)
      met: the concentration shows no dip that could hide a failure
      not_met: >-
        {vent.passed_while_lean} left the vent while the analyzer read far under the {vent.highest_hc} that it shows at
        another time
      does_not_apply: the tables give no concentrations from within a loading
      other_reading:
        says: with that gas at the highest concentration read
        set:
          loading.vented_hydrocarbon: >-
            loading.vented_hydrocarbon
            + metered_standard_volume(vent.passed_while_lean, vent.temperature, barometric_pressure) * vent.highest_hc
      remedy: &sampling Check the unit, and show from the recorder's chart that the analyzer was sampling the vent.

    - id: vent-hydrocarbon-seen
      origin: cross_check
      sections: ${volume_sections}
      title: A vent that passed gas shows a credible concentration
      found: A vent passed gas with too little hydrocarbon to be believed
      for_each: loading in loadings, vent in loading.vents if vent.gas_passed > 0 ft3
      when: ${when}
      only_if_given: true
      require: not vent.tank_vent_lean and (vent.hc > 50 ppm or non_detect(vent.hc))
      met: the vent passed gas at {vent.hc}
      not_met: >-
        the vent passed {vent.gas_passed} at only {vent.hc}, while the returned vapor held {loading.vapor_return.hc}
      does_not_apply: no vent passed any gas
      other_reading:
        says: with the vent as rich as the returned vapor
        set: {vent.hc: loading.vapor_return.hc, vent.volume: vent.gas_passed}
      remedy: *sampling

    - id: concentration-like-its-fellows
      origin: cross_check
      sections: ${volume_sections}
      title: A vent's concentration is alike in all the loadings
      found: A vent is far leaner in one loading than in another
      for_each: loading in loadings, vent in loading.vents if vent.flowed_freely
      when: ${when}
      only_if_given: true
      require: 4 * vent.hc >= vent.richest_in_test
      met: no loading shows this vent far richer than its {vent.hc} here
      not_met: the vent held {vent.hc} here, but {vent.richest_in_test} in another loading
      does_not_apply: no vent passed enough gas to compare
      other_reading: {says: with the other loading's concentration, set: {vent.hc: vent.richest_in_test}}
      remedy: *sampling

    # The pooled efficiency is a weighted mean, so it is under the limit only if some delivery is.
    - id: mean-hides-no-delivery
      origin: cross_check
      sections: ${efficiency_sections}
      title: The mean hides no poor delivery
      found: One delivery falls short of the efficiency needed
      for_each: loading in loadings if count(loadings) > 1
      when: ${mean_is_ours}
      only_if_given: true
      require: loading.loading_efficiency >= with_permit(least_efficiency)
      met: this delivery reaches {limit} by itself
      not_met: >-
        this delivery of {loading.volume} is under {limit} by itself, and the method does not prescribe a
        mean of deliveries
      does_not_apply: no mean is taken that the method does not prescribe
      other_reading: {says: with this delivery judged alone, set: {efficiency: loading.loading_efficiency}}
      shows: [loading.loading_efficiency, pooled_efficiency]
      interpretations: [mean-of-loadings]
      remedy: Find out why this delivery did worse. Repair the system if need be, and repeat the test.

  former_names: {richest_fellow: richest_in_test}
