the pressure went from {start} to {end}:
  - the initial pressure of the pressure test of compartment "front" is {start}
  - the final pressure of the pressure test of compartment "front" is {end}
the vacuum went from {start} to {end}:
  - the initial reading of the vacuum test of compartment "front" is {start}
  - the final reading of the vacuum test of compartment "front" is {end}
the {sort} was held for {time}:
  - the duration of the {sort} test of compartment "front" is {time}
the tester {says} that the prescribed fittings were used:
  - the tester {says} that a low pressure regulator, both caps, a supply hose and relief valves sized to the pumps
    were used
the tester {says} that the tank was grounded and connected:
  - the tester {says} that the domes were opened and closed, the tank was grounded, and its hoses were attached
    and capped
the tester {says} that the readings had settled before timing began:
  - the tester {says} that pressure and vacuum were applied slowly, and had settled with the valve shut before timing
    began
