# Invented data. Four burn cycles, with a rounded ambient average.
# expect: efficiency 99.38
procedure: oregon-30
id: invented-30-burner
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
conduct: {sealed: true, no_unauthorized_maintenance: true, normal_operation: true}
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
test: incinerator
system: {kind: incinerator}
fuel: {rvp: 7.6 psi, lowest_normal: 7.0 psi, highest_normal: 9.0 psi}
co2_analyzer:
  serial: N1
  detector: infrared
  calibration_gases: 5
  calibrated: '2026-07-20'
  recalibrated: '2026-07-22'
  spans:
  - {time: '2026-07-21 08:10'}
  - {time: '2026-07-21 14:00'}
  gases_suited: true
incinerator:
  start: 2026-07-21 09:02
  end: 2026-07-21 12:47
  burn_cycles: 4
  sampling_time: 3.4 h
  dispensed: 1432.6 gal
  inlet_volume: 61.3 ft3
  inlet_temperature: 88 degF
  inlet_pressure: 0.21 inHg
  inlet_hc: 384000 ppm
  exhaust_hc: 85 ppm
  exhaust_co2: 41200 ppm
  ambient_co2: 447 ppm
  ambient_samples:
  - {time: '2026-07-21 09:55', co2: 462 ppm}
  - {time: '2026-07-21 10:51', co2: 431 ppm}
  - {time: '2026-07-21 11:49', co2: 455 ppm}
  - {time: '2026-07-21 12:50', co2: 441 ppm}
  stack_diameter: 8 in
  port_to_exit: 17 in
  port_above_flame: 30 in
  port_well_placed: true
  sample_train: true
  simultaneous: true
  all_carbon_measured: true
