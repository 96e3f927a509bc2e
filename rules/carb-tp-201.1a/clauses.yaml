# Every numbered clause. One with a title alone is accounted for by the rules and results that cite it.
# The text numbers 8.1.1 to 8.1.3 twice, and has no 11.5.3 or 11.5.4.1.
clauses:
  "1": Applicability
  "2": {title: Principle and summary, not_checked: "The details of EPA Methods 2A, 2B, 25A and 25B, which it adopts."}
  "3.1": Vapor leaks during the delivery
  "3.2": Cargo tank performance
  "4": {title: "Sensitivity, range and precision", no_condition: It requires nothing.}
  "5.1": Volume meters
  "5.1(1)": Differential pressure gauge
  "5.1(2)": Meter couplings
  "5.2": Pressure devices
  "5.3": Temperature devices
  "5.4": Hydrocarbon analyzers
  "5.5": Carbon dioxide analyzer
  "5.6": Carbon monoxide analyzer
  "5.7": Combustible gas detector
  "5.8": Barometer
  "5.9": In-line plumbing
  "5.10": Couplers for the cargo tank's lines
  "6": Calibration records
  "6.1": Field calibration of analyzers
  "6.2": Calibration of meters
  "6.3": Calibration of pressure devices
  "6.4": Calibration of temperature devices
  "7.1": Location of the site
  "7.2": Test, challenge and failure modes
  "7.3": Preparation of the system and facility
  "7.3(1)": Waiting 16 hours
  "7.3(2)": Waiting until the system is back to normal
  "8.1.1": Preparations; also the heading of the steps at vents and processors
  "8.1.2": Detection limit and the vent sleeve; also the heading of the incinerator's test points
  "8.1.3": Simultaneous testing; also the heading of the cargo tank's test points
  "8.1.1(1)": Installing the meters
  "8.1.1(2)": Connecting the instruments
  "8.1.1(3)": Connecting the couplers
  "8.1.1(4)": Ullage and inventory
  "8.1.1(5)": Connecting the cargo tank
  "8.1.1(6)": Leak checks
  "8.1.1(7)": Initial meter readings
  "8.1.1(8)": The transfer
  "8.1.1(9)": Readings during the transfer
  "8.1.1(10)": Barometric pressure and ambient temperature
  "8.1.1(11)": Volume delivered
  "8.1.1(12)": Readings after the transfer
  "8.1.1(13)": Final meter readings
  "8.1.1(14)": {title: Disconnecting the instruments, no_condition: It follows the last measurement.}
  "8.1.2.1": What is measured at an incinerator
  "8.1.2.2": Incinerator intervals and auxiliary fuel
  "8.1.2.3": Simplifying assumptions
  "8.1.2.3(1)": The supplier's analysis of the fuel
  "8.1.2.3(2)": A predicted volume of fuel
  "8.1.2.3(3)": Leaving out the fuel
  "8.1.2.3(4)": Leaving out carbon monoxide
  "8.1.2.3(5)": Fuel in a fixed ratio
  "8.1.2.4": Visible emissions
  "8.1.2.5": Inlet sample location
  "8.1.2.6": Exhaust sample location
  "8.1.2.7": Incinerator performance specifications
  "8.1.3(1)": Couplers on the cargo tank's lines
  "8.1.3(2)": Readings in the vapor return line
  "8.2": Parameters to be recorded
  "9.1": Laboratory calibration of analyzers
  "9.2": Calibration gases and their log
  "9.2(1)": Standard reference materials
  "9.2(2)": Intermediate standards
  "9.2(3)": Working standards
  "9.3": Quality assurance of meters
  "10.1.1": Strip charts and manual logging
  "10.1.2": {title: Electronic data, no_condition: It recommends electronic records and requires none.}
  "10.2": Chain of custody
  "10.3": Necessary and sufficient data
  "10.4": Recalculation from the records
  "10.5": Permanent records
  "11": Rounding of the emission factor
  "11.1.1": {title: Parameters, no_condition: It defines symbols.}
  "11.1.2": {title: Subscripts, no_condition: It defines symbols.}
  "11.2": Standard volume
  "11.3": Drift correction
  "11.4": Mass
  "11.5.1": Volume at vents and processors
  "11.5.2": Volume of incinerator exhaust
  "11.5.2.1": Inlet volumes
  "11.5.4.2": Inlet concentration
  "11.5.4.3": Carbon balance
  "11.6": Emission factor
  "11.7": Vapor returned to the cargo tank
  "12": Reporting
  "13": Alternative procedures
  "13(1)":
    title: Approvals hold for one case only
    not_checked: Whether a listed approval was granted for this test and not for an earlier one.
  "13(2)": {title: The agency's file of approvals, no_condition: "It binds the agency, not the tester."}
  "14": {title: References, no_condition: It is reserved.}
  "15.1":
    title: Figures
    not_checked: The note to Figure 3, which allows manifolded vents only with manifolded Phase II return lines.
