# The site, the delivery and the vents.
fields:
  phase_one_system:
    {type: yes_no, label: the test is of a Phase I system at a dispensing facility, sections: ["1"]}
  control_device:
    choices: [none, processor, incinerator]
    help: A processor is any control device that does not burn the vapor.
    sections: ["1", "8.1.3"]
  device_tested:
    type: yes_no
    label: the control device was tested together with the vents
    words: [not applicable]
    help: Only if there is one.
    sections: ["8.1.3"]
  vent_count:
    {type: count, positive: true, label: number of tank vents, help: Manifolded vents count as one., sections: ["5.1"]}
  vent_sleeve_ordered: {type: yes_no, label: the agency ordered the vent sleeve method, sections: ["8.1.2"]}
  distance_from_sacramento: {unit: mi, label: site's distance from Sacramento, sections: ["7.1"]}
  site_elevation: {unit: ft, signed: true, help: "Optional. It explains a low barometer.", sections: ["8.1.1(10)"]}
  no_modifications: {type: yes_no, label: the procedure was followed without other changes, sections: ["13"]}

  setup:
    label: set-up
    fields:
      installed: {type: time, label: completion time, help: When the test equipment was in place., sections: ["7.3"]}
      back_to_normal:
        type: yes_no
        label: the system was back in its normal range before the test
        help: Only if the wait was under 16 hours.
        words: [not applicable]
        sections: ["7.3"]
      operational: {type: yes_no, label: the vapor recovery system was fully operational, sections: ["7.3"]}
      specified_conditions:
        type: yes_no
        label: the test ran in the modes that the agency specified, and otherwise as normal
        sections: ["7.2", "8.1.1"]
      apparatus:
        type: yes_no
        label: meters, manifolds and sensors were plumbed as prescribed, with any PV valves refitted
        sections: ["5.9", "8.1.1(1)", "8.1.1(2)"]
      normal_delivery:
        type: yes_no
        label: the cargo tank was connected, unloaded and disconnected by the normal procedure
        sections: ["8.1.1(5)", "8.1.1(8)"]

  barometric_pressure:
    label: barometer readings
    sections: ["8.1.1(10)"]
    fields:  # Wider than any weather at any station: the bounds catch a wrong unit.
      start: {unit: inHg, label: pressure at the start, at_least: 15 inHg, at_most: 35 inHg}
      end: {unit: inHg, label: pressure at the end, at_least: 15 inHg, at_most: 35 inHg}
  ambient_temperature:
    label: ambient air
    sections: ["8.1.1(10)"]
    fields:
      start: {unit: degF, label: temperature at the start}
      end: {unit: degF, label: temperature at the end}
      thermometer: {type: text, help: Its serial number.}

  cargo_tank:
    fields:
      number: {type: text}
      meets_daily_standards:
        {type: yes_no, label: it meets the daily performance standards of CP-204, sections: ["3.2"]}
  delivery:
    sections: ["8.1.1(8)", "8.1.1(11)"]
    fields:
      start: {type: time}
      end: {type: time}
      volume: {unit: gal, positive: true, label: gross volume}
      previous_delivery: {type: time, label: previous delivery, words: [not applicable], sections: ["7.3"]}
      conditions_returned:
        type: yes_no
        label: pressure, concentration and flows were back as before when recording stopped
        help: Only if recording stopped within an hour of the transfer.
        words: [not applicable]
        sections: ["8.1.1(12)"]
      monitored_until:
        type: time
        label: stated end of monitoring
        help: Only if the test was meant to go on for more than an hour after the transfer.
        words: [not applicable]
        sections: ["8.1.1(13)"]
  tanks:
    type: list
    label: storage tanks
    item: tank
    sections: ["8.1.1(4)", "8.1.1(11)"]
    fields:
      name: {type: text}
      capacity: {unit: gal, positive: true}
      inventory: {unit: gal, label: inventory before the delivery}
      delivered: {unit: gal, label: volume received}
      least_inventory: {unit: gal, label: least inventory specified, words: [not applicable], sections: ["7.3"]}
      most_inventory: {unit: gal, label: most inventory specified, words: [not applicable], sections: ["7.3"]}

  leak_detector:
    equipment: instrument
    fields:
      serial: {type: text, label: serial number}
      meets_method:
        {type: yes_no, label: it meets EPA Method 21 or TP-204.3 and was used by Method 21, sections: ["3.1", "5.7"]}
      distance: {unit: in, label: probe distance, sections: ["3.1"]}
      all_points_checked:
        type: yes_no
        label: every dome hatch, relief valve and vapor return connection was checked
        sections: ["8.1.1(6)"]
  leak_checks:
    type: list
    item: leak check
    key: location
    sections: ["3.1", "8.1.1(6)"]
    fields:
      location: {type: text}
      stage: {choices: [before, during], help: Before or during the transfer.}
      reading:
        type: lel
        accepts: {type: concentration, figure: 2.1 %, equals: 100 %LEL}
        words: [over range]
        help: In %LEL, or in percent by volume as propane.

  vents:
    type: list
    item: vent
    help: Each tank vent, and the exhaust of a processor, which the procedure treats as a vent.
    sections: ["8.1.1(1)"]
    fields:
      name: {type: text}
      source: {choices: [tank_vent, vent_sleeve, processor], help: Leave it out for a metered tank vent.}
      calibration_gas: {choices: [propane, butane, methane], sections: ["5.4"]}
      meter: {type: text, help: Its serial number.}
      analyzer: {type: text, help: "Its serial number, or several with commas between them."}
      pressure_gauge: {type: text, help: "Its serial number, or several with commas between them."}
      thermometer: {type: text, help: Its serial number.}
      sample_returned:
        {type: yes_no, label: the whole sample was returned unaltered, words: [not applicable], sections: ["5.4"]}
      valve_setting:
        unit: inH2O
        positive: true
        label: valve's opening pressure
        help: Optional. It explains a meter that stood still under pressure.
        words: [not applicable]
      readings:
        type: list
        item: reading
        key: time
        help: The whole log may be given. Readings from before or after the test are left out.
        sections: ["8.1.1(9)", "8.1.1(12)"]
        fields:
          time: {type: time}
          meter: {unit: ft3, label: meter total, signed: true}
          hc: {type: concentration, label: hydrocarbon concentration}
          temperature: {unit: degF}
          pressure: {unit: inH2O}
          low_range_hc:
            type: concentration
            label: low-range concentration
            help: Only if the vent's finest analyzer was logged in a column of its own.
            words: [over range]

  vapor_return:
    label: vapor return line
    help: Only if the volume returned to the cargo tank is wanted.
    sections: ["5.10", "11.7"]
    fields:
      temperature: {unit: degF, label: mean temperature}
      final_pressure: {unit: inH2O}
      processor_inlet_volume:
        {unit: scf, label: volume sent to the processor, help: Only if there is one., words: [not applicable]}
      recorded:
        type: yes_no
        label: temperature and pressure were recorded each minute at couplers of the line's diameter
        sections: ["8.1.3(1)", "8.1.3(2)"]

  records:
    label: test records
    fields:
      strip_charts:
        {type: yes_no, label: strip charts of every instrument and calibration are in the report, sections: ["10.1.1"]}
      logged_automatically: {type: yes_no, label: no instrument was logged by hand, sections: ["10.1.1"]}
      chain_of_custody: {type: yes_no, label: a chain of custody was kept for the data, sections: ["10.2"]}
      complete:
        type: yes_no
        label: all data and calibrations needed to recalculate the results are permanently on file
        sections: ["10.3", "10.4", "10.5"]
