# Invented: the TP-201.2 test of system.yaml.
# expect: emission_factor 0.12104
procedure: carb-tp-201.2
id: JF-2
time_zone: America/Los_Angeles
tester: Invented Air Testing
facility: {name: Juniper Flat Fuel (invented), address: 12 Example Road, city: Exampleton, telephone: 555-0100}
start: 2026-07-14 07:00
end: 2026-07-15 09:00
barometric_pressure: 29.71 inHg
calibration_gas: propane
episodes:
- name: car 1
  orvr: yes
  dispensed: 9.094 gal
  sleeve: {volume: 7.48 ft3, temperature: 87.0 degF, pressure: -2.4 inH2O, hc: 23 ppm}
  vapor_return: {volume: 1.23 ft3, temperature: 72.3 degF, pressure: -0.25 inH2O, hc: 2.6 %}
- name: car 2
  orvr: no
  dispensed: 9.046 gal
  sleeve: {volume: 7.45 ft3, temperature: 83.4 degF, pressure: -2.1 inH2O, hc: 854 ppm}
  vapor_return: {volume: 1.305 ft3, temperature: 75.0 degF, pressure: -0.31 inH2O, hc: 49.9 %}
- name: car 3
  orvr: no
  dispensed: 12.801 gal
  sleeve: {volume: 9.71 ft3, temperature: 90.2 degF, pressure: -2.1 inH2O, hc: 1410 ppm}
  vapor_return: {volume: 1.782 ft3, temperature: 78.0 degF, pressure: -0.49 inH2O, hc: 49.8 %}
- name: car 4
  orvr: no
  dispensed: 12.146 gal
  sleeve: {volume: 9.32 ft3, temperature: 91.2 degF, pressure: -2.2 inH2O, hc: 2850 ppm}
  vapor_return: {volume: 1.685 ft3, temperature: 90.7 degF, pressure: -0.24 inH2O, hc: 37.6 %}
vent: {volume: 1561.4 ft3, temperature: 78.0 degF, pressure: -1.1 inH2O, hc: 120 ppm, throughput: 6240 gal}
processor: none
fugitives: none
instruments:
- {name: Sleeve FID, serial: F-22, calibrated: '2026-07-13'}
standards: [carb-phase-two]
