Feature: When the decay tests are made
  In the passing example TP-201.2 and the monitoring both run from noon on April 7 to noon on April 8, 2026.
  The decay tests last 20 minutes, from 09:00 on April 6 and from 14:00 on April 8.

  Background:
    Given the passing example

  Scenario: 1.1: A system without positive pressure is outside the procedure
    When the tester denies that the system produces positive tank pressure
    Then the verdict is not applicable

  Scenario Outline: 2.1.1: Each whole calendar month has a decay test
    # The first was on February 10, and the last on July 2.
    When the <day> of the operational test is <date>
    Then "Decay tests were made at least monthly in the operational test" is <outcome>

    Examples:
      | day       | date         | outcome  |
      | first day | 2026-01-02   | met      |
      | first day | 2026-01-01   | violated |
      | last day  | 2026-08-30   | met      |
      | last day  | 2026-08-31   | violated |
      | last day  | not recorded | missing  |

  Scenario Outline: 2.1.1: Two of them may be over a month apart
    When the date of the second monthly decay test is <date>
    Then "monthly-decay-tests" is met
    And "monthly-test-gaps" is <outcome>

    Examples:
      | date       | outcome            |
      | 2026-03-11 | met                |
      | 2026-03-27 | met                |
      | 2026-03-28 | left to a reviewer |

  Scenario: 2.1.1: The decay tests around TP-201.2 count for their month
    When monthly decay test "2026-04-06" is left out
    And monthly decay test "2026-04-08" is left out
    Then the verdict is valid

  Scenario: 2.1.1: Decay tests from before the operational test do not count
    When the monthly decay tests are:
      | date       |
      | 2025-11-01 |
    Then "monthly-decay-tests" is violated
    And "monthly-test-gaps" is not applicable

  Scenario Outline: Cross-check: The first and last stretches count too
    Given monthly decay test "2026-07-02" is left out
    When the first day of the operational test is <first>
    And the last day of the operational test is <last>
    And the date of the first monthly decay test is 2026-02-26
    Then "monthly-test-gaps" is <outcome>

    Examples:
      | first      | last       | outcome            |
      | 2026-01-12 | 2026-07-20 | met                |
      | 2026-01-11 | 2026-07-20 | left to a reviewer |
      | 2026-01-12 | 2026-07-21 | left to a reviewer |

  Scenario Outline: Cross-check: The test lies within the operational test, or follows all of it
    When the first day of the operational test is <first>
    And the last day of the operational test is <last>
    Then "operational-test-dates" is <outcome>

    Examples:
      | first      | last         | outcome            |
      | 2026-04-06 | 2026-04-08   | met                |
      | 2026-04-07 | 2026-07-10   | left to a reviewer |
      | 2026-01-12 | 2026-04-07   | left to a reviewer |
      | 2025-10-01 | 2026-03-29   | met                |
      | 2025-10-01 | 2026-03-28   | left to a reviewer |
      | 2026-01-12 | not recorded | missing            |

  Scenario Outline: 2.1.2: TP-201.2 ends after it starts
    When the end of the TP-201.2 test is <value>
    Then "The TP-201.2 test ends after it starts" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-04-07 12:01 | met      |
      | 2026-04-07 12:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 2.1.2: The window before TP-201.2
    When decay test "before" is moved <shift>
    Then "decay-test-before-phase-two" is <outcome>

    Examples:
      | shift            | outcome            |
      | 2721 min earlier | violated           |
      | 2720 min earlier | left to a reviewer |
      | 2701 min earlier | left to a reviewer |
      | 45 h earlier     | met                |
      | 160 min later    | met                |
      | 161 min later    | left to a reviewer |
      | 180 min later    | left to a reviewer |
      | 181 min later    | violated           |

  Scenario Outline: 2.1.2: The window after TP-201.2
    When decay test "after" is moved <shift>
    Then "decay-test-after-phase-two" is <outcome>

    Examples:
      | shift           | outcome            |
      | 121 min earlier | violated           |
      | 120 min earlier | met                |
      | 1300 min later  | met                |
      | 1301 min later  | left to a reviewer |
      | 1320 min later  | left to a reviewer |
      | 1321 min later  | violated           |

  Scenario: 2.1.2: The windows need the times of TP-201.2
    When the TP-201.2 test is not recorded
    Then "decay-test-before-phase-two" is missing
    And "decay-test-after-phase-two" is missing

  Scenario Outline: 3.4: A decay test lies on each side of the monitoring period
    When the <edge> of the monitoring period is <time>
    Then "Every tank has a valid decay test before and after the monitoring period" is <outcome>

    Examples:
      | edge  | time             | outcome  |
      | start | 2026-04-06 09:20 | met      |
      | start | 2026-04-06 09:19 | violated |
      | end   | 2026-04-08 14:00 | met      |
      | end   | 2026-04-08 14:01 | violated |
      | end   | not recorded     | missing  |

  Scenario Outline: 3.4: A report with one decay test is asked for the other, and is not told to repeat the work
    When decay test "<test>" is left out
    Then "decay-tests-on-both-sides" is missing
    And "decay-test-<test>-phase-two" is missing
    And the verdict is incomplete

    Examples:
      | test   |
      | before |
      | after  |

  Scenario: 3.4: One that starts with the period is listed, and is at fault
    When decay test "after" is moved 26 h earlier
    Then "decay-tests-on-both-sides" is violated
    And "decay-test-after-phase-two" is violated

  Scenario: 3.4: A decay test that starts with the period was not made beforehand
    When decay test "before" is moved 27 h later
    Then "decay-tests-on-both-sides" is missing
    And "decay-test-before-phase-two" is missing

  Scenario: 7.1: No later decay test is awaited for the sample if one starts with the period
    Given decay test "after" is moved 26 h earlier
    When the start of the hydrocarbon measurement is 2026-04-07 13:00
    Then "sampling-before-decay" is violated

  Scenario Outline: Cross-check: A decay test within the monitoring period is not passed over in silence
    Given decay test "before" is copied as "midway"
    When decay test "midway" is moved <shift>
    Then "no-test-within-monitoring" is <outcome>

    Examples:
      | shift          | outcome            |
      | 1600 min later | met                |
      | 1601 min later | left to a reviewer |
      | 3059 min later | left to a reviewer |
      | 51 h later     | met                |

  Scenario Outline: 7.5: Two decay tests of a tank cannot overlap
    Given decay test "before" is copied as "repeat"
    When the start of decay test "repeat" is <start>
    Then "No two decay tests of one tank overlap" is <outcome>

    Examples:
      | start            | outcome  |
      | 2026-04-06 09:20 | met      |
      | 2026-04-06 09:19 | violated |
      | not recorded     | missing  |

  Scenario Outline: 7.6: Manifolded tanks are tested together, and others one by one
    When <change>
    Then "Manifolded tanks were tested together, and others one by one" is <outcome>

    Examples:
      | change                                                              | outcome  |
      | the tester attests that the tanks' vapor spaces are manifolded      | met      |
      | tank "premium" of decay test "after" is left out                    | violated |
      | the tester denies that the tanks' vapor spaces are manifolded       | violated |
      | the tester does not say that the tanks' vapor spaces are manifolded | missing  |

  Scenario: 7.6: A lone tank has nothing to be manifolded with
    Given the two tanks are not manifolded and were tested one by one
    When decay test "premium before" is left out
    And decay test "premium after" is left out
    Then the verdict is valid

  Scenario: 7.6: A lone tank is held to both windows
    Given the two tanks are not manifolded and were tested one by one
    And decay test "premium before" is left out
    And decay test "premium after" is left out
    When decay test "before" is moved 161 min later
    Then "each-tank-in-the-windows" is left to a reviewer

  Scenario Outline: 7.6: Each tank that is not manifolded is tested within both windows
    Given the two tanks are not manifolded and were tested one by one
    And the end of the TP-201.2 test is 2026-04-08 14:00
    When decay test "<test>" is <change>
    Then "each-tank-in-the-windows" is <outcome>

    Examples:
      | test           | change               | outcome            |
      | premium before | moved 160 min later  | met                |
      | premium before | moved 161 min later  | left to a reviewer |
      | premium before | moved 2 days earlier | violated           |
      | premium after  | moved 2 days later   | violated           |
      | premium before | left out             | missing            |
      | premium after  | left out             | missing            |

  Scenario: 7.6: Each tank that is not manifolded is tested on both sides of the monitoring period
    Given the two tanks are not manifolded and were tested one by one
    When decay test "premium after" is moved 3 h earlier
    Then "decay-tests-on-both-sides" is violated
    And the reason mentions "premium"
