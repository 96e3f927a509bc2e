# The decay tests, held against their own readings and against each other.
define:
  test_pressure: {label: pressure at which leaks are compared, is: 2 inH2O}
  last_pressure: {for_each: test in decay_tests, label: last reading, is: last(test.timed_readings).pressure}
  # One stray reading in mid-test does not set this.
  lowest_held:
    for_each: test in decay_tests
    label: lowest pressure
    is: >-
      min(min(max(pair.earlier.pressure, pair.later.pressure) for pair in pairs(test.timed_readings)),
          last(pairs(test.timed_readings)).earlier.pressure, test.last_pressure)
  time_of_lowest:
    for_each: test in decay_tests
    label: time of the lowest pressure
    is: >-
      min(reading.elapsed for reading in test.timed_readings
          if reading.elapsed > 0 min and abs(reading.pressure - test.lowest_held) <= 0.01 inH2O)
  # Where a decay that reached this pressure would end. It slows more than a real leak does, so it errs high.
  final_if_continued:
    takes: [test, pressure]
    label: final pressure if the decay had gone on
    is: >-
      test.starting_pressure
      / (1 + (test.starting_pressure / min(pressure, test.starting_pressure) - 1)
           * (test.duration / test.time_of_lowest))
  # The gas cools after it is pressurized, so some of a fall is no leak, and more so in the first minutes.
  settling_fall:
    for_each: test in decay_tests
    label: fall that settling may explain
    is: 0.06 inH2O if test.time_of_lowest < 4 min else 0.04 inH2O
  fell_to_the_end:
    for_each: test in decay_tests
    is: test.read_to_the_end and test.final_pressure <= test.starting_pressure
  only_fell: {for_each: test in decay_tests, is: test.last_pressure <= test.lowest_held + 0.02 inH2O}

  # Nitrogen that leaked out while pressurizing filled nothing.
  ullage_filled:
    for_each: test in decay_tests
    label: ullage that the nitrogen would fill
    unit: gal
    is: >-
      test.total_ullage * (test.time_to_pressurize / pressurizing_time(test.total_ullage, test.nitrogen_flow))
      * (1 - flow_in(test, test_pressure) / test.nitrogen_flow)
  largest_capacity:
    takes: [name]
    label: largest capacity given
    is: max(tank.capacity for test in valid(decay_tests) for tank in test.tanks if tank.name == name)
  capacity_agrees:
    {for_each: "test in decay_tests, tank in test.tanks", is: tank.capacity >= 0.99 * largest_capacity(tank.name)}
  # Where this is false, another finding already names the cause.
  has_a_leak_rate:
    for_each: test in decay_tests
    is: test.total_ullage > 0 gal and test.final_pressure > 0 inH2O and all(tank.capacity_agrees for tank in test.tanks)
  replacements:
    for_each: test in decay_tests
    label: decay tests that stand in for it
    is: >-
      [other for other in valid(decay_tests) if share_a_tank(test, other)
       and (test.is_before and other.is_before and other.start <= test.start + 72 h
            or test.is_after and other.is_after and other.start > test.start)]
  same_readings:
    takes: [one, other]
    is: >-
      same([reading.pressure for reading in one.timed_readings], [reading.pressure for reading in other.timed_readings])

rules:
  - id: final-pressure-recorded
    origin: cross_check
    sections: ["7.5"]
    title: The final pressure is the last reading
    found: The final pressure is not the last reading
    for_each: test in valid(decay_tests) if test.read_to_the_end
    only_if_given: true
    require: abs(test.final_pressure - test.last_pressure) <= 0.01 inH2O
    met: the final pressure of {test.final_pressure} agrees with the last reading
    not_met: the final pressure is given as {test.final_pressure}, but the last reading is {test.last_pressure}
    does_not_apply: &no_curve no valid decay test has readings that fall to its end
    other_reading: {says: with the last reading as the final pressure, set: {test.final_pressure: test.last_pressure}}
    remedy: Correct the final pressure or the readings from the field sheet.

  - id: decay-only-falls
    origin: cross_check
    sections: ["7.5"]
    title: Pressure only fell during the decay test
    found: Pressure fell and then rose again
    for_each: test in valid(decay_tests) if test.fell_to_the_end
    only_if_given: true
    require: test.only_fell
    met: the pressure ended at its lowest, within the gauge's noise
    not_met: >-
      the pressure was down to {test.lowest_held} at {test.time_of_lowest}, but ended at {test.last_pressure}.
      A leak cannot raise it
    does_not_apply: *no_curve
    other_reading: &carried_on
      says: with the decay carried on to the end
      set: {test.final_pressure: "final_if_continued(test, test.lowest_held)"}
    remedy: Check the last readings against the field sheet. If they are right, repeat this decay test.

  - id: decay-keeps-falling
    origin: cross_check
    sections: ["7.5"]
    title: Pressure kept falling to the end of the decay test
    found: Pressure stopped falling part way through
    for_each: test in valid(decay_tests) if test.fell_to_the_end and test.only_fell
    only_if_given: true
    require: test.last_pressure <= final_if_continued(test, test.lowest_held + test.settling_fall) + 0.02 inH2O
    met: the readings show no stall
    not_met: >-
      the pressure fell to {test.lowest_held} by {test.time_of_lowest}, and then stood still. A leak would have gone on
    does_not_apply: *no_curve
    other_reading: *carried_on
    remedy: Check whether the gauge stuck or was shut off, or a leak was tightened. If so, repeat this decay test.

  - id: time-to-pressurize
    origin: cross_check
    kind: advisory
    sections: ["7.3.1", "6.9"]
    title: Pressurizing took about as long as Equation 9.4 gives, or longer
    found: Pressurizing was quicker than the ullage allows
    for_each: test in valid(decay_tests)
    only_if_given: true
    require: test.time_to_pressurize >= 0.8 * pressurizing_time(test.total_ullage, test.nitrogen_flow)
    met: pressurizing took {test.time_to_pressurize}, which is not too quick for the ullage
    not_met: pressurizing took only {test.time_to_pressurize}, which is too quick for {test.total_ullage} of ullage
    does_not_apply: &none_valid there is no valid decay test
    shows: [test.least_time_to_pressurize]
    interpretations: [equation-9.4]
    remedy: Check the ullage and the nitrogen flow. Even a tight system cannot fill so fast.

  - id: ullage-matches-nitrogen
    origin: cross_check
    sections: ["7.3.1", "6.3"]
    title: The ullage agrees with the nitrogen that filled it
    found: Pressurizing took far longer than the ullage explains
    for_each: test in valid(decay_tests) if test.has_a_leak_rate
    only_if_given: true
    require: test.ullage_filled <= 1.6 * test.total_ullage
    met: the ullage of {test.total_ullage} and the leak explain the {test.time_to_pressurize} taken to pressurize
    not_met: >-
      {test.time_to_pressurize} of nitrogen at {test.nitrogen_flow} would fill about {test.ullage_filled}, allowing for
      the leak. The stated ullage is {test.total_ullage}
    does_not_apply: no valid decay test has an undoubted capacity and a leak rate
    other_reading:
      says: with the ullage that the nitrogen would fill
      for_each: tank in [first(test.tanks)]
      set: {tank.capacity: tank.capacity + test.ullage_filled - test.total_ullage}
    interpretations: [equation-9.4]
    remedy: Check each tank's capacity and gasoline, and that ullage was not entered as gasoline.

  - id: one-capacity
    origin: cross_check
    sections: ["6.3"]
    title: Each tank has one capacity
    found: A tank has two capacities
    for_each: test in valid(decay_tests), tank in test.tanks
    only_if_given: true
    require: tank.capacity_agrees
    met: its capacity of {tank.capacity} is the same in each decay test
    not_met: its capacity is {tank.capacity} here, but {largest_capacity(tank.name)} in another decay test
    does_not_apply: *none_valid
    other_reading: {says: with the larger capacity, set: {tank.capacity: largest_capacity(tank.name)}}
    remedy: Take the tank's actual capacity from the facility's records.

  - id: no-delivery-shown-elsewhere
    origin: cross_check
    sections: ["6.2"]
    title: No other decay test shows a delivery just before this one
    found: Another decay test shows a delivery just before this one
    for_each: test in valid(decay_tests) if not test.date_only
    only_if_given: true
    require: >-
      not any(test.start - 3 h < other.last_delivery < test.end
              for other in decay_tests
              if given(other.last_delivery) and other.last_delivery > test.start - test.settling_time)
    met: no other decay test shows a delivery in the hours before it
    not_met: it started at {test.start}, but {other} shows a delivery at {other.last_delivery}
    does_not_apply: &none_timed no valid decay test has a time of day
    remedy: Check both times against the delivery tickets.

  - id: no-dispensing-shown-elsewhere
    origin: cross_check
    sections: ["6.2"]
    title: No other decay test shows dispensing just before this one
    found: Another decay test shows dispensing just before this one
    for_each: test in valid(decay_tests) if not test.date_only
    only_if_given: true
    require: >-
      not any(test.start - 60 min < other.last_dispensing < test.end for other in decay_tests
              if given(other.last_dispensing) and other.last_dispensing > test.start - test.quiet_time
              and share_a_tank(test, other))
    met: no other decay test shows dispensing in the hour before it
    not_met: it started at {test.start}, but {other} shows dispensing at {other.last_dispensing}
    does_not_apply: *none_timed
    remedy: Check both times against the station's sales records.

  - id: decay-not-copied
    origin: cross_check
    sections: ["3.4"]
    title: Decay tests at different ullages have their own readings
    found: Two decay tests have the same readings
    for_each: >-
      test in valid(decay_tests) if test.has_a_leak_rate and test.starting_pressure - test.final_pressure >= 0.10 inH2O
    only_if_given: true
    require: >-
      not any(same_readings(test, other) for other in valid(decay_tests)
              if other.total_ullage > 1.2 * test.total_ullage and share_a_tank(test, other))
    met: its readings are not those of a decay test with much more ullage
    not_met: >-
      every reading equals that of {other}, though the ullage was {test.total_ullage} here and {other.total_ullage}
      there. One leak would give two different curves
    does_not_apply: no valid decay test fell far enough to tell a copy
    remedy: Supply the field sheets of both decay tests.

  - id: voided-decay-test
    origin: cross_check
    sections: ["3.4"]
    title: No voided decay test showed a larger leak than the one used
    found: A voided decay test showed a larger leak than the one used
    for_each: test in decay_tests if void(test) and count(test.replacements) > 0
    only_if_given: true
    require: >-
      test.final_pressure > 0 inH2O
      and all(flow_ending_at(test, test.final_pressure + 0.02 inH2O, test_pressure) <= flow_in(other, test_pressure)
              for other in test.replacements)
    met: it is void, and showed no larger leak than the decay test that stands in for it
    not_met:
      - >-
        it is void and ended at {test.final_pressure}, while {other} stands in for it and ended at
        {other.final_pressure}
      - it is void and ended at {test.final_pressure}
    does_not_apply: no decay test stands in for a voided one
    other_reading: {says: with the voided decay test counted, put_back: test, leave_out: test.replacements}
    remedy: >-
      Show from the field sheets why this decay test was voided, and that nothing was repaired before it was repeated.
