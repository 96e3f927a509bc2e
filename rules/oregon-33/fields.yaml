# What was tested and measured.
fields:
  test: {choices: [delivery_tank_loading, fixed_roof_loading, incinerator], label: kind of test, sections: ["4.1"]}
  terminal:
    type: yes_no
    label: the site is a bulk gasoline terminal, or a refinery's marketing operation
    sections: ["1.2", "3.1"]
  start: {type: time, label: start of the test period, sections: ["4.3"]}
  end: {type: time, label: end of the test period, sections: ["4.3"]}
  barometric_pressure: {unit: inHg, positive: true, help: Not for an incinerator., sections: ["5.3.2", "6.3.1"]}
  calibration_gas: {choices: [propane, butane], sections: ["4.4.4"]}
  loaded:
    unit: gal
    label: gasoline loaded
    positive: true
    help: During the test period, into the delivery tanks or into the fixed roof tanks.
    sections: ["5.2.11", "6.2.10", "7.2.8"]

  schedule:
    label: agency's schedule
    help: What DEQ set for this test. The method suggests 24 h and 30 days.
    sections: ["4.3"]
    fields:
      test_period: {unit: h, label: required test period, positive: true}
      monitoring_period: {unit: days, label: required monitoring period, positive: true, words: [not applicable]}
      trucks: {type: count, label: required number of delivery tanks, words: [not applicable]}

  conduct:
    label: conduct of the test
    fields:
      normal_operation:
        type: yes_no
        label: the terminal and its processing unit ran as they normally do, loading as fast as is safe
        sections: ["4.3"]
      leaks_checked: {type: yes_no, label: every possible point of emission was checked for leaks, sections: ["4.2"]}
      connected:
        type: yes_no
        label: the couplers, instruments and recorders were connected as the method lays out
        sections: ["5.2", "6.2", "7.2"]
      start_and_finish_read:
        type: yes_no
        label: tank pressures and the vent's concentration, temperature and flow were recorded at start and finish
        help: Not for an incinerator.
        sections: ["5.2.7", "5.2.8", "5.2.9"]

  processor:
    label: processor vent
    help: Not for an incinerator.
    sections: ["5.3.2", "6.3.1"]
    fields:
      volume: {unit: ft3, label: volume discharged, help: Corrected for the analyzer's sample.}
      temperature: {unit: degF, label: average temperature}
      hc: {type: concentration, label: average hydrocarbon concentration}
      peak_flow: {unit: scfh, sections: ["5.1.1"]}
      vents:
        type: list
        item: vent
        help: Only for a unit with several vents, such as two carbon beds. It replaces the four figures above.
        fields:
          name: {type: text}
          volume: {unit: ft3, label: volume let out, help: Corrected for the analyzer's sample.}
          temperature: {unit: degF, label: mean temperature}
          hc: {type: concentration, label: mean concentration}
          peak_flow: {unit: scfh, label: highest flow, sections: ["5.1.1"]}
          meter:
            label: own meter
            help: Only if the vent was not measured by the test's flowmeter.
            equipment: instrument
            tests_per_calibration: 5
            sections: ["4.4.1", "5.1.1"]
            fields:
              serial: {type: text, label: serial number}
              capacity: {unit: scfh, positive: true}
              calibrated: {type: date, label: calibration date}
              tests_since_calibration: {type: count, label: number of earlier tests, help: Since that calibration.}

  incinerator:
    sections: ["7.2.6", "7.2.7"]
    fields:
      serves:
        choices: [delivery_tanks, fixed_roof_tanks]
        label: destination of the gasoline
        help: The built-in limits on emissions are for loading delivery tanks.
      inlet_volume: {unit: ft3, positive: true}
      inlet_temperature: {unit: degF}
      inlet_absolute_pressure: {unit: inHg, positive: true}
      exhaust_hc: {type: concentration, label: exhaust hydrocarbon concentration}
      exhaust_o2: {type: concentration, label: exhaust oxygen}
      exhaust_n2: {type: concentration, label: exhaust nitrogen, positive: true}
      sample_volume: {unit: ft3, label: volume of exhaust sampled, sections: ["7.2.5"]}
      traversed:
        type: yes_no
        label: the exhaust was traversed by DEQ Method 2, and sampled proportionally at a point of average velocity
        sections: ["7.1.4", "7.2.2", "7.2.3", "7.2.5"]
      exhaust_flow:
        unit: scfm
        positive: true
        help: Optional. From the traverse, wet or dry as the concentration is.
        sections: ["7.2.2"]
      burn_time:
        unit: h
        positive: true
        help: With the exhaust flow. For how much of the test period the incinerator ran.
        sections: ["7.2.2"]

  trucks:
    type: list
    label: monitored delivery tanks
    item: delivery tank
    help: Write [] if the agency asked for none.
    sections: ["5.2.6"]
    fields:
      name: {type: text}
      start: {type: time, label: start of filling}
      end: {type: time, label: end of filling}
      leak_tight:
        type: yes_no
        label: an explosimeter showed the tank and its connections tight, before and during filling
      readings:
        type: list
        item: reading
        key: time
        fields:
          time: {type: time}
          pressure: {unit: inH2O, label: return line pressure}

  tanks:
    type: list
    label: monitored storage tanks
    item: tank
    help: The vapor holder and every fixed roof gasoline tank. Write [] if the terminal has neither.
    sections: ["4.3", "5.2.4", "5.2.5"]
    fields:
      name: {type: text}
      kind: {choices: [vapor_holder, fixed_roof]}
      valve_setting: {unit: inH2O, label: PV valve's setting, positive: true}
      start: {type: time, label: start of monitoring}
      end: {type: time, label: end of monitoring}
      log:
        type: log
        label: pressure log
        fields:
          time: {type: time}
          pressure: {unit: inH2O}
      periods_above:
        type: list
        label: periods above the setting
        item: period
        help: In place of a log. Write [] if there were none.
        sections: ["5.3.3", "6.3.2"]
        fields:
          start: {type: time}
          duration: {unit: h, positive: true}
      continuous: {type: yes_no, label: the pressure was recorded without a break, help: Not needed with a log.}
      transducer:
        equipment: instrument
        sections: ["5.1.6", "4.4.3"]
        fields:
          serial: {type: text, label: serial number}
          full_scale: {unit: inH2O, positive: true}
          readability: {unit: inH2O, positive: true}
          calibrated: {type: date, label: date of calibration before the test}
          renewed: {type: date, label: date of calibration during monitoring, help: Only if there was one.}
          recalibrated: {type: date, label: date of calibration after the test}
