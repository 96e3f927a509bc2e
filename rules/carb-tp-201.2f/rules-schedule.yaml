# Whether the procedure applies, and when the decay tests must be made.
define:
  include: monthly-decay-tests
  other_decay_days: {label: days of the valid decay tests, is: "[day(test.start) for test in valid(decay_tests)]"}
  all_tanks: {label: tanks in the record, is: distinct(tank.name for test in decay_tests for tank in test.tanks)}
  in_window_before:
    takes: [test]
    is: phase_two_test.start - test.end >= 24 h and phase_two_test.start - test.latest_start <= 72 h
  in_window_after:
    takes: [test]
    is: test.latest_start >= phase_two_test.end and test.end - phase_two_test.end <= 24 h
  partly_before:
    takes: [test]
    is: phase_two_test.start - test.start >= 24 h and phase_two_test.start - test.latest_start <= 72 h + test.duration
  partly_after:
    takes: [test]
    is: test.latest_start >= phase_two_test.end and test.start - phase_two_test.end <= 24 h

  # A decay test that the record does not list is asked for. Only one that is listed can be at fault.
  listed_before:
    takes: [moment, tank]
    label: decay tests made beforehand
    is: "[test for test in decay_tests if test.start < moment and tank in test.tank_names]"
  listed_after:
    takes: [moment, tank]
    label: decay tests made afterwards
    is: "[test for test in decay_tests if test.latest_start >= moment and tank in test.tank_names]"
  listed_before_phase_two:
    label: decay tests made beforehand
    is: "[test for test in decay_tests if test.start < phase_two_test.start]"
  listed_after_phase_two:
    label: decay tests made afterwards
    is: "[test for test in decay_tests if test.latest_start >= phase_two_test.start]"
  listed_after_monitoring:
    label: decay tests made afterwards
    is: "[test for test in decay_tests if test.latest_start >= monitoring.start]"
  tested_before:
    takes: [tank]
    is: >-
      any(test.is_before and tank in test.tank_names for test in valid(decay_tests))
      if count(listed_before(monitoring.start, tank)) > 0 else supplied(listed_before(monitoring.start, tank))
  tested_after:
    takes: [tank]
    is: >-
      any(test.is_after and tank in test.tank_names for test in valid(decay_tests))
      if count(listed_after(monitoring.start, tank)) > 0 else supplied(listed_after(monitoring.start, tank))
  unclear_order:
    for_each: test in decay_tests
    is: >-
      test.is_before and test.is_after
      or any(other != test and day(other.start) == day(test.start) and share_a_tank(test, other)
             for other in decay_tests)
  timed_starts:
    for_each: test in decay_tests
    label: starting times of day, as the dates leave the order of events unclear
    is: "[each.start for each in [test] if not each.date_only]"

rules:
  - id: positive-pressure-system
    kind: applicability
    sections: ["1.1"]
    title: The system produces positive tank pressure
    found: The system does not produce positive tank pressure
    require: positive_pressure
    remedy: A system that never holds positive pressure has no pressure-related fugitives to measure this way.

  - id: monthly-decay-tests
    kind: validity
    sections: ["2.1.1"]
    title: Decay tests were made at least monthly in the operational test
    found: A month of the operational test has no decay test
    require: all(opening in tested_months for opening in whole_months)
    met: each whole calendar month from {operational_test.start} to {operational_test.end} has a decay test
    not_met: no decay test is listed for the month that began on {opening}
    interpretations: [monthly]
    remedy: List every monthly decay test. If a month was missed, ask the agency how to proceed.

  - id: phase-two-test-times
    kind: validity
    sections: ["2.1.2"]
    title: The TP-201.2 test ends after it starts
    found: The TP-201.2 test does not end after it starts
    require: phase_two_test.start < phase_two_test.end
    met: TP-201.2 ran from {value} to {limit}
    not_met: TP-201.2 is said to start at {value} and to end at {limit}
    impossible: true
    remedy: Correct its start or its end.

  - id: decay-test-before-phase-two
    kind: validity
    sections: ["2.1", "2.1.2"]
    title: A valid decay test was made 24 to 72 hours before TP-201.2
    found: No valid decay test lies in the window before TP-201.2
    require: >-
      any(in_window_before(test) for test in valid(decay_tests)) if count(listed_before_phase_two) > 0
      else supplied(listed_before_phase_two)
    review_if: any(partly_before(test) for test in valid(decay_tests))
    met:
      - {when: test.date_only, say: "the date of {test} allows it to lie in the window"}
      - "{test} ended {value1 | h} before TP-201.2 began"
    not_met: TP-201.2 began at {phase_two_test.start}, and no valid decay test lies {limit1} to {limit2} before that
    to_review: a decay test lies only partly within {limit1} to {limit2} before TP-201.2, so a reviewer must decide
    interpretations: [windows]
    remedy: Repeat the decay test and TP-201.2 with the required time between them.

  - id: decay-test-after-phase-two
    kind: validity
    sections: ["2.1", "2.1.2"]
    title: A valid decay test was made within 24 hours after TP-201.2
    found: No valid decay test lies in the window after TP-201.2
    require: >-
      any(in_window_after(test) for test in valid(decay_tests)) if count(listed_after_phase_two) > 0
      else supplied(listed_after_phase_two)
    review_if: any(partly_after(test) for test in valid(decay_tests))
    met:
      - {when: test.date_only, say: "the date of {test} allows it to lie in the window"}
      - "{test} ended {value2 | h} after TP-201.2 did"
    not_met: TP-201.2 ended at {phase_two_test.end}, and no valid decay test lies in the {limit2} after that
    to_review: a decay test lies only partly within the {limit2} after TP-201.2, so a reviewer must decide
    interpretations: [windows]
    remedy: Repeat TP-201.2, and follow it with a decay test in time.

  - id: dated-test-in-window
    kind: validity
    sections: ["2.1.2"]
    title: A decay test with a date alone was made within its window
    found: A decay test was not made within its window
    for_each: test in decay_tests if test.date_only
    require: test.within_window and (not test.unclear_order or supplied(test.timed_starts))
    met: the tester attests that it was made within its window on {day(test.start)}
    not_met: the record says that it was not made within its window
    does_not_apply: each decay test has its time of day
    voids: test
    interpretations: [date-alone]
    remedy: Give the time at which this decay test started, or repeat it within its window.

  - id: each-tank-in-the-windows
    kind: validity
    sections: ["2.1.2", "7.6"]
    title: Tanks that are not manifolded were each tested in both windows around TP-201.2
    found: A tank lacks a valid decay test in a window around TP-201.2
    when: not manifolded
    require: >-
      all((any(in_window_before(test) for test in valid(decay_tests) if tank in test.tank_names)
           if count(listed_before(phase_two_test.start, tank)) > 0
           else supplied(listed_before(phase_two_test.start, tank)))
          and (any(in_window_after(test) for test in valid(decay_tests) if tank in test.tank_names)
               if count(listed_after(phase_two_test.start, tank)) > 0
               else supplied(listed_after(phase_two_test.start, tank)))
          for tank in all_tanks)
    review_if: >-
      all(any(partly_before(test) for test in valid(decay_tests) if name in test.tank_names)
          and any(partly_after(test) for test in valid(decay_tests) if name in test.tank_names)
          for name in all_tanks)
    met: each tank has a valid decay test in the window before TP-201.2, and another in the window after it
    not_met: tank {tank} has no valid decay test wholly within one of the two windows
    does_not_apply: the tanks are manifolded, so they are tested together
    interpretations: [windows]
    remedy: Repeat TP-201.2, with a decay test of each tank in time before it and after it.

  - id: decay-tests-on-both-sides
    kind: validity
    sections: ["3.4"]
    title: Every tank has a valid decay test before and after the monitoring period
    found: A valid decay test is lacking on one side of the monitoring period
    require: supplied(all_tanks) and all(tested_before(tank) and tested_after(tank) for tank in all_tanks)
    met: every tank has a valid decay test before {monitoring.start} and another after {monitoring.end}
    not_met:
      - when: not tested_before(tank)
        say: tank {tank} has no valid decay test that ended before monitoring began at {monitoring.start}
      - tank {tank} has no valid decay test that started after monitoring ended at {monitoring.end}
    waivable: false
    interpretations: [two-tests]
    remedy: Repeat the monitoring between two valid decay tests.

  - id: leak-change-time
    kind: validity
    sections: ["3.4"]
    title: The leak changed within the monitoring period
    found: The leak is said to have changed outside the monitoring period
    when: given(monitoring.leak_changed)
    require: monitoring.start < monitoring.leak_changed < monitoring.end
    met: the leak is said to have changed at {monitoring.leak_changed}, within the period
    not_met: the leak is said to have changed at {monitoring.leak_changed}, which is not within the period
    does_not_apply: the record gives no time at which the leak changed
    impossible: true
    remedy: Correct the time, or leave it out so that the two decay tests are averaged.

  - id: decay-tests-apart
    kind: validity
    sections: ["7.5"]
    title: No two decay tests of one tank overlap
    found: Two decay tests of one tank overlap
    for_each: test in decay_tests if not test.date_only
    require: >-
      all(other.end <= test.start or other.start >= test.end
          for other in decay_tests if other != test and not other.date_only and share_a_tank(test, other))
    met: it overlaps no other decay test of its tanks
    not_met: it ran from {test.start} to {test.end}, while {other} was running
    does_not_apply: no decay test has a time of day
    impossible: true
    remedy: Correct the start times.

  - id: tanks-of-a-test
    kind: validity
    sections: ["7.6"]
    title: Manifolded tanks were tested together, and others one by one
    found: A decay test covers the wrong number of tanks
    for_each: test in decay_tests
    require: count(test.tanks) == (count(all_tanks) if manifolded else 1)
    met:
      - {when: manifolded, say: it covers all the manifolded tanks}
      - it covers one tank
    not_met:
      - {when: manifolded, say: "it covers {value} of the {limit} manifolded tanks that the record names"}
      - it covers {value} tanks, but tanks that are not manifolded are tested one by one
    voids: test
    remedy: List every manifolded tank in each decay test, under one name. Test tanks that are not manifolded singly.

  - id: all-tanks-tested
    kind: validity
    sections: ["7.6"]
    title: The decay tests cover every tank
    found: A gasoline tank was left out of the decay tests
    require: all_tanks_tested
    remedy: Repeat the decay tests with every gasoline tank included.

  - id: no-modifications
    kind: validity
    sections: ["11"]
    title: The procedure was not modified
    found: The procedure was modified
    require: no_modifications
    remedy: List the Executive Officer's prior written approval, or repeat the test as written.
