# Invented: the vent valve never opens, and the nozzle seals fully on two vehicles without ORVR.
# expect: emission_factor 0.06746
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
  sleeve: {volume: 9.71 ft3, temperature: 90.2 degF, pressure: -2.1 inH2O, hc: -1 ppm}
  vapor_return: {volume: 1.782 ft3, temperature: 78.0 degF, pressure: -0.49 inH2O, hc: 49.8 %}
- name: car 4
  orvr: no
  dispensed: 12.146 gal
  sleeve: {volume: 9.32 ft3, temperature: 91.2 degF, pressure: -2.2 inH2O, hc: 2850 ppm}
  vapor_return: {volume: 1.685 ft3, temperature: 90.7 degF, pressure: -0.24 inH2O, hc: 37.6 %}
- name: car 5
  orvr: yes
  dispensed: 7.768 gal
  sleeve: {volume: 6.68 ft3, temperature: 87.0 degF, pressure: -2.2 inH2O, hc: 114 ppm}
  vapor_return: {volume: 0.999 ft3, temperature: 82.1 degF, pressure: -0.38 inH2O, hc: 3.1 %}
- name: car 6
  orvr: no
  dispensed: 13.606 gal
  sleeve: {volume: 10.2 ft3, temperature: 77.1 degF, pressure: -2.0 inH2O, hc: 1528 ppm}
  vapor_return: {volume: 1.851 ft3, temperature: 83.5 degF, pressure: -0.41 inH2O, hc: 37.0 %}
- name: car 7
  orvr: no
  dispensed: 17.101 gal
  sleeve: {volume: 12.3 ft3, temperature: 79.1 degF, pressure: -2.0 inH2O, hc: 949 ppm}
  vapor_return: {volume: 2.465 ft3, temperature: 89.5 degF, pressure: -0.49 inH2O, hc: 45.8 %}
- name: car 8
  orvr: no
  dispensed: 6.584 gal
  sleeve: {volume: 5.97 ft3, temperature: 95.5 degF, pressure: -2.1 inH2O, hc: 1 ppm}
  vapor_return: {volume: 0.913 ft3, temperature: 92.0 degF, pressure: -0.41 inH2O, hc: 37.2 %}
- name: car 9
  orvr: yes
  dispensed: 13.797 gal
  sleeve: {volume: 10.31 ft3, temperature: 86.7 degF, pressure: -2.3 inH2O, hc: 18 ppm}
  vapor_return: {volume: 1.724 ft3, temperature: 72.8 degF, pressure: -0.24 inH2O, hc: 2.9 %}
- name: car 10
  orvr: no
  dispensed: 18.463 gal
  sleeve: {volume: 13.12 ft3, temperature: 84.5 degF, pressure: -2.1 inH2O, hc: 804 ppm}
  vapor_return: {volume: 2.627 ft3, temperature: 83.9 degF, pressure: -0.33 inH2O, hc: 45.9 %}
- name: car 11
  orvr: no
  dispensed: 18.228 gal
  sleeve: {volume: 12.98 ft3, temperature: 77.7 degF, pressure: -2.2 inH2O, hc: 782 ppm}
  vapor_return: {volume: 2.451 ft3, temperature: 91.6 degF, pressure: -0.34 inH2O, hc: 44.8 %}
- name: car 12
  orvr: no
  dispensed: 6.149 gal
  sleeve: {volume: 5.7 ft3, temperature: 86.8 degF, pressure: -2.1 inH2O, hc: 1227 ppm}
  vapor_return: {volume: 0.816 ft3, temperature: 73.2 degF, pressure: -0.31 inH2O, hc: 43.5 %}
vent: {volume: 1561.4 ft3, temperature: 78.0 degF, pressure: -1.1 inH2O, hc: 3 ppm, throughput: 6240 gal}
processor: none
fugitives: none
instruments:
- {name: Sleeve FID, serial: F-22, calibrated: '2026-07-13'}
standards: [carb-phase-two]
