# Invented: three manifolded tanks over 26 hours, with the ranges of Form 1 in tenths of an hour.
# expect: emission_factor 0.11838
procedure: carb-tp-201.2f
id: JF-2F
time_zone: America/Los_Angeles
tester: Invented Air Testing
facility: {name: Juniper Flat Fuel (invented), address: 12 Example Road, city: Exampleton, telephone: 555-0100, phase_two_system: Vacuum
    assist, phase_one_system: Two-point, dispensers: 4, nozzles: 8}
positive_pressure: yes
flowmeter_sensitivity: 0.1 cfm
stopwatch_accuracy: 0.1 s
thermometer_accuracy: 1 degF
manifolded: yes
all_tanks_tested: yes
no_modifications: yes
operational_test:
  start: '2026-02-02'
  end: '2026-08-03'
  decay_tests:
  - {date: '2026-02-10'}
  - {date: '2026-03-09'}
  - {date: '2026-04-08'}
  - {date: '2026-05-07'}
  - {date: '2026-06-05'}
  - {date: '2026-07-03'}
  - {date: '2026-08-01'}
phase_two_test: {start: '2026-07-14 07:00', end: '2026-07-15 09:00'}
transducer: {serial: T-81, accuracy: 0.025 inH2O}
recorder: {kind: datalogger, fastest_interval: 1 s}
gauge:
  serial: G-4
  resolution: 0.01 inH2O
  full_scale: 10 inH2O
  accuracy: 0.25 %
  calibrated: '2026-05-20'
  calibration_points:
  - {level: 20 %, error: 0.1 %}
  - {level: 50 %, error: -0.2 %}
  - {level: 80 %, error: 0.15 %}
hydrocarbon: {method: fid, concentration: 41.3 %, calibration_gas: propane, start: '2026-07-12 04:00', duration: 65 min,
  range_low: 0 %, range_high: 100 %, at_tank_top: yes, epa_method_followed: yes}
setup: {test_assembly: yes, gauging_stick: yes, nitrogen_only: yes, relief_valve: yes, ground_strap: yes, caps_removed: yes,
  drain_valves_installed: yes, manhole_cover_removed: yes, flow_established: yes, thermometer_unshaded: yes, equipment_leak_checked: yes}
decay_tests:
- name: before
  start: 2026-07-12 06:00
  duration: 20 min
  tanks:
  - {name: '87', capacity: 12000 gal, gasoline: 7100 gal, submergence: 31 in}
  - {name: '89', capacity: 10000 gal, gasoline: 6050 gal, submergence: 31 in}
  - {name: '91', capacity: 6000 gal, gasoline: 3420 gal, submergence: 31 in}
  last_dispensing: 2026-07-12 04:38
  no_dispensing: yes
  last_delivery: 2026-07-11 21:00
  vacuum_lifted_with: nitrogen
  vapor_growth: 0.01 inH2O
  vapor_growth_duration: 10 min
  nitrogen_flow: 2.5 cfm
  time_to_pressurize: 3.5 min
  pressurized_to: 2.24 inH2O
  initial_pressure: 2.00 inH2O
  final_pressure: 1.86 inH2O
  ambient_start: 71.2 degF
  ambient_end: 72.9 degF
  readings:
  - {elapsed: 1 min, pressure: 2.00 inH2O}
  - {elapsed: 2 min, pressure: 1.99 inH2O}
  - {elapsed: 3 min, pressure: 1.98 inH2O}
  - {elapsed: 4 min, pressure: 1.97 inH2O}
  - {elapsed: 5 min, pressure: 1.96 inH2O}
  - {elapsed: 6 min, pressure: 1.96 inH2O}
  - {elapsed: 7 min, pressure: 1.95 inH2O}
  - {elapsed: 8 min, pressure: 1.94 inH2O}
  - {elapsed: 9 min, pressure: 1.94 inH2O}
  - {elapsed: 10 min, pressure: 1.93 inH2O}
  - {elapsed: 11 min, pressure: 1.92 inH2O}
  - {elapsed: 12 min, pressure: 1.91 inH2O}
  - {elapsed: 13 min, pressure: 1.91 inH2O}
  - {elapsed: 14 min, pressure: 1.90 inH2O}
  - {elapsed: 15 min, pressure: 1.89 inH2O}
  - {elapsed: 16 min, pressure: 1.89 inH2O}
  - {elapsed: 17 min, pressure: 1.88 inH2O}
  - {elapsed: 18 min, pressure: 1.88 inH2O}
  - {elapsed: 19 min, pressure: 1.87 inH2O}
  - {elapsed: 20 min, pressure: 1.86 inH2O}
- name: after
  start: 2026-07-15 23:00
  duration: 20 min
  tanks:
  - {name: '87', capacity: 12000 gal, gasoline: 6480 gal, submergence: 31 in}
  - {name: '89', capacity: 10000 gal, gasoline: 6900 gal, submergence: 31 in}
  - {name: '91', capacity: 6000 gal, gasoline: 3910 gal, submergence: 31 in}
  last_dispensing: 2026-07-15 21:38
  no_dispensing: yes
  last_delivery: 2026-07-15 14:00
  vacuum_lifted_with: nitrogen
  vapor_growth: 0.01 inH2O
  vapor_growth_duration: 10 min
  nitrogen_flow: 2.5 cfm
  time_to_pressurize: 3.2 min
  pressurized_to: 2.24 inH2O
  initial_pressure: 2.00 inH2O
  final_pressure: 1.84 inH2O
  ambient_start: 71.2 degF
  ambient_end: 72.9 degF
  readings:
  - {elapsed: 1 min, pressure: 2.00 inH2O}
  - {elapsed: 2 min, pressure: 1.98 inH2O}
  - {elapsed: 3 min, pressure: 1.98 inH2O}
  - {elapsed: 4 min, pressure: 1.97 inH2O}
  - {elapsed: 5 min, pressure: 1.96 inH2O}
  - {elapsed: 6 min, pressure: 1.95 inH2O}
  - {elapsed: 7 min, pressure: 1.94 inH2O}
  - {elapsed: 8 min, pressure: 1.93 inH2O}
  - {elapsed: 9 min, pressure: 1.92 inH2O}
  - {elapsed: 10 min, pressure: 1.92 inH2O}
  - {elapsed: 11 min, pressure: 1.91 inH2O}
  - {elapsed: 12 min, pressure: 1.90 inH2O}
  - {elapsed: 13 min, pressure: 1.89 inH2O}
  - {elapsed: 14 min, pressure: 1.89 inH2O}
  - {elapsed: 15 min, pressure: 1.88 inH2O}
  - {elapsed: 16 min, pressure: 1.86 inH2O}
  - {elapsed: 17 min, pressure: 1.87 inH2O}
  - {elapsed: 18 min, pressure: 1.85 inH2O}
  - {elapsed: 19 min, pressure: 1.84 inH2O}
  - {elapsed: 20 min, pressure: 1.84 inH2O}
monitoring:
  start: 2026-07-14 07:00
  end: 2026-07-15 09:00
  throughput: 6240 gal
  pressures:
  - {low: 0.00 inH2O, high: 0.25 inH2O, duration: 0.7 h}
  - {low: 0.25 inH2O, high: 0.50 inH2O, duration: 0.7 h}
  - {low: 0.50 inH2O, high: 0.75 inH2O, duration: 0.7 h}
  - {low: 0.75 inH2O, high: 1.00 inH2O, duration: 0.7 h}
  - {low: 1.00 inH2O, high: 1.25 inH2O, duration: 0.7 h}
  - {low: 1.25 inH2O, high: 1.50 inH2O, duration: 0.7 h}
  - {low: 1.50 inH2O, high: 1.75 inH2O, duration: 0.7 h}
  - {low: 1.75 inH2O, high: 2.00 inH2O, duration: 2.5 h}
  - {low: 2.00 inH2O, high: 2.25 inH2O, duration: 3.5 h}
  - {low: 2.25 inH2O, high: 2.50 inH2O, duration: 0.3 h}
  continuous: yes
  duration: 26.0 h
  positive_hours: 11.2 h
limits:
  emission_factor: {at_most: 0.19 lb/kgal, source: Invented permit}
