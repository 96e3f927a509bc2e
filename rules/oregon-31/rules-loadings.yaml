# Sections 4.4 and 5.4.
include: oregon-loading-conditions
with:
  vent_sections: ["4.4.1", "5.4.1"]
  leak_sections: ["4.4.6", "5.4.6", "4.3.11"]
  initial_sections: ["4.4.7", "5.4.7"]
  reading_sections: ["4.4.9", "5.4.9"]
  follow_up_sections: ["4.4.12", "5.4.12"]
  final_sections: ["4.4.12", "5.4.12", "4.4.15", "5.4.15"]

define:
  first_recording: {unit: s, is: 15 s}
  recording_due: {unit: s, is: 60 s}

rules:
  - id: recording-began
    kind: validity
    sections: ["4.4.9", "5.4.9"]
    title: Recording began by the 15-second mark
    found: Recording began late
    for_each: loading in loadings
    require: loading.recording_delay <= 1.1 * first_recording
    review_if: true
    met: recording began {loading.recording_delay} into the loading, and is due at {first_recording}
    not_met: recording began {loading.recording_delay} into the loading, but is due at {first_recording}
    interpretations: [first-reading]
    remedy: Supply the earlier recordings, or repeat the test with the recorders running from the start of each loading.

  - id: recording-interval
    kind: validity
    sections: ["4.4.9", "5.4.9"]
    title: The recordings were made every 60 seconds
    found: Concentration, temperature and pressure were recorded too seldom
    for_each: loading in loadings
    require: says(loading.recording_interval, "continuous") or loading.recording_interval <= 1.1 * recording_due
    review_if: loading.recording_interval <= 1.5 * recording_due
    met:
      - recordings were up to {loading.recording_interval} apart, and one is due every {recording_due}
      - concentration, temperature and pressure were recorded continuously
    not_met: recordings were up to {loading.recording_interval} apart, but one is due every {recording_due}
    interpretations: [first-reading]
    remedy: Repeat the test, recording at least once a minute.

  - id: weather-recorded
    kind: validity
    sections: ["4.4.10", "5.4.10"]
    title: The barometer and the thermometer were read
    found: The barometer or the thermometer was not read
    require: >-
      recorded(weather.start_pressure) and recorded(weather.start_temperature)
      and (into_storage or recorded(weather.end_pressure) and recorded(weather.end_temperature))
    met:
      - >-
        the barometer read {weather.start_pressure} and {weather.end_pressure}, and the thermometer
        {weather.start_temperature} and {weather.end_temperature}
      - the barometer read {weather.start_pressure}, and the thermometer {weather.start_temperature}
    not_met: a reading of the barometer or the thermometer is lacking
    remedy: Supply the readings, or repeat the test.

  - id: vapor-returned
    kind: validity
    sections: ["4.5.3", "5.5.3"]
    title: The returned vapor held hydrocarbon
    found: The returned vapor held no hydrocarbon
    for_each: loading in loadings
    require: loading.vapor_return.hc > 0 %
    met: the returned vapor held {value} of hydrocarbon
    not_met: the returned vapor is said to have held no hydrocarbon, so the efficiency has no value
    impossible: true
    remedy: Check the analyzer on the return line, and repeat the test.

  - id: each-loading-efficient
    kind: advisory
    sections: ["1.1", "5.5.3"]
    title: No single loading fell under 90 percent
    found: A single loading fell under 90 percent
    for_each: loading in loadings
    when: not into_storage and count(loadings) > 1
    require: loading.loading_efficiency >= 90 %
    does_not_apply: this is for a mean of several delivery tank loadings
    interpretations: [mean-of-loadings]
    remedy: The mean is what is judged. Find out why this loading did worse.
