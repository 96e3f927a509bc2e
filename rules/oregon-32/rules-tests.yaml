# The pressure test and the vacuum test of each compartment.
rules:
  - id: starting-pressure
    kind: validity
    sections: ["7.1.7", "7.1.6"]
    title: The pressure test began at 18 inH2O (4,500 Pa)
    found: The pressure test began at another pressure
    for_each: compartment in compartments
    require: on_target(compartment.pressure_test, compartment.pressure_offset)
    review_if: near_target(compartment.pressure_test, compartment.pressure_offset)
    met: the pressure test began at {compartment.pressure_test.initial}, which is on target
    not_met: >-
      the pressure test began at {compartment.pressure_test.initial}, which is {abs(compartment.pressure_offset)} from
      the target
    interpretations: [two-units, starting-point]
    remedy: Repeat the pressure test from the prescribed pressure.

  - id: pressure-duration
    kind: validity
    sections: ["7.1.8"]
    title: The pressure test lasted five minutes
    found: The pressure test was cut short
    for_each: compartment in compartments
    require: long_enough(compartment.pressure_test)
    review_if: nearly_long_enough(compartment.pressure_test)
    met: the pressure was held for {compartment.pressure_test.duration}
    not_met: the pressure was held for only {compartment.pressure_test.duration}
    interpretations: [five-minutes]
    remedy: Repeat the pressure test, and read the manometer at five minutes.

  - id: testing-times
    kind: validity
    sections: ["7.1.8", "8.4"]
    title: The tests fit between the start and the end of testing
    found: The tests do not fit between the start and the end of testing
    for_each: compartment in compartments
    require: compartment.pressure_test.duration + compartment.vacuum_test.duration < time_available + last_digit(end)
    met: the two holds took {value}, and testing lasted {time_available}
    not_met: the two holds add up to {value}, but testing lasted {time_available}
    impossible: true
    remedy: Correct the start, the end or the durations.

  - id: every-compartment
    kind: validity
    sections: ["7.1.9", "7.1.5", "8.5"]
    title: Every compartment was tested, alone or interconnected
    found: A compartment was not tested
    require: >-
      compartments_tested >= delivery_tank.compartment_count
      or supplied([compartment for compartment in compartments if false] as "tests of the remaining compartments")
    met: the tests cover {value} of the tank's {limit} compartments
    not_met: the tests cover only {value} of the tank's {limit} compartments
    remedy: Supply the tests of the remaining compartments, or say how many were connected for each test.

  - id: pressure-held
    kind: standard
    sections: ["7.1.10"]
    title: At least 15 inH2O (3,750 Pa) of pressure was left
    found: The tank lost too much pressure
    for_each: compartment in compartments
    require: compartment.pressure_test.final >= compartment.least_pressure
    met: >-
      the pressure went from {compartment.pressure_test.initial} to {value} in {compartment.pressure_test.duration}, and
      at least {limit} must be left
    not_met: >-
      the pressure fell from {compartment.pressure_test.initial} to {value} in {compartment.pressure_test.duration}, and
      at least {limit} must be left
    interpretations: [two-units, starting-point, five-minutes]
    remedy: Repair the tank and test it again.

  - id: starting-vacuum
    kind: validity
    sections: ["8.3", "8.2"]
    title: The vacuum test began at 6 inH2O (1,500 Pa)
    found: The vacuum test began at another vacuum
    for_each: compartment in compartments
    require: on_target(compartment.vacuum_test, compartment.vacuum_offset)
    review_if: near_target(compartment.vacuum_test, compartment.vacuum_offset)
    met: the vacuum test began at {compartment.vacuum_test.initial}, which is on target
    not_met: >-
      the vacuum test began at {compartment.vacuum_test.initial}, which is {abs(compartment.vacuum_offset)} from the
      target
    interpretations: [two-units, starting-point, vacuum-sign]
    remedy: Repeat the vacuum test from the prescribed vacuum.

  - id: vacuum-duration
    kind: validity
    sections: ["8.4"]
    title: The vacuum test lasted five minutes
    found: The vacuum test was cut short
    for_each: compartment in compartments
    require: long_enough(compartment.vacuum_test)
    review_if: nearly_long_enough(compartment.vacuum_test)
    met: the vacuum was held for {compartment.vacuum_test.duration}
    not_met: the vacuum was held for only {compartment.vacuum_test.duration}
    interpretations: [five-minutes]
    remedy: Repeat the vacuum test, and read the manometer at five minutes.

  - id: vacuum-signs
    kind: validity
    sections: ["8.4"]
    title: Both vacuum readings have the same sign
    found: The two vacuum readings have opposite signs
    for_each: compartment in compartments
    require: compartment.signs_agree
    met: both vacuum readings are written alike
    not_met: >-
      the vacuum went from {compartment.vacuum_test.initial} to {compartment.vacuum_test.final}, but no leak can carry a
      tank past atmospheric pressure
    impossible: true
    interpretations: [vacuum-sign]
    remedy: Write both readings with a minus sign, or both without. If the vacuum was lost, write zero.

  - id: vacuum-held
    kind: standard
    sections: ["8.6"]
    title: At least 3 inH2O (750 Pa) of vacuum was left
    found: The tank lost too much vacuum
    for_each: compartment in compartments
    when: compartment.signs_agree
    require: compartment.final_vacuum >= compartment.least_vacuum
    met: >-
      the vacuum went from {compartment.initial_vacuum} to {value} in {compartment.vacuum_test.duration}, and at least
      {limit} must be left
    not_met: >-
      the vacuum fell from {compartment.initial_vacuum} to {value} in {compartment.vacuum_test.duration}, and at least
      {limit} must be left
    does_not_apply: the vacuum cannot be judged while its two readings have opposite signs
    interpretations: [two-units, vacuum-sign, starting-point, five-minutes]
    remedy: Repair the tank and test it again.
