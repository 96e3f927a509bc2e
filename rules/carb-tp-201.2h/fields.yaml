fields:
  combustion_device: {type: yes_no, label: the processor is a combustion device, sections: ["1.1", "1.2"]}
  processor: {type: text, label: processor's make and model, help: Optional.}
  # Wider than any weather at any station: the bounds catch a wrong unit.
  barometric_pressure: {unit: inHg, at_least: 15 inHg, at_most: 35 inHg, sections: ["12.2"]}
  site_elevation: {unit: ft, signed: true, help: "Optional. It explains a low barometer.", sections: ["12.2"]}
  calibration_gas: {choices: [ethane, propane, butane, other], sections: ["12.3"]}
  response_factor:
    type: number
    positive: true
    help: K, only for another calibration gas than ethane, propane or butane.
    words: [not applicable]
    sections: ["12.3"]
  ambient_co2:
    type: concentration
    unit: ppm
    label: ambient CO2
    help: Only if it was measured.
    words: [not measured, not applicable]
    sections: ["12.3"]
  operating_time:
    unit: h
    positive: true
    at_most: 8784 h
    label: burning time in a year
    help: Optional. It gives pounds a year.
    sections: ["12.5"]
  last_delivery:
    label: preceding delivery
    type: time
    help: When the last transfer into or out of the connected tanks ended, before sampling began.
    sections: ["7.7"]
  later_deliveries:
    type: list
    item: delivery
    help: Those from then until sampling ended. Write `none` if there were none.
    sections: ["7.7"]
    fields:
      start: {type: time}
      end: {type: time}
  stack_temperature: {unit: degF, help: "At the sampling point, during a burn.", sections: ["7.1"]}
  probe: {choices: [quartz, borosilicate_glass, teflon_lined, other], label: probe material, sections: ["5.2.2"]}
  sample_line:
    sections: ["5.2.3"]
    fields:
      length: {unit: ft, positive: true}
      unused_teflon: {type: yes_no, label: the line was unused Teflon}
      insulated:
        {type: yes_no, label: the line was insulated, help: Only for a line over 10 ft., words: [not applicable]}
      lowest_temperature: {unit: degF, help: Only for a line over 10 ft., words: [not applicable]}
      highest_temperature: {unit: degF, help: Only for a line over 10 ft., words: [not applicable]}
      volume: {unit: L, positive: true, label: inner volume, help: With the probe., sections: ["7.4"]}
      purge_volume:
        {unit: L, help: "The least of the purges, with stack gas or ambient air.", sections: ["7.4", "8.11.3"]}

  conduct:
    label: conduct of the test
    fields:
      experienced_staff: {type: yes_no, label: experienced staff did or supervised the work, sections: ["1"]}
      prescribed_equipment: {type: yes_no, label: the equipment was as section 5 prescribes, sections: ["5"]}
      containers_checked:
        {type: yes_no, label: the laboratory cleaned and checked the containers, sections: ["5.2.1"]}
      calibrated_by_methods:
        {type: yes_no, label: every measuring device was calibrated as its method requires, sections: ["6"]}
      sampling_points:
        type: yes_no
        label: the sampling points were located as prescribed, after a traverse of the stack
        sections: ["7.1", "8.4"]
      leak_checks:
        type: yes_no
        label: the flow, analyzer and sampling systems passed their leak checks
        sections: ["7.2", "7.3", "7.4"]
      sampling_steps:
        type: yes_no
        label: samples were drawn only during burns, with the monitors running, by the steps of section 8
        sections: ["8"]
      analytical_methods: {type: yes_no, label: the analyses followed the methods of section 10, sections: ["10"]}
      quality_control: {type: yes_no, label: the quality checks of section 11 were passed, sections: ["11"]}
      laboratory_report:
        {type: yes_no, label: the report gives the laboratory's results and any dilutions, sections: ["13"]}
      no_modifications: {type: yes_no, label: the procedure was followed without other changes, sections: ["14"]}

  samples:
    type: list
    label: stack samples
    item: sample
    fields:
      include: sample-fields
      burn: {type: count, label: burn number, help: "The burn in which collection began: 1, 2, ...", sections: ["8.10"]}
      nox:
        type: concentration
        unit: ppm
        label: NOx
        words: &unmeasured [not measured, not applicable]
        sections: ["7.4"]
      ph: {type: number, label: pH, words: *unmeasured, at_least: 0, at_most: 14, sections: ["7.4"]}
      formaldehyde_mass: {unit: ug, non_detect: true, help: As collected., sections: ["4.1"]}
      acetaldehyde_mass: {unit: ug, non_detect: true, help: As collected., sections: ["4.1"]}
      inlet_volume: {unit: ft3, positive: true, label: metered inlet volume, sections: ["12.2"]}
      inlet_temperature: {unit: degF, sections: ["12.2"]}
      inlet_pressure: {unit: inH2O, sections: ["12.2"]}
      inlet_hc: {type: concentration, positive: true, label: inlet hydrocarbon concentration, sections: ["12.1"]}
      exhaust_hc: {type: concentration, unit: ppm, label: exhaust hydrocarbon concentration, sections: ["12.1"]}
      exhaust_co2: {type: concentration, label: exhaust CO2, sections: ["12.1"]}
      exhaust_co: {type: concentration, unit: ppm, label: exhaust CO, sections: ["12.1"]}
  ambient_samples:
    type: list
    item: ambient sample
    fields:
      include: sample-fields
      upwind:
        type: yes_no
        label: it was taken near the processor, upwind of it, the dispensers and the vents
        sections: ["8.11.1"]
      height: {unit: ft, label: probe height, sections: ["8.11.2"]}
  other_carbonyls:
    type: list
    item: carbonyl
    help: Optional. Any other aldehyde or ketone that the laboratory reports, such as acrolein or acetone.
    sections: ["1.1", "10.3"]
    fields:
      name: {type: text}
      molecular_weight: {type: number, positive: true, sections: ["12.5"]}
      background: {type: concentration, unit: ppb, label: ambient concentration, sections: ["8.11"]}
      yearly_limit: {unit: lb/yr, help: Only if a permit sets one.}
      analyses:
        type: list
        item: analysis
        key: sample
        help: One for each stack sample.
        fields:
          sample: {type: text, label: sample's name}
          concentration: {type: concentration, unit: ppb}
