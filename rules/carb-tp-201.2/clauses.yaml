clauses:
  "1 to 11":
    title: The test itself
    not_checked: Everything but the calculation, such as equipment, calibrations, the vehicle matrix and the field work.
  "12": Calculating results
  "12.1": Test point 1, the nozzle sleeve
  "12.1.1": Standard volume
  "12.1.2": Emission factor of an episode
  "12.2": Test point 2, the vapor return line
  "12.2.1": Standard volume returned
  "12.2.2": Vapor returned per 1,000 gallons
  "12.3":
    title: Test point 3, the vent sleeve
    not_checked: Whether the vent was measured over the periods that the Executive Officer specified.
  "12.3.1": Standard volume at the vent
  "12.3.2": Emission factor of the vent
  "12.4": Test point 4, the processor
  "12.4.1": A meter at the outlet
  "12.4.2": {title: A meter at the inlet, not_checked: The conditions of EPA Method 2B.}
  "12.5": Test point 5, pressure-related fugitives
  "12.6": Emission factor of the system
  "12.7": Efficiency of the system
