about: >-
  Oregon's calibration of temperature sensors, before and after the test. It declares the list
  `temperature_sensors`, which the pack must count, and the interpretation `immediately`.
takes:
  sections: the section on temperature instruments.
body:
  fields:
    temperature_sensors:
      type: list
      item: temperature sensor
      key: serial
      equipment: instrument
      sections: ${sections}
      fields:
        serial: {type: text, label: serial number}
        calibrated: {type: date, label: date of calibration before the test}
        recalibrated: {type: date, label: date of calibration after the test}
    calibration:
      fields:
        ice_and_warm_source:
          type: yes_no
          label: the temperature sensors were calibrated in ice water and at a known temperature near 100 °F
          sections: ${sections}

  interpretations:
    immediately:
      sections: ${sections}
      text: >-
        The method gives no figure for calibrating "immediately" before or after a test. Ours, three days, only sends
        a more distant calibration to a reviewer. One on the wrong side of the test does not count.

  rules:
    - id: temperature-references
      kind: validity
      sections: ${sections}
      title: Temperature sensors were calibrated at 32 °F and near 100 °F
      found: Temperature sensors were not calibrated at both temperatures
      require: calibration.ice_and_warm_source
      remedy: Calibrate the sensors at both temperatures and repeat the test.

    - include: calibrated-just-before
      with:
        id: temperature-calibrated-before
        title: Temperature sensors were calibrated just before the test
        found: A temperature sensor was not calibrated just before the test
        sections: ${sections}
        for_each: sensor in temperature_sensors
        date: sensor.calibrated

    - include: calibrated-just-after
      with:
        id: temperature-calibrated-after
        title: Temperature sensors were calibrated just after the test
        found: A temperature sensor was not calibrated just after the test
        sections: ${sections}
        for_each: sensor in temperature_sensors
        date: sensor.recalibrated
