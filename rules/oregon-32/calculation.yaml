# The method has no equation. `test` is a compartment's pressure test or its vacuum test.
define:
  include: oregon-units
  test_start: {label: start of testing, is: start}
  test_end: {label: end of testing, is: end}
  first_day: {label: first day of testing, is: day(start)}
  last_day: {label: last day of testing, is: day(end)}
  time_available: {label: time from start to end, is: end - start}

  # By how much a test started above its target.
  pressure_offset:
    for_each: compartment in compartments
    label: excess of the starting pressure
    is: >-
      compartment.pressure_test.initial - (4500 Pa if in_pascals(compartment.pressure_test.initial) else 18 inH2O)
  vacuum_offset:
    for_each: compartment in compartments
    label: excess of the starting vacuum
    is: compartment.initial_vacuum - (1500 Pa if in_pascals(compartment.vacuum_test.initial) else 6 inH2O)
  on_target: {takes: [test, offset], is: abs(offset) <= (50 Pa if in_pascals(test.initial) else 0.2 inH2O)}
  near_target: {takes: [test, offset], is: abs(offset) <= (125 Pa if in_pascals(test.initial) else 0.5 inH2O)}

  long_enough: {takes: [test], is: test.duration >= 297 s}
  nearly_long_enough: {takes: [test], is: test.duration >= 270 s}
  share_held: {takes: [test], is: 1 if long_enough(test) else test.duration / 5 min}

  # What is added to the method's final reading, so that a high start or a short hold hides no leak.
  added_to_final:
    takes: [test, offset]
    is: >-
      (offset if on_target(test, offset) else max(offset, 0 inH2O))
      + (750 Pa if in_pascals(test.final) else 3 inH2O) * (1 - share_held(test))
  least_pressure:
    for_each: compartment in compartments
    label: least final pressure
    unit: inH2O
    is: >-
      (3750 Pa if in_pascals(compartment.pressure_test.final) else 15 inH2O)
      + added_to_final(compartment.pressure_test, compartment.pressure_offset)
  least_vacuum:
    for_each: compartment in compartments
    label: least final vacuum
    unit: inH2O
    is: >-
      (750 Pa if in_pascals(compartment.vacuum_test.final) else 3 inH2O)
      + added_to_final(compartment.vacuum_test, compartment.vacuum_offset)

  initial_vacuum: {for_each: compartment in compartments, is: abs(compartment.vacuum_test.initial)}
  final_vacuum: {for_each: compartment in compartments, is: abs(compartment.vacuum_test.final)}
  signs_agree:
    for_each: compartment in compartments
    is: >-
      (in_unit(compartment.vacuum_test.initial, "inH2O") * in_unit(compartment.vacuum_test.final, "inH2O"))
        as "product of the two vacuum readings" >= 0
  # A test that starts low loses less.
  share_of_target:
    takes: [test, offset]
    is: 1 if on_target(test, offset) else min(abs(test.initial) / (abs(test.initial) - offset), 1)
  pressure_change:
    for_each: compartment in compartments
    label: five-minute change in pressure
    is: >-
      abs(compartment.pressure_test.initial - compartment.pressure_test.final) / share_held(compartment.pressure_test)
      / share_of_target(compartment.pressure_test, compartment.pressure_offset)
  vacuum_change:
    for_each: compartment in compartments
    label: five-minute change in vacuum
    is: >-
      abs(compartment.vacuum_test.initial - compartment.vacuum_test.final) / share_held(compartment.vacuum_test)
      / share_of_target(compartment.vacuum_test, compartment.vacuum_offset)

  compartments_tested:
    label: number of compartments tested
    is: sum(given_or(compartment.interconnected, 1) for compartment in compartments)
