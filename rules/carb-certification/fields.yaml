fields:
  system:
    fields:
      name: {type: text}
      phase: {choices: [phase_one, phase_two, both], label: phase}
      positive_pressure: {type: yes_no, label: the system produces positive tank pressure, help: For Phase II only.}
      processor: {choices: [none, combustion, other], label: kind of processor}
  operational_test:
    help: For a Phase II system that produces positive tank pressure.
    fields:
      start: {type: date, label: first day}
      end: {type: date, label: last day, help: Leave it out while the test is running.}
      decay_tests:
        type: list
        label: monthly decay tests
        item: monthly decay test
        key: date
        fields:
          date: {type: date}
  tests:
    type: list
    item: test
    help: One row for each test record, which lies in or below this record's folder. A repeat replaces its original.
    fields:
      name: {type: text}
      record:
        type: link
        label: linked record
        procedures: [carb-tp-201.1a, carb-tp-201.2, carb-tp-201.2f, carb-tp-201.2h]
        fields:
          procedure: {type: text}
          verdict: {choices: [not_applicable, precluded, invalid, failed, accepted, valid]}
          first_day: {type: date, label: first day of testing}
          last_day: {type: date, label: last day of testing}
          test_start: {type: time, label: start of testing}
          test_end: {type: time, label: end of testing}
          control_device: {choices: [none, processor, incinerator]}
          emission_factor: {unit: lb/kgal}
          fugitive_factor: {unit: lb/kgal}
          fugitive_rounding: {unit: lb/kgal, label: rounding of the stated fugitive factor}
          is_linked: {type: yes_no, label: it links a TP-201.2F record}
          station_rate: {type: flow, label: rate of dispensing}
          station_time: {unit: h, label: length of the throughput's period}
          station_throughput: {unit: gal, label: throughput}
          is_untimed: {type: yes_no, label: the throughput has no times of its own}
          monitored_time: {unit: h, label: length of the monitoring period}
          monitoring:
            fields:
              throughput: {unit: gal}
          facility:
            fields:
              name: {type: text}
              address: {type: text}
              city: {type: text}
          operational_test:
            fields:
              start: {type: date, label: first day}
              end: {type: date, label: last day}
          decay_tests:
            type: list
            label: valid decay tests
            item: decay test
            fields:
              name: {type: text}
              start: {type: time}
              latest_start: {type: time, label: start}
              end: {type: time}
              tanks:
                type: list
                item: tank
                fields:
                  name: {type: text}
                  capacity: {unit: gal}
              readings:
                type: list
                item: pressure reading
                fields:
                  pressure: {unit: inH2O}
          equipment:
            type: list
            label: instruments and cylinders
            item: serial number
            key: serial
            fields:
              serial: {type: text}
              identity: {type: text}
              calibrated: {type: date, label: calibration or assay date}
              in_service: {type: date, label: date put in service}
              out_of_service: {type: date, label: date taken out of service}
