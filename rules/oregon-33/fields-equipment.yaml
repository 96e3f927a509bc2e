# The instruments. Each tank's transducer stands with its tank.
include: oregon-analyzer-spans
with:
  sections: ["4.4.4"]
  gases: [zero, 5%, 10%, 30%, 70%]
  required: '["zero", "5%", "10%", "30%", "70%"]'
  zero_gas: < 3 ppm or non_detect(calibration.zero_gas) and calibration.zero_gas <= 3 ppm

fields:
  flowmeter:
    equipment: instrument
    tests_per_calibration: 5
    sections: ["4.4.1", "5.1.1", "7.1.1"]
    fields:
      serial: {type: text, label: serial number}
      capacity: {unit: scfh, positive: true}
      calibrated: {type: date, label: calibration date}
      tests_since_calibration:
        {type: count, label: number of earlier tests since calibration, help: Not counting this one.}

  analyzers:
    fields:
      detector: {choices: [flame_ionization, other], sections: ["5.1.4", "7.1.2"]}
      highest_range: {type: concentration, label: top of the highest range, sections: ["5.1.4", "7.1.2"]}

  thermocouple:
    equipment: instrument
    sections: ["4.4.2", "5.1.5", "7.1.11"]
    fields:
      serial: {type: text, label: serial number}
      lowest: {unit: degF, label: bottom of the range}
      highest: {unit: degF, label: top of the range}
      readability: {type: temperature_difference, positive: true}
      calibrated: {type: date, label: date of calibration before the test}
      recalibrated: {type: date, label: date of calibration after the test}

  manometer:
    equipment: instrument
    help: For the delivery tanks' return line.
    sections: ["5.1.9"]
    fields:
      serial: {type: text, label: serial number}
      full_scale: {unit: inH2O, positive: true}
      readability: {unit: inH2O, positive: true}

  barometer:
    equipment: instrument
    help: Not for an incinerator.
    sections: ["5.1.11"]
    fields:
      serial: {type: text, label: serial number}
      readability: {unit: inHg, positive: true}

  oxygen_analyzer:
    equipment: instrument
    help: For an incinerator.
    sections: ["7.1.3"]
    fields:
      serial: {type: text, label: serial number}
      detector: {choices: [paramagnetic, other]}
      full_scale: {type: concentration}

  inlet_sensor:
    label: inlet pressure sensor
    equipment: instrument
    help: For an incinerator.
    sections: ["7.1.12", "4.4.3"]
    fields:
      serial: {type: text, label: serial number}
      lowest: {unit: psi, label: bottom of the range}
      highest: {unit: psi, label: top of the range}
      calibrated: {type: date, label: date of calibration before the test}
      recalibrated: {type: date, label: date of calibration after the test}

  sampling_train:
    help: For an incinerator.
    fields:
      meter_accuracy: {type: percent, label: dry gas meter's accuracy, sections: ["7.1.7"]}
      rotameter_full_scale: {unit: scfh, label: rotameter's full scale, sections: ["7.1.9"]}
      rotameter_readability: {unit: scfh, label: rotameter's readability, positive: true, sections: ["7.1.9"]}
      as_listed:
        type: yes_no
        label: the inlet meter and the sampling train were as section 7.1 lists
        help: >-
          A positive displacement meter, a conditioner, a 1/4 in stainless steel probe, a needle valve, a tight pump.
        sections: ["7.1.1", "7.1.5", "7.1.6", "7.1.8", "7.1.10"]

  calibration:
    fields:
      references:
        type: yes_no
        label: each instrument was calibrated against the reference that section 4.4 prescribes
        help: >-
          The flowmeter traceably to NIST, the thermocouple in ice water and near 100 °F, any transducer by a static
          pressure calibrator.
        sections: ["4.4.1", "4.4.2", "4.4.3"]
      records: {type: yes_no, label: a record of every calibration is kept for at least a year, sections: ["4.4.5"]}
