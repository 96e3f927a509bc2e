about: >-
  The instruments that Oregon's Methods 30 and 31 both list. The pack adds the calibration rules, which differ, and
  the groups oregon-temperature-calibration and oregon-analyzer-spans.
takes:
  meter_sections: the sections on gas meters.
  meters: how many gas meters are needed.
  pressure_drop: the most that a meter may drop at 30 SCFH.
  meter_calibration_sections: the section on calibrating them.
  analyzer_sections: the sections on hydrocarbon analyzers.
  temperature_sections: the sections on temperature sensors.
  temperature_sensors: how many of them are needed.
  pressure_sections: the sections on manometers.
  manometers: how many of them are needed.
  record_sections: the section on records of calibration.
  records: what must become of those records, to follow "a record of every calibration".
  count_readings: the interpretations behind the numbers of instruments.
  pressure_drop_readings: the interpretations behind the pressure drop.
defaults: {count_readings: [], pressure_drop_readings: []}
body:
  fields:
    meters:
      type: list
      label: gas meters
      item: gas meter
      key: serial
      equipment: instrument
      sections: ${meter_sections}
      fields:
        serial: {type: text, label: serial number}
        capacity: {unit: scfh, positive: true}
        pressure_drop: {unit: inH2O, at_least: 0 inH2O, label: pressure drop at 30 SCFH}
        calibrated: {type: date, label: calibration date, sections: "${meter_calibration_sections}"}
    analyzers:
      fields:
        model: {type: text, label: make and model, sections: "${analyzer_sections}"}
        detector: {choices: [flame_ionization, other], sections: "${analyzer_sections}"}
        highest_range: {type: concentration, label: highest range, sections: "${analyzer_sections}"}
    temperature_sensors:
      fields:
        lowest: {unit: degF, label: lower range limit, sections: "${temperature_sections}"}
        highest: {unit: degF, label: upper range limit, sections: "${temperature_sections}"}
    manometers:
      type: list
      item: manometer
      help: Manometers, transducers or other pressure sensors.
      key: serial
      equipment: instrument
      sections: ${pressure_sections}
      fields:
        serial: {type: text, label: serial number}
        full_scale: {unit: inH2O, positive: true}
        calibrated: {type: date, label: date of calibration before the test}
    calibration:
      fields:
        meters_traceable:
          type: yes_no
          label: the gas meters were calibrated by standard methods, traceably to NIST
          sections: ${meter_calibration_sections}
        records: {type: yes_no, label: "a record of every calibration ${records}", sections: "${record_sections}"}

  define:
    widest_pressure_range:
      label: largest full scale of the manometers
      is: max(manometer.full_scale for manometer in manometers)
    coldest_readable: {label: bottom of the sensors' range, is: min(sensor.lowest for sensor in temperature_sensors)}
    hottest_readable: {label: top of the sensors' range, is: max(sensor.highest for sensor in temperature_sensors)}

  rules:
    - id: meter-count
      kind: validity
      sections: ${meter_sections}
      title: There were enough gas meters
      found: Too few gas meters are listed
      require: >-
        count(distinct(squeezed(meter.serial) for meter in meters))
          as "number of different gas meters" >= ${meters}
      met: the number of different gas meters is {value}, and the test needs {limit}
      not_met: the number of different gas meters is {value}, but the test needs {limit}
      interpretations: ${count_readings}
      remedy: List every gas meter. If there were too few, repeat the test.

    - id: meter-capacity
      kind: validity
      sections: ${meter_sections}
      title: Gas meters have a capacity of at least 3,000 SCFH
      found: A gas meter is too small
      for_each: meter in meters
      require: meter.capacity >= 3000 scfh
      remedy: Repeat the test with a larger meter.

    - id: meter-pressure-drop
      kind: validity
      sections: ${meter_sections}
      title: Gas meters drop at most ${pressure_drop} at 30 SCFH
      found: A gas meter restricts the flow too much
      for_each: meter in meters
      require: meter.pressure_drop <= ${pressure_drop}
      interpretations: ${pressure_drop_readings}
      remedy: Repeat the test with a meter that restricts the flow less.

    - id: meters-traceable
      kind: validity
      sections: ${meter_calibration_sections}
      title: The gas meters' calibration is traceable to NIST
      found: The gas meters' calibration is not traceable to NIST
      require: calibration.meters_traceable
      remedy: Have the meters calibrated traceably and repeat the test.

    - id: analyzer-count
      kind: validity
      sections: ${analyzer_sections}
      title: There were two hydrocarbon analyzers
      found: Too few hydrocarbon analyzers are listed
      require: >-
        count(distinct(squeezed(analyzer.serial) for analyzer in analyzers))
          as "number of different analyzers" >= 2
      met: the number of different analyzers is {value}, and the test needs {limit}
      not_met: the number of different analyzers is {value}, but the test needs {limit}
      remedy: List both analyzers. If there was only one, repeat the test.

    - id: analyzers-alike
      kind: validity
      sections: ${analyzer_sections}
      title: The hydrocarbon analyzers are of one make and model
      found: The hydrocarbon analyzers differ in make or model
      for_each: analyzer in analyzers
      require: squeezed(analyzer.model) == squeezed(first(analyzers).model) as "make and model of the first analyzer"
      met: its make and model is {analyzer.model}
      not_met: its make and model is {analyzer.model}, but that of the first analyzer is {first(analyzers).model}
      remedy: Write the make and model alike for each. If they do differ, repeat the test with a matched pair.

    - id: analyzer-detector
      kind: validity
      sections: ${analyzer_sections}
      title: The hydrocarbon analyzers use flame ionization
      found: A hydrocarbon analyzer does not use flame ionization
      for_each: analyzer in analyzers
      require: analyzer.detector == "flame_ionization"
      met: it has a flame ionization detector
      not_met: it has another kind of detector, which needs DEQ's approval
      remedy: List DEQ's prior approval of the equivalent, or repeat the test with flame ionization detectors.

    - id: analyzer-range
      kind: validity
      sections: ${analyzer_sections}
      title: The hydrocarbon analyzers can read 100 percent as propane
      found: A hydrocarbon analyzer's range is too narrow
      for_each: analyzer in analyzers
      require: analyzer.highest_range >= 100 %
      remedy: Repeat the test with analyzers that reach 100 percent.

    - id: temperature-sensor-count
      kind: validity
      sections: ${temperature_sections}
      title: There were enough temperature sensors
      found: Too few temperature sensors are listed
      require: >-
        count(distinct(squeezed(sensor.serial) for sensor in temperature_sensors))
          as "number of different temperature sensors" >= ${temperature_sensors}
      met: the number of different temperature sensors is {value}, and the test needs {limit}
      not_met: the number of different temperature sensors is {value}, but the test needs {limit}
      interpretations: ${count_readings}
      remedy: List every temperature sensor. If there were too few, repeat the test.

    - id: temperature-sensor-range
      kind: validity
      sections: ${temperature_sections}
      title: Temperature sensors cover 0 to 150 °F
      found: A temperature sensor's range is too narrow
      for_each: sensor in temperature_sensors
      require: sensor.lowest <= 0 degF and sensor.highest >= 150 degF
      met: it reads from {value1} to {value2}, which covers {limit1} to {limit2}
      not_met: it reads from {value1} to {value2}, and must cover {limit1} to {limit2}
      remedy: Repeat the test with sensors that cover the range.

    - id: manometer-count
      kind: validity
      sections: ${pressure_sections}
      title: There were enough manometers
      found: Too few manometers are listed
      require: >-
        count(distinct(squeezed(manometer.serial) for manometer in manometers))
          as "number of different manometers" >= ${manometers}
      met: the number of different manometers is {value}, and the test needs {limit}
      not_met: the number of different manometers is {value}, but the test needs {limit}
      interpretations: ${count_readings}
      remedy: List every manometer. If there were too few, repeat the test.

    - id: manometer-range
      kind: validity
      sections: ${pressure_sections}
      title: Manometers can read 10 inH2O
      found: A manometer's range is too narrow
      for_each: manometer in manometers
      require: manometer.full_scale >= 10 inH2O
      remedy: Repeat the test with manometers that cover the range.

    - id: calibration-records
      kind: validity
      sections: ${record_sections}
      title: Calibrations are on record
      found: The calibrations are not on record
      require: calibration.records
      remedy: Supply the record of every calibration.
