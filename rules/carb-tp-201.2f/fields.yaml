fields:
  facility:
    fields:
      phase_two_system: {type: text, label: Phase II system type, sections: ["10.1"]}
      phase_one_system: {type: text, label: Phase I type, sections: ["10.1"]}
      dispensers: {type: count, label: number of dispensers, sections: ["10.1"]}
      nozzles: {type: count, label: number of nozzles, sections: ["10.1"]}
  positive_pressure: {type: yes_no, label: the system produces positive tank pressure, sections: ["1.1"]}
  manifolded: {type: yes_no, label: the tanks' vapor spaces are manifolded, sections: ["7.6"]}
  all_tanks_tested: {type: yes_no, label: the decay tests cover every gasoline tank, sections: ["7.6"]}
  no_modifications: {type: yes_no, label: the procedure was followed without other changes, sections: ["11"]}

  operational_test:
    label: operational test
    sections: ["2.1.1"]
    fields:
      start: {type: date, label: first day}
      end: {type: date, label: last day, help: "If it is still running, the day of the report."}
      decay_tests:
        type: list
        label: monthly decay tests
        item: monthly decay test
        key: date
        fields:
          date: {type: date}
  phase_two_test:
    label: TP-201.2 test
    sections: ["2.1.2"]
    fields:
      start: {type: time}
      end: {type: time}

  gauge:
    label: pressure gauge
    equipment: instrument
    fields:
      serial: {type: text, label: serial number}
      resolution: {unit: inH2O, positive: true, sections: ["4.1"]}
      full_scale: {unit: inH2O, positive: true, sections: ["5.2"]}
      accuracy: {type: percent, sections: ["5.2"]}
      calibrated: {type: date, label: calibration date, sections: ["6.7"]}
      calibration_points:
        type: list
        item: calibration point
        sections: ["6.7"]
        fields:
          level: {type: percent, help: As a share of full scale.}
          error: {type: percent, signed: true}
  transducer:
    label: pressure transducer
    equipment: instrument
    fields:
      serial: {type: text, label: serial number}
      accuracy: {unit: inH2O, at_least: 0 inH2O, sections: ["4.5"]}
      range_top:
        unit: inH2O
        positive: true
        label: top of the transducer's range
        help: Optional. It tells a log that was cut off from one that a vent valve held level.
  recorder:
    fields:
      kind: {choices: [datalogger, strip_chart], sections: ["5.8"]}
      fastest_interval: {unit: s, positive: true, label: shortest possible interval, sections: ["4.6"]}
  stopwatch_accuracy: {unit: s, label: stopwatch's accuracy, sections: ["5.5"]}
  thermometer_accuracy:
    {type: temperature_difference, label: thermometer's accuracy, sections: ["5.10"]}
  flowmeter_sensitivity: {unit: cfm, label: flowmeter's sensitivity, sections: ["4.3"]}

  setup:
    label: set-up
    fields:
      test_assembly:
        {type: yes_no, label: a T connector or vapor coupler test assembly was used, sections: ["5.3", "5.4", "6.6"]}
      gauging_stick:
        type: yes_no
        label: any gauging stick had a non-sparking bracket
        words: [not applicable]
        sections: ["5.9"]
      nitrogen_only:
        {type: yes_no, label: only nitrogen from a two-stage regulator was used to pressurize, sections: ["6.1.1"]}
      relief_valve: {type: yes_no, label: a 1 psig relief valve was fitted, sections: ["6.1.2"]}
      ground_strap: {type: yes_no, label: a ground strap was used, sections: ["6.1.3"]}
      caps_removed: {type: yes_no, label: the caps were off all Phase I vapor couplers, sections: ["6.4"]}
      drain_valves_installed:
        {type: yes_no, label: any drain valves were installed, words: [not applicable], sections: ["6.5"]}
      manhole_cover_removed: {type: yes_no, label: the manhole cover was off, sections: ["6.5"]}
      flow_established:
        {type: yes_no, label: the nitrogen flow was established with the flowmeter, sections: ["6.8"]}
      thermometer_unshaded: {type: yes_no, label: the thermometer stood out of the shade, sections: ["6.10"]}
      equipment_leak_checked: {type: yes_no, label: the test equipment was found leak tight, sections: ["7.3"]}

  decay_tests:
    type: list
    item: decay test
    fields:
      name: {type: text}
      start:
        {type: time, date_alone: true, help: "The date and time, or only the date as on Form 1.", sections: ["7.4"]}
      within_window:
        type: yes_no
        label: it was made in its window and clear of monitoring and sampling
        help: Only if the start is a date alone. The windows are those of 2.1.2, around TP-201.2.
        sections: ["2.1.2"]
      duration: {unit: min, sections: ["7.5"]}
      tanks:
        type: list
        item: tank
        sections: ["6.3"]
        fields:
          name: {type: text}
          capacity: {unit: gal, positive: true}
          gasoline: {unit: gal, label: gasoline volume}
          submergence:
            {unit: in, signed: true, label: liquid level above the drop tube's opening, sections: ["6.4.2"]}
      last_dispensing: {type: time, label: last dispensing, sections: ["6.2"]}
      since_dispensing:
        {unit: min, label: wait after dispensing, help: In place of the time of the last dispensing., sections: ["6.2"]}
      no_dispensing: {type: yes_no, label: nothing was dispensed during the decay test, sections: ["6.2"]}
      last_delivery: {type: time, label: last delivery, sections: ["6.2"]}
      since_delivery:
        {unit: h, label: wait after a delivery, help: In place of the time of the last delivery., sections: ["6.2"]}
      vacuum_lifted_with:
        choices: [nitrogen, air, no_vacuum]
        words: [not applicable]
        label: gas used to lift a vacuum
        sections: ["3.3"]
      vapor_growth: {unit: inH2O, label: vapor growth, help: The pressure change from zero., sections: ["7.2.1"]}
      vapor_growth_duration: {unit: min, label: length of the vapor growth check, sections: ["7.2.1"]}
      nitrogen_flow: {unit: cfm, sections: ["4.3"]}
      time_to_pressurize: {unit: min, label: time taken to reach 2.00 inH2O, sections: ["7.3.1"]}
      pressurized_to: {unit: inH2O, label: pressure reached with nitrogen, sections: ["7.3"]}
      initial_pressure: {unit: inH2O, sections: ["7.4"]}
      final_pressure: {unit: inH2O, sections: ["7.5"]}
      ambient_start: {unit: degF, label: ambient temperature at the start, sections: ["7.4"]}
      ambient_end: {unit: degF, label: ambient temperature at the end, sections: ["7.5"]}
      ambient_readings:
        type: list
        label: ambient readings in between
        item: ambient reading
        help: Optional.
        sections: ["7.8"]
        fields:
          temperature: {unit: degF}
      readings:
        type: list
        label: pressure readings
        item: pressure reading
        sections: ["7.5"]
        prefill:
          elapsed: [1 min, 2 min, 3 min, 4 min, 5 min, 6 min, 7 min, 8 min, 9 min, 10 min,
                    11 min, 12 min, 13 min, 14 min, 15 min, 16 min, 17 min, 18 min, 19 min, 20 min]
        fields:
          elapsed: {unit: min, label: elapsed time}
          pressure: {unit: inH2O}

  hydrocarbon:
    label: hydrocarbon measurement
    fields:
      method:
        choices: [fid, ndir, method_18, default]
        help: FID is flame ionization, and NDIR is non-dispersive infrared.
        sections: ["5.7", "7.1"]
      concentration: {type: concentration, sections: ["7.1"]}
      calibration_gas: {choices: [propane, butane], sections: ["5.7"]}
      start: {type: time, sections: ["7.1"]}
      duration: {unit: min, sections: ["7.1"]}
      range_low:
        {type: concentration, label: bottom of the analyzer's range, help: Not for Method 18., sections: ["4.4"]}
      range_high:
        {type: concentration, label: top of the analyzer's range, help: Not for Method 18., sections: ["4.4"]}
      at_tank_top: {type: yes_no, label: the sample represents the top of the tank, sections: ["3.1", "7.1"]}
      epa_method_followed: {type: yes_no, label: sampling followed EPA Method 25A or 18, sections: ["7.1"]}

  monitoring:
    label: monitoring period
    sections: ["7.7"]
    fields:
      start: {type: time}
      end: {type: time}
      duration:
        {unit: h, label: stated duration of pressure measurements, help: "Optional, from Form 1.", sections: ["10.1"]}
      positive_hours:
        {unit: h, label: stated total hours of positive pressure, help: "Optional, from Form 1.", sections: ["10.1"]}
      throughput: {unit: gal, positive: true, help: Of the whole station during this period.}
      continuous:
        {type: yes_no, label: tank pressure was recorded without a break, help: Not needed when a log is given.}
      leak_changed:
        {type: time, label: time at which the leak changed, help: Only if the data isolate it., sections: ["3.4"]}
      log:
        type: log
        label: pressure log
        fields:
          time: {type: time}
          pressure: {unit: inH2O}
      pressures:
        type: list
        label: tabulated pressures
        item: pressure
        key: pressure
        help: In place of a log. Give a pressure, or the two ends of a range.
        sections: ["8.5"]
        fields:
          pressure: {unit: inH2O}
          low: {unit: inH2O, label: bottom of the range}
          high: {unit: inH2O, label: top of the range}
          duration: {unit: h}
          after_change:
            {type: yes_no, label: this came after the leak changed, help: Only if a time of change is given.}
