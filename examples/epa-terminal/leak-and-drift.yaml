# Invented data. An invalid test: a leak was not repaired, and the analyzer drifted.
procedure: epa-terminal
id: rack-leak-and-drift
standards: [subpart-xx]
time_zone: America/Los_Angeles
facility:
  name: Example Fuels Terminal
  address: 1 Example Road
  city: Exampleton
tester: Example Source Testing
processor:
  type: recovery
  name: Carbon unit 1
  existing: no
  vapor_holder: no
terminal:
  commenced: 1998-04-01
  loading_positions: 2
notice:
  given: 2026-04-01
leak_survey:
  date: 2026-06-09
  complete: yes
  highest_reading: 14000 ppm
leak_detector:
  serial: LD-21
  suitable: yes
  methane: 9900 ppm
  precision: 2.1 %
  precision_tested: 2026-05-04
  response_time: 6 s
analyzer:
  serial: IR-25
  method: 25B
  gas: propane
  span: 46000.0 ppm
  low_gas: 13923.1 ppm
  mid_gas: 22906.0 ppm
  high_gas: 39404.4 ppm
  certified_gases: yes
  sampling_system: yes
  response_time: 26 s
  unadjusted: yes
meter:
  serial: TM-2
  suitable: yes
  leak_checked: yes
  coefficient: 0.997
  spread: 0.012
  coefficient_after: 0.988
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
periods:
- name: 1
  start: 2026-06-09 06:00
  end: 2026-06-09 12:00
  gasoline: 161410 gal
  calibration:
    time: 2026-06-09 04:24
    zero: -50.9 ppm
    high: 39547.2 ppm
    low: 13821.1 ppm
    mid: 22784.5 ppm
  drift_checks:
  - {time: 2026-06-09 06:59, zero: 231.2 ppm, mid: 22770.6 ppm}
  - {time: 2026-06-09 08:01, zero: 250.7 ppm, mid: 23590.3 ppm}
  - {time: 2026-06-09 09:00, zero: -157.9 ppm, mid: 23384.8 ppm}
  - {time: 2026-06-09 09:58, zero: 195.9 ppm, mid: 20842.02 ppm}
  - {time: 2026-06-09 11:02, zero: 409.9 ppm, mid: 23491.2 ppm}
  - {time: 2026-06-09 12:01, zero: -133.0 ppm, mid: 23020.8 ppm}
intervals: {file: leak-and-drift-intervals.csv}
loadings: {file: leak-and-drift-loadings.csv}
