# Invented data. A 24-hour test, with two trucks loading at once.
# expect: emission_factor 0.08594
procedure: oregon-33
id: invented-33
tester: Invented Source Testing
facility: {name: Juniper Flat Fuel (invented), address: 1 Invented Road, city: Bend}
no_deviations: true
test: delivery tank loading
terminal: true
daily_throughput: 590000 gal/day
start: 2026-07-21 07:00
end: 2026-07-22 07:02
calibration_gas: propane
loaded: 642310 gal
barometric_pressure: 29.87 inHg
schedule: {test_period: 24 h, monitoring_period: 30 days, trucks: 4}
conduct: {normal_operation: true, leaks_checked: true, connected: true, start_and_finish_read: true}
flowmeter: {serial: TM8, capacity: 60000 scfh, calibrated: '2026-07-06', tests_since_calibration: 2}
thermocouple: {serial: T1, lowest: 0 degF, highest: 200 degF, readability: 0.1 degF, calibrated: '2026-07-20', recalibrated: '2026-07-22'}
calibration: {zero_gas: <1 ppm, analyzer_instructions: true, references: true, records: true}
processor: {volume: 58420 ft3, temperature: 84 degF, hc: 0.84 %, peak_flow: 14500 scfh}
analyzers:
- serial: A1
  checks:
  - time: 2026-07-21 06:20
    gases: [zero, 5%, 10%, 30%, 70%]
  - time: 2026-07-21 23:40
    gases: [zero, 5%, 10%, 30%, 70%]
  - time: 2026-07-22 00:10
    gases: [zero, 5%, 10%, 30%, 70%]
  - time: 2026-07-22 07:30
    gases: [zero, 5%, 10%, 30%, 70%]
  detector: flame ionization
  highest_range: 100 %
manometer: {serial: U1, full_scale: 30 inH2O, readability: 0.1 inH2O}
barometer: {serial: B1, readability: 0.01 inHg}
trucks:
- name: truck 1
  start: '2026-07-21 08:12:00'
  end: '2026-07-21 08:29:00'
  leak_tight: true
  readings:
  - {time: '2026-07-21 08:12:00', pressure: 6.1 inH2O}
  - {time: '2026-07-21 08:17:09', pressure: 6.2 inH2O}
  - {time: '2026-07-21 08:22:04', pressure: 6.2 inH2O}
  - {time: '2026-07-21 08:27:00', pressure: 6.2 inH2O}
- name: truck 2
  start: '2026-07-21 08:14:00'
  end: '2026-07-21 08:36:00'
  leak_tight: true
  readings:
  - {time: '2026-07-21 08:14:04', pressure: 6.5 inH2O}
  - {time: '2026-07-21 08:19:09', pressure: 7.2 inH2O}
  - {time: '2026-07-21 08:24:04', pressure: 5.3 inH2O}
  - {time: '2026-07-21 08:29:04', pressure: 6.2 inH2O}
  - {time: '2026-07-21 08:34:09', pressure: 7.0 inH2O}
- name: truck 3
  start: '2026-07-21 13:41:00'
  end: '2026-07-21 13:55:00'
  leak_tight: true
  readings:
  - {time: '2026-07-21 13:41:00', pressure: 5.9 inH2O}
  - {time: '2026-07-21 13:46:09', pressure: 6.4 inH2O}
  - {time: '2026-07-21 13:51:00', pressure: 6.6 inH2O}
- name: truck 4
  start: '2026-07-21 19:05:00'
  end: '2026-07-21 19:24:00'
  leak_tight: true
  readings:
  - {time: '2026-07-21 19:05:00', pressure: 6.6 inH2O}
  - {time: '2026-07-21 19:10:04', pressure: 5.2 inH2O}
  - {time: '2026-07-21 19:15:00', pressure: 6.9 inH2O}
  - {time: '2026-07-21 19:20:09', pressure: 5.8 inH2O}
tanks:
- name: holder
  kind: vapor holder
  valve_setting: 4 inH2O
  start: 2026-07-01 09:00
  end: 2026-07-31 09:20
  periods_above: []
  continuous: true
  transducer: {serial: X1, full_scale: 10 inH2O, readability: 0.01 inH2O, calibrated: '2026-07-01', recalibrated: '2026-07-31'}
standards: [oregon-terminals]
