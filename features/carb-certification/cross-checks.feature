Feature: The tests, held against each other

  Background:
    Given the passing example

  Scenario Outline: Cross-check: The tests are of one year
    Given the last day of the operational test is 2027-11-30
    When the first day of the operational test is <date>
    Then "tests-of-one-year" is <outcome>

    Examples:
      | date       | outcome            |
      | 2027-05-06 | met                |
      | 2027-05-07 | left to a reviewer |

  Scenario: Cross-check: A test with no dates is asked for them
    Given TP-201.2 states a fugitive factor of 0.0446 lb/kgal
    When in the TP-201.2 test, the start of the test is not recorded
    And in the TP-201.2 test, the end of the test is not recorded
    Then "tests-of-one-year" is missing

  Scenario Outline: Cross-check: The tests name one site
    Given TP-201.2 states a fugitive factor of 0.0446 lb/kgal
    When the <part> of the site in the TP-201.2 test is <ours>, and in the TP-201.2F test <theirs>
    Then "tests-of-one-site" is <outcome>

    Examples:
      | part    | ours              | theirs          | outcome            |
      | name    | Example Station   | EXAMPLE STATION | met                |
      | name    | Example Station   | Other Station   | left to a reviewer |
      | city    | Sacramento        | Fresno          | left to a reviewer |
      | address | 12 Example Street | 14 Example St   | left to a reviewer |

  Scenario Outline: Cross-check: The tests name the application's site, though Phase I may be tested elsewhere
    Given a carb-tp-201.1a test is added as "delivery"
    And in the linked record of test "delivery", the name of the facility is Other Station
    And the name of the facility is Example Station
    When the phase of the system is <phase>
    Then "tests-of-one-site" is <outcome>

    Examples:
      | phase     | outcome            |
      | phase one | left to a reviewer |
      | both      | met                |

  Scenario Outline: Cross-check: TP-201.2 and TP-201.2F have one throughput, even if they are not linked
    # TP-201.2F has 5,200 gal in 24 hours.
    Given TP-201.2 states a fugitive factor of 0.0446 lb/kgal
    And in the TP-201.2 test, the end of the test is <end>
    When in the TP-201.2 test, the throughput of the processor is <gallons>
    Then "one-throughput" is <outcome>

    Examples:
      | end              | gallons  | outcome            |
      | 2026-05-06 08:00 | 5700 gal | met                |
      | 2026-05-06 08:00 | 5750 gal | left to a reviewer |
      | 2026-05-05 20:00 | 7700 gal | met                |
      | 2026-05-05 20:00 | 7900 gal | left to a reviewer |
      | 2026-05-05 15:00 | 5200 gal | met                |
      | 2026-05-05 15:00 | 5199 gal | left to a reviewer |

  Scenario Outline: Cross-check: Periods within a twentieth of each other are one period
    Given TP-201.2 states a fugitive factor of 0.1 lb/kgal
    And in the TP-201.2 test, the end of the test is 2026-05-06 04:00
    And in the TP-201.2F test, the end of the TP-201.2 test is 2026-05-06 04:00
    And in the TP-201.2F test, the throughput is 4200 gal
    When in the TP-201.2F test, the end of the monitoring period is <end>
    And in the TP-201.2 test, the throughput of the processor is <gallons>
    Then "one-throughput" is <outcome>

    Examples:
      | end              | gallons  | outcome            |
      | 2026-05-06 04:00 | 4620 gal | met                |
      | 2026-05-06 05:00 | 5000 gal | left to a reviewer |
      | 2026-05-06 05:01 | 5000 gal | met                |

  Scenario: Cross-check: One TP-201.2F test has none to be held against
    Then "one-tank-size" is not applicable
    And "decays-not-copied" is not applicable

  Scenario: Cross-check: Where they are linked, TP-201.2 has weighed that already
    When in the TP-201.2F test, the throughput is 5750 gal
    Then "one-throughput" is not applicable
    And the verdict is accepted

  Scenario Outline: Cross-check: Two TP-201.2F tests agree on each tank
    Given a second TP-201.2F test was made in April
    When in April, the capacity of tank "regular" of every decay test is <capacity>
    Then "one-tank-size" is <outcome>

    Examples:
      | capacity  | outcome            |
      | 11880 gal | met                |
      | 11879 gal | left to a reviewer |

  Scenario: Cross-check: Two TP-201.2F tests each have their own decay readings
    When a second TP-201.2F test was made in April
    Then "decays-not-copied" is met

  Scenario: Cross-check: Decay readings that stand in two TP-201.2F tests may be a copy
    Given a second TP-201.2F test was made in April
    When test "april" is copied as "logged"
    And the linked record of test "logged" is the "passing-log" example of carb-tp-201.2f
    Then "decays-not-copied" is left to a reviewer

  Scenario Outline: Cross-check: Tight systems may well read alike
    Given a second TP-201.2F test was made in April
    And in April, the pressure of every pressure reading of every decay test is 1.90 inH2O
    And in the TP-201.2F test, the pressure of every pressure reading of every decay test is 1.90 inH2O
    When in April, the pressure of pressure reading 1 of every decay test is <first>
    And in the TP-201.2F test, the pressure of pressure reading 1 of every decay test is <first>
    Then "decays-not-copied" is <outcome>

    Examples:
      | first      | outcome            |
      | 1.99 inH2O | met                |
      | 2.00 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: Two tests that found nothing are no copies
    Given two TP-201.2 tests have the same readings
    And in the linked record of test "copy", the start of the test is 2026-04-06 12:00
    When test "original" read <concentration> at its sleeve and its vent
    And test "copy" read <concentration> at its sleeve and its vent
    Then "results-not-copied" is <outcome>

    Examples:
      | concentration | outcome            |
      | 0 ppm         | met                |
      | 5 ppm         | left to a reviewer |

  Scenario Outline: Cross-check: One result does not belong to two days
    Given two TP-201.2 tests have the same readings
    When in the linked record of test "copy", the start of the test is <start>
    And in the linked record of test "copy", the barometric pressure is <barometer>
    Then "results-not-copied" is <outcome>

    Examples:
      | start            | barometer  | outcome            |
      | 2026-04-07 11:00 | 29.92 inHg | met                |
      | 2026-04-06 12:00 | 29.92 inHg | left to a reviewer |
      | 2026-04-06 12:00 | 29.93 inHg | met                |
