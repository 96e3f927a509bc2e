# Invented data. The facts here hold for every tank, and the sheet has a row for each run.
procedure: epa-27
standards: [subpart-r]
delivery_tank: {owner: Example Hauling, gasoline: yes}
tester: Example Tank Shop
terminal_commenced: 2001-03-01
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
register:
  file: fleet.csv
  columns:
    id: Unit
    delivery_tank.unit_number: Unit
    start: Date
    delivery_tank.compartment_count: Compartments
    compartments.name: Tested
    compartments.interconnected: Compartments
    compartments.capacity: Capacity (gal)
    compartments.pressure_runs.initial: Press start (in. WC)
    compartments.pressure_runs.final: Press end (in. WC)
    compartments.pressure_runs.duration: Time (min)
    compartments.vacuum_runs.initial: Vac start (in. WC)
    compartments.vacuum_runs.final: Vac end (in. WC)
    compartments.vacuum_runs.duration: Time (min)
    compartments.vapor_valve.rise: Valve rise (in. WC)
    compartments.vapor_valve.duration: Time (min)
    reported.verdict: Result
