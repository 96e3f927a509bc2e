# Invented data. A leak is repaired after the second run, and the vacuum drifts by the manometer's precision.
# expect: verdict accepted
procedure: epa-27
id: T-88
time_zone: America/Denver
tester: Invented Tank Service
start: 2026-07-21 08:10
end: 2026-07-21 10:05
terminal_commenced: '1994-03-01'
delivery_tank: {owner: Invented Hauling, unit_number: T-412, gasoline: true, compartment_count: 4}
apparatus: {pressure_source: 30 inH2O, vacuum_source: 15 inH2O, pressure_relief: 26.6 inH2O, vacuum_relief: 10 inH2O,
  fittings: true}
manometer: {serial: M7, full_scale: 36 inH2O, precision: 0.1 inH2O}
preparation: {emptied: true, purged: true, steady_temperature: true, connected: true, stabilized: true, usual_techniques: true,
  valve_isolated: true}
compartments:
- name: All
  interconnected: 4
  capacity: 9200 gal
  pressure_runs:
  - {initial: 18.0 inH2O, final: 12.4 inH2O, duration: 5 min}
  - {initial: 18.0 inH2O, final: 12.6 inH2O, duration: 5 min, before_repair: true}
  - {initial: 18.0 inH2O, final: 17.6 inH2O, duration: 5 min}
  - {initial: 18.1 inH2O, final: 17.6 inH2O, duration: 302 s}
  vacuum_runs:
  - {initial: -6.0 inH2O, final: -6.2 inH2O, duration: 5 min}
  - {initial: -6.1 inH2O, final: -6.0 inH2O, duration: 5 min}
  vapor_valve: {rise: 1.2 inH2O, duration: 5 min}
standards: [subpart-r]
