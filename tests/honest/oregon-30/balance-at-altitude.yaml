# Invented data. A drop on a hot day at altitude, with a jittery clock.
# expect: efficiency 97.31
procedure: oregon-30
id: invented-30
tester: Invented Source Testing
facility: {name: Juniper Flat Fuel (invented), address: 1 Invented Road, city: Bend}
no_deviations: true
barometric_pressure: 26.31 inHg
meters:
- {serial: R-3M-118, capacity: 3000 scfh, pressure_drop: 0.03 inH2O, calibrated: '2026-03-02'}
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
  calibration_gases: 5
  calibrated: '2026-07-20'
  recalibrated: '2026-07-22'
- serial: A2
  checks:
  - time: 2026-07-21 06:40
    gases: [zero, 30%, 70%]
  - time: 2026-07-21 18:20
    gases: [zero, 30%, 70%]
  model: Invented FID 20
  detector: flame ionization
  highest_range: 100 %
  calibration_gases: 5
  calibrated: '2026-07-20'
  recalibrated: '2026-07-22'
temperature_sensors:
- {calibrated: '2026-07-21', recalibrated: '2026-07-21', serial: T1, lowest: -40 degF, highest: 300 degF}
- {calibrated: '2026-07-21', recalibrated: '2026-07-21', serial: T2, lowest: -40 degF, highest: 300 degF}
- {calibrated: '2026-07-21', recalibrated: '2026-07-21', serial: T3, lowest: -40 degF, highest: 300 degF}
manometers:
- {serial: P1, full_scale: 10 inH2O, calibrated: '2026-07-17'}
- {serial: P2, full_scale: 10 inH2O, calibrated: '2026-07-17'}
- {serial: P3, full_scale: 10 inH2O, calibrated: '2026-07-17'}
conduct: {sealed: true, no_unauthorized_maintenance: true, normal_operation: true, connected: true, normal_delivery: true}
weather: {start_pressure: 26.33 inHg, start_temperature: 91 degF, end_pressure: 26.29 inHg, end_temperature: 99 degF}
calibration: {zero_gas: <0.1 ppm, analyzer_instructions: true, ice_and_warm_source: true, meters_traceable: true, records: true,
  gases_suited: true, cylinders_logged: true, manometers_zeroed: true}
cylinders:
- {serial: C30, assayed: '2026-07-17', original_pressure: 240 psi, pressure: 130 psi}
- {serial: C70, assayed: '2026-07-17', original_pressure: 240 psi, pressure: 130 psi}
reference_cylinder: {serial: REF1, assayed: '2026-04-03', original_assay: 30.1 %, latest_assay: 30.0 %, original_pressure: 250
    psi, pressure: 180 psi}
barometer: {serial: B1, calibrated: '2026-03-11'}
limits:
  efficiency: {at_least: 90 %, source: 'Invented permit, condition 4'}
test: tank filling
system: {kind: balance, vents: 1, vapor_line: true, submerged_fill: true}
loadings:
- name: drop
  start: '2026-07-21 13:07:20'
  end: '2026-07-21 13:18:50'
  volume: 3850 gal
  leak_tight: true
  recording_delay: 10 s
  vapor_return: {temperature: 78 degF, pressure: -0.11 inHg, hc: 47.0 %}
  vents:
  - name: tank vent
    volume: 19.2 ft3
    temperature: 93 degF
    hc: 35.6 %
    readings:
    - {time: '2026-07-21 13:07:20', meter: 412.6 ft3, hc: 19.6 %, temperature: 94 degF, pressure: 0.2 inH2O}
    - {time: '2026-07-21 13:09:23', meter: 414.8 ft3, hc: 29.5 %, temperature: 93 degF, pressure: 2.5 inH2O}
    - {time: '2026-07-21 13:11:23', meter: 417.7 ft3, hc: 33.6 %, temperature: 93 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 13:13:23', meter: 420.9 ft3, hc: 37.2 %, temperature: 92 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 13:15:20', meter: 424.3 ft3, hc: 36.7 %, temperature: 92 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 13:17:21', meter: 427.8 ft3, hc: 37.5 %, temperature: 93 degF, pressure: 2.6 inH2O}
    - {time: '2026-07-21 13:18:50', meter: 430.6 ft3, hc: 37.8 %, temperature: 93 degF, pressure: 2.4 inH2O}
    - {time: '2026-07-21 13:38:53', meter: 431.5 ft3, hc: 34.0 %, temperature: 93 degF, pressure: 0.5 inH2O}
    - {time: '2026-07-21 13:58:53', meter: 431.7 ft3, hc: 34.1 %, temperature: 92 degF, pressure: 0.3 inH2O}
    - {time: '2026-07-21 14:18:51', meter: 431.8 ft3, hc: 34.8 %, temperature: 93 degF, pressure: 0.2 inH2O}
