about: >-
  The loadings of Oregon's Methods 30 and 31, and their calculation. oregon-loading-rules judges them. The pack gives
  the results `loading_efficiency` and `efficiency`, whose formulas differ.
takes:
  when: when the test has loadings.
  receiver: the tank to which the vapor returns.
  vent_sections: the equations for the vented volume.
  return_sections: the equations for the returned volume.
  efficiency_sections: the equations for the efficiency.
  volume_sections: the steps that record the gasoline.
  leak_sections: the steps that check for leaks.
  reading_sections: the steps that take readings during a loading.
  follow_up_sections: the steps that take readings after it.
  weather_sections: the steps that record the weather.
defaults: {when: ""}
body:
  fields:
    barometric_pressure:
      {unit: inHg, positive: true, help: The figure used in the calculation., sections: "${weather_sections}"}
    weather:
      label: weather log
      sections: ${weather_sections}
      fields:
        start_pressure: {unit: inHg, positive: true, label: starting barometric pressure}
        start_temperature: {unit: degF, label: starting temperature}
        end_pressure: {unit: inHg, positive: true, label: final barometric pressure}
        end_temperature: {unit: degF, label: final temperature}
    system:
      label: vapor control system
      fields:
        vents:
          type: count
          label: number of vents
          help: Every vent of the storage tanks, restricted or not, and of any processing unit.
          sections: ${vent_sections}
    loadings:
      type: list
      item: loading
      help: In order of time. Transfers that ran at once are one loading.
      fields:
        name: {type: text}
        start: {type: time, sections: "${reading_sections}"}
        end: {type: time, sections: "${reading_sections}"}
        volume: {unit: gal, positive: true, label: volume of gasoline, sections: "${volume_sections}"}
        leak_tight:
          type: yes_no
          label: an explosimeter showed the truck and all connections tight, before and during the loading
          sections: ${leak_sections}
        recording_delay:
          unit: s
          label: recording delay
          help: From the start of the loading to the first concentration, temperature and pressure; 0 s if none.
          sections: ${reading_sections}
        time_to_normal:
          unit: min
          label: time to return to normal
          help: From the end of the loading, by the maker's specification.
          sections: ${follow_up_sections}
        vapor_return:
          sections: ${return_sections}
          fields:
            temperature: {unit: degF, label: average temperature}
            pressure: {unit: inHg, label: final gauge pressure, help: "In ${receiver}."}
            hc: {type: concentration, label: average hydrocarbon concentration}
        vents:
          type: list
          item: vent
          help: Every vent, even one that passed nothing.
          sections: ${vent_sections}
          fields:
            name: {type: text}
            volume:
              unit: ft3
              label: volume discharged
              help: During the loading and the readings after it, corrected for the analyzer's sample.
            temperature: {unit: degF, label: average temperature}
            hc: {type: concentration, label: average hydrocarbon concentration}
            readings:
              type: list
              item: reading
              key: time
              help: From the initial reading to the final one. Until the loading ends, the time and the meter suffice.
              sections: ${reading_sections}
              fields:
                time: {type: time}
                meter: {unit: ft3, label: meter reading}
                hc: {type: concentration, label: hydrocarbon concentration}
                temperature: {unit: degF}
                pressure: {unit: inH2O}

  define:
    last_reading:
      for_each: loading in loadings
      label: time of the last reading
      is: max(loading.end, max(reading.time for vent in loading.vents for reading in vent.readings))

  results:
    vent_volume:
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      label: standard volume discharged
      sections: ${vent_sections}
      is: metered_standard_volume(vent.volume, vent.temperature, barometric_pressure)
    vented_hydrocarbon:
      for_each: loading in loadings
      when: ${when}
      label: hydrocarbon vented
      sections: ${efficiency_sections}
      unit: scf
      is: sum(vent.hc * vent.vent_volume for vent in loading.vents)
    returned_volume:
      for_each: loading in loadings
      when: ${when}
      label: standard volume returned
      sections: ${return_sections}
      is: >-
        returned_vapor_volume(
          loading.volume, loading.vapor_return.temperature, loading.vapor_return.pressure, barometric_pressure)
