# Invented. A hot day at 6,240 ft, with a vent that opens and an incinerator that cycles.
# expect: emission_factor 0.10244
# The vent's true flow was summed second by second, and a carbon balance was made of each interval.
procedure: carb-tp-201.1a
id: invented-mountain-station
time_zone: America/Los_Angeles
tester: Invented Testing
control_device: incinerator
facility: {name: Invented Mountain Fuel}
phase_one_system: yes
vent_count: 1
distance_from_sacramento: 88 mi
vent_sleeve_ordered: no
site_elevation: 6240 ft
no_modifications: yes
leak_detector: {serial: L1, meets_method: yes, distance: 1 in, all_points_checked: yes}
leak_checks:
- {location: domes, stage: before, reading: 0 %LEL}
- {location: domes, stage: during, reading: 12 %LEL}
- {location: vapor coupler, stage: before, reading: 0 %LEL}
- {location: vapor coupler, stage: during, reading: 35 %LEL}
cargo_tank: {number: CT-4, meets_daily_standards: yes}
pressure_gauges:
- serial: P1
  full_scale: 5 inH2O
  checks:
  - time: 2026-07-21 11:48:40
    levels: [0, 20, 40, 60, 80, 100]
    error: 1.1 %
  - time: 2026-07-21 15:08:40
    levels: [0, 20, 40, 60, 80, 100]
    error: 1.1 %
- serial: P2
  full_scale: 2 inH2O
  checks:
  - time: 2026-07-21 11:48:40
    levels: [0, 20, 40, 60, 80, 100]
    error: 1.1 %
  - time: 2026-07-21 15:08:40
    levels: [0, 20, 40, 60, 80, 100]
    error: 1.1 %
barometer: {serial: B1, accuracy: 0.05 inHg}
analyzers:
- serial: A1
  measures: non methane hc
  detector: ndir
  range: 50 %
  least_quantified: 1 %
  highest_expected: 45 %
  calibrated: 2026-03-09
  response: linear
  curve_points: 6
  traceable: yes
  zero_predicted: 0 %
  mid_gas: {cylinder: A1-M, concentration: 18.09 %, predicted: 18.09 %}
  high_gas: {cylinder: A1-H, concentration: 35.865 %, predicted: 35.865 %}
  checks:
  - {time: 2026-07-21 12:05:20, zero: 0 %, mid: 18.126 %, high: 35.937 %}
  - {time: 2026-07-21 14:10:20, zero: -0.025 %, mid: 18.036 %, high: 35.757 %}
  - {time: 2026-07-21 15:02:00, zero: 0.025 %, mid: 18.108 %, high: 35.901 %}
- serial: AI
  measures: non methane hc
  detector: ndir
  range: 100 %
  least_quantified: 2 %
  highest_expected: 60 %
  calibrated: 2026-03-09
  response: linear
  curve_points: 6
  traceable: yes
  zero_predicted: 0 %
  mid_gas: {cylinder: AI-M, concentration: 24.12 %, predicted: 24.12 %}
  high_gas: {cylinder: AI-H, concentration: 47.82 %, predicted: 47.82 %}
  checks:
  - {time: 2026-07-21 12:05:20, zero: 0 %, mid: 24.168 %, high: 47.916 %}
  - {time: 2026-07-21 14:10:20, zero: -0.05 %, mid: 24.048 %, high: 47.677 %}
  - {time: 2026-07-21 15:02:00, zero: 0.05 %, mid: 24.144 %, high: 47.868 %}
- serial: AE
  measures: non methane hc
  detector: ndir
  range: 10000 ppm
  least_quantified: 200 ppm
  highest_expected: 8000 ppm
  calibrated: 2026-03-09
  response: linear
  curve_points: 6
  traceable: yes
  zero_predicted: 0 ppm
  mid_gas: {cylinder: AE-M, concentration: 3216 ppm, predicted: 3216 ppm}
  high_gas: {cylinder: AE-H, concentration: 6376 ppm, predicted: 6376 ppm}
  checks:
  - {time: 2026-07-21 12:05:20, zero: 0 ppm, mid: 3222.4 ppm, high: 6388.8 ppm}
  - {time: 2026-07-21 14:10:20, zero: -5 ppm, mid: 3206.4 ppm, high: 6356.9 ppm}
  - {time: 2026-07-21 15:02:00, zero: 5 ppm, mid: 3219.2 ppm, high: 6382.4 ppm}
- serial: AC
  measures: co2
  detector: ndir
  range: 10 %
  least_quantified: 0.2 %
  highest_expected: 8 %
  calibrated: 2026-03-09
  response: linear
  curve_points: 6
  traceable: yes
  zero_predicted: 0 %
  mid_gas: {cylinder: AC-M, concentration: 3.216 %, predicted: 3.216 %}
  high_gas: {cylinder: AC-H, concentration: 6.376 %, predicted: 6.376 %}
  checks:
  - {time: 2026-07-21 12:05:20, zero: 0 %, mid: 3.2224 %, high: 6.3888 %}
  - {time: 2026-07-21 14:10:20, zero: -0.005 %, mid: 3.2064 %, high: 6.3569 %}
  - {time: 2026-07-21 15:02:00, zero: 0.005 %, mid: 3.2192 %, high: 6.3824 %}
- serial: AO
  measures: co
  detector: ndir
  range: 200 ppm
  least_quantified: 4 ppm
  highest_expected: 150 ppm
  calibrated: 2026-03-09
  response: linear
  curve_points: 6
  traceable: yes
  zero_predicted: 0 ppm
  mid_gas: {cylinder: AO-M, concentration: 60.3 ppm, predicted: 60.3 ppm}
  high_gas: {cylinder: AO-H, concentration: 119.55 ppm, predicted: 119.55 ppm}
  checks:
  - {time: 2026-07-21 12:05:20, zero: 0 ppm, mid: 60.421 ppm, high: 119.79 ppm}
  - {time: 2026-07-21 14:10:20, zero: -0.1 ppm, mid: 60.119 ppm, high: 119.19 ppm}
  - {time: 2026-07-21 15:02:00, zero: 0.1 ppm, mid: 60.36 ppm, high: 119.67 ppm}
calibration_gases:
- {serial: Z, component: nitrogen, grade: working, certificate: COA-Z, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service}
- {serial: A1-M, component: propane, grade: working, certificate: COA-A1-M, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 18.09 %}
- {serial: A1-H, component: propane, grade: working, certificate: COA-A1-H, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 35.865 %}
- {serial: AI-M, component: propane, grade: working, certificate: COA-AI-M, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 24.12 %}
- {serial: AI-H, component: propane, grade: working, certificate: COA-AI-H, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 47.82 %}
- {serial: AE-M, component: propane, grade: working, certificate: COA-AE-M, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 3216 ppm}
- {serial: AE-H, component: propane, grade: working, certificate: COA-AE-H, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 6376 ppm}
- {serial: AC-M, component: co2, grade: working, certificate: COA-AC-M, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 3.216 %}
- {serial: AC-H, component: co2, grade: working, certificate: COA-AC-H, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 6.376 %}
- {serial: AO-M, component: co, grade: working, certificate: COA-AO-M, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 60.3 ppm}
- {serial: AO-H, component: co, grade: working, certificate: COA-AO-H, certificate_date: 2025-11-04,
  certificate_expires: 2028-11-04, original_pressure: 2000 psi, pressure: 1150 psi, in_service: 2025-12-01,
  out_of_service: in service, concentration: 119.55 ppm}
meters:
- serial: M1
  design: positive displacement
  rating: 3000 cfh
  high_flow: 2990 cfh
  high_back_pressure: 0.52 inH2O
  low_flow: 30.4 cfh
  low_back_pressure: 0.03 inH2O
  gauge_full_scale: 2 inH2O
  calibrated: 2025-10-02
  traceable: yes
  calibration_points:
  - {level: 1.02 %, error: -3.8 %}
  - {level: 9.9 %, error: -0.9 %}
  - {level: 30.3 %, error: 0.2 %}
  - {level: 59.6 %, error: 0.4 %}
  - {level: 90.4 %, error: 0.3 %}
- serial: M2
  design: positive displacement
  rating: 800 cfh
  high_flow: 800 cfh
  high_back_pressure: 0.52 inH2O
  low_flow: 16.2 cfh
  low_back_pressure: 0.03 inH2O
  gauge_full_scale: 2 inH2O
  calibrated: 2025-10-02
  traceable: yes
  calibration_points:
  - {level: 1.02 %, error: -3.8 %}
  - {level: 9.9 %, error: -0.9 %}
  - {level: 30.3 %, error: 0.2 %}
  - {level: 59.6 %, error: 0.4 %}
  - {level: 90.4 %, error: 0.3 %}
thermometers:
- serial: T1
  range_top: 200 degF
  calibrated: 2026-04-02
  traceable: yes
  calibration_points:
  - {medium: ice, reference: 32.1 degF, reading: 32.6 degF}
  - {medium: ambient, reference: 70.3 degF, reading: 70 degF}
  - {medium: boiling, reference: 199.8 degF, reading: 199.1 degF}
  checks:
  - {time: 2026-07-21 11:48:40, reference: 91.0 degF, reading: 91.7 degF}
  - {time: 2026-07-21 15:08:40, reference: 91.0 degF, reading: 91.7 degF}
- serial: TA
  range_top: 200 degF
  calibrated: 2026-04-02
  traceable: yes
  calibration_points:
  - {medium: ice, reference: 32.1 degF, reading: 32.6 degF}
  - {medium: ambient, reference: 70.3 degF, reading: 70 degF}
  - {medium: boiling, reference: 199.8 degF, reading: 199.1 degF}
  checks:
  - {time: 2026-07-21 11:48:40, reference: 91.0 degF, reading: 91.7 degF}
  - {time: 2026-07-21 15:08:40, reference: 91.0 degF, reading: 91.7 degF}
- serial: T2
  range_top: 200 degF
  calibrated: 2026-04-02
  traceable: yes
  calibration_points:
  - {medium: ice, reference: 32.1 degF, reading: 32.6 degF}
  - {medium: ambient, reference: 70.3 degF, reading: 70 degF}
  - {medium: boiling, reference: 199.8 degF, reading: 199.1 degF}
  checks:
  - {time: 2026-07-21 11:48:40, reference: 91.0 degF, reading: 91.7 degF}
  - {time: 2026-07-21 15:08:40, reference: 91.0 degF, reading: 91.7 degF}
setup: {installed: 2026-07-20 17:12:00, operational: yes, specified_conditions: yes, apparatus: yes,
  normal_delivery: yes}
tanks:
- {name: 87, capacity: 15000 gal, inventory: 4120 gal, delivered: 6100 gal, least_inventory: not applicable,
  most_inventory: not applicable}
- {name: 91, capacity: 8000 gal, inventory: 2650 gal, delivered: 2500 gal, least_inventory: not applicable,
  most_inventory: not applicable}
vents:
- name: vent
  calibration_gas: propane
  meter: M1
  analyzer: A1
  pressure_gauge: P1
  thermometer: T1
  sample_returned: yes
  readings: {file: mountain-incinerator-vent.csv}
delivery: {start: 2026-07-21 13:12:00, end: 2026-07-21 13:34:10, volume: 8600 gal, previous_delivery: 2026-07-18
    15:12:00}
barometric_pressure: {start: 23.91 inHg, end: 23.89 inHg}
ambient_temperature: {start: 92 degF, end: 94 degF, thermometer: TA}
records: {strip_charts: yes, logged_automatically: yes, chain_of_custody: yes, complete: yes}
limits:
  emission_factor: {at_most: 0.15 lb/kgal, source: invented permit}
device_tested: yes
incinerator:
  calibration_gas: propane
  meter: M2
  pressure_gauge: P2
  thermometer: T2
  inlet_analyzer: AI
  exhaust_analyzer: AE
  co2_analyzer: AC
  co_analyzer: AO
  co_monitored: yes
  sample_returned: yes
  contemporaneous: yes
  specifications_reported: not applicable
  port: {stack_diameter: 8 in, after_disturbance: not applicable, before_disturbance: not applicable,
    above_flame: 66 in, below_exit: 18 in, representative: yes}
  auxiliary_fuel: {method: none}
  visible_emissions: none
  intervals: {file: mountain-incinerator-intervals.csv}
