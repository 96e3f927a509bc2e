# Every numbered clause. One with a title alone is accounted for by the rules and results that cite it.
clauses:
  "1.1": {title: Principle, no_condition: It describes the method.}
  "1.2": Applicability
  "2.1": Acceptance of results
  "3.1": Bulk gasoline terminal
  "3.2": {title: Delivery vessel, no_condition: It is a definition.}
  "3.3": {title: Vapor balance system, no_condition: It is a definition.}
  "4.1": {title: Application, no_condition: It introduces the three tests.}
  "4.2": Principle of the tests
  "4.3":
    title: Test conditions
    not_checked: The division of the test period into hours, as the equations take its totals.
  "4.4": {title: Calibrations, no_condition: It heads the five clauses below.}
  "4.4.1": Flowmeters
  "4.4.2": Temperature instruments
  "4.4.3": Pressure instruments
  "4.4.4": Hydrocarbon analyzer
  "4.4.5": Records of calibration
  "5.1": {title: Equipment for loading delivery tanks, no_condition: It heads the list below.}
  "5.1.1": Flowmeter
  "5.1.2": Coupler for the vent
  "5.1.3": Coupler for the return line
  "5.1.4": Hydrocarbon analyzer
  "5.1.5": Thermocouple
  "5.1.6":
    title: Pressure transducers
    not_checked: Whether the tester brought two. Each monitored tank must have one.
  "5.1.7": Coupler for a fixed roof tank
  "5.1.8": Coupler for the vapor holder
  "5.1.9": Manometer
  "5.1.10": Explosimeter
  "5.1.11": Barometer
  "5.2": {title: Procedure for loading delivery tanks, no_condition: It heads the steps below.}
  "5.2.1": Connecting the flowmeter
  "5.2.2": Connecting the analyzer
  "5.2.3": Connecting the thermocouple
  "5.2.4": Connecting the vapor holder
  "5.2.5": Connecting the fixed roof tanks
  "5.2.6": Pressure in delivery tanks
  "5.2.7": Storage pressure at start and finish
  "5.2.8": Vapor holder pressure at start and finish
  "5.2.9": Vent readings at start and finish
  "5.2.10": End of the test
  "5.2.11": Gasoline delivered
  "5.3": {title: Calculations for loading delivery tanks, no_condition: It heads the clauses below.}
  "5.3.1": Delivery tanks at 1 psi
  "5.3.2": Volume discharged
  "5.3.3": Emission factor, and pressure above the valve's setting
  "6.1": Equipment for loading fixed roof tanks
  "6.2": {title: Procedure for loading fixed roof tanks, no_condition: It heads the steps below.}
  "6.2.1": Connecting the flowmeter
  "6.2.2": Connecting the analyzer
  "6.2.3": Connecting the thermocouple
  "6.2.4": Connecting the vapor holder
  "6.2.5": Connecting the fixed roof tanks
  "6.2.6": Storage pressure
  "6.2.7": Vapor holder pressure at start and finish
  "6.2.8": Vent readings at start and finish
  "6.2.9": End of the test
  "6.2.10": Gasoline delivered
  "6.2.11": Pressure in delivery tanks
  "6.3": {title: Calculations for loading fixed roof tanks, no_condition: It heads the clauses below.}
  "6.3.1": Volume discharged
  "6.3.2": Emission factor, and pressure above the valve's setting
  "7.1": {title: Equipment for incinerators, no_condition: It heads the list below.}
  "7.1.1": Inlet flowmeter
  "7.1.2": Hydrocarbon analyzer
  "7.1.3": Oxygen analyzer
  "7.1.4": {title: Apparatus for the traverse, not_checked: The details of DEQ Method 2.}
  "7.1.5": Sample conditioner
  "7.1.6": Probe
  "7.1.7": Dry gas meter
  "7.1.8": Needle valve
  "7.1.9": Rotameter
  "7.1.10": Pump
  "7.1.11": Thermocouple
  "7.1.12": Inlet pressure sensor
  "7.1.13": Calibration
  "7.2": {title: Procedure for incinerators, no_condition: It heads the steps below.}
  "7.2.1": Connecting the inlet flowmeter
  "7.2.2": Velocity traverse
  "7.2.3": Placing the probe
  "7.2.4": Starting the recorders
  "7.2.5": Sampling
  "7.2.6": Inlet volume, temperature and pressure
  "7.2.7":
    title: Exhaust concentrations
    not_checked: How many samples the agency required. The record gives their averages.
  "7.2.8": Gasoline delivered
  "7.2.9": Pressure monitoring
  "7.3": {title: Calculations for incinerators, no_condition: It heads the equations below.}
  "7.3.1": Volume to the incinerator
  "7.3.2": Excess air
  "7.3.3": Emission factor
  "8.0": {title: Alternative methods, no_condition: An approved technique is listed among the record's approvals.}
  "9.0": {title: Record keeping, not_checked: Whether the facility keeps the results.}
