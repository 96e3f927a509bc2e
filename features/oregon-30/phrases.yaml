the meter read {a}, {b}, {c}, {d}, {e} and {f} ft3:
  - the meter reading of every reading of the first loading is {f} ft3
  - the meter reading of reading 1 of the first loading is {a} ft3
  - the meter reading of reading 2 of the first loading is {b} ft3
  - the meter reading of reading 3 of the first loading is {c} ft3
  - the meter reading of reading 4 of the first loading is {d} ft3
  - the meter reading of reading 5 of the first loading is {e} ft3
the second loading's meter read {a}, {b}, {c}, {d}, {e} and {f} ft3:
  - the meter reading of every reading of loading "second" is {f} ft3
  - the meter reading of reading 1 of loading "second" is {a} ft3
  - the meter reading of reading 2 of loading "second" is {b} ft3
  - the meter reading of reading 3 of loading "second" is {c} ft3
  - the meter reading of reading 4 of loading "second" is {d} ft3
  - the meter reading of reading 5 of loading "second" is {e} ft3
the vent let out {volume} ft3:
  - the meter read 0.0, 2.0, 4.0, 6.0, 8.0 and {volume} ft3
  - the volume discharged of the first loading is {volume} ft3
the vent's pressure was {early} until 09:04 and {late} until 09:10:
  - the pressure of reading 1 of the first loading is {early}
  - the pressure of reading 2 of the first loading is {early}
  - the pressure of reading 3 of the first loading is {early}
  - the pressure of reading 4 of the first loading is {late}
  - the pressure of reading 5 of the first loading is {late}
  - the pressure of reading 6 of the first loading is {late}
the vent's pressure afterward was {pressure}:
  - the pressure of reading 7 of the first loading is {pressure}
  - the pressure of reading 8 of the first loading is {pressure}
  - the pressure of reading 9 of the first loading is {pressure}
the vent's average concentration was {average}:
  - the average hydrocarbon concentration of the first vent of the first loading is {average}
the returned vapor held {average}:
  - the average hydrocarbon concentration of the vapor return of the first loading is {average}
reading {number} was taken at {time}:
  - the time of reading {number} of the first loading is 2026-05-12 {time}
a second loading began {delay} later:
  - the first loading is copied as "second"
  - loading "second" is moved {delay} later
the system was called normal after {time}:
  - the kind is secondary
  - the time to return to normal of the first loading is {time}
'the test is of one loading and one vent, with these readings:':
  - vent "premium" is left out
  - the number of vents is 1
  - the barometric pressure is 29.92 inHg
  - the starting barometric pressure is 29.92 inHg
  - the final barometric pressure is 29.92 inHg
  - the starting temperature is 58 °F
  - the end of the first loading is 2026-05-12 09:10
  - the volume of gasoline is 400 ft3
  - the final gauge pressure is 0.5 inH2O
  - the average temperature of the vapor return is 68 °F
  - the returned vapor held 40 %
  - the average temperature of the first vent is 68 °F
  - the vent's average concentration was 40 %
  - the volume discharged is 10.0 ft3
  - 'the readings are:'
the exhaust held {hydrocarbon} of hydrocarbon and {dioxide} of carbon dioxide:
  - the exhaust hydrocarbon is {hydrocarbon}
  - the exhaust carbon dioxide is {dioxide}
the carbon dioxide analyzer was calibrated {side} the test on {date}:
  - the date of calibration {side} the test of the carbon dioxide analyzer is {date}
the tester {says} that the sampling system was as prescribed:
  - the tester {says} that the probe, lines, inlet taps, exhaust thermocouple and recorders were as sections 4.3
    and 4.4 describe
the tester {says} that the carbon dioxide gases suited the levels:
  - the tester {says} that the gases were carbon dioxide in air, covering ambient levels and spanning near the highest
    expected
the tester {says} that the sensors were calibrated at both temperatures:
  - the tester {says} that the temperature sensors were calibrated in ice water and at a known temperature near
    100 °F
the tester {says} that the manometers were calibrated and zeroed:
  - the tester {says} that the manometers were calibrated statically over their working range, and zeroed after
    each test
the tester {says} that the truck was shown to be tight:
  - the tester {says} that an explosimeter showed the truck and all connections tight, before and during the loading
