# Invented: a Phase II system that keeps its tanks under vacuum, so that it needs no TP-201.2F test.
# expect: verdict accepted
procedure: carb-certification
id: JF-C
time_zone: America/Los_Angeles
tester: Invented Air Testing
facility: {name: Juniper Flat Fuel (invented), address: 12 Example Road, city: Exampleton, telephone: 555-0100}
system: {name: Invented assist, phase: phase two, positive_pressure: no, processor: none}
tests:
- {name: Phase II, record: phase-two.yaml}
