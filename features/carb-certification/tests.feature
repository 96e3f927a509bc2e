Feature: Which tests are there, and how they came out

  Background:
    Given the passing example

  Scenario: All tests: Everything is there and valid
    Then the verdict is accepted
    And "A Phase II system has a TP-201.2 test" is met
    And "A system with positive tank pressure has a TP-201.2F test" is met
    And "Each test is valid" is met
    And "Each test meets its limits" is met
    And "Each valid test was judged by a limit" is met
    And a notice mentions "CP-201"

  Scenario Outline: All tests: One that is not there is asked for
    When <change>
    Then "<rule>" is missing
    And the verdict is incomplete

    Examples:
      | change                              | rule             |
      | test "efficiency" is left out       | phase-two-tested |
      | test "fugitives" is left out        | fugitives-tested |
      | there are no tests                  | phase-two-tested |
      | the phase of the system is both     | phase-one-tested |
      | the kind of processor is combustion | toxics-tested    |

  Scenario: TP-201.1A 1: A system for Phase II alone needs no Phase I test
    Then "A Phase I system has a TP-201.1A test" is not applicable

  Scenario: TP-201.1A 1: A Phase I system needs its own test
    When the phase of the system is both
    And a carb-tp-201.1a test is added as "delivery"
    Then "A Phase I system has a TP-201.1A test" is met

  Scenario: TP-201.2 12: A Phase I system alone needs nothing of Phase II
    When the phase of the system is phase one
    Then "A Phase II system has a TP-201.2 test" is not applicable
    And "The operational test ran for 180 days" is not applicable

  Scenario Outline: TP-201.2 12: A Phase II test belongs to a Phase II system
    When the phase of the system is <value>
    Then "phase-agrees" is <outcome>

    Examples:
      | value        | outcome  |
      | phase one    | violated |
      | phase two    | met      |
      | not recorded | missing  |

  Scenario: TP-201.2H 1.1: A toxics test needs a limit or a reviewer to judge it
    Given the kind of processor is combustion
    When a carb-tp-201.2h test is added as "toxics"
    Then "A system with a combustion processor has a TP-201.2H test" is met
    And "Each valid test was judged by a limit" is left to a reviewer for test "toxics"
    And the reason mentions "gives no limit"
    And the verdict is incomplete

  Scenario Outline: TP-201.2H 1.1: Either will do
    Given the kind of processor is combustion
    And a carb-tp-201.2h test is added as "toxics"
    When <change>
    Then the verdict is accepted

    Examples:
      | change                                                                                                  |
      | a reviewer accepts "Each valid test was judged by a limit"                                              |
      | in the linked record of test "toxics", the permit limits the yearly benzene emission to at most 1 lb/yr |

  Scenario: TP-201.2F 1.1: Fugitives with no limit of their own are pointed out
    Then "fugitives-have-a-limit" is violated

  Scenario: TP-201.2F 1.1: Fugitives may have a limit of their own
    When in the TP-201.2F test, the permit limits the emission factor to at most 0.1 lb/kgal
    Then "fugitives-have-a-limit" is met

  Scenario: All tests: An invalid test makes the whole invalid, for its own reason
    When in the TP-201.2F test, the tester denies that a ground strap was used
    Then the verdict is invalid
    And "Each test is valid" is violated for test "efficiency"
    And the reason mentions "ground strap"

  Scenario: All tests: Overruling an invalid test does not pass it by its limits
    Given in the TP-201.2F test, the tester denies that a ground strap was used
    When a reviewer overrules "Each test is valid"
    Then "Each test meets its limits" is left to a reviewer
    And the verdict is incomplete

  Scenario: All tests: An incomplete test makes the whole incomplete
    When in the TP-201.2F test, the tester does not say that a ground strap was used
    Then the verdict is incomplete
    And "Each test is valid" is missing
    And "Each test meets its limits" is missing
    And "Each valid test was judged by a limit" is missing
    And "fugitives-have-a-limit" is missing
    And "fugitives-carried" is missing

  Scenario: All tests: A failed test makes the whole fail
    When in the TP-201.2 test, the hydrocarbon concentration of the nozzle sleeve is 9000 ppm
    Then the verdict is failed
    And "Each test meets its limits" is violated
    And the reason mentions "0.38 lb/kgal"

  Scenario Outline: TP-201.2F 1.1: A TP-201.2F test shows that the system holds pressure
    Given in the TP-201.2 test, the fugitives are none
    When the tester <says> that the system produces positive tank pressure
    Then "pressure-agrees" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: TP-201.2F 1.1: Fugitives in TP-201.2 show that the system holds pressure
    Given the tester denies that the system produces positive tank pressure
    When test "fugitives" is left out
    Then "pressure-agrees" is violated

  Scenario: TP-201.2F 1.1: A system that holds no pressure needs no TP-201.2F test
    Given the tester denies that the system produces positive tank pressure
    And test "fugitives" is left out
    When in the TP-201.2 test, the fugitives are none
    Then the verdict is accepted

  Scenario Outline: TP-201.2 12.4: The processor is the one that the tests show
    When in the TP-201.2 test, the place of the meter is <meter>
    And the kind of processor is <kind>
    Then "processor-agrees" is <outcome>

    Examples:
      | meter  | kind         | outcome  |
      | outlet | other        | met      |
      | outlet | none         | violated |
      | outlet | not recorded | missing  |
      | inlet  | other        | violated |
      | inlet  | combustion   | met      |

  Scenario: TP-201.2 12.4: TP-201.2 measures the system's processor and carries its fugitives
    Then "processor-measured" is met
    And "fugitives-carried" is met

  Scenario Outline: TP-201.2 12.4: TP-201.2 cannot leave out the system's processor
    When in the TP-201.2 test, the processor is none
    And the <fact> is <value>
    Then "processor-measured" is <outcome>

    Examples:
      | fact                | value        | outcome            |
      | phase of the system | phase two    | violated           |
      | phase of the system | both         | left to a reviewer |
      | kind of processor   | not recorded | missing            |
      | kind of processor   | none         | not applicable     |

  Scenario Outline: TP-201.2H 1.1: A toxics test shows that there is a combustion processor
    Given a carb-tp-201.2h test is added as "toxics"
    When the kind of processor is <value>
    Then "toxics-agree" is <outcome>

    Examples:
      | value        | outcome  |
      | combustion   | met      |
      | none         | violated |
      | other        | violated |
      | not recorded | missing  |

  Scenario Outline: TP-201.1A 5.1: A Phase I test cannot leave out the system's processor
    Given a carb-tp-201.1a test is added as "delivery"
    And the phase of the system is phase one
    When <change>
    Then "processor-in-phase-one" is <outcome>

    Examples:
      | change                                                                   | outcome            |
      | the kind of processor is other                                           | violated           |
      | the phase of the system is both                                          | left to a reviewer |
      | the kind of processor is not recorded                                    | missing            |
      | the kind of processor is none                                            | not applicable     |
      | in the linked record of test "delivery", the control device is processor | met                |

  Scenario Outline: TP-201.2 12.5: A stated fugitive factor is the one that TP-201.2F gave, but for its rounding
    # That test gave 0.044557 lb/kgal.
    When <change>
    Then "fugitives-carried" is <outcome>

    Examples:
      | change                                              | outcome            |
      | TP-201.2 states a fugitive factor of 0.045 lb/kgal  | met                |
      | TP-201.2 states a fugitive factor of 0.0446 lb/kgal | met                |
      | TP-201.2 states a fugitive factor of 0.0445 lb/kgal | left to a reviewer |
      | TP-201.2 states a fugitive factor of 0.04 lb/kgal   | left to a reviewer |
      | in the TP-201.2 test, the fugitives are none        | violated           |

  Scenario: TP-201.2 12.5: A TP-201.2F test from other days does not set the factor
    When a second TP-201.2F test was made in April
    Then "fugitives-carried" is met
