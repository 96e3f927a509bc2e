# 60.503a repeats most of 60.503, and is listed only where it differs. Method 25B follows Method 25A.
clauses:
  "60.8(a)": When the initial test is due
  "60.8(b)": {title: Approved changes, no_condition: It lets a prior approval waive a rule.}
  "60.8(c)": Representative operation
  "60.8(d)": Notice
  "60.8(e)-(g)":
    title: Facilities, report and audit samples
    not_checked: Test ports and access, the report's contents, and audit samples. Three runs are not asked for.
  "60.501":
    title: Definitions
    not_checked: Whether new parts amounted to a refurbishment. An existing processor is held only against its date.
  "60.502(b)": Subpart XX's limit
  "60.502(c)": Subpart XX's limit for an existing processor
  "60.502(d)-(j)":
    title: Other duties of a terminal
    not_checked: Vapor-tight trucks, vent settings, routine leak inspections and continuous monitoring, in any subpart.
  "60.502(h)": Loading pressure
  "60.503(b)": Leak survey
  "60.503(c)(1)": Length of the test
  "60.503(c)(2)": Intermittent processors
  "60.503(c)(3)": Emission rate
  "60.503(c)(4)": Five-minute intervals
  "60.503(c)(5)": Exhaust volume
  "60.503(c)(6)": Concentration
  "60.503(c)(7)": Gasoline loaded
  "60.503(d)(1)": Pressure gauge
  "60.503(d)(2)": Pressure readings
  "60.503(e)": Flares
  "60.502a(b)(1)": Subpart XXa's limit for a new combustor
  "60.502a(b)(2)": Subpart XXa's limit for a new recovery unit
  "60.502a(c)": Subpart XXa's limits for modified racks
  "60.502a(h)": Loading pressure under subpart XXa
  "60.503a(a)(2)": Leak survey under subpart XXa
  "60.503a(b)": When later tests are due
  "60.503a(c)(1)": Length of the test under subpart XXa
  "60.503a(c)(6)":
    {title: Concentration under subpart XXa, not_checked: "Method 25, and the ways of excluding methane."}
  "60.503a(c)(8)": Combustion temperature
  "60.503a(d)":
    title: Evaluation of a recovery unit's monitor
    not_checked: The monitor's evaluation by Performance Specification 8 or 8A.
  "60.503a(e)(1)": Drift of the leak detector
  "63.7(b)": {title: Notice under part 63, not_checked: "Notice of a delay, and the test plan."}
  "63.422(b)": Subpart R's limits
  "63.422(d)": Subpart R's dates
  "63.425":
    title: Subpart R's tests
    not_checked: Part 63's operating parameters, its railcar alternative, and loading in every five-minute block.
  "63.11092":
    title: Subpart BBBBBB's tests
    not_checked: Whether subpart BBBBBB's limits cover this rack. Its tables say which racks they cover.
  "Method 2A 1.1": Temperatures of the gas
  "Method 2A 6": The meter, its gauges and their calibration
  "Method 2A 8.2": Leak check of the meter
  "Method 2A 10.1.7": The meter's coefficient
  "Method 2A 10.1.8": The meter's check after the test
  "Method 2A 10.2": The meter's thermometer
  "Method 2B":
    title: A combustor's exhaust volume
    not_checked: The carbon balance that gives the exhaust volume, and its inlet, CO and CO2 analyzers.
  "Method 21 6": The leak detector, its gases and its calibration
  "Method 21 7.1.2": The leak detector's calibration gas
  "Method 21 8.1.2": Calibration precision
  "Method 21 8.1.3": The leak detector's response time
  "Method 21 8.3": Surveying
  "Method 25A 3.6": {title: Span value, no_condition: It defines a term.}
  "Method 25A 6": The sampling system
  "Method 25A 6.1.6": The recorder
  "Method 25A 7.1": Calibration gases
  "Method 25A 7.1.3": Low-level gas
  "Method 25A 7.1.4": Mid-level gas
  "Method 25A 7.1.5": High-level gas
  "Method 25A 8.4": {title: Calibration error test, not_checked: The check of each further range of the analyzer.}
  "Method 25A 8.5": Response time
  "Method 25A 8.6.2": Drift checks
  "Method 25A 13.1": Limits on drift and error
