# What section 4.3 asks beyond the list that Method 30 shares.
rules:
  - id: meter-readability
    kind: validity
    sections: ["4.3.1", "4.3", "5.3.1"]
    title: Gas meters read to one cubic foot
    found: A gas meter is too coarse
    for_each: meter in meters
    require: meter.readability <= 1 ft3
    remedy: Repeat the test with a finer meter.

  - id: temperature-readability
    kind: validity
    sections: ["4.3.3", "4.3", "5.3.1"]
    title: Temperatures are recorded to one degree
    found: A temperature recorder is too coarse
    for_each: sensor in temperature_sensors
    require: sensor.readability <= 1 degF
    remedy: Repeat the test with a finer recorder.

  - id: barometer-readability
    kind: validity
    sections: ["4.3.4", "4.3", "5.3.1"]
    title: The barometer reads to 0.1 inHg
    found: The barometer is too coarse
    require: barometer.readability <= 0.1 inHg
    remedy: Repeat the test with a finer barometer.

  - id: manometer-readability
    kind: validity
    sections: ["4.3.5", "4.3", "5.3.1"]
    title: Manometers read to 0.1 inH2O
    found: A manometer is too coarse
    for_each: manometer in manometers
    require: manometer.readability <= 0.1 inH2O
    remedy: Repeat the test with a finer manometer.
