Feature: Cross-checks on how the readings end, and on one loading against another
  The loading displaces 400 ft3. The vent lets out 10 ft3, and could let out 30 more before the test fails.

  Background:
    Given the passing example
    And the test is of one loading and one vent, with these readings:
      | time             | meter reading (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-06-09 09:00 | 0.0                 |                               |                  |                  |
      | 2026-06-09 09:02 | 2.0                 |                               |                  |                  |
      | 2026-06-09 09:04 | 4.0                 |                               |                  |                  |
      | 2026-06-09 09:06 | 6.0                 |                               |                  |                  |
      | 2026-06-09 09:08 | 8.0                 |                               |                  |                  |
      | 2026-06-09 09:10 | 10.0                |                               |                  |                  |
      | 2026-06-09 09:30 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-06-09 09:50 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-06-09 10:10 | 10.0                | 40                            | 68               | 0.1              |

  Scenario Outline: Cross-check: Calling the system normal at once does not excuse a later reading
    Given the system was called normal after 0 min
    When only the first <number> readings are kept
    Then "back-to-normal-seen" is <outcome>

    Examples:
      | number | outcome            |
      | 7      | met                |
      | 6      | left to a reviewer |

  Scenario Outline: Cross-check: The readings did not end while a vent was flowing
    Given the system was called normal after 1 min
    And only the first 7 readings are kept
    And reading 7 was taken at 09:50
    When the meter reading of reading 7 is <meter>
    And the pressure of reading 7 is <pressure>
    Then "venting-had-ended" is <outcome>

    Examples:
      | meter    | pressure   | outcome            |
      | 30.0 ft3 | 1 inH2O    | met                |
      | 31.0 ft3 | -0.5 inH2O | met                |
      | 30.1 ft3 | 1 inH2O    | left to a reviewer |

  Scenario Outline: Cross-check: A small flow matters if it could hide a failure
    Given the system was called normal after 1 min
    And only the first 9 readings are kept
    And the volume discharged is <stated>
    When the meter reading of reading 9 is 20.0 ft3
    And the pressure of reading 9 is 1 inH2O
    Then "venting-had-ended" is <outcome>

    Examples:
      | stated   | outcome            |
      | 30.0 ft3 | met                |
      | 30.1 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: A flow that came early in the last step is no sign
    Given the system was called normal after 20 min
    And only the first 7 readings are kept
    And the meter read 0.0, 6.0, 12.0, 18.0, 24.0 and 30.0 ft3
    When the meter reading of reading 7 is <meter>
    And the pressure of reading 7 is <pressure>
    Then "venting-had-ended" is <outcome>

    Examples:
      | meter    | pressure   | outcome            |
      | 50.0 ft3 | 0.1 inH2O  | met                |
      | 50.1 ft3 | 0.1 inH2O  | left to a reviewer |
      | 50.0 ft3 | 0.11 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: A vent may still flow when its hour is up
    Given the meter reading of reading 9 is 30.0 ft3
    When reading 9 was taken at <time>
    Then "venting-had-ended" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:08:00 | met                |
      | 10:07:59 | left to a reviewer |

  Scenario Outline: Cross-check: A meter may gain what a tank breathes between loadings
    Given a second loading began <delay> later
    When the second loading's meter read <first>, 41.0, 43.5, 45.0, 47.0 and 50.0 ft3
    Then "meter-runs-on" is <outcome>

    Examples:
      | delay   | first | outcome            |
      | 130 min | 40.1  | met                |
      | 70 min  | 10.1  | met                |
      | 70 min  | 0.0   | met                |
      | 69 min  | 30.0  | met                |
      | 4199 s  | 30.0  | met                |
      | 130 min | 40.2  | left to a reviewer |
      | 70 min  | 10.2  | left to a reviewer |
      | 70 min  | 0.1   | left to a reviewer |

  Scenario: Cross-check: Each loading is held against the next one only
    Given a second loading began 140 min later
    And the second loading's meter read 90.0, 90.0, 90.0, 90.0, 90.0 and 90.0 ft3
    When loading "second" is copied as "between"
    And loading "between" is moved 70 min earlier
    And the meter reading of reading 1 of loading "between" is 10.0 ft3
    Then "meter-runs-on" is met

  Scenario Outline: Cross-check: No two series of meter readings are the same
    Given a second loading began 2 h later
    When the meter read <first series> ft3
    And the second loading's meter read <second series> ft3
    Then "readings-not-copied" is <outcome>

    Examples:
      | first series                     | second series                    | outcome            |
      | 0, 8, 16, 31, 31 and 31          | 40, 48, 56, 71, 71 and 71        | left to a reviewer |
      | 0.1, 0.1, 0.1, 0.1, 0.1 and 0.15 | 0.1, 0.1, 0.1, 0.1, 0.1 and 0.15 | left to a reviewer |
      | 0, 8, 16, 31, 31 and 31          | 40, 48, 57, 71, 71 and 71        | met                |
      | 0, 8, 16, 30, 30 and 30          | 40, 48, 56, 70, 70 and 70        | met                |
      | 0, 8, 31, 31, 31 and 31          | 40, 48, 71, 71, 71 and 71        | met                |
      | 0, 0, 0, 0, 0 and 1              | 0, 0, 0, 0, 0 and 1              | met                |
      | 5, 5, 5, 5, 5 and 5              | 5, 5, 5, 5, 5 and 5              | met                |
      | 5, 5, 5, 5, 5 and 6              | 6, 6, 6, 6, 6 and 7              | met                |

  Scenario Outline: Cross-check: A meter that hardly turns in one loading
    Given a second loading began 2 h later
    And the second loading's meter read 0.0, 10.0, 20.0, 30.0, 35.0 and <other> ft3
    When the meter read 0.0, 0.1, 0.2, 0.3, 0.4 and <volume> ft3
    And the volume discharged of the first loading is <volume> ft3
    Then "outflow-like-its-fellows" is <outcome>

    Examples:
      | other | volume | outcome            |
      | 50.0  | 5.0    | met                |
      | 40.0  | 1.0    | met                |
      | 50.0  | 4.9    | left to a reviewer |
      | 40.1  | 1.0    | left to a reviewer |

  Scenario: Cross-check: A meter that never turns is no doubt if little hangs on it
    Given a second loading began 2 h later
    When the meter read 0.0, 0.0, 0.0, 0.0, 0.0 and 0.0 ft3
    And the volume discharged of the first loading is 0.0 ft3
    Then "outflow-like-its-fellows" is met
    And "vent-concentration-supported" is met

  Scenario: Cross-check: A single loading has no next one
    Then "meter-runs-on" is not applicable
    And the reason mentions "more than one loading"

  Scenario: Cross-check: A reading that is written twice adds no step
    Given the system was called normal after 1 min
    When reading 9 was taken at 09:50
    Then "venting-had-ended" is met
