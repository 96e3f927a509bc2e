# Every numbered clause. One with a title alone is accounted for by the rules that cite it.
clauses:
  "1.1": {title: Principle, no_condition: It describes the method.}
  "1.2": Applicability
  "2.1": Acceptance of results
  "3.1": {title: Delivery tank, no_condition: It is a definition.}
  "3.2": {title: Compartment, no_condition: It is a definition.}
  "3.3": {title: Vapor collection system, no_condition: It is a definition.}
  "4.1": Pressure source
  "4.2": Regulator
  "4.3": Vacuum source
  "4.4": Manometer
  "4.5": Test cap
  "4.6": Cap for the liquid hose
  "4.7": Supply hose
  "4.8": Relief valves
  "5.1": Purging
  "5.2": Location
  "6.1": Visual inspection
  "7.1": {title: Pressure test, no_condition: It heads the ten steps below.}
  "7.1.1": Dome covers
  "7.1.2": Grounding and hoses
  "7.1.3": Attaching the test cap
  "7.1.4": Connecting the supply and the manometer
  "7.1.5":
    title: Connecting the compartments
    not_checked: Whether compartments tested apart could have been connected.
  "7.1.6": Pressurizing
  "7.1.7": Starting pressure
  "7.1.8": Final pressure
  "7.1.9": Pressure test of each compartment
  "7.1.10": Pressure standard
  "8.1": Connecting the vacuum source
  "8.2": Evacuating
  "8.3": Starting vacuum
  "8.4": Final vacuum
  "8.5": Vacuum test of each compartment
  "8.6": Vacuum standard
  "9.1": {title: Alternative methods, no_condition: An approved technique is listed among the record's approvals.}
  "10.0": {title: Test reports, not_checked: "Whether the report holds all that the method's form asks for."}
  "11.0": {title: Record keeping, not_checked: Whether the facility and the tank's owner keep the results.}
