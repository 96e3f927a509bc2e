# An invented TP-201.1A test, in one wording. Nothing was tuned on it.
procedure: carb-tp-201.1a
title: Phase I Emission Factor Test, TP-201.1A
sections:
  - headings: [Site and Tester]
    facts:
      - [facility.name, Example Fuel Stop, Facility]
      - [facility.address, 3 Example Avenue, Site Address]
      - [facility.telephone, 555-0100, Phone]
      - [tester, Example Air Testing, Test Contractor]
      - [vent_count, "1", Number of Vent Pipes]
      - [distance_from_sacramento, 12 mi, Distance to Sacramento]
      - [null, Clear, Weather]
  - headings: [Gasoline Delivery]
    facts:
      - [cargo_tank.number, CT-118, Cargo Tank No.]
      - [delivery.start, 2026-04-14 10:00, Drop Started]
      - [delivery.end, 2026-04-14 10:25, Drop Finished]
      - [delivery.volume, "4,800 gal", Gallons Delivered]
      - [delivery.previous_delivery, 2026-04-12 06:30, Prior Delivery]
      - [null, 64 degF, Fuel Temperature]
    tables:
      - of: tanks
        captions: [Underground Tanks]
        columns:
          - [name, "", Tank ID]
          - [capacity, gal, Nominal Capacity]
          - [inventory, gal, Opening Inventory]
          - [delivered, gal, Amount Delivered]
        rows: [[[Unleaded, "12,000", "4,100", "3,000"], [Super, "8,000", "2,900", "1,800"]]]
  - headings: [Ambient Conditions]
    facts:
      - [barometric_pressure.start, 29.86 inHg, Barometer at Start]
      - [barometric_pressure.end, 29.88 inHg, Barometer at End]
      - [ambient_temperature.start, 66 degF, Starting Air Temperature]
      - [ambient_temperature.end, 69 degF, Ending Air Temperature]
  - headings: [Combustible Gas Detector]
    facts:
      - [leak_detector.serial, LD-55, Instrument S/N]
      - [leak_detector.distance, 1 in, Probe Distance]
  - headings: [Vent Pipe Measurements]
    facts:
      - [vents.0.calibration_gas, propane, Span Gas]
    tables:
      - of: vents.0.readings
        captions: [Vent Data]
        columns:
          - [time, "", Date and Time]
          - [meter, ft3, Roots Meter]
          - [hc, "%", HC as Propane]
          - [temperature, degF, Meter Temp.]
          - [pressure, inH2O, Meter Press.]
        counted: [60, [2026-04-14 10:00, 1], [100.00, 0.05], [31.00, 0.05], [68.00, 0.02], [0.20, 0.01]]
  - headings: [Test Results]
    facts:
      - [reported.emission_factor, 0.117 lb/kgal, Phase I Emission Factor]
      - [null, 0.15 lb/kgal, Applicable Standard]
