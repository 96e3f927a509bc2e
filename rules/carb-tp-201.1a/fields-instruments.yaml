# The vents and the incinerator name these instruments by serial number.
fields:
  meters:
    type: list
    label: volume meters
    item: meter
    key: serial
    equipment: instrument
    sections: ["5.1"]
    fields:
      serial: {type: text, label: serial number}
      design: {choices: [positive_displacement, turbine, other]}
      rating: {unit: cfh, positive: true, label: maximum flow rating}
      rolls_over_at:
        unit: ft3
        positive: true
        label: total at which it rolls over
        help: Only if it rolled over, and not at a power of ten in cubic feet.
      high_flow: {unit: cfh, label: high test flow, help: At which the back pressure was measured.}
      high_back_pressure: {unit: inH2O, at_least: 0 inH2O, label: back pressure at the high flow}
      low_flow: {unit: cfh, label: low test flow}
      low_back_pressure: {unit: inH2O, at_least: 0 inH2O, label: back pressure at the low flow}
      gauge_full_scale: {unit: inH2O, positive: true, label: differential gauge's full scale}
      calibrated: {type: date, label: calibration date, sections: ["6.2"]}
      traceable:
        {type: yes_no, label: it was calibrated on a bell spirometer traceable to NIST, sections: ["6.2", "9.3"]}
      calibration_points:
        type: list
        item: calibration point
        key: level
        prefill: {level: [1 %, 10 %, 30 %, 60 %, 90 %]}
        sections: ["6.2"]
        fields:
          level: {type: percent, help: As a share of the meter's capacity.}
          error: {type: percent, signed: true}

  pressure_gauges:
    type: list
    item: pressure gauge
    key: serial
    equipment: instrument
    sections: ["5.2"]
    fields:
      serial: {type: text, label: serial number}
      full_scale: {unit: inH2O, positive: true}
      least_quantified:
        {unit: inH2O, positive: true, label: least pressure to be quantified, help: Optional., words: [not applicable]}
      checks:
        type: list
        item: check
        key: time
        help: Before and after the test. If it was adjusted, give the check as found and then the one after.
        sections: ["6.3"]
        fields:
          time: {type: time}
          levels:
            {type: choices, choices: ["0", "20", "40", "60", "80", "100"], help: In percent of the range.}
          error: {type: percent, signed: true, label: largest error, help: As a share of the true pressure.}

  thermometers:
    type: list
    item: thermometer
    key: serial
    equipment: instrument
    sections: ["5.3"]
    fields:
      serial: {type: text, label: serial number}
      range_top: {unit: degF, label: top of range}
      calibrated: {type: date, label: calibration date, sections: ["6.4"]}
      traceable: {type: yes_no, label: it was compared with a thermometer traceable to NIST, sections: ["6.4"]}
      calibration_points:
        type: list
        item: calibration point
        key: medium
        prefill: {medium: [ice, ambient, boiling]}
        sections: ["6.4"]
        fields:
          medium: {choices: [ice, ambient, boiling]}
          reference: {unit: degF, label: true temperature}
          reading: {unit: degF}
      checks:
        type: list
        item: check
        key: time
        help: In ambient air.
        sections: ["6.4"]
        fields:
          time: {type: time}
          reference: {unit: degF, label: true temperature}
          reading: {unit: degF}

  barometer:
    equipment: instrument
    fields:
      serial: {type: text, label: serial number}
      accuracy: {unit: inHg, at_least: 0 inHg, sections: ["5.8"]}

  mixed_detectors_justified:
    type: yes_no
    label: the agency was given written evidence that mixing FID and NDIR causes no unacceptable bias
    help: Only if hydrocarbons were measured with both.
    words: [not applicable]
    sections: ["5.4"]
  analyzers:
    type: list
    item: analyzer
    key: serial
    equipment: instrument
    sections: ["5.4", "5.5", "5.6"]
    fields:
      serial: {type: text, label: serial number}
      measures: {choices: [non_methane_hc, total_hc, co2, co], label: measured gas}
      detector: {choices: [ndir, fid], help: "NDIR is non-dispersive infrared, and FID is flame ionization."}
      range: {type: concentration, positive: true}
      least_quantified: {type: concentration, positive: true, label: least concentration to be quantified}
      highest_expected: {type: concentration, positive: true, label: highest expected concentration, sections: ["6.1"]}
      calibrated: {type: date, label: laboratory calibration date, sections: ["9.1"]}
      response: {choices: [linear, non_linear], sections: ["9.1"]}
      curve_points: {type: count, label: number of calibration points besides zero, sections: ["9.1"]}
      traceable:
        type: yes_no
        label: its curve includes zero, used traceable gases, and is as good as one by SOP MLD 054
        sections: ["9.1"]
      zero_predicted:
        {type: concentration, signed: true, label: predicted zero response, help: By the laboratory curve.}
      mid_gas:
        label: mid span gas
        sections: ["6.1"]
        fields: &span_gas
          cylinder: {type: text, help: Its serial number.}
          concentration: {type: concentration, positive: true}
          predicted: {type: concentration, label: predicted response, help: By the laboratory curve.}
      high_gas: {label: high span gas, sections: ["6.1"], fields: *span_gas}
      checks:
        type: list
        label: field checks
        item: check
        key: time
        help: From the day's first calibration to the check after the test. Later ones need a zero and one span.
        sections: ["6.1"]
        fields:
          time: {type: time}
          zero: {type: concentration, signed: true, label: zero response}
          mid: {type: concentration, label: mid span response, words: [not applicable]}
          high: {type: concentration, label: high span response, words: [not applicable]}

  calibration_gases:
    type: list
    label: calibration gas cylinders
    item: cylinder
    key: serial
    equipment: cylinder
    help: >-
      Every gas used in the field. For one without a supplier's certificate, also the cylinders that it was assayed
      against, up to a reference material.
    sections: ["9.2"]
    fields:
      serial: {type: text, label: serial number}
      component: {choices: [propane, butane, methane, co2, co, zero_air, nitrogen], help: The last two are zero gases.}
      concentration: {type: concentration, label: assayed concentration, help: Optional., words: [not applicable]}
      grade: {choices: [reference, intermediate, working], words: [not applicable]}
      certificate:
        type: text
        label: certificate number
        help: Only if the supplier's Certificate of Analysis is in the report. It then stands for the assays.
        words: [not applicable]
      certificate_date: {type: date, words: [not applicable]}
      certificate_expires: {type: date, label: certificate's expiry date, help: If it has one., words: [not applicable]}
      assayed: {type: date, label: assay date, words: [not applicable]}
      assayed_against:
        type: text
        label: assay standard
        help: The serial number of another of these cylinders.
        words: [not applicable]
      assay_difference:
        {type: percent, signed: true, help: As a share of the standard's result., words: [not applicable]}
      assay_organization: {type: text, label: assaying organization, words: [unknown]}
      assayed_by: {type: text, label: assayer's name, words: [unknown]}
      previous_test:
        type: date
        label: previous use in a test
        words: [first use, not applicable]
        help: For a working gas, the day of the last test before this one in which it served.
      original_pressure: {unit: psi, positive: true}
      pressure: {unit: psi, at_least: 0 psi, label: pressure at the test}
      in_service: {type: date, label: date put in service}
      out_of_service: {type: date, label: date taken out of service, words: [in service, not applicable]}
