# Invented data. The same readings miss the lower figures of subpart XXa.
procedure: epa-27
id: tank-202
standards: [subpart-xxa]
start: 2026-05-18 08:00
end: 2026-05-18 09:30
delivery_tank: {owner: Example Hauling, unit_number: T-202, gasoline: yes, compartment_count: 4}
tester: Example Tank Shop
terminal_commenced: 2023-03-01
apparatus:
  pressure_source: 40 inH2O
  vacuum_source: 20 inH2O
  pressure_relief: 26.6 inH2O
  vacuum_relief: 10 inH2O
  fittings: yes
manometer: {serial: M-2701, full_scale: 30 inH2O, precision: 0.1 inH2O}
preparation:
  emptied: yes
  purged: yes
  steady_temperature: yes
  connected: yes
  stabilized: yes
  usual_techniques: yes
  valve_isolated: yes
compartments:
  - name: whole tank
    interconnected: 4
    capacity: 9000 gal
    pressure_runs:
      - {initial: 18.0 inH2O, final: 17.1 inH2O, duration: 5 min}
      - {initial: 18.0 inH2O, final: 17.3 inH2O, duration: 5 min}
    vacuum_runs:
      - {initial: 6.0 inH2O, final: 5.6 inH2O, duration: 5 min}
      - {initial: 6.0 inH2O, final: 5.5 inH2O, duration: 5 min}
    vapor_valve: {rise: 1.0 inH2O, duration: 5 min}
reported: {verdict: pass}
