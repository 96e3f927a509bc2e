the vent emitted {percent} percent propane, at 10 mg/L for each percent:
  - the barometric pressure is 29.92 inHg
  - the average temperature of the processor vent is 68 degF
  - the volume discharged of the processor vent is 1434.671066136 ft3
  - the gasoline loaded is 19958.06428 gal
  - the average hydrocarbon concentration of the processor vent is {percent} %
the exhaust held {percent} percent propane, at 10 mg/L for each percent by either equation:
  - the exhaust flow of the incinerator is 1434.671066136 scfh
  - the burn time of the incinerator is 1 h
  - the gasoline loaded is 19958.06428 gal
  - the exhaust hydrocarbon concentration of the incinerator is {percent} %
  - the inlet volume of the incinerator is 1434.671066136 ft3
  - the inlet temperature of the incinerator is 68 degF
  - the inlet absolute pressure of the incinerator is 29.92 inHg
  - the exhaust oxygen of the incinerator is 10.56 %
  - the exhaust nitrogen of the incinerator is 80 %
  - a reviewer accepts "vapor-metered"
  - a reviewer accepts "exhaust-carries-inlet"
  - a reviewer accepts "exhaust-gases-agree"
the traverse's figures are left out:
  - the exhaust flow of the incinerator is not recorded
  - the burn time of the incinerator is not recorded
the tester {says} that the processor is an existing one:
  - the tester {says} that the vapor processing system is an existing one in the sense of 40 CFR 60.502(c)
the tester {says} that truck 1 was tight:
  - the tester {says} that an explosimeter showed the tank and its connections tight, before and during filling
    for delivery tank "truck 1"
the {sort} was calibrated {side} the test on {date}:
  - the date of calibration {side} the test of the {sort} is {date}
the log read {level} every {step} from {start} to {end}:
  - the pressure log reads {level} every {step} from 2026-08-04 {start} to 2026-08-04 {end}
the log also read {level} every {step} from {start} to {end}:
  - the pressure log also reads {level} every {step} from 2026-08-04 {start} to 2026-08-04 {end}
the tester {says} that the exhaust was traversed:
  - the tester {says} that the exhaust was traversed by DEQ Method 2, and sampled proportionally at a point of average
    velocity
the tester {says} that readings were taken at start and finish:
  - the tester {says} that tank pressures and the vent's concentration, temperature and flow were recorded at start
    and finish
