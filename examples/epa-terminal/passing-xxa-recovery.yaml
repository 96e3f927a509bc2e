# Invented data. A new rack whose recovery unit is within the concentration of subpart XXa.
procedure: epa-terminal
id: rack-xxa-recovery
standards: [subpart-xxa]
time_zone: America/Los_Angeles
facility:
  name: Example Fuels Terminal
  address: 1 Example Road
  city: Exampleton
tester: Example Source Testing
processor:
  type: recovery
  name: Carbon unit 1
terminal:
  commenced: 2024-09-03
  construction: new
notice:
  given: 2026-04-01
leak_survey:
  date: 2026-06-09
  complete: yes
  highest_reading: 65 ppm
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
  span: 1700.0 ppm
  low_gas: 505.5 ppm
  mid_gas: 830.1 ppm
  high_gas: 1427.7 ppm
  certified_gases: yes
  sampling_system: yes
  response_time: 61 s
  unadjusted: yes
conduct:
  representative: yes
periods:
- name: 1
  start: 2026-06-09 06:00
  end: 2026-06-09 12:00
  calibration:
    time: 2026-06-09 04:34
    zero: -2.1 ppm
    high: 1432.4 ppm
    low: 499.2 ppm
    mid: 836.7 ppm
  drift_checks:
  - {time: 2026-06-09 07:02, zero: 14.4 ppm, mid: 808.9 ppm}
  - {time: 2026-06-09 08:01, zero: -3.1 ppm, mid: 831.6 ppm}
  - {time: 2026-06-09 09:00, zero: 2.7 ppm, mid: 840.6 ppm}
  - {time: 2026-06-09 09:58, zero: 15.4 ppm, mid: 798.8 ppm}
  - {time: 2026-06-09 11:00, zero: -6.3 ppm, mid: 815.9 ppm}
  - {time: 2026-06-09 12:09, zero: 3.4 ppm, mid: 859.2 ppm}
intervals: {file: passing-xxa-recovery-intervals.csv}
