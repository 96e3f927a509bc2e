Feature: A decay test with only its date, as Form 1 gives it
  TP-201.2 and the monitoring both run from noon on April 7 to noon on April 8, 2026.

  Background:
    Given the passing example

  Scenario: 10.1: The tester's statements stand in for the times
    When decay test "before" is dated 2026-04-06 with no time of day
    And decay test "after" is dated 2026-04-08 with no time of day
    Then the verdict is valid
    And the emission factor is 0.428 lb/kgal

  Scenario: 10.1: A date alone shows neither the window nor the waits
    When the start of decay test "before" is 2026-04-06
    Then the verdict is incomplete
    And "dated-test-in-window" is missing
    And the tester is asked for the wait after dispensing of decay test "before"

  Scenario Outline: 6.2: A delivery three hours before that day is early enough
    Given the start of decay test "before" is 2026-04-06
    When the last delivery of decay test "before" is <time>
    Then "no-recent-delivery" is <outcome>

    Examples:
      | time             | outcome |
      | 2026-04-05 21:00 | met     |
      | 2026-04-05 21:01 | missing |

  Scenario Outline: 2.1.2: The tester attests to the window
    Given decay test "before" is dated 2026-04-06 with no time of day
    When the tester <says> that it was made in its window and clear of monitoring and sampling for decay test "before"
    Then "dated-test-in-window" is <outcome>

    Examples:
      | says    | outcome  |
      | attests | met      |
      | denies  | violated |

  Scenario Outline: 2.1.2: No statement puts the wrong day in the window
    Given decay test "before" is dated <date> with no time of day
    When the start of the TP-201.2 test is <start>
    Then "decay-test-before-phase-two" is <outcome>

    Examples:
      | date       | start            | outcome            |
      | 2026-04-07 | 2026-04-07 12:00 | violated           |
      | 2026-04-03 | 2026-04-07 12:00 | violated           |
      | 2026-04-03 | 2026-04-06 23:40 | met                |
      | 2026-04-03 | 2026-04-06 23:41 | left to a reviewer |

  Scenario: 3.4: Two decay tests of one day need their times
    Given decay test "before" is copied as "repeat"
    When decay test "before" is dated 2026-04-06 with no time of day
    Then "dated-test-in-window" is missing
    And the emission factor is withheld
