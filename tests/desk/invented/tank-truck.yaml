# An invented Method 32 test. A fact is its field, its value (one for each row), and four reports' words for it.
procedure: oregon-32
title: Cargo Tank Tightness Test, Oregon DEQ Method 32
sections:
  - headings: [General, Test details, TEST, About this test]
    facts:
      - [id, CT-0518, Test No., Test ID, CERTIFICATE NO., Certificate]
      - [tester, Example Tank Shop, Testing Company, Test firm, TESTED BY, Shop]
      - [start, 2026-05-18 08:00, Start Time, Test started, BEGAN, Time in]
      - [end, 2026-05-18 09:10, End Time, Test finished, ENDED, Time out]
      - [null, 58 degF, Ambient Temperature, Shop temperature, AIR TEMP, Temperature]
  - headings: [Delivery Tank, Cargo tank, TANK, The vehicle]
    facts:
      - [delivery_tank.owner, Example Hauling, Owner, Carrier, TANK OWNER, Registered owner]
      - [delivery_tank.unit_number, T-41, Unit No., "Unit #", UNIT, Fleet number]
      - [delivery_tank.compartment_count, "2", No. of Compartments, Compartments, COMPARTMENT COUNT, How many compartments]
      - [delivery_tank.vapor_collection, "yes", "Vapor collection fitted?", Has vapor collection, VAPOR COLLECTION, Vapor recovery equipped]
  - headings: [Test Apparatus, Apparatus, EQUIPMENT, Test rig]
    facts:
      - [apparatus.pressure_source, 40 inH2O, Pressure Source, Pressure pump can reach, PRESSURE SOURCE, Blower rating]
      - [apparatus.vacuum_source, 20 inH2O, Vacuum Source, Vacuum pump can reach, VACUUM SOURCE, Vacuum pump rating]
      - [apparatus.pressure_relief, 28 inH2O, Pressure Relief Setting, Pressure relief, PRESS. RELIEF, Relief valve opens at]
      - [apparatus.vacuum_relief, 12 inH2O, Vacuum Relief Setting, Vacuum relief, VAC. RELIEF, Vacuum breaker opens at]
  - headings: [Manometer, Water manometer, MANOMETER, Gauge]
    facts:
      - [manometer.serial, M-3201, Serial No., S/N, SERIAL, Serial]
      - [manometer.full_scale, 30 inH2O, Full Scale, Range, FULL SCALE, Span]
      - [manometer.readability, 0.1 inH2O, Readability, Smallest division, RESOLUTION, Reads to]
  - headings: [Compartment, Compartment results, COMPARTMENT TEST, Compartment]
    rows: [Front, Rear]
    facts:
      - [compartments.*.capacity, ["2,600 gal", "1,400 gal"], Capacity, Size, CAPACITY, Volume]
      - [compartments.*.pressure_test.initial, [18.0 inH2O, 18.0 inH2O], Initial Pressure, Pressure at start, PRESS. BEGIN, Pressurized to]
      - [compartments.*.pressure_test.final, [17.2 inH2O, 16.4 inH2O], Final Pressure, Pressure at end, PRESS. END, Pressure after hold]
      - [compartments.*.pressure_test.duration, [5 min, 5 min], Pressure Test Duration, Pressure hold time, PRESS. HOLD, Pressure held for]
      - [null, [0.8 inH2O, 1.6 inH2O], Pressure Change, Pressure lost, PRESS. LOSS, Pressure drop]
      - [compartments.*.vacuum_test.initial, [6.0 inH2O, 6.0 inH2O], Initial Vacuum, Vacuum at start, VAC. BEGIN, Evacuated to]
      - [compartments.*.vacuum_test.final, [5.2 inH2O, 5.0 inH2O], Final Vacuum, Vacuum at end, VAC. END, Vacuum after hold]
      - [compartments.*.vacuum_test.duration, [5 min, 5 min], Vacuum Test Duration, Vacuum hold time, VAC. HOLD, Vacuum held for]
  - headings: [Conclusion, Results, RESULT, Finding]
    facts:
      - [reported.verdict, pass, Test Result, Outcome, RESULT, Pass or fail]
