# The operational test, and the decay tests around TP-201.2 by the linked records' own times.
define:
  include: monthly-decay-tests
  other_decay_days:
    label: days of the decay tests in TP-201.2F
    is: "[day(decay.start) for other in fugitive_tests for decay in other.record.decay_tests]"
  partly_before:
    takes: [test, decay]
    is: >-
      test.record.test_start - decay.start >= 24 h
      and test.record.test_start - decay.latest_start <= 72 h + (decay.end - decay.start)

rules:
  - id: operational-test-length
    kind: validity
    source: TP-201.2F §2.1.1
    title: The operational test ran for 180 days
    found: The operational test was too short
    when: has_fugitives
    require: operational_test.end >= operational_test.start + 179 days
    met: the operational test ran from {operational_test.start} to {value}
    not_met: the operational test ran from {operational_test.start} to {value}, but had to run through {limit}
    does_not_apply: &not_due the system is not a Phase II system with positive tank pressure
    remedy: Continue the operational test, with its monthly decay tests, through the 180th day.

  - id: monthly-tests
    kind: validity
    source: TP-201.2F §2.1.1
    title: Each month of the operational test has a decay test
    found: A month of the operational test has no decay test
    when: has_fugitives
    require: all(opening in tested_months for opening in whole_months)
    met: each whole calendar month from {operational_test.start} to {operational_test.end} has a decay test
    not_met: no decay test is listed for the month that began on {opening}
    does_not_apply: *not_due
    remedy: List every monthly decay test. If a month was missed, ask the agency how to proceed.

  - id: same-operational-test
    kind: validity
    source: TP-201.2F §2.1.1
    title: The TP-201.2F test belongs to this operational test
    found: The TP-201.2F test names another operational test
    for_each: test in fugitive_tests
    require: >-
      test.record.operational_test.start == operational_test.start
      and test.record.operational_test.end <= operational_test.end
    met: its operational test began on {value1}, as this one did
    not_met:
      - {when: not holds1, say: "its operational test began on {value1}, but this one on {limit1}"}
      - its operational test ran until {value2}, but this one ended on {limit2}
    does_not_apply: no TP-201.2F test is listed
    remedy: Correct the dates of the operational test in one of the two records.

  - id: decay-test-before
    kind: validity
    source: TP-201.2F §2.1.2
    title: A valid decay test was made 24 to 72 hours before TP-201.2
    found: No valid decay test lies in the window before TP-201.2
    for_each: test in phase_two_tests
    when: count(fugitive_tests) > 0
    require: >-
      any(test.record.test_start - decay.end >= 24 h and test.record.test_start - decay.latest_start <= 72 h
          for other in fugitive_tests for decay in other.record.decay_tests)
    review_if: any(partly_before(test, decay) for other in fugitive_tests for decay in other.record.decay_tests)
    met: a valid decay test lies {limit1} to {limit2} before its start at {test.record.test_start}
    not_met: it began at {test.record.test_start}, and no valid decay test lies wholly {limit1} to {limit2} before that
    does_not_apply: &no_pair there is no pair of TP-201.2 and TP-201.2F tests
    remedy: Repeat the decay test and TP-201.2 with the required time between them.

  - id: decay-test-after
    kind: validity
    source: TP-201.2F §2.1.2
    title: A valid decay test was made within 24 hours after TP-201.2
    found: No valid decay test lies in the window after TP-201.2
    for_each: test in phase_two_tests
    when: count(fugitive_tests) > 0
    require: >-
      any(decay.latest_start >= test.record.test_end and decay.end - test.record.test_end <= 24 h
          for other in fugitive_tests for decay in other.record.decay_tests)
    review_if: >-
      any(decay.latest_start > test.record.test_end and decay.start - test.record.test_end <= 24 h
          for other in fugitive_tests for decay in other.record.decay_tests)
    met: a valid decay test lies within {limit2} after its end at {test.record.test_end}
    not_met: it ended at {test.record.test_end}, and no valid decay test lies wholly within {limit2} after that
    does_not_apply: *no_pair
    remedy: Repeat TP-201.2, and follow it with a decay test in time.
