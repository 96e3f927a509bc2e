# Invented data, in round figures: 360 scm of exhaust for 329,400 L, so that each 500 ppm of propane is 1 mg/L.
procedure: epa-terminal
id: round
standards: [subpart-xx]
time_zone: America/Los_Angeles
facility: {name: Example Fuels Terminal, address: 1 Example Road, city: Exampleton}
tester: Example Source Testing
processor: {type: recovery, name: Carbon unit 1, existing: no, vapor_holder: no}
terminal: {commenced: 1998-04-01, loading_positions: 2, construction: modified, daily_throughput: 400000 gal/day}
notice: {given: 2026-04-01}
leak_survey: {date: 2026-06-09, complete: yes, highest_reading: 320 ppm}
leak_detector:
  serial: LD-21
  suitable: yes
  methane: 9900 ppm
  precision: 2.1 %
  precision_tested: 2026-05-04
  response_time: 6 s
  first_response: 500 ppm
  last_response: 490 ppm
analyzer:
  serial: IR-25
  method: 25B
  gas: propane
  span: 100000 ppm
  low_gas: 30000 ppm
  mid_gas: 50000 ppm
  high_gas: 85000 ppm
  certified_gases: yes
  sampling_system: yes
  response_time: 30 s
  unadjusted: yes
meter:
  serial: TM-2
  suitable: yes
  leak_checked: yes
  coefficient: 1.000
  spread: 0.012
  coefficient_after: 1.010
  thermometer: 71 degF
  reference_thermometer: 70 degF
gauge: {serial: PG-3, full_scale: 30 inH2O, precision: 0.1 inH2O, used_as_prescribed: yes}
conduct: {representative: yes, busiest_hours: yes, all_racks: yes, response_allowed_for: yes, method_2b: yes}
intervals: {file: round-intervals.csv}
periods:
  - name: first
    start: 2026-06-09 06:00
    end: 2026-06-09 12:00
    gasoline: 329400 L
    barometer_start: 760 mmHg
    barometer_end: 760 mmHg
    calibration: {time: 2026-06-09 05:30, zero: 0 ppm, high: 85000 ppm, low: 30000 ppm, mid: 50000 ppm}
    drift_checks:
      - {time: 2026-06-09 07:00, zero: 0 ppm, mid: 50000 ppm}
      - {time: 2026-06-09 08:00, zero: 0 ppm, mid: 50000 ppm}
      - {time: 2026-06-09 09:00, zero: 0 ppm, mid: 50000 ppm}
      - {time: 2026-06-09 10:00, zero: 0 ppm, mid: 50000 ppm}
      - {time: 2026-06-09 11:00, zero: 0 ppm, mid: 50000 ppm}
      - {time: 2026-06-09 12:00, zero: 0 ppm, mid: 50000 ppm}
loadings:
  - {name: a, position: bay 1, highest_pressure: 8 inH2O}
  - {name: b, position: bay 2, highest_pressure: 12 inH2O}
