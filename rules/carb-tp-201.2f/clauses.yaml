# Every numbered clause. One with a title alone is accounted for by the rules and results that cite it.
clauses:
  "1.1": Purpose and applicability
  "2.1": Decay tests give the leak rate
  "2.1.1":
    title: Monthly decay tests
    not_checked: The monthly tests apart from their dates, and whether the operational test ran its full 180 days.
  "2.1.2": Decay tests around TP-201.2
  "2.2": {title: Main elements of the decay test, no_condition: It introduces the four clauses below.}
  "2.2.1": Ullage limits
  "2.2.2": No dispensing before the test
  "2.2.3": Starting pressure and duration
  "2.2.4": Limits on vapor growth and temperature
  "3.1": Where hydrocarbons are measured
  "3.2": {title: Bias of the default concentration, no_condition: It describes a bias and requires nothing.}
  "3.3": Lifting a vacuum
  "3.4": Changes in pressure integrity
  "4.1": Gauge sensitivity
  "4.2": Ullage limits
  "4.3": Nitrogen feed rate and flowmeter
  "4.4": Analyzer range
  "4.5": Transducer accuracy
  "4.6": Datalogger speed
  "5.1": Nitrogen
  "5.2": Pressure gauge
  "5.3": T connector assembly
  "5.4": Vapor coupler test assembly
  "5.5": Stopwatch
  "5.6": {title: Flowmeter, not_checked: Whether the flowmeter is the named model or its equivalent.}
  "5.7": Hydrocarbon analyzer
  "5.8": Transducer and recorder
  "5.9": Tank gauging stick
  "5.10": Thermometer
  "6.1": Safety requirements
  "6.1.1": Nitrogen only
  "6.1.2": Relief valve
  "6.1.3": Ground strap
  "6.2": Dispensing and deliveries
  "6.3": Ullage
  "6.4": Caps off, two-point systems
  "6.4.1": Caps off, coaxial systems
  "6.4.2": Drop tube submerged
  "6.5": Drain valves and manhole cover
  "6.6": Testing at a Phase II riser
  "6.7":
    title: Calibration of pressure devices
    not_checked: The reference used on the bench, and the calibration of any pressure device but the decay gauge.
  "6.8": Regulator pressure and nitrogen flow
  "6.9": Estimating the time to pressurize
  "6.10": Placing the thermometer
  "7.1": Measuring the hydrocarbon concentration
  "7.1.1": The default concentration
  "7.2": Attaching the assembly and bleeding to zero
  "7.2.1": Vapor growth
  "7.3": Pressurizing
  "7.3.1":
    title: Leaks against the nitrogen feed
    no_condition: It gives no figure. A cross-check holds the time to pressurize against the ullage.
  "7.4": Starting the decay
  "7.5": Readings during the decay
  "7.6": Tanks that are not manifolded
  "7.7": Monitoring pressure and throughput
  "7.8": Change in ambient temperature
  "8.1": {title: Restoring the system, no_condition: It follows the measurement and cannot affect it.}
  "8.2": Calculating the flow
  "8.3": Calculating the mass rate
  "8.4": Calculating the emission factor
  "8.5": Tabulating pressures
  "9.1": Equation 9.1
  "9.2": Equation 9.2
  "9.3": Equation 9.3
  "9.4": Equation 9.4
  "9.5": {title: Sample calculation, no_condition: It points to section 12.}
  "10.1": {title: Reporting on Form 1, no_condition: The review memo fills in Form 1 from the record.}
  "11": Alternate procedures
  "12": {title: Example calculation, no_condition: It is an example; the passing example record reproduces it.}
