# Invented data. A recovery unit that fails subpart R, from a report's table of intervals.
procedure: epa-terminal
id: rack-over-the-limit
standards: [subpart-r]
time_zone: America/Los_Angeles
facility:
  name: Example Fuels Terminal
  address: 1 Example Road
  city: Exampleton
tester: Example Source Testing
processor:
  type: recovery
  name: Carbon unit 1
  vapor_holder: no
terminal:
  commenced: 1998-04-01
  loading_positions: 2
notice:
  given: 2026-04-01
leak_survey:
  date: 2026-06-09
  complete: yes
  highest_reading: 292 ppm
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
  method: 25B
  gas: propane
  span: 53000.0 ppm
  low_gas: 15691.4 ppm
  mid_gas: 27145.7 ppm
  high_gas: 43898.1 ppm
  certified_gases: yes
  sampling_system: yes
  response_time: 32 s
  unadjusted: yes
meter:
  serial: TM-2
  suitable: yes
  leak_checked: yes
  coefficient: 0.982
  spread: 0.012
  coefficient_after: 0.991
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
  gasoline: 158780 gal
  barometer_start: 28.48 inHg
  barometer_end: 28.41 inHg
  calibration:
    time: 2026-06-09 05:38
    zero: -156.7 ppm
    high: 44060.1 ppm
    low: 15670.5 ppm
    mid: 27275.3 ppm
  drift_checks:
  - {time: 2026-06-09 06:58, zero: -141.0 ppm, mid: 27216.2 ppm}
  - {time: 2026-06-09 08:01, zero: -9.7 ppm, mid: 27751.4 ppm}
  - {time: 2026-06-09 09:02, zero: 508.8 ppm, mid: 27422.4 ppm}
  - {time: 2026-06-09 10:00, zero: 27.2 ppm, mid: 27012.7 ppm}
  - {time: 2026-06-09 11:02, zero: 216.8 ppm, mid: 28174.4 ppm}
  - {time: 2026-06-09 12:12, zero: -583.5 ppm, mid: 26872.9 ppm}
intervals: {file: over-the-limit-intervals.csv}
loadings: {file: over-the-limit-loadings.csv}
