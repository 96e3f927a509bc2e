# Invented data. A recovery unit at altitude, calibrated with butane, whose idle readings scatter about zero.
# expect: emission_rate 7.018
procedure: epa-terminal
id: VRU-26
time_zone: America/Denver
tester: Invented Source Testing
facility: {name: Mesa Terminal (invented), address: 9 Invented Road, city: Laramie}
conduct: {representative: true, busiest_hours: true, all_racks: true, response_allowed_for: true}
notice: {given: '2026-06-01'}
leak_survey: {date: '2026-08-10', complete: true, highest_reading: 310 ppm, background: 4 ppm}
processor: {type: recovery, name: Unit 1, existing: false, vapor_holder: false}
intervals: {file: high-plains-intervals.csv}
meter: {serial: R-5, suitable: true, leak_checked: true, coefficient: 1.004, spread: 0.011, coefficient_after: 0.996,
  thermometer: 75 degF, reference_thermometer: 74.2 degF}
analyzer: {serial: N-2, method: 25B, gas: butane, span: 20000 ppm, low_gas: 6020 ppm, mid_gas: 9960 ppm, high_gas: 17040
    ppm, certified_gases: true, sampling_system: true, response_time: 24 s, unadjusted: true}
gauge: {serial: G1, full_scale: 20 inH2O, precision: 0.1 inH2O, used_as_prescribed: true}
terminal: {commenced: '1996-05-01', loading_positions: 3}
loadings: {file: high-plains-loadings.csv}
leak_detector: {serial: TVA, suitable: true, methane: 9950 ppm, precision: 2.1 %, precision_tested: '2026-07-02',
  response_time: 5 s}
periods:
- name: Day 1
  start: 2026-08-11 06:02
  end: 2026-08-11 12:02
  gasoline: 120295 gal
  barometer_start: 25.12 inHg
  barometer_end: 25.08 inHg
  calibration: {time: '2026-08-11 05:22', zero: -21 ppm, high: 17095 ppm, low: 6012 ppm, mid: 10003 ppm}
  drift_checks:
  - {time: '2026-08-11 07:03', zero: 27 ppm, mid: 9914 ppm}
  - {time: '2026-08-11 08:04', zero: -38 ppm, mid: 10088 ppm}
  - {time: '2026-08-11 09:01', zero: -50 ppm, mid: 10110 ppm}
  - {time: '2026-08-11 10:01', zero: -62 ppm, mid: 10100 ppm}
  - {time: '2026-08-11 11:01', zero: 209 ppm, mid: 10032 ppm}
  - {time: '2026-08-11 12:06', zero: -38 ppm, mid: 9927 ppm}
standards: [subpart-xx]
