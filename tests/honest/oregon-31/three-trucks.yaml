# Invented data. Three account trucks, on one meter that runs on.
# expect: efficiency 96.9
procedure: oregon-31
id: invented-31
tester: Invented Source Testing
facility: {name: Juniper Flat Fuel (invented), address: 1 Invented Road, city: Bend}
no_deviations: true
test: delivery tank loading
bulk_plant: true
loadings_required: 3
barometric_pressure: 26.31 inHg
system: {kind: balance, vents: 1, submerged_fill: true}
conduct: {normal_operation: true, connected: true, normal_loading: true, emission_points_checked: true}
meters:
- {serial: M1, capacity: 3000 scfh, pressure_drop: 0.2 inH2O, calibrated: '2026-07-01', readability: 0.1 ft3}
- {serial: M2, capacity: 3000 scfh, pressure_drop: 0.2 inH2O, calibrated: '2026-07-01', readability: 0.1 ft3}
analyzers:
- serial: A1
  checks:
  - time: 2026-07-21 06:40
    gases: [zero, 30%, 70%]
  - time: 2026-07-21 18:20
    gases: [zero, 30%, 70%]
  model: Invented FID 20
  detector: flame ionization
  highest_range: 100 %
- serial: A2
  checks:
  - time: 2026-07-21 06:40
    gases: [zero, 30%, 70%]
  - time: 2026-07-21 18:20
    gases: [zero, 30%, 70%]
  model: Invented FID 20
  detector: flame ionization
  highest_range: 100 %
temperature_sensors:
- {calibrated: '2026-07-21', recalibrated: '2026-07-21', serial: T1, lowest: -40 degF, highest: 300 degF, readability: 1
    degF}
- {calibrated: '2026-07-21', recalibrated: '2026-07-21', serial: T2, lowest: -40 degF, highest: 300 degF, readability: 1
    degF}
- {calibrated: '2026-07-21', recalibrated: '2026-07-21', serial: T3, lowest: -40 degF, highest: 300 degF, readability: 1
    degF}
barometer: {serial: B1, readability: 0.01 inHg}
manometers:
- {serial: P1, full_scale: 10 inH2O, calibrated: '2026-07-17', readability: 0.1 inH2O, recalibrated: '2026-07-21'}
- {serial: P2, full_scale: 10 inH2O, calibrated: '2026-07-17', readability: 0.1 inH2O, recalibrated: '2026-07-21'}
weather: {start_pressure: 26.33 inHg, start_temperature: 91 degF, end_pressure: 26.29 inHg, end_temperature: 99 degF}
loadings:
- name: truck 1
  start: '2026-07-21 07:31:00'
  end: '2026-07-21 07:37:04'
  volume: 850 gal
  leak_tight: true
  recording_delay: 15 s
  vapor_return: {temperature: 78 degF, pressure: -0.11 inHg, hc: 47.0 %}
  vents:
  - name: tank vent
    volume: 3.9 ft3
    temperature: 93 degF
    hc: 33.5 %
    readings:
    - {time: '2026-07-21 07:31:00', meter: 9871.0 ft3, hc: 20.1 %, temperature: 92 degF, pressure: 0.2 inH2O}
    - {time: '2026-07-21 07:33:00', meter: 9871.9 ft3, hc: 29.7 %, temperature: 93 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 07:34:58', meter: 9873.1 ft3, hc: 33.5 %, temperature: 94 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 07:37:03', meter: 9874.4 ft3, hc: 36.0 %, temperature: 92 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 07:37:04', meter: 9874.4 ft3, hc: 35.7 %, temperature: 92 degF, pressure: 2.7 inH2O}
    - {time: '2026-07-21 07:57:05', meter: 9874.8 ft3, hc: 33.4 %, temperature: 94 degF, pressure: 0.5 inH2O}
    - {time: '2026-07-21 08:17:05', meter: 9874.9 ft3, hc: 35.0 %, temperature: 92 degF, pressure: 0.3 inH2O}
    - {time: '2026-07-21 08:37:07', meter: 9874.9 ft3, hc: 33.8 %, temperature: 93 degF, pressure: 0.2 inH2O}
  recording_interval: 60 s
- name: truck 2
  start: '2026-07-21 09:06:00'
  end: '2026-07-21 09:13:51'
  volume: 1100 gal
  leak_tight: true
  recording_delay: 15 s
  vapor_return: {temperature: 78 degF, pressure: -0.11 inHg, hc: 47.0 %}
  vents:
  - name: tank vent
    volume: 7.8 ft3
    temperature: 93 degF
    hc: 34.5 %
    readings:
    - {time: '2026-07-21 09:06:00', meter: 9874.9 ft3, hc: 18.1 %, temperature: 94 degF, pressure: 0.2 inH2O}
    - {time: '2026-07-21 09:08:00', meter: 9876.3 ft3, hc: 29.6 %, temperature: 94 degF, pressure: 2.7 inH2O}
    - {time: '2026-07-21 09:10:00', meter: 9878.2 ft3, hc: 34.2 %, temperature: 94 degF, pressure: 2.7 inH2O}
    - {time: '2026-07-21 09:12:03', meter: 9880.2 ft3, hc: 36.8 %, temperature: 93 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 09:13:51', meter: 9882.3 ft3, hc: 36.1 %, temperature: 92 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 09:33:54', meter: 9882.6 ft3, hc: 33.4 %, temperature: 95 degF, pressure: 0.5 inH2O}
    - {time: '2026-07-21 09:53:54', meter: 9882.7 ft3, hc: 34.6 %, temperature: 94 degF, pressure: 0.3 inH2O}
    - {time: '2026-07-21 10:13:52', meter: 9882.7 ft3, hc: 34.0 %, temperature: 92 degF, pressure: 0.2 inH2O}
  recording_interval: 60 s
- name: truck 3
  start: '2026-07-21 10:41:00'
  end: '2026-07-21 10:45:34'
  volume: 640 gal
  leak_tight: true
  recording_delay: 15 s
  vapor_return: {temperature: 78 degF, pressure: -0.11 inHg, hc: 47.0 %}
  vents:
  - name: tank vent
    volume: 3.9 ft3
    temperature: 93 degF
    hc: 32.7 %
    readings:
    - {time: '2026-07-21 10:41:00', meter: 9882.7 ft3, hc: 19.5 %, temperature: 93 degF, pressure: 0.2 inH2O}
    - {time: '2026-07-21 10:43:03', meter: 9884.0 ft3, hc: 29.7 %, temperature: 94 degF, pressure: 2.5 inH2O}
    - {time: '2026-07-21 10:45:03', meter: 9885.6 ft3, hc: 33.9 %, temperature: 92 degF, pressure: 2.4 inH2O}
    - {time: '2026-07-21 10:45:34', meter: 9886.1 ft3, hc: 34.6 %, temperature: 92 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 11:05:34', meter: 9886.5 ft3, hc: 34.9 %, temperature: 94 degF, pressure: 0.5 inH2O}
    - {time: '2026-07-21 11:25:37', meter: 9886.6 ft3, hc: 33.7 %, temperature: 92 degF, pressure: 0.3 inH2O}
    - {time: '2026-07-21 11:45:37', meter: 9886.6 ft3, hc: 35.3 %, temperature: 93 degF, pressure: 0.2 inH2O}
  recording_interval: 60 s
calibration: {zero_gas: <0.1 ppm, analyzer_instructions: true, ice_and_warm_source: true, meters_traceable: true, records: true,
  static_calibrator: true}
limits:
  efficiency: {at_least: 90 %, source: 'Invented permit, condition 4'}
