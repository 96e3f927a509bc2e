# Each decay test. A violation voids that test, and the schedule's rules ask whether enough remain.
define:
  growth_tolerance: {label: vapor growth allowed, is: 0.02 inH2O}
  ambient_change:
    for_each: test in decay_tests
    label: change in ambient temperature
    is: >-
      max(test.ambient_start, test.ambient_end, max(each.temperature for each in test.ambient_readings))
        - min(test.ambient_start, test.ambient_end, min(each.temperature for each in test.ambient_readings))
      if given(test.ambient_readings) and count(test.ambient_readings) > 0
      else abs(test.ambient_end - test.ambient_start)
  quiet_time:
    for_each: test in decay_tests
    label: time since the last dispensing
    unit: min
    is: >-
      test.since_dispensing if test.date_only or given(test.since_dispensing) and not given(test.last_dispensing)
      else test.start - test.last_dispensing
  settling_time:
    for_each: test in decay_tests
    label: time since the last delivery
    unit: h
    is: >-
      test.start - test.last_delivery
      if given(test.last_delivery) and (not test.date_only or test.start - test.last_delivery >= 3 h)
      else test.since_delivery if test.date_only or given(test.since_delivery)
      else test.start - test.last_delivery
  # Readings that go on after the test has ended are no part of it.
  timed_readings:
    for_each: test in decay_tests
    label: pressure readings
    is: "[reading for reading in test.readings if reading.elapsed <= test.duration + 0.1 min]"
  read_to_the_end:
    for_each: test in decay_tests
    is: count(test.timed_readings) > 1 and last(test.timed_readings).elapsed >= test.duration - 0.1 min
  readings_at_twenty:
    for_each: test in decay_tests
    label: readings at 20 minutes
    is: "[reading for reading in test.readings if abs(reading.elapsed - 20 min) <= 0.1 min]"

rules:
  - id: total-ullage
    kind: validity
    sections: ["2.2.1", "4.2", "6.3"]
    title: Total ullage is 2,000 to 15,000 gallons
    found: Total ullage was out of range
    for_each: test in decay_tests
    require: 2000 gal <= test.total_ullage <= 15000 gal
    met: the total ullage was {test.total_ullage}, within the {limit1} to {limit2} allowed
    not_met: the total ullage was {test.total_ullage}, outside the {limit1} to {limit2} allowed
    voids: test
    remedy: Repeat this decay test when the tanks' ullage is in range.

  - id: some-ullage
    kind: validity
    sections: ["9.1"]
    title: The decay test has some ullage for Equation 9.1 to work on
    found: The decay test has no ullage
    for_each: test in decay_tests
    require: test.total_ullage > 0 gal
    met: the tanks had {value} of ullage
    not_met: the tanks had no ullage, so no leak rate follows from the decay
    voids: test
    waivable: false
    remedy: List the tanks of this decay test. No approval can give a leak rate without them.

  - id: quiet-before
    kind: validity
    sections: ["2.2.2", "6.2"]
    title: Nothing was dispensed in the 60 minutes before the decay test
    found: Gasoline was dispensed too soon before the decay test
    for_each: test in decay_tests
    require: test.quiet_time >= 60 min
    met: it started {value} after the last dispensing, and at least {limit} is required
    not_met: it started only {value} after the last dispensing. At least {limit} is required
    voids: test
    remedy: Repeat this decay test after a full hour without dispensing.

  - id: initial-pressure
    kind: validity
    sections: ["2.2.3", "7.4"]
    title: The decay test started at 2.00 inH2O
    found: The decay test did not start at 2.00 inH2O
    for_each: test in decay_tests
    require: 1.99 inH2O <= test.initial_pressure <= 2.01 inH2O
    review_if: 1.90 inH2O <= test.initial_pressure <= 2.10 inH2O
    met: the initial pressure was {test.initial_pressure}, which is on target within the gauge's last digit
    not_met: the initial pressure was {test.initial_pressure}, where {limit1} to {limit2} is on target
    voids: test
    interpretations: [nominal-figures]
    remedy: Repeat this decay test from 2.00 inH2O.

  - id: decay-duration
    kind: validity
    sections: ["2.2.3", "7.5"]
    title: The decay test lasted 20.0 minutes
    found: The decay test did not last 20.0 minutes
    for_each: test in decay_tests
    require: 19.95 min <= test.duration <= 20.05 min
    review_if: test.duration >= 19.0 min
    met: it lasted {test.duration}, which is on target
    not_met: it lasted {test.duration | min}, where {limit1} to {limit2} is on target
    to_review: it lasted {test.duration | min}, where {limit1} to {limit2} is on target. The recorded time is used
    other_reading:
      says: with the decay test ended at its 20-minute reading
      set:
        test.duration: first(test.readings_at_twenty).elapsed
        test.final_pressure: first(test.readings_at_twenty).pressure
    voids: test
    interpretations: [nominal-figures]
    remedy: Repeat this decay test for 20.0 minutes.

  - id: vacuum-lifted-with-nitrogen
    kind: advisory
    sections: ["3.3"]
    title: A vacuum was lifted with nitrogen, not air
    found: A vacuum was lifted with air
    for_each: test in decay_tests
    require: says(test.vacuum_lifted_with, "not applicable") or test.vacuum_lifted_with != "air"
    met:
      - {when: test.vacuum_lifted_with == "nitrogen", say: the vacuum was lifted with nitrogen}
      - there was no vacuum to lift
    not_met: air was let in to lift the vacuum, which biases the leak rate low
    remedy: Lift a vacuum with nitrogen next time.

  - id: nitrogen-flow
    kind: validity
    sections: ["4.3", "5.6"]
    title: Nitrogen was fed at 1.0 to 5.0 CFM
    found: The nitrogen flow was out of range
    for_each: test in decay_tests
    require: 1.0 cfm <= test.nitrogen_flow <= 5.0 cfm
    voids: test
    remedy: Repeat this decay test with the flow in range.

  - id: no-dispensing-during
    kind: validity
    sections: ["6.2"]
    title: Nothing was dispensed during the decay test
    found: Gasoline was dispensed during the decay test
    for_each: test in decay_tests
    require: test.no_dispensing
    voids: test
    remedy: Repeat this decay test with dispensing shut off.

  - id: no-recent-delivery
    kind: validity
    sections: ["6.2"]
    title: No delivery was made in the 3 hours before the decay test
    found: A delivery was made too soon before the decay test
    for_each: test in decay_tests
    require: test.settling_time >= 3 h
    met: it started {value} after the last delivery, and at least {limit} is required
    not_met: it started only {value} after the last delivery. At least {limit} is required
    voids: test
    remedy: Repeat this decay test at least 3 hours after a delivery.

  - id: gasoline-within-capacity
    kind: validity
    sections: ["6.3"]
    title: No tank holds more than its capacity
    found: A tank holds more than its capacity
    for_each: test in decay_tests, tank in test.tanks
    require: tank.gasoline <= tank.capacity
    met: it held {value} of its {limit}
    not_met: the record puts {value} of gasoline in a tank of {limit}
    impossible: true
    remedy: Correct the tank's capacity or its gasoline volume.

  - id: drop-tube-submerged
    kind: validity
    sections: ["6.4.2", "6.4", "5.9"]
    title: Liquid stood at least 4 inches above the drop tube's opening
    found: The drop tube was not submerged far enough
    for_each: test in decay_tests, tank in test.tanks
    require: tank.submergence >= 4 in
    met: liquid stood {value} above the drop tube's opening, and at least {limit} is required
    not_met: liquid stood only {value} above the drop tube's opening. At least {limit} is required
    voids: test
    remedy: Repeat this decay test with more gasoline in the tank.

  - id: vapor-growth
    kind: validity
    sections: ["7.2.1", "2.2.4"]
    title: Vapor growth was within 0.02 inH2O
    found: Vapor growth was too great
    for_each: test in decay_tests
    require: abs(test.vapor_growth) <= growth_tolerance
    met: the pressure drifted by {test.vapor_growth}, and {limit} either way is allowed
    not_met: the pressure drifted by {test.vapor_growth}. At most {limit} either way is allowed
    voids: test
    remedy: Bleed the pressure and wait until it holds, then repeat this decay test.

  - id: vapor-growth-duration
    kind: validity
    sections: ["7.2.1"]
    title: Vapor growth was watched for ten minutes
    found: Vapor growth was not watched for long enough
    for_each: test in decay_tests
    require: test.vapor_growth_duration >= 9.95 min
    met: vapor growth was watched for {test.vapor_growth_duration}
    not_met: vapor growth was watched for only {test.vapor_growth_duration}, and under {limit} falls short
    voids: test
    interpretations: [nominal-figures]
    remedy: Repeat this decay test after a full ten-minute check.

  - id: pressurized
    kind: validity
    sections: ["7.3"]
    title: The system was pressurized to at least 2.2 inH2O
    found: The system was not pressurized far enough
    for_each: test in decay_tests
    require: test.pressurized_to >= 2.2 inH2O
    met: nitrogen raised the pressure to {value}, and at least {limit} is required
    not_met: nitrogen raised the pressure only to {value}. At least {limit} is required
    voids: test
    remedy: Repeat this decay test, pressurizing to 2.2 inH2O first.

  - id: read-each-minute
    kind: validity
    sections: ["7.5"]
    title: Pressure was read each minute
    found: Pressure was not read each minute
    for_each: test in decay_tests
    require: >-
      test.read_to_the_end and first(test.timed_readings).elapsed <= 1.1 min
      and all(0 min < pair.later.elapsed - pair.earlier.elapsed <= 1.1 min for pair in pairs(test.timed_readings))
    met: pressure was read each minute, up to {last(test.timed_readings).elapsed}
    not_met:
      - {when: count(test.timed_readings) < 2, say: the record has too few pressure readings}
      - when: not test.read_to_the_end
        say: the readings stop at {last(test.timed_readings).elapsed}, in a test of {test.duration}
      - {when: not holds1, say: "the first reading came only at {value1}"}
      - {when: not holds2, say: "the reading at {pair.later.elapsed} follows the one at {pair.earlier.elapsed}"}
      - nothing was read between {pair.earlier.elapsed} and {pair.later.elapsed}
    voids: test
    interpretations: [nominal-figures]
    remedy: Supply the reading for every minute, in order, or repeat this decay test.

  - id: ambient-swing
    kind: validity
    sections: ["7.8", "2.2.4"]
    title: Ambient temperature held steady during the decay test
    found: Ambient temperature changed too much during the decay test
    for_each: test in decay_tests
    require: test.ambient_change <= 5.0 degF
    voids: test
    interpretations: [ambient-swing]
    remedy: Discard this decay test and repeat it.

  - id: pressure-remained
    kind: validity
    sections: ["9.1"]
    title: Some pressure remained at the end of the decay test
    found: No pressure remained at the end of the decay test
    for_each: test in decay_tests
    require: test.final_pressure > 0 inH2O
    met: "{value} remained at the end"
    not_met: the final pressure was {value}, so the leak is too large for this test to measure
    voids: test
    waivable: false
    interpretations: [final-pressure]
    remedy: Repair the leak and repeat this decay test. Equation 9.1 has no value without a final pressure.

  - id: pressure-did-not-rise
    kind: validity
    sections: ["9.1"]
    title: Pressure did not rise during the decay test
    found: Pressure rose during the decay test
    for_each: test in decay_tests
    require: test.final_pressure <= test.starting_pressure
    review_if: true
    met: the pressure went from {limit} to {value}
    not_met: the pressure went from {limit} up to {value}, which would be a negative leak
    voids: test
    interpretations: [final-pressure]
    remedy: Look for vapor growth or warming. Repeat this decay test, unless the reviewer accepts it as showing no leak.
