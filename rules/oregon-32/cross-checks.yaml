define:
  # Each of the two readings may be off by the readability that 4.4 allows.
  reading_error: {takes: [test], is: 50 Pa if in_pascals(test.final) else 0.2 inH2O}
  held_to_federal_limits: >-
    given(standards) and ("federal-cargo-tanks" in standards or "federal-cargo-tanks-xxa" in standards)
  held_longer: {takes: [test], is: test.duration > 303 s}
  # A leak slows as the tank empties, so no less than this share of the change came in the first five minutes.
  at_five_minutes: {takes: [test], is: test.initial - (test.initial - test.final) * (5 min / test.duration)}

rules:
  - id: pressure-did-not-grow
    origin: cross_check
    sections: ["5.2"]
    title: The pressure did not rise during the test
    found: The pressure rose during the test
    for_each: compartment in compartments
    require: >-
      compartment.pressure_test.final - compartment.pressure_test.initial <= reading_error(compartment.pressure_test)
    met: the pressure went from {compartment.pressure_test.initial} to {compartment.pressure_test.final}
    not_met: >-
      the pressure rose from {compartment.pressure_test.initial} to {compartment.pressure_test.final}. Warming, or a
      shut-off valve that lets air by, can hide a leak
    remedy: >-
      Check whether the readings were exchanged. If not, let the tank's temperature settle, check the shut-off valve,
      and test again.

  - id: vacuum-did-not-grow
    origin: cross_check
    sections: ["5.2"]
    title: The vacuum did not deepen during the test
    found: The vacuum deepened during the test
    for_each: compartment in compartments
    require: compartment.final_vacuum - compartment.initial_vacuum <= reading_error(compartment.vacuum_test)
    met: the vacuum went from {compartment.vacuum_test.initial} to {compartment.vacuum_test.final}
    not_met: >-
      the vacuum deepened from {compartment.vacuum_test.initial} to {compartment.vacuum_test.final}. Cooling, or a
      shut-off valve that lets air by, can hide a leak
    remedy: >-
      Check whether the readings were exchanged. If not, let the tank's temperature settle, check the shut-off valve,
      and test again.

  - id: pressure-read-late
    origin: cross_check
    sections: ["7.1.8"]
    title: A longer hold did not count against the pressure test
    found: The pressure was read after more than five minutes
    for_each: compartment in compartments if held_longer(compartment.pressure_test)
    only_if_given: true
    require: compartment.pressure_test.final >= compartment.least_pressure and not held_to_federal_limits
    met: the pressure was held for {compartment.pressure_test.duration}, and enough was still left
    not_met: >-
      the pressure was held for {compartment.pressure_test.duration}, which is harder to pass than the method intends
    does_not_apply: no pressure test is shown to have run long
    other_reading:
      says: with the loss of pressure scaled down to five minutes
      set: {compartment.pressure_test.final: at_five_minutes(compartment.pressure_test)}
    remedy: Supply the reading at five minutes, or test again.

  - id: vacuum-read-late
    origin: cross_check
    sections: ["8.4"]
    title: A longer hold did not count against the vacuum test
    found: The vacuum was read after more than five minutes
    for_each: compartment in compartments if held_longer(compartment.vacuum_test)
    only_if_given: true
    require: compartment.final_vacuum >= compartment.least_vacuum and not held_to_federal_limits
    met: the vacuum was held for {compartment.vacuum_test.duration}, and enough was still left
    not_met: the vacuum was held for {compartment.vacuum_test.duration}, which is harder to pass than the method intends
    does_not_apply: no vacuum test is shown to have run long
    other_reading:
      says: with the loss of vacuum scaled down to five minutes
      set: {compartment.vacuum_test.final: at_five_minutes(compartment.vacuum_test)}
    remedy: Supply the reading at five minutes, or test again.

  - id: tests-in-turn
    origin: cross_check
    sections: ["7.1.9", "8.5"]
    title: There was time to test the compartments in turn
    found: There was too little time to test the compartments in turn
    require: >-
      sum(compartment.pressure_test.duration + compartment.vacuum_test.duration for compartment in compartments)
        < time_available + last_digit(end)
    met: the holds took {value} in all, and testing lasted {time_available}
    not_met: the holds add up to {value}, but testing lasted only {time_available}
    remedy: Correct the times, or explain how the compartments were tested side by side.

  - id: compartments-counted-once
    origin: cross_check
    sections: ["7.1.9", "8.5"]
    title: No compartment is counted twice
    found: A compartment seems to be counted twice
    only_if_given: true
    require: >-
      compartments_tested <= delivery_tank.compartment_count
      and count(distinct(squeezed(compartment.name) for compartment in compartments)) >= count(compartments)
    met: each compartment is listed once
    not_met:
      - {when: not holds1, say: "the tests cover {value1} compartments, but the tank has only {limit1}"}
      - two rows name the same compartment
    remedy: Check the number of compartments and their names. Give a retest after repair a record of its own.

  - id: capacity-credible
    origin: cross_check
    sections: ["7.1.9"]
    title: The capacities suit a tank truck
    found: A capacity is too small for a tank truck
    for_each: compartment in compartments
    when: held_to_federal_limits
    only_if_given: true
    # A compartment of under 500 gal is found on a small truck, among others of about its size.
    require: >-
      compartment.capacity >= 250 gal * given_or(compartment.interconnected, 1)
      and (compartment.capacity >= 500 gal
           or count(compartments) > 1 and 4 * compartment.capacity >= max(other.capacity for other in compartments))
    met: the capacity is {compartment.capacity}
    not_met: >-
      the capacity is only {compartment.capacity}, which is unusually small for this truck. The federal limits are
      looser for a small tank
    does_not_apply: no limit that depends on a capacity is judged
    other_reading:
      says: with ten times the capacity
      set: {compartment.capacity: 10 * compartment.capacity}
    remedy: Check the capacity against the tank's plate. Give that of all the compartments that were tested as one.
