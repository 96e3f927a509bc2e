# An invented TP-201.2F test. A fact is its field, its value (one for each row), and four reports' words for it.
procedure: carb-tp-201.2f
title: Fugitive Emissions Source Test Report, CARB TP-201.2F
sections:
  - headings: [Facility Information, Site, STATION DATA, Where the test was made]
    facts:
      - [id, R-26-0412, Report No., Test ID, JOB NUMBER, Our reference]
      - [tester, Example Air Testing, Testing Company, Test firm, TESTED BY, Source tester]
      - [facility.name, Example Station 12, Facility Name, Site name, STATION, Business name]
      - [facility.address, 12 Example Road, Street Address, Address, SITE ADDRESS, Location]
      - [facility.city, Sacramento, City, City, TOWN, City]
      - [facility.dispensers, "4", No. of Dispensers, Dispensers, DISPENSER COUNT, Dispensers on site]
      - [facility.nozzles, "8", No. of Nozzles, Gasoline nozzles, NOZZLE COUNT, Nozzles on site]
      - [manifolded, "yes", "Tanks manifolded?", Vapor spaces manifolded, MANIFOLDED TANKS, Common vapor manifold]
      - [facility.permit, P-0000, Permit Number, Permit, PERMIT NO., Permit to operate]
  - headings: [Pressure Gauge, Digital pressure gauge, GAUGE, Manometer]
    facts:
      - [gauge.serial, PG-2041, Serial No., S/N, SERIAL, Serial]
      - [gauge.resolution, 0.01 inH2O, Resolution, Smallest division, READABILITY, Reads to]
      - [gauge.full_scale, 10 inH2O, Full Scale, Range, FULL SCALE RANGE, Span]
      - [gauge.accuracy, 0.25 %, Accuracy, Rated accuracy, ACCURACY, Accuracy of span]
      - [gauge.calibrated, 2026-01-05, Last Calibration, Cal. date, CALIBRATED, Date of calibration]
    tables:
      - of: gauge.calibration_points
        captions: [Gauge Calibration Points, Gauge calibration, GAUGE CALIBRATION CHECK, Calibration of the manometer]
        columns:
          - [level, "%", Level, Test point, LEVEL, Applied]
          - [error, "%", Error, Deviation, ERROR, Difference]
        rows: [[["20", "0.2"], ["50", "-0.1"], ["80", "0.3"]]]
  - headings: [Pressure Transducer, Tank pressure transducer, TRANSDUCER, Logging transducer]
    facts:
      - [transducer.serial, PT-7730, Serial No., S/N, SERIAL, Serial]
      - [transducer.accuracy, 0.02 inH2O, Accuracy, Rated accuracy, ACCURACY, Stated accuracy]
  - headings: [Test Set-up, Set-up checklist, SETUP, Before pressurizing]
    facts:
      - [setup.ground_strap, "yes", "Ground strap used?", Ground strap attached, GROUNDED, Ground strap in place]
      - [setup.relief_valve, "yes", "1 psig relief valve fitted?", Relief valve installed, RELIEF VALVE, Safety relief valve]
      - [setup.caps_removed, "yes", "Phase I vapor caps off?", Coupler caps removed, CAPS REMOVED, Dust caps taken off]
      - [setup.equipment_leak_checked, "yes", "Test equipment leak tight?", Equipment leak check, RIG LEAK CHECK, Apparatus leak checked]
  - headings: [Pressure Decay Test, Decay test data, LEAK DECAY TEST, Static pressure run]
    rows: [Before, After]
    facts:
      - [decay_tests.*.start, [2026-04-06 09:00, 2026-04-08 14:00], Start Time, Test started, BEGAN, Clock at start]
      - [decay_tests.*.duration, [20 min, 20 min], Test Duration, Length of test, DURATION, Run time]
      - [decay_tests.*.last_dispensing, [2026-04-06 07:30, 2026-04-08 12:45], Last Dispensing, Last fuel sale, LAST SALE, Pumps shut off]
      - [decay_tests.*.last_delivery, [2026-04-05 18:00, 2026-04-07 22:00], Last Delivery, Most recent drop, LAST BULK DELIVERY, Previous delivery]
      - [decay_tests.*.vapor_growth, [0.01 inH2O, 0.02 inH2O], Vapor Growth, Growth from zero, VAPOR GROWTH, Pressure rise at rest]
      - [decay_tests.*.nitrogen_flow, [2.0 cfm, 2.1 cfm], Nitrogen Flow Rate, N2 flow, N2 FEED RATE, Nitrogen feed]
      - [decay_tests.*.pressurized_to, [2.25 inH2O, 2.24 inH2O], Pressurized To, Pressure reached, PRESSURIZED TO, Charged to]
      - [decay_tests.*.initial_pressure, [2.00 inH2O, 2.00 inH2O], Initial Pressure, Starting pressure, INIT. PRESS., Pressure at time zero]
      - [decay_tests.*.final_pressure, [1.52 inH2O, 1.50 inH2O], Final Pressure, Ending pressure, FINAL PRESS., Pressure at finish]
      - [null, [1.40 inH2O, 1.41 inH2O], Allowable Final Pressure, Minimum allowed final pressure, FINAL PRESS. LIMIT, Lowest passing final pressure]
      - [decay_tests.*.ambient_start, [61.0 degF, 70.0 degF], Initial Ambient Temperature, Air temp. at start, AMBIENT TEMP BEGIN, Outdoor temperature before]
      - [decay_tests.*.ambient_end, [63.5 degF, 71.0 degF], Final Ambient Temperature, Air temp. at end, AMBIENT TEMP END, Outdoor temperature after]
      - [null, [29.92 inHg, 29.95 inHg], Barometric Pressure, Barometer, BARO. PRESS., Station pressure]
    tables:
      - of: decay_tests.*.tanks
        captions: [Tank Inventory, Tank levels, TANKS, Storage tanks]
        columns:
          - [name, "", Tank, Grade, TANK, Product]
          - [capacity, gal, Capacity, Tank size, CAPACITY, Shell volume]
          - [gasoline, gal, Gasoline, Product volume, FUEL VOL., Inventory]
          - [null, gal, Ullage, Ullage, ULLAGE, Vapor space]
        rows:
          - [[Regular, "12,000", "6,000", "6,000"], [Premium, "8,000", "4,000", "4,000"]]
          - [[Regular, "12,000", "5,500", "6,500"], [Premium, "8,000", "4,500", "3,500"]]
      - of: decay_tests.*.readings
        captions: [Decay Readings, Pressure readings, ONE-MINUTE READINGS, Readings each minute]
        columns:
          - [elapsed, min, Elapsed Time, Time, ELAPSED, Minute]
          - [pressure, inH2O, Pressure, Tank pressure, PRESS., Manometer]
        counted: [20, [1, 1], [1.976, -0.024]]
  - headings: [Hydrocarbon Measurement, Tank vapor HC, HC SAMPLING, Headspace sampling]
    facts:
      - [hydrocarbon.method, fid, Method, Analysis method, METHOD, Analyzer type]
      - [hydrocarbon.concentration, 36.0 %, Average Concentration, HC conc., THC CONCENTRATION, Headspace hydrocarbons]
      - [hydrocarbon.calibration_gas, propane, Calibration Gas, Cal. gas, SPAN GAS, Calibrated with]
      - [hydrocarbon.start, 2026-04-06 07:35, Sampling Start, Started, BEGAN, Sampling began]
      - [hydrocarbon.duration, 60 min, Sampling Duration, Sample period, DURATION, Sampled for]
  - headings: [Monitoring Period, Tank pressure monitoring, MONITORING, Logging of tank pressure]
    facts:
      - [monitoring.start, 2026-04-07 12:00, Monitoring Start, From, BEGAN, Logger started]
      - [monitoring.end, 2026-04-08 12:00, Monitoring End, Until, STOPPED, Logger stopped]
      - [monitoring.throughput, "8,500 gal", Throughput, Gasoline throughput, GALLONS SOLD, Gasoline pumped]
    tables:
      - of: monitoring.pressures
        captions: [Tabulated Pressures, Time at pressure, PRESSURE PROFILE, Hours at each pressure]
        columns:
          - [pressure, inH2O, Pressure, Tank pressure, PRESS., Gauge pressure]
          - [duration, h, Duration, Time, DURATION, Hours]
        rows: [[["1.5", "4.5"], ["2.0", "7.5"], ["3.0", "5.0"]]]
  - headings: [Summary of Results, Results, RESULTS, What we found]
    facts:
      - [reported.mean_flow, 3.700 cfh, Average Fugitive Flow Rate, Mean leak flow, AVG FLOW, Leak rate]
      - [reported.mass_rate, 0.152 lb/h, Mass Emission Rate, Mass rate, MASS EMISSIONS, Hourly emissions]
      - [reported.emission_factor, 0.428 lb/kgal, Emission Factor, Fugitive emission factor, EMISSION FACTOR, Emission factor]
      - [null, 0.38 lb/kgal, Emission Factor Limit, Allowable emission factor, PERMIT LIMIT, Standard]
