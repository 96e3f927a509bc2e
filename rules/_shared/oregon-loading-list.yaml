about: The field `loadings` of Oregon's Methods 30 and 31.
takes:
  receiver: the tank to which the vapor returns.
  vent_sections: the equations for the vented volume.
  return_sections: the equations for the returned volume.
  volume_sections: the steps that record the gasoline.
  leak_sections: the steps that check for leaks.
  reading_sections: the steps that take readings during a loading.
  follow_up_sections: the steps that take readings after it.
body:
  type: list
  item: loading
  help: Transfers that ran at once are one loading.
  fields:
    name: {type: text}
    start: {type: time, sections: "${reading_sections}"}
    end: {type: time, sections: "${reading_sections}"}
    volume: {unit: gal, positive: true, label: volume of gasoline, sections: "${volume_sections}"}
    hoses: {type: count, positive: true, label: number of hoses, help: Optional. How many ran at once.}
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
      words: [not applicable]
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
      help: Every vent, even one that passed nothing. Give a vent the same name in each loading.
      sections: ${vent_sections}
      fields:
        name: {type: text}
        volume:
          unit: ft3
          label: volume discharged
          help: During the loading and the readings after it, corrected for the analyzer's sample.
        sample_volume:
          unit: ft3
          label: volume drawn by the analyzer
          words: [not applicable]
          help: Optional. By how much the volume discharged was corrected from what the meter shows.
        temperature: {unit: degF, label: average temperature}
        hc: {type: concentration, label: average hydrocarbon concentration}
        valve_setting:
          unit: inH2O
          positive: true
          label: valve setting
          words: [not applicable]
          help: Optional. The pressure at which the vent's valve opens. Not applicable if it has none.
        rollover:
          unit: ft3
          positive: true
          label: reading at which the meter rolls over
          help: Optional. A dial that returns to zero at 100, 1,000, 10,000 or 100,000 ft3 needs none.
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
