# Section 3.2, which section 4.3.4 extends to incinerators.
include: oregon-equipment
with:
  meter_sections: ["3.2.1", "3.2", "4.3.4"]
  meters: (system.vents if filling else 1)
  pressure_drop: 0.05 inH2O
  meter_calibration_sections: ["6.1"]
  analyzer_sections: ["3.2.6", "3.2", "4.3.1"]
  temperature_sections: ["3.2.7", "3.2"]
  temperature_sensors: (3 if filling else 1)
  pressure_sections: ["3.2.10", "3.2"]
  manometers: (3 if filling else 1)
  record_sections: ["6.7"]
  records: is kept and goes with the report
  count_readings: [incinerator-equipment]
  pressure_drop_readings: [pressure-drop]

fields:
  analyzers:
    fields:
      calibration_gases: {type: count, label: number of calibration gases}
      calibrated: {type: date, label: date of calibration before the test}
      recalibrated: {type: date, label: date of calibration after the test}
  co2_analyzer:
    label: carbon dioxide analyzer
    help: Incinerator tests only.
    equipment: instrument
    sections: ["6.5"]
    fields:
      serial: {type: text, label: serial number}
      detector: {choices: [infrared, other], help: Infrared means non-dispersive infrared., sections: ["4.3.3"]}
      calibration_gases: {type: count, label: number of calibration gases}
      calibrated: {type: date, label: date of calibration before the test}
      recalibrated: {type: date, label: date of calibration after the test}
      spans: {type: list, item: span, key: time, fields: {time: {type: time}}}
      gases_suited:
        type: yes_no
        label: the gases were carbon dioxide in air, covering ambient levels and spanning near the highest expected
  barometer:
    equipment: instrument
    sections: ["6.6"]
    fields:
      serial: {type: text, label: serial number}
      calibrated: {type: date, label: calibration date, help: Against a standard traceable to NIST.}
  cylinders:
    type: list
    label: calibration cylinders
    item: calibration cylinder
    key: serial
    equipment: cylinder
    sections: ["6.4"]
    fields:
      serial: {type: text, label: serial number}
      assayed: {type: date, label: date of comparison with the reference}
      original_pressure: {unit: psi, positive: true}
      pressure: {unit: psi, at_least: 0 psi, label: pressure after the test}
  reference_cylinder:
    equipment: cylinder
    sections: ["6.4"]
    fields:
      serial: {type: text, label: serial number}
      assayed: {type: date, label: assay date, help: Of the latest check against a primary standard.}
      original_assay: {type: concentration, positive: true}
      latest_assay: {type: concentration}
      original_pressure: {unit: psi, positive: true}
      pressure: {unit: psi, at_least: 0 psi, label: pressure when last used}
  calibration:
    fields:
      gases_suited:
        type: yes_no
        label: the hydrocarbon gases were propane in clean air, over the range expected
        sections: ["6.4"]
      cylinders_logged:
        type: yes_no
        label: the cylinders were checked for this field test and logged by serial number
        sections: ["6.4"]
      manometers_zeroed:
        type: yes_no
        label: the manometers were calibrated statically over their working range, and zeroed after each test
        sections: ["6.3"]
