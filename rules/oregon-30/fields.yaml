fields:
  test: {choices: [tank_filling, incinerator], label: sort of test, sections: ["3.1.2", "4.1.2"]}
  system:
    label: vapor control system
    fields:
      kind:
        choices: [balance, secondary, incinerator]
        help: A secondary system has a processing unit other than an incinerator.
        sections: ["3.3.2"]
      vents:
        type: count
        label: number of vents
        help: Every vent of the storage tanks, restricted or not, and of any processing unit.
        sections: ["3.4.1"]
      vapor_line: {type: yes_no, label: a vapor line joins the storage tank to the truck, sections: ["3.1.2"]}
      submerged_fill: {type: yes_no, label: gasoline enters the tank by submerged fill, sections: ["3.1.2"]}
  conduct:
    label: conduct of the test
    fields:
      sealed: {type: yes_no, label: the control system was sealed against unnoticed maintenance, sections: ["1.0"]}
      no_unauthorized_maintenance:
        type: yes_no
        label: any maintenance was called for by the manual, notified and reported
        help: Yes if there was none. In an emergency, notice need not come first.
        sections: ["1.0"]
      normal_operation:
        type: yes_no
        label: the station ran as it normally does
        help: For tank filling, the time of delivery too. For an incinerator, with all its pumps open as usual.
        sections: ["3.3.1", "4.2.1"]
      connected:
        type: yes_no
        label: the couplings, meters and recorders were fitted as sections 3.2 and 3.3 describe
        help: Tank filling only. The meters tell the direction of flow, and the couplings do not restrict it.
        sections: ["3.3.2"]
      normal_delivery:
        type: yes_no
        label: the truck was connected, unloaded and disconnected by the system's normal procedure
        help: Tank filling only.
        sections: ["3.3.6"]
  barometric_pressure:
    {unit: inHg, positive: true, help: The figure used in the calculation., sections: ["3.3.11"]}
  weather:
    label: weather log
    sections: ["3.3.11"]
    fields:
      start_pressure: {unit: inHg, positive: true, label: starting barometric pressure}
      start_temperature: {unit: degF, label: starting temperature}
      end_pressure: {unit: inHg, positive: true, label: final barometric pressure}
      end_temperature: {unit: degF, label: final temperature}

  loadings:
    include: oregon-loading-list
    with:
      receiver: the truck's tank
      vent_sections: ["3.4.1"]
      return_sections: ["3.4.2"]
      volume_sections: ["3.3.15"]
      leak_sections: ["3.3.7"]
      reading_sections: ["3.3.10"]
      follow_up_sections: ["3.3.13"]

  incinerator:
    sections: ["4.5"]
    fields:
      start: {type: time, label: start of sampling, sections: ["4.4.3"]}
      end: {type: time, label: end of sampling, sections: ["4.4.3"]}
      burn_cycles: {type: count, label: number of burn cycles, sections: ["4.4.3"]}
      sampling_time: {unit: h, positive: true, label: total sampling time, sections: ["4.4.3"]}
      dispensed: {unit: gal, positive: true, label: gasoline dispensed, sections: ["4.4.4"]}
      inlet_volume: {unit: ft3, positive: true}
      inlet_temperature: {unit: degF}
      inlet_pressure: {unit: inHg, help: The gauge pressure at the inlet meter.}
      inlet_hc: {type: concentration, unit: ppm, positive: true, label: inlet hydrocarbon, help: As propane.}
      exhaust_hc: {type: concentration, unit: ppm, label: exhaust hydrocarbon, help: As propane.}
      exhaust_co2:
        type: concentration
        unit: ppm
        label: exhaust carbon dioxide
        help: Burning in air cannot give more than the air's 21 percent of oxygen.
        at_most: 21 %
      ambient_co2: {type: concentration, unit: ppm, label: average ambient carbon dioxide}
      ambient_samples:
        type: list
        item: ambient sample
        key: time
        help: One at the end of each burn cycle.
        sections: ["4.4.3"]
        fields:
          time: {type: time}
          co2: {type: concentration, unit: ppm, label: carbon dioxide}
      stack_diameter: {unit: in, positive: true, sections: ["4.4.1"]}
      port_to_exit: {unit: in, label: distance from the port to the exit, sections: ["4.4.1"]}
      port_above_flame: {unit: in, signed: true, label: height of the port above the flame, sections: ["4.4.1"]}
      port_well_placed:
        type: yes_no
        label: the probe sampled well-mixed gas at the point of greatest velocity head
        sections: ["4.4.1"]
      sample_train:
        type: yes_no
        label: the probe, lines, inlet taps, exhaust thermocouple and recorders were as sections 4.3 and 4.4 describe
        sections: ["4.3.2"]
      simultaneous: {type: yes_no, label: hydrocarbon and carbon dioxide were sampled at once, sections: ["4.4.3"]}
      all_carbon_measured:
        type: yes_no
        label: no significant carbon, such as auxiliary fuel, reached the burner unmeasured
        sections: ["4.5.4"]
  fuel:
    help: Incinerator tests only. The normal range is that for the place and the season.
    sections: ["4.2.2"]
    fields:
      rvp: {unit: psi, positive: true, label: Reid vapor pressure}
      lowest_normal: {unit: psi, positive: true, label: lowest normal vapor pressure}
      highest_normal: {unit: psi, positive: true, label: highest normal vapor pressure}
