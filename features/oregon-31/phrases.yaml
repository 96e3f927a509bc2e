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
  - the time of reading {number} of the first loading is 2026-06-09 {time}
a second loading began {delay} later:
  - the first loading is copied as "second"
  - loading "second" is moved {delay} later
the system was called normal after {time}:
  - the sort of test is delivery_tank_loading
  - the time to return to normal of the first loading is {time}
'the test is of one loading and one vent, with these readings:':
  - loading "load 2" is left out
  - the number of loadings that DEQ set is 1
  - the time of the last check of every analyzer is 2026-06-09 18:00
  - the barometric pressure is 29.92 inHg
  - the starting barometric pressure is 29.92 inHg
  - the final barometric pressure is 29.92 inHg
  - the starting temperature is 58 °F
  - the end of the first loading is 2026-06-09 09:10
  - the volume of gasoline is 400 ft3
  - the final gauge pressure is 0.5 inH2O
  - the average temperature of the vapor return is 68 °F
  - the returned vapor held 40 %
  - the average temperature of the first vent is 68 °F
  - the vent's average concentration was 40 %
  - the volume discharged is 10.0 ft3
  - 'the readings are:'
the leak check failed in loading "{name}":
  - the tester denies that an explosimeter showed the truck and all connections tight, before and during the loading
    for loading "{name}"
the tester {says} that the plant ran as usual:
  - the tester {says} that the plant ran normally, at its highest safe rate and with its usual number of dispensers
the tester {says} that the established procedure was followed:
  - the tester {says} that the truck was connected, loaded or unloaded, and disconnected by the established procedure
the tester {says} that the sensors were calibrated at both temperatures:
  - the tester {says} that the temperature sensors were calibrated in ice water and at a known temperature near
    100 °F
