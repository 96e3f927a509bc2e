# Invented data. Starts a tenth of an inch off their targets.
# expect: verdict accepted
procedure: oregon-32
id: invented-32
tester: Invented Source Testing
facility: {name: Juniper Flat Fuel (invented), address: 1 Invented Road, city: Bend}
no_deviations: true
start: 2026-07-21 06:10
end: 2026-07-21 08:05
delivery_tank: {owner: Invented Haulage, unit_number: T-41, compartment_count: 3, vapor_collection: true}
apparatus: {pressure_source: 40 inH2O, vacuum_source: 20 inH2O, pressure_relief: 28 inH2O, vacuum_relief: 12 inH2O, fittings: true}
manometer: {serial: U36, full_scale: 36 inH2O, readability: 0.1 inH2O, vertical: true}
preparation: {purged_and_empty: true, sheltered: true, inspected: true, connected: true, stabilized: true}
compartments:
- name: front
  capacity: 2600 gal
  pressure_test: {initial: 18.0 inH2O, final: 17.3 inH2O, duration: 5 min}
  vacuum_test: {initial: -6.0 inH2O, final: -5.6 inH2O, duration: 5 min}
- name: middle
  capacity: 1100 gal
  pressure_test: {initial: 18.1 inH2O, final: 16.9 inH2O, duration: 5 min}
  vacuum_test: {initial: -6.1 inH2O, final: -5.2 inH2O, duration: 5 min}
- name: rear
  capacity: 1700 gal
  pressure_test: {initial: 17.9 inH2O, final: 17.4 inH2O, duration: 5 min}
  vacuum_test: {initial: -6.0 inH2O, final: -5.7 inH2O, duration: 5 min}
