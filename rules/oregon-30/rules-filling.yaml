# Tank filling: sections 3.1 and 3.3.
include: oregon-loading-conditions
with:
  when: filling
  vent_sections: ["3.2.1", "3.3.2"]
  leak_sections: ["3.3.7", "3.2.8"]
  initial_sections: ["3.3.8"]
  reading_sections: ["3.3.10"]
  follow_up_sections: ["3.3.13"]
  final_sections: ["3.3.13", "3.3.16"]

rules:
  - id: vapor-line
    kind: applicability
    sections: ["3.1.2"]
    title: A vapor line joins the tank to the truck
    found: No vapor line joins the tank to the truck
    when: filling
    require: system.vapor_line
    remedy: Section 3 cannot test this system. Agree another method with DEQ.

  - id: submerged-fill
    kind: applicability
    sections: ["3.1.2"]
    title: The tank is filled by submerged fill
    found: The tank is not filled by submerged fill
    when: filling
    require: system.submerged_fill
    remedy: Fit the tank for submerged fill and repeat the test.

  - id: a-delivery
    kind: validity
    sections: ["3.1.1"]
    title: A delivery was tested
    found: No delivery was tested
    when: filling
    require: count(loadings) >= 1
    met: the record gives {loadings}
    not_met: the record lists no delivery
    waivable: false
    remedy: Enter the delivery under the loadings.

  - id: connections
    kind: validity
    sections: ["3.3.2", "3.2.2", "3.2.3", "3.2.4", "3.2.5", "3.3.3", "3.3.4", "3.3.5"]
    title: The instruments were connected as prescribed
    found: The instruments were not connected as prescribed
    when: filling
    require: conduct.connected
    remedy: Repeat the test with the prescribed couplings and recorders.

  - id: normal-delivery
    kind: validity
    sections: ["3.3.6", "3.3.9", "3.3.12"]
    title: The delivery followed the normal procedure
    found: The delivery did not follow the normal procedure
    when: filling
    require: conduct.normal_delivery
    remedy: Repeat the test, delivering by the system's written procedure.

  - id: recording-began
    kind: validity
    sections: ["3.3.10"]
    title: Recording began within 15 seconds
    found: Recording began late
    for_each: loading in loadings
    when: filling
    require: loading.recording_delay <= 15 s
    remedy: Repeat the test with the recorders running from the start of the delivery.

  - id: weather-recorded
    kind: validity
    sections: ["3.3.11", "3.2.9", "3.2.11"]
    title: The barometer and thermometer were read at start and end
    found: The barometer or the thermometer was not read
    when: filling
    require: >-
      recorded(weather.start_pressure) and recorded(weather.start_temperature)
      and recorded(weather.end_pressure) and recorded(weather.end_temperature)
    met: >-
      the barometer read {weather.start_pressure} and {weather.end_pressure}, and the thermometer
      {weather.start_temperature} and {weather.end_temperature}
    not_met: a reading of the barometer or the thermometer is lacking
    remedy: Supply the readings, or repeat the test.
