clauses:
  "1.1": Applicability
  "2.1": {title: Summary, no_condition: It describes the method.}
  "3.1": {title: Allowable pressure change, no_condition: &term It defines a term.}
  "3.2": {title: Allowable vacuum change, no_condition: *term}
  "3.3": Compartment
  "3.4": Delivery tank
  "3.5": {title: Vapor collection equipment, no_condition: *term}
  "3.6": {title: Gasoline, not_checked: The vapor pressure of the product that the tank carries.}
  "3.7": {title: Initial pressure, no_condition: *term}
  "3.8": {title: Initial vacuum, no_condition: *term}
  "3.9": {title: Time period, no_condition: *term}
  "5": {title: Safety, no_condition: It bears on no result.}
  "6.1": Pressure source
  "6.2": Regulator
  "6.3": Vacuum source
  "6.4": Supply hose
  "6.5": Manometer
  "6.6": Relief valves
  "6.7": Test cap
  "6.8": Caps for the liquid hoses
  "8.1.1": Reproducible results
  "8.1.2": Emptying
  "8.1.3": Purging
  "8.1.4": Temperature
  "8.2.1.1": Dome covers
  "8.2.1.2": Ground and hoses
  "8.2.1.3": Attaching the test cap
  "8.2.1.4": Attaching the supply hose and the manometer
  "8.2.1.5": Compartments
  "8.2.2.1": Connecting the pressure source
  "8.2.2.2": Pressurizing
  "8.2.2.3": Settling the pressure
  "8.2.2.4": Final pressure
  "8.2.2.5": Repeated pressure runs
  "8.2.2.6":
    title: Comparing the change in pressure
    not_checked: >-
      That the tank was tested within the last year, and the subparts' other tests of a cargo tank: leak detection,
      field pressure decay, and the bubble test for railcars.
  "8.2.2.7": {title: Releasing the pressure, no_condition: &after It follows the last reading.}
  "8.2.3.1": Connecting the vacuum source
  "8.2.3.2": Evacuating
  "8.2.3.3": Settling the vacuum
  "8.2.3.4": Final vacuum
  "8.2.3.5": Repeated vacuum runs
  "8.2.3.6": Comparing the change in vacuum
  "8.2.3.7": {title: Releasing the vacuum, no_condition: *after}
  "8.2.4": {title: Clean-up, no_condition: *after}
  "13": {title: Precision and bias, no_condition: It describes the method.}
  "16.1": Water as the source of pressure or vacuum
  "16.2": Other techniques
