# Invented. Three bag samples from a burner at 6,240 ft, with one CO reading a little under zero.
# expect: benzene_per_year 0.29756
procedure: carb-tp-201.2h
id: invented-mountain-toxics
time_zone: America/Los_Angeles
tester: Invented Testing
calibration_gas: propane
facility: {name: Invented Mountain Fuel}
combustion_device: yes
probe: quartz
stack_temperature: 640 degF
last_delivery: 2026-07-20 07:12:00
barometric_pressure: 23.9 inHg
site_elevation: 6240 ft
operating_time: 1900 h
conduct: {experienced_staff: yes, prescribed_equipment: yes, containers_checked: yes, calibrated_by_methods: yes,
  sampling_points: yes, leak_checks: yes, sampling_steps: yes, analytical_methods: yes, quality_control: yes,
  laboratory_report: yes, no_modifications: yes}
sample_line: {length: 9.5 ft, unused_teflon: yes, volume: 0.07 L, purge_volume: 1.5 L}
later_deliveries: none
ambient_samples:
- {name: air, start: 2026-07-21 14:58:40, duration: 12 min, analyzed: 2026-07-22 17:58:40, container: bag,
  fill: 65 %, shipped_by_air: no, no_condensate: yes, kept_dark: yes, butadiene_sampling: grab,
  benzene: 0.9 ppb, butadiene: <0.5 ppb, formaldehyde: 4.2 ppb, acetaldehyde: 2.0 ppb, upwind: yes,
  height: 8.5 ft}
instruments:
- {name: inlet meter, serial: M2, calibrated: 2025-10-02}
samples:
- {name: S1, start: 2026-07-21 13:12:00, duration: 11.5 min, analyzed: 2026-07-22 16:12:00, container: bag,
  fill: 65 %, shipped_by_air: no, no_condensate: yes, kept_dark: yes, butadiene_sampling: grab,
  burn: 1, nox: 3.1 ppm, ph: 5.5, benzene: 118 ppb, butadiene: 6.2 ppb, formaldehyde: 410 ppb, acetaldehyde: 88
    ppb, formaldehyde_mass: 4.71 ug, acetaldehyde_mass: 1.48 ug, inlet_volume: 47.3 ft3, inlet_temperature: 96
    degF, inlet_pressure: 1.4 inH2O, inlet_hc: 36.2 %, exhaust_hc: 41 ppm, exhaust_co2: 3.41 %, exhaust_co: 22
    ppm}
- {name: S2, start: 2026-07-21 13:57:00, duration: 14.2 min, analyzed: 2026-07-22 16:57:00, container: bag,
  fill: 65 %, shipped_by_air: no, no_condensate: yes, kept_dark: yes, butadiene_sampling: grab,
  burn: 3, nox: 3.6 ppm, ph: 5.5, benzene: 74 ppb, butadiene: 4.1 ppb, formaldehyde: 290 ppb, acetaldehyde: 61
    ppb, formaldehyde_mass: 4.11 ug, acetaldehyde_mass: 1.27 ug, inlet_volume: 60.9 ft3, inlet_temperature: 98
    degF, inlet_pressure: 1.5 inH2O, inlet_hc: 39.0 %, exhaust_hc: 28 ppm, exhaust_co2: 3.72 %, exhaust_co: -0.4
    ppm}
- {name: S3, start: 2026-07-21 14:42:00, duration: 9.8 min, analyzed: 2026-07-22 17:42:00, container: bag,
  fill: 65 %, shipped_by_air: no, no_condensate: yes, kept_dark: yes, butadiene_sampling: grab,
  burn: 5, nox: 2.8 ppm, ph: 5.5, benzene: 190 ppb, butadiene: 9.0 ppb, formaldehyde: 530 ppb, acetaldehyde: 120
    ppb, formaldehyde_mass: 5.19 ug, acetaldehyde_mass: 1.72 ug, inlet_volume: 39.6 ft3, inlet_temperature: 101
    degF, inlet_pressure: 1.4 inH2O, inlet_hc: 33.5 %, exhaust_hc: 66 ppm, exhaust_co2: 3.05 %, exhaust_co: 35
    ppm}
limits:
  benzene_per_year: {at_most: 0.5 lb/yr, source: invented permit}
