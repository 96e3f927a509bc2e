# Which tests are there, and how each came out.
define:
  first_day: {label: first day of testing, is: min(test.record.first_day for test in tests)}
  last_day: {label: last day of testing, is: max(test.record.last_day for test in tests)}
  phase_one_tests:
    {label: TP-201.1A tests, is: '[test for test in tests if test.record.procedure == "carb-tp-201.1a"]'}
  phase_two_tests: {label: TP-201.2 tests, is: '[test for test in tests if test.record.procedure == "carb-tp-201.2"]'}
  fugitive_tests: {label: TP-201.2F tests, is: '[test for test in tests if test.record.procedure == "carb-tp-201.2f"]'}
  toxics_tests: {label: TP-201.2H tests, is: '[test for test in tests if test.record.procedure == "carb-tp-201.2h"]'}
  has_fugitives: system.phase != "phase_one" and system.positive_pressure
  is_valid: {takes: [test], is: 'test.record.verdict in ["accepted", "valid", "failed"]'}
  was_judged: {takes: [test], is: 'test.record.verdict in ["accepted", "failed"]'}
  made_around:
    takes: [test]
    label: TP-201.2F tests made around it
    is: >-
      [other for other in fugitive_tests
       if is_valid(other) and any(partly_before(test, decay) for decay in other.record.decay_tests)]

rules:
  - id: phase-one-tested
    kind: validity
    source: TP-201.1A §1
    title: A Phase I system has a TP-201.1A test
    found: No TP-201.1A test is listed
    when: system.phase != "phase_two"
    require: supplied(phase_one_tests)
    met: a TP-201.1A test is listed
    not_met: no TP-201.1A test is listed
    does_not_apply: the system is for Phase II only
    remedy: List the record of the TP-201.1A test.

  - id: phase-two-tested
    kind: validity
    source: TP-201.2 §12
    title: A Phase II system has a TP-201.2 test
    found: No TP-201.2 test is listed
    when: system.phase != "phase_one"
    require: supplied(phase_two_tests)
    met: a TP-201.2 test is listed
    not_met: no TP-201.2 test is listed
    does_not_apply: the system is for Phase I only
    remedy: List the record of the TP-201.2 test.

  - id: fugitives-tested
    kind: validity
    source: TP-201.2F §1.1
    title: A system with positive tank pressure has a TP-201.2F test
    found: No TP-201.2F test is listed
    when: has_fugitives
    require: supplied(fugitive_tests)
    met: a TP-201.2F test is listed
    not_met: no TP-201.2F test is listed
    does_not_apply: the system is not a Phase II system with positive tank pressure
    remedy: List the record of the TP-201.2F test.

  - id: toxics-tested
    kind: validity
    source: TP-201.2H §1.1
    title: A system with a combustion processor has a TP-201.2H test
    found: No TP-201.2H test is listed
    when: system.processor == "combustion"
    require: supplied(toxics_tests)
    met: a TP-201.2H test is listed
    not_met: no TP-201.2H test is listed
    does_not_apply: the system has no combustion processor
    remedy: List the record of the TP-201.2H test.

  - id: test-valid
    kind: validity
    source: the test's own procedure
    title: Each test is valid
    found: A test is not valid
    for_each: test in tests
    require: is_valid(test)
    met: it is valid
    not_met: its own review finds it {test.record.verdict}
    does_not_apply: no test is listed
    remedy: Repeat this test, and list the new record in its place.

  - id: test-passes
    kind: standard
    source: the test's own limits
    title: Each test meets its limits
    found: A test misses a limit
    for_each: test in tests
    when: test.record.verdict != "valid"
    require: test.record.verdict == "accepted"
    review_if: not is_valid(test)
    met: it meets its limits
    not_met: it is valid, and it misses a limit
    to_review: it gives no result to hold against its limits
    does_not_apply: no limit was judged
    remedy: Correct the system and repeat this test.

  - id: test-has-a-limit
    kind: validity
    source: the test's own limits
    title: Each valid test was judged by a limit
    found: A valid test has no limit to be judged by
    for_each: test in tests if test.record.procedure != "carb-tp-201.2f"
    when: is_valid(test)
    require: was_judged(test)
    review_if: true
    met: it was judged by a limit
    not_met: its record gives no limit, and none is built in
    does_not_apply: there is no valid result that needs a limit
    remedy: Give the limit and its source in that record. Otherwise a reviewer judges its results.

  - id: fugitives-have-a-limit
    kind: advisory
    source: the test's own limits
    title: The fugitives were judged by a limit of their own
    found: The fugitives have no limit of their own
    for_each: test in fugitive_tests
    when: is_valid(test)
    require: was_judged(test)
    met: it was judged by a limit of its own
    not_met: its record gives no limit, so its result counts only within the total of TP-201.2
    does_not_apply: there is no valid TP-201.2F result
    remedy: If a limit applies to the fugitives alone, give it in that record.

  - id: phase-agrees
    kind: validity
    source: TP-201.2 §12; TP-201.2F §1.1
    title: A Phase II test is listed only for a Phase II system
    found: A Phase II test is listed for a Phase I system
    for_each: test in tests if test.record.procedure in ["carb-tp-201.2", "carb-tp-201.2f"]
    require: system.phase != "phase_one"
    met: it is a Phase II test of a Phase II system
    not_met: it is a Phase II test, but the system is described as Phase I only
    does_not_apply: no Phase II test is listed
    remedy: Correct the phase applied for, or take this test off the list.

  - id: pressure-agrees
    kind: validity
    source: TP-201.2F §1.1
    title: A system whose tests show fugitives is described as producing positive pressure
    found: The tests show fugitives from a system said to hold no pressure
    when: >-
      count(fugitive_tests) > 0
      or any(is_valid(test) and test.record.fugitive_factor > 0 lb/kgal for test in phase_two_tests)
    require: system.positive_pressure
    met: the system is described as producing positive pressure, as its tests show
    not_met: the tests show pressure-related fugitives, but the system is said to produce no positive pressure
    does_not_apply: no test shows pressure-related fugitives
    remedy: Correct the description of the system.

  - id: processor-agrees
    kind: validity
    source: TP-201.2 §12.4; TP-201.2H §1.1
    title: The system's processor is the one that its tests show
    found: A test shows a processor that the system is not said to have
    for_each: test in tests if test.record.procedure in ["carb-tp-201.1a", "carb-tp-201.2"]
    when: test.record.control_device != "none"
    require: >-
      system.processor == "combustion" if test.record.control_device == "incinerator" else system.processor != "none"
    met: its processor fits the description of the system
    not_met:
      - when: test.record.control_device == "incinerator"
        say: it shows an incinerator, but the system is not described as having one
      - it shows a processor, but the system is described as having none
    does_not_apply: no processor is shown
    remedy: Correct the description of the system.

  - id: toxics-agree
    kind: validity
    source: TP-201.2H §1.1
    title: A system with a TP-201.2H test is described as having a combustion processor
    found: A toxics test is listed for a system with no combustion processor
    for_each: test in toxics_tests
    require: system.processor == "combustion"
    met: the system has the combustion processor that this test is for
    not_met: it tests a combustion processor, but the system is not described as having one
    does_not_apply: no TP-201.2H test is listed
    remedy: Correct the description of the system, or take this test off the list.

  - id: processor-in-phase-one
    kind: validity
    source: TP-201.1A §5.1, §8.1.3
    title: The system's processor is declared in TP-201.1A
    found: The Phase I test leaves out the system's processor
    for_each: test in phase_one_tests
    when: system.processor != "none"
    require: test.record.control_device != "none"
    review_if: system.phase != "phase_one"
    met: it includes the system's processor
    not_met: it declares no processor, but the system has one
    does_not_apply: there is no processor for a TP-201.1A test to include
    remedy: Repeat TP-201.1A with the processor in place, or correct the description of the system.

  - id: processor-measured
    kind: validity
    source: TP-201.2 §12.4
    title: The processor of a Phase II system was measured in TP-201.2
    found: The Phase II test leaves out the system's processor
    for_each: test in phase_two_tests
    when: system.processor != "none"
    require: test.record.control_device != "none"
    review_if: system.phase == "both"
    met: it measured the system's processor
    not_met: it declares no processor, but the system has one
    does_not_apply: there is no processor for a TP-201.2 test to measure
    remedy: Repeat TP-201.2 with the processor's exhaust measured, or correct the description of the system.

  - id: fugitives-carried
    kind: validity
    source: TP-201.2 §12.5
    title: TP-201.2 counts no less for fugitives than its TP-201.2F test gave
    found: TP-201.2 counts less for fugitives than TP-201.2F gave
    for_each: test in phase_two_tests
    when: is_valid(test) and any(is_valid(other) for other in fugitive_tests)
    require: >-
      all(test.record.fugitive_factor + test.record.fugitive_rounding >= other.record.emission_factor
          for other in made_around(test))
    review_if: test.record.fugitive_factor > 0 lb/kgal
    met:
      - it counts {test.record.fugitive_factor} for fugitives, and {other} gave {limit}
      - no TP-201.2F test was made around it
    not_met: it counts {test.record.fugitive_factor} for fugitives, but {other} gave {limit}
    does_not_apply: there is no valid pair of TP-201.2 and TP-201.2F tests
    remedy: Link the TP-201.2F record in the TP-201.2 record.
