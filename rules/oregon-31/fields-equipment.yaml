# Section 4.3, which section 5.3.1 extends to the filling of delivery tanks.
include: oregon-equipment
with:
  meter_sections: ["4.3.1", "4.3", "5.3.1"]
  meters: max(2, system.vents) as "number needed for the vents, and never under two"
  pressure_drop: 0.50 inH2O
  meter_calibration_sections: ["6.1"]
  analyzer_sections: ["4.3.2", "4.3", "5.3.1"]
  temperature_sections: ["4.3.3", "4.3", "5.3.1"]
  temperature_sensors: "3"
  pressure_sections: ["4.3.5", "4.3", "5.3.1"]
  manometers: "2"
  record_sections: ["6.5"]
  records: is kept

fields:
  meters:
    fields:
      readability: {unit: ft3, positive: true}
  temperature_sensors:
    fields:
      readability: {type: temperature_difference, unit: degF, positive: true, sections: ["4.3.3"]}
  manometers:
    fields:
      readability: {unit: inH2O, positive: true}
      recalibrated: {type: date, label: date of calibration after the test, sections: ["6.3"]}
  barometer:
    equipment: instrument
    sections: ["4.3.4"]
    fields:
      serial: {type: text, label: serial number}
      readability: {unit: inHg, positive: true}
  calibration:
    fields:
      static_calibrator:
        type: yes_no
        label: the manometers were calibrated with a static calibrator of known accuracy
        sections: ["6.3"]
