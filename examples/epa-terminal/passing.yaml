# Invented data. A recovery unit that meets subpart XX, from a raw log.
procedure: epa-terminal
id: rack-passing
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
  highest_reading: 320 ppm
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
  span: 15000.0 ppm
  low_gas: 4595.3 ppm
  mid_gas: 7536.9 ppm
  high_gas: 12536.8 ppm
  certified_gases: yes
  sampling_system: yes
  response_time: 68 s
  unadjusted: yes
meter:
  serial: TM-2
  suitable: yes
  leak_checked: yes
  coefficient: 1.029
  spread: 0.012
  coefficient_after: 1.019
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
periods:
- name: 1
  start: 2026-06-09 06:00
  end: 2026-06-09 12:00
  gasoline: 151910 gal
  barometer_start: 25.13 inHg
  barometer_end: 25.13 inHg
  calibration:
    time: 2026-06-09 05:29
    zero: 3.1 ppm
    high: 12528.0 ppm
    low: 4654.8 ppm
    mid: 7587.4 ppm
  drift_checks:
  - {time: 2026-06-09 06:59, zero: 170.5 ppm, mid: 7580.0 ppm}
  - {time: 2026-06-09 08:01, zero: 5.9 ppm, mid: 7500.9 ppm}
  - {time: 2026-06-09 08:59, zero: -22.5 ppm, mid: 7807.5 ppm}
  - {time: 2026-06-09 10:01, zero: 107.7 ppm, mid: 7625.4 ppm}
  - {time: 2026-06-09 11:00, zero: -121.5 ppm, mid: 7593.6 ppm}
  - {time: 2026-06-09 12:01, zero: -134.0 ppm, mid: 7447.5 ppm}
log: {file: passing-log.csv}
loadings: {file: passing-loadings.csv}
