format: 2
procedure: oregon-32
short: Method 32
title: Vapor Control Effectiveness of Gasoline Delivery Tanks
agency: Oregon Department of Environmental Quality
edition: Undated
status: It shows tracked changes, and DEQ's adoption of it is not confirmed
time_zone: America/Los_Angeles
approvals_clause: "2.1"

particulars:
  Truck: delivery_tank.unit_number
  Truck's owner: delivery_tank.owner

standards:
  - set: federal-cargo-tanks
    with: &changes
      sections: ["7.1.8", "8.4"]
      for_each: compartment in compartments
      capacity: compartment.capacity
      pressure_change: compartment.pressure_change
      vacuum_change: compartment.vacuum_change
  - set: federal-cargo-tanks-xxa
    with: *changes

interpretations:
  include: general-readings
  two-units:
    sections: ["4.1", "4.3", "4.4", "4.8", "7.1.7", "7.1.10", "8.3", "8.6"]
    text: >-
      The method's figures in pascals and in inches of water are not quite equal. A metric reading is judged by the
      first, and any other by the second: 15.0 inH2O passes, though it is 3,736 Pa and not 3,750. A column of water in
      millimeters or centimeters is held to the figure in inches.
  relief-settings:
    sections: ["4.8"]
    text: >-
      The relief settings are targets, met within half an inch of water (125 Pa). One within 2 inH2O (500 Pa) goes to
      a reviewer.
  starting-point:
    sections: ["7.1.7", "7.1.10", "8.3", "8.6"]
    text: >-
      The starting pressure and vacuum are targets. A test that starts within 0.2 inH2O (50 Pa) of its target is judged
      by its change, which OAR 340-232-0100(1)(b) limits to 3 inH2O (750 Pa). A start within 0.5 inH2O (125 Pa) goes to
      a reviewer. If a start outside the 0.2 is allowed, both the change and the method's final reading must be met.
      For the federal limits, the change from a low start is scaled up in proportion.
  five-minutes:
    sections: ["7.1.8", "8.4"]
    text: >-
      A hold within 3 seconds of five minutes lasted 5.0 minutes. One up to 30 seconds short goes to a reviewer. If a
      short hold is allowed, its change is scaled up to five minutes. A tank that passes a longer hold passes.
  vacuum-sign:
    sections: ["8.3", "8.4", "8.6"]
    text: >-
      A vacuum may be written with or without a minus sign, and is judged by its size. Both readings of one test must
      be written alike: opposite signs would mean that the tank leaked past atmospheric pressure.
