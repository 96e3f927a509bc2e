fields:
  start: {type: time, label: start of the test, help: Needed for a certification or a linked test.}
  end: {type: time, label: end of the test, help: Needed for a certification or a linked test.}
  # Wider than any weather at any station: the bounds catch a wrong unit.
  barometric_pressure: {unit: inHg, at_least: 15 inHg, at_most: 35 inHg, sections: ["12.1.1"]}
  calibration_gas: {choices: [propane, butane], sections: ["12.1.2"]}
  episodes:
    type: list
    label: dispensing episodes
    item: episode
    sections: ["12.1"]
    fields:
      name: {type: text}
      orvr: {type: yes_no, label: the vehicle has ORVR}
      dispensed: {unit: gal, positive: true, label: gasoline dispensed, sections: ["12.1.2"]}
      sleeve:
        label: nozzle sleeve
        sections: ["12.1"]
        fields: {include: test-point-fields, volume: {positive: true}}
      vapor_return:
        label: vapor return line
        sections: ["12.2"]
        fields: {include: test-point-fields}
  vent:
    words: [none]
    help: For one period. Write `none` if the system has no vent but the processor's.
    sections: ["12.3"]
    fields:
      include: test-point-fields
      throughput: {unit: gal, positive: true, help: Of the whole station while the vent was measured.}
      start: {type: time, help: Only if the period is not that of the test.}
      end: {type: time}
  vent_periods:
    type: list
    item: vent period
    help: In place of `vent`, if the Executive Officer specified several periods.
    sections: ["12.3"]
    fields:
      name: {type: text}
      start: {type: time}
      end: {type: time}
      throughput: {unit: gal, positive: true, help: Of the whole station during this period.}
  processor:
    words: [none]
    help: Write `none` if the system has no processor. The hydrocarbon concentration is that of the exhaust.
    sections: ["12.4"]
    fields:
      include: test-point-fields
      throughput: {unit: gal, positive: true, help: Of the whole station while the processor was measured.}
      start: {type: time, help: Only if the period is not that of the test.}
      end: {type: time}
      meter: {choices: [outlet, inlet], label: place of the meter, help: At the inlet it needs the fields below.}
      inlet_hc: {type: concentration, positive: true, label: inlet concentration, sections: ["12.4.2"]}
      exhaust_co2: {type: concentration, label: exhaust CO2, sections: ["12.4.2"]}
      exhaust_co: {type: concentration, unit: ppm, label: exhaust CO, sections: ["12.4.2"]}
      ambient_co2:
        {type: concentration, unit: ppm, label: ambient CO2, help: Only if it was measured., sections: ["12.4.2"]}
  fugitives:
    words: [none]
    help: Link the TP-201.2F record or state its result. Write `none` if the tanks never hold positive pressure.
    sections: ["12.5"]
    fields:
      emission_factor: {unit: lb/kgal, label: stated emission factor}
      record:
        type: link
        label: TP-201.2F record
        procedures: [carb-tp-201.2f]
        fields:
          emission_factor: {unit: lb/kgal}
          highest_recorded: {unit: inH2O, label: highest recorded pressure}
          phase_two_test:
            label: TP-201.2 test
            fields:
              start: {type: time}
              end: {type: time}
          facility:
            fields:
              name: {type: text}
              address: {type: text}
              city: {type: text}
          monitoring:
            label: monitoring period
            fields:
              start: {type: time}
              end: {type: time}
              throughput: {unit: gal}
          decay_tests:
            type: list
            label: valid decay tests
            item: decay test
            fields:
              name: {type: text}
              latest_start: {type: time, label: start}
              end: {type: time}
