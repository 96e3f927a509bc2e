# Our own checks of what the calculation would count as nothing. They still stand after an overruling.
define:
  include: approval-listed
  hidden_fall:
    for_each: test in decay_tests
    label: fall in pressure that vapor growth could hide
    is: (test.vapor_growth - growth_tolerance) * (test.duration / test.vapor_growth_duration)
  short_of_tanks: >-
    [test for test in valid(decay_tests)
     if manifolded and count(test.tanks) < count(all_tanks) and not approved_in_time("tanks-of-a-test")]
  hours_unrecorded:
    label: time that the table does not account for
    unit: h
    is: >-
      0 h if monitoring.continuous or approved_in_time("monitored-continuously")
      else max(monitored_time - tabulated_time, 0 h)
  mixed_ranges: >-
    [row for row in monitoring.pressures
     if given(row.low) and row.low < 0 inH2O < row.high and not approved_in_time("range-positive")]

rules:
  - id: growth-counted
    origin: cross_check
    sections: ["7.2.1"]
    title: Vapor growth hid no part of the decay
    found: Vapor growth may have hidden part of the decay
    for_each: test in valid(decay_tests) if not approved_in_time("vapor-growth")
    only_if_given: true
    require: test.vapor_growth <= growth_tolerance
    met: its vapor growth was too small to hide a leak
    not_met: vapor growth beyond what is allowed could have held the final pressure up by {test.hidden_fall}
    does_not_apply: no decay test is valid, or the record lists an approval of more vapor growth
    other_reading:
      says: with the final pressure lower by that much
      set: {test.final_pressure: test.final_pressure - test.hidden_fall}
    remedy: Repeat this decay test once the pressure holds.

  - id: tanks-counted
    origin: cross_check
    sections: ["7.6"]
    title: No tank is left out of the leak rate
    found: The leak rate leaves out a tank
    only_if_given: true
    require: count(short_of_tanks) <= 0 and (all_tanks_tested or approved_in_time("all-tanks-tested"))
    met: no tank is left out of the decay tests that count, unless with approval
    not_met:
      - when: not holds1
        say: "{first(short_of_tanks)} lacks the ullage of a manifolded tank, so its leak rate is too low"
      - whatever leaked from the tanks that were not tested is not counted
    remedy: List every tank in each decay test, under one name, or test the tanks that were left out.

  - id: pressures-counted
    origin: cross_check
    sections: ["7.7", "8.5"]
    title: The table leaves out no time at positive pressure
    found: The table may leave out time at positive pressure
    when: not given(monitoring.log)
    only_if_given: true
    require: hours_unrecorded <= 0 h and count(mixed_ranges) <= 0
    met: no time is lost from the table, and no vacuum offsets a pressure in it
    not_met:
      - {when: not holds1, say: "recording had a break, and the table says nothing of {hours_unrecorded}"}
      - in the range from {first(mixed_ranges).low} to {first(mixed_ranges).high}, vacuum offsets pressure
    does_not_apply: the pressure log is used in place of a table
    other_reading:
      says: with that time at the highest pressure that it could have had
      set:
        leaked_volume: >-
          leaked_volume + worst_flow(highest_recorded) * hours_unrecorded
          + sum((worst_flow(row.high) - row.row_flow) * row.duration for row in mixed_ranges)
    remedy: Supply the pressure log, or tabulate the whole period again.
