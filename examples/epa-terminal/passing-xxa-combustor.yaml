# Invented data. A modified rack whose combustor meets subpart XXa.
procedure: epa-terminal
id: rack-xxa-combustor
standards: [subpart-xxa]
time_zone: America/Los_Angeles
facility:
  name: Example Fuels Terminal
  address: 1 Example Road
  city: Exampleton
tester: Example Source Testing
processor:
  type: combustion
  name: Combustor 1
  vapor_holder: no
terminal:
  commenced: 2024-09-03
  loading_positions: 2
  construction: modified
notice:
  given: 2026-04-01
leak_survey:
  date: 2026-06-09
  complete: yes
  highest_reading: 321 ppm
leak_detector:
  serial: LD-21
  suitable: yes
  methane: 495 ppm
  precision: 2.1 %
  precision_tested: 2026-05-04
  response_time: 6 s
  first_response: 495 ppm
  last_response: 480 ppm
analyzer:
  serial: IR-25
  method: 25A
  gas: propane
  span: 450.0 ppm
  low_gas: 137.8 ppm
  mid_gas: 225.9 ppm
  high_gas: 372.5 ppm
  certified_gases: yes
  sampling_system: yes
  response_time: 52 s
  unadjusted: yes
meter:
  serial: TM-2
  suitable: yes
  leak_checked: yes
  coefficient: 0.974
  spread: 0.012
  coefficient_after: 0.967
  thermometer: 71 degF
  reference_thermometer: 70 degF
gauge:
  serial: PG-3
  full_scale: 30 inH2O
  precision: 0.1 inH2O
  used_as_prescribed: yes
conduct:
  representative: yes
  busiest_hours: yes
  all_racks: yes
  response_allowed_for: yes
  method_2b: yes
periods:
- name: 1
  start: 2026-06-09 06:00
  end: 2026-06-09 12:00
  gasoline: 159880 gal
  calibration:
    time: 2026-06-09 04:41
    zero: 1.8 ppm
    high: 373.4 ppm
    low: 136.6 ppm
    mid: 224.1 ppm
  drift_checks:
  - {time: 2026-06-09 06:59, zero: 2.1 ppm, mid: 224.6 ppm}
  - {time: 2026-06-09 08:01, zero: -5.2 ppm, mid: 222.1 ppm}
  - {time: 2026-06-09 09:01, zero: -1.3 ppm, mid: 220.4 ppm}
  - {time: 2026-06-09 10:01, zero: 1.8 ppm, mid: 234.7 ppm}
  - {time: 2026-06-09 11:00, zero: 4.7 ppm, mid: 228.2 ppm}
  - {time: 2026-06-09 12:10, zero: 3.9 ppm, mid: 225.7 ppm}
intervals: {file: passing-xxa-combustor-intervals.csv}
loadings: {file: passing-xxa-combustor-loadings.csv}
